/** Requests that a location is there for, made up from its pattern. */

import { memoize } from '../../memoize.js';
import { accessBarriersOf } from './barriers.js';
import { locationOf, regexOf, serverOf } from './locations.js';
import { patternOf, translate } from './patterns.js';
import type { Setting } from './setting.js';

const ATOM = /\\.|\[\^?\]?(?:\\.|[^\]\\])*\]|\((?:\?(?:P?<\w+>|<?[=!]|[a-z]*:?))?|[*+?]\??|\{\d+(?:,\d*)?\}\??|./g;
const MAX_SAMPLES = 12;
const MOST_PREFIXES = 50;

function characterFor(atom: string): string {
  if (/^(?:[$^]|\\[AbBzZ])$/.test(atom)) return '';
  if (atom.length === 1 && atom !== '.') return atom;
  if (/^\\\W$/.test(atom)) return atom[1];
  const regex = translate(atom, false)?.regex;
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

/** A few texts that a regex is likely to match. */
export function textsMatching(regex: string): string[] {
  return expand((regex.slice(0, 1000).match(ATOM) ?? []).reverse());
}

/** A few URIs that a location answers. */
export function samplesOf(location: Setting): string[] {
  const { kind, text } = patternOf(location.args);
  const outer = location.up?.name === 'location' ? (samplesOf(location.up)[0] ?? '').replace(/x$/, '') : '/';
  const candidates =
    kind === 'regex'
      ? textsMatching(text).map((end) => [end, `${outer}x${end}`, outer + end])
      : [[kind === 'prefix' && text.endsWith('/') ? `${text}x` : text, text]];
  const server = serverOf(location);
  const answers = (uri: string): boolean => uri.startsWith('/') && locationOf(uri, server) === location;
  return candidates.flatMap((uris) => uris.find(answers) ?? []);
}

/** The URIs for which a regex location competes with the prefixes beside it, as `\.php$` does with `/admin/`. */
export function samplesUnderPrefixes(location: Setting): string[] {
  const { kind, text } = patternOf(location.args);
  if (kind !== 'regex' || text.startsWith('^') || !location.up) return [];
  const [end = ''] = textsMatching(text);
  return prefixesIn(location.up).flatMap((prefix) => {
    const uris = [`${prefix}x${end}`, prefix.replace(/\/$/, '') + end];
    return uris.find((uri) => uri.startsWith('/') && regexOf(location)?.regex.test(uri)) ?? [];
  });
}

/** Each regex is tried under each of these, so those with a protection come first and only so many are taken. */
const prefixesIn = memoize((block: Setting): string[] => {
  const prefixes = block.all('location').filter(({ args }) => patternOf(args).kind === 'prefix');
  const isGuarded = (location: Setting): number => Number(accessBarriersOf(location).length > 0);
  return prefixes
    .sort((a, b) => isGuarded(b) - isGuarded(a))
    .slice(0, MOST_PREFIXES)
    .map(({ args }) => patternOf(args).text);
});
