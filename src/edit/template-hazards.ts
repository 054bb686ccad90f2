import { addTo } from '../collections.js';
import type { Doc } from '../dialects/dialect.js';
import { memoize } from '../memoize.js';
import { matchEnd, skipSpace } from '../syntax/chars.js';
import { Flag, lastAtOrBefore, type Node, wordSibling } from '../syntax/node.js';
import type { Range } from '../syntax/spans.js';
import { touching } from './edit-map.js';
import type { Fix } from './fix.js';

// What a removal can do to a template's output although the tree around it looks the same.

export const markersOf = memoize((doc: Doc): (Range & { kind: string })[] =>
  [...(doc.parsed.markers ?? [])].map(([start, { end, kind }]) => ({ start, end, kind })),
);

export function assignedBy(doc: Doc, marker: Range): string | undefined {
  return /^\W+(?:set\s+)?([$@]?\w+)\s*(?::|\|\|)?=(?![=~])/.exec(doc.slice(marker))?.[1];
}

/** For each name in the template's markers, the markers that have it. */
const mentionsIn = memoize((doc: Doc): Map<string, Range[]> => {
  const mentions = new Map<string, Range[]>();
  for (const marker of markersOf(doc))
    for (const name of doc.slice(marker).match(/[$@]?\w+/g) ?? []) addTo(mentions, name, marker);
  return mentions;
});

/** Tags inside the range may set a variable that is read after it before it is set again. */
function lostAssignment(doc: Doc, { start, end }: Range): string | undefined {
  for (const tag of touching(markersOf(doc), start + 1, end - 1)) {
    const name = tag.kind === 'tag' ? assignedBy(doc, tag) : undefined;
    if (name === undefined) continue;
    const mentions = mentionsIn(doc).get(name) ?? [];
    const next = mentions[lastAtOrBefore(mentions.length, (index) => mentions[index].start, end - 1) + 1];
    if (next && assignedBy(doc, next) !== name)
      return `It sets the template variable \`${name}\`, which line ${doc.lineAt(next.start)} uses.`;
  }
  return undefined;
}

/** Its `;` comes after the conditional, or the comma that it would leave dangling is inside one. */
function sharesPunctuation(doc: Doc, node: Node): boolean {
  const { semicolon, commas } = doc.dialect.grammar;
  const { tags } = doc.parsed;
  const next = skipSpace(doc.text, node.end);
  const isOpen =
    node.type === 'statement' &&
    !node.has(Flag.Terminated | Flag.Supplies) &&
    (semicolon === 'strict' || semicolon === 'required');
  if (isOpen) return !tags.balancedIn(next, next + 1);
  const before = commas === 'required' && !wordSibling(node, 1) ? wordSibling(node, -1) : undefined;
  return before !== undefined && !tags.within(before.end, node.start).next().done;
}

export function templateHazard(fix: Fix): string | undefined {
  const { doc, gone } = fix;
  if (sharesPunctuation(doc, gone[gone.length - 1]))
    return "Its `;` or `,` is on the other side of a template's control tag.";
  return lostAssignment(doc, fix);
}

/** How many line comments a `{%-` or `{{-` joins to the text after it, by eating the line end between. */
export function joinedComments(doc: Doc): number {
  const { comments, markers } = doc.parsed;
  if (!markers) return 0;
  const isJoined = ({ start, end }: Range): boolean =>
    !markers.has(start) && matchEnd(/\s*[\r\n]\s*\{[{%#]-/y, doc.text, end) >= 0;
  return [...comments.within()].filter(isJoined).length;
}
