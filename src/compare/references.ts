import { cached } from '../collections.js';
import { withoutOwner } from '../dialects/symbols.js';
import { Graph } from '../model/graph.js';
import type { Definition, Reference } from '../model/symbols.js';
import { isDependable } from '../model/symbols.js';
import type { Binding } from '../model/table.js';
import type { LoadedConfig } from '../repository/loaded-config.js';
import type { ReferenceChange } from './change.js';
import type { Pairing } from './pairing.js';

// A reference that stays must come to what it came to before, or to something as good.

/** What a change does to a list of definitions that could stand in for each other. */
interface Loss {
  /** Those that go or, if none does, those that it edits. */
  lost: Definition[];
  successors: Set<Definition>;
  /** The new references that have been found to lack them. */
  unserved: Set<Reference>;
}

export class ReferenceComparison {
  private readonly pairing: Pairing;
  private readonly was: Graph;
  private readonly now: Graph;
  private readonly losses = new Map<readonly Definition[], Loss | undefined>();

  constructor(pairing: Pairing) {
    this.pairing = pairing;
    this.was = new Graph(pairing.before);
    this.now = new Graph(pairing.after);
  }

  /** The old bindings to some definitions that the change touches, unless it leaves their keys as they are. */
  bindingsTo(touched: ReadonlyMap<Definition, Definition | undefined>): Set<Binding> {
    const bindings = new Set<Binding>();
    const asked = new Set<string>();
    for (const [definition, successor] of touched) {
      const { keys, pinnedBy } = definition.symbol;
      if (successor?.symbol.keys.join() === keys.join()) continue;
      // Thousands of definitions may have one name.
      const question = [definition.config.root.doc.path, pinnedBy, ...keys].join('\n');
      if (!asked.has(question)) for (const binding of this.was.referencesTo(definition)) bindings.add(binding);
      asked.add(question);
    }
    return bindings;
  }

  /** Undefined if it touches none of them, or leaves one that will do. */
  private lossOf({ definitions, pinned }: Binding): Loss | undefined {
    const { pairing } = this;
    return cached(this.losses, definitions, () => {
      if (!pinned && definitions.some((one) => !pairing.touches(one) && isDependable(one))) return undefined;
      const touched = definitions.filter((one) => pairing.touches(one));
      const gone = touched.filter((one) => !pairing.successorOf(one));
      const lost = gone.length > 0 || pinned ? gone : touched;
      const successors = new Set(pinned ? [] : touched.flatMap((one) => pairing.successorOf(one) ?? []));
      return lost.length > 0 ? { lost, successors, unserved: new Set() } : undefined;
    });
  }

  /** A binding of the successor in which it is not served as well as it was, if there is one. */
  private unserved(
    successor: Reference,
    { scope, rank, pinned, reference }: Binding,
    { successors }: Loss,
  ): Binding | undefined {
    if (successors.size > 0 && scope.possibleUsers.includes(reference.config)) return undefined;
    const all = this.now.bindingsOf(successor);
    const same = all.filter((binding) => binding.scope.id === scope.id);
    const bindings = same.length > 0 ? same : all;
    const serves = (one: Definition): boolean =>
      successors.has(one) || (isDependable(one) && !this.pairing.isLeftOver(one.config));
    const isAsGood = (binding: Binding): boolean => binding.rank <= rank && binding.definitions.some(serves);
    return !pinned && bindings.some(isAsGood) ? undefined : bindings[0];
  }

  changesOf(before: Binding): ReferenceChange[] {
    const loss = this.lossOf(before);
    if (!loss) return [];
    const { lost } = loss;
    const successors = this.pairing.successorsOf(before.reference, before.scope);
    if (successors.length === 0)
      return loss.successors.size > 0 ? [] : [{ of: 'reference', kind: 'removed', before, lost }];
    return successors.flatMap((successor): ReferenceChange | [] => {
      const after = this.unserved(successor, before, loss);
      // One statement may have a name twice, and each old reference is then paired with both new ones.
      if (!after || loss.unserved.has(successor)) return [];
      loss.unserved.add(successor);
      return { of: 'reference', kind: 'altered', before, after, lost };
    });
  }

  /** The new references in some configs that name what goes in the same change. */
  newReferencesTo(gone: readonly Definition[], configs: readonly LoadedConfig[]): ReferenceChange[] {
    const byName = new Map(
      gone.flatMap((definition) => definition.symbol.keys.map((key) => [withoutOwner(key), definition] as const)),
    );
    if (byName.size === 0) return [];
    return configs
      .flatMap((config) => this.pairing.newReferencesIn(config))
      .flatMap((reference) => {
        const definition = reference.symbol.keys.map((key) => byName.get(withoutOwner(key))).find(Boolean);
        if (!definition) return [];
        const unbound = this.now.bindingsOf(reference).filter(({ definitions }) => definitions.length === 0);
        return unbound.map(
          (after): ReferenceChange => ({ of: 'reference', kind: 'altered', after, lost: [definition] }),
        );
      });
  }
}
