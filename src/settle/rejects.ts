import { cached, groupBy } from '../collections.js';
import type { Doc, DocPlace, Removal } from '../dialects/dialect.js';
import type { Fix } from '../fix/fix.js';
import { orphanedBranch } from '../fix/hazards.js';
import type { Entry } from '../repository/entry.js';
import type { Node } from '../syntax/node.js';

/** Telling a template's branches apart compares each child with every other, which only a small block can afford. */
const MAX_COMPARED = 500;

/** The fixes that would leave an `else` alone, or what the file's own program is known to refuse. */
export function rejectedFixes(entries: readonly Entry[], fixes: readonly Fix[]): Map<Fix, string> {
  const takenBy = new Map<Node, Fix>();
  for (const fix of fixes) for (const node of fix.gone) takenBy.set(node, fix);
  const held = new Map<Fix, string>();
  const isGone = (node: Node): boolean => takenBy.get(node)?.adds.length === 0;
  for (const fix of fixes) {
    const reason = orphanedBranch(fix, isGone);
    if (reason) held.set(fix, reason);
  }
  const replaces = fixes.some(({ adds }) => adds.length > 0);
  const docs = groupBy(takenBy.values(), (fix) => fix.doc);
  for (const { root, docs: own } of entries) {
    const { rejects, identity } = root.doc.dialect;
    if (!(rejects || (identity && replaces)) || ![...own].some((doc) => docs.has(doc))) continue;
    const parents = new Set<DocPlace | undefined>();
    root.walk(({ node, up }) => takenBy.has(node) && parents.add(up));
    for (const parent of parents) if (parent) checkChildren(parent, takenBy, held);
  }
  return held;
}

function checkChildren(parent: DocPlace, takenBy: Map<Node, Fix>, held: Map<Fix, string>): void {
  const { dialect } = parent.doc;
  const gone = new Map<Node, Fix>();
  const all: { node: Node; doc: Doc; offset: number }[] = [];
  parent.someChild((node, { doc, via }) => {
    // What an include statement brings in goes with that statement.
    const fix = takenBy.get(node) ?? (via && gone.get(via.node));
    if (fix) gone.set(node, fix);
    for (const sibling of fix ? fix.adds : [node]) all.push({ node: sibling, doc, offset: node.start });
  });
  const summarize = (present: typeof all): Pick<Removal, 'siblings' | 'stays' | 'anySibling'> => {
    const siblings = present.map(({ node }) => node);
    const answers = new Map<object, boolean>();
    const stays = new Set(siblings.map(({ name }) => (dialect.ignoreCase ? name.toLowerCase() : name)));
    return { siblings, stays, anySibling: (test) => cached(answers, test, () => siblings.some(test)) };
  };
  const whole = summarize(all);
  const identities = new Set(
    parent.children().flatMap(({ node }) => (gone.has(node) ? [] : dialect.identity?.(node, parent.node))),
  );
  const inherits = (name: string): boolean =>
    parent.closest((_, place) => place.someChild((node) => node.name === name && !takenBy.has(node))) !== undefined;
  for (const [node, fix] of gone) {
    const { doc } = fix;
    const { tags } = doc.parsed;
    // A sibling in another branch of a template's conditional is never there together with this node.
    const isBeside = (other: (typeof all)[number]): boolean =>
      other.doc !== doc || !tags.separates(other.offset, node.start);
    const around = tags.all.length > 0 && all.length <= MAX_COMPARED ? summarize(all.filter(isBeside)) : whole;
    const own = dialect.identity?.(node, parent.node);
    const doubled = fix.adds
      .map((added) => dialect.identity?.(added, parent.node))
      .find((id) => id !== undefined && id !== own && identities.has(id));
    const reason = doubled
      ? `There would be a second \`${doubled}\` here, and only one is allowed.`
      : dialect.rejects?.({ doc, node, parent: parent.node, inherits, ...around });
    if (reason) held.set(fix, reason);
  }
}
