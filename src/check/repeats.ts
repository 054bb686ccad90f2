import { addTo, groupBy } from '../collections.js';
import { asList } from '../config/schema.js';
import { overlaps, touching } from '../edit/edit-map.js';
import { hostOf } from '../embedded/paths.js';
import type { Node } from '../syntax/node.js';
import { mergeRanges } from '../syntax/spans.js';
import type { Hit } from './violation.js';

/** A `refer` rule says of its own names what the built-in rule says of all. */
function coveredBy({ rule: { definition }, decided }: Hit): string[] {
  if (!decided) return [];
  return definition.refer ? ['valid/undefined-reference', ...asList(definition.covers)] : asList(definition.covers);
}

/** Where a rule about text matches a document as part of its host, that is the one reading: it has the text as written. */
function withoutEchoes(hits: Hit[]): Hit[] {
  if (!hits.some(({ report }) => report.doc.origin)) return hits;
  const keyOf = ({ rule, report }: Hit): string => `${rule.id}\0${hostOf(report.doc.path)}`;
  const inHosts = groupBy(
    hits.filter(({ rule, report }) => !report.doc.origin && (rule.definition.code ?? rule.definition.region)),
    keyOf,
  );
  const ranges = new Map([...inHosts].map(([key, own]) => [key, mergeRanges(own.map(({ report }) => report))]));
  return hits.filter((hit) => {
    const { origin, root } = hit.report.doc;
    const extent = origin?.rangeOf(root);
    return (
      !extent || !touching(ranges.get(keyOf(hit)) ?? [], extent.start, extent.end).some((one) => overlaps(one, extent))
    );
  });
}

/** Drops each hit that another rule, which `covers` its own, has reported on the same node. */
export function withoutRepeats(found: Hit[]): Hit[] {
  const hits = withoutEchoes(found);
  const covered = new Map<Node, string[]>();
  for (const hit of hits) for (const id of coveredBy(hit)) addTo(covered, hit.report.node, id);
  return covered.size > 0 ? hits.filter(({ rule, report }) => !covered.get(report.node)?.includes(rule.id)) : hits;
}
