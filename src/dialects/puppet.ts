import { pastLineEnd } from '../syntax/chars.js';
import type { Lexeme } from '../syntax/grammar.js';
import { readHeredoc } from '../syntax/heredoc.js';
import { between, pattern, quoted, toLineEnd, unclosed } from '../syntax/lexemes.js';
import { Flag, neighbourOf } from '../syntax/node.js';
import { continuesExpression, opensRegex } from './code.js';
import { anyOf, type Dialect, type Removal } from './dialect.js';

/** `@(TAG)`. The rest of its line is still code; the body starts on the next. */
const heredocOpener: Lexeme = {
  kind: 'token',
  starts: '@',
  scan: (scanner, start) => {
    const opener = /@\(\s*"?([^"():/\r\n]{1,200})"?[^()\r\n]{0,100}\)/y;
    opener.lastIndex = start;
    const tag = opener.exec(scanner.text)?.[1].trim();
    if (tag === undefined) return -1;
    scanner.expectBody(start, tag);
    return opener.lastIndex;
  },
};

const heredocBodies: Lexeme = {
  kind: 'string',
  starts: '\r\n',
  scan: (scanner, start) => {
    let end = -1;
    for (const { opener, tag } of scanner.pendingBodies.splice(0)) {
      const from = pastLineEnd(scanner.text, Math.max(start, end));
      end = readHeredoc(scanner, from, (line) => line.replace(/^\s*\|?\s*-?/, '').trim() === tag);
      if (end < 0) throw unclosed('heredoc', opener, 2);
    }
    return end;
  },
};

function isArrow(word: string | undefined): boolean {
  return /^(?:[-~]>|<[-~])$/.test(word ?? '');
}

function breaksChain({ node }: Removal): string | undefined {
  const chained = isArrow(neighbourOf(node, -1)?.words.at(-1)) || isArrow(neighbourOf(node, 1)?.name);
  return chained ? 'It is part of a chain of arrows, and Puppet rejects an arrow left dangling.' : undefined;
}

/** Titles, the `;` between bodies and the labels of a case all belong to more than the node that they are read with. */
function breaksBody({ doc, node, parent, siblings }: Removal): string | undefined {
  const [before, after] = [neighbourOf(node, -1), neighbourOf(node, 1)];
  if (doc.text[node.end - 1] === ':' && after && siblings.includes(after))
    return 'Its attributes would be left with no title.';
  if (node.has(Flag.Terminated) && node.has(Flag.Assigned) && after && doc.text[after.end - 1] === ':')
    return 'Its `;` parts two resources.';
  const sharesBranch =
    parent.name === 'case' && node.type === 'block' && before?.type === 'statement' && siblings.includes(before);
  return sharesBranch ? 'Another label shares this branch, and would fall to the next one.' : undefined;
}

/** A class's parameters are one word of its head, whatever their defaults hold. */
const parameters: Lexeme = {
  kind: 'token',
  starts: '(',
  scan: (scanner, start) => {
    const { words, head } = scanner;
    const follows =
      /^(?:class|define|function)$/.test(words[0]) && !scanner.text.slice(head?.start, start).includes('(');
    return follows ? scanner.skipBrackets(start) : -1;
  },
};

export const puppet: Dialect = {
  name: 'puppet',
  optIn: true,
  files: ['*.pp'],
  comments: [toLineEnd('#'), between('/*', '*/')],
  strings: [
    quoted("'"),
    quoted('"', { interpolation: { opens: ['${'] } }),
    quoted('/', { unclosed: 'nothing', when: (scanner, at) => opensRegex(scanner, at, /(?:[\w)\]"']|\|>>?)$/) }),
    heredocBodies,
  ],
  others: [heredocOpener, parameters, pattern('token', '-~<:', /[-~]>|<[-~]|(?<!:):(?!:)/y)],
  stringsStandAlone: true,
  separators: '()',
  bracketsInWords: true,
  semicolon: 'optional',
  newline: true,
  commas: 'optional',
  assign: {
    operators: ['=>', '+>', '='],
    value: 'expression',
    lists: true,
    isLiteral: (text) => /^[\w.:-]+$/.test(text),
  },
  // An arrow ends a statement, and so does the colon after a resource's title or a case's label.
  endsAfterWord: ({ words }) => isArrow(words.at(-1)) || words.at(-1) === ':',
  words: (words) => (words.length > 1 && words.at(-1) === ':' ? words.slice(0, -1) : words),
  continues: continuesExpression,
  takesLaterBrace: () => true,
  chains: ['else', 'elsif'],
  rejects: anyOf(breaksChain, breaksBody),
  needsComma: (node, doc) => /^\S+\s*[=+]>/.test(doc.slice(node)),
};
