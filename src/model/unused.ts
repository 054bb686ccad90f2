import { addTo } from '../collections.js';
import { memoize } from '../memoize.js';
import type { Scope } from '../repository/scopes.js';
import type { Node } from '../syntax/node.js';
import type { Graph } from './graph.js';
import { isName, NameFinder, namesInMarkers, standsAsValue } from './mentions.js';
import { hasRole, isPassive, nearestWithRole, placeAt } from './roles.js';
import type { Definition, Position } from './symbols.js';

/** Where the names of some of a scope's definitions stand as text. `find` searches one file for them. */
function nameIndex(
  counts: (definition: Definition) => boolean,
  find: (visit: Position['visit'], finder: NameFinder, heads: Map<Node, string>) => { name: string; offset: number }[],
): (graph: Graph, definition: Definition) => Position[] {
  const indexOf = memoize((scope: Scope, graph: Graph): Map<string, Position[]> => {
    const found = new Map<string, Position[]>();
    const definitions = scope.configs.flatMap((config) => graph.definitionsIn(config));
    const names = definitions.filter(counts).map(({ symbol }) => symbol.name);
    const heads = new Map(definitions.map(({ node, symbol }) => [node, symbol.name]));
    const finder = new NameFinder(names.filter(isName));
    for (const { root } of names.length > 0 ? [...scope.configs, ...scope.possibleUsers] : []) {
      const visits = [root.visit];
      if (root.visit.includes.size > 0)
        root.walk(
          () => undefined,
          (visit) => visits.push(visit),
        );
      for (const visit of visits)
        for (const { name, offset } of find(visit, finder, heads)) addTo(found, name, { visit, offset });
    }
    return found;
  });
  return (graph, definition) =>
    counts(definition)
      ? graph.scopesReaching(definition).flatMap((scope) => indexOf(scope, graph).get(definition.symbol.name) ?? [])
      : [];
}

const mentionsOf = nameIndex(
  ({ symbol }) => symbol.open === true,
  (visit, finder, heads) =>
    finder
      .find(visit.doc.view('code'))
      .filter(
        ({ name, offset }) =>
          heads.get(placeAt({ visit, offset }).node) !== name && standsAsValue(visit.doc, offset, name, ''),
      ),
);

const hasTemplate = memoize(({ configs, possibleUsers }: Scope): boolean =>
  [...configs, ...possibleUsers].some(({ docs }) => [...docs].some(({ template }) => template)),
);
const templateMentionsOf = nameIndex(
  () => true,
  ({ doc }, finder) => namesInMarkers(doc, finder),
);

/** Where a template's expression writes a definition's name out, as in `{{ 'old' if legacy else 'new' }}`. */
export function usesInTemplates(graph: Graph, definition: Definition): Position[] {
  return graph.scopesReaching(definition).some(hasTemplate) ? templateMentionsOf(graph, definition) : [];
}

/** All that keeps a definition in use: its uses that are not passive, and its name where no table explains that. */
export function needsOf(graph: Graph, definition: Definition): Position[] {
  const references = graph.referencesTo(definition).flatMap(({ reference }) => (isPassive(reference) ? [] : reference));
  return [...references, ...mentionsOf(graph, definition), ...usesInTemplates(graph, definition)];
}

export interface Unused {
  definition: Definition;
  /** It does nothing by itself. */
  inert: boolean;
  /** Something names it, but that is unused too. */
  named: boolean;
}

/** The definitions of a scope that no working thing uses. */
export function findUnused(graph: Graph, scope: Scope): Unused[] {
  const definitions = scope.configs.flatMap((config) => graph.definitionsIn(config));
  // What is defined inside something inert lives and dies with it.
  const ownerOf = ({ place }: Definition): Node => (nearestWithRole('inert', place) ?? place).node;
  const own = new Set(definitions.map(ownerOf));
  const [live, named] = [new Set<Node>(), new Set<Node>()];
  const keeps = new Map<Node, Node[]>();
  for (const definition of definitions) {
    const owner = ownerOf(definition);
    for (const position of live.has(owner) ? [] : needsOf(graph, definition)) {
      const place = placeAt(position);
      if (place.node === owner || place.closest((node) => node === owner)) continue;
      const user = nearestWithRole('inert', place)?.node;
      named.add(owner);
      if (user && own.has(user)) addTo(keeps, user, owner);
      else live.add(owner);
      if (live.has(owner)) break;
    }
  }
  for (const node of live) for (const kept of keeps.get(node) ?? []) live.add(kept);
  return definitions
    .filter((definition) => ownerOf(definition) === definition.node && !live.has(definition.node))
    .map((definition) => ({
      definition,
      inert: hasRole('inert', definition.place),
      named: named.has(definition.node),
    }));
}
