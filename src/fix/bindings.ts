import { addTo, cached, groupBy } from '../collections.js';
import { withoutOwner } from '../dialects/symbol-keys.js';
import type { Fix } from '../edit/fix.js';
import { Graph, isDependable } from '../model/graph.js';
import type { Definition, Reference } from '../model/symbols.js';
import type { Binding } from '../model/table.js';
import type { LoadedConfig } from '../repository/loaded-config.js';
import { nodeAround } from '../syntax/node.js';
import type { AppliedFixes } from './applied-fixes.js';
import { type Point, type Problem, pointOf, type Wording } from './problem.js';

// A use that stays must come to what it came to before, or to something as good.

const STILL_USED: Wording = (names, places, several) => `${names} ${several ? 'are' : 'is'} still used at ${places}.`;

function stillUsed({ label }: Definition, point: Point, culprits: Fix[], unless?: Fix[]): Problem {
  const advice =
    '`bracelint retire` (in a rule, `fix: retire`) takes what uses it too, and `--force` (`force: true`) leaves that broken.';
  return { wording: STILL_USED, subject: `\`${label}\``, points: [point], advice, culprits, unless };
}

function nameIn({ keys, details }: Reference): string {
  return `\0${withoutOwner(keys[0] ?? '')}\0${details?.in ?? details?.via ?? ''}`;
}

/** What a change does to a list of definitions that could stand in for each other. */
interface Fate {
  /** One of those that it reaches into, and the fixes that do. */
  first: Definition;
  by: Fix[];
  successors: Set<Definition>;
  hasStandIn: boolean;
}

class Comparison {
  private readonly applied: AppliedFixes;
  private readonly was: Graph;
  private readonly now: Graph;
  private readonly fates = new Map<readonly Definition[], Fate | undefined>();
  private readonly newUses = new Map<LoadedConfig, Map<string, Reference[]>>();

  constructor(applied: AppliedFixes) {
    this.applied = applied;
    this.was = new Graph(applied.before);
    this.now = new Graph(applied.after);
  }

  /** The bindings of all that the change reaches into. */
  bindings(): Set<Binding> {
    const bindings = new Set<Binding>();
    const asked = new Set<string>();
    for (const [definition, { successor }] of this.applied.touched) {
      const { keys, pinnedBy } = definition.symbol;
      if (successor && successor.symbol.keys.join() === keys.join()) continue;
      // Thousands of definitions may have one name.
      const question = [definition.config.root.doc.path, pinnedBy, ...keys].join('\n');
      if (!asked.has(question)) for (const binding of this.was.referencesTo(definition)) bindings.add(binding);
      asked.add(question);
    }
    return bindings;
  }

  private fateOf({ definitions, pinned }: Binding): Fate | undefined {
    const { touched } = this.applied;
    return cached(this.fates, definitions, () => {
      const changed = definitions.filter((one) => touched.has(one) && !(pinned && touched.get(one)?.successor));
      const lost = changed.filter((one) => !touched.get(one)?.successor);
      const [first, ...others] = lost.length > 0 ? lost : changed;
      if (!first) return undefined;
      return {
        first,
        by: [...new Set([first, ...others].flatMap((one) => touched.get(one)?.by ?? []))],
        successors: new Set(changed.flatMap((one) => touched.get(one)?.successor ?? [])),
        hasStandIn: !pinned && definitions.some((one) => !touched.has(one) && isDependable(one)),
      };
    });
  }

  private successorsOf(reference: Reference): Reference[] {
    const { applied } = this;
    const config = applied.counterpart(reference.config, applied.after);
    const index = (of: LoadedConfig): Map<string, Reference[]> =>
      groupBy(this.now.referencesIn(of), (other) => applied.newKey(other) + nameIn(other));
    return (
      (config &&
        cached(this.newUses, config, () => index(config)).get(applied.oldKey(reference) + nameIn(reference))) ??
      []
    );
  }

