import type { DocPlace, PlanView, Refactoring, Remark } from '../dialect.js';
import { evidence } from './evidence.js';

/** The files that nearly every site has, and no site is there for. They count only where the site serves them itself. */
const COMMON_FILE =
  /^\^?\/?(?:\(?(?:(?:favicon\\?\.(?:ico|png|svg)|robots\\?\.txt|(?:custom_)?[45]\d[\dx]\\?\.html)\|?)+\)?\$?|\\?\/?\\?\.well-known\/?|\\?\/?\\\.(?!well-known).*)$/;

const named = (place: DocPlace, name: string): DocPlace[] => place.children().filter(({ node }) => node.name === name);

function serves(location: DocPlace): boolean {
  const isShut = ({ node: { words } }: DocPlace): boolean =>
    /^(?:internal|deny all|return 4\d\d)$/.test(words.slice(0, 2).join(' '));
  const children = location.children();
  const isOpened = children.some(({ node }) => node.name === 'allow');
  const pattern = location.node.words.at(-1) ?? '';
  const isPassedOn = children.some(({ node }) => node.name.endsWith('_pass'));
  const isIncidental = /^@|\.well-known\\?\/acme-challenge/.test(pattern) || (COMMON_FILE.test(pattern) && !isPassedOn);
  return !isIncidental && (isOpened || !children.some(isShut));
}

/** Without its handler a location would serve files. One with locations in it is left for the comparison to judge. */
function hasLostHandler(location: DocPlace, plan: PlanView): boolean {
  const passes = location.children().filter(({ node }) => node.name.endsWith('_pass'));
  return passes.length > 0 && [...passes, ...named(location, 'location')].every((one) => plan.takes(one));
}

function servesNothing(server: DocPlace, plan: PlanView): boolean {
  const locations = named(server, 'location');
  const gone = locations.filter((location) => plan.takes(location));
  if (gone.length === 0 || locations.some((location) => !gone.includes(location) && serves(location))) return false;
  if (
    server.incomplete &&
    server
      .children()
      .some(
        ({ node, visit }) =>
          visit.includes.get(node)?.absent && !/ssl|tls|letsencrypt|params|types|header/.test(node.words[1]),
      )
  )
    return false;
  // Files under `root` were served only where no location took the request.
  const servedFiles = !gone.some(({ node }) => node.words.at(-1) === '/' && node.words[1] !== '=');
  const ownWork = servedFiles ? /^(?:return|rewrite|root|try_files)$/ : /^return$/;
  return !server.children().some((child) => ownWork.test(child.node.name) && !plan.takes(child));
}

const namesOf = (server: DocPlace): string[] => named(server, 'server_name').flatMap(({ node }) => node.words.slice(1));

/** A site often has a second server, which only sends plain HTTP on to the first. */
function namesakes(server: DocPlace, plan: PlanView): Remark[] {
  const names = namesOf(server).filter((name) => /\w\./.test(name));
  const others = server.up && names.length > 0 ? named(server.up, 'server').filter((other) => !plan.takes(other)) : [];
  return others.flatMap((other) => {
    const shared = namesOf(other).find((name) => names.includes(name));
    return shared ? { text: `Another server still answers to ${shared}`, see: other } : [];
  });
}

export const refactoring: Refactoring = {
  mentions: [
    're"^(?:access_log|error_page|mirror|expires|limit_rate|add_header|add_trailer|limit_req|limit_conn|\\w+_(?:set_header|param|cache|cache_bypass|no_cache))$"',
    're"^(?:map|geo)$" > !default',
    'split_clients > *%',
  ],
  objects: [
    'location {}',
    'if {}',
    're"^(?:map|geo|split_clients|upstream)$" {}',
    're"^(?:log_format|limit_req_zone|limit_conn_zone)$"',
    'server { re"_pass$" }',
  ],
  inert: [
    're"^(?:upstream|map|geo|split_clients)$" {}',
    're"^(?:log_format|limit_(?:req|conn)_zone|\\w+_cache_path)$"',
    'location @*',
  ],
  mayTrim: () => false,
  hasNoWork: (place, plan) =>
    place.node.name === 'location'
      ? hasLostHandler(place, plan)
      : place.node.name === 'server' && servesNothing(place, plan),
  evidence,
  namedBy: ['server_name', 'listen'],
  remarks: (place, plan) => (place.node.name === 'server' && place.node.type === 'block' ? namesakes(place, plan) : []),
};
