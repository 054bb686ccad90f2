import { addTo } from '../collections.js';
import { asList } from '../config/schema.js';
import { hostOf } from '../hosts/paths.js';
import type { Node } from '../syntax/node.js';
import type { Hit } from './hit.js';

/** A `refer` rule says of its own names what the built-in rule says of all. */
function coveredBy({ rule: { definition }, decided }: Hit): string[] {
  if (!decided) return [];
  return definition.refer ? ['valid/undefined-reference', ...asList(definition.covers)] : asList(definition.covers);
}

/** A rule about text finds the same in a host and in its documents. The host's finding has the text as it is written. */
function withoutEchoes(hits: Hit[]): Hit[] {
  if (!hits.some(({ report }) => report.doc.origin)) return hits;
  const keyOf = ({ rule, report }: Hit): string =>
    [rule.id, hostOf(report.doc.path), (report.doc.origin?.rangeOf(report) ?? report).start].join('\0');
  const inHosts = new Set(hits.filter(({ report }) => !report.doc.origin).map(keyOf));
  return hits.filter((hit) => !hit.report.doc.origin || !inHosts.has(keyOf(hit)));
}

/** Drops each hit that another rule, which `covers` its own, has reported on the same node. */
export function withoutRepeats(found: Hit[]): Hit[] {
  const hits = withoutEchoes(found);
  const covered = new Map<Node, string[]>();
  for (const hit of hits) for (const id of coveredBy(hit)) addTo(covered, hit.report.node, id);
  return covered.size > 0 ? hits.filter(({ rule, report }) => !covered.get(report.node)?.includes(rule.id)) : hits;
}
