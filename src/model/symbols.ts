import { addTo } from '../collections.js';
import type { RepositoryFiles } from '../dialects/contract/scope.js';
import type { DefinedSymbol, ReferencedSymbol } from '../dialects/contract/symbols.js';
import type { Dialect, DocPlace, SymbolSink } from '../dialects/dialect.js';
import { labelOfSymbol } from '../dialects/symbols.js';
import type { LoadedConfig } from '../repository/loaded-config.js';
import type { RuleSymbols } from '../repository/settings.js';
import { finishesWithin } from '../select/time-limit.js';
import { lastAtOrBefore, type Node } from '../syntax/node.js';
import type { Visit } from '../syntax/place.js';
import type { Range } from '../syntax/spans.js';

/** A point in one reading of a file. */
export interface Position {
  visit: Visit<Dialect>;
  offset: number;
}

export interface Definition extends Position {
  config: LoadedConfig;
  place: DocPlace;
  node: Node;
  /** How to name it to the user. */
  label: string;
  symbol: DefinedSymbol;
}

export interface Reference extends Position {
  config: LoadedConfig;
  symbol: ReferencedSymbol;
  /** A user's rule declares it, and not the dialect. */
  isDeclared: boolean;
}

/** Finds positions by where they stand, or where an include that leads to them does. */
class PositionIndex<T extends Position> {
  private readonly byPath = new Map<string, { offset: number; item: T }[]>();

  constructor(items: readonly T[]) {
    for (const item of items)
      for (const { visit, offset } of includeChain(item)) addTo(this.byPath, visit.doc.path, { offset, item });
    for (const list of this.byPath.values()) list.sort((a, b) => a.offset - b.offset);
  }

  within(path: string, { start, end }: Range): T[] {
    const list = this.byPath.get(path) ?? [];
    const before = (offset: number): number => lastAtOrBefore(list.length, (at) => list[at].offset, offset - 1) + 1;
    return list.slice(before(start), before(end)).map(({ item }) => item);
  }
}

/** Less than a check is given, so that the check which asked for the symbols is not taken to have run away. */
const REGEX_MILLISECONDS = 1500;

/** What one config defines and refers to, as its dialect and some rules tell it. */
export class ConfigSymbols implements SymbolSink {
  readonly files: RepositoryFiles;
  readonly definitions: Definition[] = [];
  readonly aliases = new Map<string, string>();
  readonly built = new Set<string>();
  private readonly config: LoadedConfig;
  private readonly indexes: { definitions?: PositionIndex<Definition>; uses?: PositionIndex<Reference> } = {};
  private readonly found: Reference[] = [];
  /** The readings whose text has yet to be searched. That waits until uses are asked for. */
  private readonly unread: Visit<Dialect>[];
  private visit: Visit<Dialect>;

  constructor(config: LoadedConfig, files: RepositoryFiles, rules: readonly RuleSymbols[]) {
    const { root } = config;
    this.config = config;
    this.files = files;
    this.visit = root.visit;
    this.unread = [root.visit];
    if (root.doc.dialect.symbols) this.collectFromDialect();
    const known = this.found.length;
    for (const rule of rules) this.collectFromRule(rule);
    for (const reference of this.found.slice(known)) reference.isDeclared = true;
  }

  private collectFromDialect(): void {
    this.config.root.walk(
      (place) => {
        this.visit = place.visit;
        place.doc.dialect.symbols?.node(place, this);
      },
      (visit) => this.unread.push(visit),
    );
  }

  private collectFromRule(rule: RuleSymbols): void {
    const { root, docs } = this.config;
    const collect = (): void =>
      root.walk((place) => {
        this.visit = place.visit;
        rule.collect(place, this);
      });
    const size = [...docs].reduce((sum, { text }) => sum + text.length, 0);
    if (!rule.hasRegex) collect();
    else if (!rule.stoppedIn && !finishesWithin(REGEX_MILLISECONDS + size / 1000, collect))
      rule.stoppedIn = this.visit.doc.path;
  }

  get references(): Reference[] {
    for (const visit of this.unread.splice(0)) {
      this.visit = visit;
      visit.doc.dialect.symbols?.file?.(visit.doc, this);
    }
    return this.found;
  }

  get definitionsAt(): PositionIndex<Definition> {
    this.indexes.definitions ??= new PositionIndex(this.definitions);
    return this.indexes.definitions;
  }

  get referencesAt(): PositionIndex<Reference> {
    this.indexes.uses ??= new PositionIndex(this.references);
    return this.indexes.uses;
  }

  define(place: DocPlace, symbol: DefinedSymbol): void {
    const { node, visit } = place;
    const label = labelOfSymbol(symbol);
    this.definitions.push({ config: this.config, place, visit, offset: node.start, node, label, symbol });
  }

  refer(offset: number, symbol: ReferencedSymbol): void {
    this.found.push({ config: this.config, visit: this.visit, offset, symbol, isDeclared: false });
  }

  alias(name: string, directory: string): void {
    this.aliases.set(name, directory);
  }

  builds(kind: string): void {
    this.built.add(kind);
  }
}

const COPY = /(?:~|\.(?:bak|old|orig|save|sample|example|dist|default|disabled))$/;

/** A definition in a spare copy of a file, or in a template's conditional, cannot stand in for another. */
export function isDependable({ visit: { doc }, offset }: Definition): boolean {
  return !COPY.test(doc.path) && doc.parsed.tags.balancedIn(0, offset);
}

/** A position, then each include statement on the way to it. Taking away any of them takes the position out of the config. */
export function includeChain(position: Position): Position[] {
  const route = [position];
  for (let { via } = position.visit; via; via = via.visit.via) route.push({ visit: via.visit, offset: via.node.start });
  return route;
}

export function positionOf({ visit, node }: DocPlace): Position {
  return { visit, offset: node.start };
}
