import type { Position } from 'unist';
import type { Doc } from '../dialects/dialect.js';
import type { Node } from '../syntax/node.js';
import type { Content, Root } from './tree.js';

function positionOf(doc: Doc, node: Node): Position {
  const [{ lines }, { start, end }] = doc.origin ? [doc.origin.container, doc.origin.rangeOf(node)] : [doc, node];
  return { start: { ...lines.pointOf(start), offset: start }, end: { ...lines.pointOf(end), offset: end } };
}

/** The public form of a tree. `each` hears of every node and the one it was made from. */
export function toUnist(doc: Doc, each?: (made: Content, from: Node) => void): Root {
  function convert(node: Node): Content {
    const { type, name } = node;
    const [args, position] = [node.words.slice(1), positionOf(doc, node)];
    let made: Content;
    if (type === 'block') made = { type, name, args, children: node.children.map(convert), position };
    else if (node.children.length > 0)
      made = { type: 'statement', name, args, children: node.children.map(convert), position };
    else if (type === 'statement') made = { type, name, args, position };
    else made = { type: type === 'raw' ? 'raw' : 'comment', value: doc.slice(node), position };
    each?.(made, node);
    return made;
  }
  return {
    type: 'root',
    dialect: doc.dialect.name,
    children: doc.root.children.map(convert),
    position: positionOf(doc, doc.root),
  };
}
