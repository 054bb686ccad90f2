import type { Node } from '../../syntax/node.js';

/** How one file brings in others. */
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
