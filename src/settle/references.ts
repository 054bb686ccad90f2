import { addTo, cached, groupBy } from '../collections.js';
import type { Fix } from '../fix/fix.js';
import type { Entry, Forest } from '../lint/forest.js';
import type { Hit } from '../lint/hit.js';
import type { Scope } from '../lint/scopes.js';
import type { Snapshot } from '../lint/snapshot.js';
import { type Binding, type Defined, type Spot, symbolsOf, type Use } from '../lint/symbols.js';
import type { Rule } from '../rules/rule.js';
import { mergeRanges, type Range } from '../syntax/spans.js';
import { changesAt, coversOf, type RangesByDoc } from './covers.js';

export interface Touched<T> {
  entry: Entry;
  defined: Defined;
  by: T[];
  scope: Scope;
}

/** The definitions in some configs that ranges reach, going by `reach`. */
export function touchedDefinitions<T extends Range>(
  entries: readonly Entry[],
  ranges: RangesByDoc<T>,
  snapshot: Snapshot,
  reach = changesAt<T>,
): Touched<T>[] {
  const touched: Touched<T>[] = [];
  for (const entry of entries) {
    if (!entry.root.doc.dialect.references || ![...entry.docs].some((doc) => ranges.get(doc)?.length)) continue;
    for (const defined of symbolsOf(entry).definitions) {
      const by = reach(defined, ranges);
      if (by.length > 0) touched.push({ entry, defined, by, scope: snapshot.scopes.of(entry, defined.definition) });
    }
  }
  return touched;
}

/** The scopes in which the fixes of these hits may matter. With `always`, that is their own scope whatever they change. */
export function scopesReachedBy(hits: Hit[], { entries }: Forest, snapshot: Snapshot, always: boolean): Set<Scope> {
  // Pruning can take whole blocks around a finding, up to the top level.
  const reachOf = ({ report, rule }: Hit): Range => (rule.prune ? report.doc.root : report);
  const changing = hits.filter((hit) => hit.fixable && hit.report.detail === undefined);
  const ranges = new Map(
    [...groupBy(changing, ({ report }) => report.doc)].map(([doc, own]) => [doc, mergeRanges(own.map(reachOf))]),
  );
  const whole = entries.filter(({ root }) => always || root.doc.dialect.references?.checksUnused);
  return new Set([
    ...touchedDefinitions(entries, ranges, snapshot).map(({ scope }) => scope),
    ...whole.map((entry) => snapshot.scopes.of(entry)),
  ]);
}

function listPlaces(spots: Iterable<Spot>, { workspace }: Snapshot): string {
  const places = [...spots].map(({ visit: { doc }, offset }) => ({ path: doc.path, line: doc.lines.lineOf(offset) }));
  places.sort((a, b) => (a.path === b.path ? a.line - b.line : a.path < b.path ? -1 : 1));
  return [...new Set(places.map(({ path, line }) => `${workspace.display(path)}:${line}`))].join(', ');
}

function stillUsed(labels: Iterable<string>, uses: Iterable<Use>, snapshot: Snapshot): string {
  const names = [...labels].map((label) => `\`${label}\``).join(', ');
  return `${names} is still used at ${listPlaces(uses, snapshot)}. Remove that first, or set \`dangling: ignore\` (\`--force\`).`;
}

/** Why it cannot be known whether a definition is used, if it cannot. */
function blindSpot({ scope, defined }: Touched<Fix>, { workspace }: Snapshot): string | undefined {
  const { label } = defined.definition;
  // An ignored file is often a deliberately faulty sample, so it counts only if it has the name in it.
  const mayUse = (path: string): boolean =>
    !workspace.config.ignores(path) || (workspace.text(path)?.includes(label.split(/[ .$/]/).at(-1) ?? '') ?? true);
  const broken = scope.members().broken.find(({ path }) => mayUse(path));
  if (!broken) return undefined;
  const fault = broken.error ? 'does not parse' : 'could not be read';
  return `${workspace.display(broken.path)} ${fault}, so it cannot be known whether \`${label}\` is still used there.`;
}

/** Finds the removals that would leave something referring to nothing. */
export class ReferenceCheck {
  private readonly entries: readonly Entry[];
  private readonly snapshot: Snapshot;
  private readonly ruleOf: (fix: Fix) => Rule;

  constructor(entries: readonly Entry[], snapshot: Snapshot, ruleOf: (fix: Fix) => Rule) {
    this.entries = entries;
    this.snapshot = snapshot;
    this.ruleOf = ruleOf;
  }

  private isForced(fix: Fix): boolean {
    return this.ruleOf(fix).allowsDangling === true;
  }

