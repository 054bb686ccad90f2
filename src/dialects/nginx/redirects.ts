/** Where a directive sends a request inside nginx. */

import { codeIn } from '../evidence.js';
import { kindsOf } from './directives.js';
import { type AddInvariant, kept } from './kept.js';
import { isHandler, locationOf, namedIn, serverOf } from './locations.js';
import { patternOf } from './patterns.js';
import type { Setting } from './setting.js';

const FOREIGN = /^(?:internal_redirect|auth_jwt_key_request|echo_(?:exec|location(?:_async)?))$/;
const LUA_CALL = /ngx\.(?:exec|location\.capture)\s*\(?\s*["'](\/[^"']*)["'](\s*\.\.)?/g;
const VARIABLE = /\$(?:\{\w+\}|\d|\w+)/g;

function targetsOf(setting: Setting): string[] {
  const { name, args, place, up } = setting;
  if (FOREIGN.test(name)) return args.slice(0, 1);
  if (name.includes('_by_lua')) {
    const code = codeIn(place);
    return [...code.matchAll(LUA_CALL)].map(([, uri, more]) => (more ? `${uri}$1` : uri));
  }
  const directive = setting.meanings.find((meaning) => meaning.args.some(({ kind }) => kind === 'uri'));
  if (!directive) return [];
  if (name === 'rewrite') {
    // After `break` a request stays in its location. The other flags send it back to the client.
    const stays = args[2] === 'break' && setting.within('location');
    if (stays || args[2] === 'redirect' || args[2] === 'permanent') return [];
  }
  const kinds = kindsOf(directive, args.length);
  const uris = args.filter((_, index) => kinds[index] === 'uri');
  if (name !== 'index') return uris;
  const { kind, text } = patternOf(up?.name === 'location' ? up.args : ['/']);
  const directory = kind === 'regex' || kind === 'named' ? '/' : text.replace(/\/?$/, '/');
  return uris.map((file) => (file.startsWith('/') ? file : directory + file));
}

/** A path that the target may be. A variable at its start is taken for the request's own path. */
function pathOf(target: string): string | undefined {
  const path = target.replace(/(?:\?|\$\{?is_args\b).*/, '');
  if (/^\$\{?(?:request_|document_)?uri\b./.test(path)) return `/${path.replace(VARIABLE, 'x')}`;
  return path.startsWith('/')
    ? path.replace(/\$\{?(?:request_|document_)?uri\b\}?/, '/x').replace(VARIABLE, 'x')
    : undefined;
}

const PLAIN = /^(?:expires|add_header|etag|access_log|log_not_found|gzip\w*|tcp_no\w+|open_file_cache\w*|index)$/;

/** A general location that serves a file just as its server would, but for how it is cached and logged. */
function isPlain(location: Setting): boolean {
  const { kind, text } = patternOf(location.args);
  const keepsFile = ({ name, args }: Setting): boolean =>
    PLAIN.test(name) || name === 'location' || (name === 'try_files' && args[0] === '$uri');
  return (kind === 'regex' || text === '/') && location.children.every(keepsFile);
}

/** The location that is there for a target. A path that the request fills in, or an index file, may have none. */
function locationFor({ name }: Setting, server: Setting, target: string, path: string): Setting | undefined {
  const answer = locationOf(path, server);
  if (answer === server || isPlain(answer)) return undefined;
  if (name === 'index') return answer === locationOf(path.replace(/[^/]*$/, ''), server) ? undefined : answer;
  return /^[^?]*\$(?!\{?is_args)/.test(target) && patternOf(answer.args).text === '/' ? undefined : answer;
}

function redirectInvariants(setting: Setting, server: Setting, target: string, addInvariant: AddInvariant): void {
  const { name, up } = setting;
  // What `http` sets is an invariant of each server that inherits it.
  const holder = up?.name === 'http' ? server : setting;
  const topic = `${name} ${target}`;
  const sends = `\`${name}\` sends requests to \`${target}\``;
  const path = pathOf(target);
  const location = path ? locationFor(setting, server, target, path) : namedIn(server, target);
  if (path) {
    const answer = locationOf(path, server);
    const instead = answer === server ? 'no location' : `\`location ${answer.args.join(' ')}\``;
    const harmless = location && (name === 'index' || patternOf(location.args).kind === 'exact');
    const why = `${sends}, which ${instead} would then answer.`;
    addInvariant({ place: holder.place, topic, target: location?.place, why, see: setting.place, harmless });
  }
  if (!location || location === setting.within('location')) return;
  const why = `${sends}, whose location would be left to serve files.`;
  addInvariant({ ...kept(holder, `handler of ${topic}`, location.children.some(isHandler), why), see: setting.place });
}

export function redirects(settings: Setting[], addInvariant: AddInvariant): void {
  for (const setting of settings) {
    for (const target of targetsOf(setting)) {
      const { up, name } = setting;
      const inherits = (server: Setting): boolean => server.all(name).length === 0;
      const servers = up?.name === 'http' ? up.all('server').filter(inherits) : [serverOf(setting)];
      for (const server of servers) redirectInvariants(setting, server, target, addInvariant);
    }
  }
}
