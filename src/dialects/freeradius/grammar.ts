import { isLineEnd, matchEnd } from '../../syntax/chars.js';
import type { Grammar, Lexeme, Scanner } from '../../syntax/grammar.js';
import { pattern, quoted, toLineEnd } from '../../syntax/lexemes.js';
import { Flag } from '../../syntax/node.js';

const MAX_LINE = 8192;

function inCondition({ words }: Scanner): boolean {
  return words[0] === 'if' || words[0] === 'elsif';
}

function inValue({ head, words }: Scanner): boolean {
  return words.length > 0 && head?.has(Flag.Assigned) === true && head.type !== 'block';
}

/** A value without quotes runs to the next blank or comma, whatever is in it. */
function inBareValue(scanner: Scanner, at: number): boolean {
  return inValue(scanner) && !/[\s"'`=]/.test(scanner.text[at - 1]);
}

/** `%{…}`, `${…}` and `$ENV{…}`, and the `%name(…)` of version 4. They nest. */
const expansion: Lexeme = {
  kind: 'opaque',
  starts: '%$',
  scan: (scanner, start) => {
    const { text } = scanner;
    const from = matchEnd(/[%$]\{|\$ENV\{|%[\w.-]{0,100}\(/y, text, start);
    if (from < 0 || start < (scanner.unclosedUntil.get(expansion) ?? 0)) return -1;
    const [open, close] = text[from - 1] === '{' ? '{}' : '()';
    let at = from;
    for (let depth = 1; at < text.length && at - from < MAX_LINE; at++) {
      const char = text[at];
      if (char === '\\') at += text.startsWith('\r\n', at + 1) ? 2 : 1;
      else if (char === '"' || char === "'")
        at = Math.max(matchEnd(/(["'])(?:\\.|(?!\1)[^\\\r\n]){0,500}\1/y, text, at) - 1, at);
      else if (char === open) depth++;
      else if (char === close && --depth === 0) return at + 1;
      else if (isLineEnd(text.charCodeAt(at)) && open === '{') break;
    }
    scanner.unclosedUntil.set(expansion, at);
    return -1;
  },
};

const quote = {
  oneLine: true,
  when: (scanner: Scanner, at: number) => !inValue(scanner) || !/\w/.test(scanner.text[at - 1]),
};
const comment = toLineEnd('#');

export const grammar: Grammar = {
  comments: [{ ...comment, scan: (scanner, at) => (inBareValue(scanner, at) ? -1 : comment.scan(scanner, at)) }],
  strings: [
    quoted('"""'),
    quoted("'''"),
    quoted('"', quote),
    quoted("'", quote),
    quoted('`', quote),
    quoted('/', { oneLine: true, when: ({ text }, at) => matchEnd(/(?<=[=!]~[ \t]{0,20})/y, text, at) >= 0 }),
  ],
  others: [
    expansion,
    pattern('token', '=!<>&|', /[=!]~|[=!<>]==?|&&|\|\|/y, { when: inCondition }),
    pattern('opaque', '{}', /./y, { when: inBareValue }),
    pattern('opaque', '()', /./y, { when: inValue }),
    // `&Class[#]` counts.
    pattern('opaque', '[', /\[#\]/y),
  ],
  separators: '()',
  splices: true,
  newline: true,
  commas: 'optional',
  assign: {
    operators: [':=', '+=', '-=', '^=', '|=', '&=', '<=', '>=', '==', '!=', '=~', '!~', '!*', '=*', '='],
    value: 'words',
  },
  placeholder: /\$(?:ENV)?\{/,
};
