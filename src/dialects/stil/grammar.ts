import { matchEnd } from '../../syntax/chars.js';
import type { Grammar, Lexeme } from '../../syntax/grammar.js';
import { between, pattern, quoted, toLineEnd, unclosed } from '../../syntax/lexemes.js';
import { Flag, type Node } from '../../syntax/node.js';

/** `{* … *}` holds anything. */
const annotation: Lexeme = {
  kind: 'token',
  starts: '{',
  scan: ({ text, strings }, start) => {
    if (text[start + 1] !== '*') return -1;
    const end = text.indexOf('*}', start + 2);
    if (end < 0) throw unclosed('annotation', start, 2);
    strings.add(start + 2, end);
    return end + 2;
  },
};

/** An expression, in which a quoted name may hold a `'`. */
const expression: Lexeme = {
  kind: 'string',
  starts: "'",
  scan: (scanner, start) => {
    const { text } = scanner;
    for (let at = start + 1; at < text.length && !/[;{}]/.test(text[at]); at++) {
      if (text[at] === '"') at = Math.max(matchEnd(/"[^"\r\n]{0,1024}"/y, text, at) - 1, at);
      if (text[at] !== "'") continue;
      scanner.setContent(start + 1, at);
      return at + 1;
    }
    throw unclosed('quote', start, 1);
  },
};

function isAnnotation(word: string | undefined): boolean {
  return word?.startsWith('{*') === true && word.endsWith('*}');
}

/** A label is not the name of the statement that it marks. */
function tidy(written: string[]): string[] {
  let from = 0;
  while (written[from + 1] === ':' && written.length > from + 2) from += 2;
  const words = from > 0 ? written.slice(from) : written;
  return words[0] === 'Ann' && isAnnotation(words[1]) ? ['Ann', words[1].slice(2, -2).trim()] : words;
}

function isEvent({ parent }: Node): boolean {
  return parent?.parent?.parent?.name === 'Waveforms';
}

export const grammar: Grammar = {
  // `#` and `%` are vector data, and a backslash starts a repeat or a base: `\r8 0`.
  comments: [toLineEnd('//'), between('/*', '*/')],
  strings: [quoted('"', { escapes: 'none' }), expression],
  others: [annotation, pattern('token', ':', /(?<!:):(?!:)/y, { when: ({ head }) => !head?.has(Flag.Assigned) })],
  semicolon: 'required',
  assign: { operators: ['='], value: 'words' },
  endsAfterWord: ({ word, words, text, end }) =>
    isAnnotation(word) && words[words.length - 2] === 'Ann' && matchEnd(/[ \t]*;/y, text, end) < 0,
  // Some tools leave it out after a waveform's last event.
  needsNoSemicolon: (statement, words) => words.length > 1 && words[words.length - 1] !== ':' && isEvent(statement),
  statementStart:
    /(?:Header|Signals|SignalGroups|Timing|WaveformTable|Waveforms|Pattern(?:Burst|Exec)?|PatList|MacroDefs|Procedures|Scan(?:Length|In|Out|Cells)|Macro|Call|Loop|Ann)\s*[\s{]|[VC][ \t]*\{/y,
  words: tidy,
};
