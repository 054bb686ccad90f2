import { memoize } from '../../memoize.js';
import { Flag, type Node } from '../../syntax/node.js';
import type { Range } from '../../syntax/spans.js';
import type { DocPlace, SymbolSink, Symbols } from '../dialect.js';
import { rangeAt, rangeInWord } from '../symbols.js';
import { oneOf } from '../writing.js';

/** Top-level blocks that a statement of the same name selects. */
export const DOMAIN = oneOf(
  'Timing Selector PatternBurst SignalGroups MacroDefs Procedures ScanStructures DCLevels DCSets Variables',
);
const HOLDS_DATA = oneOf('V Vector C Condition F Fixed Call Macro');
const NAMES_SIGNALS = oneOf('ScanIn ScanOut ScanEnable ScanMasterClock ScanSlaveClock');
/** What the children of each top-level block define. */
const MEMBERS = new Map([
  ['Signals', 'signal'],
  ['SignalGroups', 'signal'],
  ['MacroDefs', 'macro'],
  ['Procedures', 'procedure'],
]);
const CALLS = new Map([
  ['W', 'WaveformTable'],
  ['WaveformTable', 'WaveformTable'],
  ['Macro', 'macro'],
  ['Call', 'procedure'],
  ['ScanChain', 'ScanChain'],
  ['Goto', 'label'],
]);
const NAME = /(?<![\w.])(?:"([^"]*)"|([A-Za-z_]\w*))(\[[\d.\s]+\])?/g;
const LABEL = /(?:"([^"]*)"|(\w+))\s*:(?!:)\s*/y;

export interface Named {
  kind: string;
  name: string;
}

/** The top-level block that a place is in, or is. */
export function sectionOf(place: DocPlace): DocPlace {
  const { up } = place;
  return up?.up ? sectionOfBlock(up) : place;
}

const sectionOfBlock = memoize(sectionOf);

export function isInPattern(place: DocPlace): boolean {
  const { name } = sectionOf(place).node;
  return name === 'Pattern' || name === 'MacroDefs' || name === 'Procedures';
}

/** What a node defines, its label aside. */
export function definedBy({ node, up }: DocPlace): Named | undefined {
  const { name, words, type } = node;
  if (name === 'Ann' || name === 'Include' || !up) return undefined;
  const outer = up.node.name;
  const named = (kind: string): Named | undefined =>
    type === 'block' && words[1] ? { kind, name: words[1] } : undefined;
  if (!up.up) return DOMAIN.test(name) || name === 'Pattern' || name === 'PatternExec' ? named(name) : undefined;
  if (up.up.up) return outer === 'Category' && up.up.node.name === 'Spec' ? { kind: 'variable', name } : undefined;
  const kind = MEMBERS.get(outer);
  if (kind) return { kind, name };
  if (outer === 'Spec') return named(name === 'Variable' ? 'variable' : name);
  return outer === 'Timing' || outer === 'ScanStructures' ? named(name) : undefined;
}

/** A name, the kinds that it may be of, and whether it can only be a reference. */
type Take = (offset: number, kinds: string[], name: string, isCertain: boolean) => void;

/** Where a node's first word starts. `take` hears of each label before it. */
function afterLabels({ doc, node }: DocPlace, take?: (label: string) => void): number {
  let at = node.start;
  for (LABEL.lastIndex = at; ; at = LABEL.lastIndex) {
    const found = LABEL.exec(doc.text);
    if (!found || LABEL.lastIndex >= node.end) return at;
    take?.(found[1] ?? found[2]);
  }
}

function headEnd({ type, open, end }: Node): number {
  return type === 'block' ? open : end;
}

