import type { DocPlace } from '../dialects/dialect.js';
import type { Fix } from '../fix/fix.js';
import { named } from '../fix/insert.js';
import type { Node } from '../syntax/node.js';

/** An entry of the list, or an include that is not here and may hold one. */
function sourceOfList(place: DocPlace, names: string[]): DocPlace | undefined {
  const stock = place.doc.dialect.includes?.stock;
  const isUnknown = ({ node, visit }: DocPlace): boolean =>
    visit.includes.get(node)?.absent === true && !stock?.test(node.words[1]);
  return named(place, names)[0] ?? place.children().find(isUnknown);
}

function hiddenList(place: DocPlace, added: Node, display: (path: string) => string): string | undefined {
  const names = place.doc.dialect.inheritedList?.(added.name);
  if (!names || named(place, names).length > 0) return undefined;
  for (let outer = place.up; outer; outer = outer.up) {
    const above = outer;
    const source = above.remember(added, () => sourceOfList(above, names));
    if (!source) continue;
    const { doc, node } = source;
    const where = `${display(doc.path)}:${doc.lines.lineOf(node.start)}`;
    if (names.includes(node.name))
      return `The block would stop inheriting its parent's \`${node.name}\` list (${where}).`;
    return `The block would stop inheriting any \`${added.name}\` from the include at ${where}, which is not in the repository.`;
  }
  return undefined;
}

/** Why a new child cannot stand in its block, if it cannot. */
export function clashOf(fix: Fix, places: DocPlace[], display: (path: string) => string): string | undefined {
  if (!fix.appendsTo) return undefined;
  return places.flatMap((place) => fix.adds.map((added) => hiddenList(place, added, display))).find(Boolean);
}
