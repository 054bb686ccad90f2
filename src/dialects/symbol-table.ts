import { cached, groupBy } from '../collections.js';
import { memoize } from '../memoize.js';
import { compileSelector } from '../select/compile.js';
import { Matcher } from '../select/match.js';
import type { Selector } from '../select/selector.js';
import { type Match, Truth } from '../select/truth.js';
import { capturedAt } from '../select/words.js';
import type { Grammar } from '../syntax/grammar.js';
import type { Range } from '../syntax/spans.js';
import type { Collector, DocPlace } from './dialect.js';
import { rangeAt, rangeInWord } from './symbols.js';

// Definitions and references, said with selectors. Both the dialects and users' `refer` rules are written this way.

/** One kind of name. Each selector captures it as `<name>`. */
export interface SymbolRow {
  kind: string;
  definedBy?: (string | Selector)[];
  usedBy?: (string | Selector)[];
  /** The program refuses a reference that nothing defines. */
  required?: boolean;
  /** The names that need no definition. */
  builtIn?: RegExp;
  /** As in `DefinedSymbol`. */
  open?: boolean;
  mustBeUsed?: boolean;
}

/** A node that one of a row's selectors matches. */
export interface RowMatch extends Match {
  kind: string;
  name: string;
  place: DocPlace;
  isDefinition: boolean;
}

export interface TableOptions {
  /** The captures that make up a name, if not `name` alone. */
  captures?: string[];
  /** A node that only may match, because a word of it is not known, counts too. */
  takesUndecided?: boolean;
  /** The keys of a symbol. By default it has one, of its kind and name. */
  keysOf?(found: RowMatch): string[];
  /** Whether a reference of a `required` row is so here too. By default it is. */
  isRequired?(found: RowMatch): boolean;
  /** Whether a name is put together when the program runs. By default none is. */
  isBuilt?(found: RowMatch): boolean;
  /** Findings about a reference start at its name. By default they cover its statement. */
  reportsName?: boolean;
}

interface Cell {
  row: SymbolRow;
  source: string | Selector;
  isDefinition: boolean;
}

const ANY_NAME = ' ';
const NO_CELLS: Cell[] = [];
/** The first word of a selector's last step, if it is written out and the selector has no conditions. */
const LAST_STEP_NAME = /(?:^| > )([\w-]+) (?!> |.* >+ |.*\{ )/;

/** The cells by the name of the nodes that they can match, so that only the selectors which a config needs are compiled. */
function cellsByName(rows: SymbolRow[], ignoresCase: boolean): Map<string, Cell[]> {
  const cells = rows.flatMap((row) => [
    ...(row.definedBy ?? []).map((source) => ({ row, source, isDefinition: true })),
    ...(row.usedBy ?? []).map((source) => ({ row, source, isDefinition: false })),
  ]);
  return groupBy(cells, ({ source }) => {
    const name = typeof source === 'string' ? LAST_STEP_NAME.exec(source)?.[1] : undefined;
    return (ignoresCase ? name?.toLowerCase() : name) ?? ANY_NAME;
  });
}

const selectorOf = memoize(
  ({ source }: Cell): Selector => (typeof source === 'string' ? compileSelector(source) : source),
);

/** Where a capture stands among a node's own words. One that comes from another node has an empty range. */
function rangeOfCapture(place: DocPlace, { steps }: Selector, capture: string, value: string): Range {
  const found = capturedAt(steps[steps.length - 1], place.node.words, capture, value);
  if (!found) return rangeAt(place.node.start);
  const start = place.word(found.index).insideQuotes.start + found.offset;
  // Escapes make a word longer as it is written.
  return place.doc.text.startsWith(value, start) ? rangeAt(start, value) : rangeInWord(place, found.index, value);
}

/** A matcher keeps what it has searched, so each config has its own. */
const matchersFor = memoize((_sink: object) => new Map<Selector, Matcher>());

/** The collector for some rows. */
export function symbolTable(rows: SymbolRow[], options: TableOptions = {}): Collector {
  const { captures: names = ['name'], keysOf, isRequired, isBuilt, reportsName } = options;
  const indexFor = memoize((grammar: Grammar) => cellsByName(rows, grammar.ignoreCase === true));

  function report(cell: Cell, ...[place, sink]: Parameters<Collector>): void {
    const { row, isDefinition } = cell;
    const selector = selectorOf(cell);
    const match = cached(matchersFor(sink), selector, () => new Matcher(selector)).at(place);
    if (match.truth < (options.takesUndecided ? Truth.Maybe : Truth.Yes)) return;
    const { kind, open, mustBeUsed } = row;
    const name = names.map((capture) => match.captures[capture] ?? '').join(' ');
    const found = { ...match, kind, name, place, isDefinition };
    const keys = keysOf?.(found) ?? [`${kind} ${name}`];
    const nameRange = rangeOfCapture(place, selector, names[0], match.captures[names[0]] ?? '');
    if (isDefinition) {
      sink.define(place, { kind, name, nameRange, keys, open, mustBeUsed, isBuilt: isBuilt?.(found) });
      return;
    }
    if (isBuilt?.(found)) sink.builds(kind);
    const required = row.required && !row.builtIn?.test(name) && (isRequired?.(found) ?? true);
    sink.refer(reportsName ? nameRange.start : place.node.start, { kind, name, nameRange, keys, required });
  }

  return (place, sink) => {
    const { grammar } = place.doc.dialect;
    const index = indexFor(grammar);
    const { name } = place.node;
    for (const cell of index.get(ANY_NAME) ?? NO_CELLS) report(cell, place, sink);
    for (const cell of index.get(grammar.ignoreCase ? name.toLowerCase() : name) ?? NO_CELLS) report(cell, place, sink);
  };
}
