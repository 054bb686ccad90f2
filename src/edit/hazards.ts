import type { Doc } from '../dialects/dialect.js';
import { Flag, type Node, nodeAround, siblingsOf } from '../syntax/node.js';
import type { Range } from '../syntax/spans.js';
import { type RegionMarker, regionMarkersOf, suppressionOf } from './directives.js';
import { touching } from './edit-map.js';
import type { Fix } from './fix.js';
import { regionsOf } from './regions.js';
import { markersOf, templateHazard } from './template-hazards.js';

const CUTS_TEMPLATE = "It would cut a template's control structure in half.";

/** Why a fix is unsafe whatever other fixes do, if it is. */
export function hazardOf(fix: Fix): string | undefined {
  const { doc, start, end } = fix;
  if (fix.gone.some((node) => node.has(Flag.SharedBrace))) {
    return 'Its closing brace also closes a block in another branch of a conditional.';
  }
  if (!doc.parsed.tags.balancedIn(start, end) || cutsMarker(doc, fix)) return CUTS_TEMPLATE;
  if (fix.gone.length === 0 && inDoubtfulCode(doc, fix)) {
    return 'A device and stock Tcl count the braces of this iRule differently, so it is left as it is.';
  }
  if (fix.gone.length === 0) return undefined;
  return orphanedComment(doc, fix) ?? (doc.template && fix.removes ? templateHazard(fix) : undefined);
}

function inDoubtfulCode(doc: Doc, range: Range): boolean {
  const node = nodeAround(doc.root, range.start, range.end);
  const reachesBody = node.type === 'block' && range.end > node.open && node.children[0]?.has(Flag.Doubtful);
  return node.has(Flag.Doubtful) || reachesBody === true;
}

/** A range may lie inside one marker, or hold whole ones; it may not hold just one of a marker's delimiters. */
function cutsMarker(doc: Doc, { start, end }: Range): boolean {
  const isInside = (offset: number, marker: Range): boolean => offset > marker.start && offset < marker.end;
  return touching(markersOf(doc), start, end).some((marker) => isInside(start, marker) !== isInside(end, marker));
}

/** A comment inside the range that also governs text outside it is not the range's to take. */
function orphanedComment(doc: Doc, { start, end }: Range): string | undefined {
  const dropped = (what: string, offset: number): string =>
    `It would drop ${what} on line ${doc.lineAt(offset)}, which reaches beyond it.`;
  let open: Range | undefined;
  for (const comment of doc.parsed.comments.within(start, end)) {
    const kind = suppressionOf(doc, comment)?.kind;
    if (kind === 'enable' && !open) return dropped('the `bracelint-enable`', comment.start);
    if (kind === 'disable' || kind === 'enable') open = kind === 'disable' ? comment : undefined;
  }
  if (open) return dropped('the `bracelint-disable`', open.start);
  const holds = (marker: Range): boolean => marker.start >= start && marker.start < end;
  const isCut = (marker: RegionMarker): boolean =>
    holds(marker) && !holds(regionsOf(doc).partners.get(marker) ?? marker);
  const cut = touching(regionMarkersOf(doc), start, end).find(isCut);
  return cut && dropped('the region marker', cut.start);
}

export function continuesChain(doc: Doc, node: Node | undefined): boolean {
  const name = doc.dialect.grammar.ignoreCase ? node?.name.toLowerCase() : node?.name;
  return name !== undefined && !node?.has(Flag.Assigned) && doc.dialect.writing?.chains?.includes(name) === true;
}

/** The first branch after `node` in its chain that stays. */
function stayingBranchAfter(doc: Doc, node: Node, isGone: (node: Node) => boolean): Node | undefined {
  if (!doc.dialect.writing?.chains) return undefined;
  for (const next of siblingsOf(node, 1)) {
    if (!next.hasWords) continue;
    if (!continuesChain(doc, next)) return undefined;
    if (!isGone(next)) return next;
  }
  return undefined;
}

/** Why a fix would leave an `else` with no `if`, if it would. The program may well read that as something else. */
export function orphanedBranch({ doc, gone, adds }: Fix, isGone: (node: Node) => boolean): string | undefined {
  const head = gone.findLast((node) => !continuesChain(doc, node));
  const last = adds.at(-1);
  const keepsChain = last && (last.name === head?.name || continuesChain(doc, last));
  const breaksChain = head ? !keepsChain : last && !keepsChain;
  const orphan = breaksChain && gone.length > 0 && stayingBranchAfter(doc, gone[gone.length - 1], isGone);
  return orphan ? `It would orphan the \`${orphan.name}\` on line ${doc.lineAt(orphan.start)}.` : undefined;
}
