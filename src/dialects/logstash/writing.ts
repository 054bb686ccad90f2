import { eachNode, Flag, type Node } from '../../syntax/node.js';
import type { WordList } from '../contract/writing.js';
import type { Writing } from '../dialect.js';
import { childNamed, isTopLevel, NO_LIST, oneOf } from '../writing.js';

/** A plugin cannot work without one of each. */
const NEEDED = oneOf('hosts? path topics send_to');
/** A hash may be written as a list, in which each key is followed by its value. */
const PAIRS = oneOf(
  'add_field match rename replace update convert copy merge split join coerce gsub dictionary headers',
);

function isBranch({ name, type }: Node): boolean {
  return type === 'block' && (name === 'if' || name === 'else');
}

/** Filters of one kind follow each other, each with its own work. Only an `id` or the same options make two the same. */
function setting(node: Node, block: Node): string[] | undefined {
  let section = block;
  while (section.parent?.parent) section = section.parent;
  if (node.type !== 'block' || node.has(Flag.Assigned) || isBranch(node)) return undefined;
  if (section.name !== 'filter' && block.type !== 'root') return undefined;
  const id = childNamed(node, 'id');
  const parts = [node.name];
  if (!id) eachNode(node, ({ words }) => parts.push(words.join(' ')));
  return [...parts, ...(id?.words ?? [])];
}

function inBrackets(node: Node): WordList {
  // In a condition, `["a"]` is read as the name of a field.
  if (isBranch(node)) return { from: 1, fewest: 2 };
  // A field, and then its formats.
  if (node.name === 'match' && node.parent?.name === 'date') return { from: 2, fewest: 1 };
  return PAIRS.test(node.name) ? NO_LIST : { from: 0, fewest: Number(NEEDED.test(node.name)) };
}

export const writing: Writing = {
  setting,
  inBrackets,
  // A plugin or a codec runs with its defaults. Only `mutate` has none.
  prunable: (block) =>
    block.has(Flag.Assigned)
      ? block.words.length === 1
      : isTopLevel(block) || isBranch(block) || block.name === 'mutate',
};
