import type { DocPlace } from '../dialects/dialect.js';
import { planInsert, planSet } from '../fix/insert.js';
import type { SiblingTest } from '../fix/position.js';
import type { Selector } from '../select/selector.js';
import { type Captures, type Match, negate, Truth, YES } from '../select/truth.js';
import { matchesName } from '../select/words.js';
import { Node } from '../syntax/node.js';
import { Place } from '../syntax/place.js';
import { aboutNode, type Check, type CheckContext, quote, quoteWords, type Report, withLines } from './rule.js';

export interface RequireOptions {
  selectors: Selector[];
  /** The blocks to judge. By default, the file. */
  within?: Selector[];
  inherited?: boolean;
  /** The sibling that a fix's new text goes next to. */
  before?: Selector;
  after?: Selector;
  fix?: { insert: string } | { set: string };
}

function hasChildNamed(place: DocPlace, selector: Selector): boolean {
  return place.remember(selector, () => place.someChild((node, { doc }) => matchesName(selector.steps[0], node, doc)));
}

/** How well the nearest block that has a setting of this name meets the selector. */
function inheritedTruth(place: DocPlace, selector: Selector, captures: Captures, context: CheckContext): number {
  let doubt: number = Truth.No;
  for (let block: DocPlace | undefined = place; block; block = block.up) {
    const judge = block;
    if (hasChildNamed(judge, selector)) {
      const search = (): number => context.matcher(selector).below(judge, captures).truth;
      return Math.max(selector.correlated ? search() : judge.remember(selector.steps, search), doubt);
    }
    if (judge.incomplete) doubt = Truth.Hidden;
  }
  return doubt;
}

/** The selector starts from a block's children, so it is shown a block that has only the one in question. */
function siblingTest(selector: Selector | undefined, bound: Captures, context: CheckContext): SiblingTest | undefined {
  if (!selector) return undefined;
  const matcher = context.matcher(selector);
  return ({ node, up, visit }) => {
    const holder = new Node('block', node.start, node.end, undefined);
    holder.children = [node];
    return matcher.below(new Place(holder, up?.up, visit), bound).truth === Truth.Yes;
  };
}

/** Reports each block once for every selector that matches none of its children. */
export function requires({ selectors, within, inherited, before, after, fix }: RequireOptions): Check {
  function planner(context: CheckContext, captures: Captures): Report['plan'] {
    if (!fix) return undefined;
    const surroundings = context.surroundings();
    const beside = { before: siblingTest(before, captures, context), after: siblingTest(after, captures, context) };
    return (places, fill) =>
      withLines(fill(('set' in fix ? fix.set : fix.insert).trim()), (lines) =>
        'set' in fix ? planSet(places, lines, surroundings, beside) : planInsert(places, lines, beside),
      );
  }

  function judge(place: DocPlace, match: Match, context: CheckContext): void {
    const { node } = place;
    if (node.type === 'statement' && node.children.length === 0) return;
    for (const selector of selectors) {
      const found = inherited
        ? inheritedTruth(place, selector, match.captures, context)
        : context.matcher(selector).below(place, match.captures).truth;
      if (found === Truth.Yes) continue;
      const describe = (): string =>
        `Expected ${quote(selector.source)} in ${node.parent ? quoteWords(node) : 'this file'}.`;
      const about = aboutNode(place, { truth: Math.min(match.truth, negate(found)), captures: match.captures });
      context.report(
        {
          ...about,
          end: node.parent ? node.end : 0,
          detail: selector.source,
          describe,
          plan: planner(context, match.captures),
        },
        place,
      );
    }
  }

  return {
    probes: within?.map((selector) => ({ selector, visit: judge })) ?? [],
    // A fragment is judged as part of its main config, unless the rule is only about the fragment.
    reading: within
      ? undefined
      : (visit, main, context) => {
          if (!visit.via || !context.covers(main.doc)) judge(new Place(visit.doc.root, undefined, visit), YES, context);
        },
    hasRegex: [...selectors, ...(within ?? []), before, after].some((selector) => selector?.hasRegex),
  };
}
