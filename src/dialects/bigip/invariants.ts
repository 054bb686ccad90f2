import type { Node } from '../../syntax/node.js';
import type { DocPlace, FindInvariants, Invariant } from '../dialect.js';
import { childNamed } from '../writing.js';
import { fullPath } from './objects.js';

// A property that is left out takes its default, which is mostly "any".

type Tell = (invariant: Invariant) => void;

const WILDCARD = /^(?:none|any6?|all|0\.0\.0\.0(?:%\d+)?\/0|::(?:%\d+)?\/0)$/i;
const NO_ADDRESS = 'This virtual server would have no address of its own.';
const EVERY_VLAN = 'This virtual server would then listen on every VLAN that it does not list.';

/** The properties that limit a virtual server, with their topic and what would come of losing them. */
const LIMITS = new Map([
  ['source', ['source', 'This virtual server would then take connections from anywhere.']],
  ['destination', ['destination', NO_ADDRESS]],
  ['traffic-matching-criteria', ['destination', NO_ADDRESS]],
  ['vlans-enabled', ['vlans', EVERY_VLAN]],
  ['vlans-disabled', ['vlans', EVERY_VLAN]],
]);

/** Whether a block has one of some properties, with a value that is no wildcard or a list that is not empty. */
function limits(block: Node | undefined, names: RegExp): boolean {
  const isSet = ({ type, words, children }: Node): boolean =>
    type === 'block'
      ? children.some((child) => child.hasWords && !/^all$/i.test(child.name))
      : !WILDCARD.test(words[1] ?? '');
  return block?.children.some((child) => names.test(child.name) && isSet(child)) === true;
}

/** Holds a node to a state that it may come to, but not leave. */
function keeps(place: DocPlace, topic: string, holds: boolean, why: string, tell: Tell, harmless = holds): void {
  if (holds || !harmless) tell({ place, topic, target: holds ? topic : undefined, harmless, why });
}

/** A property that limits an object may be set to something else, but not be taken away. */
function properties(place: DocPlace, tell: Tell): void {
  for (const target of place.children()) {
    const { name, words } = target.node;
    const [topic, why] = LIMITS.get(name) ?? [];
    const needs = name !== 'vlans-disabled' && !WILDCARD.test(words[1] ?? '');
    if (topic && why) tell({ place, topic, target, needs, harmless: true, why });
  }
}

function rulesOf(object: DocPlace): DocPlace[] {
  return object.children().flatMap((child) => (child.node.name === 'rules' ? child.children() : []));
}

const MATCHED: [what: string, names: RegExp][] = [
  ['address', /^(?:addresses|address-lists|fqdns|geo)$/],
  ['port', /^(?:ports|port-lists)$/],
  ['VLAN', /^vlans$/],
];

function firewallRule(rule: DocPlace, tell: Tell): void {
  for (const side of ['source', 'destination']) {
    for (const [what, names] of MATCHED) {
      const holds = limits(childNamed(rule.node, side), names);
      keeps(rule, `${side} ${what}`, holds, `This rule would then match any ${side} ${what}.`, tell);
    }
  }
}

/** The types of profiles, and the iRules that need one of type `http`, by full path. */
interface Catalogue {
  types: Map<string, string>;
  httpRules: Set<string>;
}

function catalogueOf(objects: DocPlace[]): Catalogue {
  const factory = Object.entries({ http: 'http', fasthttp: 'fasthttp', clientssl: 'client-ssl' });
  const types = new Map(factory.map(([name, type]) => [`/Common/${name}`, type]));
  const httpRules = new Set(['/Common/_sys_https_redirect']);
  for (const { node, doc } of objects) {
    const [module, kind, type] = node.words;
    if (module === 'ltm' && kind === 'profile') types.set(fullPath(node), type);
    else if (kind === 'rule' && /\bwhen\s+HTTP_/.test(doc.view('code').slice(node.start, node.end)))
      httpRules.add(fullPath(node));
  }
  return { types, httpRules };
}

function profiles(place: DocPlace, { types, httpRules }: Catalogue, tell: Tell): void {
  const { node } = place;
  const listed = (name: string): string[] =>
    (childNamed(node, name)?.children ?? []).flatMap(({ words }) =>
      words.map((word) => (word.startsWith('/') ? word : `/Common/${word}`)),
    );
  const own = listed('profiles');
  // A profile that is defined elsewhere is known only by its name.
  const hasProfile = (type: RegExp, name: RegExp): boolean =>
    own.some((path) => (types.has(path) ? type.test(types.get(path) ?? '') : name.test(path)));
  const hasHttp = hasProfile(/^(?:fast)?http$/, /http(?!2|compression|router)/i);
  const needsHttp = listed('rules').some((path) => httpRules.has(path));
  const refusal = 'An iRule of this virtual server has an HTTP event, which needs an HTTP profile.';
  const isUnsure = own.some((path) => !types.has(path) && !/tcp|ssl|oneconnect/i.test(path));
  if (needsHttp) keeps(place, 'http', hasHttp, refusal, tell, hasHttp || isUnsure);
  const hasTls = hasProfile(/^client-ssl$/, /^(?!.*server).*(?:ssl|tls)/i);
  const outcome = 'This virtual server would then speak plain HTTP on its TLS port.';
  const isTlsPort = /[:.](?:8?443|https)$/.test(childNamed(node, 'destination')?.words[1] ?? '');
  keeps(place, 'tls', hasTls, outcome, tell, hasTls || !hasHttp || !isTlsPort);
}

export const invariants: FindInvariants = ({ roots }, tell) => {
  const objects = roots.flatMap((root) => root.children());
  let catalogue: Catalogue | undefined;
  for (const object of objects) {
    const [module, kind] = object.node.words;
    const head = `${module} ${kind}`;
    if (head === 'ltm virtual') {
      catalogue ??= catalogueOf(objects);
      properties(object, tell);
      profiles(object, catalogue, tell);
    } else if (head === 'ltm policy') {
      for (const rule of rulesOf(object))
        keeps(rule, 'conditions', limits(rule.node, /^conditions$/), 'This rule would then match everything.', tell);
    } else if (head === 'security firewall') for (const rule of rulesOf(object)) firewallRule(rule, tell);
    else if (head === 'sys httpd' || head === 'sys sshd') {
      // An empty list admits nobody.
      const has = childNamed(object.node, 'allow') !== undefined;
      keeps(object, 'allow', limits(object.node, /^allow$/), 'Any host could then reach this service.', tell, has);
    }
  }
};
