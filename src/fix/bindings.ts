import { addTo, cached, groupBy } from '../collections.js';
import { nameOf } from '../dialects/references.js';
import type { Fix } from '../edit/fix.js';
import { Graph, isDependable } from '../model/graph.js';
import type { Definition, Use } from '../model/symbols.js';
import type { Binding } from '../model/table.js';
import type { Entry } from '../repository/loaded-config.js';
import { nodeAround } from '../syntax/node.js';
import type { Change } from './applied-fixes.js';
import { type Point, type Problem, pointOf, type Wording } from './problem.js';

// A use that stays must come to what it came to before, or to something as good.

const STILL_USED: Wording = (names, places, several) => `${names} ${several ? 'are' : 'is'} still used at ${places}.`;

function stillUsed({ label }: Definition, point: Point, culprits: Fix[], unless?: Fix[]): Problem {
  const advice =
    '`bracelint retire` (in a rule, `fix: retire`) takes what uses it too, and `--force` (`force: true`) leaves that broken.';
  return { wording: STILL_USED, subject: `\`${label}\``, points: [point], advice, culprits, unless };
}

function nameIn({ keys, details }: Use): string {
  return `\0${nameOf(keys[0] ?? '')}\0${details?.in ?? details?.via ?? ''}`;
}

/** What a change does to a list of definitions that could stand in for each other. */
interface Fate {
  /** One of those that it reaches into, and the fixes that do. */
  first: Definition;
  by: Fix[];
  heirs: Set<Definition>;
  hasStandIn: boolean;
}

class Comparison {
  private readonly change: Change;
  private readonly was: Graph;
  private readonly now: Graph;
  private readonly fates = new Map<readonly Definition[], Fate | undefined>();
  private readonly newUses = new Map<Entry, Map<string, Use[]>>();

  constructor(change: Change) {
    this.change = change;
    this.was = new Graph(change.before);
    this.now = new Graph(change.after);
  }

  /** The bindings of all that the change reaches into. */
  bindings(): Set<Binding> {
    const bindings = new Set<Binding>();
    const asked = new Set<string>();
    for (const [definition, { heir }] of this.change.touched) {
      const { keys, pinnedBy } = definition.defines;
      if (heir && heir.defines.keys.join() === keys.join()) continue;
      // Thousands of definitions may have one name.
      const question = [definition.entry.root.doc.path, pinnedBy, ...keys].join('\n');
      if (!asked.has(question)) for (const binding of this.was.usesOf(definition)) bindings.add(binding);
      asked.add(question);
    }
    return bindings;
  }

  private fateOf({ definitions, pinned }: Binding): Fate | undefined {
    const { touched } = this.change;
    return cached(this.fates, definitions, () => {
      const changed = definitions.filter((one) => touched.has(one) && !(pinned && touched.get(one)?.heir));
      const lost = changed.filter((one) => !touched.get(one)?.heir);
      const [first, ...others] = lost.length > 0 ? lost : changed;
      if (!first) return undefined;
      return {
        first,
        by: [...new Set([first, ...others].flatMap((one) => touched.get(one)?.by ?? []))],
        heirs: new Set(changed.flatMap((one) => touched.get(one)?.heir ?? [])),
        hasStandIn: !pinned && definitions.some((one) => !touched.has(one) && isDependable(one)),
      };
    });
  }

  private successorsOf(use: Use): Use[] {
    const { change } = this;
    const entry = change.counterpart(use.entry, change.after);
    const index = (of: Entry): Map<string, Use[]> =>
      groupBy(this.now.usesIn(of), (other) => change.newKey(other) + nameIn(other));
    return (entry && cached(this.newUses, entry, () => index(entry)).get(change.oldKey(use) + nameIn(use))) ?? [];
  }

  private isServed(successor: Use, { scope, rank, pinned, use }: Binding, { heirs }: Fate): boolean {
    const { change } = this;
    const all = this.now.bindingsOf(successor);
    if (all.length === 0 || (heirs.size > 0 && !pinned && scope.bystanders.includes(use.entry))) return true;
    const same = all.filter((binding) => binding.scope.id === scope.id);
    // A file that is no longer included is an entry of its own, and no part of the config.
    const serves = (one: Definition): boolean =>
      heirs.has(one) || (isDependable(one) && change.counterpart(one.entry, change.before) !== undefined);
    const isAsGood = (binding: Binding): boolean => binding.rank <= rank && binding.definitions.some(serves);
    return !pinned && (same.length > 0 ? same : all).some(isAsGood);
  }

  problemOf(binding: Binding): Problem | undefined {
    const fate = this.fateOf(binding);
    if (!fate || fate.hasStandIn) return undefined;
    const { use } = binding;
    const removals = this.change.removalsOf(use);
    if (removals.length > 0) {
      const isInside = fate.by.every((fix) => removals.includes(fix));
      return isInside || fate.heirs.size > 0 ? undefined : stillUsed(fate.first, pointOf(use), fate.by, removals);
    }
    const isFine = this.successorsOf(use).every((successor) => this.isServed(successor, binding, fate));
    return isFine ? undefined : stillUsed(fate.first, pointOf(use), fate.by);
  }

  /** The fixes that rewrite the statements of some uses. */
  followersOf(bindings: Binding[]): Fix[] {
    return bindings.flatMap(({ use }) => {
      const node = nodeAround(use.visit.doc.root, use.offset, use.offset + 1);
      const head = node.type === 'block' ? { start: node.start, end: node.open } : node;
      return this.change.fixesAt(use, head).filter(({ removes }) => !removes);
    });
  }

  /** New text may name something that goes in the same change. */
  newlyUsed(): Problem[] {
    const { change, was, now } = this;
    const lost = new Map<string, Definition>();
    for (const [definition, { heir }] of change.touched) {
      for (const key of heir ? [] : definition.defines.keys) lost.set(nameOf(key), definition);
    }
    if (lost.size === 0 || change.fixes.every(({ removes }) => removes)) return [];
    return change.entries.flatMap((entry) => {
      const successor = change.counterpart(entry, change.after);
      const old = new Set(was.usesIn(entry).map((use) => change.oldKey(use) + nameIn(use)));
      return (successor ? now.usesIn(successor) : []).flatMap((use) => {
        const definition = use.keys.map((key) => lost.get(nameOf(key))).find(Boolean);
        if (!definition || old.has(change.newKey(use) + nameIn(use))) return [];
        if (now.bindingsOf(use).every(({ definitions }) => definitions.length > 0)) return [];
        const point = change.oldPoint(use.visit.doc.path, use.offset);
        return stillUsed(definition, point, change.touched.get(definition)?.by ?? []);
      });
    });
  }
}

/** `areAlike` says whether two fixes come from one rule. */
export function brokenBindings(change: Change, areAlike: (one: Fix, other: Fix) => boolean): Problem[] {
  const comparison = new Comparison(change);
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
