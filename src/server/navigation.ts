import type { Location, Position } from 'vscode-languageserver';
import type { Doc, DocPlace } from '../dialects/dialect.js';
import { Graph } from '../model/graph.js';
import { placeAt } from '../model/roles.js';
import type { Definition, Reference } from '../model/symbols.js';
import { IncludeResolver } from '../repository/includes.js';
import { matchEnd, skipSpaceBack } from '../syntax/chars.js';
import { type Node, nodeAround } from '../syntax/node.js';
import { Place } from '../syntax/place.js';
import type { Range } from '../syntax/spans.js';
import { type Cursor, cursorsAt, locationOf } from './positions.js';
import type { Project } from './project.js';
import type { OpenFile } from './workspace.js';

const WORD = /["']?(?:\$\{\w+\}|[^\s;,(){}[\]"']+)/y;
const TOP = { start: { line: 0, character: 0 }, end: { line: 0, character: 0 } };

/** A block up to its brace, or a whole statement. */
export function headOf({ text }: Doc, { type, start, open, end }: Node): Range {
  return { start, end: type === 'block' && open >= start ? Math.max(skipSpaceBack(text, open), start + 1) : end };
}

/** A cursor stands between two characters, and may mean either. */
function nodeAt({ doc: { root }, offset }: Cursor): Node | undefined {
  const [after, before] = [nodeAround(root, offset, offset + 1), nodeAround(root, offset - 1, offset)];
  const node = before.parent === after ? before : after;
  return node.hasWords ? node : undefined;
}

/** The block whose head is on the cursor's line. */
export function blockAt({ doc, offset }: Cursor): DocPlace | undefined {
  const { lines } = doc;
  const line = lines.lineOf(offset);
  const first = lines.startOf(line) + lines.indentAt(offset).length;
  const place = placeAt({ visit: Place.root(doc).visit, offset: Math.max(offset, first) });
  const isOnLine = ({ type, start, open }: Node): boolean =>
    type === 'block' && lines.lineOf(start) <= line && line <= lines.lineOf(open);
  return isOnLine(place.node) ? place : place.closest(isOnLine);
}

/** A use is known by where its name starts, or else its statement. */
function extentOf({ visit: { doc }, offset }: Definition | Reference): Range {
  const node = nodeAround(doc.root, offset, offset + 1);
  if (node.start === offset && node.hasWords) return headOf(doc, node);
  return { start: offset, end: Math.max(matchEnd(WORD, doc.text, offset), offset + 1) };
}

/** The uses whose name the cursor is on; else the definitions whose head it is in; else its statement's only use. */
function symbolsAt(graph: Graph, cursor: Cursor): { references: Reference[]; definitions: Definition[] } {
  const { doc, offset } = cursor;
  const node = nodeAt(cursor);
  const isHere = ({ visit }: Definition | Reference): boolean => visit.doc.path === doc.path;
  const line = doc.lines.lineOf(offset);
  const start = Math.min(doc.lines.startOf(line), node?.type === 'statement' ? node.start : offset);
  const nearby = graph.within(doc, { start, end: doc.lines.endOf(line) + 1 }).references.filter(isHere);
  const under = nearby.filter((reference) => reference.offset <= offset && offset <= extentOf(reference).end);
  const last = under.at(-1)?.offset;
  const references = under.filter((reference) => reference.offset === last);
  if (!node || (references.length > 0 && last !== node.start)) return { references, definitions: [] };
  const head = headOf(doc, node);
  if (offset > head.end) return { references, definitions: [] };
  const own = graph.within(doc, head);
  const definitions = own.definitions.filter((definition) => isHere(definition) && definition.offset === node.start);
  if (references.length > 0 || definitions.length > 0) return { references, definitions };
  const others = own.references.filter(isHere);
  return { references: others.every((reference) => reference.offset === others[0].offset) ? others : [], definitions };
}

function targetsOf(graph: Graph, references: Reference[]): Definition[] {
  return references.flatMap((reference) => graph.bindingsOf(reference)).flatMap(({ definitions }) => definitions);
}

/** The files that the statement at the cursor includes, whether or not they parse. */
function includedAt(project: Project, cursor: Cursor): Location[] {
  const { repository } = project;
  const { path, dialect, origin } = cursor.doc;
  const node = nodeAt(cursor);
  return repository.configsWith(path).flatMap(({ root }) => {
    const inclusion = node && root.visit.includes.get(node);
    if (!node || !inclusion) return [];
    if (origin) return inclusion.docs.map((doc) => locationOf(project, doc, { start: 0, end: 0 }));
    const target = dialect.includes?.target?.(node) ?? node.words[node.words.length - 1];
    const { files } = new IncludeResolver(repository.files).resolve(target, dialect, path, root.doc.path);
    return files.map((file) => ({ uri: project.uriOf(file), range: TOP }));
  });
}

/** The first answer for what is at a position. A file that is read several times gives each place once. */
function answer({ project, path }: OpenFile, position: Position, find: (cursor: Cursor) => Location[]): Location[] {
  for (const cursor of cursorsAt(project, path, position)) {
    const found = find(cursor);
    if (found.length > 0) return [...new Map(found.map((location) => [JSON.stringify(location), location])).values()];
  }
  return [];
}

function declarations(project: Project, definitions: Definition[]): Location[] {
  return definitions.map(({ visit: { doc }, node }) => locationOf(project, doc, headOf(doc, node)));
}

export function definitionsAt(file: OpenFile, position: Position): Location[] {
  const { project } = file;
  const graph = Graph.withRules(project.repository);
  return answer(file, position, (cursor) => {
    const included = includedAt(project, cursor);
    if (included.length > 0) return included;
    const { references, definitions } = symbolsAt(graph, cursor);
    const targets = targetsOf(graph, references);
    return declarations(project, targets.length > 0 ? targets : definitions);
  });
}

export function referencesAt(file: OpenFile, position: Position, withDefinitions: boolean): Location[] {
  const { project } = file;
  const graph = Graph.withRules(project.repository);
  return answer(file, position, (cursor) => {
    const here = symbolsAt(graph, cursor);
    const definitions = [
      ...new Set(here.definitions.length > 0 ? here.definitions : targetsOf(graph, here.references)),
    ];
    const references = definitions
      .flatMap((definition) => graph.referencesTo(definition))
      .map(({ reference }) => reference);
    return [
      ...(withDefinitions ? declarations(project, definitions) : []),
      ...references.map((reference) => locationOf(project, reference.visit.doc, extentOf(reference))),
    ];
  });
}
