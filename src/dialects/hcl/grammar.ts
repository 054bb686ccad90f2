import type { Grammar } from '../../syntax/grammar.js';
import { heredoc } from '../../syntax/heredoc.js';
import { quoted, threeCommentStyles } from '../../syntax/lexemes.js';
import { Flag, Node } from '../../syntax/node.js';

const interpolation = { opens: ['${', '%{'], literals: ['$${', '%%{'] };

/** Numbers, keywords and type constraints. */
const LITERAL = /^(?:-?[\w-]+$|-?\d[\d.eE+-]*$|(?:list|map|set|object|tuple|optional)\()/;

function generates(node: Node): Node | undefined {
  if (node.type !== 'block' || node.words[0] !== 'dynamic') return undefined;
  const block = new Node('block', node.start, node.end, node.parent);
  block.words = node.words.slice(1);
  return block;
}

function check(node: Node): string | undefined {
  if (node.type === 'block' || node.has(Flag.Assigned) || node.parent?.has(Flag.List)) return undefined;
  return 'An `=` or a `{` is expected after this.';
}

export const grammar: Grammar = {
  comments: threeCommentStyles(),
  strings: [
    // Terraform 0.11 let a string inside `${ }` span lines.
    quoted('"', { oneLine: 'outermost', interpolation }),
    // Both `<<` and `<<-` end at the tag, however it is indented.
    heredoc(/<<-?([\w\xaa-\uffff-]+)(?:\r\n?|\n)/y, (line, tag) => line.trim() === tag, { interpolation }),
  ],
  stringsStandAlone: true,
  bracketsInWords: true,
  newline: true,
  commas: 'optional',
  assign: {
    operators: ['=', ':'],
    value: 'expression',
    lists: true,
    longKeys: true,
    comprehension: /for\s+[A-Za-z_\xaa-\uffff]/y,
    isLiteral: (text) => LITERAL.test(text),
  },
  // HCL 1, as in Vault policies, allows the brace on the next line.
  takesLaterBrace: (statement) => !statement.has(Flag.Assigned),
  check,
  expression: /^(?:re:\W*)?(?:(?:var|local|module|data|each|count)\\?\.|[a-z0-9]+_\w+\\?\.|\w+\()/,
  generates,
};
