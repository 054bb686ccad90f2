import { cached } from '../../collections.js';
import { memoize } from '../../memoize.js';
import type { DocPlace } from '../dialect.js';
import { isFlat, isMarkedInactive, type Position, positionIn } from './paths.js';

/** A term, a user or the like, however it is written: in braces, in short form or as flat lines. */
export interface Configured {
  /** Where its head ends. */
  at: Position;
  /** Its block, or each line that sets something in it. */
  places: DocPlace[];
  /** Each statement in it, with its path from there: `from protocol bgp`, `match application`. */
  settings: { path: string; place: DocPlace }[];
}

/** The active nodes of a config, with the position of each. */
const activeIn = memoize((root: DocPlace): [DocPlace, Position][] => {
  const all: [DocPlace, Position][] = [];
  const descend = (block: DocPlace): void => {
    for (const place of block.children()) {
      const { node, doc } = place;
      if (isMarkedInactive(doc.text, node) || (isFlat(node) && node.name !== 'set')) continue;
      all.push([place, positionIn(node)]);
      if (node.children.length > 0) descend(place);
    }
  };
  descend(root);
  return all;
});

export function idOf({ group, system, path, names }: Position): string {
  return [group, system, path, ...names].join('\0');
}

/** Everything whose path `head` matches, from its start. */
export function configured(root: DocPlace, head: RegExp): Configured[] {
  const found = new Map<string, Configured>();
  for (const [place, position] of activeIn(root)) {
    const [path] = head.exec(position.path) ?? [];
    if (path === undefined) continue;
    const at = { ...position, path, names: position.names.slice(0, path.split('*').length - 1) };
    const object = cached(found, idOf(at), (): Configured => ({ at, places: [], settings: [] }));
    if (head.exec(positionIn(place.node.parent).path)?.[0] !== path) object.places.push(place);
    if (place.node.type === 'statement') object.settings.push({ path: position.path.slice(path.length + 1), place });
  }
  return [...found.values()];
}

export function has({ settings }: Configured, path: RegExp): boolean {
  return settings.some((setting) => path.test(setting.path));
}
