import { keeper } from '../conditions.js';
import type { BuiltIn, DocPlace, FindInvariants, Invariant, Reporter } from '../dialect.js';
import { onlyOnce } from '../only-once.js';
import { definedFirst, standTogether } from '../reading-order.js';
import { collect } from './references.js';

interface Span {
  place: DocPlace;
  low: number;
  high: number;
}

const keywordOf = ({ node }: DocPlace): string => node.name.toLowerCase();

function addressOf(word = ''): number {
  const isAddress = /^\d{1,3}(?:\.\d{1,3}){3}$/.test(word);
  return isAddress ? word.split('.').reduce((sum, part) => sum * 256 + Number(part), 0) : Number.NaN;
}

/** The IPv4 addresses of a subnet or a range. They are not numbers if it has a host name or a template's value. */
function spanOf(place: DocPlace): Span {
  const { words } = place.node;
  if (keywordOf(place) === 'subnet') {
    const low = addressOf(words[1]);
    return { place, low, high: low + 2 ** 32 - 1 - addressOf(words[3]) };
  }
  const ends = words.slice(1).flatMap((word) => (word.toLowerCase() === 'dynamic-bootp' ? [] : addressOf(word)));
  return { place, low: Math.min(...ends), high: Math.max(...ends) };
}

/** A range lies in its subnet or, in a pool of a shared network, in a subnet that has been read. */
function rangesOutside(root: DocPlace, report: Reporter): void {
  const subnets = new Map<DocPlace | undefined, Span[]>();
  const around = (place: DocPlace, name: string): DocPlace | undefined =>
    place.closest((_, block) => keywordOf(block) === name);
  root.walk((place) => {
    const name = keywordOf(place);
    const network = name === 'subnet' || name === 'range' ? around(place, 'shared-network') : undefined;
    if (network && !subnets.has(network)) subnets.set(network, []);
    if (name === 'subnet') subnets.get(network)?.push(spanOf(place));
    const subnet = name === 'range' ? around(place, 'subnet') : undefined;
    if (name !== 'range' || !(subnet ?? network)) return;
    const { low, high } = spanOf(place);
    const homes = subnet ? [spanOf(subnet)] : (subnets.get(network) ?? []);
    const isOutside = homes.every((home) => low < home.low || high > home.high);
    if (isOutside) report(place, {}, !place.doc.template && !(!subnet && network?.incomplete));
  });
}

function rangesOverlapping(root: DocPlace, report: Reporter): void {
  const spans: Span[] = [];
  root.walk((place) => {
    if (keywordOf(place) === 'range') spans.push(spanOf(place));
  });
  let first: Span | undefined;
  for (const span of spans.filter(({ low, high }) => low <= high).sort((a, b) => a.low - b.low)) {
    if (first && span.low <= first.high)
      report(span.place, { first: first.place }, standTogether(first.place, span.place));
    if (!first || span.high > first.high) first = span;
  }
}

const ONCE = new Map([
  ['host', /^(?:hardware|fixed-address6?|host-identifier)$/],
  ['key', /^(?:algorithm|secret)$/],
  ['zone', /^(?:primary6?|secondary6?|key)$/],
]);

function identityOf(place: DocPlace): string | undefined {
  const [name, parent] = [keywordOf(place), place.up ? keywordOf(place.up) : ''];
  if (parent !== 'class') return ONCE.get(parent)?.test(name) ? name : undefined;
  if (name === 'match' && place.node.words[1]?.toLowerCase() === 'if') return 'match if';
  return name === 'match' || name === 'spawn' ? 'match` or `spawn with' : undefined;
}

export const builtIns: Record<string, BuiltIn> = {
  'dhcpd-once': onlyOnce(identityOf),
  // The key for OMAPI is looked up once all has been read.
  'dhcpd-defined-first': definedFirst((place, sink) => keywordOf(place) === 'omapi-key' || collect(place, sink)),
  'dhcpd-range-outside': { config: rangesOutside },
  'dhcpd-range-overlap': { config: rangesOverlapping },
};

/** A label is read as the first words of the statement after it, and would go with that. */
function invariantsOfSwitch(children: DocPlace[], addInvariant: (invariant: Invariant) => void): void {
  let label: string | undefined;
  for (const [index, place] of children.entries()) {
    const own = /^(?:case\b.*?|default ?):(?= |$)/i.exec(place.node.words.join(' '))?.[0];
    if (own) {
      const isClosed = index === 0 || children[index - 1].node.words.at(-1)?.toLowerCase() === 'break';
      const why = 'The case before would run on into this one.';
      keeper(addInvariant)(place, 'entry', isClosed, why);
      label = own;
    } else addInvariant({ place, topic: 'case', target: label, why: 'The rest of its case would join another case.' });
  }
}

export const invariants: FindInvariants = ({ roots }, addInvariant) => {
  const keeps = keeper(addInvariant);
  const has = (place: DocPlace, start: RegExp): boolean => place.someChild(({ words }) => start.test(words.join(' ')));
  const classes: DocPlace[] = [];
  const reliedOn = new Set<string>();
  const visit = (place: DocPlace): void => {
    const { words, type } = place.node;
    const name = keywordOf(place);
    if (name === 'subclass') reliedOn.add(words[1]);
    if (name === 'deny' && words.length === 4) reliedOn.add(words[3]);
    if (type !== 'block') return;
    if (name === 'class') classes.push(place);
    if (name === 'switch') invariantsOfSwitch(place.children(), addInvariant);
    if (name === 'pool' || name === 'pool6')
      keeps(place, 'allow', has(place, /^allow /i), 'A pool with no `allow` serves every client.');
  };
  for (const root of roots) root.walk(visit);
  for (const place of classes) {
    const [isTested, isDivided] = [/^match if /i, /^(?:spawn |match (?!if ))/i].map((start) => has(place, start));
    if (isDivided)
      keeps(place, 'test', isTested, 'Without its `match if`, every client would be tried for this class.');
    if (reliedOn.has(place.node.words[1]))
      keeps(place, 'members', isTested || isDivided, 'The class would have no members, for a `deny` or a subclass.');
  }
};
