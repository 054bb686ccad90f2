import fs from 'node:fs';
import { expect, it } from 'vitest';
import { memorySource } from '../../src/repository/source.ts';
import { lint, lintShare, lintWithOthers } from '../../src/run/lint.ts';
import { emptyResult } from '../../src/run/result.ts';
import { configOf } from '../support/engine.mjs';
import { folder } from '../support/machine.mjs';

const RULES = {
  extends: ['bracelint:recommended'],
  rules: { old: { forbid: 'old' }, last: { forbid: 'x', files: 'm99/*' }, idle: { forbid: 'x', files: '*.none' } },
};

function files(count) {
  const module = (id) => [
    [`m${id}/a.tf`, `locals {\n  old = local.${id % 7 ? 'old' : 'gone'}\n}\n`.repeat(id % 5 ? 1 : 2)],
    [`m${id}/b.tf`, id % 50 ? 'variable "v" {}\n' : 'variable "v" {\n'],
    [`m${id}/notes.txt`, 'Nothing.\n'],
    [`m${id}/c.tf`, id % 60 ? '' : Buffer.from([1, 0, 0, 2, 3, 0])],
  ];
  return Object.fromEntries(Array.from({ length: count }, (_, id) => module(id)).flat());
}

const inMemory = (more) => ({ source: memorySource({ ...files(100), ...more }), config: configOf(RULES) });

/** Claims for two threads, which take turns. */
function turns(first) {
  let turn = first - 2;
  return (count) => {
    turn += 2;
    return turn * count;
  };
}

it('gives the same result whoever takes which files', async () => {
  const options = inMemory();
  const theirs = lintShare(options, turns(1));
  expect(theirs.findings.length).toBeGreaterThan(10);
  const shares = [new Promise(() => {}), Promise.resolve(structuredClone(theirs))];
  expect(await lintWithOthers(options, turns(0), shares)).toEqual({ ...emptyResult(), ...lint(options) });
});

it('gives no result if a thread is lost with its files, or saw other files or rules', async () => {
  const withShare = (share) => lintWithOthers(inMemory(), turns(0), [Promise.resolve(share)]);
  expect(await withShare(undefined)).toBeUndefined();
  expect(await lintWithOthers(inMemory(), turns(0), [])).toBeUndefined();
  expect(await withShare(lintShare({ ...inMemory(), config: configOf({ forbid: 'x' }) }, turns(1)))).toBeUndefined();
  expect(await withShare(lintShare(inMemory({ 'm1/a.tf': undefined, 'm1/z.tf': '' }), turns(1)))).toBeUndefined();
});

it('reports on several threads what it does on one, with a baseline too', () => {
  const here = folder({ ...files(400), '.bracelint.yml': JSON.stringify(RULES) });
  fs.symlinkSync('m399/a.tf', here.at('link.tf'));
  const on = (threads) => {
    const { status, stdout, stderr } = here.bracelint('--format', 'json', { env: { BRACELINT_THREADS: threads } });
    return { status, stdout, stderr };
  };
  here.bracelint('check', 'm1', 'm398', '--update-baseline');
  const alone = on('1');
  expect(JSON.parse(alone.stdout).summary).toMatchObject({ files: 1194, hidden: 4, stale: 0 });
  expect(on('3')).toEqual(alone);
  const piped = here.shell('bracelint --format json --config <(cat .bracelint.yml)', {
    env: { BRACELINT_THREADS: '2' },
  });
  expect(JSON.parse(piped.stdout).findings.slice(-50)).toEqual(JSON.parse(alone.stdout).findings.slice(-50));
  expect(on('many')).toMatchObject({ status: 2, stderr: expect.stringContaining('BRACELINT_THREADS') });
});
