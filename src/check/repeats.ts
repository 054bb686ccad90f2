import { addTo } from '../collections.js';
import { asList } from '../config/schema.js';
import type { Node } from '../syntax/node.js';
import type { Hit } from './hit.js';

/** A `refer` rule says of its own names what the built-in rule says of all. */
function coveredBy({ rule: { definition }, decided }: Hit): string[] {
  if (!decided) return [];
  return definition.refer ? ['valid/undefined-reference', ...asList(definition.covers)] : asList(definition.covers);
}

/** Drops each hit that another rule, which `covers` its own, has reported on the same node. */
export function withoutRepeats(hits: Hit[]): Hit[] {
  const covered = new Map<Node, string[]>();
  for (const hit of hits) for (const id of coveredBy(hit)) addTo(covered, hit.report.node, id);
  return covered.size > 0 ? hits.filter(({ rule, report }) => !covered.get(report.node)?.includes(rule.id)) : hits;
}
