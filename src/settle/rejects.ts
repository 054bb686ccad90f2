import { groupBy } from '../collections.js';
import type { DocPlace } from '../dialects/dialect.js';
import type { Fix } from '../fix/fix.js';
import { orphanedBranch } from '../fix/hazards.js';
import type { Entry } from '../lint/forest.js';
import type { Node } from '../syntax/node.js';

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
  const docs = groupBy(takenBy.values(), (fix) => fix.doc);
  for (const { root, docs: own } of entries) {
    if (!root.doc.dialect.rejects || ![...own].some((doc) => docs.has(doc))) continue;
    const parents = new Set<DocPlace | undefined>();
    root.walk(({ node, up }) => takenBy.has(node) && parents.add(up));
    for (const parent of parents) if (parent) checkChildren(parent, takenBy, held);
  }
  return held;
}

function checkChildren(parent: DocPlace, takenBy: Map<Node, Fix>, held: Map<Fix, string>): void {
  const gone = new Map<Node, Fix>();
  const siblings: Node[] = [];
  parent.someChild((node, visit) => {
    // What an include statement brings in goes with that statement.
    const fix = takenBy.get(node) ?? (visit.via && gone.get(visit.via.node));
    if (fix) gone.set(node, fix);
    siblings.push(...(fix ? fix.adds : [node]));
  });
  const stays = new Set(siblings.map(({ name }) => (parent.doc.dialect.ignoreCase ? name.toLowerCase() : name)));
  for (const [node, fix] of gone) {
    const reason = fix.doc.dialect.rejects?.({ node, parent: parent.node, stays, siblings });
    if (reason) held.set(fix, reason);
  }
}
