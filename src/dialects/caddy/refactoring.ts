import type { DocPlace, Evidence, PlanView, Refactoring, Removal, Use } from '../dialect.js';
import { findIn, HARMLESS, IDENTITY_HEADER, refusal, unproven } from '../evidence.js';

/** The directives that serve, send on, log or dress up a request, and those that only group others. */
const ADMITS =
  /^(?:reverse_proxy|php_fastcgi|file_server|root|encode|log|log_skip|header|redir|rewrite|uri|try_files|templates|tls|vars|map|metrics|respond|handle(?:_path|_errors)?|route|import|invoke|request_header|@.*|&?\(.*\))$/;
const GROUPS = /^(?:handle(?:_path|_errors)?|route|&?\(.*\))$/;

function refuses({ node: { name, words } }: DocPlace): boolean {
  if (/^(?:request_header|header_up)$/.test(name))
    return words.slice(1, 3).some((word) => IDENTITY_HEADER.test(word) && /^-|^[A-Z]/.test(word));
  return (
    /^(?:basic_?auth|forward_auth|abort|error|client_auth)$/.test(name) ||
    (name === 'respond' && words.some((word) => /^[45]\d\d$/.test(word)))
  );
}

/** A directive of a plugin may do anything. */
function isUnknown({ node, up }: DocPlace, top: DocPlace): boolean {
  return (node === top.node || GROUPS.test(up?.node.name ?? '')) && !ADMITS.test(node.name);
}

/** What goes from a site with an `import` is all that the snippet has, and that imports in turn. */
function evidence({ place, role }: Removal, _uses: Use[], plan: PlanView): Evidence | undefined {
  if (role === 'root') return undefined;
  const parts = new Map([[place.node, place]]);
  for (const part of parts.values()) {
    const refusing = findIn(part, refuses);
    if (refusing) return refusal('It keeps clients out of a site that stays.', refusing);
    const unknown = findIn(part, (one) => isUnknown(one, part));
    if (unknown) return unproven(`It is not known what \`${unknown.node.name}\` does.`, unknown);
    for (const { definition } of plan.usesIn(part))
      if (GROUPS.test(definition.node.name) && !parts.has(definition.node)) parts.set(definition.node, definition);
  }
  return HARMLESS;
}

export const refactoring: Refactoring = {
  mentions: ['import', 'invoke'],
  objects: ['* @*'],
  evidence,
  inert: ['^ re"^&?[(].+[)]$" {}', '@*'],
  mayTrim: () => false,
};
