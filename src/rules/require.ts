import type { DocPlace } from '../dialects/dialect.js';
import { planInsert, planSet } from '../fix/insert.js';
import type { Selector } from '../select/selector.js';
import { type Captures, type Match, negate, Truth, YES } from '../select/truth.js';
import { matchesName } from '../select/words.js';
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

/** Reports each block once for every selector that matches none of its children. */
export function requires({ selectors, within, inherited, fix }: RequireOptions): Check {
  function planner(context: CheckContext): Report['plan'] {
    if (!fix) return undefined;
    const surroundings = context.surroundings();
    return (places, fill) =>
      withLines(fill(('set' in fix ? fix.set : fix.insert).trim()), (lines) =>
        ('set' in fix ? planSet : planInsert)(places, lines, surroundings),
      );
  }

  function judge(place: DocPlace, match: Match, context: CheckContext): void {
    const { node } = place;
    if (node.type === 'statement') return;
    for (const selector of selectors) {
      const found = inherited
        ? inheritedTruth(place, selector, match.captures, context)
        : context.matcher(selector).below(place, match.captures).truth;
      if (found === Truth.Yes) continue;
      const describe = (): string =>
        `Expected ${quote(selector.source)} in ${node.parent ? quoteWords(node) : 'this file'}.`;
      const about = aboutNode(place, { truth: Math.min(match.truth, negate(found)), captures: match.captures });
      context.report(
        { ...about, end: node.parent ? node.end : 0, detail: selector.source, describe, plan: planner(context) },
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
    hasRegex: [...selectors, ...(within ?? [])].some((selector) => selector.hasRegex),
  };
}