  private isServed(successor: Reference, { scope, rank, pinned, reference }: Binding, { successors }: Fate): boolean {
    const { applied } = this;
    const all = this.now.bindingsOf(successor);
    if (all.length === 0 || (successors.size > 0 && !pinned && scope.possibleUsers.includes(reference.config)))
      return true;
    const same = all.filter((binding) => binding.scope.id === scope.id);
    // A file that is no longer included is a config of its own, and no part of the config.
    const serves = (one: Definition): boolean =>
      successors.has(one) || (isDependable(one) && applied.counterpart(one.config, applied.before) !== undefined);
    const isAsGood = (binding: Binding): boolean => binding.rank <= rank && binding.definitions.some(serves);
    return !pinned && (same.length > 0 ? same : all).some(isAsGood);
  }

  problemOf(binding: Binding): Problem | undefined {
    const fate = this.fateOf(binding);
    if (!fate || fate.hasStandIn) return undefined;
    const { reference } = binding;
    const removals = this.applied.removalsOf(reference);
    if (removals.length > 0) {
      const isInside = fate.by.every((fix) => removals.includes(fix));
      return isInside || fate.successors.size > 0
        ? undefined
        : stillUsed(fate.first, pointOf(reference), fate.by, removals);
    }
    const isFine = this.successorsOf(reference).every((successor) => this.isServed(successor, binding, fate));
    return isFine ? undefined : stillUsed(fate.first, pointOf(reference), fate.by);
  }

  /** The fixes that rewrite the statements of some uses. */
  followersOf(bindings: Binding[]): Fix[] {
    return bindings.flatMap(({ reference }) => {
      const node = nodeAround(reference.visit.doc.root, reference.offset, reference.offset + 1);
      const head = node.type === 'block' ? { start: node.start, end: node.open } : node;
      return this.applied.fixesAt(reference, head).filter(({ removes }) => !removes);
    });
  }

  /** New text may name something that goes in the same change. */
  newlyUsed(): Problem[] {
    const { applied, was, now } = this;
    const lost = new Map<string, Definition>();
    for (const [definition, { successor }] of applied.touched) {
      for (const key of successor ? [] : definition.symbol.keys) lost.set(withoutOwner(key), definition);
    }
    if (lost.size === 0 || applied.fixes.every(({ removes }) => removes)) return [];
    return applied.configs.flatMap((config) => {
      const successor = applied.counterpart(config, applied.after);
      const old = new Set(was.referencesIn(config).map((reference) => applied.oldKey(reference) + nameIn(reference)));
      return (successor ? now.referencesIn(successor) : []).flatMap((reference) => {
        const definition = reference.keys.map((key) => lost.get(withoutOwner(key))).find(Boolean);
        if (!definition || old.has(applied.newKey(reference) + nameIn(reference))) return [];
        if (now.bindingsOf(reference).every(({ definitions }) => definitions.length > 0)) return [];
        const point = applied.oldPoint(reference.visit.doc.path, reference.offset);
        return stillUsed(definition, point, applied.touched.get(definition)?.by ?? []);
      });
    });
  }
}

/** `areAlike` says whether two fixes come from one rule. */
export function brokenBindings(applied: AppliedFixes, areAlike: (one: Fix, other: Fix) => boolean): Problem[] {
  const comparison = new Comparison(applied);
  const problems = comparison.newlyUsed();
  const byList = new Map<readonly Definition[], Binding[]>();
  for (const binding of comparison.bindings()) addTo(byList, binding.definitions, binding);
  for (const bindings of byList.values()) {
    const own = bindings.flatMap((binding) => comparison.problemOf(binding) ?? []);
    const renames = own.find(({ unless }) => !unless)?.culprits.filter(({ removes }) => !removes) ?? [];
    if (renames.length > 0) {
      // A rename is all or nothing: the uses that would have followed it stay as well.
      const followers = comparison.followersOf(bindings).filter((fix) => areAlike(fix, renames[0]));
      const culprits = [...new Set([...own[0].culprits, ...followers])];
      for (const problem of own) problem.culprits = culprits;
    }
    for (const problem of own) problems.push(problem);
  }
  return problems;
}
