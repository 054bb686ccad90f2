import { describe, expect, it } from 'vitest';
import { expectFix, expectHeld, remove, run } from '../support/engine.mjs';

const replace = (forbid, text) => ({ forbid, fix: { replace: text } });
const code = (pattern, text, more) => ({ code: pattern, fix: { replace: text }, ...more });
const adding = (kind, require, text) => ({ files: '*', in: 'a {}', require, fix: { [kind]: text } });

describe('replace', () => {
  it('indents new lines like the node, with its line ends', () => {
    const { after } = run(replace('a <n>', 'b {\n\tc <n+1>;\n}\n'), 'x {\r\n\ta 1; # d\r\n}', { fix: true });
    expect(after['nginx.conf']).toBe('x {\r\n\tb {\r\n\t\tc 2;\r\n\t} # d\r\n}');
  });

  it.each([
    ['unbalances the file', 'b; }', /not valid nginx/],
    ['has no `;`', 'b', /not valid nginx/],
    ['comments out what follows', 'b; # c', /would not parse/],
    ['cannot do its arithmetic', 'b <n+1>;', /needs an integer/],
    ['changes nothing', '<match>', /same as the old/],
    ['would be changed again', 'a <n>x;', /again/],
  ])('is held back if it %s', (_fault, text, reason) => {
    expectHeld(replace('a <n>', text), 'x { a on; }', reason);
  });

  it('gives captured words their quotes back', () => {
    expectFix(replace('a <v>', 'b <v> "(<v>)";'), `-a 'x; "y"';\n+b 'x; "y"' "(x; \\"y\\")";\n`);
    expectFix(replace('a', 'b <args>;'), '-a "x y" ${z};\n+b "x y" ${z};\n');
    expectFix(replace('a <v>', 'b = <v>'), { 'a.tf': '-a = max(1, "2")\n+b = max(1, "2")\n' });
    expectHeld(replace('a <v>', 'b /<v>;'), 'a "x y";', /needs quotes/);
  });

  it('does not indent the lines of a heredoc', () => {
    expectFix(replace('a', 'b = <<E\nc\nE'), { 'a.tf': ' x {\n-  a = 1\n+  b = <<E\n+c\n+E\n }\n' });
  });

  it.each([
    ['drop a comment between the words', 'a', 'b;', { 'nginx.conf': 'a # why\n 1;' }, /drop the comment/],
    ['repeat what may stand once', 'a', 'gzip on;', { 'nginx.conf': 'a; gzip off;' }, /`gzip` is already set/],
    [
      'differ for each includer',
      's <n> > a',
      'b <n>;',
      { 'nginx.conf': 's 1 { include p; } s 2 { include p; }', p: 'a;' },
      /different fix/,
    ],
    [
      'leave a subroutine unused',
      'call',
      'return (pass);',
      { 'a.vcl': 'sub a { }\nsub vcl_recv { call a; }' },
      /Nothing uses/,
    ],
  ])('is held back if it would %s', (_fault, selector, text, files, reason) => {
    expectHeld(replace(selector, text), files, reason);
  });

  it('makes the sound fixes beside one that is not', () => {
    expectFix(replace('a', 'b; # c'), '-a;\n+b; # c\n x { a; }\n-a;\n+b; # c\n');
  });
});

