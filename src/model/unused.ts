import { addTo } from '../collections.js';
import { memoize } from '../memoize.js';
import type { Scope } from '../repository/scopes.js';
import type { Node } from '../syntax/node.js';
import type { Graph } from './graph.js';
import { isName, NameFinder, standsAsValue } from './mentions.js';
import { hasRole, isPassive, nearestWithRole, placeAt } from './roles.js';
import type { Definition, Position } from './symbols.js';

const mentionsIn = memoize((scope: Scope, graph: Graph): Map<string, Position[]> => {
  const found = new Map<string, Position[]>();
  const definitions = scope.configs.flatMap((config) => graph.definitionsIn(config));
  const names = definitions.filter(({ symbol }) => symbol.open && isName(symbol.name)).map(({ symbol }) => symbol.name);
  const heads = new Map(definitions.map(({ node, symbol }) => [node, symbol.name]));
  const finder = new NameFinder(names);
  for (const { root } of names.length > 0 ? [...scope.configs, ...scope.possibleUsers] : []) {
    const visits = [root.visit];
    if (root.visit.includes.size > 0)
      root.walk(
        () => undefined,
        (visit) => visits.push(visit),
      );
    for (const visit of visits) {
      for (const { name, offset } of finder.find(visit.doc.view('code'))) {
        const isValue =
          heads.get(placeAt({ visit, offset }).node) !== name && standsAsValue(visit.doc, offset, name, '');
        if (isValue) addTo(found, name, { visit, offset });
      }
    }
  }
  return found;
});

/** All that keeps a definition in use: its uses that are not passive and, if it is `open`, the mentions of its name. */
export function needsOf(graph: Graph, definition: Definition): Position[] {
  const references = graph.referencesTo(definition).flatMap(({ reference }) => (isPassive(reference) ? [] : reference));
  if (!definition.symbol.open) return references;
  const mentions = graph
    .scopesReaching(definition)
    .flatMap((scope) => mentionsIn(scope, graph).get(definition.symbol.name) ?? []);
  return [...references, ...mentions];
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