export function eachUse(place: DocPlace, take: Take): void {
  const { node, up, doc } = place;
  const { name, words, type } = node;
  if (name === 'Ann' || name === 'Include' || !up) return;
  const [section, outer] = [sectionOf(place).node.name, up.node.name];
  const argument = (kinds: string[], isCertain = true): void =>
    take(node.start, kinds, words[1], isCertain && words.length === 2);
  const within = (from: number, to: number, kinds: string[], isCertain: boolean): void => {
    for (const found of doc.view('code').slice(from, to).matchAll(NAME))
      take(from + found.index, kinds, (found[1] ?? found[2]) + (found[3] ?? ''), isCertain);
  };
  const equals = node.has(Flag.Assigned) ? doc.text.indexOf('=', node.start) : headEnd(node);
  if (up.up && isInPattern(place) && (up.up.up || section === 'Pattern')) {
    const kind = CALLS.get(name);
    // A macro's parameter may also be a variable.
    if (HOLDS_DATA.test(outer) && up.up.up) within(node.start, equals, ['signal'], false);
    else if (kind && words[1]) argument([kind], kind !== 'ScanChain');
    else if (name === 'ActiveScanChains') within(afterLabels(place) + name.length, node.end, ['ScanChain'], false);
  } else if (outer === 'PatList' || outer === 'PatSet' || outer === 'ParallelPatList') {
    if (section === 'PatternBurst') take(node.start, ['Pattern', 'PatternBurst'], name, false);
  } else if (type === 'statement' && up.up && words.length > 1 && (DOMAIN.test(name) || name === 'Category')) {
    if (/^(?:Pattern(?:Burst|Exec)|Timing)$/.test(section)) argument([name]);
  } else if (section === 'PatternBurst') {
    if ((name === 'Start' || name === 'Stop') && words[1]) argument(['label'], false);
    else if (outer === 'Termination') within(node.start, node.end, ['signal'], false);
  } else if (outer === 'SignalGroups' && !up.up?.up) within(equals, headEnd(node), ['signal'], true);
  else if (outer === 'Waveforms') within(node.start, headEnd(node), ['signal'], false);
  else if (outer === 'ScanChain' && NAMES_SIGNALS.test(name))
    within(node.start + name.length, node.end, ['signal'], false);
  else if (name === 'InheritWaveformTable' && words[1])
    take(node.start, ['WaveformTable'], words[1].slice(words[1].lastIndexOf('.') + 1), false);
  else if (outer === 'Selector') take(node.start, ['variable'], name, false);
  else if ((section === 'Timing' || section === 'Spec') && type === 'statement') {
    for (const { 0: text, index } of doc.slice(node).matchAll(/'[^']*'/g))
      within(node.start + index, node.start + index + text.length, ['variable'], false);
  }
}

/** Two test programs in one directory share most of their names, so a name is first looked for in its own. */
function keysOf(place: DocPlace, kind: string, name: string): string[] {
  return [`${sectionOf(place).up?.doc.path}\0${kind} ${name}`, `\0${kind} ${name}`];
}

function busOf(name: string): string {
  return name.replace(/\[[\d.\s]+\]$/, '');
}

/** Where a name stands, from an offset of a node on. A bus is named without its range of bits. */
function rangeOfName(place: DocPlace, from: number, name: string): Range {
  const { node, doc } = place;
  const bus = busOf(name);
  const index = from === node.start ? node.words.indexOf(name) : -1;
  if (index >= 0) return rangeInWord(place, index, bus);
  const at = doc.text.slice(from, headEnd(node)).indexOf(bus);
  return at < 0 ? rangeAt(from) : rangeAt(from + at, bus);
}

function collect(place: DocPlace, sink: SymbolSink): void {
  const defined = definedBy(place);
  if (defined) {
    const { kind, name } = defined;
    // One bit of a bus is needed by whatever names a range of it.
    const isBit = /\[\d+\]$/.test(name);
    const keys = keysOf(place, kind, isBit ? name : busOf(name));
    const pinnedBy = isBit ? keysOf(place, kind, busOf(name))[0] : undefined;
    // The extensions of the standard have more statements that name these.
    sink.define(place, {
      kind,
      name,
      nameRange: rangeOfName(place, place.node.start, name),
      keys,
      pinnedBy,
      open: kind === 'signal' || kind === 'ScanChain',
    });
  }
  const inLabel = (name: string): string => `${name} in ${sectionOf(place).node.words.join(' ')}`;
  afterLabels(place, (name) => {
    const keys = [keysOf(place, 'label', inLabel(name))[0], ...keysOf(place, 'label', name)];
    sink.define(place, { kind: 'label', name, nameRange: rangeOfName(place, place.node.start, name), keys });
  });
  eachUse(place, (offset, kinds, name, isCertain) => {
    const names = kinds[0] === 'label' ? [inLabel(name), name] : [...new Set([name, busOf(name)])];
    const keys = kinds.flatMap((kind) => names.map((one) => keysOf(place, kind, one)));
    sink.refer(offset, {
      kind: kinds[0],
      name,
      nameRange: rangeOfName(place, offset, name),
      keys: [...keys.map(([own]) => own), ...keys.map(([, any]) => any)],
      required: isCertain,
    });
  });
}

export const references: Symbols = { scope: 'graph-or-directory', node: collect };
