import type { Dialect } from '../dialects/dialect.js';
import { type FileTree, isOutside } from '../repository/file-tree.js';
import type { Rule } from '../rules/rule.js';
import type { LintOptions } from '../run/options.js';

/** A file to report on and fix. */
export interface Target {
  /** The path to report it under. */
  name: string;
  /** Every path by which it was asked for, its own first. */
  names: string[];
  /** It lies outside the repository, behind a link. */
  outside: boolean;
}

/** The files that were asked for, by the path that holds their bytes. A file that links lead to is there once. */
export function findTargets(options: LintOptions, tree: FileTree): { targets: Map<string, Target>; skipped: string[] } {
  const targets = new Map<string, Target>();
  const skipped: string[] = [];
  for (const name of new Set(options.paths ?? tree.paths)) {
    const real = tree.follow(name);
    const outside =
      real !== undefined && isOutside(real) && (real === name || options.source.readsOutside?.(name) === true);
    const path = outside ? name : real;
    if (path === undefined || !tree.has(path) || options.config.ignores(name)) {
      skipped.push(name);
      continue;
    }
    const target = targets.get(path) ?? { name, names: [path], outside };
    if (name === path) target.name = path;
    else target.names.push(name);
    targets.set(path, target);
  }
  return { targets, skipped };
}

/** Whether a rule's `files` and `ignore` let a file through. */
export function admits(rule: Rule, { names }: Target): boolean {
  return (!rule.selects || names.some(rule.selects)) && !(rule.ignores && names.some(rule.ignores));
}

/** Whether a rule could cover a file of this dialect. `chosen` says that the user asked for the file or its dialect. */
export function suits(rule: Rule, dialect: Dialect, chosen: boolean): boolean {
  if (rule.dialects) return rule.dialects.includes(dialect.name);
  return rule.selects !== undefined || !dialect.optIn || chosen;
}
