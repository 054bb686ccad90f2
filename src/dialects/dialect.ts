import type { Document } from '../syntax/document.js';
import type { Grammar } from '../syntax/grammar.js';
import type { Node } from '../syntax/node.js';
import type { Place } from '../syntax/place.js';
import type { BuiltIn, FindInvariants } from './facts.js';
import type { Refactoring } from './refactoring.js';
import type { Names, References } from './references.js';
import type { ScopeView } from './scope.js';
import type { Writing } from './writing.js';

export type Doc = Document<Dialect>;
export type DocPlace = Place<Dialect>;

export interface Includes {
  /** The names of the statements that include a file. */
  names: string[];
  /** The path or glob that such a statement names, if it is not its last word. Undefined if it names no file. */
  target?(node: Node): string | undefined;
  /** What a relative path starts from: the directory of the main config, of the including file, or either. */
  from: 'main' | 'file' | 'either';
  /** The directories in which the program's config is usually deployed. */
  homes?: string[];
  /** Endings to try when the path itself is not there. `/*` includes a directory's files, `/**` all below it. */
  suffixes?: string[];
  /** Files that the program passes over when it includes a directory. */
  skips?: RegExp;
  /** Files that come with the program and define no names, so that a repository need not have them. */
  shipped?: RegExp;
  /** Whether the program goes on if the statement's file is not there. */
  isOptional?(node: Node): boolean;
  /** The paths or globs of files from which deployment makes some of what a target names. */
  generatedFrom?(target: string): string[];
  /** Marks a whole config, as against a fragment whose main config may be elsewhere. */
  main?: RegExp;
}

/** All that bracelint knows of one language. */
export interface Dialect extends Grammar {
  name: string;
  /** The built-in dialect that a config made this one from. */
  family?: string;
  /** Rules reach it only by naming it or its files. */
  optIn?: boolean;
  /** Users have rules that read its files as `generic`, and those must keep working. */
  replacesGeneric?: boolean;
  /** Globs for the end of a path that identify it. */
  files: string[];
  /**
   * What only this language says, at the start of a line or after a brace or `;`. `§` stands for a template's value.
   * The dialect with the most different matches wins a file.
   */
  clues?: RegExp[];
  /** Paths that suggest it, if the text also has this shape. */
  usually?: { files: string[]; shape: RegExp };
  /** The names of blocks that carry on the block before them. */
  chains?: string[];
  includes?: Includes;
  references?: References;
  writing?: Writing;
  /** Whether a config is one that its program would be given, as against a fragment whose other parts are elsewhere. */
  isWhole?(root: DocPlace, scope: ScopeView): boolean;
  /** The code for its rules of the kind `builtin`, by name. */
  builtIns?: Record<string, BuiltIn>;
  invariants?: FindInvariants;
  refactoring?: Refactoring;
  names?: Names;
  /** Whether a `,` must stand between this node and a new one after it, where commas are otherwise optional. */
  needsComma?(node: Node, doc: Doc): boolean;
  /** The names that make up the list which a directive belongs to, if a block inherits it only while it has none. */
  inheritedList?(name: string): string[] | undefined;
  /** How to write a node that a plugin made, without its braces, where the usual way would be wrong. */
  write?(words: string[], isBlock: boolean, asWord: (word: string) => string): string | undefined;
  /** Marks a word whose value is known only when the program runs. */
  variable?: RegExp;
}

export function familyOf(dialect: Dialect): string {
  return dialect.family ?? dialect.name;
}

/** Whether two dialects are for one program. */
export function isKin(one: Dialect | undefined, other: Dialect): boolean {
  return one !== undefined && familyOf(one) === familyOf(other);
}

/** A list written as words, which keeps long ones short. */
export function list(words: string): string[] {
  return words.trim().split(/\s+/);
}
