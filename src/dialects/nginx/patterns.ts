/** The patterns of locations, and nginx's regexes. */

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

/** A regex in JavaScript. Its groups have no names, since PCRE allows names that JavaScript does not. */
export interface Translated {
  regex: RegExp;
  /** The name of each group that captures, from 1. */
  names: (string | undefined)[];
  /** False if it only comes near: an atomic group, an option for a part, or what JavaScript would read in another way. */
  isExact: boolean;
}

const GROUP = /\\.|\[\^?\]?(?:\\.|[^\]\\])*\]|\((?:\?(?:P?<(\w+)>|'(\w+)'|>|i:|(?=.)))?/g;
const INEXACT = /\\[QEhHRKXGpPN]|\[:\w+:\]|\(\?(?:>|i:)|[*+?}]\+|.\(\?i\)/;

/** PCRE as JavaScript, as far as paths need. Undefined for what JavaScript cannot say. */
export function translate(text: string, ignoresCase: boolean): Translated | undefined {
  const names: Translated['names'] = [undefined];
  const source = text
    .replaceAll('(?i)', '')
    .replace(GROUP, (piece, angled, quoted) => {
      if (piece !== '(' && !angled && !quoted) return /^\(\?./.test(piece) ? '(?:' : piece;
      names.push(angled ?? quoted);
      return '(';
    })
    .replace(/\\(.)|([*+?])\+/g, (all, escaped, greedy) => greedy ?? { A: '^', z: '$', Z: '$' }[escaped as 'A'] ?? all);
  try {
    const regex = new RegExp(source, ignoresCase || /\(\?i/.test(text) ? 'i' : '');
    return { regex, names, isExact: !INEXACT.test(text.replace(/\\[^QEhHRKXGpPN]/g, 'x')) };
  } catch {
    return undefined;
  }
}

/** What a regex captures in a text, by number and by name. Undefined if it does not match. */
export function capturesOf({ regex, names }: Translated, text: string): Record<string, string> | undefined {
  const found = regex.exec(text);
  if (!found) return undefined;
  const captures: Record<string, string> = {};
  for (let group = 1; group < Math.max(found.length, 10); group++) {
    captures[group] = found[group] ?? '';
    const name = names[group];
    if (name) captures[name.toLowerCase()] = captures[group];
  }
  return captures;
}
