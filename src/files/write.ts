import fs from 'node:fs';
import nodePath from 'node:path';
import { causeOf, UserError } from '../errors.js';
import type { FileChange } from '../fix/file-change.js';
import { digestAt, digestOf, type Replacement, replace, TEMPORARY_ENDING, withJournal } from './journal.js';

let temporaries = 0;

type Ownership = Pick<fs.Stats, 'mode' | 'uid' | 'gid'>;

/** The mode and owner of each file that has been changed, for putting it back. */
const ownerships = new WeakMap<FileChange, Ownership>();

/** The leading dot of the temporary file keeps a program's `include *` from reading it. */
function replacementOf(path: string, from: string, content: Uint8Array | string | undefined): Replacement {
  const temporary = nodePath.join(nodePath.dirname(path), `.${process.pid}-${temporaries++}${TEMPORARY_ENDING}`);
  return { path, from, to: digestOf(content), temporary: content === undefined ? undefined : temporary };
}

/** Writes the temporary file, with this mode and owner, and makes sure that it is on the disk. A string makes a link. */
function stage(root: string, { temporary }: Replacement, content: Uint8Array | string, ownership?: Ownership): void {
  if (!temporary) return;
  const file = nodePath.join(root, temporary);
  if (typeof content === 'string') {
    fs.symlinkSync(content, file);
    return;
  }
  const descriptor = fs.openSync(file, 'wx', ownership ? 0o600 : 0o666);
  try {
    fs.writeFileSync(descriptor, content);
    try {
      if (ownership) fs.fchownSync(descriptor, ownership.uid, ownership.gid);
    } catch {
      // Only root can give a file away. The mode matters more, and is set next.
    }
    if (ownership) fs.fchmodSync(descriptor, ownership.mode & 0o7777);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Where each deleted link pointed, as it was written. */
const linkTargets = new WeakMap<FileChange, string>();

function assertUnchanged(file: string, { before, deleted }: FileChange): void {
  const isSame = deleted === 'link' ? fs.lstatSync(file).isSymbolicLink() : fs.readFileSync(file).equals(before);
  if (!isSame) throw new Error('it was changed by something else while being checked');
}

/** Checks that a change can be made, and notes what it takes to undo it. */
function prepare(file: string, change: FileChange): void {
  assertUnchanged(file, change);
  if (change.deleted) fs.accessSync(nodePath.dirname(file), fs.constants.W_OK);
  if (change.deleted === 'link') linkTargets.set(change, fs.readlinkSync(file));
  else {
    fs.accessSync(file, fs.constants.W_OK);
    ownerships.set(change, fs.statSync(file));
  }
}

/** Takes a step for one file, and notes the cause if it fails. */
function attempt(faults: Map<string, string>, path: string, step: () => void): void {
  try {
    step();
  } catch (error) {
    faults.set(path, causeOf(error));
  }
}

/**
 * Makes all of the changes or none. Each file is replaced or deleted in one step, and only once all the new contents
 * are safely on the disk. Returns the files that stood in the way, with the cause. Throws as `restoreChanges` does.
 */
export function writeChanges(
  root: string,
  changes: readonly FileChange[],
  display?: (path: string) => string,
): Map<string, string> {
  const refused = new Map<string, string>();
  const replacements = changes.map(({ path, before, after, deleted }) =>
    replacementOf(path, deleted === 'link' ? digestAt(root, path) : digestOf(before), deleted ? undefined : after),
  );
  const made: FileChange[] = [];
  withJournal(root, replacements, () => {
    for (const [index, change] of changes.entries()) {
      attempt(refused, change.path, () => {
        prepare(nodePath.join(root, change.path), change);
        stage(root, replacements[index], change.after, ownerships.get(change));
      });
    }
    for (const [index, change] of changes.entries()) {
      if (refused.size > 0) return;
      attempt(refused, change.path, () => {
        assertUnchanged(nodePath.join(root, change.path), change);
        replace(root, replacements[index]);
        made.push(change);
      });
    }
  });
  if (refused.size > 0 && made.length > 0) restoreChanges(root, made, display);
  return refused;
}

/** Undoes changes, whatever has been done to their files since. Throws a `UserError` that names each one that stays. */
export function restoreChanges(
  root: string,
  changes: readonly FileChange[],
  display = (path: string): string => path,
): void {
  const stuck = new Map<string, string>();
  const undoing = changes.toReversed();
  const contents = undoing.map((change) => linkTargets.get(change) ?? change.before);
  const replacements = undoing.map(({ path }, index) => replacementOf(path, digestAt(root, path), contents[index]));
  withJournal(root, replacements, () => {
    for (const [index, one] of replacements.entries())
      attempt(stuck, one.path, () => stage(root, one, contents[index], ownerships.get(undoing[index])));
    for (const one of replacements) if (!stuck.has(one.path)) attempt(stuck, one.path, () => replace(root, one));
  });
  const lines = [...stuck].map(
    ([path, cause]) => `Cannot put ${display(path)} back: ${cause}. It still has the fixes.`,
  );
  if (lines.length > 0) throw new UserError('file', lines.sort().join('\n'));
}

/** Makes or replaces one file in one step. */
export function writeWhole(root: string, path: string, bytes: Uint8Array): void {
  const replacement = replacementOf(path, digestAt(root, path), bytes);
  withJournal(root, [replacement], () => {
    stage(root, replacement, bytes);
    replace(root, replacement);
  });
}
