import type { DocPlace } from '../dialects/dialect.js';
import { memoize } from '../memoize.js';
import { Graph } from '../model/graph.js';
import { valuesOf } from '../model/values.js';
import type { Selector } from '../select/selector.js';
import { type Match, Truth } from '../select/truth.js';
import { Node } from '../syntax/node.js';
import { Place } from '../syntax/place.js';
import type { Check, CheckContext, Probe } from './rule.js';

/** The node as it would be with each value of one of its arguments in that argument's place. */
const versionsOf = memoize((place: DocPlace, { config, repository }: CheckContext): DocPlace[] => {
  const { node, up, visit } = place;
  const graph = new Graph(repository);
  return node.words.flatMap((text, index) => {
    const values = index === 0 ? [] : valuesOf({ place, text }, config, graph).filter((value) => value !== text);
    return values.map((value) => {
      const version = new Node(node.type, node.start, node.end, node.parent);
      return new Place(Object.assign(version, node, { words: node.words.with(index, value) }), up, visit);
    });
  });
});

/** The selector, asking nothing of its last step's arguments. */
function byName(selector: Selector): Selector {
  const last = selector.steps[selector.steps.length - 1];
  const step = { ...last, words: last.words.slice(0, 1), written: undefined, exact: false, conditions: [] };
  return { ...selector, steps: selector.steps.with(-1, step) };
}

function widened({ selector, visit }: Probe): Probe {
  function matchAt(place: DocPlace, context: CheckContext): Match {
    const matcher = context.matcher(selector);
    const asWritten = matcher.at(place);
    if (asWritten.truth === Truth.Yes) return asWritten;
    const versions = versionsOf(place, context);
    return versions.map((version) => matcher.at(version)).find(({ truth }) => truth === Truth.Yes) ?? asWritten;
  }
  return {
    selector: byName(selector),
    visit(place, _, context) {
      const match = matchAt(place, context);
      if (match.truth >= Truth.Maybe) visit(place, match, context);
    },
  };
}

/** Widens a check to the nodes that match once a variable is replaced by something that it is set to. */
export function following(check: Check): Check {
  return { ...check, probes: check.probes.map(widened), scoped: true };
}
