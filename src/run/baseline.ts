import { type BaselineEntry, Claims } from '../check/baseline.js';
import type { Finding } from '../check/finding.js';
import type { Targets } from '../check/targets.js';
import { isBelow } from '../repository/file-tree.js';
import type { IncludeGroup } from '../repository/groups.js';
import type { LintOptions } from './options.js';
import type { Baselined, LintResult } from './result.js';

/** What a run looked at. */
export interface Extent {
  targets: Targets;
  /** Those of their groups that are this shard's. */
  groups: IncludeGroup[];
  /** The findings that the run leaves out because its base has them, under their present paths. */
  earlier: Finding[];
}

/** Whether the run would have found all that there is in a file. Only then can an entry for it be stale. */
function judges(result: LintResult, options: LintOptions, { targets, groups }: Extent): (file: string) => boolean {
  const { files: { paths, directories = [], shard } = {}, change } = options;
  if (change?.newOnly || result.failures.length > 0) return () => false;
  const checked = new Set(groups.flatMap((group) => group.paths));
  const broken = new Set(result.findings.flatMap(({ rule, file }) => (rule === 'syntax' ? targets.pathOf(file) : [])));
  const { tree } = targets.repository.files;
  const submodules = options.source.submodules?.() ?? [];
  return (file) => {
    if (targets.has(file)) return checked.has(file) && !broken.has(file);
    // The first shard answers for the files that are gone or ignored.
    if ((shard?.index ?? 1) > 1 || submodules.some((directory) => isBelow(file, directory))) return false;
    if (!paths) return true;
    const isGone = !tree.has(file) || options.config.ignores(file);
    return isGone && (change?.paths.has(file) || directories.some((directory) => isBelow(file, directory)));
  };
}

/** Takes the findings that the baseline holds out of a result. Their fixes have been worked out like any other's. */
export function applyBaseline(result: LintResult, options: LintOptions, extent: Extent): void {
  const { baseline: { entries: stored = [], accept } = {}, config } = options;
  const isJudged = judges(result, options, extent);
  const sift = (findings: Finding[]): [Finding[], Baselined] => {
    const claims = new Claims(stored, config.rules, (file) => extent.targets.pathOf(file));
    // An entry that stands for one of the base's findings must not hide a new twin.
    const spokenFor = claims.claim(extent.earlier);
    const claimed = claims.claim(findings);
    const hidden = accept ? claims.entriesFor(findings) : claimed;
    const kept: BaselineEntry[] = [];
    let stale = 0;
    for (const entry of claims.unclaimed) {
      if (!isJudged(entry.file)) kept.push(entry);
      else if (!accept) stale += entry.count;
    }
    const entries = [...kept, ...spokenFor.values(), ...hidden.values()];
    return [findings.filter((finding) => !hidden.has(finding)), { hidden: hidden.size, stale, entries }];
  };
  [result.findings, result.baseline] = sift(result.findings);
  [result.beforeFixes, result.baselineBeforeFixes] = sift(result.beforeFixes);
}
