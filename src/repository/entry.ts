import { dialectByName, looksLikeConfig } from '../dialects/detect.js';
import type { Dialect, Doc, DocPlace } from '../dialects/dialect.js';
import { MAX_DEPTH } from '../syntax/faults.js';
import { eachNode, type Node } from '../syntax/node.js';
import { type Inclusion, Place } from '../syntax/place.js';
import { Broken, TOO_LARGE, type Workspace } from './files.js';
import type { Group, Layout } from './groups.js';
import { isGlob } from './includes.js';

/** One config as its program would read it: a file that nothing includes, and all that it includes. */
export interface Entry {
  root: DocPlace;
  /** The main file first. */
  docs: Set<Doc>;
  /** The files that it includes and that have no tree. */
  broken: Broken[];
  /** Some include is not in the repository; and some such include could stand for any number of files. */
  absent: boolean;
  openEnded: boolean;
}

/** A group's files, parsed and joined up. */
export interface Forest {
  entries: Entry[];
  /** Files that have no tree, with the dialect that each was to be read in, if one is known. */
  broken: Map<Broken, Dialect | undefined>;
}

export type Reader = (path: string, dialect: Dialect) => Doc | Broken;

const MAX_INCLUDE_DEPTH = 100;
const MAX_EXPANDED_NODES = 20_000_000;

interface Extent {
  nodes: number;
  depth: number;
  /** A cycle was cut somewhere below. */
  cyclic: boolean;
}

/** Follows the includes of one main file. */
class EntryReader {
  readonly entry: Entry;
  /** Why the config is too much to expand, if it is. */
  refusal: string | undefined;
  private readonly includes = new Map<Node, Inclusion<Dialect>>();
  private readonly extents = new Map<Doc, Extent>();
  private readonly open = new Set<Doc>();
  private readonly layout: Layout;
  private readonly read: Reader;

  constructor(main: Doc, layout: Layout, read: Reader) {
    this.layout = layout;
    this.read = read;
    this.entry = {
      root: Place.root(main, this.includes),
      docs: new Set([main]),
      broken: [],
      absent: false,
      openEnded: false,
    };
    const names = main.dialect.includes?.names;
    if (!names || !new RegExp(names.join('|'), 'i').test(main.text)) return;
    const { nodes, depth } = this.follow(main);
    const own = [...this.entry.docs].reduce((sum, doc) => sum + doc.text.length, 0);
    if (depth > MAX_DEPTH) this.refusal = `with its includes it is nested deeper than ${MAX_DEPTH} levels`;
    else if (nodes > MAX_EXPANDED_NODES + own)
      this.refusal = `its includes expand to more than ${MAX_EXPANDED_NODES / 1e6} million statements`;
  }

  private follow(doc: Doc): Extent {
    const extent: Extent = { nodes: 1, depth: 0, cyclic: false };
    if (this.open.size >= MAX_INCLUDE_DEPTH) {
      this.refusal = `its includes are nested deeper than ${MAX_INCLUDE_DEPTH} levels`;
      return extent;
    }
    this.open.add(doc);
    const statements: [Node, number][] = [];
    eachNode(doc.root, (node, depth) => {
      extent.nodes++;
      extent.depth = Math.max(extent.depth, depth);
      if (node.type === 'statement' && doc.dialect.includes?.names.includes(node.name)) statements.push([node, depth]);
    });
    for (const [node, depth] of statements) this.include(doc, node, depth, extent);
    this.open.delete(doc);
    this.extents.set(doc, extent);
    return extent;
  }

  private include(doc: Doc, node: Node, depth: number, extent: Extent): void {
    const { entry } = this;
    const { dialect } = doc;
    const target = dialect.includes?.target ? dialect.includes.target(node) : node.words.slice(1).at(-1);
    if (target === undefined) return;
    const unknown = doc.template?.inWord.test(target) === true;
    const found = unknown ? undefined : this.layout.resolver.resolve(target, dialect, doc.path, entry.root.doc.path);
    const inclusion: Inclusion<Dialect> = { docs: [], absent: found?.absent ?? true };
    entry.openEnded ||= inclusion.absent && (unknown || isGlob(target));
    if (found?.submodule) entry.broken.push(new Broken(found.submodule, 'it is a submodule'));
    for (const path of found?.files ?? []) {
      const included = this.read(path, dialect);
      if (included instanceof Broken) {
        entry.broken.push(included);
        inclusion.absent = true;
      } else if (this.open.has(included) || this.extents.get(included)?.cyclic) extent.cyclic = true;
      else {
        entry.docs.add(included);
        inclusion.docs.push(included);
        const inner = this.extents.get(included) ?? this.follow(included);
        extent.nodes += inner.nodes;
        extent.depth = Math.max(extent.depth, depth + inner.depth);
        extent.cyclic ||= inner.cyclic;
      }
    }
    entry.absent ||= inclusion.absent;
    this.includes.set(node, inclusion);
  }
}

/** Parses a group's files. `read` may give changed versions of them. */
export function buildForest(group: Group, workspace: Workspace, layout: Layout, read: Reader): Forest {
  const forest: Forest = { entries: [], broken: new Map() };
  const included = new Set<string>();
  const readIncluded: Reader = (path, dialect) => {
    const chosen = workspace.assigned(path) ?? dialect;
    const doc = read(path, chosen);
    if (doc instanceof Broken) forest.broken.set(doc, chosen);
    return doc;
  };
  // In a cycle the file with a main config's name starts the reading.
  const rank = (path: string): number =>
    layout.inherited.has(path) ? 2 - Number(dialectByName(path) !== undefined) : 0;
  for (const path of group.paths.toSorted((a, b) => rank(a) - rank(b))) {
    if (included.has(path)) continue;
    const dialect = dialectOfTop(path, workspace, forest.broken.size > 0 ? layout.inherited.get(path) : undefined);
    if (dialect instanceof Broken) forest.broken.set(dialect, undefined);
    const main = dialect && !(dialect instanceof Broken) ? readIncluded(path, dialect) : undefined;
    if (!main || main instanceof Broken) continue;
    const { entry, refusal } = new EntryReader(main, layout, readIncluded);
    if (refusal) forest.broken.set(new Broken(path, refusal), main.dialect);
    else forest.entries.push(entry);
    for (const doc of [...entry.docs, ...entry.broken]) if (doc !== main) included.add(doc.path);
  }
  forest.entries = forest.entries.filter(({ root }) => !included.has(root.doc.path));
  return forest;
}

/** `hint` is the dialect of a file that seems to include this one, but did not parse. */
function dialectOfTop(path: string, workspace: Workspace, hint: Dialect | undefined): Dialect | Broken | undefined {
  const known = workspace.assigned(path) ?? hint ?? workspace.declared(path);
  if (known) return known;
  const file = workspace.mayBeConfig(path) ? workspace.load(path) : undefined;
  const target = workspace.targets.get(path);
  const fallback = (): Dialect | undefined => target && workspace.fallbackDialect(target);
  if (!(file instanceof Broken)) return workspace.identify(path, file?.text) ?? fallback();
  // A disk image is no reason to fail a run.
  return file.refusal === TOO_LARGE && !looksLikeConfig(path) ? fallback() : file;
}
