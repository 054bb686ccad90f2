/** What an event changed. */
export interface Diff {
  /** The merge base. GitHub can list a pull request's files and yet fail to name it. */
  base?: string;
  /** The tip of a pull request's base. */
  tip?: string;
  /** The paths that the base lacks. */
  added: Set<string>;
  /** Every path that was added, changed or removed, and both names of a renamed file. */
  paths: Set<string>;
  /** The old name of each renamed file. */
  renames: Map<string, string>;
  /** GitHub's hunks, for the files that it gave them for. */
  patches: Map<string, string>;
}
