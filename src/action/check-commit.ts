import type { BaselineEntry } from '../check/baseline.js';
import { byPosition, type Finding } from '../check/finding.js';
import type { Config } from '../config/config.js';
import { UserError } from '../errors.js';
import { leadingTo } from '../repository/file-tree.js';
import type { Source } from '../repository/source.js';
import { lint } from '../run/lint.js';
import type { FixOptions } from '../run/options.js';
import type { LintResult } from '../run/result.js';
import { baselineIn, exposedFiles, followingRenames, withOwnEntries } from './baseline.js';
import { findDiff } from './diff.js';
import type { Diff } from './files/changes.js';
import type { Snapshot } from './files/commit-files.js';
import { uncommittable } from './fix/commit.js';
import { gaps } from './gaps.js';
import { GitHubError, readFailure } from './github/errors.js';
import type { Job } from './job.js';
import { log } from './log.js';
import { findMerge, type Merge } from './merge.js';
import { distrustedPaths, formerConfig, type Rules, readRules, rulesChanged, rulesCommit } from './rules.js';
import { selectFiles } from './scope.js';
import { secretLines } from './secrets.js';
import { addedSuppressions } from './suppressions.js';
import type { Workspace } from './workspace.js';

/** What was found in the event's commit, and what it was found with. */
export interface Checked {
  result: LintResult;
  config: Config;
  /** The files that the inputs select, changed or not. */
  selected: string[];
  diff?: Diff;
  /** What any fix of this commit must heed. */
  restraints(open: (snapshot: Snapshot) => Source): Pick<FixOptions, 'merge' | 'locked'>;
  /** A run on all selected files, if SARIF is wanted and `result` is of less. */
  whole?: LintResult;
  secrets: Set<string>;
}

const NO_MERGE = 'The merge with the base could not be read, so it cannot be known whether the fix is safe there.';

/** Lints the event's commit. It writes nothing, and throws a `GitHubError` if the files or rules cannot be had. */
export async function checkCommit(job: Job, workspace: Workspace): Promise<Checked> {
  const { inputs, trigger, files, notes } = job;
  const head = await files.snapshot(trigger.head);
  const diff = needsDiff(job) ? await findDiff(job) : undefined;
  let { merge, rules, baseline } = await mergeAndRules(job, head, diff, workspace);
  const { config } = rules;
  notes.push(...rules.notes);
  const selected = await files.withSources((open) => selectFiles(open(head).list(), inputs.paths, workspace));

  const hasNewRules = diff !== undefined && rulesChanged(rules, diff);
  const changedOnly = inputs.scope === 'changed' && diff !== undefined && !hasNewRules;
  const touched = changedOnly && [...diff.paths, ...(await exposedBy(job, diff, baseline, config))];
  const changed = touched && (await files.withSources((open) => leadingTo(new Set(touched), selected, open(head))));
  // Only a run on the whole repository can tell that a rule applies to nothing.
  const all = workspace.directory === '' && inputs.paths.length === 0 ? undefined : selected;
  const isSelected = new Set(selected);
  log(`Checking ${changedOnly ? 'the changed' : 'all'} files of ${trigger.head}.`);

  const restraints: Checked['restraints'] = (open) => ({
    merge: typeof merge === 'object' ? { ...merge, source: merge.source(open) } : undefined,
    locked: merge === 'unknown' ? () => NO_MERGE : inputs.fix === 'suggest' ? undefined : uncommittable,
  });
  const lintAgainst = async (commit: string | undefined, whole = false): Promise<LintResult> => {
    const base = commit ? await files.snapshot(commit) : undefined;
    if (base && diff) files.inferFromPatches(base, head, diff);
    const isNewOnly = inputs.report === 'new' && !whole;
    // Judged by the head's rules, the base would already have all that a new rule finds.
    const isOwnConfig = base && isNewOnly && hasNewRules && inputs.rulesFrom === 'head';
    const former = isOwnConfig && (typeof merge === 'object' ? await files.snapshot(merge.tip) : base);
    const baseConfig = former
      ? await files.withSources((open) => formerConfig(open(former), inputs.config, workspace, config))
      : config;
    return files.withSources((open) => {
      const change = base && diff && { source: open(base), renames: diff.renames, paths: diff.paths };
      const directories = (whole || !changed) && inputs.paths.length === 0 ? [workspace.directory] : [];
      const result = lint({
        source: open(head),
        config,
        files: { paths: (!whole && changed) || all, directories, shard: inputs.shard },
        change: change && {
          ...change,
          within: (path) => isSelected.has(path),
          newOnly: isNewOnly ? { source: change.source, config: baseConfig } : undefined,
        },
        fix: inputs.fix !== 'none' && !whole ? restraints(open) : undefined,
        baseline: baseline && { entries: baseline },
      });
      const watches =
        inputs.rulesFrom === 'base' && trigger.kind === 'pull' && !whole && (inputs.shard?.index ?? 1) === 1;
      return watches && diff
        ? including(result, addedSuppressions(open(head), change?.source, diff, selected, config))
        : result;
    });
  };

  let base = diff?.base;
  if (inputs.report === 'new' && !base) notes.push('There is no base to compare with, so all findings are reported.');
  const result = await lintAgainst(base).catch((error: unknown) => {
    // With too many old files to fetch, `report: new` fails with advice, as all findings would only mislead.
    const isTolerable = error instanceof (inputs.report === 'new' ? GitHubError : UserError);
    if (!isTolerable || (!base && typeof merge !== 'object')) throw error;
    const loss = inputs.report === 'new' ? 'all findings are reported' : 'effects on unchanged files are not reported';
    const cause = error instanceof GitHubError ? readFailure(error) : error.message;
    base = undefined;
    if (typeof merge === 'object') merge = 'unknown';
    return lintAgainst(undefined).then((alone) => {
      notes.push(`The base could not be read, so ${loss}. ${cause}`);
      return alone;
    });
  });
  notes.push(...gaps(result, config, !changedOnly && !inputs.shard));
  // Code scanning closes every alert that a run lacks.
  const isPartial = changedOnly || (inputs.report === 'new' && base !== undefined);
  const whole = inputs.sarifFile && isPartial ? await lintAgainst(base, true) : undefined;
  const secrets = await files.withSources((open) => secretLines(result.changes, open(head), config));
  return { result, config, selected, diff, restraints, whole, secrets };
}

