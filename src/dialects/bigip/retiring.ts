import type { Retiring } from '../retiring.js';

const KINDS =
  'pool|node|monitor|profile|persistence|rule|data-group|class|snatpool|policy|virtual-address|snat-translation';

export const retiring: Retiring = {
  members: [
    're"^(?:members|pools|pools-cname|records|rules|profiles|policies|persist|vlans|clone-pools|cert-key-chain)$" > *',
    '^ * > member',
  ],
  objects: ['^ * {}'],
  inert: [`^ re"^(?:ltm|gtm)$" re"^(?:${KINDS})$" {}`, `^ re"^(?:${KINDS})$" * {}`],
  notable: ['^ * {}'],
  // A virtual server works without these, where it does not without its pool or its VLANs.
  optional: ['^ * > re"^(?:rules|policies|persist|clone-pools)$" {}'],
  mentions: ['^ * > fallback-persistence'],
  mayTrim: ({ node }) => /^(?:rules|vlans|profiles|members)$/.test(node.name),
};
