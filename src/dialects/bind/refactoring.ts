import { skipSpace, skipSpaceBack } from '../../syntax/chars.js';
import type { DocPlace, Evidence, PlanView, Refactoring, Removal, Use } from '../dialect.js';
import { around, findIn, HARMLESS, refusal, unproven, usesReached } from '../evidence.js';

const LISTS = 'acl|primaries|masters|remote-servers|parental-agents';

/** Without an entry that shuts someone out, a list lets more in. */
function isEntry({ node, up, doc }: DocPlace): boolean {
  const isNegated = node.name.startsWith('!') || up?.node.name === '!' || node.name === 'deny';
  return up !== undefined && doc.dialect.writing?.holdsList?.(up.node) === true && !isNegated;
}

/** A control channel holds two lists, its addresses and its keys, and needs an entry in each. */
function isOnlyOfItsList({ node, doc }: DocPlace): boolean {
  if (!/^(?:inet|unix)$/.test(node.parent?.name ?? '')) return false;
  const code = doc.view('code');
  return code[skipSpaceBack(code, node.start) - 1] === '{' && code[skipSpace(code, node.end)] === '}';
}

/** These lists name whom to refuse or to distrust. */
const REFUSING = /^(?:blackhole|deny-answer-\w+|no-case-compress|exclude)$|^!/;

const aclAround = (place: DocPlace): DocPlace | undefined => around(place).find(({ node }) => node.name === 'acl');

/** An entry may go from a list of whom to admit or to ask, unless an ACL that has it is used to refuse. */
function evidence({ place, role }: Removal, uses: Use[], plan: PlanView): Evidence | undefined {
  if (role === 'root') return undefined;
  const acl = aclAround(place);
  const readers = [place, ...(acl ? usesReached(acl, plan, aclAround).map((use) => use.place) : [])];
  const refusing = readers.find((reader) => around(reader).some(({ node }) => REFUSING.test(node.name)));
  const exception =
    role === 'trim' &&
    uses.map(({ definition }) => findIn(definition, ({ node }) => node.name.startsWith('!'))).find(Boolean);
  if (refusing || exception)
    return refusal('Those whom it shuts out would be let in.', refusing ?? (exception || undefined));
  const view = readers.find(
    (reader) =>
      reader.up?.node.name === 'match-clients' &&
      reader.up.up?.up?.children().some(({ node }) => node.name === 'view' && node.start > reader.node.start),
  );
  if (view) return unproven('Its clients would come to a later view, which may let them do more.', view);
  // A zone or a view is there for more than its list of clients. A secondary zone is there for its primaries.
  const isSecondary = uses.some(
    (use) =>
      /^(?:primaries|masters|forwarders)$/.test(use.place.up?.node.name ?? '') || use.place.node.name === 'in-view',
  );
  return /^(?:zone|view|server)$/.test(place.node.name) && !(place.node.name === 'zone' && isSecondary)
    ? undefined
    : HARMLESS;
}

export const refactoring: Refactoring = {
  evidence,
  members: [(place) => isEntry(place) && !isOnlyOfItsList(place)],
  objects: ['re"^(?:zone|view|server|category|inet|unix)$" * {}', `^ re"^(?:${LISTS})$" * {}`],
  inert: [`^ re"^(?:${LISTS}|tls|http|dnssec-policy)$" * {}`, 'key * {}', 'logging > channel !default_* {}'],
  // Without these a zone notifies nobody more, and takes no updates.
  optional: ['re"^(?:also-notify|allow-update|update-policy)$" {}'],
  mayTrim: () => false,
};
