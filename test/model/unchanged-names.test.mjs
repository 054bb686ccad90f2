// The effects of most edits are not looked for in the whole scope. That must lose none.
import { expect, it } from 'vitest';
import { memorySource } from '../../src/repository/source.ts';
import { lint } from '../../src/run/lint.ts';
import { configOf, places } from '../support/engine.mjs';

const POOL = 'upstream app { server a; }\n';
const BASE = {
  'pool.nginx': `${POOL}server { listen 80; }\n`,
  'site.nginx': 'server {\n  listen 81;\n  proxy_pass http://app;\n}\n',
};

/** The findings in site.nginx after an edit to pool.nginx, and how often it was read for them. */
function effects(text, rules) {
  const [before, after] = [memorySource(BASE), memorySource({ ...BASE, 'pool.nginx': text })];
  let reads = 0;
  const read = (path) => {
    reads += Number(path === 'site.nginx');
    return after.read(path);
  };
  const change = { source: before, paths: new Set(['pool.nginx']) };
  const config = configOf({ extends: ['bracelint:valid/undefined-reference'], rules });
  const found = places(lint({ source: { ...after, read }, config, files: { paths: ['pool.nginx'] }, change }));
  return { found: found.filter((place) => place.startsWith('site')), reads };
}

/** It finds nothing, but asks more of a scope than its names. */
const FAR = { far: { unique: 'nothing <x>', among: 'scope' } };

it.each([
  [`${POOL}server { listen 82; }\n`, []],
  [`# Moved down.\n${POOL}`, []],
  [POOL.replace('app', 'other'), ['site.nginx:3']],
  [`# ${POOL}`, ['site.nginx:3']],
  [`events {}\nhttp {\n${POOL}}\n`, ['site.nginx:3']],
])('finds the same effects of %j either way', (text, expected) => {
  expect([effects(text, {}).found, effects(text, FAR).found]).toEqual([expected, expected]);
});

it('spares the scope only while the names stay, and the rules ask for no more', () => {
  const text = `${POOL}server { listen 81; }\n`;
  expect(effects(text, {}).reads).toBeLessThan(effects(text, FAR).reads);
  expect(effects(text, { ports: { unique: 'listen <port>', among: 'scope' } }).found).toEqual(['site.nginx:2']);
});
