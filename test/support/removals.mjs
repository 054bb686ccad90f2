import { expect } from 'vitest';
import { remove, run } from './engine.mjs';

/** Removes from a file, or from several, and gives why that was held back, or `undefined` if it was done. */
function reasonAgainst(selector, files) {
  const { changes, findings } = run(remove(selector), files, { fix: true });
  const reason = findings.find(({ heldBack }) => heldBack)?.heldBack;
  expect(reason !== undefined || changes.length > 0, `${selector} matches nothing`).toBe(true);
  return reason;
}

/** Checks a row of a table: the removal is held back for this reason or, with none, is done. */
export function expectRemoval(selector, files, reason) {
  if (reason) expect(reasonAgainst(selector, files)).toMatch(reason);
  else expect(reasonAgainst(selector, files)).toBeUndefined();
}

/** The messages of `bracelint:valid`. */
export function refusals(files) {
  return run({ extends: ['bracelint:valid'] }, files).findings.map(({ message }) => message);
}
