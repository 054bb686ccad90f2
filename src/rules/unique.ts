import { addTo } from '../collections.js';
import type { DocPlace } from '../dialects/dialect.js';
import type { Selector } from '../select/selector.js';
import { Truth } from '../select/truth.js';
import { aboutNode, type Check, quoteWords } from './rule.js';

/** How sure it is that both nodes end up in the config. In a template that depends on the tags between them. */
function bothExpand(first: DocPlace, second: DocPlace): number {
  if (first.doc !== second.doc) return Truth.Yes;
  const { tags } = first.doc.parsed;
  if (tags.separates(first.node.start, second.node.start)) return Truth.No;
  return tags.balancedIn(first.node.start, second.node.start) ? Truth.Yes : Truth.Maybe;
}

const COMPARED = 50;

/** Reports each later sibling with the same captures or, if the selector has none, the same words. */
export function unique(selectors: Selector[]): Check {
  return {
    probes: selectors.map((selector) => ({
      selector,
      reachesIncludes: true,
      visit(place, match, context) {
        if (match.truth !== Truth.Yes || !place.up) return;
        const { node, doc } = place;
        const name = doc.dialect.ignoreCase ? node.name.toLowerCase() : node.name;
        const words = selector.captures.map((capture) => match.captures[capture]);
        const key = JSON.stringify(words.length > 0 ? words : [name, ...node.words.slice(1)]);
        const seen = place.up.remember(selector, () => new Map<string, DocPlace[]>());
        const earlier = seen.get(key)?.slice(0, COMPARED) ?? [];
        addTo(seen, key, place);
        const truths = earlier.map((other) => bothExpand(other, place));
        const truth = Math.max(Truth.No, ...truths);
        if (truth === Truth.No) return;
        const first = earlier[truths.indexOf(truth)];
        const describe = (): string =>
          `Unexpected second ${quoteWords(node)}; the first is at ${first.doc.path}:${first.doc.lines.lineOf(first.node.start)}.`;
        context.report({ ...aboutNode(place, { truth, captures: match.captures }), describe }, place);
      },
    })),
    hasRegex: selectors.some((selector) => selector.hasRegex),
  };
}
