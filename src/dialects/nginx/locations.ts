/** Which location answers a URI, chosen as nginx chooses it. The router and the invariants both ask here. */
import { addTo, cached } from '../../collections.js';
import { memoize } from '../../memoize.js';
import { patternOf, type Translated, translate } from './patterns.js';
import type { Setting } from './setting.js';

function startOf(regex: string): string {
  const start = /^\^([\w/-]*)(?![*?{])/.exec(regex)?.[1] ?? '';
  // An alternative outside all groups need not begin there.
  return regex
    .replace(/\\.|\[[^\]]*\]/g, '')
    .replace(/\([^()]*\)/g, '')
    .includes('|')
    ? ''
    : start.toLowerCase();
}

interface Table {
  exact: Map<string, Setting>;
  prefixes: Map<string, Setting>;
  /** By the text that a URI must begin with, in lower case. */
  regexes: Map<string, [RegExp, Setting][]>;
  /** The locations whose regexes have no exact translation. */
  inexact: Setting[];
  answers: Map<string, Setting>;
}

/** Tells the locations that are to be taken as if they were not there. */
type IsGone = (setting: Setting) => boolean;

export const regexOf = memoize((location: Setting): Translated | undefined => {
  const { kind, text, modifier } = patternOf(location.args);
  return kind === 'regex' ? translate(text, modifier === '~*') : undefined;
});

const tableOf = memoize((block: Setting): Table => {
  const table: Table = { exact: new Map(), prefixes: new Map(), regexes: new Map(), inexact: [], answers: new Map() };
  for (const location of block.all('location')) {
    const { kind, text } = patternOf(location.args);
    if (kind !== 'regex') {
      cached(kind === 'prefix' ? table.prefixes : table.exact, text, () => location);
      continue;
    }
    const translated = regexOf(location);
    if (translated) addTo(table.regexes, startOf(text), [translated.regex, location]);
    if (!translated?.isExact) table.inexact.push(location);
  }
  return table;
});

function staying(location: Setting | undefined, isGone: IsGone | undefined): Setting | undefined {
  return location && !isGone?.(location) ? location : undefined;
}

function longestPrefix({ prefixes }: Table, uri: string, isGone: IsGone | undefined): Setting | undefined {
  let prefix: Setting | undefined;
  for (let length = uri.length; length > 0 && !prefix; length--)
    prefix = staying(prefixes.get(uri.slice(0, length)), isGone);
  return prefix;
}

function firstRegex({ regexes }: Table, uri: string, isGone: IsGone | undefined): Setting | undefined {
  let first: Setting | undefined;
  const lower = uri.toLowerCase();
  for (let length = 0; regexes.size > 0 && length <= uri.length; length++) {
    const [, match] =
      regexes.get(lower.slice(0, length))?.find(([regex, one]) => regex.test(uri) && !isGone?.(one)) ?? [];
    if (match && (!first || match.order < first.order)) first = match;
  }
  return first;
}

/** An exact or regex match is final. A prefix gives way to a regex of any level around it, unless it has `^~`. */
function search(block: Setting, uri: string, isGone: IsGone | undefined): { found: Setting; isFinal: boolean } {
  if (block.all('location').length === 0) return { found: block, isFinal: false };
  const table = tableOf(block);
  const same = staying(table.exact.get(uri), isGone);
  if (same) return { found: same, isFinal: true };
  const prefix = longestPrefix(table, uri, isGone);
  const best = prefix ? search(prefix, uri, isGone) : { found: block, isFinal: false };
  if (best.isFinal || (prefix && patternOf(prefix.args).modifier === '^~')) return best;
  const regex = firstRegex(table, uri, isGone);
  return regex ? { found: search(regex, uri, isGone).found, isFinal: true } : best;
}

/** The location that answers, or the server itself if none does. */
export function locationOf(uri: string, server: Setting, isGone?: IsGone): Setting {
  const find = (): Setting => search(server, uri.slice(0, 1000), isGone).found;
  return isGone ? find() : cached(tableOf(server).answers, uri, find);
}

/**
 * The location that has nginx add a slash to a URI, by a redirect and before it tries any regex: one that passes
 * requests on, and is named as the URI with a slash while none is named as the URI itself.
 */
export function slashRedirectOf(uri: string, block: Setting): Setting | undefined {
  const table = tableOf(block);
  const named = (name: string): Setting[] => [table.exact, table.prefixes].flatMap((own) => own.get(name) ?? []);
  if (table.exact.has(uri)) return undefined;
  const withSlash = named(uri).length > 0 ? [] : named(`${uri}/`);
  if (withSlash.some(passOf)) return withSlash[0];
  const prefix = longestPrefix(table, uri, undefined);
  return prefix && slashRedirectOf(uri, prefix);
}

/** The blocks whose locations are looked through for a URI, by their prefixes. */
export function blocksSearched(uri: string, block: Setting): Setting[] {
  const prefix = longestPrefix(tableOf(block), uri, undefined);
  return [block, ...(prefix ? blocksSearched(uri, prefix) : [])];
}

export function inexactLocationsIn(block: Setting): Setting[] {
  return tableOf(block).inexact;
}

export function namedIn(server: Setting, name: string): Setting | undefined {
  return name.startsWith('@') ? tableOf(server).exact.get(name) : undefined;
}

const HANDLER = /^(?:\w+_pass|return|rewrite|stub_status|empty_gif|perl|js_content|content_by_lua\w*|echo|api)$/;

/** Whether a directive has its location do something else than serve files. */
export function isHandler({ name }: Setting): boolean {
  return HANDLER.test(name);
}

/** The directive by which a block passes requests to another server. */
export const passOf = memoize((block: Setting) => block.children.find(({ name }) => name.endsWith('_pass')));

/** The server that a setting belongs to. In a fragment without one, the top level stands for it. */
export function serverOf(setting: Setting): Setting {
  return !setting.up || (setting.name === 'server' && setting.isBlock) ? setting : serverOf(setting.up);
}
