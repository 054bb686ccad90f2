import { posix } from 'node:path';
import { groupBy } from '../collections.js';
import { UserError } from '../errors.js';
import { resolvePath } from '../repository/file-tree.js';
import { decode } from '../syntax/encoding.js';
import type { BaselineEntry } from './baseline.js';

// `.bracelint-baseline.json`. Each file, rule and entry has a line of its own, in a fixed order, so that changes to
// different ones merge. It holds digests and none of a config's text.

const VERSION = 1;
const DIGEST = /^[\da-f]{4,8}(?:-[\da-f]{4})?$/;
const REMEDY = 'Run `bracelint check --update-baseline` on all files to write it anew, and look over its diff.';

/** A baseline that may be written anew, since no version of bracelint can read it. */
export class DamagedBaseline extends UserError {}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The entries, with paths from the root. In the file they are from its own `directory`. Throws `UserError`. */
export function parseBaseline(bytes: Uint8Array, directory: string, name: string): BaselineEntry[] {
  const damaged = (why: string): Error => new DamagedBaseline('baseline', `${name} is damaged: ${why}. ${REMEDY}`);
  const text = decode(bytes)?.text ?? '';
  const marker = text.search(/^(?:<{7}|={7}|>{7})/m);
  let data: unknown;
  try {
    data = marker < 0 ? JSON.parse(text) : undefined;
  } catch {
    throw damaged('it is not JSON');
  }
  // A conflict does not hide the version, and what a later one wrote must not be written over.
  const version = isRecord(data) ? data.version : Number(/^ {2}"version": (\d+)/m.exec(text)?.[1]);
  if (typeof version === 'number' && version > VERSION) {
    const remedy = 'Upgrade bracelint, or delete the file and run `bracelint check --update-baseline`.';
    throw new UserError(
      'baseline',
      `${name} is of version ${version}, and this bracelint reads version ${VERSION}. ${remedy}`,
    );
  }
  if (marker >= 0) {
    const line = text.slice(0, marker).split('\n').length;
    throw new DamagedBaseline('baseline', `${name}:${line}: The baseline has merge conflict markers. ${REMEDY}`);
  }
  if (!isRecord(data) || version !== VERSION) throw damaged(`its "version" is not ${VERSION}`);
  const within = (value: unknown, key: string): [string, unknown][] => {
    if (!isRecord(value)) throw damaged(`"${key}" is not an object`);
    return Object.entries(value);
  };
  return within(data.files, 'files').flatMap(([path, rules]) => {
    const file = resolvePath(directory, path);
    return within(rules, path).flatMap(([rule, digests]) =>
      within(digests, rule).map(([digest, count]): BaselineEntry => {
        if (!DIGEST.test(digest) || !Number.isSafeInteger(count) || (count as number) < 1)
          throw damaged(`"${digest}" under "${path}" is not a digest with a count`);
        return { file, rule, digest, count: count as number };
      }),
    );
  });
}

function sortedBy(
  entries: BaselineEntry[],
  keyOf: (entry: BaselineEntry) => string,
  value: (same: BaselineEntry[]) => unknown,
): object {
  const groups = [...groupBy(entries, keyOf)].sort(([a], [b]) => (a < b ? -1 : 1));
  return Object.fromEntries(groups.map(([key, same]) => [key, value(same)]));
}

export function formatBaseline(entries: BaselineEntry[], directory: string): string {
  const total = (same: BaselineEntry[]): number => same.reduce((sum, { count }) => sum + count, 0);
  const digests = (same: BaselineEntry[]): object => sortedBy(same, ({ digest }) => digest, total);
  const rules = (same: BaselineEntry[]): object => sortedBy(same, ({ rule }) => rule, digests);
  const files = sortedBy(entries, ({ file }) => (directory ? posix.relative(directory, file) : file), rules);
  return `${JSON.stringify({ version: VERSION, files }, undefined, 2)}\n`;
}
