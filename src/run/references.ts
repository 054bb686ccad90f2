import type { DocPlace } from '../dialects/dialect.js';
import { containerOf } from '../embedded/paths.js';
import { Graph } from '../model/graph.js';
import { labelOf, nearestWithRole, placeAt } from '../model/roles.js';
import type { Definition, Reference } from '../model/symbols.js';
import type { Check, CheckContext } from '../rules/rule.js';
import type { Selector } from '../select/selector.js';
import { Truth } from '../select/truth.js';
import { lint } from './lint.js';
import type { LintOptions } from './options.js';
import type { References, Referent } from './referent.js';
import type { LintResult } from './result.js';

function referent(named: DocPlace, { doc }: DocPlace, offset: number): Referent {
  return { label: labelOf(named), file: containerOf(doc.path), line: doc.lineAt(offset) };
}

function userOf(reference: Reference): Referent {
  const place = placeAt(reference);
  let outer = place;
  while (outer.up?.up && outer.up.doc === outer.doc) outer = outer.up;
  const user = nearestWithRole('inert', place) ?? nearestWithRole('objects', place) ?? outer;
  return referent(user, place, reference.offset);
}

function distinct<T extends Referent>(referents: T[]): T[] {
  const all = [...new Map(referents.map((one) => [JSON.stringify(one), one])).values()];
  return all.sort((a, b) => (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1));
}

function referencesOf(place: DocPlace, { repository }: CheckContext): References {
  const graph = Graph.withRules(repository);
  const { definitions, references } = graph.within(place.doc, place.node);
  const inside = new Set<Definition | Reference>([...definitions, ...references]);
  const users = definitions
    .flatMap((definition) => graph.referencesTo(definition))
    .filter(({ reference }) => !inside.has(reference));
  const used = references.flatMap((reference) => graph.bindingsOf(reference)).flatMap((binding) => binding.definitions);
  return {
    ...referent(place, place, place.node.start),
    usedBy: users.map(({ reference }) => userOf(reference)),
    uses: used.filter((one) => !inside.has(one)).map((one) => referent(one.place, one.place, one.offset)),
  };
}

/** The references of each match of the config's one `forbid` rule. The result's findings are files that do not parse. */
export function findReferences(options: LintOptions): {
  matches: References[];
  matched: Set<Selector>;
  result: LintResult;
} {
  const [rule] = options.config.rules;
  const matches = new Map<string, References>();
  const matched = new Set<Selector>();
  const probes: Check['probes'] = rule.check.probes.map(({ selector }) => ({
    selector,
    visit(place, { truth }, context) {
      matched.add(selector);
      const key = `${place.doc.path}:${place.node.start}`;
      if (truth === Truth.Yes && !matches.has(key)) matches.set(key, referencesOf(place, context));
    },
  }));
  const rules = [{ ...rule, check: { ...rule.check, probes, scoped: true } }];
  const result = lint({ ...options, config: { ...options.config, rules } });
  const display = options.report?.display ?? ((path: string): string => path);
  const shown = <T extends Referent>(all: T[]): T[] =>
    distinct(all.map((one) => ({ ...one, file: display(one.file) })));
  const all = shown([...matches.values()]).map((one) => ({ ...one, usedBy: shown(one.usedBy), uses: shown(one.uses) }));
  return { matches: all, matched, result };
}
