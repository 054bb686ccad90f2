/** A request on its way through a server, and what is known of the variables that it gives. */
import { posix } from 'node:path';
import type { Barrier } from './barriers.js';
import { capturesOf, translate } from './patterns.js';
import type { Setting } from './setting.js';

export interface Request {
  /** Decoded, and without its query. */
  uri: string;
  /** The variables and captures whose values are known, by their names in lower case. */
  values: Record<string, string | undefined>;
  /** A rewrite or an internal redirect has given it its URI. */
  isInternal: boolean;
  /** It was rewritten and kept where it was by `break`, so its URI need not start with its location's prefix. */
  hasLostPrefix: boolean;
  /** The locations that it has been in. */
  locations: Setting[];
  /** As in `Branch`. */
  directives: Setting[];
  conditions: string[];
  barriers: Barrier[];
}

/** A path as nginx matches it. Undefined if it refuses the path. */
function normalize(path: string, mergesSlashes: boolean): string | undefined {
  if (/%(?![\da-f]{2})|%00/i.test(path)) return undefined;
  const decoded = path.replace(/(?:%[\da-f]{2})+/gi, (codes) =>
    Buffer.from(codes.replaceAll('%', ''), 'hex').toString(),
  );
  if (!mergesSlashes) return decoded;
  return posix.normalize(`top${decoded}`).startsWith('top')
    ? posix.normalize(decoded.replace(/\/\.\.?$/, '$&/'))
    : undefined;
}

export const hostOfUrl = ({ hostname }: URL): string => hostname.replace(/\.$/, '');
export const portOfUrl = ({ port, protocol }: URL): number => Number(port || (protocol === 'https:' ? 443 : 80));

function requestTo(uri: string, values: Request['values']): Request {
  return {
    uri,
    values,
    isInternal: false,
    hasLostPrefix: false,
    locations: [],
    directives: [],
    conditions: [],
    barriers: [],
  };
}

export function requestFor(url: URL, server: Setting, captures: Record<string, string>): Request | undefined {
  const uri = normalize(url.pathname, server.value('merge_slashes') !== 'off');
  if (uri === undefined) return undefined;
  const values = {
    ...captures,
    host: hostOfUrl(url),
    scheme: url.protocol.slice(0, -1),
    server_port: String(portOfUrl(url)),
    request_uri: url.pathname + url.search,
  };
  return requestTo(uri, values);
}

const VARIABLE = /\$(?:\{(\w+)\}|(\d|\w+))/g;

/** A text with the known variables filled in. The others stay as they are written. */
export function fillIn(text: string, { uri, values }: Request): { text: string; isKnown: boolean } {
  let isKnown = true;
  const filled = text.replace(VARIABLE, (written, braced, plain) => {
    const name: string = (braced ?? plain).toLowerCase();
    const value =
      name === 'uri' || name === 'document_uri' ? uri : Object.hasOwn(values, name) ? values[name] : undefined;
    isKnown &&= value !== undefined;
    return value ?? written;
  });
  return { text: filled, isKnown };
}

export function withValues(request: Request, values: Request['values']): Request {
  return { ...request, values: { ...request.values, ...values } };
}

/** The captures by number after a regex has been tried and has not matched. */
export const NO_CAPTURES = Object.fromEntries([...'123456789'].map((digit) => [digit, '']));

/** Whether the condition of an `if` holds, and the request with what it captures. Undefined if that cannot be known. */
export function evaluate(
  [subject, operator, operand = '']: string[],
  request: Request,
): { holds: boolean; request: Request } | undefined {
  const { text, isKnown } = fillIn(subject, request);
  if (!subject.startsWith('$') || !isKnown) return undefined;
  if (operator === undefined) return { holds: text !== '' && text !== '0', request };
  const isNegated = operator.startsWith('!');
  if (operator.endsWith('=')) {
    const other = fillIn(operand, request);
    return other.isKnown ? { holds: (text === other.text) !== isNegated, request } : undefined;
  }
  const translated = translate(operand, operator.endsWith('*'));
  if (!translated?.isExact) return undefined;
  const captures = capturesOf(translated, text);
  return { holds: (captures !== undefined) !== isNegated, request: withValues(request, captures ?? NO_CAPTURES) };
}
