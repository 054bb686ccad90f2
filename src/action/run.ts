import { UserError } from '../errors.js';
import { WorkingTree } from '../files/working-tree.js';
import { lint } from '../lint/lint.js';
import { memorySource } from '../lint/source.js';
import { findDiff } from './diff.js';
import { readEvent } from './event.js';
import { Checkout } from './files/checkout.js';
import { CommitFiles } from './files/commit-files.js';
import { uncommittable } from './fix/commit.js';
import { deliver } from './fix/deliver.js';
import { Repository } from './github/repository.js';
import { type Inputs, readInputs } from './inputs.js';
import type { Job } from './job.js';
import { log } from './log.js';
import { NOTHING_CHECKED, type Outcome, publish } from './publish.js';
import { readRules, rulesChanged, rulesCommit } from './rules.js';
import { selectFiles } from './scope.js';
import { Workspace } from './workspace.js';

export async function run(): Promise<void> {
  const inputs = readInputs();
  const workspace = new Workspace(inputs.workingDirectory);
  publish(await check(inputs, workspace), inputs, workspace);
}

async function check(inputs: Inputs, workspace: Workspace): Promise<Outcome> {
  const trigger = readEvent();
  if (trigger === 'deleted') {
    log('The push deleted a ref, so there is nothing to check.');
    return NOTHING_CHECKED;
  }
  if (trigger === 'unknown' || !inputs.token) return checkWorkspace(inputs, workspace);
  const repository = new Repository(inputs.token);
  const files = new CommitFiles(repository, new Checkout(workspace.root));
  return checkCommit({ inputs, trigger, repository, files, notes: [] }, workspace);
}

async function checkCommit(job: Job, workspace: Workspace): Promise<Outcome> {
  const { inputs, trigger, repository, files, notes } = job;
  const head = await files.snapshot(trigger.head);
  const ruleFiles = await files.snapshot(await rulesCommit(job));
  const rules = await files.withSources((open) => readRules(open(ruleFiles), inputs.config, workspace));
  const selected = await files.withSources((open) => selectFiles(open(head).list(), inputs.paths, workspace));

  const diff = needsDiff(job) ? await findDiff(job) : undefined;
  const changedOnly = inputs.scope === 'changed' && diff && !rulesChanged(rules, diff);
  const paths = changedOnly ? selected.filter((path) => diff.paths.has(path)) : selected;
  const isWhole = !changedOnly && workspace.directory === '' && inputs.paths.length === 0;
  log(`Checking ${changedOnly ? 'the changed' : 'all'} files of ${trigger.head}.`);

  const base = inputs.report === 'new' && diff?.base ? await files.snapshot(diff.base) : undefined;
  if (inputs.report === 'new' && !base) notes.push('There is no base to compare with, so all findings are reported.');
  const result = await files.withSources((open) =>
    lint({
      source: open(head),
      config: rules.config,
      // Only a run on the whole repository can tell that a rule applies to nothing.
      paths: isWhole ? undefined : paths,
      shard: inputs.shard,
      base: base && { source: open(base), renames: diff?.renames },
      fix: inputs.fix !== 'none',
      locked: inputs.fix === 'suggest' ? undefined : uncommittable,
    }),
  );

  const delivery = await deliver(job, result, rules.config, diff);
  return { result, delivery, notes, rules: rules.config.rules, origin: { url: repository.url, commit: trigger.head } };
}

function needsDiff({ inputs, trigger }: Job): boolean {
  return inputs.scope === 'changed' || inputs.report === 'new' || (inputs.fix !== 'none' && trigger.kind === 'pull');
}

/** With no token or no commit, there is only the workspace to check, and no way to deliver a fix. */
function checkWorkspace(inputs: Inputs, workspace: Workspace): Outcome {
  if (inputs.rulesFrom === 'base') throw new UserError('"rules-from: base" needs a token, to read the base branch.');
  const onDisk = new WorkingTree({ root: workspace.root, inGit: workspace.isCheckout, config: undefined });
  const paths = selectFiles(onDisk.below(''), inputs.paths, workspace);
  // Unlike the working tree itself, a source on top of it reads through no link that leaves the repository.
  const source = memorySource({}, onDisk);
  const { config } = readRules(source, inputs.config, workspace);
  const result = lint({ source, config, paths, shard: inputs.shard, fix: inputs.fix !== 'none' });
  result.failures.push(...onDisk.failures);
  const note = 'With no token or no commit, the whole workspace is checked as it stands, and no fix is delivered.';
  return { result, delivery: { fixed: [] }, notes: [note], rules: config.rules };
}
