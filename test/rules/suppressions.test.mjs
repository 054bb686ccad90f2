import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { runExamples } from '../../src/run/examples.ts';
import { check, configOf, expectFix, expectHeld, run } from '../support/engine.mjs';

const withPack = (rules = {}, ...packs) => ({ extends: ['bracelint:suppressions', ...packs], rules });
const INDEX = { index: { forbid: 'autoindex on' }, tokens: { forbid: 'server_tokens on' } };
const CONFIG = withPack(INDEX);
const messages = (...given) => run(...given).findings.map(({ message }) => message);

it('is a valid config whose examples pass', () => {
  const config = configOf(fs.readFileSync(new URL('../../rules/suppressions.yml', import.meta.url), 'utf8'));
  const results = config.rules.flatMap((rule) => runExamples(rule, config));
  expect(results.map(({ fault }) => fault)).toEqual([undefined, undefined, undefined, undefined]);
});

describe('an unused suppression', () => {
  it('goes alone, in each of its forms', () => {
    expectFix(
      CONFIG,
      `
       server {
           # Why this port.
           # tfsec:ignore:some-check
      -    # bracelint-disable-next-line index -- once a mirror
           listen 80;
      -    root /srv; # bracelint-disable-line
      +    root /srv;
      -    # bracelint-disable tokens
           gzip on;
      -    # bracelint-enable tokens
      -    # bracelint-enable
           # bracelint-disable
           autoindex on;
           # bracelint-enable
           autoindex on; # bracelint-disable-line index
       }`,
    );
  });

  it('takes its `enable` in the same fix, unless that ends another too', () => {
    const pair = '# bracelint-disable index\ngzip on;\n# bracelint-enable\n';
    const { changes } = run(CONFIG, pair, { fix: true, once: true });
    expect([changes[0].newText, new Set(changes[0].edits.map(({ set }) => set)).size]).toEqual(['gzip on;\n', 1]);
    expectFix(
      CONFIG,
      `
       # bracelint-disable tokens
      -# bracelint-disable index
       server_tokens on;
       # bracelint-enable`,
    );
  });

  it('loses only the ids that are not needed, and never becomes one for every rule', () => {
    expectFix(
      CONFIG,
      `
      -# bracelint-disable-next-line tokens, index, nginx/old-tls -- index, tokens
      +# bracelint-disable-next-line index, nginx/old-tls -- index, tokens
       autoindex on;
      -gzip on; # bracelint-disable-line index misspelt syntax
      +gzip on; # bracelint-disable-line misspelt`,
    );
  });

  it('goes from inside an expression, a code file and an embedded document', () => {
    expectFix(withPack({ ...INDEX, jump: { code: 'goto', dialect: 'c' } }), {
      'main.tf': `
         locals {
           zones = concat([
        -    # bracelint-disable-next-line index
             "a",
        -    "b", /* bracelint-disable-line */
        +    "b",
           ])
         }`,
      'io.c': `
         void f(void) {
           goto out; // bracelint-disable-line jump
        -  return; // bracelint-disable-line jump
        +  return;
         }`,
      'map.yaml': `
         kind: ConfigMap
         data:
           nginx.conf: |
             server {
        -      # bracelint-disable-next-line index
               listen 80;
               # bracelint-disable-next-line index
               autoindex on;
             }`,
    });
  });

  it('stays if another would then reach a finding, or two words would meet', () => {
    const stacked = `
      # bracelint-disable-next-line later
      # bracelint-disable-next-line tokens
      listen 80;`;
    const rules = { ...INDEX, later: { forbid: 'listen', 'enforce-from': '2999-01-01', fix: 'retire' } };
    expectHeld(withPack(rules), stacked, /whether the finding of `later`/);
    expectHeld(CONFIG, { 'named.conf': 'zone/* bracelint-disable-line index */ a { };' }, /two words/);
  });

  it('can be kept by name', () => {
    expect(check(CONFIG, 'gzip on; # bracelint-disable-line index, suppressions/unused')).toEqual([]);
  });
});

describe('a suppression is not called unused', () => {
  const above = (id, statement = 'gzip on;') => `server {\n# bracelint-disable-next-line ${id}\n${statement}\n}\n`;

  it.each([
    ['that is off', { r: { forbid: 'a', severity: 'off' } }],
    ['for other files', { r: { forbid: 'a', files: 'other/**' } }],
    ['for another dialect', { r: { forbid: 'a', dialect: 'hcl' } }],
    ['whose plan it would stop', { r: { forbid: 'upstream old', fix: 'retire' } }],
  ])('for a rule %s', (_, rules) => {
    expect(check(withPack(rules), above('r'))).toEqual([]);
  });

  it('if its finding cannot be ruled out, or another rule reports it instead', () => {
    const doubtful = withPack({ r: { ...INDEX.index, undecided: 'ignore' } });
    expect(check(doubtful, { 'nginx.conf.j2': above('r', 'autoindex {{ listing }};') })).toEqual([]);
    const covered = withPack({ r: INDEX.index, s: { ...INDEX.index, covers: 'r' } });
    expect(check(covered, above('r, s', 'autoindex on;'))).toEqual([]);
  });

  it('if a file that its rule needs does not parse', () => {
    const nested = withPack({ r: { forbid: 'http > server > gzip' } });
    const files = { 'nginx.conf': 'http { include site.conf; }', 'site.conf': above('r') };
    expect(check(nested, files, { paths: ['site.conf'] })).toEqual([]);
    expect(check(nested, { ...files, 'nginx.conf': 'http { include site.conf;' }, { paths: ['site.conf'] })).toEqual(
      [],
    );
    const output = '# bracelint-disable-next-line valid/undefined-reference\noutput "a" { value = var.a }\n';
    const module = (text) =>
      check(withPack({}, 'bracelint:valid'), { 'a.tf': output, 'b.tf': text }, { paths: ['a.tf'] });
    expect([module('locals {'), module('variable "a" {}\n')]).toEqual([[], ['a.tf:1']]);
  });

  it('while it keeps a parent from being pruned', () => {
    const pruning = withPack({ r: { ...INDEX.index, fix: 'remove', prune: true } });
    const text = '# bracelint-disable-next-line r\nlocation / {\n  autoindex on;\n}\n';
    expect(check(pruning, text)).toEqual(['nginx.conf:3']);
    expect(run(pruning, text, { fix: true }).after['nginx.conf']).toContain('location / {');
  });
});

it('names an unknown rule, and what may have been meant', () => {
  const line = (ids) => `autoindex on; # bracelint-disable-line index ${ids}`;
  expect(messages(CONFIG, line('tokns'))).toEqual(['There is no rule `tokns`. Did you mean "tokens"?']);
  expect(messages(CONFIG, line('a mirror'))).toEqual(['There is no rule `a`, `mirror`. A reason goes after ` -- `.']);
  expect(messages(CONFIG, line('retire nginx/old-tls -- a mirror'))).toEqual([]);
  expect(messages(CONFIG, { 'nginx.conf.j2': line('{{ rule }}') })).toEqual([]);
});
