import { groupBy } from '../collections.js';
import { isYaml } from '../embedded/containers.js';
import { Graph } from '../model/graph.js';
import { nameOfNode } from '../model/mentions.js';
import type { AppliedFixes } from './applied-fixes.js';

/** Something with a name that a change removed. It holds on to no tree. */
export interface Loss {
  path: string;
  /** What it may be called outside the config. */
  names: string[];
  /** The files in which the gate has looked for it. */
  searched: ReadonlySet<string>;
}

export function lossesOf(applied: AppliedFixes): Loss[] {
  const { touched, configs, reachedScopes, removedDefinitions } = applied.comparison;
  const losses: Loss[] = [];
  const searched = new Set(
    reachedScopes.flatMap(({ groups }) => groups.flatMap(({ paths }) => paths)).filter((path) => !isYaml(path)),
  );
  const defining = new Set([...touched.keys()].map(({ node }) => node));
  const graph = new Graph(applied.before);
  const all = touched.size > 0 ? configs.flatMap((config) => graph.definitionsIn(config)) : [];
  const names = new Set([...touched.keys()].map(({ symbol }) => symbol.name));
  const staying = new Set(
    all.filter((one) => names.has(one.symbol.name) && !touched.has(one)).map(({ label }) => label),
  );
  for (const definition of removedDefinitions) {
    const { visit, label, symbol } = definition;
    if (!staying.has(label) && applied.remove(definition))
      losses.push({ path: visit.doc.path, names: [symbol.name], searched });
  }
  for (const { doc, gone, removes } of applied.fixes) {
    for (const node of removes ? gone : []) {
      const own = defining.has(node) ? undefined : nameOfNode(doc, node);
      const names = [...(own ? [own] : []), ...(doc.dialect.names?.aliases?.(node) ?? [])];
      if (names.length > 0) losses.push({ path: doc.path, names, searched });
    }
  }
  return losses;
}

/** A resource that the next apply will destroy. */
export interface Destroyed {
  path: string;
  address: string;
}

/** In the order of the edited files. */
export function destroyedBy({ comparison }: AppliedFixes): Destroyed[] {
  const resources = comparison.resources().flatMap((change) => (change.kind === 'destroyed' ? change.before : []));
  const byPath = groupBy(resources, ({ place }) => place.doc.path);
  const paths = new Set([...comparison.configs.map(({ root }) => root.doc.path), ...byPath.keys()]);
  return [...paths].flatMap((path) => byPath.get(path)?.map(({ id }) => ({ path, address: id })) ?? []);
}
