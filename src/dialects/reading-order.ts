import { addTo } from '../collections.js';
import type { DefinedSymbol } from './contract/symbols.js';
import type { BuiltIn, Collector, DocPlace } from './dialect.js';
import { labelOfSymbol } from './symbols.js';

// For the programs that read their config in one pass.

export function rootOf(place: DocPlace): DocPlace {
  return place.closest(({ parent }) => !parent) ?? place;
}

/** Whether two nodes are both there, whatever a template is filled in with. */
export function standTogether(one: DocPlace, other: DocPlace): boolean {
  if (one.doc !== other.doc) return !one.doc.template && !other.doc.template;
  const [start, end] = [one.node.start, other.node.start].sort((a, b) => a - b);
  return one.doc.parsed.tags.balancedIn(start, end);
}

/**
 * Reports each `required` reference to a name which is defined only later. Its captures are `name` and `definition`.
 * `strictness` says of a definition whether every version of the program wants it first, only some, or none.
 */
export function definedFirst(
  collect: Collector,
  strictness: (symbol: DefinedSymbol) => 'always' | 'sometimes' | 'never' = () => 'always',
): BuiltIn {
  return {
    config(root, report) {
      const known = new Set<string>();
      const early = new Map<string, { user: DocPlace; name: string }[]>();
      let user = root;
      const sink: Parameters<Collector>[1] = {
        builds() {},
        refer(_offset, symbol) {
          if (symbol.required && !symbol.keys.some((key) => known.has(key)))
            addTo(early, symbol.keys[0], { user, name: labelOfSymbol(symbol) });
        },
        define(definition, symbol) {
          const strict = strictness(symbol);
          for (const key of symbol.keys.filter((one) => !known.has(one))) {
            known.add(key);
            for (const { user: place, name } of strict === 'never' ? [] : (early.get(key) ?? [])) {
              const isSure = strict === 'always' && !root.incomplete && standTogether(place, definition);
              report(place, { name, definition }, isSure);
            }
          }
        },
      };
      root.walk((place) => {
        user = place;
        collect(place, sink);
      });
    },
  };
}
