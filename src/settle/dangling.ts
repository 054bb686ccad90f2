import { addTo, cached, groupBy } from '../collections.js';
import type { Fix } from '../fix/fix.js';
import { type Binding, type Defined, type Spot, symbolsOf, type Use } from '../graph/symbols.js';
import type { Entry } from '../repository/entry.js';
import type { Snapshot } from '../repository/repository.js';
import type { Scope } from '../repository/scopes.js';
import type { Rule } from '../rules/rule.js';
import { changesAt, coversOf, type RangesByDoc } from './covers.js';
import { blindSpot, lastUse, stillUsed } from './reasons.js';
import { touchedDefinitions } from './touched.js';

// Finds the fixes that would leave something referring to nothing, each with the reason.

type RuleOf = (fix: Fix) => Rule;

const COPY = /(?:~|\.(?:bak|old|orig|save|sample|example|dist|default|disabled))$/;

/** A definition in a spare copy of a file, or in a template's conditional, cannot stand in for another. */
function isDependable({ visit: { doc }, offset }: Defined): boolean {
  return !COPY.test(doc.path) && doc.parsed.tags.balancedIn(0, offset);
}

/** A removal that is held back keeps its own references alive, so holding spreads until nothing changes. */
export function removalsThatDangle(
  entries: readonly Entry[],
  removals: RangesByDoc<Fix>,
  snapshot: Snapshot,
  ruleOf: RuleOf,
): Map<Fix, string> {
  const careful = (fixes: Fix[]): Fix[] => fixes.filter((fix) => !ruleOf(fix).allowsDangling);
  const covers = (spot: Spot): Fix[] => coversOf(spot, removals);
  const held = new Map<Fix, string>();
  const bindings = new Set<Binding>();
  for (const touched of touchedDefinitions(entries, removals, snapshot, coversOf)) {
    if (careful(touched.by).length === 0) continue;
    const reason = blindSpot(touched, snapshot);
    if (reason) for (const fix of careful(touched.by)) held.set(fix, reason);
    else for (const binding of touched.scope.table().bindingsOf(touched.defined)) bindings.add(binding);
  }
  const stays = (spot: Spot): boolean => covers(spot).every((fix) => held.has(fix));
  const byUser = new Map<Fix, Binding[]>();
  for (const binding of bindings) for (const fix of new Set(binding.uses.flatMap(covers))) addTo(byUser, fix, binding);
  const causes = new Map<Fix, Binding[]>();
  const settled = new Set<Binding>();
  for (const queue = [...bindings]; queue.length > 0; ) {
    const binding = queue.pop() as Binding;
    if (settled.has(binding) || !binding.uses.some(stays)) continue;
    settled.add(binding);
    if (binding.definitions.some((defined) => covers(defined).length === 0 && isDependable(defined))) continue;
    for (const fix of careful(binding.definitions.flatMap(covers))) {
      addTo(causes, fix, binding);
      if (!held.has(fix)) for (const next of byUser.get(fix) ?? []) queue.push(next);
      held.set(fix, '');
    }
  }
  for (const [fix, own] of causes) {
    const isElsewhere = (use: Use): boolean => stays(use) && !covers(use).includes(fix);
    const used = own.filter(({ uses }) => uses.some(isElsewhere));
    const labels = new Set(used.map(({ definitions }) => definitions[0].definition.label));
    held.set(
      fix,
      stillUsed(
        labels,
        used.flatMap(({ uses }) => uses.filter(isElsewhere)),
        snapshot,
      ),
    );
  }
  if (held.size > 0) return held;
  for (const { defined, uses } of mustBeUsed(entries, snapshot)) {
    const isLeftUnused = covers(defined).length === 0 && uses.every((use) => covers(use).length > 0);
    for (const fix of isLeftUnused ? careful(uses.flatMap(covers)) : [])
      cached(held, fix, () => lastUse(defined, snapshot));
  }
  return held;
}

/** The definitions that their program refuses unless something uses them. */
function mustBeUsed(entries: readonly Entry[], snapshot: Snapshot): { defined: Defined; uses: Use[] }[] {
  const strict = entries.filter(({ root }) => root.doc.dialect.references?.checksUnused);
  const scopes = new Set<Scope>(strict.map((entry) => snapshot.scopes.of(entry)));
  return [...scopes].flatMap((scope) =>
    [...scope.table().bindings].flatMap(({ definitions, uses }) =>
      definitions.filter(({ definition }) => definition.mustBeUsed).map((defined) => ({ defined, uses })),
    ),
  );
}

const labelCounts = new WeakMap<Entry, Map<string, Defined[]>>();

function labelCount(entry: Entry, label: string): number {
  const byLabel = cached(labelCounts, entry, () =>
    groupBy(symbolsOf(entry).definitions, ({ definition }) => definition.label),
  );
  return byLabel.get(label)?.length ?? 0;
}

/** What new text does to a name shows only in their result, `next`. */
export function changesThatDangle(
  entries: readonly Entry[],
  edits: RangesByDoc<Fix>,
  snapshot: Snapshot,
  next: Snapshot,
  ruleOf: RuleOf,
): Map<Fix, string> {
  const held = new Map<Fix, string>();
  if ([...edits.values()].every((fixes) => fixes.length === 0)) return held;
  const careful = (fixes: Fix[]): Fix[] => fixes.filter((fix) => !ruleOf(fix).allowsDangling);
  const editsOf = (uses: Use[]): Fix[] => uses.flatMap((use) => changesAt(use, edits));
  const groups = new Set(entries.map(({ root }) => next.layout.groupOf(root.doc.path)));
  const successors = new Map(
    [...groups].flatMap((group) => next.forest(group).entries).map((entry) => [entry.root.doc.path, entry]),
  );
  for (const touched of touchedDefinitions(entries, edits, snapshot)) {
    const { entry, defined, scope } = touched;
    const { definition } = defined;
    const own = careful(touched.by);
    const successor = successors.get(entry.root.doc.path);
    if (
      own.length === 0 ||
      !successor ||
      labelCount(successor, definition.label) >= labelCount(entry, definition.label)
    )
      continue;
    const dangling = next.scopes.of(successor, definition).table().danglingUses(definition);
    const isUsed = dangling.length > scope.table().danglingUses(definition).length;
    const reason = isUsed ? stillUsed([definition.label], dangling, next) : blindSpot(touched, snapshot);
    if (!reason) continue;
    // A rename is all or nothing: the uses that would have followed it stay as well.
    const followers = editsOf(
      scope
        .table()
        .bindingsOf(defined)
        .flatMap(({ uses }) => uses),
    );
    for (const fix of [...own, ...followers.filter((other) => own.some((fix) => ruleOf(fix) === ruleOf(other)))])
      held.set(fix, reason);
  }
  const nameOf = ({ visit, definition }: Defined): string => `${visit.doc.path} ${definition.label}`;
  const unused = new Set(
    mustBeUsed([...successors.values()], next).flatMap(({ defined, uses }) =>
      uses.length === 0 ? nameOf(defined) : [],
    ),
  );
  for (const { defined, uses } of mustBeUsed(entries, snapshot)) {
    for (const fix of unused.has(nameOf(defined)) ? careful(editsOf(uses)) : [])
      held.set(fix, lastUse(defined, snapshot));
  }
  return held;
}
