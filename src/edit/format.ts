import { cached } from '../collections.js';
import type { Restyling } from '../dialects/contract/writing.js';
import type { Doc, Formatter } from '../dialects/dialect.js';
import { lastAtOrBefore } from '../syntax/node.js';
import { type Range, rangeAround } from '../syntax/spans.js';
import { EditMap, touching } from './edit-map.js';
import { applyEdits, type Fix } from './fix.js';
import { compose } from './history.js';
import type { OwnedEdit, Rewrite } from './rewritten.js';

/** For each version of a file, whether the formatter would have left its first version alone. */
const wasFormatted = new WeakMap<Doc, boolean>();

// Keeps a file in its language's standard format, if it was in it.

function nearest<T extends Range>(ranges: readonly T[], offset: number): T {
  const index = lastAtOrBefore(ranges.length, (at) => ranges[at].start, offset);
  const [before, after] = [ranges[index], ranges[index + 1]];
  return !after || (before && offset - before.end <= after.start - offset) ? before : after;
}

/** Gives each change to the fixes that caused it. The first in a group names all of them, which makes them one set. */
function owned(changes: Restyling[], map: EditMap<OwnedEdit>): OwnedEdit[] {
  const causes = new Map<Range, Fix[]>();
  return changes.map(({ group, ...edit }) => {
    const known = group && causes.get(group);
    if (known) return { ...edit, fixes: known.slice(0, 1), cosmetic: true };
    const inGroup = group ? touching(map.results, group.start, group.end) : [];
    const fixes = (inGroup.length > 0 ? inGroup : [nearest(map.results, edit.start)]).flatMap(({ edit }) => edit.fixes);
    if (group) causes.set(group, fixes);
    return { ...edit, fixes, cosmetic: true };
  });
}

function restyled(rewrite: Rewrite, changes: Restyling[]): Rewrite {
  if (changes.length === 0) return rewrite;
  const { before, after, map } = rewrite;
  const text = applyEdits(after.text, changes);
  const traced = (edits: readonly OwnedEdit[]) => edits.map((edit) => ({ ...edit, traces: [edit] }));
  const edits = compose(traced(map.edits), traced(owned(changes, map)), text).map(({ traces, ...edit }): OwnedEdit => {
    const own = traces.filter(({ cosmetic }) => !cosmetic);
    const fixes = [...new Set((own.length > 0 ? own : traces).flatMap(({ fixes }) => fixes))];
    return own.length > 0 ? { ...edit, yields: own[0].yields, fixes } : { ...edit, fixes, cosmetic: true };
  });
  return { before, after: after.withText(text), map: new EditMap(edits) };
}

/** A fix that only takes the quotes off an old spelling means the new one: `"list"` is `list(string)`, not `list`. */
function unquotings({ before, map }: Rewrite, formatter: Formatter): Restyling[] {
  const unquoted = map.results.filter(({ edit }) => before.slice(edit) === `"${edit.text}"`);
  const spellings = unquoted.length > 0 ? (formatter.spelling?.(before) ?? []) : [];
  return unquoted.flatMap(({ start, end, edit }) => {
    const spelling = rangeAround(spellings, edit.start);
    const isWhole = spelling?.start === edit.start && spelling.end === edit.end;
    return isWhole && spelling.text !== edit.text ? { start, end, text: spelling.text } : [];
  });
}

export function keepFormat(rewrite: Rewrite): Rewrite {
  const { before, map } = rewrite;
  const formatter = before.dialect.writing?.formatter;
  if (!formatter || before.template || map.edits.length === 0) return rewrite;
  const isSpaced = cached(wasFormatted, before, () => formatter.spacing(before.text).length === 0);
  let result = restyled(rewrite, unquotings(rewrite, formatter));
  if (isSpaced) {
    // A file in an older spelling may be for an older program, which would refuse the newer one.
    const respellings = formatter.spelling?.(result.after) ?? [];
    if (respellings.length > 0 && formatter.spelling?.(before).length === 0) result = restyled(result, respellings);
    result = restyled(result, formatter.spacing(result.after.text));
  }
  // Later passes go by the file as it first was, although this one may have taken its only untidy line.
  if (!wasFormatted.has(result.after)) wasFormatted.set(result.after, isSpaced);
  return result;
}
