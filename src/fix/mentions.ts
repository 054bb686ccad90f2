import { addTo, cached, groupBy } from '../collections.js';
import type { Doc } from '../dialects/dialect.js';
import type { Fix } from '../edit/fix.js';
import { Graph } from '../model/graph.js';
import { isName, NameFinder, nameOfNode, standsAsValue } from '../model/mentions.js';
import type { Definition } from '../model/symbols.js';
import type { LoadedConfig } from '../repository/loaded-config.js';
import type { Scope } from '../repository/scopes.js';
import { eachNode, type Node, nodeAround } from '../syntax/node.js';
import type { AppliedFixes } from './applied-fixes.js';
import type { Point, Problem, Wording } from './problem.js';

// A name that the dialect has no table for must not go while it still stands as a value.

const STILL_STANDS: Wording = (names, places, several) =>
  `The ${several ? 'names' : 'name'} ${names} still ${several ? 'stand' : 'stands'} at ${places}.`;
const ADVICE = 'Remove that first or, if it means something else, set `force: true` (`--force`).';

/** A node that gives itself a name, and may be losing it. */
interface Named {
  name: string;
  doc: Doc;
  node: Node;
  by: Fix[];
}

/** The words of a head, up to its name. */
function headOf({ words }: Node, name: string): string[] {
  const index = words.findIndex((word) => word.includes(name));
  return words.slice(0, Math.max(index, 0));
}

/** The nodes that a fix takes away or whose head it rewrites. */
function eachTaken({ doc, gone, start, end }: Fix, visit: (node: Node) => void): void {
  for (const node of gone) {
    visit(node);
    eachNode(node, visit);
  }
  const around = gone.length === 0 && end > start ? nodeAround(doc.root, start, end) : undefined;
  if (around?.hasWords && (around.type === 'statement' || start < around.open)) visit(around);
}

/** Whether what has come in a node's place is a head that still has the name. */
function keepsName(applied: AppliedFixes, doc: Doc, node: Node, name: string): boolean {
  if (applied.oldAnchor(doc.path, node.start) === undefined) return false;
  const { root } = applied.after.files.document(doc.path, doc.dialect) as Doc;
  const at = applied.forward(doc.path, node.start);
  const successor = root && nodeAround(root, at, at + 1);
  return successor?.type === node.type && successor.words.includes(name);
}

function namedIn(config: LoadedConfig, applied: AppliedFixes, known: Map<Node, Definition>): Named[] {
  const named: Named[] = [];
  const consider = (doc: Doc, node: Node, by: Fix[]): void => {
    const symbol = known.get(node)?.symbol;
    const name = symbol ? symbol.open && isName(symbol.name) && symbol.name : node.hasWords && nameOfNode(doc, node);
    if (name && !keepsName(applied, doc, node, name)) named.push({ name, doc, node, by });
  };
  const takeIncluded = (node: Node, by: Fix[]): void => {
    for (const doc of config.root.visit.includes.get(node)?.docs ?? []) {
      eachNode(doc.root, (inner) => {
        consider(doc, inner, by);
        takeIncluded(inner, by);
      });
    }
  };
  for (const doc of config.docs) {
    for (const fix of applied.fixesIn(doc.path, { start: -1, end: doc.text.length + 1 })) {
      const by = [fix];
      eachTaken(fix, (node) => {
        consider(doc, node, by);
        takeIncluded(node, by);
      });
    }
  }
  return named;
}

interface Occurrence extends Point {
  doc?: Doc;
  node?: Node;
}

function occurrencesIn(
  { configs, possibleUsers, broken, files }: Scope,
  finder: NameFinder,
): Map<string, Occurrence[]> {
  const found = new Map<string, Occurrence[]>();
  for (const doc of new Set([...configs, ...possibleUsers].flatMap(({ docs }) => [...docs]))) {
    for (const { name, offset } of finder.find(doc.view('code')))
      addTo(found, name, { path: doc.path, offset, doc, node: nodeAround(doc.root, offset, offset + 1) });
  }
  for (const { path } of broken) {
    for (const { name, offset } of finder.find(files.text(path) ?? '')) addTo(found, name, { path, offset });
  }
  return found;
}

