import type { Doc } from '../dialects/dialect.js';
import { LimitError, ParseError } from '../syntax/faults.js';
import { EditMap, overlaps, touching } from './edit-map.js';
import { overdrawn } from './elements.js';
import { applyEdits, type Edit, type Fix } from './fix.js';
import { keepFormat } from './format.js';
import type { OwnedEdit, Rewrite } from './rewritten.js';
import { joinedComments } from './template-hazards.js';
import { tidy } from './tidy.js';
import { firstDifference } from './verify.js';

/** How much text may be parsed again to find which fixes are at fault, before all suspects are held back together. */
const SEARCH_BUDGET = 64 << 20;

function cutsOf(doc: Doc, fixes: readonly Fix[]): OwnedEdit[] {
  const removals = fixes.filter((fix) => !fix.edits);
  if (removals.length === 0) return [];
  return tidy(doc, removals).map((cut) => ({
    ...cut,
    text: '',
    yields: cut.fixes.some((fix) => fix.inText) ? 'text' : 'nodes',
  }));
}

/** The fixes, less those that reach into text which a removal tidies away. Those wait for the next pass. */
export function clearOfCuts(doc: Doc, fixes: Fix[]): Fix[] {
  if (fixes.every((fix) => fix.edits) || fixes.every((fix) => !fix.edits)) return fixes;
  const cuts = cutsOf(doc, fixes);
  const isClear = (edit: Edit): boolean =>
    touching(cuts, edit.start, edit.end).every((cut) => edit.end > edit.start && !overlaps(cut, edit));
  // A new child's place and commas depend on which siblings stay.
  const losing = new Set(fixes.map((fix) => !fix.edits && fix.gone[0]?.parent));
  return fixes.filter(
    (fix) => !fix.edits || (fix.edits.every(isClear) && !(fix.appendsTo && losing.has(fix.appendsTo))),
  );
}

/** Applies sorted fixes and verifies the result. Returns the reason if it fails. */
export function rewrite(doc: Doc, fixes: readonly Fix[]): Rewrite | string {
  const [shortage] = overdrawn(fixes).values();
  if (shortage) return shortage;
  const own = fixes.flatMap((fix) => fix.edits?.map((edit): OwnedEdit => ({ ...edit, fixes: [fix] })) ?? []);
  const edits = [...cutsOf(doc, fixes), ...own].sort((a, b) => a.start - b.start || a.end - b.end);
  if (edits.some((edit, index) => index > 0 && edit.start < edits[index - 1].end)) return 'It overlaps another fix.';
  const map = new EditMap(edits);
  try {
    const after = doc.withText(applyEdits(doc.text, edits));
    const offset = firstDifference(doc, after, map);
    if (joinedComments(after) > joinedComments(doc))
      return 'A `{%-` or `{{-` after it would join its line to a comment.';
    if (offset !== undefined) return `It would also change how the text near line ${doc.lineAt(offset)} is read.`;
    const result = keepFormat({ before: doc, after, map });
    return doc.origin?.refusal(result.map.edits) ?? result;
  } catch (error) {
    if (error instanceof ParseError) return `The result would not parse. ${error.message}`;
    if (error instanceof LimitError) return `The result would be refused: ${error.message}.`;
    throw error;
  }
}

/** Finds the fixes that make `rewrite` fail, by halving. Never comes back empty. */
export function culprits(doc: Doc, fixes: readonly Fix[], reason: string): Map<Fix, string> {
  const found = overdrawn(fixes);
  if (found.size > 0) return found;
  let tries = Math.max(SEARCH_BUDGET / (doc.text.length + 2000), 24);
  const search = (suspects: readonly Fix[], why: string): void => {
    if (suspects.length === 1 || tries <= 0) {
      for (const fix of suspects) found.set(fix, why);
      return;
    }
    const known = found.size;
    const middle = suspects.length >> 1;
    for (const half of [suspects.slice(0, middle), suspects.slice(middle)]) {
      tries--;
      const result = rewrite(doc, half);
      if (typeof result === 'string') search(half, result);
    }
    // Each half is sound alone, so the fault lies in how they meet.
    if (found.size === known) found.set(suspects[middle], why);
  };
  search(fixes, reason);
  return found;
}
