import { addTo, cached } from '../collections.js';
import type { DocPlace, ScopeView } from '../dialects/dialect.js';
import { memoize } from '../memoize.js';
import type { Selector } from '../select/selector.js';
import { keyOfCaptures, type Match, Truth } from '../select/truth.js';
import type { Among } from './definition.js';
import { aboutNode, type Check, type CheckContext, type Probe, quoteWords } from './rule.js';

/** What is kept of a match, so that its tree need not be. */
interface Occurrence {
  path: string;
  start: number;
  line: number;
}

/** How many earlier matches a later one is compared with. Only a template can make the first of them not count. */
const COMPARED = 50;
const FEW_SIBLINGS = 16;

/** How sure it is that both end up in the config. In a template that depends on the tags between them. */
function bothExpand(first: Occurrence, { doc, node }: DocPlace): number {
  if (first.path !== doc.path) return Truth.Yes;
  const { tags } = doc.parsed;
  if (tags.separates(first.start, node.start)) return Truth.No;
  return tags.balancedIn(first.start, node.start) ? Truth.Yes : Truth.Maybe;
}

function occurrenceOf({ doc, node }: DocPlace): Occurrence {
  return { path: doc.path, start: node.start, line: doc.lineAt(node.start) };
}

function keyOf(selector: Selector, { doc, node }: DocPlace, { captures }: Match): string {
  if (selector.captures.length > 0) return keyOfCaptures(captures, selector.captures, selector.caseless);
  return JSON.stringify([doc.dialect.grammar.ignoreCase ? node.name.toLowerCase() : node.name, ...node.words.slice(1)]);
}

const seenBelow = memoize((_holder: DocPlace) => new Map<Selector, Map<string, Occurrence[]>>());

function earlierBelow(holder: DocPlace | undefined, selector: Selector, place: DocPlace, key: string): Occurrence[] {
  const seen = holder ? cached(seenBelow(holder), selector, () => new Map()) : new Map();
  const earlier = seen.get(key)?.slice(0, COMPARED) ?? [];
  addTo(seen, key, occurrenceOf(place));
  return earlier;
}

function occurrencesIn({ roots }: ScopeView, selector: Selector, context: CheckContext): Map<string, Occurrence[]> {
  const seen = new Map<string, Occurrence[]>();
  for (const root of roots.toSorted((a, b) => (a.doc.path < b.doc.path ? -1 : 1))) {
    root.walk((place) => {
      const match = context.matcher(selector).at(place);
      if (match.truth !== Truth.Yes) return;
      addTo(seen, keyOf(selector, place, match), occurrenceOf(place));
    });
  }
  return seen;
}

function earlierInScope(selector: Selector, { doc, node }: DocPlace, key: string, context: CheckContext): Occurrence[] {
  const all =
    context
      .inScope(selector, (scope) => occurrencesIn(scope, selector, context))
      .get(key)
      ?.slice(0, COMPARED) ?? [];
  const own = all.findIndex(({ path, start }) => path === doc.path && start === node.start);
  return own < 0 ? all : all.slice(0, own);
}

function mayHaveNamesake({ node, up, doc, visit }: DocPlace): boolean {
  const siblings = up?.up && up.node === node.parent && visit.includes.size === 0 ? up.node.children : undefined;
  if (!siblings || siblings.length > FEW_SIBLINGS || doc.dialect.grammar.ignoreCase) return true;
  return siblings.some((other) => other !== node && other.name === node.name);
}

function hasFixedName({ steps }: Selector): boolean {
  const { words, written } = steps[steps.length - 1];
  return words[0]?.kind === 'literal' && !written;
}

/** Reports each later match with the same captures or, if the selector has none, the same words. */
export function unique(selectors: Selector[], among: Among = 'siblings'): Check {
  const probeFor = (selector: Selector): Probe => ({
    selector,
    reachesIncludes: true,
    isWorthTrying: among === 'siblings' && hasFixedName(selector) ? mayHaveNamesake : undefined,
    visit(place, match, context) {
      if (match.truth !== Truth.Yes) return;
      // Two objects in one expression are not one list of keys.
      const object = place.up?.node.type === 'statement' ? place.doc.holderOf(place.node)?.start : '';
      const key = keyOf(selector, place, match) + object;
      const holder = among === 'file' ? place.closest(({ parent }) => !parent) : place.up;
      const earlier =
        among === 'scope' ? earlierInScope(selector, place, key, context) : earlierBelow(holder, selector, place, key);
      const truths = earlier.map((other) => bothExpand(other, place));
      const truth = Math.max(Truth.No, ...truths);
      if (truth === Truth.No) return;
      const { path, line } = earlier[truths.indexOf(truth)];
      const first = `${context.display(path)}:${line}`;
      const describe = (): string => `Unexpected second ${quoteWords(place.node)}; the first is at ${first}.`;
      context.report({ ...aboutNode(place, { truth, captures: { first, ...match.captures } }), describe }, place);
    },
  });
  return {
    probes: selectors.map(probeFor),
    hasRegex: selectors.some((selector) => selector.hasRegex),
    scoped: among === 'scope',
  };
}
