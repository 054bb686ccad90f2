import { groupBy } from '../collections.js';
import type { ReferenceChange } from '../compare/change.js';
import type { Fix } from '../edit/fix.js';
import { memoize } from '../memoize.js';
import { Graph } from '../model/graph.js';
import type { Definition } from '../model/symbols.js';
import type { Binding } from '../model/table.js';
import { nodeAround } from '../syntax/node.js';
import type { AppliedFixes } from './applied-fixes.js';
import { type Problem, pointOf, type Wording } from './problem.js';

// Blames fixes for the references that they leave without a definition.

const STILL_USED: Wording = (names, places, several) => `${names} ${several ? 'are' : 'is'} still used at ${places}.`;
const ADVICE =
  '`bracelint retire` (in a rule, `fix: retire`) takes what uses it too, and `--force` (`force: true`) leaves that broken.';

/** `by` are the fixes that reach into what it loses. */
function problemOf({ kind, before, after, lost }: ReferenceChange, by: Fix[], applied: AppliedFixes): Problem | [] {
  const { reference } = (before ?? after) as Binding;
  // A reference that another fix removes comes back if that fix is held.
  const unless = kind === 'removed' ? applied.removalsOf(reference) : undefined;
  if (unless && (unless.length === 0 || by.every((fix) => unless.includes(fix)))) return [];
  const point = before ? pointOf(reference) : applied.oldPoint(reference.visit.doc.path, reference.offset);
  return {
    code: 'still-used',
    wording: STILL_USED,
    subject: `\`${lost[0].label}\``,
    points: [point],
    advice: ADVICE,
    culprits: by,
    unless,
  };
}

/** The fixes that rewrite the statements which refer to a list of definitions. */
function followersOf(definitions: readonly Definition[], [first]: Definition[], applied: AppliedFixes): Fix[] {
  const bindings = new Graph(applied.before)
    .referencesTo(first)
    .filter((binding) => binding.definitions === definitions);
  return bindings.flatMap(({ reference }) => {
    const node = nodeAround(reference.visit.doc.root, reference.offset, reference.offset + 1);
    const head = node.type === 'block' ? { start: node.start, end: node.open } : node;
    return applied.fixesAt(reference, head).filter(({ removes }) => !removes);
  });
}

/** `areAlike` says whether two fixes come from one rule. */
export function brokenReferences(applied: AppliedFixes, areAlike: (one: Fix, other: Fix) => boolean): Problem[] {
  const fixesOf = memoize((lost: Definition[]) => applied.fixesOf(lost));
  const byDefinitions = groupBy(applied.comparison.references(), ({ before }) => before?.definitions);
  return [...byDefinitions].flatMap(([definitions, changes]) => {
    const problems = changes.flatMap((change) => problemOf(change, fixesOf(change.lost), applied));
    const rename = problems.find(({ unless }) => !unless)?.culprits.find(({ removes }) => !removes);
    if (!definitions || !rename) return problems;
    // A rename is all or nothing: the references that would have followed it stay as well.
    const followers = followersOf(definitions, changes[0].lost, applied).filter((fix) => areAlike(fix, rename));
    const culprits = [...new Set([...problems[0].culprits, ...followers])];
    return problems.map((problem) => ({ ...problem, culprits }));
  });
}
