import { describe, expect, it } from 'vitest';
import { memorySource } from '../../src/repository/source.ts';
import { lint } from '../../src/run/lint.ts';
import { check, configOf, expectFix, expectHeld, places, remove, run } from '../support/engine.mjs';

const needsRoot = { in: 'server', require: 'root' };

describe('an include', () => {
  it.each([
    ['parts/a.conf', []],
    ['"parts/*.conf"', []],
    ['/etc/nginx/parts/a.conf', []],
    ['/srv/app/web/parts/[ab].conf', []],
    ['/etc/nginx/top.conf', []],
    ['parts/b.conf', []],
    ['parts/*.none', ['web/nginx.conf:1']],
    ['/etc/other/top.conf', ['web/nginx.conf:1 notice']],
    ['missing/*.conf', ['web/nginx.conf:1 notice']],
    ['../../top.conf', ['web/nginx.conf:1 notice']],
  ])('of %s leaves %j', (target, expected) => {
    const root = 'root /a;';
    const files = {
      'web/nginx.conf': `server { include ${target}; }`,
      'web/parts/a.conf': root,
      'web/parts/b.conf.j2': root,
      'web/top.conf': root,
    };
    expect(check(needsRoot, files)).toEqual(expected);
  });

  it('follows `roots`', () => {
    const files = { 'nginx.conf': 'server { include /etc/other/top.conf; }', 'vendor/top.conf': 'root /a;' };
    expect(check({ roots: { '/etc/other/': 'vendor' }, rules: { needsRoot } }, files)).toEqual([]);
  });

  it("starts from nginx's main config, and from the including file in other languages", () => {
    expect(
      check(needsRoot, {
        'nginx.conf': 'include a/site;',
        'a/site': 'server { include b/root; }',
        'b/root': 'root /a;',
      }),
    ).toEqual([]);
    expect(
      check(
        { forbid: 'x > y' },
        { 'dovecot.conf': '!include a/one', 'a/one': 'x {\n!include two\n}', 'a/two': 'y = 1' },
      ),
    ).toEqual(['a/two:1']);
  });

  it('is no include in a comment', () => {
    expect(run({ forbid: 'a' }, { 'nginx.conf': 'b; # include part;', part: 'a;' })).toMatchObject({
      findings: [],
      skipped: 1,
    });
  });

  it('follows a cycle once, however dense', () => {
    const files = Object.fromEntries(
      Array.from({ length: 30 }, (_, index) => [`${index}.conf`, 'include *.conf;\ngzip on;']),
    );
    expect(check({ forbid: 'gzip' }, { ...files, 'nginx.conf': 'include *.conf;' })).toHaveLength(30);
  });

  it('is refused if it expands beyond reason', () => {
    const files = Object.fromEntries(
      Array.from({ length: 40 }, (_, index) => [`p${index}`, `include p${index + 1}; include p${index + 1};`]),
    );
    expect(run({ forbid: 'a' }, { ...files, 'nginx.conf': 'include p0;' }).failures).toMatchObject([
      { file: 'nginx.conf' },
    ]);
  });
});

describe('a fragment', () => {
  const files = { 'nginx.conf': 'a { include part; }\nb { include part; }', part: 'x;' };

  it('is judged where it is included, though only it is named, and reported once', () => {
    expect(check({ forbid: '* > x' }, files, { paths: ['part'] })).toEqual(['part:1']);
    expect(check({ forbid: '^ x' }, files)).toEqual([]);
  });

  it('is not changed for one of its users', () => {
    expectHeld(remove('a > x'), files, /shared/);
    expectHeld({ in: 'a', code: 'x', fix: { replace: 'y' } }, files, /shared/);
    expectHeld(
      remove('a > x'),
      { 'nginx.conf': 'a { include part; }', 'b.nginx': 'b { include part; }', part: 'x;' },
      /shared/,
    );
    expectFix(remove(['a > x', 'b > x']), { ...files, part: '-x;\n' });
  });

  it('is not a file of its own to `require`, unless the rule is only about it', () => {
    expect(check({ require: 'a' }, files)).toEqual([]);
    expect(check({ require: 'a', files: 'part' }, files)).toEqual(['part:1']);
  });

  it('that does not parse is reported, and leaves its users undecided', () => {
    expect(check({ in: 'a', require: 'y' }, { ...files, part: 'x {' })).toEqual(['nginx.conf:1 notice', 'part:1']);
  });
});

it('reads the files of other scopes at most once, to look for includes', () => {
  const config = (name) => ({
    [`${name}/nginx.conf`]: 'http { upstream a { server b; } include site; }',
    [`${name}/site`]: 'gzip on;',
    [`${name}/a.tf`]: 'x {',
  });
  const source = memorySource({ ...config('mine'), ...config('other') });
  const reads = [];
  const read = (path) => reads.push(path) && source.read(path);
  const result = lint({
    source: { ...source, read },
    config: configOf(remove('upstream')),
    files: { paths: ['mine/nginx.conf'] },
    fix: {},
  });
  expect(result.fixed).toHaveLength(1);
  expect(reads.filter((path) => path === 'other/nginx.conf' || path.endsWith('.tf'))).toEqual(['other/nginx.conf']);
});

describe('shards', () => {
  const files = { 'web/nginx.conf': 'http { a; include site; }', 'web/site': 'a;', 'README.md': '' };
  for (let index = 0; index < 24; index++) files[`m${index % 12}/${index}.tf`] = 'a = 1\n'.repeat(20);
  const shards = [1, 2, 3].map((index) => run({ forbid: 'a' }, files, { shard: { index, count: 3 } }));

  it('add up to the whole', () => {
    const whole = run({ forbid: 'a' }, files);
    expect(shards.flatMap(places).sort()).toEqual(places(whole).sort());
    for (const count of ['files', 'skipped'])
      expect(shards.reduce((sum, shard) => sum + shard[count], 0)).toBe(whole[count]);
  });

  it('are balanced, and keep each scope together', () => {
    const directories = shards.map(({ findings }) => [...new Set(findings.map(({ file }) => file.split('/')[0]))]);
    expect(directories.flat()).toHaveLength(13);
    expect(directories.map(({ length }) => length).sort()).toEqual([4, 4, 5]);
  });
});
