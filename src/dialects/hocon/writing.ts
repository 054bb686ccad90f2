import { Flag } from '../../syntax/node.js';
import type { Writing } from '../dialect.js';

export const writing: Writing = {
  setting: (node) => (node.name === 'include' && !node.has(Flag.Assigned) ? node.words : undefined),
  // An empty object merges with an earlier one and changes nothing. An empty list replaces it.
  prunable: (block) => block.name !== '' && !block.has(Flag.List),
  trailingComma: true,
};
