import { isYaml } from '../embedded/containers.js';
import { Graph } from '../model/graph.js';
import { nameOfNode } from '../model/mentions.js';
import type { AppliedFixes } from './applied-fixes.js';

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

export function lossesOf(applied: AppliedFixes): Loss[] {
  const losses: Loss[] = [];
  const searched = new Set(
    applied.scopes.flatMap(({ groups }) => groups.flatMap(({ paths }) => paths)).filter((path) => !isYaml(path)),
  );
  const defining = new Set([...applied.touched.keys()].map(({ node }) => node));
  const graph = new Graph(applied.before);
  const all = applied.touched.size > 0 ? applied.configs.flatMap((config) => graph.definitionsIn(config)) : [];
  const names = new Set([...applied.touched.keys()].map(({ symbol }) => symbol.name));
  const staying = new Set(
    all.filter((one) => names.has(one.symbol.name) && !applied.touched.has(one)).map(({ label }) => label),
  );
  for (const [definition, { successor }] of applied.touched) {
    if (
      successor ||
      (staying.has(definition.label) && !definition.symbol.loss) ||
      applied.removalsOf(definition).length === 0
    )
      continue;
    const { visit, label, symbol } = definition;
    losses.push({ path: visit.doc.path, label, names: [symbol.name], effect: symbol.loss, searched });
  }
  for (const { doc, gone, removes } of applied.fixes) {
    for (const node of removes ? gone : []) {
      const own = defining.has(node) ? undefined : nameOfNode(doc, node);
      const names = [...(own ? [own] : []), ...(doc.dialect.names?.aliases?.(node) ?? [])];
      if (names.length > 0) losses.push({ path: doc.path, label: names[0], names, searched });
    }
  }
  return losses;
}
