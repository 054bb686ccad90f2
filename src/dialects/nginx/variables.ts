/** nginx's variables: those that it brings, and where a config sets and reads its own. */
import { memoize } from '../../memoize.js';
import { type DocPlace, list } from '../dialect.js';
import { rootOf } from '../reading-order.js';
import { kindsOf, meaningsOf } from './directives.js';
import { type Setting, settingsOf } from './setting.js';

/** Whole families, so that a newer nginx or a module that adds to one is covered too. */
const FAMILIES = list(`
  arg cookie http sent upstream ssl proxy request server remote realip geoip geoip2 tcpinfo connection connections time
  date uid limit content document fastcgi grpc secure bytes is jwt oidc otel acme mqtt session memcached quic spdy
  brotli zstd echo opentracing modsecurity tunnel`);
const SINGLES = list(`
  ancient_browser modern_browser msie args binary_remote_addr body_bytes_sent connection gzip_ratio host hostname http2
  http3 https invalid_referer msec nginx_version pid pipe protocol query_string realpath_root request scheme slice_range
  status uri quic spdy`);

/** `name` is without its `$`. A digit begins a regex's capture. */
export function isBuiltIn(name: string): boolean {
  const [lower, family] = [name.toLowerCase(), name.indexOf('_')];
  return /^\d/.test(name) || (family > 0 && FAMILIES.includes(lower.slice(0, family))) || SINGLES.includes(lower);
}

export const VARIABLE = /\$(?:\{(\w+)\}|(\w+))/g;

/** The names of the variables in a word. */
export function variablesIn(word: string): string[] {
  return word.includes('$') ? [...word.matchAll(VARIABLE)].map(([, braced, plain]) => braced ?? plain) : [];
}

/** Whether nginx fills in the variables of a word, as it does not those of a regex or of most paths. */
export function isFilledIn({ node: { name, words }, up }: DocPlace, index: number): boolean {
  if (up?.node.name === 'map') return index === 1 && name !== 'include';
  if (index === 0 || /^(?:geo|split_clients|types)$/.test(up?.node.name ?? '')) return false;
  if (name === 'if') return index === 1 || !words.some((word) => /^!?~/.test(word));
  if (name === 'try_files' || (name === 'access_log' && words[index].startsWith('if='))) return true;
  const [directive] = meaningsOf(name);
  const kind = directive && kindsOf(directive, words.length - 1)[index - 1];
  if (kind === 'uri') return name === 'rewrite' || name === 'error_page' || name === 'index';
  return kind === 'value' || (kind === 'address' && name !== 'memcached_pass');
}

/** Another module may bring variables. Its directives, or its being loaded, are all that there is to see of it. */
export const knowsEveryVariable = memoize((place: DocPlace): boolean => {
  const isOwn = ({ name, up }: Setting): boolean =>
    !up?.contexts.length || name === 'include' || (name !== 'load_module' && meaningsOf(name).length > 0);
  return settingsOf(rootOf(place)).every(isOwn);
}, rootOf);
