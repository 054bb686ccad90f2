import { byIdentity, byPosition, type Finding } from '../check/finding.js';
import { subtract } from '../compare/pair-up.js';
import type { LintResult } from '../run/result.js';

type Key = (finding: Finding) => string;

const byPlace: Key = (finding) => `${byIdentity(finding)}\0${finding.line}:${finding.column}`;
const byRule: Key = ({ file, rule }) => `${file}\0${rule}`;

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
