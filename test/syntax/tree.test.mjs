import { describe, expect, it } from 'vitest';
import { LimitError } from '../../src/syntax/faults.ts';
import { parseAs, run, sketch } from '../support/engine.mjs';

describe('words', () => {
  it.each([
    ['nginx', 'location = /a { }', 'location|=|/a{}'],
    ['nginx', 'if ($a = b) { } if ( $a ) { } if ($a = "") { }', 'if|$a|=|b{} if|$a{} if|$a|=|{}'],
    ['nginx', `a /b#c d}e"f 'it\\'s' \${g} \\{; # h`, `a|/b#c|d}e"f|it's|\${g}|\\{; comment<# h>`],
    ['nginx', 'a # b\n c { }', 'a|c{}'],
    ['nginx', 'set_by_lua_block $v { return "}" }', 'set_by_lua_block|$v{raw<return "}">}'],
    ['nginx', 'upstream content_by_lua_block { a; }', 'upstream|content_by_lua_block{a;}'],
    ['logstash', 'a { hosts => ["a", "b"] n=>1 }', 'a{hosts|a|b; n|1;}'],
    ['logstash', 'codec => json { }', 'codec|json{}'],
    ['logstash', 'if [a] { } else if [t]=="x" { }', 'if|[a]{} else|if|[t]|==|x{}'],
    ['logstash', 'if !("a" in [b][c]) or [d] !~ /}/ { }', 'if|!|a|in|[b][c]|or|[d]|!~|}{}'],
    ['logstash', 'if [a] in ["b", "]"] { }', 'if|[a]|in|b|]{}'],
    ['logstash', 'a { "if" => "/x" b => [{ c => 1 }] }', 'a{if|/x; b{{c|1;}}}'],
    ['hcl', 'resource "t" "n" { }', 'resource|t|n{}'],
    ['hcl', 'hosts = ["a", "b",]', 'hosts|a|b;'],
    ['hcl', 'tags = { A = 1, "B": 2 }', 'tags{A|1; B|2;}'],
    ['hcl', 'rules = [{ a = 1 }, { a = 2 }]', 'rules{{a|1;} {a|2;}}'],
    ['hcl', 'n = max(var.a, 2) # c', 'n|max(var.a, 2); comment<# c>'],
    ['hcl', 'a = { for k in b : k => 1 }\nc = ["d"][0]', 'a|{ for k in b : k => 1 }; c|["d"][0];'],
    ['hcl', 'a = <<E\n}\n  E\nb = []', 'a|}; b;'],
    ['hcl', 'path "a"\n{\n}', 'path|a{}'],
    ['json', '{ "tags": { "A": 1 } }', '{tags{A|1;}}'],
    ['json', '[{}, [1]]', '{{} 1;}'],
    ['bigip', 'ltm pool /Common/p { }', 'ltm|pool|/Common/p{}'],
    ['bigip', "virtual v {\n a it's #1\n vlans { b c }\n d { e f }\n}", "virtual|v{a|it's|#1; vlans{b; c;} d{e|f;}}"],
    ['bigip', 'ltm rule r {\nwhen A {\n}\n}', 'ltm|rule|r{raw<when A {\n}>}'],
    ['bind', 'allow-transfer { any; };', 'allow-transfer{any;}'],
    ['bind', 'inet a allow { x; } keys { k; };', 'inet|a|allow|keys{x; k;}'],
    ['bind', 'a b//c\n;', 'a|b;'],
    ['dhcpd', 'option x code 1 = { text, ip };', 'option|x|code|1|=|{ text, ip };'],
    ['junos', 'inactive: a b { c [ d e ]; }', 'a|b{c|d|e;}'],
    ['vcl', 'backend b { .probe = { .url = "D:\\"; } } C{ } }C', 'backend|b{.probe{.url|D:\\;}} raw<C{ } }C>'],
    ['caddy', 'a {\n b {c} <<T\n }\n T 200\n}', 'a{b|{c}| }|200;}'],
    ['hocon', 'a.b = 10 seconds, c { d: http://e\n}', 'a.b|10|seconds; c{d|http:; comment<//e>}'],
    ['keepalived', '@main a b;c\ninclude {d,e}.conf', 'a|b;c; include|{d,e}.conf;'],
    ['dovecot', 'a b {\n c = %{d} }\n}', 'a|b{c|%{d}|};}'],
    ['logrotate', '/a\n"/b c" {\n postrotate\n  }\n endscript\n}', '/a|/b c{postrotate{raw<}>}}'],
    ['icinga', 'object Host "a" { b = [ 1, 2 ]; c += d }', 'object|Host|a{b|1|2; c|d;}'],
    ['groovy', "stage('Build') { }", 'stage|Build{}'],
    ['groovy', 'a = b / c / d\ne(f, { g })', 'a|b|/|c|/|d; e|f{g;}'],
    ['puppet', "file { '/x': a => 1, b => 2; }", 'file{/x; a|1; b|2;}'],
    ['c', 'struct a { int b; } c;\nint d() { }\nint e;', 'struct|a|c{int|b;} int|d{} int|e;'],
    ['c', '#define A \\\n\nint b;', 'raw<#define A> int|b;'],
    ['c', "#if 0\nit's {\n#endif\nint a;", "raw<#if 0\nit's {> raw<#endif> int|a;"],
    ['groovy', 'if (a(1))\n  b()\nif (c) d()\ne()', 'if|a|1|b; if|c|d; e;'],
    ['caddy', 'a,\nb {\n c d,\n e\n}', 'a|b{c|d,; e;}'],
    ['icinga', 'include_zones "a", "b"\ninclude <c/*.conf>', 'include_zones|a|b; include|<c/*.conf>;'],
    ['junos', '<ge-[0-3]/*> { }\n{master:0}', '<ge-[0-3]/*>{} comment<{master:0}>'],
    ['puppet', 'class a ($b = { c => 1 }) { d }', 'class|a|($b = { c => 1 }){d;}'],
    ['keepalived', '~SEQ(I, 1, 2) a { }', 'a{}'],
    ['nginx', 'a;\r\n\x1a', 'a;'],
    ['swift', 'if a { } else { }', 'if|a{} else{}'],
    ['generic', 'a\n{ b; c }\nd;\n{ }', 'a{b; c;} d; {}'],
    ['generic', "it's a#b 'c }'", "it's|a#b|c };"],
    ['text', 'a { "', ''],
  ])('%s: %j', (dialect, text, expected) => {
    expect(sketch(parseAs(dialect, text))).toBe(expected);
  });

  it('takes a closing `;` into the node, and leaves a separating `,` out', () => {
    const [bind, json] = [parseAs('bind', 'a { b; } ;'), parseAs('json', '{"a": 1, "b": 2}')];
    expect(bind.slice(bind.root.children[0])).toBe('a { b; } ;');
    expect(json.slice(json.root.children[0].children[0])).toBe('"a": 1');
  });
});

