import { Flag, type Node } from '../../syntax/node.js';
import type { Writing } from '../dialect.js';
import { isTopLevel, oneOf } from '../writing.js';
import { spacing } from './format.js';
import { spelling } from './respell.js';

/** Any other block may mean something by being there, as `features {}` and `backend "s3" {}` do. */
const GROUPS = oneOf('locals terraform required_providers lifecycle timeouts default_tags env meta');
const LABELS = oneOf('tags labels annotations');

/** Blocks that repeat without a label to tell them apart, and the arguments that do. */
const TOLD_BY: [blocks: RegExp, names: RegExp][] = [
  [oneOf('moved removed'), oneOf('from')],
  [oneOf('import'), oneOf('to')],
  [oneOf('provider'), oneOf('alias')],
  [oneOf('statement'), oneOf('sid actions')],
  [oneOf('condition constraint'), oneOf('test variable attribute')],
  [oneOf('validation (?:pre|post)condition assert'), oneOf('condition')],
  [oneOf('ingress egress'), oneOf('(?:from|to)_port protocol cidr_blocks')],
  [oneOf('filter tag set setting parameter attribute env rule ebs_block_device'), oneOf('name key id device_name')],
  [oneOf('template artifact'), oneOf('destination')],
  [oneOf('provisioner'), /^/],
];

function setting(node: Node): string[] | undefined {
  if (node.type !== 'block' || node.has(Flag.Assigned)) return undefined;
  if (node.name === 'locals') return [node.name, ...node.children.flatMap(({ words }) => words.slice(0, 1)).sort()];
  const names = TOLD_BY.find(([blocks]) => blocks.test(node.name))?.[1];
  const own = node.children.filter((child) => child.hasWords && names?.test(child.name));
  return [...node.words, ...own.map(({ words }) => words.join(' ')).sort()];
}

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
  setting,
  prunable,
  interpolate: (expression) => `\${${expression}}`,
  trailingComma: true,
  formatter: { spacing, spelling },
};
