import { structuredPatch } from 'diff';
import type { FileChange } from '../../fix/file-change.js';
import type { Diff } from '../files/changes.js';
import type { Job } from '../job.js';
import type { LineRange } from './suggestions.js';

/** GitHub shows three unchanged lines round a change. */
const CONTEXT_LINES = 3;

/** A diff with more edits than this takes seconds to find, and GitHub would not show it. */
const MOST_EDITS = 5000;

/** The lines of the head's file that each hunk of a patch shows. Only these can take a comment. */
export function patchHunks(patch: string): LineRange[] {
  const headers = patch.split('\n').map((line) => /^@@ -[\d,]+ \+(\d+)(?:,(\d+))? @@/.exec(line));
  return headers.flatMap((header) => (header ? [range(Number(header[1]), Number(header[2] ?? 1))] : []));
}

/** The hunks of changed files that GitHub gave no patch for, worked out from their two versions. */
export async function localHunks({ files }: Job, diff: Diff, changes: FileChange[]): Promise<Map<string, LineRange[]>> {
  const unpatched = changes.filter(({ path }) => diff.paths.has(path) && !diff.patches.has(path));
  if (!diff.base || unpatched.length === 0) return new Map();
  const base = await files.snapshot(diff.base);
  const oldVersions = await files.withSources((open) => {
    const source = open(base);
    const names = unpatched.map(({ path }) => diff.renames.get(path) ?? path);
    return names.map((name) => (base.tree.has(name) ? source.read(name) : new Uint8Array()));
  });
  return new Map(unpatched.map(({ path, before }, index) => [path, hunksBetween(oldVersions[index], before)]));
}

function hunksBetween(base: Uint8Array, head: Uint8Array): LineRange[] {
  // To git this is a binary file, with no lines.
  if (head.includes(0)) return [];
  const [from, to] = [base, head].map((bytes) => Buffer.from(bytes).toString('latin1'));
  const patch = structuredPatch('', '', from, to, '', '', { context: CONTEXT_LINES, maxEditLength: MOST_EDITS });
  return patch?.hunks.map(({ newStart, newLines }) => range(newStart, newLines)) ?? [];
}

function range(start: number, count: number): LineRange {
  return { start, end: start + count - 1 };
}
