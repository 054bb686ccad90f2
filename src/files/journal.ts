import fs from 'node:fs';
import nodePath from 'node:path';

// Several files cannot be replaced in one step. So a run first notes what it will do, and if it is killed, the next run
// finds the note.

export const TEMPORARY_ENDING = '.bracelint-tmp';

const JOURNAL = /^\.(\d+)-journal\.bracelint-tmp$/;
/** No run writes for this long, so a process that has the id by then is another. */
const LONGEST_WRITE = 600_000;

/** What one file holds, and what it is to hold, each as `digestOf` gives it. Paths are from the root. */
export interface Replacement {
  path: string;
  from: string;
  to: string;
  /** The file that is moved into its place, unless it is deleted. */
  temporary: string | undefined;
}

interface Journal {
  /** The journal's own inode and change time. No clone or archive can bring those along. */
  ino: number;
  ctimeMs: number;
  replacements: Replacement[];
}

/** Stands for a file's bytes, a link's target, or nothing. */
export function digestOf(content: Uint8Array | string | undefined): string {
  if (typeof content !== 'object') return content === undefined ? 'absent' : `link to ${content}`;
  // Loaded here, because a run that writes nothing never needs it.
  return (require('node:crypto') as typeof import('node:crypto')).createHash('sha256').update(content).digest('hex');
}

export function digestAt(root: string, path: string): string {
  const file = nodePath.join(root, path);
  try {
    const stats = fs.lstatSync(file, { throwIfNoEntry: false });
    return digestOf(stats && (stats.isSymbolicLink() ? fs.readlinkSync(file) : fs.readFileSync(file)));
  } catch {
    return 'unreadable';
  }
}

export function replace(root: string, { path, temporary }: Replacement): void {
  if (temporary) fs.renameSync(nodePath.join(root, temporary), nodePath.join(root, path));
  else fs.unlinkSync(nodePath.join(root, path));
}

function cleanUp(root: string, replacements: Replacement[], journal: string): void {
  for (const path of [...replacements.flatMap(({ temporary }) => temporary ?? []), journal]) {
    try {
      fs.unlinkSync(nodePath.join(root, path));
    } catch {
      // It was never made, or has been moved into place.
    }
  }
}

/** Runs a job that makes these replacements, and leaves no temporary file. */
export function withJournal(root: string, replacements: Replacement[], job: () => void): void {
  const name = `.${process.pid}-journal${TEMPORARY_ENDING}`;
  try {
    const descriptor = fs.openSync(nodePath.join(root, name), 'wx', 0o600);
    try {
      const { ino, ctimeMs } = fs.fstatSync(descriptor);
      fs.writeFileSync(descriptor, JSON.stringify({ ino, ctimeMs, replacements } satisfies Journal));
    } finally {
      fs.closeSync(descriptor);
    }
  } catch {
    // The files may be writable although the root is not.
  }
  try {
    job();
  } finally {
    cleanUp(root, replacements, name);
  }
}

function isRunning(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** What a journal lists, if this user's own run wrote that very file. */
function readJournal(file: string, stats: fs.Stats): Replacement[] | undefined {
  try {
    if (!stats.isFile() || stats.uid !== (process.getuid?.() ?? stats.uid)) return undefined;
    const { ino, ctimeMs, replacements } = JSON.parse(fs.readFileSync(file, 'utf8')) as Journal;
    return ino === stats.ino && Math.abs(stats.ctimeMs - ctimeMs) < 10_000 ? replacements : undefined;
  } catch {
    return undefined;
  }
}

function finish(root: string, all: Replacement[], display: (path: string) => string): string {
  const names = (some: Replacement[]): string => some.map(({ path }) => display(path)).join(', ');
  const isDone = ({ path, to }: Replacement): boolean => digestAt(root, path) === to;
  const isUntouched = ({ path, from }: Replacement): boolean => digestAt(root, path) === from;
  const isReady = (one: Replacement): boolean =>
    isUntouched(one) && (!one.temporary || digestAt(root, one.temporary) === one.to);
  if (all.every(isUntouched)) return 'No file has its changes, and its temporary files have been deleted.';
  const left = all.filter((one) => !isDone(one));
  try {
    if (left.every(isReady)) {
      for (const one of left) replace(root, one);
      return left.length > 0 ? `Its changes to ${names(left)} have now been made too.` : 'It had changed every file.';
    }
  } catch {
    // What follows says how far it got.
  }
  const states = Object.entries({
    Changed: all.filter(isDone),
    'Not changed': all.filter(isUntouched),
    'Edited since': all.filter((one) => !isDone(one) && !isUntouched(one)),
  }).flatMap(([state, some]) => (some.length > 0 ? `${state}: ${names(some)}.` : []));
  const remedy = 'To finish, undo its changes and run that command again, or make the rest of them by hand.';
  return `Its changes cannot be finished safely, and may be half made. ${states.join(' ')} ${remedy}`;
}

/** Finishes what killed runs left half done, unless a file has been edited since. `names` are those in the root. */
export function finishKilledRuns(root: string, names: string[], display: (path: string) => string): string[] {
  return names.flatMap((name) => {
    const pid = JOURNAL.exec(name)?.[1];
    const file = pid && nodePath.join(root, name);
    const stats = file && fs.lstatSync(file, { throwIfNoEntry: false });
    if (!stats || (isRunning(Number(pid)) && Date.now() - stats.ctimeMs < LONGEST_WRITE)) return [];
    const replacements = readJournal(file, stats);
    if (!replacements)
      return `${display(name)} is ignored, because it is damaged or no run of yours wrote it here. You can delete it.`;
    const outcome = finish(root, replacements, display);
    cleanUp(root, replacements, name);
    return `An earlier run was killed while it wrote files. ${outcome}`;
  });
}
