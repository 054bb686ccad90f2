import type { DocPlace, Evidence, PlanView, Removal, Use } from '../dialect.js';
import { around, codeIn, findIn, HARMLESS, IDENTITY_HEADER, refusal, unproven } from '../evidence.js';
import { headOf } from './objects.js';

// An object that stays may lose an iRule, a policy or a profile only if that is known to keep nobody out.

/** The families of commands that read a request, choose where it goes, or change its text. */
const HARMLESS_COMMAND =
  /^(?:HTTP::(?!respond|close|disable|reject|passthrough)|(?:URI|LB|STREAM|COMPRESS|CACHE|HSL|STATS|ISTATS|ONECONNECT|PROFILE|static)::|IP::(?:\w*addr|tos|protocol)|(?:TCP|UDP)::\w+_port|SSL::(?:cipher|sessionid))/;
const HARMFUL_WORD = /(?:^|[;{[\n])\s*(?:reject|drop|discard|call|event|eval)\b|HTTP::respond\s+(?![23]\d\d)/;
const ABOUT_CLIENT = /IP::(?:client|remote)_addr|HTTP::(?:cookie|username|password)|\bwhereis\b/;
const CHANGED_HEADER = /HTTP::header\s+(?:remove|replace|sanitize)\s+"?([\w-]*)/g;
const REFUSING_SETTING = /^(?:reset|shutdown|drop|asm|l7dos|bot-defense)$/;

function mayRefuse(tcl: string): boolean {
  const code = tcl.replace(/^\s*#.*/gm, '');
  const commands = [...code.matchAll(/(?<![$\w:])[A-Za-z]\w*::\w+/g)].map(([command]) => command);
  const isUnknown = (command: string): boolean => !HARMLESS_COMMAND.test(command) && command !== 'HTTP::respond';
  // A redirect that depends on who asks is a way of turning them away.
  const turnsAway = /HTTP::(?:redirect|respond)/.test(code) && ABOUT_CLIENT.test(code);
  const hidesHeader =
    /\bHTTP_REQUEST/.test(code) &&
    [...code.matchAll(CHANGED_HEADER)].some(([, name]) => !name || IDENTITY_HEADER.test(name));
  return HARMFUL_WORD.test(code) || commands.some(isUnknown) || turnsAway || hidesHeader;
}

function refuses(object: DocPlace): boolean {
  const { node } = object;
  if (/^(?:security|apm|asm)$/.test(node.name)) return node.words[1] !== 'log';
  if (headOf(node)?.kind === 'iRule') return mayRefuse(codeIn(object));
  const isRefusing = ({ node: { name, words } }: DocPlace): boolean =>
    REFUSING_SETTING.test(name) || (name === 'peer-cert-mode' && words[1] === 'require');
  return findIn(object, isRefusing) !== undefined;
}

/** A rule of a traffic policy or a firewall. */
function isRefusingRule(place: DocPlace): boolean {
  const { node, up } = place;
  const drops = node.children.some(({ name, words }) => name === 'action' && !words[1]?.startsWith('accept'));
  return up?.node.name === 'rules' && (drops || refuses(place));
}

/** The properties that say what an object serves or stands on. */
const PURPOSE = /^(?:members?|pools?|pools-cname|vlan|virtual|virtual-servers|server|node)$/;

export function evidence({ place, role }: Removal, uses: Use[], plan: PlanView): Evidence | undefined {
  if (role === 'root') return undefined;
  if (role !== 'dependent') {
    const guard = isRefusingRule(place) ? place : uses.map(({ definition }) => definition).find(refuses);
    const why = 'What stays would lose something that may keep clients out.';
    return guard ? refusal(why, guard) : HARMLESS;
  }
  const isPurpose = (use: Use): boolean =>
    around(use.place).some(({ node, up }) => up?.up && PURPOSE.test(node.name)) &&
    headOf(use.definition.node)?.kind !== 'SNAT pool';
  if (!uses.some(isPurpose)) return undefined;
  // A virtual server may also pick its pools in an iRule or a policy.
  const isOtherPool = ({ definition }: Use): boolean =>
    /^(?:pool|node)$/.test(headOf(definition.node)?.kind ?? '') &&
    (plan.removalOf(definition)?.role ?? 'orphan') === 'orphan';
  const picker = plan
    .usesIn(place)
    .find(
      ({ definition }) =>
        /^(?:iRule|policy)$/.test(headOf(definition.node)?.kind ?? '') && plan.usesIn(definition).some(isOtherPool),
    );
  return picker ? unproven('It also sends requests to other pools.', picker.place) : HARMLESS;
}
