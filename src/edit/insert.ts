import type { Doc, DocPlace } from '../dialects/dialect.js';
import { Flag, type Node } from '../syntax/node.js';
import { appendEdits } from './append.js';
import type { Plan } from './fix.js';
import { type NewLines, reindented } from './indent.js';
import { parseFragment, planReplacement } from './plan.js';
import { type Beside, positionIn } from './position.js';

/** What planning a new child needs to know of the run. */
export interface Surroundings {
  /** How many times a file is included; endless if the rule may not change it. */
  usersOf(doc: Doc): number;
}

export function named(place: DocPlace, names: string[]): DocPlace[] {
  const fold = (word: string): string => (place.doc.dialect.grammar.ignoreCase ? word.toLowerCase() : word);
  return place.children().filter(({ node }) => names.some((name) => fold(node.name) === fold(name)));
}

function nodesOf(doc: Doc, lines: NewLines): Node[] | string {
  const adds = parseFragment(doc, lines.join('\n'));
  return adds.length === 0 ? 'The new text holds no statement.' : adds;
}

/** Adds a child to a block, which may be included in several `places`. */
export function planInsert(places: DocPlace[], lines: NewLines, beside: Beside = {}): Plan {
  const [place] = places;
  const { doc, node: block } = place;
  const adds = nodesOf(doc, lines);
  if (typeof adds === 'string') return adds;
  if (block.type === 'statement') return 'Its entries come from an expression.';
  const sharesBrace =
    block.has(Flag.SharedBrace) || (block.type === 'block' && !doc.parsed.tags.balancedIn(block.open, block.close));
  if (sharesBrace) return "The block's braces are in different branches of a template's control structure.";
  const edits = appendEdits(
    doc,
    block,
    reindented(doc, block, lines),
    adds,
    positionIn(place, adds, lines.join('\n'), beside),
  );
  const { start, end } = edits[edits.length - 1];
  return { doc, start, end, gone: [], adds, edits, removes: false, appendsTo: block };
}

/** Says which setting a child of `block` is. `text` is the text that it stands in. */
function settingOf({ dialect }: Doc, block: Node, node: Node, text: string): string {
  const source = text.slice(node.start, node.end);
  // `+=` adds to a setting, and so stands for nothing but itself.
  if (node.has(Flag.Assigned) && /^[^=:{]*[+-]=/.test(source)) return source.replace(/\s+/g, '');
  const isHead = node.type === 'block' && !node.has(Flag.Assigned);
  const [name, ...rest] = dialect.writing?.setting?.(node, block, source) ?? (isHead ? node.words : [node.name]);
  return [dialect.grammar.ignoreCase ? name.toLowerCase() : name, ...rest].join('\0');
}

/** Replaces the one child that is the same setting as the new text, or else adds it. */
export function planSet(places: DocPlace[], lines: NewLines, surroundings: Surroundings, beside?: Beside): Plan {
  const [place] = places;
  const adds = nodesOf(place.doc, lines);
  if (typeof adds === 'string') return adds;
  const [added] = adds;
  const setting = settingOf(place.doc, place.node, added, lines.join('\n'));
  const found = place.children().filter(({ doc, node }) => settingOf(doc, place.node, node, doc.text) === setting);
  if (found.length === 0) return planInsert(places, lines, beside);
  if (found.length > 1) return `There are ${found.length} \`${added.name}\` here, and it is not clear which to set.`;
  const [{ doc, node }] = found;
  const plan = planReplacement(doc, node, lines);
  return doc === place.doc || typeof plan === 'string' ? plan : { ...plan, users: surroundings.usersOf(doc) };
}
