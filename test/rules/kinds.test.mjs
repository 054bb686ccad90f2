import { describe, expect, it } from 'vitest';
import { check, expectFix, expectHeld, remove, run } from '../support/engine.mjs';

const lines = (config, text, options) => check(config, text, options).map((place) => place.replace(/^.*?:/, ''));

describe('forbid', () => {
  it('reports a node whole and once, and quotes its words', () => {
    expect(run({ forbid: ['a', 'a b'] }, '  a "b" {\n  }').findings).toMatchObject([
      { line: 1, column: 3, endLine: 2, endColumn: 4, message: 'Unexpected `a b`.', fixable: false },
    ]);
  });

  it('keeps a secret out of the report', () => {
    const [finding] = run({ forbid: 'password', secret: true }, 'password hunter2;').findings;
    expect(finding.message + finding.excerpt).not.toContain('hunter2');
  });
});

describe('require', () => {
  it('reports a block once for each missing selector, and only blocks', () => {
    expect(lines({ in: 'server', require: ['a', 'b', 'c'] }, 'server x;\nserver { b; d { a; } }')).toEqual(['2', '2']);
  });

  it('judges the file if there is no `in`', () => {
    expect(check({ require: 'a > b' }, { 'a/nginx.conf': 'a { b; }', 'b/nginx.conf': '\nc { a { b; } }' })).toEqual([
      'b/nginx.conf:1',
    ]);
  });

  it('compares a capture with that of `in`', () => {
    expect(
      lines({ in: 'upstream <n>', require: 'zone <n>' }, 'upstream a { zone a; }\nupstream b { zone a; }'),
    ).toEqual(['2']);
  });

  it('inherits from the nearest block that has the name', () => {
    const text = 'h 1;\na {\n c { }\n b { h 2;\n  c { }\n  c { h 1; }\n }\n}';
    expect(lines({ in: 'c', require: 'h 1', inherited: true }, text)).toEqual(['5']);
  });
});

describe('code', () => {
  const c = (rule, text) => lines({ dialect: 'c', ...rule }, { 'a.c': text });

  it('spans lines and comments, and anchors at lines', () => {
    expect(c({ code: 'f\\(\\s*1' }, 'int a = f( // b\n 1);')).toEqual(['1']);
    expect(c({ code: '^b;\\nc;$' }, 'a;\r\nb;\r\nc;\r\n')).toEqual(['2']);
  });

  it('does not take a blanked comment for spaces', () => {
    expect(c({ code: ' +$' }, 'a; // b\nc; \n')).toEqual(['2']);
  });

  it('captures the original text', () => {
    const rule = { dialect: 'c', code: 'f\\((?<inside>[^)]*)\\)', where: 'bare', message: '<inside>' };
    expect(run(rule, { 'a.c': 'int a = f(")" /* ) */);' }).findings[0].message).toBe('")" /* ) */');
  });

  it('knows the comments of embedded code', () => {
    expect(lines({ code: 'old' }, 'a_by_lua_block {\n -- old\n old()\n}')).toEqual(['3']);
    expect(lines({ code: 'old' }, { 'bigip.conf': 'ltm rule r {\n # old\n a ;# old\n old\n}' })).toEqual(['4']);
  });

  it('is excused by its own statement or head only', () => {
    expect(
      c({ code: 'old', unless: 'fine' }, 'fine old;\nvoid fine() {\n old(); // fine\n}\nvoid old() { fine; }'),
    ).toEqual(['3', '5']);
  });

  it('looks inside the `in` nodes, and what they include', () => {
    const files = { 'nginx.conf': 'old;\na { a {\n old; include part; } }', part: 'b old;' };
    expect(check({ in: 'a', code: 'old' }, files)).toEqual(['nginx.conf:3', 'part:1']);
  });
});

describe('region', () => {
  const rule = { region: 'T*', fix: 'remove', files: '*' };

  it('goes with its markers, however they are written', () => {
    expectFix(rule, { 'a.tf': ' a = 1\n \n-/* BEGIN T1 */\n-b = 2\n-// END T1\n-\n # BEGIN X\n # END X\n' });
    expectFix(rule, { 'a.cmd': ' echo a\n-REM <{T1}>\n-echo b\n--- <{/T1}>\n' });
  });

  it('may lie inside a list or embedded code', () => {
    expectFix(rule, { 'a.tf': ' a = [\n   1,\n-  # BEGIN T\n-  2,\n-  # END T\n ]\n' });
    expectFix(rule, ' a_by_lua_block {\n   a()\n-  -- BEGIN T\n-  b()\n-  -- END T\n }\n');
  });

  it('is not marked by a string', () => {
    expect(lines(rule, 'a "# BEGIN T";')).toEqual([]);
  });

  it.each([
    ['unclosed', '# BEGIN T1\na;\n# END T1\n# BEGIN T2\n', ['1 held', '4 held']],
    ['never begun', 'a;\n# END T\n', ['2 held']],
    ['crossed', '# BEGIN T\n# BEGIN X\n# END T\n# END X\n', ['1 held']],
    ['cutting a block', 'a {\n# BEGIN T\n}\nb {\n# END T\n}\n', ['2 held']],
  ])('removes nothing if %s', (_fault, text, expected) => {
    expect(lines(rule, text, { fix: true })).toEqual(expected);
  });

  it('stays while what it defines is used', () => {
    expectHeld(rule, '# BEGIN T\nupstream a { server b; }\n# END T\nproxy_pass http://a;', /nginx.conf:4/);
  });
});

