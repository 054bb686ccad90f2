import { memoize } from '../../memoize.js';
import type { DocPlace, Evidence, PlanView, Removal, Use } from '../dialect.js';
import { around, findIn, HARMLESS, refusal, unproven, usesReached } from '../evidence.js';
import { rootOf } from '../reading-order.js';
import { type Configured, configured, has } from './objects.js';
import { positionIn } from './paths.js';

// A term that accepts may go: that lets fewer in. One that refuses may not, and nor may what applies it.

const TERM =
  /^(?:policy-options policy-statement \*|firewall(?: family \*)? (?:simple-|service-)?filter \*)(?: term \*)?|^security policies .*policy \*/;
const REFUSES = /^then (?:reject|discard|deny)/;

const termsByNode = memoize(
  (root: DocPlace) =>
    new Map(configured(root, TERM).flatMap((term) => term.places.map(({ node }) => [node, term] as const))),
  ({ doc }) => doc,
);

function termAt(place: DocPlace): Configured | undefined {
  return termsByNode(rootOf(place)).get(place.node);
}

function isRefusing(place: DocPlace): boolean {
  const term = termAt(place);
  return term !== undefined && has(term, REFUSES);
}

/** A policy's own `then` is its last term, and has no say in the others. */
function refusingTermAround(place: DocPlace): DocPlace | undefined {
  const term = around(place).find(termAt);
  return term && isRefusing(term) ? term : undefined;
}

/** A filter discards what no term accepts. */
function isClosedFilter(place: DocPlace): boolean {
  if (!/^firewall.*filter \*$/.test(termAt(place)?.at.path ?? '')) return false;
  const acceptsAll = (one: DocPlace): boolean => {
    const term = termAt(one);
    return term?.at.path.endsWith('term *') === true && !has(term, /^from |^then next/);
  };
  return !findIn(place, acceptsAll);
}

const isApplied = ({ node }: DocPlace): boolean => /\bfilter (?:in|out)put/.test(positionIn(node).path);

function refusalIn(definition: DocPlace): DocPlace | undefined {
  return findIn(definition, (place) => isRefusing(place) || isClosedFilter(place) || isApplied(place));
}

export function evidence({ place, role }: Removal, uses: Use[], plan: PlanView): Evidence | undefined {
  if (role === 'root') return undefined;
  const own = refusingTermAround(place) ?? findIn(place, isRefusing);
  if (own) return refusal('It refuses traffic or routes, which a later term or the default would then accept.', own);
  // A list that stays may be read by a term that refuses.
  const [list] = around(place).filter(({ up }) => up?.node.name === 'policy-options');
  const reader = list && usesReached(list, plan, () => undefined).find((use) => refusingTermAround(use.place));
  if (reader && role === 'trim') return refusal('A term that refuses goes by it.', reader.place);
  const term = termAt(place);
  if (term)
    return has(term, /^then (?:three-color-)?policer/)
      ? unproven('It also limits the rate of what it lets in.')
      : HARMLESS;
  const applied = role === 'dependent' ? undefined : uses.map(({ definition }) => refusalIn(definition)).find(Boolean);
  if (applied) return refusal('What stays would no longer be guarded by what it applies.', applied);
  return role === 'dependent' ? undefined : HARMLESS;
}
