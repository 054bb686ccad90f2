import { gatherFrom } from '../collections.js';
import { dialectByName, dialectDespiteName, evidenceFor, looksLikeConfig } from '../dialects/detect.js';
import type { Dialect, Doc, DocPlace } from '../dialects/dialect.js';
import { isEmbedded } from '../embedded/paths.js';
import { escapeRegExp } from '../syntax/chars.js';
import { MAX_DEPTH } from '../syntax/faults.js';
import { eachNode, type Node } from '../syntax/node.js';
import { type Inclusion, Place } from '../syntax/place.js';
import { Broken, type Files, TOO_LARGE } from './files.js';
import type { IncludeGroup, IncludeGroups } from './groups.js';
import { type IncludeResolver, isGlob } from './includes.js';
import { isMain, resolveAmongSiblings } from './siblings.js';

/** One config as its program would read it: a file that nothing includes, and all that it includes. */
export interface LoadedConfig {
  root: DocPlace;
  /** The main file first. */
  docs: Set<Doc>;
  /** The files that it includes and that have no tree. */
  broken: Broken[];
  /** Some include is not in the repository; one such may define names; one such could stand for any number of files. */
  absent: boolean;
  hidesNames: boolean;
  openEnded: boolean;
  /** It includes by a glob, which would also find what is mounted there from elsewhere. */
  hasGlob: boolean;
  /** The last names of the folders that it reads whole by their deployed paths, such as `conf.d`. */
  deployedFolders: Set<string>;
  /** The includes of one file that is not in its folder. */
  missing: { doc: Doc; node: Node; target: string; gone?: string }[];
}

/** A group's files, parsed and joined up. */
export interface Contents {
  configs: LoadedConfig[];
  /** Files that have no tree, with the dialect that each was to be read in, if one is known. */
  broken: Map<Broken, Dialect | undefined>;
}

type Resolver = Pick<IncludeResolver, 'resolve'>;
type Reader = (path: string, dialect: Dialect) => Doc | Broken;

const MAX_INCLUDE_DEPTH = 100;
const MAX_EXPANDED_NODES = 20_000_000;

interface Extent {
  nodes: number;
  depth: number;
  /** A cycle was cut somewhere below. */
  cyclic: boolean;
}

/** Follows the includes of one main file. */
class ConfigReader {
  readonly config: LoadedConfig;
  /** Why the config is too much to expand, if it is. */
  refusal: string | undefined;
  private readonly includes = new Map<Node, Inclusion<Dialect>>();
  private readonly extents = new Map<Doc, Extent>();
  private readonly open = new Set<Doc>();
  private readonly resolver: Resolver;
  private readonly read: Reader;

  constructor(main: Doc, resolver: Resolver, read: Reader) {
    this.resolver = resolver;
    this.read = read;
    this.config = {
      root: Place.root(main, this.includes),
      docs: new Set([main]),
      broken: [],
      absent: false,
      hidesNames: false,
      openEnded: false,
      hasGlob: false,
      deployedFolders: new Set(),
      missing: [],
    };
    const names = main.dialect.includes?.names;
    if (!names || !new RegExp(names.map(escapeRegExp).join('|'), 'i').test(main.text)) return;
    const { nodes, depth } = this.follow(main);
    const own = [...this.config.docs].reduce((sum, doc) => sum + doc.text.length, 0);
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
    const { config } = this;
    const { dialect } = doc;
    const target = dialect.includes?.target ? dialect.includes.target(node) : node.words.slice(1).at(-1);
    if (target === undefined) return;
    const unknown = doc.template?.inWord.test(target) === true;
    const found = unknown ? undefined : this.resolver.resolve(target, dialect, doc.path, config.root.doc.path);
    const inclusion: Inclusion<Dialect> = { docs: [], absent: found?.absent ?? true };
    config.openEnded ||= inclusion.absent && (unknown || isGlob(target));
    config.hasGlob ||= isGlob(target);
    if (isGlob(target) && target.startsWith('/')) config.deployedFolders.add(target.split('/').at(-2) ?? '');
    if (found?.submodule) config.broken.push(new Broken(found.submodule, 'it is a submodule'));
    for (const path of found?.files ?? []) {
      const included = this.read(path, dialect);
      if (included instanceof Broken) {
        config.broken.push(included);
        inclusion.absent = true;
      } else if (this.open.has(included) || this.extents.get(included)?.cyclic) extent.cyclic = true;
      else {
        config.docs.add(included);
        inclusion.docs.push(included);
        const inner = this.extents.get(included) ?? this.follow(included);
        extent.nodes += inner.nodes;
        extent.depth = Math.max(extent.depth, depth + inner.depth);
        extent.cyclic ||= inner.cyclic;
      }
    }
    const isShipped = dialect.includes?.shipped?.test(target) === true;
    config.absent ||= inclusion.absent;
    config.hidesNames ||= (inclusion.absent || found?.mayBeMore === true) && !isShipped;
    // What an embedded document lacks may well be in another container.
    config.openEnded ||= isEmbedded(doc.path) && inclusion.absent && !isShipped;
    if (found?.missing && !isShipped && !dialect.includes?.isOptional?.(node))
      config.missing.push({ doc, node, target, gone: found.gone });
    this.includes.set(node, inclusion);
  }
}

