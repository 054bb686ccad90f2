import nodePath from 'node:path';
import type { RefusalCode } from '../errors.js';
import { UserError } from '../errors.js';
import { realLocation, relativePath } from '../files/locate.js';
import { WorkingTree } from '../files/working-tree.js';
import type { RetirementPlan } from '../refactor/plan.js';
import { patch } from '../report/patch.js';
import { isBelow } from '../repository/file-tree.js';
import type { RuleDefinition } from '../rules/definition.js';
import { lint } from '../run/lint.js';
import type { LintOptions } from '../run/options.js';
import { findReferences as referencesOf } from '../run/references.js';
import type { References, Referent } from '../run/referent.js';
import type { LintResult } from '../run/result.js';
import { lintAllOrNothing, oneOffRule, retiring } from '../run/retirement.js';
import { configAt, type LocatedConfig } from './config.js';
import type { Config } from './plugins.js';

// The graph and the plan, for a whole repository. Nothing here writes, and all paths are from the repository's root.

export interface GraphOptions {
  /** It also says which repository is meant. By default, the one that the command would find. */
  config?: Config;
  /** The files and directories in which to look for matches. By default, the whole repository. */
  paths?: readonly string[];
}

export interface RetireOptions extends GraphOptions {
  /** Selectors for what may go although it stands by itself. */
  also?: readonly string[];
  /** Selectors for what must stay. */
  keep?: readonly string[];
  /** Leave Terraform's objects standing. */
  forget?: boolean;
  /** Go ahead although that leaves a problem. */
  force?: boolean;
}

export interface Retirement {
  /** One for each part of the repository that has a root. If any is held back, there are no changes. */
  plans: RetirementPlan[];
  /** Why plans are held back, as codes. */
  heldBackCodes: RefusalCode[];
  /** Each file's new content; none for a file or link that goes. */
  changes: { path: string; content: Uint8Array | undefined }[];
  /** The changes, for `git apply`. */
  patch: Uint8Array;
  /** What `force` overrode, where the names still stand, and what Terraform will destroy. */
  notes: { kind: 'overridden' | 'effect' | 'mention'; message: string; subjects?: string[]; directory?: string }[];
}

function optionsFor(id: string, definition: RuleDefinition, options: GraphOptions): LintOptions {
  const config = (options.config as LocatedConfig | undefined) ?? configAt(undefined);
  const { root } = config.location;
  const source = new WorkingTree(config.location);
  const tops = options.paths?.map((path) => relativePath(root, realLocation(nodePath.resolve(root, path))));
  const paths = tops && source.list().filter((path) => tops.some((top) => path === top || isBelow(path, top)));
  return { source, files: { paths }, config: { ...config, rules: [oneOffRule(id, definition)] } };
}

/** An answer that leaves out a file would pass for a whole one. */
function assertWhole({ failures, beforeFixes }: LintResult): void {
  const [fault] = [...failures, ...beforeFixes.filter(({ rule }) => rule === 'syntax')];
  if (fault) throw new UserError('file', `${fault.file}: ${fault.message}`);
}

/** What uses each match, and what it uses. It rejects if a file among `paths` cannot be read. */
export async function findReferences(
  selector: string | readonly string[],
  options: GraphOptions = {},
): Promise<References[]> {
  const { matches, result } = referencesOf(optionsFor('refs', { forbid: [selector].flat() }, options));
  assertWhole(result);
  return matches;
}

/** The definitions that are sure to be used by no working thing. */
export async function findUnused(options: GraphOptions = {}): Promise<Referent[]> {
  const result = lint(optionsFor('unused', { unused: '*', message: '<name>', undecided: 'ignore' }, options));
  assertWhole(result);
  return result.findings.map(({ message, file, line }) => ({ label: message, file, line }));
}

/** What `bracelint retire` would do. */
export async function planRetirement(
  selector: string | readonly string[],
  options: RetireOptions = {},
): Promise<Retirement> {
  const definition = retiring([selector].flat(), options);
  const result = lintAllOrNothing({ ...optionsFor('retire', definition, options), fix: { force: options.force } });
  assertWhole(result);
  const changes = result.changes.map(({ path, after, deleted }) => ({ path, content: deleted ? undefined : after }));
  const heldBackCodes = [...new Set(result.beforeFixes.flatMap(({ heldBackCode }) => heldBackCode ?? []))];
  return { plans: result.plans, heldBackCodes, changes, patch: patch(result.changes), notes: result.notes };
}
