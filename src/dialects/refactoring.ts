import type { Range } from '../syntax/spans.js';
import type { Doc, DocPlace } from './dialect.js';
import type { RepositoryFiles } from './scope.js';

/** Selectors, or tests where a selector cannot say it. A node is of the sort if any of them matches. */
export type NodeFilter = (string | ((place: DocPlace) => boolean))[];

/** What a dialect may ask of a plan. */
export interface PlanView {
  readonly files: RepositoryFiles;
  /** Whether the plan takes a node away, or something around it. */
  takes(place: DocPlace): boolean;
  takesAt(path: string, offset: number): boolean;
}

/** Something to tell the user about a plan, and the node to show them. */
export interface Remark {
  text: string;
  see?: DocPlace;
}

/** The part that each sort of node has when something that it uses is retired. The innermost that has one decides. */
export interface Refactoring {
  /** They go with what they name, and nothing stops working. */
  mentions?: NodeFilter;
  /** One of several alike. It goes as long as another stays. */
  members?: NodeFilter;
  /** They cannot work without what they use, and go as dependents. */
  objects?: NodeFilter;
  /** Definitions that do nothing by themselves. They go once nothing uses them. */
  inert?: NodeFilter;
  /** Definitions that never go for that reason, but are worth a look. */
  notable?: NodeFilter;
  /** Blocks and lists that go once they are empty. */
  optional?: NodeFilter;
  /** Whether nothing outside its scope could use what a config defines. By default, whether it is whole. */
  isClosed?(root: DocPlace): boolean;
  /** Whether a use only sets or moves what it names, and so does not keep it in use. */
  isPassive?(place: DocPlace, offset: number): boolean;
  /** Whether the others of a list keep their meaning without this item. By default, those in square brackets do. */
  mayTrim?(place: DocPlace, item: Range, list: { bracket?: string; open?: number }): boolean;
  /** The position that the use at an offset picks from the list that it names, if that is a fixed one. */
  positionPicked?(doc: Doc, offset: number): number | undefined;
  /** What is of no use without a node, although it names nothing that the node defines. */
  companions?(place: DocPlace): DocPlace[];
  /** Whether a block that has lost some children is left with nothing to do. */
  hasNoWork?(place: DocPlace, plan: PlanView): boolean;
  /** Whether a file that is left empty may be deleted. By default it may. */
  mayDelete?(path: string, plan: PlanView): boolean;
  /** The children that tell apart blocks which have the same head, best first. */
  namedBy?: string[];
  /** What to say of a node that goes. */
  remarks?(place: DocPlace, plan: PlanView): Remark[];
  /** What stands in for a node when the thing that it manages is to be left standing, and what then stays as it is. */
  forget?: { replacement(place: DocPlace): string[] | undefined; stays: NodeFilter };
}
