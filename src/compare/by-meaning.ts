import { addTo, cached, groupBy } from '../collections.js';
import { memoize } from '../memoize.js';
import { Graph } from '../model/graph.js';
import type { Definition, Position, Reference } from '../model/symbols.js';
import type { LoadedConfig } from '../repository/loaded-config.js';
import type { Repository } from '../repository/repository.js';
import type { Scope } from '../repository/scopes.js';
import { type Node, nodeAround } from '../syntax/node.js';
import type { FindingKey } from './change.js';
import { NodesByMeaning } from './nodes.js';
import { pairUp } from './pair-up.js';
import { nameIn, Pairing, type ScopePair } from './pairing.js';

const nodeAt = ({ visit, offset }: Position): Node => nodeAround(visit.doc.root, offset, offset + 1);
const startOfNode = (position: Position): Position => ({ visit: position.visit, offset: nodeAt(position).start });

/**
 * A reference that might be something else, such as a host, is the same only while its statement is: `http://app` may
 * well become `http://app:8080` as its upstream goes.
 */
function referenceKey(reference: Reference, path: string, withStatement = !reference.symbol.required): string {
  return [path, nameIn(reference), ...(withStatement ? nodeAt(reference).words : [])].join('\0');
}

/** Pairs the things that say the same, for a change that a person has made. */
export class ByMeaning extends Pairing {
  private readonly nodes = new Map<Scope | undefined, Map<Scope | undefined, NodesByMeaning>>();
  private readonly successors = new Map<Reference[], Map<Reference, Reference[]>>();

  private readonly oldReferences = memoize((config: LoadedConfig) =>
    groupBy(new Graph(this.before).referencesIn(config), (one) => referenceKey(one, one.visit.doc.path)),
  );

  private readonly newReferences = memoize((config: LoadedConfig) => {
    const byKey = new Map<string, Reference[]>();
    const former = this.oldConfig(config);
    for (const reference of new Graph(this.after).referencesIn(config)) {
      // One that is found as it was is not also taken for a use of the same name that was more or less sure.
      const own = referenceKey(reference, this.oldPath(reference.visit.doc.path));
      const isAsItWas = former !== undefined && this.oldReferences(former).has(own);
      for (const key of isAsItWas ? [own] : this.oldKeysOf(reference)) addTo(byKey, key, reference);
    }
    return byKey;
  });

  private readonly newDefinitions = memoize((scope: Scope) => {
    const configs = scope.configs.filter((config) => !this.isLeftOver(config));
    return groupBy(
      configs.flatMap((config) => new Graph(this.after).definitionsIn(config)),
      ({ label }) => label,
    );
  });

  changedConfigs(side: Repository): LoadedConfig[] {
    const { tree } = side.files;
    const paths = [...this.changed.paths].flatMap((path) => (tree.has(path) ? (tree.follow(path) ?? []) : []));
    return [...new Set(paths.flatMap((path) => (tree.has(path) ? side.configsAround(path) : [])))];
  }

  nodesIn(scopes: ScopePair): NodesByMeaning {
    const bySuccessor = cached(this.nodes, scopes.before, () => new Map<Scope | undefined, NodesByMeaning>());
    return cached(bySuccessor, scopes.after, () => new NodesByMeaning(scopes, (path) => this.newPath(path)));
  }

  touches(definition: Definition): boolean {
    return this.changedFileOf(definition) !== undefined;
  }

  successorOf(definition: Definition): Definition | undefined {
    const [before] = this.before.scopesOf(definition.config);
    const after = this.newScope(definition.config, before);
    const namesakes = after && this.newDefinitions(after).get(definition.label);
    if (!namesakes) return undefined;
    const nodes = this.nodesIn({ before, after });
    const key = nodes.oldKeyAt(definition);
    return this.byNode(namesakes, nodes).get(key);
  }

  private readonly byNode = memoize(
    (namesakes: Definition[], nodes: NodesByMeaning) =>
      new Map<string | undefined, Definition>(namesakes.map((one) => [nodes.newKeyAt(one), one])),
  );

  successorsOf(reference: Reference, scope: Scope): Reference[] {
    const key = referenceKey(reference, reference.visit.doc.path);
    const config = this.newConfig(reference.config);
    const after = config && this.newReferences(config).get(key);
    if (!after) return [];
    const before = this.oldReferences(reference.config).get(key) ?? [];
    if (before.length === 1) return after;
    const nodes = this.nodesIn({ before: scope, after: this.newScope(reference.config, scope) });
    return cached(this.successors, before, () => pairNamesakes(before, after, nodes)).get(reference) ?? [];
  }

  newReferencesIn(config: LoadedConfig): Reference[] {
    const former = this.oldConfig(config);
    const old = former && this.oldReferences(former);
    const references = new Graph(this.after).referencesIn(config);
    return references.filter((reference) => !this.oldKeysOf(reference).some((key) => old?.has(key)));
  }

  /** The keys that a new reference may have had. Whether it is sure to be a reference can change with the rest of its config. */
  private oldKeysOf(reference: Reference): string[] {
    const path = this.oldPath(reference.visit.doc.path);
    return [referenceKey(reference, path, false), referenceKey(reference, path, true)];
  }

  oldFindingKey({ path, topic }: FindingKey): string {
    return `${path}\0${topic}`;
  }

  newFindingKey({ path, topic }: FindingKey): string {
    return `${this.oldPath(path)}\0${topic}`;
  }
}

/** Pairs references that say the same by their nodes, and the rest in order. Any more are taken for copies of the last. */
function pairNamesakes(before: Reference[], after: Reference[], nodes: NodesByMeaning): Map<Reference, Reference[]> {
  const byNode = groupBy(after, (one): string | undefined => nodes.newKeyAt(startOfNode(one)));
  const successors = new Map<Reference, Reference[]>();
  for (const reference of before) {
    const own = byNode.get(nodes.oldKeyAt(startOfNode(reference)));
    if (own) successors.set(reference, [...own]);
  }
  const taken = new Set([...successors.values()].flat());
  const inOrder = pairUp(
    before.filter((one) => !successors.has(one)),
    after.filter((one) => !taken.has(one)),
    () => '',
    () => '',
  );
  for (const [old, present] of inOrder.pairs) successors.set(old, [present]);
  for (const copy of inOrder.added) successors.get(before[before.length - 1])?.push(copy);
  return successors;
}