describe('a code fix', () => {
  it('may change part of a word or a string', () => {
    expectFix(code('v(?<n>1)', 'v<n+1>'), '-a /v1 "v1"; # v1\n+a /v2 "v2"; # v1\n');
  });

  it.each([
    ['drops a comment', code('a\\s+b', 'c'), 'a # note\n b;', /comment on line 1/],
    ['joins two statements', code('1;', '1'), 'a 1; b 2;', /change how/],
    ['breaks out of a string', code('x', '"; b "', { where: 'strings' }), 'a "x";', /change how/],
    ['starts a comment', code('a', '#'), 'a b;\nc;', /change how/],
    ['breaks out of a comment', code('later', '\nb;', { where: 'comments' }), 'a; # do later', /change how/],
    ['would apply again', code('a', 'aa'), 'a;', /again/],
  ])('is held back if it %s', (_fault, rule, text, reason) => {
    expectHeld(rule, text, reason);
  });

  it('may change a comment if that is where it looks', () => {
    expectFix(code('TODO', 'NOTE', { where: 'comments' }), '-a TODO; # TODO\n+a TODO; # NOTE\n');
  });

  it('is held back in an iRule only if the two brace counts differ', () => {
    const rule = code('old', 'new');
    expectFix(rule, { 'bigip.conf': ' ltm rule r {\n # { }\n-log old\n+log new\n }\n' });
    expectHeld(rule, { 'bigip.conf': 'ltm rule r {\n# {\nlog old\n}\n' }, /count the braces/);
  });
});

describe('comment-out', () => {
  const rule = { forbid: 'old', fix: 'comment-out', files: '*' };

  it("uses the dialect's leader at the node's indentation", () => {
    expectFix(rule, ' a {\n-  old {\n-    b; # c\n+  # old {\n+  #   b; # c\n \n-  }\n+  # }\n }\n');
    expectFix(rule, { Jenkinsfile: '-old()\n+// old()\n' });
  });

  it('is held back on a line that goes on', () => {
    expectHeld(rule, 'a { old; }', /Other code/);
  });
});

describe('insert', () => {
  it.each([
    ['nginx.conf', 'b;', ' a {\n \tx; # y\n+\tb;\n \n }\n'],
    ['nginx.conf', 'b;', ' z {\n   y;\n }\n a {\n+  b;\n }\n'],
    ['nginx.conf', 'b;', '-a { x; }\n-a {}\n+a { x; b; }\n+a { b; }\n'],
    ['nginx.conf', 'b; # c', '-a { x; }\n+a {\n+    x;\n+    b; # c\n+}\n'],
    ['a.tf', 'b = 1', '-a { x = 0 }\n-a {}\n+a {\n+  x = 0\n+  b = 1\n+}\n+a {\n+  b = 1\n+}\n'],
    ['a.tf', 'b = 1', ' a = {\n   x = 0,\n+  b = 1,\n }\n'],
    ['a.json', '"b": 1', ' {"a": {\n-  "x": 0 // y\n+  "x": 0, // y\n+  "b": 1\n }}\n'],
    ['a.pp', 'b => 1', " a { 't':\n-  x => 0\n+  x => 0,\n+  b => 1\n }\n"],
    ['logstash.conf', 'b => 1', '-a { x => 0 }\n+a { x => 0 b => 1 }\n'],
    ['named.conf', 'b { c; };', ' a {\n   x;\n+  b { c; };\n };\n'],
  ])('in %s adds %j', (path, text, diff) => {
    expectFix(adding('insert', 'b', text), { [path]: diff });
  });

  it('does not start a list in a block and in its parent at once', () => {
    const header = (within, name) => ({
      in: within,
      require: `add_header ${name}`,
      fix: { insert: `add_header ${name} 1;` },
    });
    expectFix(
      { rules: { inner: header('b', 'B'), outer: header('a', 'A') } },
      ' include mime.types;\n a {\n   b { }\n+  add_header A 1;\n }\n',
    );
  });

  it('adds to the end of a file', () => {
    expectFix({ require: 'b', fix: { insert: 'b;' } }, ' a;\n+b;\n');
  });

  it('makes the insertions of several rules, in their order', () => {
    const rules = Object.fromEntries([...'cbd'].map((name) => [name, adding('insert', name, `${name};`)]));
    expectFix({ rules }, ' a {\n   x;\n+  c;\n+  b;\n+  d;\n }\n');
  });

  it.each([
    ['would hide an inherited `deny`', adding('insert', 'allow', 'allow ::1;'), 'deny all;\na { }', /`deny` list/],
    [
      'might hide what an absent include sets',
      adding('insert', 'allow', 'allow ::1;'),
      'include /x/y;\na { }',
      /not in the repository/,
    ],
    ['would need one of its own', { in: '* {}', require: 'b', fix: { insert: 'b { }' } }, 'a { }', /again/],
    ['would not satisfy the rule', adding('insert', 'b', 'c;'), 'a { }', /not satisfy/],
    ['would be a duplicate', adding('insert', 'gzip on', 'gzip on;'), 'a { gzip off; }', /already set/],
    [
      "would hide a parent's list",
      adding('insert', 'add_header B', 'add_header B 1;'),
      'add_header A 1;\nx { a { } }',
      /stop inheriting/,
    ],
  ])('is held back if it %s', (_fault, rule, text, reason) => {
    expectHeld(rule, text, reason);
  });
});

