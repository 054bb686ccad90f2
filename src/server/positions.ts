import type * as lsp from 'vscode-languageserver';
import type { Finding } from '../check/finding.js';
import type { Doc } from '../dialects/dialect.js';
import { containerOf } from '../embedded/paths.js';
import { Lines } from '../syntax/lines.js';
import { lastAtOrBefore } from '../syntax/node.js';
import type { Range } from '../syntax/spans.js';
import type { Project } from './project.js';

/** Between offsets in a file and the editor's positions. Both count UTF-16 units, and end lines in the same ways. */
export class Positions {
  private readonly lines: Lines;
  /** An editor may send the byte-order mark, which is no part of our text. */
  private readonly mark: number;

  private constructor(text: string, hasMark: boolean) {
    this.lines = new Lines(text);
    this.mark = Number(hasMark);
  }

  static of(project: Project, path: string): Positions {
    return project.cached(`positions ${path}`, () => {
      const hasMark = project.documentAt(path)?.getText().startsWith('\ufeff') === true;
      return new Positions(project.repository.files.text(path) ?? '', hasMark);
    });
  }

  offsetOf({ line, character }: lsp.Position): number {
    const column = Math.max(character - (line === 0 ? this.mark : 0), 0);
    return Math.min(this.lines.startOf(line + 1) + column, this.lines.endOf(line + 1));
  }

  rangeOf({ start, end }: Range): lsp.Range {
    const [from, to] = [this.lines.pointOf(start), this.lines.pointOf(end)];
    return { start: this.at(from.line, from.column), end: this.at(to.line, to.column) };
  }

  extentOf({ line, column, endLine, endColumn }: Finding): Range {
    return { start: this.lines.startOf(line) + column - 1, end: this.lines.startOf(endLine) + endColumn - 1 };
  }

  private at(line: number, column: number): lsp.Position {
    return { line: line - 1, character: column - 1 + (line === 1 ? this.mark : 0) };
  }
}

export function meets(one: Range, other: Range): boolean {
  return one.start <= other.end && other.start <= one.end;
}

/** Where the editor finds a range of a document, which may be inside another file. */
export function locationOf(project: Project, doc: Doc, range: Range): lsp.Location {
  const path = containerOf(doc.path);
  return { uri: project.uriOf(path), range: Positions.of(project, path).rangeOf(doc.origin?.rangeOf(range) ?? range) };
}

/** A point in a parsed document. */
export interface Cursor {
  doc: Doc;
  offset: number;
}

/** The documents that are written inside a file. */
export function embeddedDocs({ repository }: Project, path: string): Doc[] {
  return repository.files
    .embeddedIn(path)
    .flatMap(({ info }) => (info.frame ? [] : (repository.documentAt(info.path) ?? [])));
}

/** What is at a position: in an embedded document first, and then in the file itself. */
export function cursorsAt(project: Project, path: string, position: lsp.Position): Cursor[] {
  const offset = Positions.of(project, path).offsetOf(position);
  const inner = embeddedDocs(project, path).flatMap((doc): Cursor[] => {
    const inContainer = (at: number): number => doc.origin?.rangeOf({ start: at, end: at }).start ?? at;
    const at = lastAtOrBefore(doc.text.length + 1, inContainer, offset);
    return at >= 0 && offset <= inContainer(doc.text.length) ? [{ doc, offset: at }] : [];
  });
  const doc = project.repository.documentAt(path);
  return doc ? [...inner, { doc, offset }] : inner;
}
