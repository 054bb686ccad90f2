import type { BuiltIn, DocPlace, Reporter } from './dialect.js';

/** Reports each child of a block that has the identity of an earlier one. Its captures are `name` and `first`. */
export function onlyOnce(identityOf: (place: DocPlace) => string | undefined): BuiltIn {
  const check = (parent: DocPlace, report: Reporter): void => {
    const seen = new Map<string, DocPlace>();
    for (const place of parent.children()) {
      const { node, doc } = place;
      if (node.children.length > 0) check(place, report);
      const name = identityOf(place);
      if (name === undefined) continue;
      const first = seen.get(name);
      const tags = first?.doc === doc ? doc.parsed.tags : undefined;
      if (first && !tags?.separates(first.node.start, node.start))
        report(place, { name, first }, tags?.balancedIn(first.node.start, node.start) ?? true);
      else seen.set(name, place);
    }
  };
  return { config: check };
}
