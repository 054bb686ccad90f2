/**
 * How sure a match is. `Hidden` means that nothing in sight matches, but something out of sight (an absent include,
 * a marker) could: too little to report a node for, and enough to doubt that it is missing.
 */
export const Truth = { No: 0, Hidden: 1, Maybe: 2, Yes: 3 } as const;

export type Captures = Readonly<Record<string, string>>;

export interface Match {
  truth: number;
  captures: Captures;
}

export const NO_CAPTURES: Captures = Object.freeze({});
export const NO: Match = { truth: Truth.No, captures: NO_CAPTURES };
export const YES: Match = { truth: Truth.Yes, captures: NO_CAPTURES };

export function negate(truth: number): number {
  if (truth === Truth.No) return Truth.Yes;
  return truth === Truth.Yes ? Truth.No : Truth.Maybe;
}

export function atMost(match: Match, truth: number): Match {
  if (truth === Truth.No) return NO;
  return match.truth <= truth ? match : { truth, captures: match.captures };
}

export function both(first: Match, second: Match): Match {
  if (first === YES || second.truth === Truth.No) return second;
  if (second === YES) return first;
  return { truth: Math.min(first.truth, second.truth), captures: { ...first.captures, ...second.captures } };
}

export function better(first: Match, second: Match): Match {
  return second.truth > first.truth ? second : first;
}

/** A text that is equal for two matches if these captures are. */
export function keyOfCaptures(captures: Captures, names: readonly string[], caseless: readonly string[]): string {
  const values = names.map((name) => captures[name] ?? '');
  return JSON.stringify(values.map((value, index) => (caseless.includes(names[index]) ? value.toLowerCase() : value)));
}
