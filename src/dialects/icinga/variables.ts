import { addTo } from '../../collections.js';
import type { Keeps } from '../conditions.js';
import type { DocPlace } from '../dialect.js';
import { attributeOf, type Item } from './objects.js';
import { typeNamedBy } from './references.js';

// A name can reach an attribute through a custom variable: `users = host.vars.notify`.

const VARIABLE = /\bvars(?:\.|\[")(\w+)/g;

const variablesIn = (words: string[]): string[] => [...words.join(' ').matchAll(VARIABLE)].map(([, name]) => name);

/** The types of object that each custom variable may name. */
function typesByVariable(items: Item[]): Map<string, string[]> {
  const types = new Map<string, string[]>();
  for (const item of items) {
    for (const { node, doc } of item.body) {
      const isImport = node.name === 'import' && !doc.slice(node).includes('"');
      const type = isImport ? item.type : node.computed !== 0 && typeNamedBy(node, item);
      if (!type) continue;
      const own = variablesIn(node.words);
      // Otherwise it may be the variable of the rule's loop.
      for (const name of own.length > 0 ? own : variablesIn(item.place.node.words))
        if (!types.get(name)?.includes(type)) addTo(types, name, type);
    }
  }
  return types;
}

/** An object stays while a variable that is read as its type holds its name. */
export function keepNamedObjects(items: Item[], keeps: Keeps): void {
  const types = typesByVariable(items);
  if (types.size === 0) return;
  const defined = new Set(items.map(({ type, names }) => `${type} ${names.at(-1)}`));
  const visit = (place: DocPlace, variable: string | undefined): void => {
    const { name, words } = place.node;
    const key = /\["(.*)"\]$/.exec(name)?.slice(1) ?? [name];
    for (const type of types.get(variable ?? '') ?? []) {
      for (const label of [...key, ...words.slice(1)].map((word) => `${type} ${word}`))
        keeps(place, label, defined.has(label), `A custom variable still names \`${label}\`.`);
    }
    for (const child of place.children()) visit(child, variable ?? child.node.name);
  };
  for (const place of items.flatMap(({ body }) => body))
    if (attributeOf(place.node) === 'vars') visit(place, variablesIn([place.node.name])[0]);
}
