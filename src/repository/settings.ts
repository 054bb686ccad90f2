import type { Collector, Dialect } from '../dialects/dialect.js';
import type { FileTree } from './file-tree.js';

/** The definitions and references that one of the user's rules declares. */
export interface RuleSymbols {
  rule: string;
  collect: Collector;
  hasRegex: boolean;
  /** The file in which its regex ran away. It is not run again. */
  stoppedIn?: string;
}

/** What the user has said about how to read the files. */
export interface Settings {
  /** The dialect that the user chose for a file. */
  assigned?(path: string): Dialect | undefined;
  /** Those that it can give, by name. */
  dialects?: ReadonlyMap<string, Dialect>;
  /** Stands for `assigned`, `roots` and `embedded`. Without it no file index is kept between runs. */
  key?: string;
  /** How to read a file that nothing identifies. */
  fallback?(path: string): Dialect | undefined;
  /** Deployed directories and where they are in the repository, longest first. */
  roots?: readonly { deployed: string; path: string }[];
  /** Whether a link that leaves the repository is read as a file of its own. */
  readsThrough?(link: string): boolean;
  /** Read a file that does not parse for its comments and strings alone; with `quotes`, as plain text if need be. */
  tolerate?: 'braces' | 'quotes';
  /** False spares the search for includes, when no file of interest can have a part in one. */
  wantsIncludes?(mayTakePart: (path: string) => boolean): boolean;
  /** False leaves alone the documents that are inside other files. */
  embedded?: boolean;
  symbols?: readonly RuleSymbols[];
  /** Whether a rule asks for a file by name. */
  selects?(path: string): boolean;
  /** The files before the change that is being judged, if one is. An include of one that has gone is known to be missing. */
  baseTree?(): FileTree;
}
