import type { Doc, DocPlace } from '../dialects/dialect.js';
import { Flag, type Node } from '../syntax/node.js';
import { appendEdits } from './append.js';
import type { Plan } from './fix.js';
import { type NewLines, parseFragment, planReplacement } from './plan.js';

/** What planning a new child needs to know of the run. */
export interface Surroundings {
  /** How many times a file is included; endless if the rule may not change it. */
  usersOf(doc: Doc): number;
  display(path: string): string;
}

function named(place: DocPlace, names: string[]): DocPlace[] {
  const fold = (word: string): string => (place.doc.dialect.ignoreCase ? word.toLowerCase() : word);
  return place.children().filter(({ node }) => names.some((name) => fold(node.name) === fold(name)));
}

function duplicate(place: DocPlace, added: Node): string | undefined {
  const identityOf = (node: Node): string | undefined => place.doc.dialect.identity?.(node, place.node);
  const identity = identityOf(added);
  if (identity === undefined || !place.someChild((node) => identityOf(node) === identity)) return undefined;
  return `There is a \`${identity}\` here already, and only one is allowed. Use \`set\`.`;
}

/** An entry of the list, or an include that is not here and may hold one. */
function sourceOfList(place: DocPlace, names: string[]): DocPlace | undefined {
  const stock = place.doc.dialect.includes?.stock;
  const isUnknown = ({ node, visit }: DocPlace): boolean =>
    visit.includes.get(node)?.absent === true && !stock?.test(node.words[1]);
  return named(place, names)[0] ?? place.children().find(isUnknown);
}

function hiddenList(place: DocPlace, added: Node, { display }: Surroundings): string | undefined {
  const names = place.doc.dialect.inheritedList?.(added.name);
  if (!names || named(place, names).length > 0) return undefined;
  for (let outer = place.up; outer; outer = outer.up) {
    const above = outer;
    const source = above.remember(added, () => sourceOfList(above, names));
    if (!source) continue;
    const { doc, node } = source;
    const where = `${display(doc.path)}:${doc.lines.lineOf(node.start)}`;
    if (names.includes(node.name))
      return `The block would stop inheriting its parent's \`${node.name}\` list (${where}).`;
    return `The block would stop inheriting any \`${added.name}\` from the include at ${where}, which is not in the repository.`;
  }
  return undefined;
}

function nodesOf(doc: Doc, lines: NewLines): Node[] | string {
  const adds = parseFragment(doc, lines.join('\n'));
  return adds.length === 0 ? 'The new text holds no statement.' : adds;
}

/** Appends a last child to a block, which may be included in several `places`. */
export function planInsert(places: DocPlace[], lines: NewLines, surroundings: Surroundings): Plan {
  const { doc, node: block } = places[0];
  const adds = nodesOf(doc, lines);
  if (typeof adds === 'string') return adds;
  const sharesBrace =
    block.has(Flag.SharedBrace) || (block.type === 'block' && !doc.parsed.tags.balancedIn(block.open, block.close));
  if (sharesBrace) return "The block's braces are in different branches of a template's control structure.";
  const reasons = places.flatMap((place) =>
    adds.map((added) => duplicate(place, added) ?? hiddenList(place, added, surroundings)),
  );
  const edits = appendEdits(doc, block, lines, adds);
  const { start, end } = edits[edits.length - 1];
  return reasons.find(Boolean) ?? { doc, start, end, gone: [], adds, edits, removes: false, appendsTo: block };
}

/** How many words say which setting a node is: a block's whole head, or a name and, in a list, the first argument. */
function keyLength(node: Node, { dialect }: Doc): number {
  if (node.type === 'block' && !node.has(Flag.Assigned) && node.words.length > 1) return Number.POSITIVE_INFINITY;
  return dialect.repeats?.(node) ? 2 : 1;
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
  if (found.length === 0) return planInsert(places, lines, surroundings);
  if (found.length > 1) return `There are ${found.length} \`${added.name}\` here, and it is not clear which to set.`;
  const [{ doc, node }] = found;
  const plan = planReplacement(doc, node, lines);
  return doc === place.doc || typeof plan === 'string' ? plan : { ...plan, users: surroundings.usersOf(doc) };
}
