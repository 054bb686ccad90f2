/** What a location does with a request that it keeps: the address that it passes it to, or the file that it serves. */
import { patternOf } from './patterns.js';
import { fillIn, type Request } from './request.js';
import type { Setting } from './setting.js';

type Target = ReturnType<typeof fillIn>;

/** What is left of a URI once a location's prefix is taken off. */
function restOf(uri: string, location: Setting): string {
  return uri.slice(patternOf(location.args).text.length);
}

/** A `proxy_pass` that has a path puts it in the place of the location's prefix, unless a rewrite has changed the URI. */
export function passedTo(handler: Setting, location: Setting, request: Request): Target {
  const [address = ''] = handler.args;
  const { text, isKnown } = fillIn(address, request);
  if (!handler.name.endsWith('_pass')) return { text: handler.name, isKnown: true };
  if (handler.name !== 'proxy_pass') return { text: `${handler.name.slice(0, -'_pass'.length)} ${text}`, isKnown };
  const [, origin, path] = /^(\w+:\/\/(?:unix:[^:]*:?|[^/]*))(.*)$/s.exec(text) ?? [];
  if (origin === undefined || !isKnown || (address.includes('$') && path !== '')) return { text, isKnown };
  return {
    text: origin + (path === '' || request.hasLostPrefix ? request.uri : path + restOf(request.uri, location)),
    isKnown,
  };
}

/** `root` goes before the whole URI. `alias` takes the place of its location's prefix, or of all of it after a regex. */
export function fileOf(block: Setting, request: Request): Target {
  const [setting] = block.inForce('root', 'alias');
  const { text, isKnown } = fillIn(setting?.args[0] ?? 'html', request);
  const location = setting?.name === 'alias' ? setting.up : undefined;
  if (!location) return { text: text.replace(/\/$/, '') + request.uri, isKnown };
  return { text: patternOf(location.args).kind === 'regex' ? text : text + restOf(request.uri, location), isKnown };
}
