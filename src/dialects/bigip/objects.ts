import type { Node } from '../../syntax/node.js';
import { list } from '../dialect.js';

// Which objects there are, and which properties name them.

function byWord(table: Record<string, string>): Map<string, string> {
  return new Map(Object.entries(table).flatMap(([kind, words]) => list(words).map((word) => [word, kind])));
}

/** The kind of an object, by the words of its head after the module, joined by `_`. The longest match counts. */
const KINDS = byWord({
  pool: 'pool',
  node: 'node',
  monitor: 'monitor',
  persistence: 'persistence profile_persist',
  iRule: 'rule',
  'data group': 'data-group class',
  'data group file': 'file_data-group',
  'SNAT pool': 'snatpool lsn-pool',
  'SNAT translation': 'snat-translation snat_translation',
  policy: 'policy',
  'virtual server': 'virtual',
  'virtual address': 'virtual-address virtual_address',
  VLAN: 'vlan vlan-group tunnels_tunnel',
  interface: 'interface trunk',
  'route domain': 'route-domain',
  certificate: 'file_ssl-cert crypto_cert cert',
  key: 'file_ssl-key crypto_key key',
  CRL: 'file_ssl-crl crypto_crl',
  'cipher group': 'cipher_group',
  iFile: 'ifile',
  'iFile source': 'file_ifile',
  'monitor script': 'file_external-monitor',
  'traffic group': 'traffic-group',
  'log publisher': 'log-config_publisher',
  'data center': 'datacenter',
  'GTM server': 'server',
  'wide IP': 'wideip',
  folder: 'folder partition',
  'application service': 'application_service',
});

/** The kind of object that a property names, in its arguments or as its children. */
const PROPERTIES = byWord({
  pool: 'pool pools pools-cname clone-pools last-hop-pool last-resort-pool pool-name fallback-pool clone-pool',
  node: 'member members node',
  monitor: 'monitor',
  profile: 'profile profiles security-log-profiles',
  persistence: 'persist fallback-persistence',
  iRule: 'rule rules related-rules',
  'data group': 'datagroup',
  'data group file': 'external-file-name',
  'SNAT pool': 'snatpool',
  'SNAT translation': 'translation',
  policy: 'policies',
  'virtual server': 'virtual internal-virtual ltm-name',
  'virtual address': 'destination',
  VLAN: 'vlan vlans tunnel-name interface',
  interface: 'interfaces trunks',
  'route domain': 'route-domain',
  certificate: `cert chain ca-file client-cert-ca proxy-ca-cert c3d-ca-cert issuer-cert ca-cert ca-cert-bundle
    trusted-ca trusted-ca-bundle trusted-responders include-bundle exclude-bundle my-cert-file ca-cert-file signer-cert
    ssl-ca-cert-file ssl-client-cert java-signer java-ca-file`,
  key: 'key proxy-ca-key c3d-ca-key ca-key my-cert-key-file signer-key ssl-client-key java-sign-key',
  CRL: 'crl-file',
  'cipher group': 'cipher-group',
  'iFile source': 'file-name',
  'monitor script': 'run',
  'traffic group': 'traffic-group',
  'log publisher': 'log-publisher publisher',
  'data center': 'datacenter',
  'GTM virtual server': 'depends-on',
  'application service': 'app-service',
});

/** What `members` lists, where it is not nodes. */
const MEMBERS = new Map([
  ['SNAT pool', 'SNAT translation'],
  ['VLAN', 'VLAN'],
  ['gtm prober-pool', 'GTM server'],
]);

const MODULE = /^(?:ltm|gtm|net|sys|cm|auth)$/;
/** Modules whose `policy`, `rule` or `key` is something else. */
const OTHER_MODULE = /^(?:apm|asm|security|pem|wom|wam|analytics|ilx|cli|api-protection|saas|vcmp)$/;
/** Heads whose last word picks a setting, and is no name. */
const SETTING =
  /^(?:sys (?:db|provision|sflow global-settings|software|management-ovsdb|diags|dynad|fpga|turboflex)|\w+ global-settings|asm http-method|net fdb|cli)\b/;

export interface Head {
  /** One of `KINDS`, or `profile`, or else the head without its name. */
  kind: string;
  isKnown: boolean;
  name: string;
}

/** Undefined for what is no named object. */
export function headOf({ words, type }: Node): Head | undefined {
  const [module] = words;
  const isModern = MODULE.test(module) || OTHER_MODULE.test(module);
  const [name, types] = [words[words.length - 1], words.slice(Number(isModern), -1)];
  if (types.length === 0 || (isModern && type !== 'block')) return undefined;
  const own = OTHER_MODULE.test(module) ? undefined : (KINDS.get(types.slice(0, 2).join('_')) ?? KINDS.get(types[0]));
  const kind = own ?? (types.includes('profile') ? 'profile' : undefined);
  if (kind) return { kind, isKnown: true, name };
  const head = words.slice(0, -1).join(' ');
  return isModern && !SETTING.test(head) ? { kind: head, isKnown: false, name } : undefined;
}

/** The kind of object that a property of `object` names. `holder` is the name of the block that it stands in. */
export function kindNamedBy(property: string, object: Node, holder: string): string | undefined {
  if (property === 'defaults-from' || property === 'defaults') return headOf(object)?.kind;
  const kind = PROPERTIES.get(property);
  if (!kind) return undefined;
  const own = headOf(object)?.kind ?? '';
  switch (property) {
    case 'members':
      if (object.name !== 'gtm' || own !== 'pool') return MEMBERS.get(own) ?? kind;
      return /^(?:cname|mx|naptr|srv)$/.test(object.words[2]) ? 'wide IP' : 'GTM virtual server';
    case 'pool':
      return holder === 'source-address-translation' ? 'SNAT pool' : kind;
    case 'rule':
      return object.words[1] === 'default-node-monitor' ? 'monitor' : kind;
    case 'rules':
      return own === 'policy' || own === 'profile' || object.name === 'security' || object.words[1] === 'policy'
        ? undefined
        : kind;
    case 'translation':
      return own.endsWith('snat') || object.name === 'snat' ? kind : undefined;
    case 'destination':
    case 'policies':
      return own === 'virtual server' ? kind : undefined;
    default:
      return kind;
  }
}

export function objectOf(node: Node): Node {
  let object = node;
  while (object.parent?.parent) object = object.parent;
  return object;
}

export function fullPath(object: Node): string {
  const name = object.words[object.words.length - 1];
  if (name.startsWith('/')) return name;
  return `/${object.children.find((child) => child.name === 'partition')?.words[1] ?? 'Common'}/${name}`;
}
