import type { Names } from '../contract/symbols.js';
import type { DocPlace, SymbolSink, Symbols } from '../dialect.js';
import { rangeAt, rangeInWord } from '../symbols.js';
import { isFlat, isInactive, type Naming, namingsIn, type Position, positionIn } from './paths.js';

/** Where a physical interface stands for its unit 0. */
const TAKES_UNITS = /^(?:routing-|protocols (?!lldp|[rmv]?stp|lacp|oam|dot1x)|security |policy-options|vlans)/;

/** The names under which something is known, the most exact first. */
function namesOf(kind: string, name: string, { path, family, owner }: Position, isUse: boolean): string[] {
  if (kind === 'unit') return [`interface ${owner}.${name}`];
  if (kind === 'routing table') return [`routing instance ${name.replace(/\.(?:inet6?|iso|mpls|\w+vpn)\.\d+$/, '')}`];
  const plain = `${kind} ${name}`;
  // Each family has filters of its own, each kind of NAT its pools, and each zone or book its addresses.
  if (kind === 'firewall filter') return [`${family ?? 'inet'} ${plain}`, plain];
  if (kind === 'NAT pool') return [`${path.split(' ')[2]} ${plain}`];
  if (kind === 'address' && !isUse) return [`${owner} ${plain}`];
  if (kind === 'address')
    return path.includes(' address-set ') ? [`${owner} ${plain}`, `any ${plain}`] : [`any ${plain}`];
  if (kind !== 'interface' || !isUse) return [plain];
  if (name.includes('.')) return [plain, plain.replace(/\.\d+$/, '')];
  return TAKES_UNITS.test(path) ? [`${plain}.0`, plain] : [plain];
}

function define(place: DocPlace, { keyword: { kind }, at, index }: Naming, word: string, sink: SymbolSink): void {
  const system = kind === 'group' ? '' : (at.system ?? '');
  sink.define(place, {
    kind,
    name: kind === 'unit' ? `${at.owner}.${word}` : word,
    nameRange: rangeInWord(place, index),
    keys: namesOf(kind, word, at, false).map((name) => `${system}\0${name}`),
    // Which book a policy reads depends on its zones, so it is taken to need each address of that name.
    pinnedBy: kind === 'address' ? `${system}\0any address ${word}` : undefined,
    open: !/^(?:interface|unit|group)$/.test(kind),
  });
}

/** Whether a commit fails for want of this name. What nothing applies or activates is not checked. */
function isNeeded({ doc, node }: DocPlace, { keyword: { kind }, at, index }: Naming, name: string): boolean {
  // Several names are written in brackets. Without them, a word with more after it may be a keyword.
  const hasMore = index < node.words.length - 1 || node.type === 'block';
  if (kind === 'policy' && hasMore && !/[[(]/.test(doc.slice(node))) return false;
  const isChecked =
    kind === 'group' ||
    (kind === 'policy' && / (?:vrf-|instance-)?(?:import|export)$/.test(at.path)) ||
    (kind === 'firewall filter' && at.path.startsWith('interfaces '));
  if (!isChecked || at.group !== undefined || isFlat(node) || /^junos-|^__/.test(name)) return false;
  return !at.path.startsWith('dynamic-profiles') && !/[$<]/.test(name) && !isInactive(doc.text, node);
}

function use(place: DocPlace, naming: Naming, name: string, offset: number, sink: SymbolSink): void {
  const { keyword, at } = naming;
  const names = namesOf(keyword.kind, name, at, true);
  const keys = [...new Set([at.system ?? '', ''])].flatMap((system) => names.map((one) => `${system}\0${one}`));
  const required = isNeeded(place, naming, name);
  sink.refer(offset, { kind: keyword.kind, name, nameRange: rangeAt(offset, name), keys, required });
}

function collect(place: DocPlace, sink: SymbolSink): void {
  const { node } = place;
  const command = isFlat(node) ? node.name : 'set';
  for (const naming of command === 'delete' ? [] : namingsIn(node)) {
    const { index, keyword } = naming;
    const word = node.words[index];
    // In a group, `<*>` configures what is there, and defines nothing.
    if (keyword.role === 'label' || word.startsWith('<')) continue;
    if (keyword.role === 'define' && command === 'set') {
      define(place, naming, word, sink);
      continue;
    }
    // Policies combine in expressions: `( A && !B )`.
    const isExpression = keyword.kind === 'policy' && /[()!&|]/.test(word);
    for (const { 0: name, index: within } of word.matchAll(isExpression ? /[^\s()!&|]+/g : /.+/g))
      use(place, naming, name, rangeInWord(place, index).start + within, sink);
  }
}

export const junosReferences: Symbols = { scope: 'graph', node: collect };

/** What a term says in the device's own words. Policies and filters are often named after these: `direct`, `ssh`, `reject`. */
const FIXED_VALUE =
  /^(?:policy-options|firewall) .*\b(?:from|to|then)(?: \S+)?$|^(?:policy-options|firewall) .* (?:protocol|next-header|\S*port(?:-except)?|icmp-\S+|next|next-hop|default-action|load-balance|origin|route-filter|reject) /;

const QUALIFIER = /^(?:except|exact|(?:or)?longer)$/;
/** How the device's keywords, numbers and addresses are spelled. */
const PLAIN_WORD = /^[a-z\d.:/-]+$/;

export const junosNames: Names = {
  of(node, usual) {
    const isKnown = namingsIn(node).some(({ index }) => index === node.words.length - 1);
    return isKnown ? undefined : usual;
  },
  isInert(node) {
    if (FIXED_VALUE.test(positionIn(node).path)) return true;
    const explained = new Set(namingsIn(node).map(({ index }) => index));
    if (explained.size === 0) return false;
    const { words } = node;
    // A flat line spells out the hierarchy on the way to its last word.
    const isKeyword = (word: string, index: number): boolean =>
      index === 0 || explained.has(index + 1) || (isFlat(node) && index < words.length - 1 && PLAIN_WORD.test(word));
    return words.every((word, index) => explained.has(index) || isKeyword(word, index) || QUALIFIER.test(word));
  },
};

/** A device's whole config starts with its `version`. A commit script may add to it, and an export leave its groups out. */
export function isWhole({ doc, node: { children } }: DocPlace): boolean {
  const has = (name: string): boolean => children.some((child) => child.name === name);
  if (has('apply-groups') && !has('groups')) return false;
  return has('version') && has('system') && !has('set') && !/\bcommit \{|ACCESS-DENIED|\breplace:/.test(doc.text);
}
