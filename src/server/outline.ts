import { type DocumentSymbol, type SymbolInformation, SymbolKind } from 'vscode-languageserver';
import type { Doc, DocPlace } from '../dialects/dialect.js';
import { Graph } from '../model/graph.js';
import { labelOf } from '../model/roles.js';
import { Place } from '../syntax/place.js';
import { headOf } from './navigation.js';
import { embeddedDocs, locationOf } from './positions.js';
import type { Project } from './project.js';
import type { OpenFile } from './workspace.js';

function symbolsOf(project: Project, doc: Doc): DocumentSymbol[] {
  const { definitions } = new Graph(project.repository).within(doc, { start: 0, end: doc.text.length });
  const defining = new Set(definitions.map(({ node }) => node));
  const below = (up: DocPlace): DocumentSymbol[] =>
    up.node.children.flatMap((node) => {
      const isBlock = node.type === 'block';
      if (!isBlock && !defining.has(node)) return [];
      const place = new Place(node, up, up.visit);
      return {
        name: labelOf(place),
        kind: !isBlock ? SymbolKind.Variable : defining.has(node) ? SymbolKind.Struct : SymbolKind.Namespace,
        range: locationOf(project, doc, node).range,
        selectionRange: locationOf(project, doc, headOf(doc, node)).range,
        children: isBlock ? below(place) : [],
      };
    });
  return below(Place.root(doc));
}

/** A file's blocks, and the statements that define a name; then those of the documents inside it. */
export function outline({ project, path }: OpenFile): DocumentSymbol[] {
  const own = project.repository.documentAt(path);
  const inner = embeddedDocs(project, path);
  // A rule about text has a container read as plain text, or as whatever its braces make of it.
  const isOwnRead = own !== undefined && !(own.dialect.detection.optIn && inner.length > 0);
  return [...(isOwnRead ? [own] : []), ...inner].flatMap((doc) => symbolsOf(project, doc));
}

/** For an editor that knows no tree of symbols. */
export function flattened(symbols: DocumentSymbol[], uri: string, containerName?: string): SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, location: { uri, range }, containerName },
    ...flattened(children, uri, name),
  ]);
}
