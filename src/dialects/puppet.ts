import { pastLineEnd } from '../syntax/chars.js';
import type { Lexeme } from '../syntax/grammar.js';
import { readHeredoc } from '../syntax/heredoc.js';
import { between, pattern, quoted, toLineEnd, unclosed } from '../syntax/lexemes.js';
import { Flag } from '../syntax/node.js';
import { continuesExpression, opensRegex } from './code.js';
import type { Dialect, DocPlace, Invariant } from './dialect.js';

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

/** Arrows, titles, the `;` between bodies and the labels of a case all belong to more than the node that they are read with. */
function invariantsIn(parent: DocPlace, addInvariant: (invariant: Invariant) => void): void {
  const places = parent.children();
  const isTitle = ({ doc, node }: DocPlace): boolean => doc.text[node.end - 1] === ':';
  let title: DocPlace | undefined;
  for (const [index, place] of places.entries()) {
    const { node } = place;
    const [before, after] = [places[index - 1], places[index + 1]];
    const chain = 'It is part of a chain of arrows, which would be left dangling or join other resources.';
    if (isArrow(node.words.at(-1))) addInvariant({ place, topic: 'right', target: after, why: chain });
    if (isArrow(node.name)) addInvariant({ place, topic: 'left', target: before, why: chain });
    if (parent.node.name === 'case' && node.type === 'statement') {
      const target = places.slice(index).find((other) => other.node.type === 'block');
      addInvariant({
        place,
        topic: 'branch',
        target,
        why: 'Another label shares this branch, and would fall to the next one.',
      });
    } else if (isTitle(place)) {
      title = place;
      const isParted =
        !before ||
        before.node.has(Flag.Terminated) ||
        /^\s*;/.test(place.doc.view('code').slice(before.node.end, node.start));
      addInvariant({
        place,
        topic: 'body',
        target: String(isParted),
        why: 'Its `;` parts two resources.',
        harmless: isParted,
      });
    } else if (node.has(Flag.Assigned))
      addInvariant({
        place,
        topic: 'title',
        target: title,
        why: "A resource's attributes would be left with no title, or pass to another.",
      });
    invariantsIn(place, addInvariant);
  }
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
  detection: { optIn: true, files: ['*.pp'] },
  grammar: {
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
  },
  semantics: {
    invariants: ({ roots }, addInvariant) => {
      for (const root of roots) invariantsIn(root, addInvariant);
    },
  },
  writing: {
    trailingComma: true,
    interpolate: (expression) => `\${${expression}}`,
    prunable: ({ name }) => /^(?:if|elsif|else|unless)$/.test(name),
    setting: ({ name, words }) => (/^(?:include|require|contain)$/.test(name) && words.length > 1 ? words : undefined),
    chains: ['else', 'elsif'],
    needsComma: (node, doc) => /^\S+\s*[=+]>/.test(doc.slice(node)),
  },
};
