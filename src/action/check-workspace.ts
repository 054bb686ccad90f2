import { UserError } from '../errors.js';
import { WorkingTree } from '../files/working-tree.js';
import { memorySource } from '../repository/source.js';
import { lint } from '../run/lint.js';
import { baselineIn } from './baseline.js';
import { gaps } from './gaps.js';
import type { Inputs } from './inputs.js';
import type { Outcome } from './outcome.js';
import { readRules } from './rules.js';
import { selectFiles } from './scope.js';
import { secretLines } from './secrets.js';
import type { Workspace } from './workspace.js';

const AS_IT_STANDS =
  'The whole workspace is checked as it stands, and no fix is delivered. ' +
  "On a pull request's test merge, lines may be off.";

/** Lints the files on the runner, since the commit cannot be read for the reason `why`. */
export function checkWorkspace(inputs: Inputs, workspace: Workspace, why: string): Outcome {
  if (inputs.rulesFrom === 'base')
    throw new UserError('github', `"rules-from: base" needs to read the base branch. ${why}`);
  const onDisk = new WorkingTree({ root: workspace.root, inGit: workspace.isCheckout, config: undefined });
  const paths = selectFiles(onDisk.below(''), inputs.paths, workspace);
  // Unlike the working tree itself, a source on top of it reads through no link that leaves the repository.
  const source = memorySource({}, onDisk);
  const { config, notes } = readRules(source, inputs.config, workspace);
  const baseline = baselineIn(source, config);
  const directories = inputs.paths.length === 0 ? [workspace.directory] : [];
  const result = lint({
    source,
    config,
    files: { paths, directories, shard: inputs.shard },
    fix: inputs.fix === 'none' ? undefined : {},
    baseline: baseline && { entries: baseline },
  });
  result.failures.push(...onDisk.failures);
  const missed = workspace.isEmpty()
    ? ['No file was checked: the workspace is empty. Run actions/checkout before this step.']
    : gaps(result, config, !inputs.shard);
  const secrets = secretLines(result.changes, source, config);
  return {
    result,
    secrets,
    delivery: { fixed: [] },
    notes: [`${why} ${AS_IT_STANDS}`, ...notes, ...missed],
    rules: config.rules,
  };
}
