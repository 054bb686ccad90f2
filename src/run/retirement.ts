import { compileRule } from '../config/compile-rule.js';
import { ShapeError } from '../config/shape.js';
import { UserError } from '../errors.js';
import type { RuleDefinition } from '../rules/definition.js';
import type { Rule } from '../rules/rule.js';
import { lint } from './lint.js';
import type { LintOptions } from './options.js';
import { type LintResult, withoutFixes } from './result.js';

/** A rule that the user gave as arguments. Throws `UserError`. */
export function oneOffRule(id: string, definition: RuleDefinition): Rule {
  try {
    return compileRule(id, definition, '');
  } catch (error) {
    throw error instanceof ShapeError ? new UserError('usage', error.message) : error;
  }
}

/** The rule for a retirement whose plan the user sees. */
export function retiring(
  selectors: string[],
  { also = [], keep = [], forget = false }: { also?: readonly string[]; keep?: readonly string[]; forget?: boolean },
): RuleDefinition {
  return { forbid: selectors, fix: 'retire', also: [...also], keep: [...keep], forget, planIsShown: true };
}

/** Like `lint`, but the plans for all roots stand or fall together. */
export function lintAllOrNothing(options: LintOptions): LintResult {
  const result = lint({ ...options, fix: options.fix ?? {} });
  const isHeld = result.failures.length > 0 || result.plans.some(({ heldBack }) => heldBack);
  return isHeld ? { ...withoutFixes(result), notes: [] } : result;
}
