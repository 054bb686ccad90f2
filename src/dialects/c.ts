import { isLineEnd, matchEnd, skipSpaceBack } from '../syntax/chars.js';
import type { Lexeme, Scanner } from '../syntax/grammar.js';
import { between, fenced, pattern, quoted, toLineEnd } from '../syntax/lexemes.js';
import { Flag, type Node } from '../syntax/node.js';
import type { TagRole } from '../syntax/tags.js';
import type { Dialect } from './dialect.js';
import { NO_LIST } from './writing.js';

const ROLES: [RegExp, TagRole][] = [
  [/#\s*if/y, 'open'],
  [/#\s*el/y, 'else'],
  [/#\s*endif/y, 'close'],
];

/** In a directive a quote may well be prose, as in `#error don't`. */
const looseString = quoted('"', { oneLine: true, unclosed: 'nothing' });
const character = quoted("'", { oneLine: true, unclosed: 'nothing' });

/** What `#if 0` leaves out need not be C at all. */
function endOfDeadBranch(text: string, from: number): number {
  const conditional = /^[ \t]*#[ \t]*(if|el|endif)/gm;
  conditional.lastIndex = from;
  for (let depth = 0, found = conditional.exec(text); found; found = conditional.exec(text)) {
    if (found[1] === 'if') depth++;
    else if (depth === 0) return skipSpaceBack(text, found.index);
    else if (found[1] === 'endif') depth--;
  }
  return text.length;
}

/** A preprocessor line. Its conditionals are followed like a template's, since each branch may open a brace. */
const directive: Lexeme = {
  kind: 'raw',
  starts: '#',
  at: 'line',
  scan: (scanner, start) => {
    const { text } = scanner;
    let end = start + 1;
    for (let at = start; at < text.length && !isLineEnd(text.charCodeAt(at)); at = scanner.skipGap(end, false)) {
      const string = text[at] === '"' ? looseString : text[at] === "'" ? character : undefined;
      end = Math.max(string?.scan(scanner, at) ?? -1, at + 1);
    }
    const role = ROLES.find(([keyword]) => matchEnd(keyword, text, start) >= 0)?.[1];
    if (role) scanner.tags.add([role], start, end);
    return matchEnd(/#\s*if\s+0\s*$/my, text, start) >= 0 ? endOfDeadBranch(text, end) : end;
  },
};

/** A type definition, an initialiser or a `do` loop runs on to its `;`. A function's body does not. */
function resumes(block: Node, { text }: Scanner, next: number): boolean {
  if (block.name === 'do') return block.words.length === 1;
  if (text[next] === ',' || text[next] === '(') return block.parent?.type === 'root' || text[next] === ',';
  const head = text.slice(block.start, block.open);
  const declares = /\b(?:struct|union|enum|class)\b/.test(head) && !head.includes('(');
  return declares && matchEnd(/[\w*\s,[\]()]{1,200}[;=]/y, text, next) >= 0;
}

function declared(words: string[]): string[] {
  return words.includes('=') ? words.slice(0, words.indexOf('=')) : words;
}

export const c: Dialect = {
  name: 'c',
  detection: { optIn: true, files: ['*.c', '*.h', '*.cc', '*.cpp', '*.cxx', '*.hh', '*.hpp', '*.hxx'] },
  grammar: {
    comments: [toLineEnd('//', { splices: true }), between('/*', '*/')],
    strings: [
      fenced('RuUL', /(?<!\w)(?:u8|[uUL])?R"([^\s()\\]{0,16})\(/y, (open) => `)${open[1]}"`),
      quoted('"', { oneLine: true }),
      character,
    ],
    others: [directive, pattern('opaque', '0123456789', /(?<![\w'])\d\w*(?:'\w+)+/y)],
    stringsStandAlone: true,
    splices: true,
    separators: '(),',
    semicolon: 'optional',
    assign: { operators: ['='], value: 'words' },
    resumes,
  },
  writing: {
    order: [{ before: ({ name, parent }) => name === 'return' && parent?.name !== 'switch' }],
    // Only an assignment sets something. A declaration starts with its type, and a call may be made twice.
    setting: (node) => (node.has(Flag.Assigned) ? undefined : declared(node.words)),
    list: () => NO_LIST,
    prunable: ({ name }) => /^(?:if|else|namespace|extern)$/.test(name),
    chains: ['else', 'catch'],
  },
};
