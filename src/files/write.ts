import fs from 'node:fs';
import nodePath from 'node:path';
import { causeOf } from '../errors.js';
import type { FileChange } from '../settle/change.js';

export const TEMPORARY_ENDING = '.bracelint-tmp';

let temporaries = 0;

/** Writes `bytes` beside `file`, with its mode and owner, and makes sure that they are on the disk. */
function stage(file: string, bytes: Uint8Array): string {
  const { mode, uid, gid } = fs.statSync(file);
  // The leading dot keeps a program's `include *` from reading it.
  const temporary = nodePath.join(nodePath.dirname(file), `.${process.pid}-${temporaries++}${TEMPORARY_ENDING}`);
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

function assertUnchanged(file: string, expected: Uint8Array): void {
  if (!fs.readFileSync(file).equals(expected)) throw new Error('it was changed by something else while being checked');
}

/**
 * Writes all of the changes or none. Each file is replaced in one step, and only once all the new contents are safely
 * on the disk. Returns the files that stood in the way, with the cause.
 */
export function writeChanges(root: string, changes: readonly FileChange[]): Map<string, string> {
  const refused = new Map<string, string>();
  const staged: { change: FileChange; file: string; temporary: string }[] = [];
  const attempt = (change: FileChange, step: () => void): boolean => {
    try {
      step();
      return true;
    } catch (error) {
      refused.set(change.path, causeOf(error));
      return false;
    }
  };
  for (const change of changes) {
    const file = nodePath.join(root, change.path);
    attempt(change, () => {
      fs.accessSync(file, fs.constants.W_OK);
      assertUnchanged(file, change.before);
      staged.push({ change, file, temporary: stage(file, change.after) });
    });
  }
  const replaced: typeof staged = [];
  for (const item of refused.size === 0 ? staged : []) {
    const { change, file, temporary } = item;
    const done = attempt(change, () => {
      assertUnchanged(file, change.before);
      fs.renameSync(temporary, file);
    });
    if (!done) break;
    replaced.push(item);
  }
  if (refused.size === 0) return refused;
  for (const { temporary } of staged) fs.rmSync(temporary, { force: true });
  for (const { change, file } of replaced.reverse())
    attempt(change, () => fs.renameSync(stage(file, change.before), file));
  return refused;
}

/** Undoes changes, whatever has been done to their files since. Returns those that could not be put back, with the cause. */
export function restoreChanges(root: string, changes: readonly FileChange[]): Map<string, string> {
  const stuck = new Map<string, string>();
  for (const { path, before } of changes.toReversed()) {
    const file = nodePath.join(root, path);
    try {
      if (fs.existsSync(file)) fs.renameSync(stage(file, before), file);
      else fs.writeFileSync(file, before);
    } catch (error) {
      stuck.set(path, causeOf(error));
    }
  }
  return stuck;
}
