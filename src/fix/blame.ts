import type { Fix } from '../edit/fix.js';
import type { Problem } from './problem.js';

// Finds the fixes that cause a problem by trying some without the others. Problems that have no suspect in common share
// a trial, so a thousand of them cost little more than one.

/** Makes just these fixes, and gives the keys of the problems that come of it. Undefined once no more can be afforded. */
export type Trial = (fixes: Fix[]) => Set<string | undefined> | undefined;

/** Yields fixes to try, is told whether they cause the problem, and returns the culprits. */
type Search = Generator<Fix[], Fix[], boolean>;

interface Inquiry {
  problem: Problem;
  /** The fixes that the search is looking among. */
  among: Fix[];
  search: Search;
  step: IteratorResult<Fix[], Fix[]>;
}

const MOST_LEFT_OUT = 16;

/** Of some fixes that cause a problem: those that do so by themselves, or else those without which it does not arise. */
function* among(fixes: Fix[]): Search {
  if (fixes.length === 1) return fixes;
  const found: Fix[] = [];
  for (const half of [fixes.slice(0, fixes.length >> 1), fixes.slice(fixes.length >> 1)]) {
    if (yield half) for (const fix of yield* among(half)) found.push(fix);
  }
  if (found.length > 0) return found;
  if (fixes.length === 2) return fixes;
  // Whatever the problem can do without is innocent. That is tried a slice at a time.
  let needed = fixes;
  const size = Math.ceil(fixes.length / MOST_LEFT_OUT);
  for (let at = 0; at < fixes.length; at += size) {
    const slice = new Set(fixes.slice(at, at + size));
    const rest = needed.filter((fix) => !slice.has(fix));
    if (rest.length > 0 && (yield rest)) needed = rest;
  }
  return size > 1 && needed.length < fixes.length ? yield* among(needed) : needed;
}

function* widening(inquiry: Pick<Inquiry, 'problem' | 'among'>, all: ReadonlySet<Fix>): Search {
  const suspects = new Set<Fix>();
  for (const more of inquiry.problem.leads?.suspects() ?? []) {
    const { size } = suspects;
    for (const fix of more) if (all.has(fix)) suspects.add(fix);
    if (suspects.size === all.size) break;
    if (suspects.size === size) continue;
    inquiry.among = [...suspects];
    if (yield inquiry.among) return yield* among(inquiry.among);
  }
  inquiry.among = [...all];
  return yield* among(inquiry.among);
}

/**
 * Fills in the `culprits` of some of the problems, and of at least one. A problem whose suspects hold a culprit of
 * another is left without: it may be gone once that is held back.
 */
export function blame(problems: readonly Problem[], fixes: readonly Fix[], trial: Trial): void {
  const all = new Set(fixes);
  const blamed = new Set<Fix>();
  let open = problems.map((problem) => {
    const inquiry = { problem, among: [] as Fix[] } as Inquiry;
    inquiry.search = widening(inquiry, all);
    inquiry.step = inquiry.search.next();
    return inquiry;
  });
  for (;;) {
    for (const { problem, step } of open.filter(({ step }) => step.done)) {
      problem.culprits = step.value;
      for (const fix of step.value) blamed.add(fix);
    }
    open = open.filter(({ step, among: suspects }) => !step.done && !suspects.some((fix) => blamed.has(fix)));
    if (open.length === 0) return;
    const claimed = new Set<Fix>();
    const turn = open.filter(({ among: suspects }) => {
      if (suspects.some((fix) => claimed.has(fix))) return false;
      for (const fix of suspects) claimed.add(fix);
      return true;
    });
    const arisen = trial(turn.flatMap(({ step }) => step.value));
    if (!arisen) break;
    for (const inquiry of turn) inquiry.step = inquiry.search.next(arisen.has(inquiry.problem.leads?.key));
  }
  for (const inquiry of open) inquiry.problem.culprits = inquiry.among;
}
