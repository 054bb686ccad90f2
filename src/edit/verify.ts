import type { Doc } from '../dialects/dialect.js';
import { skipSpace, skipSpaceBack } from '../syntax/chars.js';
import { Flag, type Node, sameWords } from '../syntax/node.js';
import type { Range } from '../syntax/spans.js';
import { type EditMap, isWithin, overlaps, touching } from './edit-map.js';
import type { Edit } from './fix.js';

interface Flat {
  nodes: Node[];
  depths: number[];
}

/** A statement whose text is edited freely counts as a whole, whatever becomes of the objects in it. */
function flatten(root: Node, isRewritten: (statement: Node) => boolean): Flat {
  const flat: Flat = { nodes: [], depths: [] };
  const add = ({ children }: Node, depth: number): void => {
    for (const node of children) {
      flat.nodes.push(node);
      flat.depths.push(depth);
      if (node.children.length > 0 && (node.type === 'block' || !isRewritten(node))) add(node, depth + 1);
    }
  };
  add(root, 1);
  return flat;
}

/** The parts of a node that are its own: all of it, or for a block, its head and its tail. */
function ownParts(node: Node): Range[] {
  if (node.type !== 'block') return [node];
  return [
    { start: node.start, end: node.open + 1 },
    { start: node.close, end: node.end },
  ];
}

/** Whether an edit is meant to change this node of the old tree. */
function isEdited(node: Node, edits: readonly Edit[]): boolean {
  return ownParts(node).some((part) =>
    touching(edits, part.start, part.end).some((edit) =>
      edit.yields === 'text' ? edit.start === edit.end || overlaps(edit, part) : isWithin(node, edit),
    ),
  );
}

/** Whether an edit accounts for this node of the new tree. One that lost its first or last part now only borders on it. */
function isNew(node: Node, text: string, map: EditMap): boolean {
  return ownParts(node).some((part) =>
    touching(map.results, skipSpaceBack(text, part.start), skipSpace(text, part.end)).some(({ edit, ...result }) => {
      if (edit.yields === 'text') return true;
      return isWithin(node, result) && (edit.yields !== 'comments' || node.type === 'comment');
    }),
  );
}

/** An expression is one word, which changes with the objects in it. Their entries are compared as nodes. */
function isInExpression(edit: Edit, node: Node): boolean {
  return node.type === 'statement' && node.children.length > 0 && edit.start > node.start && edit.end < node.end;
}

function lexicalClass({ parsed }: Doc, offset: number): string {
  if (parsed.comments.around(offset)) return 'comment';
  return parsed.strings.around(offset) ? 'string' : 'code';
}

/** A free edit must not open or close a string or a comment that reaches past it. Returns its old offset if it does. */
function leak(before: Doc, after: Doc, map: EditMap): number | undefined {
  for (const [index, { edit, start, end }] of map.results.entries()) {
    if (edit.yields !== 'text') continue;
    const differs = (old: number, now: number): boolean => lexicalClass(before, old) !== lexicalClass(after, now);
    if (map.edits[index - 1]?.end !== edit.start && differs(edit.start - 1, start - 1)) return edit.start;
    if (map.edits[index + 1]?.start !== edit.end && differs(edit.end, end)) return edit.start;
    const comment = before.parsed.comments.around(edit.start - 1);
    if (comment && edit.end <= comment.end && edit.start < comment.end && after.view('code').slice(start, end).trim())
      return edit.start;
    const string = before.parsed.strings.around(edit.start);
    const inString =
      string && edit.end <= string.end && end > start && after.parsed.holes.length === before.parsed.holes.length;
    if (inString && (after.parsed.strings.around(start)?.end ?? 0) < end) return edit.start;
  }
  return undefined;
}

/**
 * Compares the tree after some edits with the tree before. Every node that no edit was meant to change must be there,
 * as it was and where it was, and every other node must come from an edit. Returns an old offset near the first
 * difference, or undefined if there is none.
 */
export function firstDifference(before: Doc, after: Doc, map: EditMap): number | undefined {
  const isFree = ({ yields }: Edit): boolean => yields === 'text';
  const old = flatten(before.root, ({ start, end }) => touching(map.edits, start, end).some(isFree));
  const now = flatten(after.root, ({ start, end }) =>
    touching(map.results, start, end).some(({ edit }) => isFree(edit)),
  );
  let next = 0;
  for (let index = 0; index < old.nodes.length; index++) {
    const node = old.nodes[index];
    if (isEdited(node, map.edits)) continue;
    const [start, end] = [map.forward(node.start), map.forwardEnd(node.end)];
    while (next < now.nodes.length && now.nodes[next].start !== start && isNew(now.nodes[next], after.text, map))
      next++;
    const found = now.nodes[next];
    if (!found || found.start !== start || found.end !== end || now.depths[next] !== old.depths[index])
      return node.start;
    next++;
    // A list that has lost its last block reads as a statement, with its other elements as arguments.
    if (node.has(Flag.List) && found.type === 'statement') {
      const depth = old.depths[index];
      while (old.depths[index + 1] > depth) index++;
      while (now.depths[next] > depth) next++;
    } else if (found.type !== node.type) return node.start;
    else if (
      !sameWords(node.words, found.words) &&
      !touching(map.edits, node.start, node.end).some((edit) => isFree(edit) || isInExpression(edit, node))
    ) {
      return node.start;
    }
  }
  if (now.nodes.slice(next).some((node) => !isNew(node, after.text, map))) return before.text.length;
  return leak(before, after, map);
}
