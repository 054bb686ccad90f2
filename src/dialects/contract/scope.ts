import type { Language } from '../../syntax/grammar.js';
import type { Place } from '../../syntax/place.js';

// What a dialect may ask of the repository.

export interface RepositoryFiles {
  /** Every file and link, from the root. */
  readonly paths: readonly string[];
  text(path: string): string | undefined;
  /** The paths of the files and links directly in a directory. The root is `''`. */
  filesIn(directory: string): string[];
  linksTo(path: string): readonly string[];
  /**
   * What `look` finds in each of the files that `selects` takes, where it finds anything. That must be plain data which
   * follows from the file's path and text alone: it may be kept from an earlier run, under this `name`.
   */
  lookThrough<T>(
    name: string,
    selects: (path: string) => boolean,
    look: (path: string) => T | undefined,
  ): [string, T][];
  /** The same object for as long as an index of the texts holds. */
  readonly textsKey: object;
}

/** The key under which to `memoize` an index of all texts, so that they are searched once. */
export const byTexts = (files: RepositoryFiles): object => files.textsKey;

/** The configs that can refer to each other. */
export interface ScopeView<L extends Language> {
  readonly roots: Place<L>[];
  readonly directory: string;
  readonly files: RepositoryFiles;
  /** Some of it does not parse, or is not in the repository. */
  readonly incomplete: boolean;
  /** Whether one of its `roots` is a whole config, and all that it could refer to can be seen. */
  isWhole(root: Place<L>): boolean;
  /** The scope of another directory, by its path from this one. */
  at(relative: string): ScopeView<L>;
}
