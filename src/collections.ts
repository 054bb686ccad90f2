/** Adds `item` to the list that `map` holds under `key`. */
export function addTo<Key, Item>(map: Map<Key, Item[]>, key: Key, item: Item): void {
  const items = map.get(key);
  if (items) items.push(item);
  else map.set(key, [item]);
}

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Key, Item>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return groups;
}

/** `flatMap`, for what is done once a file: V8's own is slow. */
export function gatherFrom<Item, Part>(items: Iterable<Item>, partsOf: (item: Item) => Iterable<Part>): Part[] {
  const all: Part[] = [];
  for (const item of items) for (const part of partsOf(item)) all.push(part);
  return all;
}

export function tally<Key>(keys: Iterable<Key>): Map<Key, number> {
  const counts = new Map<Key, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}

/** The index of the first of some sorted texts that does not come before `text`. */
export function firstFrom(sorted: readonly string[], text: string): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < text) low = middle + 1;
    else high = middle;
  }
  return low;
}

interface Store<Key, Value> {
  has(key: Key): boolean;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** What `store` holds under `key`, computed the first time that it is asked for. */
export function cached<Key, Value>(store: Store<Key, Value>, key: Key, compute: () => Value): Value {
  const known = store.get(key);
  if (known !== undefined || store.has(key)) return known as Value;
  const value = compute();
  store.set(key, value);
  return value;
}

/** Union-find: things start out apart, and `join` puts them in one set for good. */
export class Partition<Item> {
  private readonly parents = new Map<Item, Item>();

  /** The item that stands for the whole set. */
  find(item: Item): Item {
    let root = item;
    for (let parent = this.parents.get(root); parent !== undefined; parent = this.parents.get(root)) root = parent;
    for (let at = item; at !== root; ) {
      const next = this.parents.get(at) as Item;
      this.parents.set(at, root);
      at = next;
    }
    return root;
  }

  join(first: Item, second: Item): void {
    const [a, b] = [this.find(first), this.find(second)];
    if (a !== b) this.parents.set(b, a);
  }
}
