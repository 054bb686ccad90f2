import fs from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { configOnDisk } from '../../src/files/config-on-disk.ts';
import { folder } from '../support/machine.mjs';

const rule = (id) => `rules:\n  ${id}: { forbid: a, files: 'sites/*' }\n`;
const installed = (directory, files, manifest = { main: 'rules.yml' }) =>
  Object.fromEntries(
    Object.entries({ 'package.json': JSON.stringify(manifest), ...files }).map(([name, text]) => [
      `${directory}/${name}`,
      text,
    ]),
  );

function load(target, files, prepare) {
  const here = folder({ 'edge/.bracelint.yml': `extends: ["${target}"]\n`, ...files }, { git: false });
  prepare?.(here);
  return configOnDisk(here.at('edge/.bracelint.yml'), here.directory, here.directory);
}

const ids = (...given) => load(...given).rules.map(({ id }) => id);

describe('a package in `extends`', () => {
  const acme = installed('node_modules/@acme/rules', { 'rules.yml': rule('main'), 'more/strict.yml': rule('strict') });

  it("is its main or a file in it, with globs from the user's config", () => {
    expect([ids('@acme/rules', acme), ids('@acme/rules/more/strict.yml', acme)]).toEqual([['main'], ['strict']]);
    expect(load('@acme/rules', acme).rules[0].selects('edge/sites/a.conf')).toBe(true);
  });

  it('is the nearest copy, and gives way to a file of its name', () => {
    const near = installed('edge/node_modules/@acme/rules', { 'rules.yml': rule('near') });
    expect(ids('@acme/rules', { ...acme, ...near })).toEqual(['near']);
    const shared = installed('node_modules/shared', { 'rules.yml': rule('package') });
    expect(ids('shared/rules.yml', { ...shared, 'edge/shared/rules.yml': rule('file') })).toEqual(['file']);
    expect(ids('shared', { ...shared, 'edge/shared/rules.yml': rule('file') })).toEqual(['package']);
  });

  it('finds its own dependencies behind a link, as pnpm lays them out', () => {
    const store = 'node_modules/.pnpm/top@1/node_modules';
    const files = {
      ...installed(`${store}/top`, { 'rules.yml': 'extends: [below, ./own.yml]', 'own.yml': rule('own') }),
      ...installed(`${store}/below`, { 'rules.yml': rule('below') }),
    };
    expect(ids('top', files, ({ at }) => fs.symlinkSync(at(`${store}/top`), at('node_modules/top')))).toEqual([
      'below',
      'own',
    ]);
  });

  it('may be in NODE_PATH', ({ onTestFinished }) => {
    onTestFinished(() => vi.unstubAllEnvs());
    const files = installed('elsewhere/shared', { 'rules.yml': rule('shared') });
    expect(ids('shared', files, ({ at }) => vi.stubEnv('NODE_PATH', at('elsewhere')))).toEqual(['shared']);
  });

  it.each([
    [
      '@acme/rules',
      {},
      /yml:1: The package "@acme\/rules" is not installed. Run `npm install --save-dev @acme\/rules`/,
    ],
    [
      'rules/edge.yml',
      {},
      /Cannot read edge\/rules\/edge.yml: no such file or directory. If "rules" is meant as a package/,
    ],
    ['edge.yml', {}, /Cannot read edge\/edge.yml: no such file or directory.$/],
    ['@acme/rules/gone.yml', acme, /Cannot read node_modules\/@acme\/rules\/gone.yml/],
    ['@acme/rules/../other.yml', acme, /outside the package/],
    ['p', installed('node_modules/p', { 'index.js': 'process.exit(9)' }, { main: 'index.js' }), /no code is run/],
    ['p', installed('node_modules/p', {}, {}), /has no "main"/],
    ['p', { 'node_modules/p/package.json': '{' }, /package.json of "p": it is damaged/],
    [
      'p',
      installed('node_modules/p', { 'rules.yml': '\nrules:\n  r: { forbd: a }' }),
      /^node_modules\/p\/rules.yml:2: /,
    ],
  ])('%s is refused with the reason', (target, files, message) => {
    expect(() => load(target, files)).toThrow(message);
  });
});