describe('unique', () => {
  it('reports each later sibling, by captures or else by words', () => {
    const text = 'a 1 x;\na 1 y;\nb { a 1 x; }\na 1 x;';
    expect(lines({ unique: 'a <n>' }, text)).toEqual(['2', '4']);
    expect(lines({ unique: 'a' }, text)).toEqual(['4']);
    expect(lines({ unique: 'a', among: 'file' }, text)).toEqual(['3', '4']);
  });

  it('finds no more when fixing than when checking', () => {
    expect(check({ rules: { a: { unique: 'a' }, b: remove('events') } }, 'a;\nevents { }', { fix: true })).toEqual([
      'nginx.conf:2 held',
    ]);
  });

  it('can compare a whole scope, and says where the first is', () => {
    const files = { 'a.tf': 'variable "v" {}', 'b.tf': 'a = 1\nvariable "v" {}', 'c/a.tf': 'variable "v" {}' };
    const { findings } = run({ unique: 'variable', among: 'scope', message: '<first>' }, files, {
      paths: ['b.tf', 'c/a.tf'],
    });
    expect(findings).toMatchObject([{ file: 'b.tf', line: 2, message: 'a.tf:1' }]);
  });
});

describe('refer', () => {
  const rule = { refer: { from: 'ltm virtual > pool <p>', to: 'ltm pool <p>' } };
  const user = 'ltm virtual v {\n pool a\n}';

  it('looks through the scope and no further', () => {
    expect(check(rule, { 'a/bigip.conf': user, 'a/bigip_base.conf': 'ltm pool a { }', 'b/bigip.conf': user })).toEqual([
      'b/bigip.conf:2',
    ]);
  });

  it('is undecided about a variable', () => {
    expect(check({ refer: { from: 'proxy_pass http://<u>', to: 'upstream <u>' } }, 'proxy_pass http://$a;')).toEqual([
      'nginx.conf:1 notice',
    ]);
  });

  it('is undecided if part of the scope does not parse', () => {
    expect(check(rule, { 'bigip.conf': user, 'bigip_base.conf': 'ltm pool a {' }, { paths: ['bigip.conf'] })).toEqual([
      'bigip.conf:2 notice',
    ]);
  });

  it('reports what a forced removal in another file leaves behind', () => {
    const rules = { rule, gone: remove('ltm pool', { dangling: 'ignore' }) };
    expect(check({ rules }, { 'bigip.conf': user, 'bigip_base.conf': 'ltm pool a { }' }, { fix: true })).toEqual([
      'bigip.conf:2',
    ]);
  });
});

describe('enforce-from', () => {
  const rule = remove('a', { 'enforce-from': '2027-03-01' });

  it('warns with the date before it, and fixes from it', () => {
    const { findings, changes } = run(rule, 'a;', { fix: true, today: '2027-02-28' });
    expect({ findings, changes }).toMatchObject({
      findings: [{ severity: 'warning', fixable: false, message: expect.stringContaining('2027-03-01') }],
      changes: [],
    });
    expectFix(rule, '-a;\n', { today: '2027-03-01' });
  });
});

describe('a suppression', () => {
  it.each([
    ['# bracelint-disable-next-line\na;\na;', ['3']],
    ['a; # bracelint-disable-line other, r -- r2 is why\na; # bracelint-disable-line other -- r', ['2']],
    ['a;\n# bracelint-disable r\na;\n# bracelint-enable other\na;\n# bracelint-enable\na;', ['1', '7']],
    ['# bracelint-disable\na;\n# bracelint-enable r\na;', ['4']],
    ['b "# bracelint-disable";\na;', ['2']],
    ['a {\n} # bracelint-disable-line', ['1']],
  ])('in %j leaves %j', (text, expected) => {
    expect(lines({ forbid: 'a' }, text)).toEqual(expected);
  });

  it('works in any kind of comment', () => {
    const files = {
      'a.tf': '/* bracelint-disable-next-line r */\na = 1',
      'nginx.conf.j2': '{# bracelint-disable r #}\na;',
      'bigip.conf': 'a b # bracelint-disable-line',
    };
    expect(run({ forbid: 'a' }, files)).toMatchObject({ files: 3, findings: [] });
  });

  it('is not shifted by a fix, off its finding or onto another', () => {
    const opens = { in: 'a', require: 'c', fix: { insert: 'c = 1' } };
    expectHeld(
      { rules: { opens, b: remove('b') } },
      { 'a.tf': '# bracelint-disable-next-line b\na { b = 1 }\n' },
      /whether the finding of `b`/,
    );
    expectHeld(
      { rules: { a: remove('a'), b: { forbid: 'b' } } },
      'x; # bracelint-disable-next-line b\na;\nb;\n',
      /whether the finding of `b`/,
    );
  });

  it('is not swept away by a fix around it', () => {
    expectHeld(remove('a'), 'a {\n a; # bracelint-disable-line\n}', /suppressed/);
  });
});
