import type { Doc, DocPlace } from '../dialects/dialect.js';
import { passes } from '../dialects/writing.js';
import { escapeRegExp } from '../syntax/chars.js';
import { childIndexAt, type Node, wordSibling } from '../syntax/node.js';
import { continuesChain } from './hazards.js';

// Chooses where among its siblings new text goes.

export type SiblingTest = (sibling: DocPlace) => boolean;

/** What a rule says of the place. */
export interface Beside {
  before?: SiblingTest;
  after?: SiblingTest;
}

/** A child of the block that the text goes next to. Without one, the text goes last. */
export interface Position {
  side: 'before' | 'after';
  node: Node;
  /** The rule chose the child, so the text stays with it. */
  asked?: boolean;
}

type Choice = [Position['side'], DocPlace] | undefined;

function askedPosition(place: DocPlace, { before, after }: Beside): Choice {
  const next = before && place.children().find(before);
  if (next) return ['before', next];
  const previous = after && place.children().findLast(after);
  return previous && ['after', previous];
}

function mentionOf(name: string): RegExp {
  const start = /^\w/.test(name) ? String.raw`(?<![\w$-])` : '';
  return new RegExp(String.raw`${start}${escapeRegExp(name)}(?![\w-])`);
}

/** Whether a node, or a file that is included somewhere inside it, has the text outside its comments. */
function mentions(sibling: DocPlace, pattern: RegExp): boolean {
  const { doc, node, visit } = sibling;
  let found = pattern.test(doc.view('code').slice(node.start, node.end));
  if (!found && visit.includes.size > 0 && node.type === 'block') {
    sibling.walk(
      () => undefined,
      (included) => {
        found ||= pattern.test(included.doc.view('code'));
      },
    );
  }
  return found;
}

/** Where the program needs the text: before what would undo or use it, and after what it uses itself. */
function usualPosition(place: DocPlace, adds: Node[], text: string): Choice {
  const { order = [], defines } = place.doc.dialect.writing ?? {};
  const rules = adds.flatMap((added) =>
    order.filter((rule) => passes(rule.in, place.node) && passes(rule.adding, added)).map((rule) => ({ rule, added })),
  );
  const names = adds.flatMap((added) => defines?.(added) ?? []);
  if (rules.length === 0 && names.length === 0) return undefined;
  const uses = names.map(mentionOf);
  const siblings = place.children();
  const limit = siblings.findIndex(
    (sibling) =>
      rules.some(({ rule: { before }, added }) =>
        before instanceof RegExp ? passes(before, sibling.node) : before?.(sibling.node, added),
      ) || uses.some((use) => mentions(sibling, use)),
  );
  if (limit < 0) return undefined;
  const needed = siblings.slice(limit).findLast(({ node }) => {
    if (rules.some(({ rule: { after } }) => after && passes(after, node))) return true;
    const name = defines?.(node);
    return name !== undefined && (names.includes(name) || (text.includes(name) && mentionOf(name).test(text)));
  });
  return needed ? ['after', needed] : ['before', siblings[limit]];
}

/** The block's own child that a sibling is, or is included by. */
function ownChild(place: DocPlace, sibling: DocPlace): Node {
  let { node, visit } = sibling;
  while (visit !== place.visit && visit.via) ({ node, visit } = visit.via);
  return node;
}

/** Moves off an `else`, and out of a template's conditional, in which the text would be there only sometimes. */
function outside(doc: Doc, block: Node, { side, node }: Position): Node {
  const step = side === 'before' ? -1 : 1;
  const isCut = (child: Node): boolean => {
    const isChained = child.hasWords && continuesChain(doc, step < 0 ? child : wordSibling(child, 1));
    const edge = step < 0 ? child.start : child.end;
    return (
      isChained || (child !== node && child.type === 'comment') || !doc.parsed.tags.balancedIn(block.open + 1, edge)
    );
  };
  let index = childIndexAt(block, node.start);
  while (isCut(block.children[index]) && block.children[index + step]) index += step;
  return block.children[index];
}

export function positionIn(place: DocPlace, adds: Node[], text: string, beside: Beside): Position | undefined {
  const asked = askedPosition(place, beside);
  const [side, sibling] = asked ?? usualPosition(place, adds, text) ?? [];
  const node = sibling && ownChild(place, sibling);
  if (!side || node?.parent !== place.node) return undefined;
  return { side, node: outside(place.doc, place.node, { side, node }), asked: asked !== undefined };
}
