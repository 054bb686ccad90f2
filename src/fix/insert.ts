import type { Doc, DocPlace } from '../dialects/dialect.js';
import { Flag, type Node } from '../syntax/node.js';
import { appendEdits } from './append.js';
import type { Plan } from './fix.js';
import { type NewLines, parseFragment, planReplacement } from './plan.js';

/** What planning a new child needs to know of the run. */
export interface Surroundings {
  /** How many times a file is included; endless if the rule may not change it. */
  usersOf(doc: Doc): number;
}

export function named(place: DocPlace, names: string[]): DocPlace[] {
  const fold = (word: string): string => (place.doc.dialect.ignoreCase ? word.toLowerCase() : word);
  return place.children().filter(({ node }) => names.some((name) => fold(node.name) === fold(name)));
}

function nodesOf(doc: Doc, lines: NewLines): Node[] | string {
  const adds = parseFragment(doc, lines.join('\n'));
  return adds.length === 0 ? 'The new text holds no statement.' : adds;
}

/** Appends a last child to a block, which may be included in several `places`. */
export function planInsert(places: DocPlace[], lines: NewLines): Plan {
  const { doc, node: block } = places[0];
  const adds = nodesOf(doc, lines);
  if (typeof adds === 'string') return adds;
  const sharesBrace =
    block.has(Flag.SharedBrace) || (block.type === 'block' && !doc.parsed.tags.balancedIn(block.open, block.close));
  if (sharesBrace) return "The block's braces are in different branches of a template's control structure.";
  const edits = appendEdits(doc, block, lines, adds);
  const { start, end } = edits[edits.length - 1];
  return { doc, start, end, gone: [], adds, edits, removes: false, appendsTo: block };
}

/** How many words say which setting a node is: a block's whole head, or a name and, in a list, the first argument. */
function keyLength(node: Node, { dialect }: Doc): number {
  if (node.type === 'block' && !node.has(Flag.Assigned) && node.words.length > 1) return Number.POSITIVE_INFINITY;
  return dialect.writing?.repeats?.(node) ? 2 : 1;
}

/** Replaces the one child that the new text stands for, or else appends. */
export function planSet(places: DocPlace[], lines: NewLines, surroundings: Surroundings): Plan {
  const [place] = places;
  const adds = nodesOf(place.doc, lines);
  if (typeof adds === 'string') return adds;
  const [added] = adds;
  const length = keyLength(added, place.doc);
  // The names of headers ignore case; the paths in a block's head do not.
  const keyOf = ({ words }: Node): string =>
    length === 2 ? (words[1] ?? '').toLowerCase() : words.slice(1, length).join('\0');
  const found = named(place, [added.name]).filter(({ node }) => keyOf(node) === keyOf(added));
  if (found.length === 0) return planInsert(places, lines);
  if (found.length > 1) return `There are ${found.length} \`${added.name}\` here, and it is not clear which to set.`;
  const [{ doc, node }] = found;
  const plan = planReplacement(doc, node, lines);
  return doc === place.doc || typeof plan === 'string' ? plan : { ...plan, users: surroundings.usersOf(doc) };
}