describe('set', () => {
  it('tells the entries of a list apart by their first argument', () => {
    const rule = adding('set', 'add_header B 1', 'add_header B 1;');
    expectFix(
      rule,
      ' a {\n   add_header A 0;\n-  add_header B 0; # c\n+  add_header B 1; # c\n }\n a {\n   add_header A 0;\n+  add_header B 1;\n }\n',
    );
  });

  it('tells blocks apart by their whole head', () => {
    expectFix(
      adding('set', 'location ~ /y', 'location ~ /y { }'),
      ' a {\n   location ~ /x { }\n+  location ~ /y { }\n }\n',
    );
  });

  it('is held back if several qualify, or a comment would be lost', () => {
    expectHeld(adding('set', 'b 1', 'b 1;'), 'a { b 2; b 3; }', /not clear which/);
    expectHeld(adding('set', 'b 1', 'b 1;'), 'a { b # c\n 2; }', /drop the comment/);
  });

  it('changes an included file only if all that include it ask for that', () => {
    const rule = adding('set', 'b 1', 'b 1;');
    expectFix(rule, { 'nginx.conf': 'a { include part; } a { include part; }', part: '-b 2;\n+b 1;\n' });
    expectHeld(rule, { 'nginx.conf': 'a { include part; } c { include part; }', part: 'b 2;' }, /shared/);
  });
});

describe('fixes that meet', () => {
  it('let the outer one win, then the rule listed first, and count all that went', () => {
    const rules = { inner: replace('b', 'c;'), first: replace('a', 'x;'), second: remove('a') };
    expect(expectFix({ rules }, '-a { b; }\n+x;\n').fixed).toHaveLength(3);
  });

  it('let an inner one through if the outer is held back', () => {
    expectFix(remove(['events', 'b']), ' events {\n-  b;\n }\n');
  });

  it("build on each other's results", () => {
    expectFix({ rules: { later: replace('b', 'c;'), sooner: replace('a', 'b;') } }, '-a;\n+c;\n');
  });

  // Each rule raises the limit on passes, here far beyond what a text that doubles could reach.
  const idle = Object.fromEntries(Array.from({ length: 50 }, (_, n) => [`idle${n}`, remove(`idle${n}`)]));

  it.each([
    ['undo each other', { on: replace('a on', 'a off;'), off: replace('a off', 'a on;') }],
    ['grow without end', { a: code('a', 'bb'), b: code('b', 'aa') }],
    ['double every other pass', { a: code('a', 'bb'), b: code('b', 'a'), ...idle }],
  ])('are held back if they %s', (_fault, rules) => {
    expectHeld({ rules }, 'a on;', /keep changing/);
  });

  it('place what remains in the fixed file', () => {
    expect(run({ rules: { a: remove('a'), b: { forbid: 'b' } } }, 'a;\nb;', { fix: true })).toMatchObject({
      findings: [{ rule: 'b', line: 1 }],
      fixed: [{ rule: 'a' }],
    });
  });
});
