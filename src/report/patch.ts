import { blobId, LINK } from '../files/git-objects.js';
import type { FileChange } from '../fix/file-change.js';
import { decode, encode } from '../syntax/encoding.js';
import { type LineChange, lineChanges, splitLines } from './hunks.js';

const CONTEXT = 3;
const BASE_85 = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~';

/** A path as git writes it in a patch. */
function quotePath(path: string): string {
  const octal = (char: string): string =>
    [...Buffer.from(char)].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
  const escaped = path.replace(/["\\]/g, '\\$&').replace(/\p{Cc}/gu, octal);
  return escaped === path ? path : `"${escaped}"`;
}

function hunk(lines: string[], changes: LineChange[], shift: number): { text: string; growth: number } {
  const first = Math.max(changes[0].first - CONTEXT, 1);
  const body: string[] = [];
  const add = (sign: string, added: string[]): void => {
    for (const line of added)
      body.push(line.endsWith('\n') ? sign + line : `${sign}${line}\n\\ No newline at end of file\n`);
  };
  let [at, growth] = [first, 0];
  for (const change of changes) {
    add(' ', lines.slice(at - 1, change.first - 1));
    add('-', change.removed);
    add('+', change.added);
    at = change.first + change.removed.length;
    growth += change.added.length - change.removed.length;
  }
  const after = lines.slice(at - 1, at - 1 + CONTEXT);
  add(' ', after);
  const count = at - first + after.length;
  const range = (start: number, length: number): string => `${length === 0 ? start - 1 : start},${length}`;
  return { text: `@@ -${range(first, count)} +${range(first + shift, count + growth)} @@\n${body.join('')}`, growth };
}

function hunks(change: Pick<FileChange, 'oldText' | 'edits'>): string {
  const lines = splitLines(change.oldText);
  const groups: LineChange[][] = [];
  let reach = -1;
  for (const found of lineChanges(change)) {
    if (found.first > reach) groups.push([]);
    groups[groups.length - 1].push(found);
    reach = found.first + found.removed.length + 2 * CONTEXT;
  }
  let shift = 0;
  return groups
    .map((group) => {
      const { text, growth } = hunk(lines, group, shift);
      shift += growth;
      return text;
    })
    .join('');
}

/** Git takes UTF-16 for binary, so that is the kind of patch it gets. */
function binaryPatch({ before, after, deleted }: FileChange): string {
  const { deflateSync } = require('node:zlib') as typeof import('node:zlib');
  const packed = deflateSync(after);
  let rows = '';
  for (let at = 0; at < packed.length; at += 52) {
    const row = packed.subarray(at, at + 52);
    const padded = Buffer.concat([row], Math.ceil(row.length / 4) * 4);
    rows += String.fromCharCode(row.length <= 26 ? 64 + row.length : 70 + row.length);
    for (let word = 0; word < padded.length; word += 4) {
      rows += [4, 3, 2, 1, 0]
        .map((power) => BASE_85[Math.floor(padded.readUInt32BE(word) / 85 ** power) % 85])
        .join('');
    }
    rows += '\n';
  }
  return `index ${blobId(before)}..${deleted ? '0'.repeat(40) : blobId(after)}\nGIT binary patch\nliteral ${after.length}\n${rows}\n`;
}

function filePatch(change: FileChange, path: string): Buffer[] {
  const [from, to] = [quotePath(`a/${path}`), quotePath(`b/${path}`)];
  const { charset = 'utf-8', bom = false } = decode(change.before)?.encoding ?? {};
  const mode = change.deleted && `deleted file mode ${change.deleted === 'link' ? LINK : '100644'}\n`;
  const title = `diff --git ${from} ${to}\n${mode ?? ''}`;
  if (charset.startsWith('utf-16')) return [Buffer.from(title + binaryPatch(change))];
  // To git a byte-order mark is the first character of the first line.
  const mark = bom ? '\ufeff' : '';
  const edits = change.edits.map((edit) => ({
    ...edit,
    start: change.deleted ? 0 : edit.start + mark.length,
    end: edit.end + mark.length,
  }));
  const tab = path.includes(' ') ? '\t' : '';
  return [
    Buffer.from(`${title}--- ${from}${tab}\n+++ ${change.deleted ? '/dev/null' : to + tab}\n`),
    encode(hunks({ oldText: mark + change.oldText, edits }), { charset, bom: false }),
  ];
}

/** The changes as a patch for `git apply`. It is bytes, since each file's lines are in that file's encoding. */
export function patch(changes: readonly FileChange[], name = (path: string): string => path): Buffer {
  const sorted = changes.toSorted((a, b) => (a.path < b.path ? -1 : 1));
  return Buffer.concat(sorted.flatMap((change) => filePatch(change, name(change.path))));
}
