import type { Config } from '../config/config.js';
import { leadingTo } from '../repository/file-tree.js';
import { lint } from '../run/lint.js';
import type { LintResult } from '../run/result.js';
import { type Diff, findDiff } from './diff.js';
import { uncommittable } from './fix/commit.js';
import { gaps } from './gaps.js';
import { GitHubError, readFailure } from './github/errors.js';
import type { Job } from './job.js';
import { log } from './log.js';
import { formerConfig, readRules, rulesChanged, rulesCommit } from './rules.js';
import { selectFiles } from './scope.js';
import type { Workspace } from './workspace.js';

/** What was found in the event's commit, and what it was found with. */
export interface Checked {
  result: LintResult;
  config: Config;
  /** The files that the inputs select, changed or not. */
  selected: string[];
  diff?: Diff;
}

/** Lints the event's commit. It writes nothing, and throws a `GitHubError` if the files or rules cannot be had. */
export async function checkCommit(job: Job, workspace: Workspace): Promise<Checked> {
  const { inputs, trigger, files, notes } = job;
  const head = await files.snapshot(trigger.head);
  const ruleFiles = await files.snapshot(await rulesCommit(job));
  const rules = await files.withSources((open) => readRules(open(ruleFiles), inputs.config, workspace));
  const { config } = rules;
  const selected = await files.withSources((open) => selectFiles(open(head).list(), inputs.paths, workspace));

  const diff = needsDiff(job) ? await findDiff(job) : undefined;
  const hasNewRules = diff !== undefined && rulesChanged(rules, diff);
  const changedOnly = inputs.scope === 'changed' && diff !== undefined && !hasNewRules;
  const paths = changedOnly ? await files.withSources((open) => leadingTo(diff.paths, selected, open(head))) : selected;
  const isWhole = !changedOnly && workspace.directory === '' && inputs.paths.length === 0;
  log(`Checking ${changedOnly ? 'the changed' : 'all'} files of ${trigger.head}.`);

  const lintAgainst = async (baseCommit: string | undefined): Promise<LintResult> => {
    const base = baseCommit ? await files.snapshot(baseCommit) : undefined;
    // Judged by the head's rules, the base would already have all that a new rule finds.
    const baseConfig =
      base && hasNewRules && ruleFiles.commit === head.commit
        ? await files.withSources((open) => formerConfig(open(base), inputs.config, workspace, config))
        : config;
    return files.withSources((open) =>
      lint({
        source: open(head),
        config,
        // Only a run on the whole repository can tell that a rule applies to nothing.
        paths: isWhole ? undefined : paths,
        shard: inputs.shard,
        base: base && { source: open(base), renames: diff?.renames, config: baseConfig },
        fix: inputs.fix !== 'none',
        locked: inputs.fix === 'suggest' ? undefined : uncommittable,
      }),
    );
  };

  const base = inputs.report === 'new' ? diff?.base : undefined;
  if (inputs.report === 'new' && !base) notes.push('There is no base to compare with, so all findings are reported.');
  const result = await lintAgainst(base).catch((error: unknown) => {
    if (!base || !(error instanceof GitHubError)) throw error;
    notes.push(`The base could not be read, so all findings are reported. ${readFailure(error)}`);
    return lintAgainst(undefined);
  });
  notes.push(...gaps(result, !changedOnly && !inputs.shard));
  return { result, config, selected, diff };
}

function needsDiff({ inputs, trigger }: Job): boolean {
  return inputs.scope === 'changed' || inputs.report === 'new' || (inputs.fix !== 'none' && trigger.kind === 'pull');
}
