import { CLOSE_BRACE, OPEN_BRACE } from '../../syntax/chars.js';
import type { Embedded, Grammar } from '../../syntax/grammar.js';
import { fenced, quoted, toLineEnd } from '../../syntax/lexemes.js';
import { lexiconOf } from '../../syntax/lexicon.js';

const lua: Grammar = {
  comments: [fenced('-', /--\[(=*)\[/y, (open) => `]${open[1]}]`, 'comment'), toLineEnd('--')],
  strings: [
    fenced('[', /\[(=*)\[/y, (open) => `]${open[1]}]`),
    quoted('"', { oneLine: true, unclosed: 'nothing' }),
    quoted("'", { oneLine: true, unclosed: 'nothing' }),
  ],
};

/** OpenResty counts the braces outside Lua's comments and strings. */
export const luaBlock: Embedded = (scanner, from) => {
  const { text } = scanner;
  const lexicon = lexiconOf(lua);
  for (let at = from, depth = 1; at < text.length; ) {
    const code = text.charCodeAt(at);
    if (code === CLOSE_BRACE && --depth === 0) return { close: at };
    if (code === OPEN_BRACE) depth++;
    at = scanner.commentAt(at, true, lexicon) || scanner.lexemeAt(at, true, lexicon) ? scanner.end : at + 1;
  }
  return { close: -1 };
};