function blocksAround(node: Node | undefined): Node[] {
  const blocks: Node[] = [];
  for (let block = node; block?.parent; block = block.parent) blocks.push(block);
  return blocks;
}

/** The problems of nodes that all have one name and one head. A mention belongs to the nearest node of that head. */
function problemsOf(
  lost: Named[],
  occurrences: Occurrence[],
  applied: AppliedFixes,
  isDefinedBy: (at: Occurrence) => boolean,
): Problem[] {
  const [{ name, node: first }] = lost;
  const head = headOf(first, name);
  const isTwin = (at: Occurrence): boolean =>
    at.node !== undefined && isDefinedBy(at) && headOf(at.node, name).join() === head.join();
  const twins = occurrences.filter(isTwin);
  const served = new Set(twins.flatMap(({ node }) => blocksAround(node)));
  const emptied = new Map<Node, Fix[]>();
  for (const { doc, node, by } of twins.length > 0 ? lost : []) {
    const after = applied.after.files.document(doc.path, doc.dialect) as Doc;
    const at = applied.forward(doc.path, node.start);
    for (const block of blocksAround(after.root && nodeAround(after.root, at - 1, at + 1)))
      addTo(emptied, block, by[0]);
  }
  const all = lost.flatMap(({ by }) => by);
  return occurrences.flatMap((at) => {
    if (at.doc && (isDefinedBy(at) || !standsAsValue(at.doc, at.offset, name, head.at(-1) ?? ''))) return [];
    const nearest = blocksAround(at.node).find((block) => served.has(block) || emptied.has(block));
    const culprits = twins.length === 0 ? all : nearest && !served.has(nearest) && emptied.get(nearest);
    const points = [applied.oldPoint(at.path, at.offset)];
    return culprits
      ? { code: 'still-mentioned', wording: STILL_STANDS, subject: `\`${name}\``, points, advice: ADVICE, culprits }
      : [];
  });
}

export function remainingMentions(applied: AppliedFixes): Problem[] {
  const { touched, configs, pairing } = applied.comparison;
  const known = new Map([...touched.keys()].map((definition) => [definition.node, definition]));
  const byScope = new Map<Scope, Named[]>();
  for (const config of configs) {
    const successor = pairing.newConfig(config);
    const named = successor ? namedIn(config, applied, known) : [];
    for (const scope of successor && named.length > 0 ? applied.after.scopesOf(successor) : [])
      for (const one of named) addTo(byScope, scope, one);
  }
  const graph = new Graph(applied.after);
  return [...byScope].flatMap(([scope, named]) => {
    const occurrences = occurrencesIn(scope, new NameFinder(named.map(({ name }) => name)));
    const staying = scope.configs.filter((config) => !pairing.isLeftOver(config));
    const docs = new Set(staying.flatMap((config) => [...config.docs]));
    const names = new Map<Scope, Map<Node, string>>();
    const definedBy = (node: Node): string | undefined =>
      cached(
        names,
        scope,
        () =>
          new Map(staying.flatMap((config) => graph.definitionsIn(config)).map((one) => [one.node, one.symbol.name])),
      ).get(node);
    return [...groupBy(named, ({ node, name }) => [name, ...headOf(node, name)].join('\0')).values()].flatMap(
      (lost) => {
        const [{ name }] = lost;
        const isDefinedBy = ({ doc, node }: Occurrence): boolean =>
          doc !== undefined &&
          node !== undefined &&
          docs.has(doc) &&
          node.hasWords &&
          (nameOfNode(doc, node) === name || definedBy(node) === name);
        return problemsOf(lost, occurrences.get(name) ?? [], applied, isDefinedBy);
      },
    );
  });
}
