import type { Language } from '../../syntax/grammar.js';
import type { Place } from '../../syntax/place.js';
import type { ScopeView } from './scope.js';

/**
 * How a node's meaning rests on something else: the location that answers a subrequest, the block whose list it
 * inherits. A fix is held back if a node has an invariant on one topic before and after, and its target is not the same.
 */
export interface Invariant<L extends Language> {
  place: Place<L>;
  topic: string;
  /** A node, a value, or nothing. */
  target: Place<L> | string | undefined;
  /** Sentences that tell the user what it would mean to come to this state. */
  why: string;
  /** The line to show them, if not the target's. */
  see?: Place<L>;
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
export type FindInvariants<L extends Language> = (
  scope: ScopeView<L>,
  addInvariant: (addInvariant: Invariant<L>) => void,
) => void;

/** What a config means to its program. */
export interface Semantics<L extends Language> {
  invariants: FindInvariants<L>;
}
