import { tally } from '../../collections.js';
import { memoize } from '../../memoize.js';
import type { Node } from '../../syntax/node.js';
import type { Doc, DocPlace, Refactoring } from '../dialect.js';
import { evidence } from './evidence.js';
import { isFlat, namingsIn } from './paths.js';

/** Each of these does its work by being there. */
const WORKING = /^(?:interface|unit|routing instance|VLAN|zone|LSP|VPN|IKE gateway)$/;

function kindDefinedBy({ node }: DocPlace): string | undefined {
  return namingsIn(node).find(({ keyword }) => keyword.role === 'define')?.keyword.kind;
}

function isInert(place: DocPlace): boolean {
  const kind = kindDefinedBy(place);
  // The device applies the groups that are named after its parts by itself.
  const isApplied = kind === 'group' && /^(?:re\d|node\d|member\d|junos-defaults)$/.test(place.node.name);
  return kind !== undefined && !WORKING.test(kind) && !isApplied;
}

const chainOf = ({ words }: Node): string => words.slice(0, -1).join(' ');

/** In the `set` form, a chain of policies has a line for each. */
function isOneOfChain({ node, doc }: DocPlace): boolean {
  if (!isFlat(node) || !/(?:im|ex)port$/.test(node.words.at(-2) ?? '')) return false;
  return (chainLengths(doc).get(chainOf(node)) ?? 0) > 1;
}

const chainLengths = memoize((doc: Doc) => tally(doc.root.children.filter(isFlat).map(chainOf)));

export const refactoring: Refactoring = {
  mentions: [
    're"^apply-groups"',
    'then {} > re"^(?:community|policer)$"',
    'family > re"^(?:filter|policer)$" {} > re"^(?:in|out)put"',
    're"^(?:protocols|routing-instances|routing-options)$" >> re"^(?:interface|passive-interface)$"',
    're"^(?:security-zone|class-of-service)$" > interfaces > *',
  ],
  // A term that loses its last condition of one kind takes more than it did, so it is the term that goes then.
  members: ['re"prefix-list$" {} > *', 'from > re"^(?:prefix-list|prefix-list-filter|interface)$"', isOneOfChain],
  objects: [
    'term {}',
    'neighbor',
    'bgp > group {}',
    'policies >> policy * {}',
    (place) => !isFlat(place.node) && isInert(place) && kindDefinedBy(place) !== 'group',
  ],
  evidence,
  inert: [isInert],
  notable: [(place) => /^(?:routing instance|VLAN|LSP|VPN|IKE gateway)$/.test(kindDefinedBy(place) ?? '')],
  optional: [
    '^ re"^(?:policy-options|firewall|groups|routing-instances)$" {}',
    'firewall > family {}',
    'family > re"^(?:filter|policer)$" $ {}',
  ],
  isClosed: ({ node }) => node.children.filter(({ type }) => type === 'block').length > 1,
  // What has lost all its terms or peers would pass nothing, or everything.
  hasNoWork: (place, plan) => {
    const part = place.node.name === 'group' ? 'neighbor' : 'term';
    const work = place.children().filter(({ node }) => node.name === part || /^(?:then|allow)$/.test(node.name));
    return (
      /^(?:policy-statement|filter|group)$/.test(place.node.name) &&
      work.length > 0 &&
      work.every((one) => plan.takes(one))
    );
  },
};
