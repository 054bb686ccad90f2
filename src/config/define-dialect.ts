import { type Dialect, familyOf } from '../dialects/dialect.js';
import { plainString } from '../dialects/generic.js';
import type { Grammar } from '../syntax/grammar.js';
import { between, toLineEnd } from '../syntax/lexemes.js';
import type { Delimiters, DialectDefinition } from './schema.js';

/** Longest first, so that `--[[` is tried before `--`, and `"""` before `"`. */
function byOpener(delimiters: Delimiters): [string, string?][] {
  const pairs = delimiters.map((item): [string, string?] => (typeof item === 'string' ? [item] : item));
  return pairs.sort(([a], [b]) => b.length - a.length);
}

/** A dialect that differs from `base` in its comments and strings. */
export function defineDialect(name: string, base: Dialect, { comments, strings }: DialectDefinition): Dialect {
  // Comments start where those of the base do: anywhere, or only at the start of a word.
  const placement = base.grammar.comments.some(({ at }) => at) ? ({ at: 'word' } as const) : {};
  const lexemes: Partial<Grammar> = {};
  if (comments) {
    lexemes.comments = byOpener(comments).map(([open, close]) =>
      close ? between(open, close, placement) : toLineEnd(open, placement),
    );
  }
  if (strings) lexemes.strings = byOpener(strings).map(([open, close]) => plainString(open, close));
  const fallback = base.grammar.fallback && { ...base.grammar.fallback, ...lexemes };
  const { optIn, replacesGeneric } = base.detection;
  return {
    ...base,
    name,
    family: familyOf(base),
    detection: { optIn, replacesGeneric, files: [] },
    grammar: { ...base.grammar, ...lexemes, fallback },
  };
}
