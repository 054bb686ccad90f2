import type { Finding } from './finding.js';
import type { Hit } from './hit.js';

/** The findings of a base commit, as counts. */
export class Baseline {
  private readonly counts = new Map<string, number>();
  private readonly renames: ReadonlyMap<string, string> | undefined;

  constructor(findings: readonly Finding[], renames?: ReadonlyMap<string, string>) {
    this.renames = renames;
    for (const { file, identity } of findings) {
      const key = `${file}\0${identity}`;
      this.counts.set(key, (this.counts.get(key) ?? 0) + 1);
    }
  }

  /** Those of some whole files' hits that the base lacks. Where there are more alike than it had, the last are new. */
  newOnes(hits: Hit[]): Hit[] {
    const seen = new Map<string, number>();
    return hits.filter((hit) => {
      const key = `${this.renames?.get(hit.file) ?? hit.file}\0${hit.identity}`;
      const count = (seen.get(key) ?? 0) + 1;
      seen.set(key, count);
      return count > (this.counts.get(key) ?? 0);
    });
  }
}
