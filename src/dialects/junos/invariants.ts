import { groupBy } from '../../collections.js';
import type { DocPlace, FindInvariants, Invariant } from '../dialect.js';
import { type Configured, configured, has, idOf } from './objects.js';
import { namingsIn } from './paths.js';

// Junos drops an empty `from`, and a term without one takes everything.

type Tell = (invariant: Invariant) => void;

const CHAIN = String.raw`^(?:policy-options policy-statement \*|firewall(?: family \*)? (?:simple-|service-)?filter \*)`;
const TERM = new RegExp(String.raw`${CHAIN}(?: term \*)?|^security nat \w+ rule-set \* rule \*`);
const CONDITION = /^(?:from|to|match) ./;
/** Conditions that are lists: an entry less takes less, until there is none. */
const LISTS: [name: string, path: RegExp][] = [
  ['prefixes', /^from (?:route-filter(?:-list)?|prefix-list(?:-filter)?|address) /],
  ['sources', /^(?:from|match) (?:ip-)?source-(?:address(?:-name|-filter)?|prefix-list) /],
  ['destinations', /^(?:from|match) (?:ip-)?destination-(?:address(?:-name)?|prefix-list) /],
];
const REFUSES = /^then (?:reject|discard)/;
const DECIDES = /^then (?:accept|reject|discard|next)/;
const EXCEPTED = 'What this excepts would then be matched by another entry.';

/** Holds an object to a state that it may come to, but not leave. */
function keeps(object: Configured, topic: string, holds: boolean, why: string, tell: Tell, harmless = holds): void {
  for (const place of object.places) tell({ place, topic, target: holds ? topic : undefined, harmless, why });
}

function term(object: Configured, tell: Tell): void {
  const isNarrow = has(object, CONDITION);
  // A policy's own `from` and `then` are a last term without a name, which is gone once both are.
  const isGone = !/(?:term|rule) \*$/.test(object.at.path) && object.settings.length === 0;
  const why = 'This term would have no condition left, and match everything.';
  keeps(object, 'conditions', isNarrow, why, tell, isNarrow || isGone);
  for (const [name, path] of LISTS) {
    const isListed = has(object, path);
    keeps(object, name, isListed, `This term would have no ${name} left, and match any.`, tell, isListed || !isNarrow);
  }
  const outcome = 'This term would no longer refuse what it matches.';
  keeps(object, 'refusal', has(object, REFUSES), outcome, tell, has(object, DECIDES) || isGone);
  for (const { path, place: target } of object.settings) {
    const wider = path.endsWith(' except') && object.settings.find((other) => isEntryBeside(other.path, path));
    if (wider) tell({ place: wider.place, topic: 'exception', target, needs: true, why: EXCEPTED });
  }
}

function isEntryBeside(path: string, exception: string): boolean {
  return !path.endsWith(' except') && LISTS.some(([, list]) => list.test(path) && list.test(exception));
}

/** The policies and filters that something applies. */
function appliedIn(root: DocPlace): Set<string> {
  const names = new Set<string>();
  root.walk(({ node }) => {
    for (const { index, keyword } of namingsIn(node))
      if (keyword.role.startsWith('use') && /^(?:policy|firewall filter)$/.test(keyword.kind))
        for (const name of node.words[index].split(/[()!&|]/)) names.add(name);
  });
  return names;
}

/** What a policy does not decide is left to the protocol's default, which for BGP is to accept. */
function chains(root: DocPlace, terms: Configured[], tell: Tell): void {
  const applied = appliedIn(root);
  const byChain = groupBy(terms, ({ at }) =>
    idOf(at.path.endsWith(' term *') ? { ...at, path: at.path.slice(0, -7), names: at.names.slice(0, -1) } : at),
  );
  for (const chain of configured(root, new RegExp(CHAIN))) {
    if (!applied.has(chain.at.names[chain.at.names.length - 1])) continue;
    const acting = (byChain.get(idOf(chain.at)) ?? []).filter((one) => has(one, /^(?:from|to|then|filter)\b/));
    keeps(chain, 'terms', acting.length > 0, 'It is in use, and would have no term left.', tell);
    if (!chain.at.path.startsWith('policy-options')) continue;
    const last = acting.filter((one) => !has(one, CONDITION));
    const isClosed = last.some((one) => has(one, REFUSES));
    const why = "This policy would no longer reject the rest, which the protocol's default may accept.";
    keeps(chain, 'rest', isClosed, why, tell, last.some((one) => has(one, DECIDES)) || acting.length === 0);
  }
}

export const invariants: FindInvariants = ({ roots }, tell) => {
  for (const root of roots) {
    const terms = configured(root, TERM);
    for (const one of terms) term(one, tell);
    chains(root, terms, tell);
    for (const community of configured(root, /^snmp community \*/)) {
      const isLimited = has(community, /^(?:routing-instance \* )?(?:clients .|client-list-name)/);
      keeps(community, 'clients', isLimited, 'Any host could then use this SNMP community.', tell);
    }
  }
};
