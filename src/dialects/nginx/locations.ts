/** Which location answers a URI, chosen as nginx chooses it. */

import { addTo, cached } from '../../collections.js';
import { memoize } from '../../memoize.js';
import type { Setting } from './setting.js';

export interface Pattern {
  kind: 'exact' | 'prefix' | 'regex' | 'named';
  text: string;
  /** `=`, `^~`, `~`, `~*` or none. */
  modifier: string;
}

/** The modifier may be a word of its own or touch the path. */
export function patternOf(args: string[]): Pattern {
  const modifier = args.length > 1 ? args[0] : (/^(?:=|\^~|~\*?)/.exec(args[0] ?? '')?.[0] ?? '');
  const text = args.length > 1 ? args[1] : (args[0] ?? '').slice(modifier.length);
  if (modifier === '=') return { kind: 'exact', text, modifier };
  if (modifier.startsWith('~')) return { kind: 'regex', text, modifier };
  return { kind: !modifier && text.startsWith('@') ? 'named' : 'prefix', text, modifier };
}

/** PCRE as JavaScript, as far as paths need. Undefined for what JavaScript cannot say. */
function regexOf({ text, modifier }: Pattern): RegExp | undefined {
  const source = text
    .replaceAll('(?i)', '')
    .replace(/\(\?(?:P?<\w+>|'\w+'|>|i:)/g, '(?:')
    .replace(
      /\\(.)|([*+?])\+/g,
      (all, escaped, greedy) => greedy ?? { A: '^', z: '$', Z: '$', '\\': '\\' }[escaped as 'A'] ?? all,
    );
  try {
    return new RegExp(source, modifier === '~*' || /\(\?i/.test(text) ? 'i' : '');
  } catch {
    return undefined;
  }
}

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
  answers: Map<string, Setting | undefined>;
}

const tableOf = memoize((block: Setting): Table => {
  const table: Table = { exact: new Map(), prefixes: new Map(), regexes: new Map(), answers: new Map() };
  for (const location of block.all('location')) {
    const pattern = patternOf(location.args);
    const regex = pattern.kind === 'regex' && regexOf(pattern);
    if (regex) addTo(table.regexes, startOf(pattern.text), [regex, location]);
    else if (pattern.kind === 'exact' || pattern.kind === 'named') cached(table.exact, pattern.text, () => location);
    else if (pattern.kind === 'prefix') cached(table.prefixes, pattern.text, () => location);
  }
  return table;
});

/** An exact or regex match is final. A prefix gives way to a regex of any level around it, unless it has `^~`. */
function search(block: Setting, uri: string, without?: Setting): { found: Setting; isFinal: boolean } {
  if (block.all('location').length === 0) return { found: block, isFinal: false };
  const { exact, prefixes, regexes } = tableOf(block);
  const same = exact.get(uri);
  if (same && same !== without) return { found: same, isFinal: true };
  let prefix: Setting | undefined;
  for (let length = uri.length; length > 0 && !prefix; length--) {
    prefix = prefixes.get(uri.slice(0, length));
    if (prefix === without) prefix = undefined;
  }
  const best = prefix ? search(prefix, uri, without) : { found: block, isFinal: false };
  if (best.isFinal || (prefix && patternOf(prefix.args).modifier === '^~')) return best;
  let first: Setting | undefined;
  const lower = uri.toLowerCase();
  for (let length = 0; regexes.size > 0 && length <= uri.length; length++) {
    const [, match] =
      regexes.get(lower.slice(0, length))?.find(([regex, one]) => one !== without && regex.test(uri)) ?? [];
    if (match && (!first || match.order < first.order)) first = match;
  }
  return first ? { found: search(first, uri, without).found, isFinal: true } : best;
}

/** The location that answers, or the server itself if none does. */
export function answerTo(uri: string, server: Setting): Setting {
  return cached(tableOf(server).answers, uri, () => search(server, uri.slice(0, 1000)).found) ?? server;
}

export function namedIn(server: Setting, name: string): Setting | undefined {
  return name.startsWith('@') ? tableOf(server).exact.get(name) : undefined;
}

const HANDLER = /^(?:\w+_pass|return|rewrite|stub_status|empty_gif|perl|js_content|content_by_lua\w*|echo|api)$/;

/** Whether a directive has its location do something else than serve files. */
export function isHandler({ name }: Setting): boolean {
  return HANDLER.test(name);
}

/** What would answer a URI if its location were not there. */
export function nextAfter(location: Setting, uri: string): Setting {
  return search(serverOf(location), uri, location).found;
}

/** The server that a setting belongs to. In a fragment without one, the top level stands for it. */
export function serverOf(setting: Setting): Setting {
  return !setting.up || (setting.name === 'server' && setting.isBlock) ? setting : serverOf(setting.up);
}

const ATOM = /\\.|\[\^?\]?(?:\\.|[^\]\\])*\]|\((?:\?(?:P?<\w+>|<?[=!]|[a-z]*:?))?|[*+?]\??|\{\d+(?:,\d*)?\}\??|./g;
const MAX_SAMPLES = 12;

function characterFor(atom: string): string {
  if (/^(?:[$^]|\\[AbBzZ])$/.test(atom)) return '';
  if (atom.length === 1 && atom !== '.') return atom;
  if (/^\\\W$/.test(atom)) return atom[1];
  const regex = regexOf({ kind: 'regex', text: atom, modifier: '~' });
  return [...'x1Xabcdefghijklmnopqrstuvwyz023456789/._-~'].find((character) => regex?.test(character)) ?? '';
}

/** Some texts that the atoms up to the next `)` may match: one for each alternative. It takes those atoms away. */
function expand(atoms: string[]): string[] {
  const done: string[] = [];
  let texts = [''];
  for (let atom = atoms.pop(); atom !== undefined && atom !== ')'; atom = atoms.pop()) {
    if (atom === '|') {
      done.push(...texts);
      texts = [''];
      continue;
    }
    let parts = atom.startsWith('(') ? expand(atoms) : [characterFor(atom)];
    const repeat = /^(?:[*+?]|\{(\d+))/.exec(atoms.at(-1) ?? '');
    if (repeat) atoms.pop();
    if (/^\(\?<?[=!]/.test(atom) || repeat?.[0] === '?') parts = [''];
    const times = Math.min(Number(repeat?.[1] ?? 1), 64);
    texts = texts
      .flatMap((text) => parts.map((part) => (text + part.repeat(times)).slice(0, 200)))
      .slice(0, MAX_SAMPLES);
  }
  return [...done, ...texts].slice(0, MAX_SAMPLES);
}

/** A few URIs that a location answers. */
export function samplesOf(location: Setting): string[] {
  const { kind, text } = patternOf(location.args);
  const outer = location.up?.name === 'location' ? (samplesOf(location.up)[0] ?? '').replace(/x$/, '') : '/';
  const candidates =
    kind === 'regex'
      ? expand((text.slice(0, 1000).match(ATOM) ?? []).reverse()).map((end) => [end, `${outer}x${end}`, outer + end])
      : [[kind === 'prefix' && text.endsWith('/') ? `${text}x` : text, text]];
  const server = serverOf(location);
  const answers = (uri: string): boolean => uri.startsWith('/') && answerTo(uri, server) === location;
  return candidates.flatMap((uris) => uris.find(answers) ?? []);
}