describe('an iRule', () => {
  it('is counted as stock Tcl does if only that balances the file', () => {
    const doc = parseAs('bigip', 'ltm rule r {\nwhen A {\n# the end }\n}\nltm pool p { }');
    expect(doc.root.children.map(({ words }) => words[1])).toEqual(['rule', 'pool']);
  });
});

describe('a syntax error', () => {
  it.each([
    [
      'the first block whose brace is outdented',
      'nginx',
      'a {\n  b {\n    c {\n    }\n  d {\n  }\n}\n',
      2,
      '`b` is missing',
    ],
    ['else the innermost open brace', 'nginx', 'a {\nb {\nc { }\n', 2, '`b` is missing'],
    ['a brace too many', 'hcl', 'a {\n}\n}\n', 3, 'closes nothing'],
    ['a quote that runs to the end', 'nginx', 'a {\n  b "c;\n}\n', 2, 'quote'],
    ['a quote that pairs with a later one', 'logstash', 'a {\n  b => "c\n  d => "e"\n  f => "g"\n}\n', 2, 'quote'],
    ['a quote that ends with its line', 'hcl', 'a = "b\nc = "d"\n', 1, 'quote'],
    ['a heredoc', 'hcl', '\na = <<E\nb\n', 2, 'heredoc'],
    ['a comment', 'bind', 'a;\n/* b\n', 2, 'comment'],
    ['a bracket in an expression', 'hcl', 'a = 1\nb = max(1,\nc = 2\n', 2, '`(`'],
    ['a missing `;` before a brace', 'nginx', 'a {\n  b c\n}\n', 2, '`;`'],
    ['a missing `;` that would hide the next directive', 'nginx', 'root /a\nlocation /b { }\n', 1, '`;`'],
    ['a missing `;` that would join two zones', 'bind', 'zone a {\n}\nzone b { };\n', 2, '`;`'],
    ['a `;` after a block', 'nginx', 'a { };', 1, 'ends nothing'],
    ['a missing comma', 'json', '{"a": 1\n"b": 2}', 2, '`,`'],
    ['a script with no end', 'logrotate', '/a {\n postrotate\n}\n', 2, 'script'],
  ])('points at %s', (_cause, dialect, text, line, words) => {
    const { findings, changes } = run(
      { forbid: '*', fix: 'remove' },
      { file: Buffer.from(text) },
      { dialect, fix: true },
    );
    expect(findings).toMatchObject([
      { rule: 'syntax', severity: 'error', line, message: expect.stringContaining(words) },
    ]);
    expect(changes).toEqual([]);
  });
});

describe('nesting', () => {
  it('may be 1,000 deep', () => {
    expect(
      run({ forbid: 'a >> a >> b', fix: 'remove' }, `${'a {'.repeat(1000)}b;${'}'.repeat(1000)}`, { fix: true }).fixed,
    ).toHaveLength(1);
  });

  it('may be that deep for a selector that searches it', () => {
    expect(run({ forbid: '^ a { >> b }' }, `${'a {'.repeat(1000)}b;${'}'.repeat(1000)}`)).toMatchObject({
      findings: [{ line: 1 }],
      failures: [],
    });
  });

  it.each([
    ['blocks', 'nginx', 'a {'.repeat(1001)],
    ['lists', 'json', '['.repeat(100_000)],
    ['brackets', 'hcl', `a = f${'('.repeat(100_000)}`],
    ['interpolations', 'hcl', `a = ${'"${'.repeat(100_000)}`],
  ])('of %s is refused beyond that', (_what, dialect, text) => {
    expect(() => parseAs(dialect, text)).toThrow(LimitError);
  });
});
