import { Flag } from '../../syntax/node.js';
import type { DocPlace } from '../dialect.js';
import { around, codeIn } from '../evidence.js';

// What keeps someone out, in the words that the common providers share.

/** Each of these narrows what its block does, so one fewer would widen it. */
const NARROWS = /^(?:condition|filter|not_\w+|Condition|Not[A-Z]\w*|precondition|postcondition|validation|assert)$/;
const VERDICT = /^(?:effect|(?:rule_)?action|access)$/i;
const REFUSING = /^(?:deny|block|drop|reject)\b/i;
const LISTS_REFUSED = /(?:^|_)(?:deny|denied|blocked|banned|(?:black|deny|block)_?list(?:ed)?)(?:_|$)/;
const AUTHENTICATES = /authenticat|authoriz|(?<![a-z])auth(?![a-z])|trusted_|oidc|cognito|viewer-request/i;
/** The types that are there to keep someone out. */
const FILTER =
  /waf|firewall_polic|network_acl|network_security_group|security_policy|authorizer|organizations_policy|boundary|public_access_block|deny/;

/** These types name a filter without applying it. */
export const WATCHES = /alarm|alert|logging|dashboard|diagnostic|flow_log/;

/** A block's name, also where a `dynamic` makes it. */
function kindOf({ node }: DocPlace): string {
  return node.name === 'dynamic' ? (node.words[1] ?? '') : node.name;
}

export function narrows(place: DocPlace): boolean {
  return around(place).some((one) => NARROWS.test(kindOf(one)));
}

/** A statement or rule whose verdict is to refuse, or cannot be read. */
export function isDenial(place: DocPlace): boolean {
  if (place.node.has(Flag.Assigned) && LISTS_REFUSED.test(place.node.name)) return true;
  return place.node.children.some(
    ({ name, words, children, computed }) =>
      (name === 'deny' && children.length > 0) ||
      /^(?:black|deny|block)list$/i.test(words[1]) ||
      (VERDICT.test(name) &&
        (REFUSING.test(words[1] ?? children[0]?.name ?? '') || (/^effect$/i.test(name) && computed !== 0))),
  );
}

export function denialsIn(place: DocPlace): DocPlace[] {
  const found: DocPlace[] = [];
  place.walk((one) => void (isDenial(one) && found.push(one)));
  return isDenial(place) ? [place, ...found] : found;
}

/** A policy may also be JSON in a heredoc or a string. */
export function deniesInText(place: DocPlace): boolean {
  return /"Effect\\?"\s*:\s*\\?"Deny/.test(codeIn(place));
}

export function authenticates(block: DocPlace): boolean {
  // A statement of a policy only allows or denies, whatever it names.
  const isGrant =
    /^(?:statement|principals|ingress|egress)$/.test(kindOf(block)) ||
    block.node.children.some(({ name }) => name === 'Effect');
  return !isGrant && AUTHENTICATES.test(codeIn(block));
}

export function isFilter({ node, up }: DocPlace): boolean {
  return !up?.up && node.name !== 'module' && FILTER.test(node.words[1] ?? '') && !WATCHES.test(node.words[1]);
}
