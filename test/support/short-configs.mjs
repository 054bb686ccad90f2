// Short ways to test what a dialect knows of its program.
import { expect } from 'vitest';
import { expectHeld, remove, run } from './engine.mjs';

/** For the languages in which a line end parts statements: puts one at each ` ; `, and beside each brace. */
export const lines = (text) =>
  `${text
    .trim()
    .replaceAll(' ; ', '\n')
    .replace(/(?<!\S)\{ /g, '{\n')
    .replace(/ \}(?!\S) ?/g, '\n}\n')
    .replace(/^\} ?/gm, '}\n')
    .replace(/\n+/g, '\n')
    .trim()}\n`;

export function expectKept(files, selector, reason) {
  expectHeld(remove(selector), files, reason);
}

export function expectRemoved(files, selector) {
  const { findings, fixed } = run(remove(selector), files, { fix: true });
  expect(findings).toEqual([]);
  expect(fixed).toHaveLength(1);
}

/** The findings of `bracelint:valid`, as `rule file:line`. */
export function invalidIn(files) {
  const { findings, files: checked } = run({ extends: ['bracelint:valid'] }, files);
  expect(checked).toBeGreaterThan(0);
  return findings.map(({ rule, file, line }) => `${rule.replace('valid/', '')} ${file}:${line}`);
}
