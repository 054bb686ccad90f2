import type { LINK, SUBMODULE } from '../../files/git-objects.js';

export interface Entry {
  mode: '100644' | '100755' | typeof LINK | typeof SUBMODULE;
  /** Git's id for the content. */
  id: string;
  size: number;
}

/** Everything in a commit but its directories, by path. */
export type Tree = ReadonlyMap<string, Entry>;

export function sameEntry(a: Entry | undefined, b: Entry | undefined): boolean {
  return a?.id === b?.id && a?.mode === b?.mode;
}

/** The paths that were added, changed or removed between two trees. */
export function differences(from: Tree, to: Tree): string[] {
  return [...new Set([...from.keys(), ...to.keys()])].filter((path) => !sameEntry(from.get(path), to.get(path)));
}
