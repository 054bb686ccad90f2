import { skipSpace } from '../../syntax/chars.js';
import { Flag, type Node } from '../../syntax/node.js';
import type { Restyling } from '../contract/writing.js';
import type { Doc } from '../dialect.js';
import { nesting, tokensOf } from './tokens.js';

// What `terraform fmt` changes beyond spaces: bare labels, quoted types, and a string that is one interpolation.

const FORMATTED = /\.(?:tf|tofu|tfvars|(?:tftest|tofutest|tfmock)\.hcl)$/;

const TYPES = new Map([
  ['list', 'list(any)'],
  ['map', 'map(any)'],
  ['set', 'set(any)'],
  ['"string"', 'string'],
  ['"list"', 'list(string)'],
  ['"map"', 'map(string)'],
]);

function unwrapped(value: string): string | undefined {
  if (!value.startsWith('"${') || !value.endsWith('}"')) return undefined;
  const tokens = tokensOf(value).slice(1, -1);
  let depth = 0;
  const closer = tokens.findIndex((token) => {
    depth += nesting(token);
    return depth === 0;
  });
  if (closer !== tokens.length - 1) return undefined;
  const inside = value.slice(tokens[0].end, tokens[closer].start).trim();
  const needsParentheses = inside.includes('\n') && !(inside.startsWith('(') && inside.endsWith(')'));
  return needsParentheses ? `(${inside})` : (unwrapped(inside) ?? inside);
}

function ofArgument(doc: Doc, node: Node): Restyling[] {
  const start = skipSpace(doc.text, doc.text.indexOf('=', node.start) + 1);
  const value = doc.text.slice(start, node.end);
  const isType = node.name === 'type' && node.parent?.name === 'variable' && node.parent.parent?.type === 'root';
  const text = isType ? TYPES.get(value) : unwrapped(value);
  return text ? [{ start, end: node.end, text }] : [];
}

function ofLabels(doc: Doc, block: Node): Restyling[] {
  const head = doc.text.slice(block.start, block.open);
  const bare = block.words.length > 1 ? tokensOf(head).filter(({ kind, start }) => kind === 'name' && start > 0) : [];
  return bare.map(({ start, end }) => ({
    start: block.start + start,
    end: block.start + end,
    text: `"${head.slice(start, end)}"`,
  }));
}

function ofBody(doc: Doc, body: Node): Restyling[] {
  return body.children.flatMap((node) => {
    if (node.has(Flag.Assigned)) return node.type === 'statement' ? ofArgument(doc, node) : [];
    return node.type === 'block' ? [...ofLabels(doc, node), ...ofBody(doc, node)] : [];
  });
}

export function spelling(doc: Doc): Restyling[] {
  return FORMATTED.test(doc.path) ? ofBody(doc, doc.root) : [];
}
