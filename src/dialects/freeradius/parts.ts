import { memoize } from '../../memoize.js';
import { Flag, type Node } from '../../syntax/node.js';
import type { Doc, DocPlace } from '../dialect.js';
import { rootOf } from '../reading-order.js';
import { oneOf } from '../writing.js';

// What a node is. A module's or a policy's file has no `modules { }` or `policy { }` around it, so its folder tells.

const PROCESSING = oneOf(
  'authorize authenticate preacct accounting session (?:pre|post)-proxy post-auth (?:recv|send)(?:-coa)? instantiate dhcp vmps',
);
export const CONTROL = oneOf(
  'if elsif else foreach switch case default group redundant load-balance redundant-load-balance parallel try catch [A-Z][\\w-]*-Type',
);
const FOLDER = /(?:^|\/)(?:(mods-(?:available|enabled)|modules)|(policy\.d)|sites-(?:available|enabled))\/[^/]*$/;

/** The names of the sections around a node, outermost first. */
export function pathOf({ up, doc }: DocPlace): string[] {
  if (up?.up) return pathInside(up);
  const folder = FOLDER.exec((up?.doc ?? doc).path);
  return folder?.[1] ? ['modules'] : folder?.[2] ? ['policy'] : [];
}

const pathInside = memoize((section: DocPlace): string[] => [...pathOf(section), section.node.name]);

/** The directory of the server's whole config. */
export function homeOf(place: DocPlace): string {
  return homeOfFile(rootOf(place).doc);
}

const homeOfFile = memoize(({ path }: Doc): string => path.replace(FOLDER.test(path) ? FOLDER : /\/?[^/]*$/, ''));

/** Whether a block's children are steps to take for a request, as against settings. */
export function holdsSteps(place: DocPlace | undefined): boolean {
  if (!place?.up) return false;
  const { name } = place.node;
  const path = pathOf(place).join(' ');
  if (CONTROL.test(name)) return !path.startsWith('modules');
  return path === 'policy' || ((path === 'server' || path === '') && PROCESSING.test(name));
}

export function isSetting(node: Node): boolean {
  return node.has(Flag.Assigned) && node.type === 'statement';
}
