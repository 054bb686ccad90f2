import fs from 'node:fs';
import nodePath from 'node:path';
import { causeOf } from '../errors.js';
import type { FileChange } from '../fix/file-change.js';

export const TEMPORARY_ENDING = '.bracelint-tmp';

let temporaries = 0;

type Ownership = Pick<fs.Stats, 'mode' | 'uid' | 'gid'>;

/** The mode and owner of each file that has been changed, for putting it back. */
const ownerships = new WeakMap<FileChange, Ownership>();

/** The leading dot keeps a program's `include *` from reading it. */
function temporaryBeside(file: string): string {
  return nodePath.join(nodePath.dirname(file), `.${process.pid}-${temporaries++}${TEMPORARY_ENDING}`);
}

/** Writes `bytes` beside `file`, with this mode and owner, and makes sure that they are on the disk. */
function stage(file: string, bytes: Uint8Array, { mode, uid, gid }: Ownership): string {
  const temporary = temporaryBeside(file);
  const descriptor = fs.openSync(temporary, 'wx', 0o600);
  try {
    fs.writeFileSync(descriptor, bytes);
    try {
      fs.fchownSync(descriptor, uid, gid);
    } catch {
      // Only root can give a file away. The mode matters more, and is set next.
    }
    fs.fchmodSync(descriptor, mode & 0o7777);
    fs.fsyncSync(descriptor);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  } finally {
    fs.closeSync(descriptor);
  }
  return temporary;
}

/** Where each deleted link pointed, as it was written. */
const linkTargets = new WeakMap<FileChange, string>();

function assertUnchanged(file: string, { before, deleted }: FileChange): void {
  const isSame = deleted === 'link' ? fs.lstatSync(file).isSymbolicLink() : fs.readFileSync(file).equals(before);
  if (!isSame) throw new Error('it was changed by something else while being checked');
}

/** Checks that a change can be made. Returns the file that holds its new content, if it has any. */
function prepare(file: string, change: FileChange): string | undefined {
  assertUnchanged(file, change);
  if (change.deleted) fs.accessSync(nodePath.dirname(file), fs.constants.W_OK);
  if (change.deleted === 'link') {
    linkTargets.set(change, fs.readlinkSync(file));
    return undefined;
  }
  fs.accessSync(file, fs.constants.W_OK);
  const stats = fs.statSync(file);
  ownerships.set(change, stats);
  return change.deleted ? undefined : stage(file, change.after, stats);
}

/**
 * Makes all of the changes or none. Each file is replaced or deleted in one step, and only once all the new contents
 * are safely on the disk. Returns the files that stood in the way, with the cause.
 */
export function writeChanges(root: string, changes: readonly FileChange[]): Map<string, string> {
  const refused = new Map<string, string>();
  const staged = new Map<FileChange, string | undefined>();
  const attempt = (change: FileChange, step: (file: string) => void): boolean => {
    try {
      step(nodePath.join(root, change.path));
      return true;
    } catch (error) {
      refused.set(change.path, causeOf(error));
      return false;
    }
  };
  for (const change of changes) attempt(change, (file) => staged.set(change, prepare(file, change)));
  const made: FileChange[] = [];
  for (const [change, temporary] of refused.size === 0 ? staged : []) {
    const isDone = attempt(change, (file) => {
      assertUnchanged(file, change);
      if (temporary) fs.renameSync(temporary, file);
      else fs.unlinkSync(file);
    });
    if (!isDone) break;
    made.push(change);
  }
  if (refused.size === 0) return refused;
  for (const temporary of staged.values()) if (temporary) fs.rmSync(temporary, { force: true });
  return new Map([...refused, ...restoreChanges(root, made)]);
}

/** Undoes changes, whatever has been done to their files since. Returns those that could not be put back, with the cause. */
export function restoreChanges(root: string, changes: readonly FileChange[]): Map<string, string> {
  const stuck = new Map<string, string>();
  for (const change of changes.toReversed()) {
    const file = nodePath.join(root, change.path);
    try {
      const target = linkTargets.get(change);
      if (target === undefined) fs.renameSync(stage(file, change.before, ownerships.get(change) as Ownership), file);
      else fs.symlinkSync(target, file);
    } catch (error) {
      stuck.set(change.path, causeOf(error));
    }
  }
  return stuck;
}
