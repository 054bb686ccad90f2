import type { Document } from '../syntax/document.js';
import type { Grammar } from '../syntax/grammar.js';
import type { Node } from '../syntax/node.js';
import type { Place } from '../syntax/place.js';
import type { References } from './references.js';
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
  /** Files that come with the program, and hold no setting that a block could inherit. */
  stock?: RegExp;
  /** Marks a whole config, as against a fragment whose main config may be elsewhere. */
  main?: RegExp;
}

/** A node that a fix takes away, and what would be left around it. */
export interface Removal {
  doc: Doc;
  node: Node;
  parent: Node;
  /** The names of the siblings that stay, those in included files too. */
  stays: ReadonlySet<string>;
  /** Those siblings. */
  siblings: readonly Node[];
  /** Whether one of them passes `test`. The answer is kept, so give the same function each time. */
  anySibling(test: (node: Node) => boolean): boolean;
  /** Whether an enclosing block has a child of this name, which the parent may inherit. */
  inherits(name: string): boolean;
}

/** All that bracelint knows of one language. */
export interface Dialect extends Grammar {
  name: string;
  /** Rules reach it only by naming it or its files. */
  optIn?: boolean;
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
  /** Why the program would refuse the config after this removal, if it would. */
  rejects?(removal: Removal): string | undefined;
  /** Two children of a block with the same identity are refused. Undefined for a node that may be repeated. */
  identity?(node: Node, block: Node): string | undefined;
  /** Whether a `,` must stand between this node and a new one after it, where commas are otherwise optional. */
  needsComma?(node: Node, doc: Doc): boolean;
  /** The names that make up the list which a directive belongs to, if a block inherits it only while it has none. */
  inheritedList?(name: string): string[] | undefined;
  /** How to write a node that a plugin made, without its braces, where the usual way would be wrong. */
  write?(words: string[], isBlock: boolean, asWord: (word: string) => string): string | undefined;
  /** Marks a word whose value is known only when the program runs. */
  variable?: RegExp;
}

type Rejects = NonNullable<Dialect['rejects']>;

/** A block named in `parents` (`''` is the top level) must keep a child named in `children`; none named means any. */
export function needs(parents: string[], children: string[], reason: string): Rejects {
  return ({ node, parent, stays }) => {
    if (!parents.includes(parent.name.toLowerCase()) || (parent.name === '' && parent.type !== 'root'))
      return undefined;
    if (children.length === 0) return stays.size === 0 ? reason : undefined;
    const lastOne = children.includes(node.name.toLowerCase()) && !children.some((name) => stays.has(name));
    return lastOne ? reason : undefined;
  };
}

export function anyOf(...checks: Rejects[]): Rejects {
  return (removal) => checks.map((check) => check(removal)).find(Boolean);
}

/** A list written as words, which keeps long ones short. */
export function list(words: string): string[] {
  return words.trim().split(/\s+/);
}