  /** A removal that is held back keeps its own references alive, so holding spreads until nothing changes. */
  removals(removals: RangesByDoc<Fix>): Map<Fix, string> {
    const held = new Map<Fix, string>();
    const bindings = new Set<Binding>();
    for (const touched of touchedDefinitions(this.entries, removals, this.snapshot, coversOf)) {
      const careful = touched.by.filter((fix) => !this.isForced(fix));
      if (careful.length === 0) continue;
      const reason = blindSpot(touched, this.snapshot);
      if (reason) for (const fix of careful) held.set(fix, reason);
      else for (const binding of touched.scope.table().bindingsOf(touched.defined)) bindings.add(binding);
    }
    const stays = (spot: Spot): boolean => coversOf(spot, removals).every((fix) => held.has(fix));
    const byUser = new Map<Fix, Binding[]>();
    for (const binding of bindings) {
      for (const fix of new Set(binding.uses.flatMap((use) => coversOf(use, removals)))) addTo(byUser, fix, binding);
    }
    const causes = new Map<Fix, Binding[]>();
    const settled = new Set<Binding>();
    for (const queue = [...bindings]; queue.length > 0; ) {
      const binding = queue.pop() as Binding;
      if (settled.has(binding) || !binding.uses.some(stays)) continue;
      settled.add(binding);
      if (
        binding.definitions.some((defined) =>
          coversOf(defined, removals).every((fix) => held.has(fix) && !causes.has(fix)),
        )
      )
        continue;
      for (const fix of binding.definitions.flatMap((defined) => coversOf(defined, removals))) {
        if (this.isForced(fix)) continue;
        addTo(causes, fix, binding);
        if (!held.has(fix)) for (const next of byUser.get(fix) ?? []) queue.push(next);
        held.set(fix, '');
      }
    }
    for (const [fix, own] of causes) {
      const outside = (use: Use): boolean => stays(use) && !coversOf(use, removals).includes(fix);
      const used = own.filter(({ uses }) => uses.some(outside));
      const labels = new Set(used.map(({ definitions }) => definitions[0].definition.label));
      held.set(
        fix,
        stillUsed(
          labels,
          used.flatMap(({ uses }) => uses.filter(outside)),
          this.snapshot,
        ),
      );
    }
    return held.size > 0 ? held : this.lastUses(removals);
  }

  /** Some programs refuse a definition that nothing uses. */
  private lastUses(removals: RangesByDoc<Fix>): Map<Fix, string> {
    const held = new Map<Fix, string>();
    const strict = this.entries.filter(({ root }) => root.doc.dialect.references?.checksUnused);
    for (const scope of new Set(strict.map((entry) => this.snapshot.scopes.of(entry)))) {
      for (const { definitions, uses } of scope.table().bindings) {
        const left = definitions.find(
          (defined) => defined.definition.mustBeUsed && coversOf(defined, removals).length === 0,
        );
        const covers = left ? uses.map((use) => coversOf(use, removals)) : [];
        if (!left || covers.some((fixes) => fixes.length === 0)) continue;
        const where = listPlaces([left], this.snapshot);
        const reason = `It holds the last use of \`${left.definition.label}\` (${where}), which is rejected once unused. Remove both together.`;
        for (const fix of covers.flat()) if (!this.isForced(fix)) held.set(fix, reason);
      }
    }
    return held;
  }

  /** What other fixes do to a definition shows only in their result, `next`. */
  replacements(edits: RangesByDoc<Fix>, next: Snapshot): Map<Fix, string> {
    const held = new Map<Fix, string>();
    const successors = new Map<Entry, Entry | undefined>();
    for (const touched of touchedDefinitions(this.entries, edits, this.snapshot)) {
      const { entry, defined, scope } = touched;
      const { definition } = defined;
      const { path } = entry.root.doc;
      const careful = touched.by.filter((fix) => !this.isForced(fix));
      const successor = cached(successors, entry, () =>
        next.forest(next.layout.groupOf(path)).entries.find(({ root }) => root.doc.path === path),
      );
      if (
        careful.length === 0 ||
        !successor ||
        labelCount(successor, definition.label) >= labelCount(entry, definition.label)
      )
        continue;
      const dangling = next.scopes.of(successor, definition).table().danglingUses(definition);
      const isUsed = dangling.length > scope.table().danglingUses(definition).length;
      const reason = isUsed ? stillUsed([definition.label], dangling, next) : blindSpot(touched, this.snapshot);
      if (!reason) continue;
      // A rename is all or nothing: the uses that would have followed it stay as well.
      const followers = scope
        .table()
        .bindingsOf(defined)
        .flatMap(({ uses }) => uses.flatMap((use) => changesAt(use, edits)));
      for (const fix of [
        ...careful,
        ...followers.filter((fix) => careful.some((own) => this.ruleOf(own) === this.ruleOf(fix))),
      ])
        held.set(fix, reason);
    }
    return held;
  }
}

const labelCounts = new WeakMap<Entry, Map<string, Defined[]>>();

function labelCount(entry: Entry, label: string): number {
  const byLabel = cached(labelCounts, entry, () =>
    groupBy(symbolsOf(entry).definitions, ({ definition }) => definition.label),
  );
  return byLabel.get(label)?.length ?? 0;
}
