/** Where a directive sends a request inside nginx. */

import type { Tie } from '../facts.js';
import { kindsOf } from './directives.js';
import { answerTo, patternOf, serverOf } from './locations.js';
import type { Setting } from './setting.js';

const FOREIGN = /^(?:internal_redirect|auth_jwt_key_request|echo_(?:exec|location(?:_async)?))$/;
const LUA_CALL = /ngx\.(?:exec|location\.capture)\s*\(?\s*["'](\/[^"']*)["'](\s*\.\.)?/g;
const VARIABLE = /\$(?:\{\w+\}|\d|\w+)/g;

function targetsOf(setting: Setting): string[] {
  const { name, args, place, up } = setting;
  if (FOREIGN.test(name)) return args.slice(0, 1);
  if (name.includes('_by_lua')) {
    const code = place.doc.view('code').slice(place.node.start, place.node.end);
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

function tieTo(setting: Setting, server: Setting, target: string): Tie | undefined {
  const path = pathOf(target);
  if (!path) return undefined;
  const answer = answerTo(path, server);
  const { kind, text } = patternOf(answer.args);
  // An index file, or a path that the request fills in, depends only on a location that is there for it.
  const isLoose = setting.name === 'index' || /^[^?]*\$(?!\{?is_args)/.test(target);
  const general = setting.name === 'index' ? answer === answerTo(path.replace(/[^/]*$/, ''), server) : text === '/';
  const isMeant = answer !== server && !(isLoose && general);
  const instead = answer === server ? 'no location' : `\`location ${answer.args.join(' ')}\``;
  return {
    // What `http` sets is a tie of each server that inherits it.
    place: setting.up?.name === 'http' ? server.place : setting.place,
    topic: `${setting.name} ${target}`,
    target: isMeant ? answer.place : undefined,
    why: `\`${setting.name}\` sends requests to \`${target}\`, which ${instead} would then answer.`,
    see: setting.place,
    harmless: isMeant && (kind === 'exact' || setting.name === 'index'),
  };
}

export function redirects(settings: Setting[], tie: (tie: Tie) => void): void {
  for (const setting of settings) {
    for (const target of targetsOf(setting)) {
      const { up, name } = setting;
      const inherits = (server: Setting): boolean => server.all(name).length === 0;
      for (const server of up?.name === 'http' ? up.all('server').filter(inherits) : [serverOf(setting)]) {
        const found = tieTo(setting, server, target);
        if (found) tie(found);
      }
    }
  }
}
