import { compare } from '../compare/compare.js';
import type { Collector, DocPlace, ScopeView } from '../dialects/dialect.js';
import type { RowMatch, SymbolRow } from '../dialects/symbol-table.js';
import { symbolTable } from '../dialects/symbol-table.js';
import { containerOf } from '../embedded/paths.js';
import type { Selector } from '../select/selector.js';
import { type Captures, keyOfCaptures, Truth } from '../select/truth.js';
import { aboutNode, type Check, type CheckContext, quote, quoteWords } from './rule.js';

interface Targets {
  keys: Set<string>;
  /** There may be more than can be seen. */
  incomplete: boolean;
}

/** Whether a captured value comes from a word that cannot be known. */
function capturesUnknown({ node, doc }: DocPlace, values: string[]): boolean {
  if (values.some((value) => doc.dialect.grammar.variable?.test(value))) return true;
  if (!doc.mayHaveUnknown(node)) return false;
  return node.words.some((word, index) => values.some((value) => word.includes(value)) && doc.isUnknown(node, index));
}

/**
 * Reports each `from` whose captures no `to` in its scope has. `names` are the captures that both bind. With `needsAny`,
 * a fragment that has no `to` at all is taken to have them elsewhere.
 */
export function refer(from: Selector, to: Selector[], names: string[], needsAny = false): Check {
  const valuesOf = (captures: Captures): string[] => names.map((name) => captures[name] ?? '');
  const caseless = [from, ...to].flatMap((selector) => selector.caseless);
  const keyOf = (captures: Captures): string => keyOfCaptures(captures, names, caseless);
  const isUnknown = ({ place, truth, captures }: RowMatch): boolean =>
    truth === Truth.Maybe || capturesUnknown(place, valuesOf(captures));
  const tableOf = (row: SymbolRow): Collector =>
    symbolTable([row], {
      captures: names,
      takesUndecided: true,
      keysOf: ({ captures }) => [row.kind + keyOf(captures)],
      isBuilt: isUnknown,
    });
  const definitions = tableOf({ kind: '', definedBy: to });

  function targetsIn(scope: ScopeView): Targets {
    const targets: Targets = { keys: new Set(), incomplete: scope.incomplete };
    const sink: Parameters<Collector>[1] = {
      define(_place, { keys: [key], isBuilt }) {
        targets.keys.add(key);
        targets.incomplete ||= isBuilt === true;
      },
      refer() {},
      builds() {},
    };
    for (const root of scope.roots) root.walk((place) => definitions(place, sink));
    targets.incomplete ||= needsAny && targets.keys.size === 0 && !scope.roots.some((root) => scope.isWhole(root));
    return targets;
  }

  /** What the change that is being judged takes away is known to be missing. */
  function wasDefined(key: string, context: CheckContext): boolean {
    const { config, repository } = context;
    const { base } = repository;
    const [scope] = repository.scopesOf(config);
    if (!base || scope.broken.some(({ path }) => base.paths.has(containerOf(path)))) return false;
    const former = compare(base, { repository }, base).pairing.oldScope(config, scope);
    return former !== undefined && context.inScope(names, () => targetsIn(former), former).keys.has(key);
  }

  return {
    probes: [
      {
        selector: from,
        visit(place, match, context) {
          const targets = context.inScope(to, targetsIn);
          const values = valuesOf(match.captures);
          if (targets.keys.has(keyOf(match.captures))) return;
          const isDoubtful = targets.incomplete && !wasDefined(keyOf(match.captures), context);
          const truth = isDoubtful || capturesUnknown(place, values) ? Truth.Maybe : match.truth;
          const describe = (): string =>
            `${quoteWords(place.node)} names ${quote(values.join(' '))}, which nothing defines.`;
          context.report({ ...aboutNode(place, { truth, captures: match.captures }), describe }, place);
        },
      },
    ],
    symbols: (kind) => ({
      definitions: tableOf({ kind, definedBy: to }),
      references: tableOf({ kind, usedBy: [from] }),
    }),
    hasRegex: [from, ...to].some((selector) => selector.hasRegex),
    scoped: true,
  };
}
