import type { Endpoint, Invariant, Move, Protection, Resource, Route, Routing } from '../dialects/dialect.js';
import type { Definition } from '../model/symbols.js';
import type { Binding } from '../model/table.js';

// What a comparison finds. `of` says what has changed, and `kind` how. `before` belongs to the old state and `after` to
// the new, so each has the offsets of its own texts.

/** What identifies a finding. A comparison knows no rule, so its caller makes these. */
export interface FindingKey<Finding = unknown> {
  finding: Finding;
  path: string;
  /** All else that two findings must share to be the same. */
  topic: string;
  /** Where it starts, unless it is about the whole file. It counts only where the edits are known. */
  offset?: number;
  /** A finding that was certain excuses one that is now undecided, and not the other way round. */
  certain: boolean;
}

export interface FindingChange<Finding> {
  of: 'finding';
  kind: 'added' | 'removed';
  finding: Finding;
  /** Names it in the same way in every comparison with this old state. */
  key: string;
}

export type DefinitionChange =
  { of: 'definition'; kind: 'removed'; before: Definition } | { of: 'definition'; kind: 'added'; after: Definition };

/** A reference to a definition that has gone or changed: it is left without it, or is `removed` too. */
export interface ReferenceChange {
  of: 'reference';
  kind: 'altered' | 'removed';
  /** None if the reference is new. */
  before?: Binding;
  after?: Binding;
  /** The definitions that it loses, any of which would have served. */
  lost: Definition[];
}

/** Something that stays behaves differently, or something goes that may not. */
export interface InvariantChange {
  of: 'invariant';
  kind: 'altered';
  before: Invariant;
  after?: Invariant;
  /** Names it in the same way in every comparison with this old state. */
  key: string;
}

export type EndpointChange =
  { of: 'endpoint'; kind: 'removed'; before: Endpoint } | { of: 'endpoint'; kind: 'added'; after: Endpoint };

/** A route that is gone, with a request that it had and where that goes now. */
export interface RouteChange {
  of: 'route';
  kind: 'removed';
  before: Route;
  url: URL;
  /** None where nothing listens. */
  after?: Routing;
}

/** A request is answered in another way. It is `unknown` if what cannot be read may decide that. */
export interface RequestChange {
  of: 'request';
  kind: 'rerouted' | 'opened' | 'closed' | 'unknown';
  url: URL;
  /** None where nothing listens. */
  before?: Routing;
  after?: Routing;
  /** Those that it has lost if it is `opened`, or gained if it is `closed`. */
  protections: Protection[];
}

export type ResourceChange =
  | { of: 'resource'; kind: 'added'; after: Resource }
  /** `protections` are those that it had. */
  | { of: 'resource'; kind: 'destroyed'; before: Resource; protections: Protection[] }
  /** One that is `removed` is forgotten, and left standing. */
  | { of: 'resource'; kind: 'moved' | 'removed'; before: Resource; after: Move }
  /** It stays, and has lost or gained these. */
  | { of: 'resource'; kind: 'opened' | 'closed'; before: Resource; after: Resource; protections: Protection[] };

/** Something that could not be compared. It must never pass for unchanged. */
export interface UnknownChange {
  of: 'file';
  kind: 'unknown';
  cause: 'unreadable' | 'ambiguous' | 'too-slow';
  paths: string[];
}

export type Change<Finding = unknown> =
  | FindingChange<Finding>
  | DefinitionChange
  | ReferenceChange
  | InvariantChange
  | EndpointChange
  | RouteChange
  | RequestChange
  | ResourceChange
  | UnknownChange;
