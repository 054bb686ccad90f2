import type { DocPlace } from '../dialects/dialect.js';
import { planInsert, planSet } from '../edit/insert.js';
import type { SiblingTest } from '../edit/position.js';
import { directoryOf } from '../repository/file-tree.js';
import type { Scope } from '../repository/scopes.js';
import type { Selector } from '../select/selector.js';
import { type Captures, type Match, NO_CAPTURES, negate, Truth, YES } from '../select/truth.js';
import { Node } from '../syntax/node.js';
import { Place } from '../syntax/place.js';
import { aboutNode, type Check, type CheckContext, quote, quoteWords, type Report, withLines } from './rule.js';

export interface RequireOptions {
  selectors: Selector[];
  /** The blocks to judge. By default, the file. */
  within?: Selector[];
  inherited?: boolean;
  /** One match in all the files of a scope will do. */
  oncePerScope?: boolean;
  /** The sibling that a fix's new text goes next to. */
  before?: Selector;
  after?: Selector;
  fix?: { insert: string } | { set: string };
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

/** The first of a scope's files that the rule covers, its own before those that it links to; and how well each selector is met. */
function summaryOf(scope: Scope, selectors: Selector[], context: CheckContext): { first?: string; truths: number[] } {
  const { roots, directory, incomplete, unparsed } = scope;
  const paths = roots.flatMap(({ doc }) => (context.covers(doc) ? doc.path : [])).sort();
  const doubt: number = incomplete || unparsed.length > 0 ? Truth.Hidden : Truth.No;
  return {
    first: paths.find((path) => directoryOf(path) === directory) ?? paths[0],
    truths: selectors.map((selector) =>
      roots.reduce((truth, root) => Math.max(truth, context.matcher(selector).below(root, NO_CAPTURES).truth), doubt),
    ),
  };
}

/** Reports each block once for every selector that matches none of its children. */
export function requires({ selectors, within, inherited, oncePerScope, before, after, fix }: RequireOptions): Check {
  const hasRegex = [...selectors, ...(within ?? []), before, after].some((selector) => selector?.hasRegex);

  function planner(context: CheckContext, captures: Captures): Report['plan'] {
    if (!fix) return undefined;
    const surroundings = context.surroundings();
    const beside = { before: siblingTest(before, captures, context), after: siblingTest(after, captures, context) };
    return (places, fill) =>
      withLines(fill(('set' in fix ? fix.set : fix.insert).trim()), (lines) =>
        'set' in fix ? planSet(places, lines, surroundings, beside) : planInsert(places, lines, beside),
      );
  }

  function report(place: DocPlace, match: Match, selector: Selector, found: number, context: CheckContext): void {
    if (found === Truth.Yes) return;
    const { node } = place;
    const where = oncePerScope ? 'this file or another of its scope' : 'this file';
    const about = aboutNode(place, { truth: Math.min(match.truth, negate(found)), captures: match.captures });
    context.report(
      // V8 is slow to spread it.
      Object.assign(about, {
        end: node.parent ? node.end : 0,
        detail: selector.source,
        describe: () => `Expected ${quote(selector.source)} in ${node.parent ? quoteWords(node) : where}.`,
        plan: planner(context, match.captures),
      }),
      place,
    );
  }

  function judge(place: DocPlace, match: Match, context: CheckContext): void {
    if (place.node.type === 'statement' && place.node.children.length === 0) return;
    for (const selector of selectors) {
      const matcher = context.matcher(selector);
      const { truth } = inherited ? matcher.inherited(place, match.captures) : matcher.below(place, match.captures);
      report(place, match, selector, truth, context);
    }
  }

  function judgeScopes(root: DocPlace, context: CheckContext): void {
    for (const scope of context.repository.scopesOf(context.config)) {
      const { first, truths } = context.inScope(selectors, () => summaryOf(scope, selectors, context), scope);
      if (first !== root.doc.path) continue;
      for (const [index, selector] of selectors.entries()) report(root, YES, selector, truths[index], context);
    }
  }

  if (oncePerScope) return { probes: [], entry: judgeScopes, hasRegex, scoped: true };
  return {
    probes: within?.map((selector) => ({ selector, visit: judge })) ?? [],
    // A fragment is judged as part of its main config, unless the rule is only about the fragment.
    reading: within
      ? undefined
      : (visit, main, context) => {
          if (!visit.via || !context.covers(main.doc)) judge(new Place(visit.doc.root, undefined, visit), YES, context);
        },
    hasRegex,
  };
}
