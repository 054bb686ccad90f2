import { covers } from '../addresses.js';
import type { DocPlace, FindInvariants, Invariant } from '../dialect.js';
import { argumentOf, entryOf, inherited, isOff, keywordOf, type Levels, levelsIn, settingsOf } from './grammar.js';

// Who may do what must not widen because something is taken away.

type Tell = (invariant: Invariant) => void;

const EVERYONE = /^(?:any|0[.0]*\/0|::\/0)$/i;
const NETWORK = /^[\d./]+$|:/;

function admitsAll(list: DocPlace | undefined): boolean {
  const entries = list?.children() ?? [];
  return entries.some(({ node }) => EVERYONE.test(node.name)) && !entries.some(({ node }) => entryOf(node).negated);
}

function admitsNobody(list: DocPlace | undefined): boolean {
  return list?.children().every(({ node }) => node.name === 'none' || entryOf(node).negated) ?? true;
}

/** A setting that holds something back. */
interface Protection {
  name: string;
  /** The blocks that it may stand in. */
  levels: RegExp;
  /** Whether this setting protects; with none, whether the default does. */
  protects(setting: DocPlace | undefined): boolean;
  outcome: string;
}

const restricts = (list: DocPlace | undefined): boolean => list !== undefined && !admitsAll(list);

const PROTECTIONS: Protection[] = [
  { name: 'allow-transfer', levels: /^/, protects: restricts, outcome: 'anyone could transfer zones' },
  { name: 'allow-query', levels: /^/, protects: restricts, outcome: 'anyone could query' },
  { name: 'allow-query-on', levels: /^/, protects: restricts, outcome: 'queries would be taken on every address' },
  { name: 'allow-update', levels: /^/, protects: admitsNobody, outcome: 'the updates allowed further out would apply' },
  { name: 'match-clients', levels: /^view$/, protects: restricts, outcome: 'this view would take every client' },
  { name: 'match-destinations', levels: /^view$/, protects: restricts, outcome: 'this view would take every address' },
  { name: 'listen-on', levels: /^options$/, protects: restricts, outcome: 'BIND would listen on every address' },
  { name: 'listen-on-v6', levels: /^options$/, protects: restricts, outcome: 'BIND would listen on every address' },
  {
    name: 'dnssec-policy',
    levels: /^/,
    protects: (policy) => !/^(?:|none|insecure)$/.test(argumentOf(policy)),
    outcome: 'signing would stop at once, where `dnssec-policy insecure` would end it safely',
  },
];

/** A block may lose a protection to what it inherits, if that protects too, or to a setting that says otherwise. */
function protections(levels: Levels, tell: Tell): void {
  const [place] = levels;
  for (const { name, levels: where, protects, outcome } of PROTECTIONS) {
    if (!where.test(keywordOf(place))) continue;
    const own = settingsOf(place).get(name);
    tell({
      place,
      topic: name,
      target: own && protects(own) ? 'protected' : undefined,
      harmless: own !== undefined || protects(inherited(levels, name)),
      why: `Without \`${name}\` here, ${outcome}.`,
    });
  }
}

/** Recursion follows the first of three lists that is set. With none, it is for local networks only. */
function recursion(levels: Levels, tell: Tell): void {
  const list = ['allow-recursion', 'allow-query-cache', 'allow-query']
    .map((name) => inherited(levels, name))
    .find(Boolean);
  const clients = settingsOf(levels[0]).get('match-clients');
  const isOpen = !isOff(inherited(levels, 'recursion')) && admitsAll(list) && !restricts(clients);
  tell({
    place: levels[0],
    topic: 'recursion',
    target: isOpen ? 'open' : undefined,
    harmless: !isOpen || (keywordOf(list) === 'allow-recursion' && isOn(inherited(levels, 'recursion'))),
    why: 'Anyone could then use this server as a resolver.',
    see: list,
  });
}

function isOn(setting: DocPlace | undefined): boolean {
  return setting !== undefined && !isOff(setting);
}

/** Whether an entry could match what an earlier, negated one keeps out. */
function mayTake(entry: DocPlace, excluded: string[]): boolean {
  const { name } = entry.node;
  if (name === 'none') return false;
  const areNetworks = NETWORK.test(name) && NETWORK.test(excluded[0] ?? '');
  return !areNetworks || name === excluded[0] || covers(name, excluded[0]) || covers(excluded[0], name);
}

/** The first match decides. In a negated group all is the other way round: `!{ !a; any; }` keeps out all but `a`. */
function exclusions(list: DocPlace, tell: Tell): void {
  const entries = list.children();
  const admitted = entries.filter(({ node }) => !entryOf(node).negated);
  const why = 'What this keeps out would then be let in by a later entry.';
  for (const target of entries) {
    const { negated, words } = entryOf(target.node);
    const follows = ({ doc, node }: DocPlace): boolean => doc !== target.doc || node.start > target.node.start;
    const place = negated ? admitted.find((entry) => follows(entry) && mayTake(entry, words)) : undefined;
    if (place) tell({ place, topic: 'exclusion', target, needs: true, why });
    if (target.node.type === 'block' && !negated) exclusions(target, tell);
    for (const inner of place ? target.children() : [])
      if (EVERYONE.test(inner.node.name)) tell({ place: target, topic: 'exclusion', target: inner, needs: true, why });
  }
}

function denials(policy: DocPlace, tell: Tell): void {
  const rules = policy.children();
  const last = rules.findLastIndex((rule) => keywordOf(rule) === 'grant');
  for (const target of rules.slice(0, Math.max(last, 0))) {
    const why = 'What this denies could then be allowed by a later `grant`.';
    if (keywordOf(target) === 'deny') tell({ place: rules[last], topic: 'denial', target, needs: true, why });
  }
}

export const invariants: FindInvariants = ({ roots }, tell) => {
  for (const root of roots) {
    for (const levels of levelsIn(root)) {
      protections(levels, tell);
      if (keywordOf(levels[0]) !== 'zone') recursion(levels, tell);
    }
    root.walk((place) => {
      const name = place.node.type === 'block' ? keywordOf(place) : '';
      if (name === 'update-policy') denials(place, tell);
      else if (/^(?:acl|allow-.*|match-.*|listen-on.*|inet)$/.test(name)) exclusions(place, tell);
    });
  }
};
