import type { Document } from '../../syntax/document.js';
import type { Language } from '../../syntax/grammar.js';
import type { Node } from '../../syntax/node.js';
import type { Place } from '../../syntax/place.js';
import type { Range } from '../../syntax/spans.js';
import type { RepositoryFiles } from './scope.js';

interface NamedSymbol {
  /** What sort of thing it is, in the words of the program's manual: `upstream`, `log format`. */
  kind: string;
  name: string;
  /** Where the name is written, without quotes or a `$`. It is empty if the name is only implied. */
  nameRange: Range;
  /** How to name it to the user. By default, its kind and name. */
  label?: string;
}

/** A name that a node defines. */
export interface DefinedSymbol extends NamedSymbol {
  /** What references find it by. Within a scope, equal keys name the same thing. */
  keys: string[];
  /** A key whose every reference needs this definition, whatever else defines the same. */
  pinnedBy?: string;
  /** The block that hands it to its users. They are no users once all of that block goes. */
  givenBy?: Range;
  /** The program refuses it if nothing uses it. */
  mustBeUsed?: boolean;
  /** It can be used in more ways than the dialect knows, so its name is also looked for as text. */
  open?: boolean;
  /** Its name is put together when the program runs, so it may be any. */
  isBuilt?: boolean;
}

/** Where a reference is looked up, if not in its own scope. */
export interface Lookup {
  /** The directory in whose scope it is looked up, by its path from that of its own. */
  in?: string;
  /** An alias that gives the directory. If its scope, or the one that `in` names, has no such alias, it is no reference at all. */
  via?: string;
}

/** A name that a config refers to. */
export interface ReferencedSymbol extends NamedSymbol, Lookup {
  /** It refers to the first of these that is defined. */
  keys: string[];
  /** It can only be a reference: no built-in name, and no host. It is then an error if nothing defines it. */
  required?: boolean;
}

/** Receives what a dialect finds. */
export interface SymbolSink<L extends Language> {
  readonly files: RepositoryFiles;
  define(place: Place<L>, symbol: DefinedSymbol): void;
  /** `offset` is where findings about it start: at its statement, its word or its expression. */
  refer(offset: number, symbol: ReferencedSymbol): void;
  /** Names a directory, by its path from that of the scope. */
  alias(name: string, directory: string): void;
  /** Says that a name of this kind is put together when the program runs, so that any of them may be in use. */
  builds(kind: string): void;
}

/** Reports what one node defines and refers to. */
export type Collector<L extends Language> = (
  place: Place<L>,
  sink: Pick<SymbolSink<L>, 'define' | 'refer' | 'builds'>,
) => void;

/** A text that may have variables in it, and where it is written. */
export interface Value<L extends Language> {
  place: Place<L>;
  text: string;
}

/** Where the values of variables come from. */
export interface Variables<L extends Language> {
  /** Finds the variables in a word. It is global. */
  pattern: RegExp;
  /** The label that the definitions of a variable have, if it can have any. */
  labelOf(written: string): string | undefined;
  /** What a definition may set it to, for one reader. */
  valuesOf(definition: Place<L>, written: string, reader: Place<L>): Value<L>[];
  /** What to put for a variable that no definition gives a value, if not the variable. */
  undeclared?(written: string, reader: Place<L>): string | undefined;
}

/** Which nodes define names, and which refer to them. */
export interface Symbols<L extends Language> {
  /**
   * Which files can refer to each other: those of a directory; those of an include graph, else of a directory;
   * those of an include graph, else all that are in none; or those of an include graph alone.
   */
  scope: 'directory' | 'graph-or-directory' | 'graph-or-loose' | 'graph';
  /** Reports what one node defines and refers to. A `symbolTable` does that where selectors can say it. */
  node(place: Place<L>, sink: SymbolSink<L>): void;
  /** Reports uses that are easier to find in a file's text. */
  file?(doc: Document<L>, sink: SymbolSink<L>): void;
  variables?: Variables<L>;
  /** A reference that is not `required` may rightly come to nothing, even where it came to something before. */
  marksRequired?: boolean;
  /** Files in another language that the program reads too. One that has a name in it may be using it. */
  unparsed?: RegExp;
  /** The directories in which to look for a key that this one does not define. */
  outer?(directory: string, files: RepositoryFiles): string[];
  /** The other directories that may use a definition in this one: by `outer`, `in` or `via`. Too many do no harm. */
  reachedFrom?(symbol: DefinedSymbol, directory: string, files: RepositoryFiles): string[];
}

/** How to find the names that `Symbols` has no table for. They are looked for as text. */
export interface Names {
  /** The name that a node gives itself, if any. `usual` is the default: the last word of a block's head, if it has several. */
  of?(node: Node, usual: string | undefined): string | undefined;
  /** Words of the language, which are no names. */
  keywords?: RegExp;
  /** Whether a node's own words can refer to nothing, as those of a description. */
  isInert?(node: Node): boolean;
  /** What else a node is known by outside the config, such as its host names. It does not go for the sake of just one. */
  aliases?(node: Node): string[];
}
