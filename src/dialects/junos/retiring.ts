import type { Retiring } from '../retiring.js';

const POLICY_PARTS = 'policy-statement|prefix-list|route-filter-list|community|as-path|as-path-group|condition';

export const retiring: Retiring = {
  mentions: [
    're"^apply-groups"',
    'protocols >> interface',
    'routing-instances > * > interface',
    'security-zone > interfaces > *',
    '^ set',
  ],
  members: [
    're"prefix-list$" {} > *',
    'from > re"^(?:prefix-list|prefix-list-filter|interface)$"',
    're"^(?:policy-statement|filter)$" > term',
    'group > neighbor',
  ],
  objects: [
    'term {}',
    'neighbor {}',
    'bgp > group {}',
    'policy-options > policy-statement {}',
    'firewall >> filter * {}',
  ],
  inert: [
    `policy-options > re"^(?:${POLICY_PARTS})$"`,
    'firewall >> re"^(?:filter|policer|three-color-policer)$" * {}',
    '^ groups > *',
  ],
  optional: ['^ re"^(?:policy-options|firewall|groups)$" {}', 'firewall > family {}'],
};
