import { Flag, type Node } from '../../syntax/node.js';
import { isTopLevel, oneOf, type Writing } from '../writing.js';

/** A plugin cannot work without one of each. */
const NEEDED = oneOf('hosts? path topics match send_to urls');

function isBranch({ name, type }: Node): boolean {
  return type === 'block' && (name === 'if' || name === 'else');
}

export const writing: Writing = {
  // In a condition, `["a"]` is read as the name of a field.
  fewestInBrackets: (node) => (isBranch(node) ? 2 : Number(NEEDED.test(node.name))),
  // A plugin or a codec runs with its defaults. Only `mutate` has none.
  prunable: (block) =>
    block.has(Flag.Assigned)
      ? block.words.length === 1
      : isTopLevel(block) || isBranch(block) || block.name === 'mutate',
};
