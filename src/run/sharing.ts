import type { LintResult } from './result.js';

/** Takes the next `count` of a run's `total` groups, and gives the index of the first. No two calls take the same. */
export type Claim = (count: number, total: number) => number;

/** What one of several threads found in the groups that it took. */
export interface Share
  extends Pick<LintResult, 'findings' | 'failures' | 'files' | 'skipped' | 'binary' | 'passedOver'> {
  /** Names the run's rules and groups. Another thread may have seen others, if files changed meanwhile. */
  plan: string;
  /** How many it took. */
  taken: number;
  /** The rules that applied to none of them. */
  idleRules: string[];
}

/** The shares that hold the `wanted` groups. Undefined if some were taken and never came back, or were not the same. */
export function gather(
  pending: Promise<Share | undefined>[],
  plan: string,
  wanted: number,
): Promise<Share[] | undefined> {
  return new Promise((resolve) => {
    const shares: Share[] = [];
    let waiting = pending.length;
    if (waiting === 0) resolve(undefined);
    for (const promise of pending) {
      void promise.then((share) => {
        if (share?.plan === plan) shares.push(share);
        if (shares.reduce((sum, { taken }) => sum + taken, 0) === wanted) resolve(shares);
        if (--waiting === 0) resolve(undefined);
      });
    }
  });
}

/** Adds a share to a result. */
export function absorb(result: LintResult, share: Share): void {
  const byFile = (a: { file: string }, b: { file: string }): number =>
    Number(a.file > b.file) - Number(a.file < b.file);
  result.findings = result.findings.concat(share.findings);
  result.failures = result.failures.concat(share.failures).sort(byFile);
  result.passedOver = result.passedOver.concat(share.passedOver).sort(byFile);
  result.binary = result.binary.concat(share.binary).sort();
  result.files += share.files;
  result.skipped += share.skipped;
}
