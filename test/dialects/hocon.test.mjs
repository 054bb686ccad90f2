import { expect, it } from 'vitest';
import { remove, run } from '../support/engine.mjs';
import { expectRemoval } from '../support/removals.mjs';

const USED = /is still used at/;

it.each([
  ['b 1', 'a { b = 1 }\nc = ${a.b}', USED],
  ['b 1', 'a { b = 1 }\nc = [1, ${?a.b}]', USED],
  ['b 1', 'a { b = 1 }\nc = "x"${"a".b}', USED],
  ['b 1', 'a { b = 1 }\nc = "${a.b}"'],
  ['b 1', 'a { b = 1, d = 2 }\nc = ${a}'],
  ['a {}', 'a { b = 1 }\nc = ${a} { d = 2 }', USED],
  ['c', 'a { b = 1 }\nc = ${a}\nd = ${c.b}', USED],
  ['a 1', 'a = 1\na = 2\nc = ${a}'],
  ['a 1', 'a = 1\na = ${?A}\nc = ${a}', USED],
  ['a 1', 'a = 1\na = ${?A}'],
  ['a ${?A}', 'a = 1\na = ${?A}\nc = ${a}'],
  ['a x', 'a = x\na = ${a}y', USED],
  ['a x', 'a = x\na = ${?a}y'],
  ['b 1', 'a = [{ b = 1 }]\nc = ${?a.b}'],
])('%s, from %j', (selector, text, reason) => {
  expectRemoval(selector.replace(/\$\{.*\}/, "'$&'"), { 'application.conf': text }, reason);
});

it('looks a path up in reference.conf, and in no other config beside it', () => {
  expectRemoval('a', { 'reference.conf': 'a = 1', 'application.conf': 'b = ${a}' }, USED);
  expectRemoval('a', { 'other.hocon': 'a = 1', 'application.conf': 'b = ${a}' });
  expectRemoval('a 1', { 'other.hocon': 'a = 2', 'application.conf': 'a = 1\nb = ${a}' }, USED);
});

it('looks a path up in the object that includes its file', () => {
  const files = { 'application.conf': 'db { include "db.hocon" }', 'db.hocon': 'host = a\nurl = ${host}' };
  expect(run(remove('host'), files, { fix: true }).findings[0].heldBack).toMatch(USED);
});
