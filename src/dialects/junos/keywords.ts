import { addTo } from '../../collections.js';
import { list } from '../dialect.js';

// Which keywords are followed by a name. A path is the words from the top of the hierarchy, with `*` for each name.

/** A `label` is a name that nothing refers to. `uses` takes a list of names. */
export type Role = 'define' | 'use' | 'uses' | 'label';

export interface Keyword {
  role: Role;
  kind: string;
}

/** After a keyword of a `none` row come more keywords, although a name follows it elsewhere. */
type Row = [role: Role | 'none', kind: string, keywords: string, under?: RegExp];

/** The first row that fits a keyword, and the path before it, counts. */
function rows(): Row[] {
  const top = /^$/;
  const options = /^policy-options$/;
  const condition = /^policy-options .* (?:from|to)$/;
  const firewall = /^firewall(?: family \*)?$/;
  const service = /^class-of-service$/;
  const book = /^security (?:address-book \*|zones .* address-book)$/;
  const markings = 'dscp dscp-ipv6 exp ieee-802.1 ieee-802.1ad inet-precedence';
  return [
    ['define', 'group', 'groups', top],
    ['uses', 'group', 'apply-groups apply-groups-except'],

    ['define', 'policy', 'policy-statement', options],
    ['define', 'prefix list', 'prefix-list', options],
    ['define', 'route filter list', 'route-filter-list', options],
    ['define', 'source filter list', 'source-address-filter-list', options],
    ['define', 'community', 'community', options],
    ['define', 'AS path', 'as-path', options],
    ['define', 'AS path group', 'as-path-group', options],
    ['define', 'AS list', 'as-list', options],
    ['define', 'condition', 'condition', options],
    ['define', 'damping', 'damping', options],
    ['use', 'prefix list', 'prefix-list-filter client-list-name'],
    ['use', 'prefix list', 'prefix-list source-prefix-list destination-prefix-list'],
    ['use', 'prefix list', 'source-ipv6-prefix-list destination-ipv6-prefix-list'],
    ['define', 'prefix list', 'client-list', /^snmp$/],
    ['use', 'route filter list', 'route-filter-list'],
    ['use', 'source filter list', 'source-address-filter-list'],
    ['uses', 'community', 'community', condition],
    ['uses', 'community', 'add set delete + - =', /^policy-options .* then community$/],
    ['uses', 'AS path', 'as-path', condition],
    ['uses', 'AS path group', 'as-path-group', condition],
    ['use', 'AS list', 'as-list', /^policy-options .* as-path-\w+$/],
    ['uses', 'condition', 'condition', condition],
    ['use', 'damping', 'damping', /^policy-options .* then$/],

    ['define', 'firewall filter', 'filter simple-filter service-filter', firewall],
    ['define', 'policer', 'policer three-color-policer hierarchical-policer', firewall],
    ['use', 'firewall filter', 'input output', /(?:^| )(?:simple-)?filter$/],
    ['uses', 'firewall filter', 'input-list output-list input-chain output-chain', /(?:^| )filter$/],
    ['use', 'firewall filter', 'filter', /^firewall .* term \*$/],
    ['use', 'firewall filter', 'fail-filter service-filter post-service-filter'],
    ['use', 'policer', 'input output arp', / policer$/],
    ['use', 'policer', 'policer hierarchical-policer', /^firewall .* (?:then|prefix-action \*)$/],
    ['use', 'policer', 'single-rate two-rate', / then three-color-policer$/],
    ['use', 'policer', 'input-policer output-policer input-three-color output-three-color input-hierarchical-policer'],

    ['label', '', 'interface-set', /^interfaces$/],
    ['define', 'interface', 'interface-range', /^interfaces$/],
    ['define', 'interface', 'interfaces', top],
    ['define', 'unit', 'unit', /^interfaces \*$/],
    ['label', '', 'member member-range to', /^interfaces interface-range /],
    ['use', 'interface', 'interface'],

    ['define', 'rib group', 'rib-groups', /(?:^| )routing-options$/],
    ['none', '', 'rib-group', / (?:interface-routes|isis|isis-instance \S+|pim)$/],
    ['use', 'rib group', 'inet inet6', / rib-group$/],
    ['use', 'rib group', 'rib-group'],
    ['define', 'routing instance', 'routing-instances', top],
    ['use', 'routing instance', 'destination', / routing-instance$/],
    ['use', 'routing instance', 'routing-instance', /(?<! tunnel)$/],
    ['use', 'routing instance', 'instance', condition],
    ['uses', 'routing table', 'import-rib export-rib next-table'],
    ['define', 'VLAN', 'vlans', /^(?:routing-instances \*)?$/],
    ['uses', 'VLAN', 'members', / vlan$/],
    ['define', 'login class', 'class', /^system login$/],
    ['use', 'login class', 'class', /^system login user \*$/],
    ['define', 'key chain', 'key-chain', / authentication-key-chains$/],
    ['use', 'key chain', 'authentication-key-chain hello-authentication-key-chain key-chain'],
    ['define', 'SNMP view', 'view', /^snmp$/],
    ['use', 'SNMP view', 'view read-view write-view notify-view', /^snmp /],
    ['define', 'MPLS path', 'path', /protocols mpls$/],
    ['use', 'MPLS path', 'primary secondary', / label-switched-path \*$/],
    ['define', 'LSP', 'label-switched-path', /protocols mpls$/],
    ['use', 'LSP', 'label-switched-path lsp-next-hop lsp'],
    ['define', 'server group', 'server-group', / dhcp-relay(?: dhcpv6)?$/],
    ['use', 'server group', 'active-server-group'],

    ['define', 'classifier', markings, /^class-of-service classifiers$/],
    ['use', 'classifier', markings, /^class-of-service .* classifiers$/],
    ['define', 'rewrite rule', markings, /^class-of-service rewrite-rules$/],
    ['use', 'rewrite rule', markings, /^class-of-service .* rewrite-rules$/],
    ['use', 'classifier', 'import', /^class-of-service classifiers /],
    ['use', 'rewrite rule', 'import', /^class-of-service rewrite-rules /],
    ['define', 'scheduler', 'schedulers', service],
    ['use', 'scheduler', 'scheduler', /^class-of-service /],
    ['define', 'scheduler map', 'scheduler-maps', service],
    ['use', 'scheduler map', 'scheduler-map input-scheduler-map scheduler-map-chassis'],
    ['define', 'drop profile', 'drop-profiles', service],
    ['use', 'drop profile', 'drop-profile'],

    ['define', 'zone', 'security-zone', /^security zones$/],
    ['uses', 'zone', 'from-zone to-zone', /^security policies global /],
    ['use', 'zone', 'from-zone to-zone'],
    ['uses', 'zone', 'zone', /^security .*(?:from|to|attach)$/],
    ['define', 'address', 'address address-set', book],
    ['use', 'address', 'address address-set', /^security .* address-set \*$/],
    ['uses', 'address', 'source-address destination-address', /^security policies .* match$/],
    ['uses', 'address', 'source-address-name destination-address-name'],
    ['define', 'application', 'application application-set', /^applications$/],
    ['uses', 'application', 'application application-set applications application-sets', /(?:match|from|-set \*)$/],
    ['define', 'screen', 'ids-option', /^security screen$/],
    ['use', 'screen', 'screen', / security-zone \*$/],
    ['define', 'NAT pool', 'pool', /^security nat \w+$/],
    ['use', 'NAT pool', 'pool', /^security nat .* then \w+-nat$/],
    ['define', 'IKE proposal', 'proposal', /^security ike$/],
    ['uses', 'IKE proposal', 'proposals', /^security ike /],
    ['define', 'IKE policy', 'policy', /^security ike$/],
    ['use', 'IKE policy', 'ike-policy', /^security /],
    ['define', 'IKE gateway', 'gateway', /^security ike$/],
    ['use', 'IKE gateway', 'gateway', /^security ipsec .* ike$/],
    ['define', 'IPsec proposal', 'proposal', /^security ipsec$/],
    ['uses', 'IPsec proposal', 'proposals', /^security ipsec /],
    ['define', 'IPsec policy', 'policy', /^security ipsec$/],
    ['use', 'IPsec policy', 'ipsec-policy', /^security /],
    ['define', 'VPN', 'vpn', /^security ipsec$/],
    ['use', 'VPN', 'ipsec-vpn vpn-profile'],

    ['label', '', 'policy', /^(?:security|event-options|services)/],
    ['none', '', 'import export', / (?:traffic-engineering database|interface-routes family \*)$/],
    ['uses', 'policy', 'import export', /^(?!class-of-service|services|system)(?!.*vrf-target$)/],
    ['uses', 'policy', 'policy vrf-import vrf-export instance-import instance-export import-policy export-policy'],
    ['uses', 'policy', 'egress-policy network-summary-import network-summary-export bootstrap-import bootstrap-export'],
    ['uses', 'policy', 'group-policy scope-policy rpf-check-policy ssm-map-policy inet-import inet6-import'],

    ['label', '', 'address-book', /^security$/],
    ['label', '', 'logical-systems tenants', top],
    ['label', '', 'family term group rule rule-set user file host area neighbor count prefix-action unit'],
    ['label', '', 'description host-name location contact message announcement full-name'],
    ['label', '', 'as-path community', /^(?:policy-options as-path-group \*|snmp)$/],
  ];
}

let table: Map<string, { under: RegExp; keyword?: Keyword }[]> | undefined;

/** What follows a word at the end of a path, if it is a name. */
export function keywordAt(path: string, word: string): Keyword | undefined {
  if (!table) {
    table = new Map();
    for (const [role, kind, keywords, under = /^/] of rows())
      for (const one of list(keywords))
        addTo(table, one, { under, keyword: role === 'none' ? undefined : { role, kind } });
  }
  return table.get(word)?.find(({ under }) => under.test(path))?.keyword;
}