/** Parses a group's files, and joins them up. */
export function readGroup(
  { paths }: IncludeGroup,
  files: Files,
  groups: IncludeGroups,
  resolver: IncludeResolver,
): Contents {
  const contents: Contents = { configs: [], broken: new Map() };
  const included = new Set<string>();
  const readIncluded: Reader = (path, dialect) => {
    const chosen = files.assigned(path) ?? dialect;
    const doc = files.document(path, chosen);
    if (doc instanceof Broken) contents.broken.set(doc, chosen);
    return doc;
  };
  // In a cycle the file with a main config's name starts the reading.
  const rank = (path: string): number =>
    groups.inherited.has(path) ? 2 - Number(dialectByName(path) !== undefined) : 0;
  const start = (path: string, dialect: Dialect, among: Resolver): void => {
    const main = readIncluded(path, dialect);
    if (main instanceof Broken) return;
    const { config, refusal } = new ConfigReader(main, among, readIncluded);
    if (refusal) contents.broken.set(new Broken(path, refusal), main.dialect);
    else contents.configs.push(config);
    for (const doc of config.docs) if (doc !== main) included.add(doc.path);
    for (const file of config.broken) included.add(file.path);
  };
  for (const path of paths.length > 1 ? paths.toSorted((a, b) => rank(a) - rank(b)) : paths) {
    if (included.has(path) || !files.tree.has(path)) continue;
    const dialect = dialectOfTop(path, files, contents.broken.size > 0 ? groups.inherited.get(path) : undefined);
    if (dialect instanceof Broken) contents.broken.set(dialect, undefined);
    else if (dialect) start(path, dialect, resolver);
  }
  const embedded = gatherFrom(paths, (path) => files.embeddedIn(path));
  const siblings: Resolver = { resolve: (target, dialect, from) => resolveAmongSiblings(target, dialect, from, files) };
  for (const { info } of embedded.sort((a, b) => Number(isMain(b)) - Number(isMain(a)))) {
    if (info.dialect && !included.has(info.path)) start(info.path, info.dialect, siblings);
  }
  if (included.size > 0) contents.configs = contents.configs.filter(({ root }) => !included.has(root.doc.path));
  return contents;
}

/** `hint` is the dialect of a file that seems to include this one, but did not parse. */
function dialectOfTop(path: string, files: Files, hint: Dialect | undefined): Dialect | Broken | undefined {
  const known = files.assigned(path) ?? hint;
  if (known) return known;
  const fallback = (): Dialect | undefined => files.settings.fallback?.(path);
  const named = files.declared(path);
  if (named) {
    const file = named.detection.optIn ? undefined : files.load(path);
    if (!file || file instanceof Broken) return named;
    const isLookAlike =
      named.detection.replacesGeneric &&
      evidenceFor(named, path, file.text) < 1 &&
      files.document(path, named) instanceof Broken;
    return (isLookAlike && fallback()) || (dialectDespiteName(named, path, file.text) ?? fallback());
  }
  const file = files.mayBeConfig(path) ? files.load(path) : undefined;
  if (!(file instanceof Broken)) return files.identify(path, file?.text) ?? fallback();
  // A disk image is no reason to fail a run.
  return file.refusal === TOO_LARGE && !looksLikeConfig(path) ? fallback() : file;
}
