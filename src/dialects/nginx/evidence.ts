/** Why a directive or block may go with something that it names. */
import type { DocPlace, Evidence, PlanView, Removal, Use } from '../dialect.js';
import { findIn, HARMLESS, IDENTITY_HEADER, refusal, unproven, usesReached } from '../evidence.js';
import { AUTHENTICATING } from './barriers.js';

const TABLE = /^(?:map|geo|split_clients)$/;
/** These decide what a location answers with, so it is there for what they name. */
const HANDLER = /^(?:\w+_pass|try_files|return|rewrite|alias|root)$/;
/** A request is answered as before without these. */
const INCIDENTAL =
  /^(?:access_log|log_not_found|error_page|mirror|add_header|add_trailer|expires|limit_rate|[a-z]+_cache)$/;
/** nginx never passes on a client's own header of these names. */
const HOP_BY_HOP = /^(?:connection|upgrade|keep-alive|te|expect|transfer-encoding)$/i;
const OF_CLIENT = /\$\{?(?:remote_|binary_remote_|realip_|ssl_client_|jwt_|upstream_http_|cookie_|http_authorization)/;

const refuses = ({ node: { name, words } }: DocPlace): boolean =>
  name === 'deny' || (name === 'return' && /^[45]\d\d$/.test(words[1]));

const isSentOn = ({ node }: DocPlace): boolean => /_(?:set_header|param)$/.test(node.name);

function carriesIdentity(header: DocPlace, plan: PlanView): boolean {
  const isAboutClient = ({ definition }: Use): boolean =>
    /^(?:auth_request_set|geo)$/.test(definition.node.name) || OF_CLIENT.test(definition.node.words.join(' '));
  return IDENTITY_HEADER.test(header.node.words[1]) || plan.usesIn(header).some(isAboutClient);
}

/** A line that stays, and decides by a variable who gets in. */
function guardReading(definition: DocPlace, plan: PlanView): DocPlace | undefined {
  const passesOn = (use: DocPlace): DocPlace | undefined =>
    [use, use.up].find((one) => one && (TABLE.test(one.node.name) || one.node.name === 'set'));
  const guards = (place: DocPlace): boolean => {
    const { name } = place.node;
    if (name === 'if') return !place.children().every(({ node }) => INCIDENTAL.test(node.name));
    return AUTHENTICATING.includes(name) || (isSentOn(place) && carriesIdentity(place, plan));
  };
  return usesReached(definition, plan, passesOn).find(({ place }) => guards(place))?.place;
}

function ofConditional(block: DocPlace, uses: Use[], plan: PlanView): Evidence | undefined {
  const refusing = findIn(block, refuses);
  if (refusing) return refusal('It refuses requests, which would then be answered.', block);
  const guard = guardReading(block, plan);
  if (guard) return refusal('It sets a variable that decides who gets in.', guard);
  const isHarmless = ({ node }: DocPlace): boolean =>
    INCIDENTAL.test(node.name) || node.name === 'break' || uses.some(({ place }) => place.node === node);
  const servesWhatGoes = uses.some(({ place }) => place.node !== block.node && HANDLER.test(place.node.name));
  return servesWhatGoes || block.children().every(isHarmless) ? HARMLESS : undefined;
}

const firstCause = (removal: Removal | undefined): Removal | undefined =>
  removal?.cause ? firstCause(removal.cause) : removal;

function ofLocation(location: DocPlace, uses: Use[], plan: PlanView): Evidence | undefined {
  // A location that tries files first is a service's front, unless it has its own root or only its fallback is retired.
  const hasOwnFiles = location.someChild(({ name }) => name === 'root' || name === 'alias');
  const isFallback = ({ place, definition }: Use): boolean =>
    place.node.name === 'try_files' &&
    place.node.words[1].includes('$') &&
    (hasOwnFiles || firstCause(plan.removalOf(definition))?.place.node.name === 'location');
  if (uses.every(isFallback)) return undefined;
  const handles = ({ place: { node }, definition }: Use): boolean =>
    HANDLER.test(node.name) || (node.name === 'set' && definition.node.name === 'upstream');
  const passesElsewhere = (place: DocPlace): boolean =>
    place.node.name.endsWith('_pass') &&
    !place.node.words[1]?.includes('$') &&
    !uses.some((use) => use.place.node === place.node);
  const other = uses.some(handles) ? findIn(location, passesElsewhere) : undefined;
  if (other) return unproven('It also passes requests to a backend that stays.', other);
  return uses.some(handles) ? HARMLESS : undefined;
}

export function evidence({ place, role }: Removal, uses: Use[], plan: PlanView): Evidence | undefined {
  const { name, words } = place.node;
  if (role === 'root') return undefined;
  if (place.up && TABLE.test(place.up.node.name)) {
    const guard = guardReading(place.up, plan);
    if (guard) return refusal('Its table decides who gets in, and would give another value.', guard);
    const isByClient = place.up.node.name === 'geo' || OF_CLIENT.test(place.up.node.words[1]);
    return isByClient && place.up.node.name !== 'split_clients'
      ? unproven('Its clients would get what the others do, which they may not be meant to.')
      : HARMLESS;
  }
  if (name === 'if') return ofConditional(place, uses, plan);
  if (name === 'location') return ofLocation(place, uses, plan);
  if (name === 'server') return uses.some((use) => HANDLER.test(use.place.node.name)) ? HARMLESS : undefined;
  if (isSentOn(place) && !HOP_BY_HOP.test(words[1]) && carriesIdentity(place, plan))
    return refusal(`It tells the backend who asks. Without it, that would get no \`${words[1]}\`, or a client's own.`);
  if (name === 'access_log' && uses.every(({ definition }) => definition.node.name !== 'log_format'))
    return unproven('The whole log would go.');
  // A table only passes a value on, and its own uses are weighed in turn.
  const isOptional = INCIDENTAL.test(name) || /^limit_(?:req|conn)$|_(?:set_header|param)$/.test(name);
  return isOptional || TABLE.test(name) ? HARMLESS : undefined;
}
