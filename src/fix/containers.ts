import { groupBy } from '../collections.js';
import type { Doc } from '../dialects/dialect.js';
import { text as plainText } from '../dialects/generic.js';
import { EditMap, overlaps, touching } from '../edit/edit-map.js';
import { applyEdits } from '../edit/fix.js';
import type { OwnedEdit, Rewrite } from '../edit/rewritten.js';
import { containerText } from '../embedded/containers.js';
import type { Embedded } from '../embedded/embedded.js';
import { containerOf } from '../embedded/paths.js';
import type { Repository } from '../repository/repository.js';
import { Document } from '../syntax/document.js';
import { LimitError, ParseError } from '../syntax/faults.js';
import type { Problem, Wording } from './problem.js';

// A container and its documents are one text. An edit of either is mirrored in the other: the same edit, in its offsets.

export interface Mirrored {
  /** The given rewrites, with the edits that mirror them. */
  rewrites: Rewrite[];
  /** The documents of each container that has changed. */
  embedded: Map<string, Embedded[]>;
}

/** A document's edits as edits of its container. `rewrite` has made sure that there are such. */
function outward({ embeddedText }: Embedded, { map }: Rewrite): OwnedEdit[] {
  const written = embeddedText.write(map.edits);
  if (typeof written === 'string') throw new Error(written);
  return written.map(({ from, ...edit }) => ({ ...edit, fixes: from.flatMap(({ fixes }) => fixes), cosmetic: true }));
}

/** What a container's own edits do to a document: all between the first character that differs and the last. */
function inward(before: Doc, text: string, causes: OwnedEdit[]): Rewrite {
  const old = before.text;
  const shortest = Math.min(old.length, text.length);
  let [start, tail] = [0, 0];
  while (start < shortest && old[start] === text[start]) start++;
  while (start + tail < shortest && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  const fixes = causes.flatMap((edit) => edit.fixes);
  const edit = { start, end: old.length - tail, text: text.slice(start, text.length - tail), fixes, cosmetic: true };
  return { before, after: versionOf(before, text), map: new EditMap([edit]) };
}

function versionOf(doc: Doc, text: string): Doc {
  try {
    return doc.withText(text);
  } catch (error) {
    if (error instanceof ParseError || error instanceof LimitError) return new Document(doc.path, text, plainText);
    throw error;
  }
}

function mirrorInContainer(repository: Repository, path: string, given: Rewrite[], mirrored: Mirrored): void {
  const { files } = repository;
  const byPath = new Map(given.map((rewrite) => [rewrite.before.path, rewrite]));
  const own = byPath.get(path);
  const documents = files.embeddedIn(path).filter(({ info }) => !info.frame);
  // The first character before an embedded text stands for what opens it.
  const reaching = ({ embeddedText: { start, end } }: Embedded): OwnedEdit[] =>
    touching(own?.map.edits ?? [], start, end).filter((edit) => overlaps(edit, { start: start - 1, end: end + 1 }));
  const edits = [...(own?.map.edits ?? [])];
  for (const document of documents) {
    const rewrite = byPath.get(document.info.path);
    // The outer fix wins, and the next pass finds what is left to do.
    if (!rewrite || reaching(document).length > 0) continue;
    mirrored.rewrites.push(rewrite);
    for (const edit of outward(document, rewrite)) edits.push(edit);
  }
  const map = new EditMap(edits.sort((a, b) => a.start - b.start || a.end - b.end));
  const before = own?.before ?? repository.documentAt(path) ?? new Document(path, files.text(path) ?? '', plainText);
  const container = containerText(applyEdits(before.text, edits));
  const after = own?.after.text === container.text ? own.after : versionOf(before, container.text);
  mirrored.rewrites.push({ before, after, map });
  const moved = files.embeddedIn(path).flatMap((document) => {
    const { start } = document.embeddedText;
    const causes = reaching(document);
    const next = causes[0]?.start < start ? undefined : document.in(container, map.forwardEnd(start) - start);
    const doc = causes.length > 0 ? repository.documentAt(document.info.path) : undefined;
    if (doc) mirrored.rewrites.push(inward(doc, next?.text ?? '', causes));
    return next ?? [];
  });
  mirrored.embedded.set(path, moved);
}

export function withMirroredEdits(repository: Repository, rewrites: readonly Rewrite[]): Mirrored {
  const mirrored: Mirrored = { rewrites: [], embedded: new Map() };
  for (const [path, own] of groupBy(rewrites, ({ before }) => containerOf(before.path))) {
    if (repository.files.embeddedIn(path).length > 0) mirrorInContainer(repository, path, own, mirrored);
    else mirrored.rewrites.push(...own);
  }
  return mirrored;
}

const UNREADABLE: Wording = (_subjects, places) => `The config that is embedded at ${places} would not parse.`;

/** The documents that a fix of their container leaves unreadable. */
export function brokenDocuments(rewrites: readonly Rewrite[]): Problem[] {
  return rewrites
    .filter(({ before, after }) => before.origin && after.dialect !== before.dialect)
    .map(({ before: { path }, map: { edits } }) => ({
      code: 'unsafe-edit',
      wording: UNREADABLE,
      subject: '',
      points: [{ path, offset: edits[0].start }],
      culprits: edits[0].fixes,
    }));
}
