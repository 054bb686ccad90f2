import type { DocPlace } from '../dialects/dialect.js';
import type { Fix } from '../edit/fix.js';
import { planRemoval } from '../edit/plan.js';
import { Graph } from '../model/graph.js';
import { isPassive, statementOf } from '../model/roles.js';
import { findUnused } from '../model/unused.js';
import type { Scope } from '../repository/scopes.js';
import type { Selector } from '../select/selector.js';
import { Truth } from '../select/truth.js';
import { aboutNode, type Check, type CheckContext, type Probe, quote } from './rule.js';

interface Verdict {
  label: string;
  inert: boolean;
  named: boolean;
  certain: boolean;
}

const keyOf = ({ doc, node }: DocPlace): string => `${doc.path}:${node.start}`;

function unusedIn(graph: Graph, scope: Scope): Map<string, Verdict> {
  const found = new Map<string, Verdict>();
  for (const { definition, inert, named } of findUnused(graph, scope)) {
    const isSeen = graph.scopesReaching(definition).every(({ isReadable }) => isReadable);
    const { root } = definition.config;
    const isClosed = root.doc.dialect.refactoring?.isClosed?.(root) ?? scope.isWhole(root);
    const certain = isSeen && isClosed && !graph.mayBeBuilt(definition);
    if (!found.has(keyOf(definition.place)))
      found.set(keyOf(definition.place), { label: definition.label, inert, named, certain });
  }
  return found;
}

/** The removals of what sets or moves a definition, which would be left naming nothing. */
function settersOf({ doc, node }: DocPlace, graph: Graph, mayChange: (place: DocPlace) => boolean): Fix[] {
  const uses = graph.within(doc, node).definitions.flatMap((definition) => graph.referencesTo(definition));
  const statements = uses
    .flatMap(({ reference }) => (isPassive(reference) ? statementOf(reference) : []))
    .filter(mayChange);
  return [...new Map(statements.map((place) => [place.node, planRemoval(place.doc, place.node, false)])).values()];
}

/** Reports each matching definition that no working thing uses. `*` matches all those that do nothing by themselves. */
export function unused(selectors: Selector[], removes: boolean): Check {
  function verdictOn(place: DocPlace, context: CheckContext): Verdict | undefined {
    const { repository } = context;
    const graph = Graph.withRules(repository);
    // A file that several configs share is unused only in so far as none of them uses it.
    const scopes = repository.configsWith(place.doc.path).flatMap((config) => repository.scopesOf(config));
    const all = scopes.map((scope) => context.inScope(unused, () => unusedIn(graph, scope), scope).get(keyOf(place)));
    const [first] = all;
    return first && all.every(Boolean) ? { ...first, certain: all.some((one) => one?.certain) } : undefined;
  }

  const probeFor = (selector: Selector): Probe => ({
    selector,
    visit(place, match, context) {
      const found = verdictOn(place, context);
      if (!found || (selector.source.trim() === '*' && !found.inert)) return;
      const truth = Math.min(match.truth, found.certain ? Truth.Yes : Truth.Maybe);
      const { usersOf } = context.surroundings();
      const mayChange = ({ doc }: DocPlace): boolean => Number.isFinite(usersOf(doc));
      context.report(
        {
          ...aboutNode(place, { truth, captures: { name: found.label, ...match.captures } }),
          describe: () => `${found.named ? 'Only unused things use' : 'Nothing uses'} ${quote(found.label)}.`,
          plan: removes ? () => planRemoval(place.doc, place.node, false) : undefined,
          companions: () => settersOf(place, Graph.withRules(context.repository), mayChange),
        },
        place,
      );
    },
  });
  return { probes: selectors.map(probeFor), hasRegex: selectors.some(({ hasRegex }) => hasRegex), scoped: true };
}
