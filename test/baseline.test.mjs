import { unified } from 'unified';
import { describe, expect, it } from 'vitest';
import { formatBaseline, parseBaseline } from '../src/check/baseline-file.ts';
import { braceLint, braceParse, braceStringify, loadConfig } from '../src/library/plugins.ts';
import { memorySource } from '../src/repository/source.ts';
import { withoutFixes } from '../src/run/result.ts';
import { block, newOnly, places, run } from './support/engine.mjs';
import { folder } from './support/machine.mjs';

const NAME = '.bracelint-baseline.json';
const INDEX = { forbid: 'autoindex on' };
const RULES = 'rules:\n  index: { forbid: autoindex on }\n';
const site = (name, more = 'autoindex on;') => `server { server_name ${name}; ${more} }\n`;
const accepted = (config, files, options) => run(config, files, { accept: true, ...options }).baseline.entries;
const stored = (...given) => formatBaseline(accepted(...given), '');
const seen = (result) => [places(result), result.baseline.hidden, result.baseline.stale];

/** The findings, and the counts of hidden and stale, of `after` under the baseline of `before`. */
const against = (config, before, after, options) =>
  seen(run(config, after, { baseline: accepted(config, before), ...options }));

describe('the stored format', () => {
  // Baselines that users have committed hold these digests.
  it('is version 1, sorted, and has neither lines nor text', () => {
    const rules = {
      tokens: { require: 'server_tokens off', in: 'http' },
      index: INDEX,
      key: { code: 'hunter\\d', secret: true },
    };
    const files = {
      'z/nginx.conf': `http {\n${site('a.test')}${site('a.test')}}\n`,
      'main.tf': 'locals {\n  password = "hunter2"\n}\n',
    };
    expect(stored({ rules }, files)).toMatchInlineSnapshot(`
      "{
        "version": 1,
        "files": {
          "main.tf": {
            "key": {
              "1d03": 1
            }
          },
          "z/nginx.conf": {
            "index": {
              "27ff9715-3573": 2
            },
            "tokens": {
              "7408270c": 1
            }
          }
        }
      }
      "
    `);
  });

  it('keeps paths relative to itself, whatever they are called', () => {
    const entries = ['a/__proto__', 'a/b/c.conf', 'x.conf'].map((file) => ({
      file,
      rule: 'r',
      digest: 'abcd',
      count: 1,
    }));
    const text = formatBaseline(entries, 'a');
    expect(Object.keys(JSON.parse(text).files)).toEqual(['../x.conf', '__proto__', 'b/c.conf']);
    expect(parseBaseline(Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`), 'a', NAME)).toEqual(
      expect.arrayContaining(entries),
    );
  });

  it.each([
    ['', /damaged: it is not JSON.*--update-baseline/],
    ['[]', /damaged.*version/],
    ['{"version":1}', /"files" is not an object/],
    ['{"version":1,"files":{"a":{"r":{"abcd":0}}}}', /"abcd" under "a"/],
    ['{\n<<<<<<< HEAD\n=======\n>>>>>>> b\n}', /:2: .*conflict markers.*--update-baseline/],
    ['{"version":2}', /version 2.*Upgrade/],
    ['{\n  "version": 2,\n<<<<<<< HEAD\n}', /version 2.*Upgrade/],
  ])('refuses %j', (text, message) => {
    expect(() => parseBaseline(Buffer.from(text), '', NAME)).toThrow(message);
  });
});

describe('what is hidden', () => {
  it('is a finding that has moved or been reformatted', () => {
    const rule = { forbid: 'zones' };
    const before = { 'main.tf': 'locals {\n  zones = concat(\n    [1,2]\n  )\n}\n' };
    const after = { 'main.tf': '# zones\r\nlocals {\r\n\tzones   = concat(\r\n\t\t[1, 2]\r\n\t)\r\n}\r\n' };
    expect(against(rule, before, after)).toEqual([[], 1, 0]);
  });

  it('is the old twin, wherever the new one stands, and whatever its server comes to be called', () => {
    expect(against(INDEX, site('old.test'), site('new.test') + site('old.test'))).toEqual([['nginx.conf:1'], 1, 0]);
    expect(against(INDEX, site('old.test'), site('old.test') + site('old.test'))).toEqual([['nginx.conf:2'], 1, 0]);
    expect(against(INDEX, site('old.test'), site('renamed.test'))).toEqual([[], 1, 0]);
    expect(against(INDEX, site('a.test') + site('b.test'), site('b.test'))).toEqual([[], 1, 1]);
  });

  it('is the old twin among embedded documents', () => {
    const map = (...keys) => ({
      'map.yaml': `apiVersion: v1\nkind: ConfigMap\ndata:\n${keys.map((key) => `  ${key}.conf: |\n    server { listen 80; autoindex on; }\n`).join('')}`,
    });
    expect(against(INDEX, map('old'), map('new', 'old'))).toEqual([['map.yaml:5'], 1, 0]);
  });

  it('is never a syntax error, a rule with a date, or another secret', () => {
    const dated = { ...INDEX, 'enforce-from': '2000-01-01' };
    expect(accepted(dated, { 'nginx.conf': site('a.test'), 'b/nginx.conf': 'server {' })).toEqual([]);
    const baseline = accepted(INDEX, site('a.test'));
    expect(seen(run(dated, site('a.test'), { baseline }))).toEqual([['nginx.conf:1'], 0, 1]);
    const secret = { code: 'hunter\\d', secret: true };
    expect(against(secret, 'key hunter2;', 'key hunter3;')).toEqual([['nginx.conf:1'], 0, 1]);
  });

  it('is fixed all the same', () => {
    const rule = { ...INDEX, fix: 'remove' };
    const result = run(rule, site('a.test'), { baseline: accepted(rule, site('a.test')), fix: true });
    expect([result.after['nginx.conf'], result.fixed.length]).toEqual(['server { server_name a.test; }\n', 1]);
    expect([seen(result), seen(withoutFixes(result))]).toEqual([
      [[], 0, 1],
      [[], 1, 0],
    ]);
  });

  it('is not a new twin of a finding that the base has', () => {
    const change = newOnly({ 'nginx.conf': site('a.test') });
    const twice = site('a.test') + site('a.test');
    expect(against(INDEX, site('a.test'), twice, { change })).toEqual([['nginx.conf:2'], 0, 0]);
    expect(against(INDEX, twice, twice, { change })).toEqual([[], 1, 0]);
  });

  it('is not a new twin that a change brings about in another file', () => {
    const rule = { require: 'listen', in: 'server' };
    const before = { 'nginx.conf': 'server { }\nserver { include port.conf; }\n', 'port.conf': 'listen 80;\n' };
    const after = { ...before, 'port.conf': 'root /srv;\n' };
    const change = { source: memorySource(before), paths: new Set(['port.conf']), renames: new Map() };
    expect(against(rule, before, after, { paths: ['port.conf'], change })).toEqual([['nginx.conf:2'], 0, 0]);
    expect(against(rule, after, after, { paths: ['port.conf'], change })).toEqual([[], 1, 0]);
  });
});

describe('a run on some files', () => {
  const before = Object.fromEntries(['a', 'b', 'c', 'd'].map((name) => [`${name}/nginx.conf`, site(`${name}.test`)]));
  const after = { 'a/nginx.conf': site('a.test', ''), 'b/nginx.conf': 'server {', 'c/nginx.conf': site('c.test') };
  const kept = (options) =>
    accepted(INDEX, after, { baseline: accepted(INDEX, before), ...options })
      .map(({ file }) => file[0])
      .sort()
      .join('');

  it('drops only the entries of what it could check, or knows to be gone', () => {
    expect(kept({})).toBe('bc');
    expect(kept({ paths: ['c/nginx.conf'] })).toBe('abcd');
    expect(kept({ paths: ['a/nginx.conf', 'b/nginx.conf'] })).toBe('bcd');
    expect(kept({ paths: [], directories: ['d'] })).toBe('abc');
  });

  it('has shards whose counts add up', () => {
    const shards = [1, 2, 3].map((index) => against(INDEX, before, after, { shard: { index, count: 3 } }));
    const sum = (column) => shards.reduce((total, row) => total + row[column], 0);
    expect([sum(1), sum(2)]).toEqual([1, 2]);
  });
});

it('the library hides the same, unless it is asked not to', async () => {
  const here = folder({ '.bracelint.yml': RULES, [NAME]: stored(RULES, site('a.test')) });
  const config = await loadConfig(here.at('.bracelint.yml'));
  const linted = (baseline) =>
    unified()
      .use(braceParse)
      .use(braceLint, { config, baseline })
      .use(braceStringify)
      .processSync({ path: here.at('nginx.conf'), value: site('new.test') + site('a.test') });
  expect(linted()).toMatchObject({ messages: [{ line: 1 }], data: { baseline: { hidden: 1, stale: 0 } } });
  expect(linted(false).messages).toHaveLength(2);
});

describe('the command', () => {
  it('writes it beside the config, and hides the same from anywhere and through a link', () => {
    const here = folder({ 'edge/.bracelint.yml': RULES, 'edge/sites/nginx.conf': site('a.test') });
    here.shell('ln -s sites/nginx.conf edge/nginx.conf');
    expect(here.bracelint('check', '--update-baseline', { cwd: 'edge/sites' })).toMatchObject({
      status: 0,
      stderr: expect.stringContaining(`Wrote ../${NAME}, which holds 1 finding.\n`),
    });
    expect(Object.keys(JSON.parse(here.read(`edge/${NAME}`)).files)).toEqual(['sites/nginx.conf']);
    expect(here.bracelint('check', 'nginx.conf', { cwd: 'edge' })).toMatchObject({
      status: 0,
      stdout: '',
      stderr: 'No findings in 1 file. Baseline: 1 hidden, 0 stale.\n',
    });
    expect(here.bracelint('query', 'autoindex', { cwd: 'edge' }).status).toBe(0);
    here.commit();
    here.git('mv', 'edge/sites', 'edge/moved');
    expect(here.json('check', '--staged', { cwd: 'edge' }).summary).toMatchObject({ errors: 1, hidden: 0, stale: 1 });
  });

  it('merges the updates of two branches', () => {
    const here = folder({ '.bracelint.yml': RULES });
    const update = (files) => {
      here.write(files);
      here.bracelint('check', '--update-baseline');
      here.commit();
    };
    const two = (name) => site(name) + site(name);
    update({ 'a/nginx.conf': two('a.test'), 'b/nginx.conf': two('b.test') });
    here.git('switch', '--quiet', '--create', 'other');
    update({ 'a/nginx.conf': site('a.test') });
    here.git('switch', '--quiet', 'main');
    update({ 'b/nginx.conf': site('b.test'), 'c/nginx.conf': site('c.test') });
    here.git('merge', '--quiet', '--no-edit', 'other');
    expect(here.json('check').summary).toMatchObject({ errors: 0, hidden: 3, stale: 0 });
  });

  it('writes a damaged one anew only from all files, and never one of a later version', () => {
    const conflict = block(`
      <<<<<<< HEAD
      =======
      >>>>>>> other`);
    const here = folder({ '.bracelint.yml': RULES, 'nginx.conf': site('a.test'), [NAME]: conflict });
    expect(here.bracelint('check')).toMatchObject({ status: 2, stdout: '' });
    expect(here.bracelint('check', '--update-baseline', 'nginx.conf').status).toBe(2);
    expect(here.bracelint('check', '--update-baseline').status).toBe(0);
    here.write({ [NAME]: '{"version":2}' });
    expect([here.bracelint('check', '--update-baseline').status, here.read(NAME)]).toEqual([2, '{"version":2}']);
  });
});