async function exposedBy(
  { files }: Job,
  diff: Diff,
  baseline: BaselineEntry[] | undefined,
  config: Config,
): Promise<string[]> {
  if (!diff.base || !diff.paths.has(config.baselinePath)) return [];
  const base = await files.snapshot(diff.base);
  return files.withSources((open) => exposedFiles(baseline, open(base), config));
}

function including(result: LintResult, more: Finding[]): LintResult {
  const [findings, beforeFixes] = [result.findings, result.beforeFixes].map((own) =>
    [...own, ...more].sort(byPosition),
  );
  return { ...result, findings, beforeFixes };
}

/** A pull request's own rules are those of its merge, since its branch may be older than the config. */
async function mergeAndRules(
  job: Job,
  head: Snapshot,
  diff: Diff | undefined,
  workspace: Workspace,
): Promise<{ merge: Merge | 'same' | 'unknown'; rules: Rules; baseline?: BaselineEntry[] }> {
  const { inputs, files, notes } = job;
  const rulesIn = (source: (open: (snapshot: Snapshot) => Source) => Source, distrusted?: () => string[]) =>
    files.withSources((open) => {
      const rules = readRules(source(open), inputs.config, workspace, distrusted);
      const entries = baselineIn(source(open), rules.config);
      const own = (): typeof entries => baselineIn(open(head), rules.config);
      if (inputs.rulesFrom === 'head') return { rules, baseline: withOwnEntries(entries, own()) };
      return { rules, baseline: diff ? followingRenames(entries, diff, own) : entries };
    });
  let merge: Merge | 'same' | 'unknown' = 'unknown';
  try {
    const found = inputs.rulesFrom === 'base' && inputs.fix === 'none' ? 'same' : await findMerge(job, diff);
    if (typeof found === 'object' && inputs.rulesFrom === 'head')
      return { merge: found, ...(await rulesIn((open) => found.source(open, true))) };
    merge = found;
  } catch (error) {
    if (!(error instanceof GitHubError)) throw error;
  }
  if (merge === 'unknown' && inputs.rulesFrom === 'head')
    notes.push("The merge with the base could not be read, so the branch's own rules apply.");
  const ruleFiles = await files.snapshot(await rulesCommit(job));
  const distrusted = (): string[] => distrustedPaths(job, head, ruleFiles, diff);
  return { merge, ...(await rulesIn((open) => open(ruleFiles), distrusted)) };
}

function needsDiff({ inputs, trigger }: Job): boolean {
  return inputs.scope === 'changed' || inputs.report === 'new' || trigger.kind === 'pull';
}
