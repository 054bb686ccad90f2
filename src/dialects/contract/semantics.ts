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
  addInvariant: (invariant: Invariant<L>) => void,
) => void;

interface FactOf<Kind, L extends Language> {
  kind: Kind;
  /** It comes from what the fact means, such as `shop.example:443/admin/`, and never from where it is written. */
  id: string;
  place: Place<L>;
  /** False if it rests on a value or a file that is not known here. */
  certain: boolean;
}

/** A host and port that a server answers on. */
export interface Endpoint<L extends Language> extends FactOf<'endpoint', L> {
  /** Names the configs that one running program would read together. A scope may hold several. */
  deployment: string;
  host: string;
  port: number;
}

/** A part of an endpoint that is handled in its own way. */
export interface Route<L extends Language> extends FactOf<'route', L> {
  deployment: string;
  /** How to name its requests to the user, if they all start alike. */
  prefix?: string;
  /** Some requests that it is there for. */
  samples: URL[];
}

/** Something that keeps clients from a route, or keeps a resource from being destroyed. */
export interface Protection<L extends Language> extends FactOf<'protection', L> {
  /** The id of the route or resource. */
  subject: string;
  /** As the config says it: `auth_basic`, `deny all`, `prevent_destroy`. */
  barrier: string;
  /** The ways past it, any one of which is enough: a password, an address. An outright refusal has none. */
  admits: string[];
}

/** Something that the program creates and destroys. Its id is its address. */
export interface Resource<L extends Language> extends FactOf<'resource', L> {
  /** The address of the resource that it is an instance of. */
  owner?: string;
}

/** What becomes of the resource whose address is its id: it has the address `to` now, or else is only forgotten. */
export interface Move<L extends Language> extends FactOf<'move', L> {
  to?: string;
}

export type Fact<L extends Language> = Endpoint<L> | Route<L> | Protection<L> | Resource<L> | Move<L>;

/** `names` are the addresses of the backends, or the path of the file. There are none if a variable decides. */
export type Content = { kind: 'backend' | 'file'; names?: string[] } | { kind: 'none'; names?: never };

/** One way in which a request may be answered. */
export interface Branch<L extends Language> {
  /** What must hold of the request or the disk for it to go this way. */
  conditions: string[];
  /** Those that it reaches, in order. The server stands for itself where it has none that matches. */
  locations: Place<L>[];
  /** The conditionals that it enters, and the directives that redirect or answer it. */
  directives: Place<L>[];
  /** What answers it, or would if it were let in. */
  content: Content;
  /** Only if the config itself answers. */
  status?: number;
  /** The address that it is passed or redirected to, or the file that is served. */
  target: string;
  protections: Protection<L>[];
}

/** Where a request goes. */
export interface Routing<L extends Language> {
  server: Place<L>;
  branches: Branch<L>[];
  /** What could send it elsewhere and cannot be read: an absent include, a template, a regex that cannot be translated. */
  unknowns: string[];
  /** It has one branch, which is known to the end, and no unknowns. */
  certain: boolean;
}

/** What a config means to its program. */
export interface Semantics<L extends Language> {
  invariants: FindInvariants<L>;
  /** Its endpoints, their routes, and the protections of those. */
  routes?(scope: ScopeView<L>): Fact<L>[];
  /** Undefined if nothing listens on the URL's port. */
  route?(scope: ScopeView<L>, deployment: string, url: URL): Routing<L> | undefined;
  /** Its resources, their protections, and their moves. */
  resources?(scope: ScopeView<L>): Fact<L>[];
}
