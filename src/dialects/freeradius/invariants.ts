import type { DocPlace, FindInvariants } from '../dialect.js';

/** A section, the children of which it must keep one if it has any, and what would come of it otherwise. */
const KEPT: [section: RegExp, child: RegExp, why: string][] = [
  [
    /^realm$/,
    /^(?:(?:auth_)?pool|authhost|virtual_server) /,
    'The realm would be authenticated locally, and no longer proxied.',
  ],
  [/^(?:client|listen)$/, /^virtual_server /, 'Its requests would go to another virtual server.'],
  [/^listen$/, /^clients /, 'The socket would accept the global clients in place of its own.'],
  [/^(?:listen|home_server)$/, /^tls$/, 'The connection would no longer use TLS.'],
  [/^tls(?:-config)?$/, /^check_cert_(?:cn|issuer) /, 'More client certificates would be accepted.'],
];

export const invariants: FindInvariants = (scope, addInvariant) => {
  const look = (place: DocPlace): void => {
    const { name, type } = place.node;
    if (type !== 'block') return;
    for (const [section, child, why] of KEPT) {
      if (!section.test(name)) continue;
      const hasOne = place.someChild(({ words }) => child.test(words.join(' ')));
      addInvariant({ place, topic: why, target: String(hasOne), why, harmless: hasOne });
    }
    const children = place.children();
    const method = children.find(({ node }) => node.name === 'default_eap_type');
    const target = method && children.find(({ node }) => node.type === 'block' && node.name === method.node.words[1]);
    if (method && target)
      addInvariant({
        place: method,
        topic: 'method',
        target,
        why: 'FreeRADIUS refuses a default EAP type that has no section.',
        needs: true,
      });
  };
  for (const root of scope.roots) root.walk(look);
};
