import { byPosition, type Finding } from '../check/finding.js';
import type { LintResult } from '../run/result.js';

type Key = (finding: Finding) => string;

export const byIdentity: Key = ({ file, rule, identity }) => `${file}\0${rule}\0${identity}`;
const byPlace: Key = (finding) => `${byIdentity(finding)}\0${finding.line}:${finding.column}`;
const byRule: Key = ({ file, rule }) => `${file}\0${rule}`;

/** `items` less one for each of `others` that has the same key. */
export function subtract<A, B>(items: A[], others: B[], key: (item: A | B) => string): A[] {
  const counts = new Map<string, number>();
  for (const other of others) counts.set(key(other), (counts.get(key(other)) ?? 0) + 1);
  return items.filter((item) => {
    const count = counts.get(key(item)) ?? 0;
    counts.set(key(item), count - 1);
    return count <= 0;
  });
}

/**
 * What remains once `fixed` are delivered. Annotations belong to the linted commit, so findings keep its lines
 * rather than those of the fixed text. One that only the fixes bring about has no place there, and keeps its own.
 */
export function remaining(result: LintResult, fixed: Finding[]): Finding[] {
  const left = subtract(result.beforeFixes, fixed, byPlace);
  if (fixed.length === 0) return left;
  const unmatched = subtract(result.findings, left, byIdentity);
  // A fix can change the words that identify another finding without doing away with it.
  const brought = subtract(unmatched, subtract(left, result.findings, byIdentity), byRule);
  return [...left, ...brought].sort(byPosition);
}
