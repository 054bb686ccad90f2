import { Flag, type Node } from '../../syntax/node.js';
import { isTopLevel, oneOf, type Writing } from '../writing.js';
import { spacing } from './format.js';
import { spelling } from './respell.js';

/** Any other block may mean something by being there, as `features {}` and `backend "s3" {}` do. */
const GROUPS = oneOf('locals terraform required_providers lifecycle timeouts default_tags env meta');
const LABELS = oneOf('tags labels annotations');

function prunable(block: Node): boolean {
  const { name, parent } = block;
  if (!block.has(Flag.Assigned)) return GROUPS.test(name) && block.words.length === 1;
  if (name === 'inputs') return isTopLevel(block);
  // Elsewhere an empty map is a value: a local, a module's input in place of its default, a key of another map.
  let owner = parent;
  while (owner?.type === 'block' && !owner.has(Flag.Assigned) && !isTopLevel(owner)) owner = owner.parent;
  return LABELS.test(name) && owner !== undefined && isTopLevel(owner) && /^(?:resource|provider)$/.test(owner.name);
}

export const writing: Writing = {
  prunable,
  interpolate: (expression) => `\${${expression}}`,
  trailingComma: true,
  formatter: { spacing, spelling },
};
