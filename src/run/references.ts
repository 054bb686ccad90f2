import type { DocPlace } from '../dialects/dialect.js';
import { Graph } from '../model/graph.js';
import { labelOf, nearestPlaying, placeAt } from '../model/roles.js';
import type { Definition, Use } from '../model/symbols.js';
import { hostOf } from '../embedded/paths.js';
import type { Check, CheckContext } from '../rules/rule.js';
import type { Selector } from '../select/selector.js';
import { Truth } from '../select/truth.js';
import { lint } from './lint.js';
import type { LintOptions } from './options.js';
import type { References, Referent } from './referent.js';
import type { LintResult } from './result.js';

function referent(named: DocPlace, { doc }: DocPlace, offset: number): Referent {
  return { label: labelOf(named), file: hostOf(doc.path), line: doc.lineAt(offset) };
}

function userOf(use: Use): Referent {
  const place = placeAt(use);
  let outer = place;
  while (outer.up?.up && outer.up.doc === outer.doc) outer = outer.up;
  const user = nearestPlaying('inert', place) ?? nearestPlaying('objects', place) ?? outer;
  return referent(user, place, use.offset);
}

function distinct<T extends Referent>(referents: T[]): T[] {
  const all = [...new Map(referents.map((one) => [JSON.stringify(one), one])).values()];
  return all.sort((a, b) => (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1));
}

function referencesOf(place: DocPlace, { repository }: CheckContext): References {
  const graph = new Graph(repository);
  const { definitions, uses } = graph.within(place.doc, place.node);
  const inside = new Set<Definition | Use>([...definitions, ...uses]);
  const users = definitions.flatMap((definition) => graph.usesOf(definition)).filter(({ use }) => !inside.has(use));
  const used = uses.flatMap((use) => graph.bindingsOf(use)).flatMap((binding) => binding.definitions);
  return {
    ...referent(place, place, place.node.start),
    usedBy: users.map(({ use }) => userOf(use)),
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
  const { display = (path) => path } = options;
  const shown = <T extends Referent>(all: T[]): T[] =>
    distinct(all.map((one) => ({ ...one, file: display(one.file) })));
  const all = shown([...matches.values()]).map((one) => ({ ...one, usedBy: shown(one.usedBy), uses: shown(one.uses) }));
  return { matches: all, matched, result };
}
