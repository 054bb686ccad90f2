import { groupBy } from '../collections.js';
import { LostNames, wasInChange } from '../compare/lost-names.js';
import type { BuiltIn, Dialect, Doc, DocPlace, Reporter } from '../dialects/dialect.js';
import { labelOfSymbol } from '../dialects/symbols.js';
import { Graph } from '../model/graph.js';
import type { Reference } from '../model/symbols.js';
import type { Scope } from '../repository/scopes.js';
import { type Captures, Truth } from '../select/truth.js';
import { matchEnd } from '../syntax/chars.js';
import { nodeAround } from '../syntax/node.js';
import type { Range } from '../syntax/spans.js';
import { type Check, type CheckContext, quoteWords, type Report } from './rule.js';

// The rules whose check is code: those that ask the graph, and those that a dialect brings.

/** A report that holds on to no tree. */
interface Found extends Range, Pick<Report, 'cause' | 'isError' | 'ownMessage'> {
  words?: string;
  path: string;
  captures: Captures;
  detail: string;
  certain: boolean;
}

function foundAt(doc: Doc, { start, end }: Range, captures: Captures, certain = true, detail = captures): Found {
  return { path: doc.path, start, end, captures, certain, detail: Object.values(detail).join(' ') };
}

function report(doc: Doc, { path: _, certain, words, ...found }: Found, context: CheckContext): void {
  const node = found.end === 0 ? doc.root : nodeAround(doc.root, found.start, found.end);
  const truth = certain ? Truth.Yes : Truth.Maybe;
  context.report({ ...found, doc, node, truth, describe: () => words ?? `Unexpected ${quoteWords(node)}.` });
}

/** Reports the config's share of what is found in each of its scopes that `matters`. */
function acrossScopes(
  key: object,
  context: CheckContext,
  find: (scope: Scope) => Found[],
  matters = (_scope: Scope): boolean => true,
): void {
  const { config, repository } = context;
  for (const scope of repository.scopesOf(config).filter(matters)) {
    const byPath = context.inScope(key, () => groupBy(find(scope), ({ path }) => path), scope);
    for (const doc of config.docs) for (const found of byPath.get(doc.path) ?? []) report(doc, found, context);
  }
}

/** The statement that starts at an offset, or else the name that does. */
function extentOfReference(doc: Doc, offset: number): Range {
  const node = nodeAround(doc.root, offset, offset + 1);
  if (node.start === offset && node.hasWords) return node;
  return { start: offset, end: Math.max(matchEnd(/[\w.$@/-]+/y, doc.text, offset), offset + 1) };
}

const isNeeded = ({ symbol }: Reference): boolean => symbol.required === true;

function undefinedReferences(root: DocPlace, context: CheckContext): void {
  const { config, repository } = context;
  const graph = new Graph(repository);
  const { base } = repository;
  const mayBeLost = (reference: Reference): boolean => base !== undefined && wasInChange(reference, base);
  let unresolvedWithin: Reference[] | undefined;
  // Most configs define all that they need, which spares reading the rest of the scope.
  const matters = (scope: Scope): boolean => {
    const isWhole = root.doc.dialect.validation?.isWhole?.(root, scope) === true;
    if (!isWhole && !base) return false;
    unresolvedWithin ??= graph.unresolvedWithin(config);
    return (isWhole && unresolvedWithin.some(isNeeded)) || unresolvedWithin.some(mayBeLost);
  };
  const find = (scope: Scope): Found[] => {
    const lostNames = base && new LostNames(repository, base, scope);
    const unbound = graph.unbound(scope, (reference) => isNeeded(reference) || mayBeLost(reference));
    return unbound.flatMap((binding) => {
      const { visit, offset, symbol } = binding.reference;
      const lost = lostNames?.of(binding);
      if (!lost && !graph.isUndefined(binding)) return [];
      const found = foundAt(visit.doc, extentOfReference(visit.doc, offset), {
        name: lost?.label ?? labelOfSymbol(symbol),
      });
      return { ...found, cause: lost && `The change to ${context.display(lost.from)} takes it away.` };
    });
  };
  acrossScopes(undefinedReferences, context, find, matters);
}

function missingIncludes(root: DocPlace, context: CheckContext): void {
  const { config, repository } = context;
  // A fragment's paths start from a main config that is not in sight.
  const isWhole =
    config.missing.length > 0 && root.doc.dialect.validation?.isWhole?.(root, repository.scopesOf(config)[0]);
  for (const { doc, node, target, gone } of config.missing) {
    const found = foundAt(doc, node, { path: target });
    if (gone) {
      const cause = `The change takes ${context.display(gone)} away.`;
      report(doc, { ...found, cause, isError: true, ownMessage: true, words: `\`${target}\` is not there.` }, context);
    } else if (isWhole) report(doc, found, context);
  }
}

function unusedDefinitions(root: DocPlace, context: CheckContext): void {
  const graph = new Graph(context.repository);
  const find = (scope: Scope): Found[] =>
    scope.configs
      .flatMap((config) => graph.definitionsIn(config))
      .filter((definition) => definition.symbol.mustBeUsed && graph.referencesTo(definition).length === 0)
      .map(({ visit, node, label, config }) => foundAt(visit.doc, node, { name: label }, scope.isWhole(config.root)));
  if (root.doc.dialect.symbols) acrossScopes(unusedDefinitions, context, find);
}

const FROM_GRAPH: Record<string, Check['entry']> = {
  'undefined-reference': undefinedReferences,
  'missing-include': missingIncludes,
  'unused-definition': unusedDefinitions,
};

const AUDITS: Record<string, Check['audits']> = { 'unused-suppression': 'unused', 'unknown-suppression': 'unknown' };

function runOwn(builtIn: BuiltIn, root: DocPlace, context: CheckContext): void {
  const into =
    (take: (found: Found, doc: Doc) => void): Reporter =>
    ({ doc, node }, given = {}, certain = true) => {
      const entries = Object.entries(given);
      const shown = (value: string | DocPlace): string =>
        typeof value === 'string' ? value : `${context.display(value.doc.path)}:${value.doc.lineAt(value.node.start)}`;
      const captures = Object.fromEntries(entries.map(([name, value]) => [name, shown(value)]));
      const words = Object.fromEntries(entries.filter(([, value]) => typeof value === 'string')) as Captures;
      take(foundAt(doc, node.parent ? node : { start: 0, end: 0 }, captures, certain, words), doc);
    };
  if ('config' in builtIn) {
    builtIn.config(
      root,
      into((found, doc) => report(doc, found, context)),
    );
    return;
  }
  acrossScopes(builtIn, context, (scope) => {
    const all: Found[] = [];
    builtIn.scope(
      scope,
      into((found) => all.push(found)),
    );
    return all;
  });
}

export function builtInNames(dialects: Iterable<Dialect>): string[] {
  return [
    ...Object.keys({ ...FROM_GRAPH, ...AUDITS }),
    ...[...dialects].flatMap(({ validation }) => Object.keys(validation?.checks ?? {})),
  ];
}

/** `name` is one of `builtInNames`. */
export function builtIn(name: string): Check {
  if (AUDITS[name]) return { probes: [], hasRegex: false, audits: AUDITS[name] };
  const entry: Check['entry'] = (root, context) => {
    const own = root.doc.dialect.validation?.checks?.[name];
    if (own) runOwn(own, root, context);
  };
  const goesByNames = ({ validation }: Dialect): boolean =>
    name !== 'unused-definition' && !('scope' in (validation?.checks?.[name] ?? {}));
  return { probes: [], entry: FROM_GRAPH[name] ?? entry, hasRegex: false, scoped: true, goesByNames };
}
