import { Graph } from '../model/graph.js';
import { nameOfNode } from '../model/mentions.js';
import { isYaml } from '../embedded/containers.js';
import type { Change } from './applied-fixes.js';

/** Something with a name that a change removed. It holds on to no tree. */
export interface Loss {
  path: string;
  label: string;
  /** What it may be called outside the config. */
  names: string[];
  /** What its removal brings about, as words that its label can follow. */
  effect?: string;
  /** The files in which the gate has looked for it. */
  searched: ReadonlySet<string>;
}

export function lossesOf(change: Change): Loss[] {
  const losses: Loss[] = [];
  const searched = new Set(
    change.scopes.flatMap(({ groups }) => groups.flatMap(({ paths }) => paths)).filter((path) => !isYaml(path)),
  );
  const defining = new Set([...change.touched.keys()].map(({ node }) => node));
  const graph = new Graph(change.before);
  const all = change.touched.size > 0 ? change.entries.flatMap((entry) => graph.definitionsIn(entry)) : [];
  const names = new Set([...change.touched.keys()].map(({ defines }) => defines.name));
  const staying = new Set(
    all.filter((one) => names.has(one.defines.name) && !change.touched.has(one)).map(({ label }) => label),
  );
  for (const [definition, { heir }] of change.touched) {
    if (
      heir ||
      (staying.has(definition.label) && !definition.defines.loss) ||
      change.removalsOf(definition).length === 0
    )
      continue;
    const { visit, label, defines } = definition;
    losses.push({ path: visit.doc.path, label, names: [defines.name], effect: defines.loss, searched });
  }
  for (const { doc, gone, removes } of change.fixes) {
    for (const node of removes ? gone : []) {
      const own = defining.has(node) ? undefined : nameOfNode(doc, node);
      const names = [...(own ? [own] : []), ...(doc.dialect.names?.aliases?.(node) ?? [])];
      if (names.length > 0) losses.push({ path: doc.path, label: names[0], names, searched });
    }
  }
  return losses;
}
