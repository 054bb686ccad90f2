import type { Document } from '../../syntax/document.js';
import type { Language } from '../../syntax/grammar.js';
import type { Place } from '../../syntax/place.js';
import type { Range } from '../../syntax/spans.js';
import type { RepositoryFiles, ScopeView } from './scope.js';

/** Selectors, or tests where a selector cannot say it. A node is of the sort if any of them matches. */
export type NodeFilter<L extends Language> = (string | ((place: Place<L>) => boolean))[];

/** One thing that a plan takes away: a node, or an item of a list in it. */
export interface Removal<L extends Language> extends Range {
  role: 'root' | 'trim' | 'mention' | 'dependent' | 'orphan' | 'leftover';
  /** The node that goes, or that holds the item which does. */
  place: Place<L>;
  isItem: boolean;
  /** An item's position in its list. */
  index?: number;
  /** The removal that it follows from. */
  cause: Removal<L> | undefined;
}

/** A reference, with one definition that it resolves to. */
export interface Use<L extends Language> {
  /** The innermost node around the reference. */
  place: Place<L>;
  offset: number;
  definition: Place<L>;
}

/** What a dialect may ask of a plan. */
export interface PlanView<L extends Language> {
  readonly files: RepositoryFiles;
  /** What the config manages is left standing. */
  readonly forgets: boolean;
  /** Whether the plan takes a node away, or something around it. */
  takes(place: Place<L>): boolean;
  takesAt(path: string, offset: number): boolean;
  /** The removal that takes a node away, or something around it. */
  removalOf(place: Place<L>): Removal<L> | undefined;
  /** The references in a node, or in a range of it. */
  usesIn(place: Place<L>, range?: Range): Use<L>[];
  /** The references to what a node defines, but for those that the plan takes. */
  remainingUsesOf(place: Place<L>): Use<L>[];
  scopesOf(doc: Document<L>): ScopeView<L>[];
}

/** What is known of the harm that a removal could do to what stays. */
export type Evidence<L extends Language> =
  /** `destroys` has the addresses of the instances that are lost with it, each with the block that makes them. */
  | { kind: 'harmless'; destroys?: { address: string; place: Place<L> }[] }
  | {
      /**
       * `unproven`: nothing shows that it is there only for what goes, so the user must name it in `also`.
       * `refusal`: it keeps someone out of what stays. `alters`: something that stays would change or break.
       */
      kind: 'unproven' | 'refusal' | 'alters';
      /** Whole sentences. */
      why: string;
      /** The line to show the user, if not that of the use. */
      see?: Place<L>;
    };

/** Something to tell the user about a plan, and the node to show them. */
export interface Remark<L extends Language> {
  text: string;
  see?: Place<L>;
}

/** The part that each sort of node has when something that it uses is retired. The innermost that has one decides. */
export interface Refactoring<L extends Language> {
  /** They go with what they name, and nothing stops working. */
  mentions?: NodeFilter<L>;
  /** One of several alike. It goes as long as another stays. */
  members?: NodeFilter<L>;
  /** They cannot work without what they use, and go as dependents. */
  objects?: NodeFilter<L>;
  /** Definitions that do nothing by themselves. They go once nothing uses them. */
  inert?: NodeFilter<L>;
  /** Definitions that never go for that reason, but are worth a look. */
  notable?: NodeFilter<L>;
  /** Blocks and lists that go once they are empty. */
  optional?: NodeFilter<L>;
  /**
   * A trim, mention or dependent needs evidence that it does no harm. `uses` are its references to what else goes.
   * Where this has no answer, `harmless` decides, and failing that the removal is `unproven`.
   */
  evidence?(removal: Removal<L>, uses: Use<L>[], plan: PlanView<L>): Evidence<L> | undefined;
  /** The uses for which whatever goes with them is there only for what they name, and keeps nobody out. */
  harmless?: NodeFilter<L>;
  /** Whether nothing outside its scope could use what a config defines. By default, whether it is whole. */
  isClosed?(root: Place<L>): boolean;
  /** Whether a use only sets or moves what it names, and so does not keep it in use. */
  isPassive?(place: Place<L>, offset: number): boolean;
  /** Whether the others of a list keep their meaning without this item. By default, those in square brackets do. */
  mayTrim?(place: Place<L>, item: Range, list: { bracket?: string; open?: number }): boolean;
  /** What is of no use without a node, although it names nothing that the node defines. */
  companions?(place: Place<L>): Place<L>[];
  /** Whether a block that has lost some children is left with nothing to do. */
  hasNoWork?(place: Place<L>, plan: PlanView<L>): boolean;
  /** Whether a file that is left empty may be deleted. By default it may. */
  mayDelete?(path: string, plan: PlanView<L>): boolean;
  /** The children that tell apart blocks which have the same head, best first. */
  namedBy?: string[];
  /** What to say of a node that goes. */
  remarks?(place: Place<L>, plan: PlanView<L>): Remark<L>[];
  /** What stands in for a node when the thing that it manages is to be left standing, and what then stays as it is. */
  forget?: { replacement(place: Place<L>): string[] | undefined; stays: NodeFilter<L> };
}
