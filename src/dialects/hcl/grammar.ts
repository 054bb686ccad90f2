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

/** The arguments whose values are addresses, and the blocks in which they are. */
const ADDRESSES = new Map([
  ['provider', /^(?:resource|data|ephemeral|import|action|list)$/],
  ['to', /^(?:moved|import)$/],
  ['from', /^(?:moved|removed)$/],
  ['depends_on', /^(?:resource|data|ephemeral|module|output)$/],
  ['ignore_changes', /^lifecycle$/],
  ['replace_triggered_by', /^lifecycle$/],
]);

function isAddress({ name, parent }: Node): boolean {
  if (parent?.type !== 'block') return false;
  if (name === 'configuration_aliases') return parent.parent?.name === 'required_providers';
  if (parent.name === 'providers') return /^(?:module|run)$/.test(parent.parent?.name ?? '');
  return !parent.has(Flag.Assigned) && ADDRESSES.get(name)?.test(parent.name) === true;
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
    objects: true,
    isAddress,
    isLiteral: (text) => LITERAL.test(text),
  },
  // HCL 1, as in Vault policies, allows the brace on the next line.
  takesLaterBrace: (statement) => !statement.has(Flag.Assigned),
  check,
  expression: /^(?:re:\W*)?(?:(?:var|local|module|data|each|count)\\?\.|[a-z0-9]+_\w+\\?\.|\w+\()/,
  generates,
};
