import type { DocPlace } from './dialect.js';
import type { ScopeView } from './scope.js';

// What a dialect knows of its program, where a rule in YAML cannot say it.

/**
 * Reports a node. The captures fill in the rule's message, a place as `path:line`. What is not `certain` is undecided:
 * it holds fixes back, but is no error.
 */
export type Reporter = (place: DocPlace, captures?: Record<string, string | DocPlace>, certain?: boolean) => void;

/** The code behind a rule of the kind `builtin`. It looks at one config, or at a whole scope, which costs more. */
export type BuiltIn =
  { config(root: DocPlace, report: Reporter): void } | { scope(scope: ScopeView, report: Reporter): void };

/**
 * How a node's meaning rests on something else: the location that answers a subrequest, the block whose list it
 * inherits. A fix is held back if a node has an invariant on one topic before and after, and its target is not the same.
 */
export interface Invariant {
  place: DocPlace;
  topic: string;
  /** A node, a value, or nothing. */
  target: DocPlace | string | undefined;
  /** Sentences that tell the user what it would mean to come to this state. */
  why: string;
  /** The line to show them, if not the target's. */
  see?: DocPlace;
  /** Coming to this state does no harm. */
  harmless?: boolean;
  /**
   * The target may not go in the same change as the node; so if it is the node itself, that may not go at all.
   * `why` says what would come of it. A harmless invariant on the same topic, in what replaces the node, excuses it.
   */
  outlives?: boolean;
  /** The target may not go while the node stays. `why` says what would come of it. */
  needs?: boolean;
}

/** Finds a scope's invariants. */
export type FindInvariants = (scope: ScopeView, addInvariant: (addInvariant: Invariant) => void) => void;

/** Reports each child of a block that has the identity of an earlier one. Its captures are `name` and `first`. */
export function onlyOnce(identityOf: (place: DocPlace) => string | undefined): BuiltIn {
  const check = (parent: DocPlace, report: Reporter): void => {
    const seen = new Map<string, DocPlace>();
    for (const place of parent.children()) {
      const { node, doc } = place;
      if (node.children.length > 0) check(place, report);
      const name = identityOf(place);
      if (name === undefined) continue;
      const first = seen.get(name);
      const tags = first?.doc === doc ? doc.parsed.tags : undefined;
      if (first && !tags?.separates(first.node.start, node.start))
        report(place, { name, first }, tags?.balancedIn(first.node.start, node.start) ?? true);
      else seen.set(name, place);
    }
  };
  return { config: check };
}
