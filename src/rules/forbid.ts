import type { Doc } from '../dialects/dialect.js';
import { type Element, elementsOf, planElementRemoval } from '../edit/elements.js';
import { planCommentOut, planRemoval, planReplacement, planTextEdit } from '../edit/plan.js';
import { inQuotesOf } from '../edit/requote.js';
import type { Selector } from '../select/selector.js';
import { both, type Captures, type Match, Truth } from '../select/truth.js';
import { matchWords } from '../select/words.js';
import { Node, wordBit } from '../syntax/node.js';
import { aboutNode, type Check, type Probe, quote, quoteWords, type Report, withLines } from './rule.js';

export interface ForbidOptions {
  selectors: Selector[];
  /** One word. The findings are then the words of each node that it matches. */
  element?: Selector;
  fix?: 'remove' | 'comment-out' | { replace: string };
  /** Only a node that one of these matches too is fixed. */
  fixIf?: Selector[];
  keepComments?: boolean;
}

/** Finds the elements that a one-word selector matches. Inside an expression, those of its lists come first. */
function elementFinder({ steps: [step] }: Selector) {
  // An element is matched as an argument, which may be unknown and keeps its case.
  const asArgument = { ...step, words: [{ kind: 'literal' as const, text: '' }, ...step.words] };
  return function find(doc: Doc, elements: Element[], bound: Captures): [Element, Match][] {
    return elements.flatMap((element): [Element, Match][] => {
      // An unknown expression is undecided once, and not for each item as well.
      const inner = find(doc, element.inner, bound).filter(([, { truth }]) => truth === Truth.Yes || !element.computed);
      if (inner.length > 0) return inner;
      const node = new Node('statement', element.start, element.end, undefined);
      node.words = ['', element.word];
      node.computed = element.computed ? wordBit(1) : 0;
      const match = matchWords(asArgument, node, doc, bound);
      return match.truth >= Truth.Maybe ? [[element, match]] : [];
    });
  };
}

function eachElement(selector: Selector, { fix, keepComments }: ForbidOptions): Probe['visit'] {
  const find = elementFinder(selector);
  return (place, match, context) => {
    const { doc, node } = place;
    for (const [{ start, end, word }, found] of find(doc, elementsOf(doc, node), match.captures)) {
      const range = { start, end };
      const plan: Report['plan'] = (_, fill) => {
        if (fix === 'comment-out') return 'An element cannot be commented out.';
        if (typeof fix === 'object') {
          const template = inQuotesOf(doc, range, fix.replace.trim());
          if (template !== '') return withLines(fill(template), (lines) => planTextEdit(doc, range, lines, false));
        }
        const removal = planElementRemoval(doc, node, range);
        return typeof removal === 'string' ? removal : { ...removal, keepsComments: keepComments };
      };
      const describe = (): string => `Unexpected ${quote(word)} in ${quote(node.name || '[ ]')}.`;
      context.report({ ...aboutNode(place, both(match, found)), ...range, describe, plan: fix && plan }, place);
    }
  };
}

function wholeNode({ fix, keepComments = false }: ForbidOptions): Probe['visit'] {
  const plan: Report['plan'] =
    fix &&
    (([{ doc, node }], fill) => {
      if (fix === 'remove') return planRemoval(doc, node, keepComments);
      if (fix === 'comment-out') return planCommentOut(doc, node);
      return withLines(fill(fix.replace.trim()), (lines) => planReplacement(doc, node, lines));
    });
  return (place, match, context) =>
    context.report(
      { ...aboutNode(place, match), describe: () => `Unexpected ${quoteWords(place.node)}.`, plan },
      place,
    );
}

/** Reports each matching node, whole, or each matching element of it. */
export function forbid(options: ForbidOptions): Check {
  const { selectors, element, fixIf } = options;
  const [fixing, reporting] = [options, { ...options, fix: undefined }].map((each) =>
    element ? eachElement(element, each) : wholeNode(each),
  );
  const visit: Probe['visit'] = (place, match, context) => {
    const isFixed = fixIf?.some((selector) => context.matcher(selector).at(place).truth === Truth.Yes) ?? true;
    (isFixed ? fixing : reporting)(place, match, context);
  };
  return {
    probes: selectors.map((selector) => ({ selector, visit })),
    hasRegex: [...selectors, ...(fixIf ?? []), element].some((selector) => selector?.hasRegex),
  };
}
