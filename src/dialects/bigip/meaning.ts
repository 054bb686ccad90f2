import type { Node } from '../../syntax/node.js';
import type { DocPlace } from '../dialect.js';
import type { Meaning, Tie } from '../facts.js';
import { childNamed } from '../writing.js';
import { fullPath } from './objects.js';

// A property that is left out takes its default, which is mostly "any".

type Tell = (tie: Tie) => void;

/** Whether a block has one of some properties, with a value that is no wildcard or a list that is not empty. */
function limits(block: Node | undefined, names: RegExp): boolean {
  const isSet = ({ type, words, children }: Node): boolean =>
    type === 'block'
      ? children.some((child) => child.hasWords && !/^all$/i.test(child.name))
      : !/^(?:none|any6?|all|0\.0\.0\.0(?:%\d+)?\/0|::(?:%\d+)?\/0)$/i.test(words[1] ?? '');
  return block?.children.some((child) => names.test(child.name) && isSet(child)) === true;
}

/** Ties a node to a state that it may come to, but not leave. */
function keeps(place: DocPlace, topic: string, holds: boolean, why: string, tell: Tell, harmless = holds): void {
  tell({ place, topic, target: holds ? topic : undefined, harmless, why });
}

/** The property may be set to a wildcard, but not be taken away. */
function keepsLimit(place: DocPlace, name: string, why: string, tell: Tell): void {
  const holds = limits(place.node, new RegExp(`^${name}$`));
  const own = childNamed(place.node, name);
  keeps(place, name, holds, why, tell, holds || own?.type === 'statement' || own?.children.some((one) => one.hasWords));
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

function virtualServer(place: DocPlace, { types, httpRules }: Catalogue, tell: Tell): void {
  const { node } = place;
  keepsLimit(place, 'source', 'This virtual server would then take connections from anywhere.', tell);
  const hasAddress = limits(node, /^(?:destination|traffic-matching-criteria)$/);
  keeps(place, 'destination', hasAddress, 'This virtual server would have no address of its own.', tell);
  const isChosen = childNamed(node, 'vlans-enabled') !== undefined;
  const why = 'This virtual server would then listen on every VLAN that it does not list.';
  keeps(place, 'vlans', isChosen, why, tell, isChosen || childNamed(node, 'vlans-disabled') !== undefined);

  const listed = (name: string): string[] =>
    (childNamed(node, name)?.children ?? []).flatMap(({ words }) =>
      words.map((word) => (word.startsWith('/') ? word : `/Common/${word}`)),
    );
  // A profile that is defined elsewhere is known only by its name.
  const hasProfile = (type: RegExp, name: RegExp): boolean =>
    listed('profiles').some((path) => (types.has(path) ? type.test(types.get(path) ?? '') : name.test(path)));
  const hasHttp = hasProfile(/^(?:fast)?http$/, /http(?!2|compression|router)/i);
  const needsHttp = listed('rules').some((path) => httpRules.has(path));
  const refusal = 'An iRule of this virtual server has an HTTP event, which needs an HTTP profile.';
  const isUnsure = listed('profiles').some((path) => !types.has(path) && !/tcp|ssl|oneconnect/i.test(path));
  keeps(place, 'http', hasHttp || !needsHttp, refusal, tell, hasHttp || !needsHttp || isUnsure);
  const hasTls = hasProfile(/^client-ssl$/, /^(?!.*server).*(?:ssl|tls)/i);
  const outcome = 'This virtual server would then speak plain HTTP on its TLS port.';
  const isTlsPort = /[:.](?:8?443|https)$/.test(childNamed(node, 'destination')?.words[1] ?? '');
  keeps(place, 'tls', hasTls, outcome, tell, hasTls || !hasHttp || !isTlsPort);
}

export const bigipMeaning: Meaning = ({ roots }, tell) => {
  const objects = roots.flatMap((root) => root.children());
  let catalogue: Catalogue | undefined;
  for (const object of objects) {
    const [module, kind] = object.node.words;
    const head = `${module} ${kind}`;
    if (head === 'ltm virtual') {
      catalogue ??= catalogueOf(objects);
      virtualServer(object, catalogue, tell);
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
