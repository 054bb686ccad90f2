import { groupBy } from '../collections.js';
import type { Doc } from '../dialects/dialect.js';
import type { Fix } from '../edit/fix.js';
import { containerOf } from '../embedded/paths.js';
import type { Refusal, RefusalCode } from '../errors.js';
import type { Position } from '../model/symbols.js';
import type { Repository } from '../repository/repository.js';
import { Lines } from '../syntax/lines.js';

export interface Point {
  path: string;
  offset: number;
}

export function pointOf({ visit, offset }: Position): Point {
  return { path: visit.doc.path, offset };
}

/** Puts problems of one sort into words, given a list of their subjects and one of their places. */
export type Wording = (subjects: string, places: string, several: boolean) => string;

/** Something that is wrong after a change and was not before. Its points are in the old text. */
export interface Problem {
  code: RefusalCode;
  wording: Wording;
  subject: string;
  points: Point[];
  /** What to do about it, if the fix is held back. */
  advice?: string;
  /** The fixes that bring it about. Empty until `blame` has followed its `leads`. */
  culprits: Fix[];
  /** A name that is the same in every trial of the fixes, and where to look for culprits, likeliest first. */
  leads?: { key: string; suspects(): Iterable<Fix[]> };
  /** It arises only if these fixes, which take away what would have the problem, are held back. */
  unless?: Fix[];
}

const MOST_SORTS = 2;
const MOST_SUBJECTS = 3;
const MOST_PLACES = 10;

/** Items parted by commas, and how many more there are than `most`. */
export function shortList(items: Iterable<string>, most = MOST_PLACES): string {
  const all = [...new Set(items)];
  return all.length > most ? `${all.slice(0, most).join(', ')} and ${all.length - most} more` : all.join(', ');
}

/** Writes points of one version of a repository as `path:line`. */
export function placeWriter({ files }: Repository, display: (path: string) => string): (points: Point[]) => string {
  const known = new Map<string, Doc['lines']>();
  const placeOf = ({ path, offset }: Point): string => {
    const embedded = files.embeddedAt(path);
    if (embedded)
      return placeOf({ path: containerOf(path), offset: embedded.rangeOf({ start: offset, end: offset }).start });
    if (!known.has(path)) known.set(path, new Lines(files.text(path) ?? ''));
    return `${display(path)}:${known.get(path)?.lineOf(offset)}`;
  };
  const inOrder = (a: Point, b: Point): number => (a.path === b.path ? a.offset - b.offset : a.path < b.path ? -1 : 1);
  return (points) => shortList(points.toSorted(inOrder).map(placeOf));
}

/** A sentence for each sort of problem. */
export function sentencesFor(problems: readonly Problem[], write: (points: Point[]) => string): string[] {
  return [...groupBy(problems, ({ wording }) => wording)].map(([wording, alike]) => {
    const subjects = new Set(alike.map(({ subject }) => subject));
    return wording(shortList(subjects, MOST_SUBJECTS), write(alike.flatMap(({ points }) => points)), subjects.size > 1);
  });
}

/** Why a fix is held back, in a few lines however many problems it has. */
export function reasonFor(problems: readonly Problem[], write: (points: Point[]) => string, advises: boolean): Refusal {
  const sentences = sentencesFor(problems, write);
  const more = sentences.length - MOST_SORTS;
  const rest = more > 0 ? [`There ${more === 1 ? 'is 1 more problem' : `are ${more} more problems`}.`] : [];
  const message = [
    ...sentences.slice(0, MOST_SORTS),
    ...rest,
    ...(advises && problems[0].advice ? [problems[0].advice] : []),
  ].join(' ');
  return { code: problems[0].code, message };
}

export function refusal(code: RefusalCode, message: string | undefined): Refusal | undefined {
  return message ? { code, message } : undefined;
}

/** Gives some reasons their code. */
export function refuseAll(code: RefusalCode, reasons: Iterable<[Fix, string]>): Map<Fix, Refusal> {
  return new Map([...reasons].map(([fix, message]) => [fix, { code, message }]));
}
