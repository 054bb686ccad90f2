import type { Language } from '../../syntax/grammar.js';
import type { Place } from '../../syntax/place.js';
import type { ScopeView } from './scope.js';

/**
 * Reports a node. The captures fill in the rule's message, a place as `path:line`. What is not `certain` is undecided:
 * it holds fixes back, but is no error.
 */
export type Reporter<L extends Language> = (
  place: Place<L>,
  captures?: Record<string, string | Place<L>>,
  certain?: boolean,
) => void;

/** The code behind a rule of the kind `builtin`. It looks at one config, or at a whole scope, which costs more. */
export type BuiltIn<L extends Language> =
  { config(root: Place<L>, report: Reporter<L>): void } | { scope(scope: ScopeView<L>, report: Reporter<L>): void };

/** What a program refuses, where a rule in YAML cannot say it. */
export interface Validation<L extends Language> {
  /** Whether a config is one that its program would be given, as against a fragment whose other parts are elsewhere. */
  isWhole?(root: Place<L>, scope: ScopeView<L>): boolean;
  /** The code for its rules of the kind `builtin`, by name. */
  checks?: Record<string, BuiltIn<L>>;
}
