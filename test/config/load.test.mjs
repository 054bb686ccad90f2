import fs from 'node:fs';
import Ajv from 'ajv';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { globMatcher } from '../../src/config/globs.ts';
import { findConfig } from '../../src/config/load.ts';
import { UserError } from '../../src/errors.ts';
import { block, configOf, run } from '../support/engine.mjs';
import { root } from '../support/machine.mjs';

const schemaAccepts = new Ajv().compile(JSON.parse(fs.readFileSync(`${root}dist/schema.json`, 'utf8')));
const rule = (...lines) => `rules:\n  r:\n${lines.map((line) => `    ${line}\n`).join('')}`;

describe('a config of the wrong shape', () => {
  it.each([
    ['rule: {}', /:1: Unknown key "rule". Did you mean "rules"/],
    [rule('forbid: a', 'mesage: b'), /:4: .*"mesage".*"message"/],
    [rule('forbids: a'), /:3: .*"forbids".*"forbid"/],
    [rule('message: a'), /:2: A rule needs exactly one of/],
    [rule('forbid: a', 'require: b'), /:4: A rule needs exactly one of/],
    [rule('forbid: a', 'in: b'), /:4: "in" goes with require or code/],
    [rule('forbid: a', 'severity: warn'), /:4: .*Did you mean "warning"/],
    [rule('forbid: a', 'fix: delete'), /:4: "fix" must be "remove", "comment-out", "retire" or \{ replace/],
    [rule('require: a', 'fix: remove'), /:4: "fix" must be \{ insert/],
    [rule('require: a', 'fix: { insrt: b }'), /:4: .*"insrt".*"insert"/],
    [rule('forbid: a', `files: '${'*a'.repeat(9)}'`), /:4: .*at most 6 wildcards/],
    [rule('forbid: []'), /:3: "forbid" must be/],
    [rule('forbid: 80'), /:3: .*quote it/],
    [rule('refer: { from: a }'), /:3: "to" is missing/],
    [rule('forbid: a', 'enforce-from: soon'), /:4: .*a date/],
    ['dialects:\n  a: { comments: [[x]] }', /:2: "comments" must be a list of 2/],
    ['- a', /:1: The config must be a map/],
  ])('is refused, as by the schema: %j', (text, message) => {
    expect(() => configOf(text)).toThrow(message);
    expect(schemaAccepts(parse(text))).toBe(false);
  });
});

it.each([
  [rule('forbid:', '  - a', '  - b { c'), /:5: Bad selector: .*\n\n {2}b \{ c\n {4}\^/],
  [rule("code: 'a(b'"), /:3: Bad regex: .*\n\n {2}a\(b\n {3}\^/],
  [rule('forbid: !off'), /:3: Bad YAML: .*Single-quote/],
  [rule('forbid: *old'), /:3: Bad YAML: .*Single-quote/],
  [rule('forbid: a', 'forbid: b'), /:4: Bad YAML/],
  [rule('forbid: a', 'dialect: ngnix'), /:4: Unknown dialect "ngnix". Did you mean "nginx"/],
  [rule('forbid: a', 'enforce-from: 2027-02-30'), /:4: There is no day/],
  [rule('refer: { from: a <x>, to: b <y> }'), /:3: .*share a capture/],
  ['extends: [bracelint:ngx]', /:1: Unknown pack .*bracelint:nginx, bracelint:terraform/],
  ['# a\nextends: ./none.yml', /:2: Cannot read none.yml/],
  ['extends: https://example.com/a.yml', /neither a pack nor a relative path/],
  ['extends: bracelint:nginx\nrules:\n  nginx/old-tsl: off', /:3: .*Did you mean "nginx\/old-tls"/],
  ['rules: { syntax: off }', /cannot be changed/],
  ['a: &a [*a]', /Bad YAML/],
  [
    `a0: &a0 [x]\n${Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}, *a${n}]\n`).join('')}`,
    /Bad YAML: .*alias/,
  ],
])('refuses %j', (text, message) => {
  expect(() => configOf(text)).toThrow(UserError);
  expect(() => configOf(text)).toThrow(new RegExp(`^\\.bracelint\\.yml(?=:)[^]*?${message.source}`));
});

it('accepts every pack, as does the schema', () => {
  for (const name of fs.readdirSync(`${root}rules`, { recursive: true }).filter((file) => file.endsWith('.yml')))
    expect(schemaAccepts(parse(fs.readFileSync(`${root}rules/${name}`, 'utf8'))), name).toBe(true);
});

it('takes an empty config to have no rules', () => {
  expect([configOf('# none').rules, configOf('rules:\n').rules]).toEqual([[], []]);
  expect([schemaAccepts(null), schemaAccepts({ rules: null })]).toEqual([true, true]);
});

describe('extends', () => {
  it('is relative to each file, and lets a later file turn a rule off or on', () => {
    const others = {
      'a/team.yml': 'extends: ../b/base.yml\nrules: { x: off, y: off }',
      'b/base.yml': 'rules: { x: { forbid: x }, y: { forbid: y } }',
    };
    const config = configOf('extends: a/team.yml\nrules: { y: notice }', others);
    expect(config).toMatchObject({
      rules: [{ id: 'y', severity: 'notice' }],
      files: ['.bracelint.yml', 'a/team.yml', 'b/base.yml'],
    });
  });

  it('names the files of a cycle', () => {
    expect(() => configOf('extends: a.yml', { 'a.yml': 'extends: .bracelint.yml' })).toThrow(
      '.bracelint.yml → a.yml → .bracelint.yml',
    );
  });
});

it.each([
  [['*.conf'], '', 'a/.b.conf', true],
  [['sites/*'], '', 'a/sites/b', false],
  [['sites/*'], '', 'sites/b/c', false],
  [['sites/**'], 'a', 'a/sites/b/c', true],
  [['vendor'], '', 'a/vendor/b', true],
  [['./a/'], '', 'a/b', true],
  [['*.conf', '!old/**'], '', 'old/a.conf', false],
  [['!old/**'], '', 'a.conf', true],
  [['*.conf'], 'ci', 'a.conf', true],
])('globs %j in %j match %s: %s', (globs, directory, path, expected) => {
  expect(globMatcher(globs, directory)(path)).toBe(expected);
});

it('finds the nearest config on the way to the root', () => {
  const exists = (path) => ['.bracelint.yml', 'a/.bracelint.yaml'].includes(path);
  expect([findConfig('a/b', exists), findConfig('c', exists), findConfig('c', () => false)]).toEqual([
    'a/.bracelint.yaml',
    '.bracelint.yml',
    undefined,
  ]);
});

it('skips what is ignored, and names a rule that met no file', () => {
  const config = block(`
    ignore: [vendor/**]
    rules:
      used: { forbid: a, ignore: old.tf }
      typo: { forbid: a, files: '*.ft' }
      other: { forbid: a, dialect: nginx }`);
  const files = { 'a.tf': 'a = 1', 'old.tf': 'a = 1', 'vendor/a.tf': 'a {' };
  expect(run(config, files)).toMatchObject({
    findings: [{ file: 'a.tf' }],
    files: 1,
    skipped: 2,
    unappliedRules: ['typo', 'other'],
  });
  expect(run(config, files, { paths: ['a.tf'] }).unappliedRules).toEqual(['typo']);
});
