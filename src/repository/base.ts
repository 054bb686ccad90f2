import { FileTree } from './file-tree.js';
import { type Base, type ChangedFiles, Repository } from './repository.js';
import type { Settings } from './settings.js';
import type { Source } from './source.js';

/** How the files differ from those of a base commit. */
export interface Difference extends ChangedFiles {
  /** The base's files. */
  source: Source;
}

/** Nothing of the base is read until it is asked for. */
export function openBase({ source, paths, renames }: Difference, settings: Settings): Base {
  let tree: FileTree | undefined;
  let repository: Repository | undefined;
  return {
    paths,
    renames,
    get tree() {
      tree ??= new FileTree(source);
      return tree;
    },
    get repository() {
      repository ??= Repository.of(this.tree, settings);
      return repository;
    },
  };
}
