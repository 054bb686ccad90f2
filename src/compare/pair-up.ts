import { groupBy } from '../collections.js';

export interface Paired<Before, After> {
  pairs: [Before, After][];
  /** Those that only one side has, in their order. */
  removed: Before[];
  added: After[];
}

/**
 * Pairs the items of two lists that have equal keys, the first with the first. Where one side has more of a key than
 * the other, its last ones are left over. An item with no key is in no pair.
 */
export function pairUp<Before, After>(
  before: readonly Before[],
  after: readonly After[],
  oldKey: (item: Before) => string | undefined,
  newKey: (item: After) => string | undefined,
): Paired<Before, After> {
  const waiting = groupBy([...before.keys()].reverse(), (index) => oldKey(before[index]));
  waiting.delete(undefined);
  const taken = new Set<number>();
  const pairs: [Before, After][] = [];
  const added = after.filter((item) => {
    const index = waiting.get(newKey(item))?.pop();
    if (index === undefined) return true;
    taken.add(index);
    pairs.push([before[index], item]);
    return false;
  });
  return { pairs, added, removed: before.filter((_, index) => !taken.has(index)) };
}

/** `items` less one for each of `others` that has the same key. */
export function subtract<Item, Other>(
  items: readonly Item[],
  others: readonly Other[],
  key: (item: Item | Other) => string,
): Item[] {
  return pairUp(others, items, key, key).added;
}
