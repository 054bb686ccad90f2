import { addTo, groupBy } from '../collections.js';
import { asList } from '../config/schema.js';
import { overlaps, touching } from '../edit/edit-map.js';
import { containerOf } from '../embedded/paths.js';
import type { Node } from '../syntax/node.js';
import { mergeRanges } from '../syntax/spans.js';
import type { Violation } from './violation.js';

/** A `refer` rule says of its own names what the built-in rule says of all. */
function coveredBy({ rule: { definition }, decided }: Violation): string[] {
  if (!decided) return [];
  return definition.refer ? ['valid/undefined-reference', ...asList(definition.covers)] : asList(definition.covers);
}

/** Where a rule about text matches a document as part of its container, that is the one reading: it has the text as written. */
function withoutDuplicates(violations: Violation[]): Violation[] {
  if (!violations.some(({ report }) => report.doc.origin)) return violations;
  const keyOf = ({ rule, report }: Violation): string => `${rule.id}\0${containerOf(report.doc.path)}`;
  const inContainers = groupBy(
    violations.filter(({ rule, report }) => !report.doc.origin && (rule.definition.code ?? rule.definition.region)),
    keyOf,
  );
  const ranges = new Map([...inContainers].map(([key, own]) => [key, mergeRanges(own.map(({ report }) => report))]));
  return violations.filter((violation) => {
    const { origin, root } = violation.report.doc;
    const extent = origin?.rangeOf(root);
    return (
      !extent ||
      !touching(ranges.get(keyOf(violation)) ?? [], extent.start, extent.end).some((one) => overlaps(one, extent))
    );
  });
}

/** Drops each violation that another rule, which `covers` its own, has reported on the same node. */
export function withoutRepeats(found: Violation[]): Violation[] {
  const violations = withoutDuplicates(found);
  const covered = new Map<Node, string[]>();
  for (const violation of violations) for (const id of coveredBy(violation)) addTo(covered, violation.report.node, id);
  return covered.size > 0
    ? violations.filter(({ rule, report }) => !covered.get(report.node)?.includes(rule.id))
    : violations;
}
