import { groupBy } from '../collections.js';
import type { DocPlace } from '../dialects/dialect.js';
import { memoize } from '../memoize.js';
import { Graph } from '../model/graph.js';
import { type Definition, includeChain, type Position, positionOf, type Reference } from '../model/symbols.js';
import type { LoadedConfig } from '../repository/loaded-config.js';
import type { ChangedFiles, Repository } from '../repository/repository.js';
import { nodeAround, sameWords } from '../syntax/node.js';
import type { Range } from '../syntax/spans.js';
import type { FindingKey } from './change.js';
import { type NodePairing, nameIn, Pairing, type Version } from './pairing.js';

/**
 * The edits that turn the old state into the new. An _anchor_ is an offset in the old text: that of a character which
 * stays, or for all of a replaced text and its replacement, where it starts.
 */
export interface Edits extends ChangedFiles {
  /** They write no new text. */
  readonly onlyRemove: boolean;
  /** Undefined if the character is taken out. */
  oldAnchor(path: string, offset: number): number | undefined;
  newAnchor(path: string, offset: number): number;
  /** The offset in the new text of one in the old. */
  forward(path: string, offset: number): number;
  /** Whether an edit reaches into a node, or into an include on the way to it. */
  touch(position: Position, node: Range): boolean;
  /** Whether a removal takes a position out of its config. */
  remove(position: Position): boolean;
}

/** Pairs what stands at the same anchor. */
export class ByEdits extends Pairing implements NodePairing {
  readonly ambiguous = [];
  private readonly edits: Edits;

  private readonly newDefinitions = memoize((config: LoadedConfig) => {
    const definitions = new Graph(this.after).definitionsIn(config);
    return new Map(definitions.map((one) => [this.newPosition(one) + one.label, one]));
  });

  private readonly newReferences = memoize((config: LoadedConfig) =>
    groupBy(new Graph(this.after).referencesIn(config), (one) => this.newPosition(one) + nameIn(one)),
  );

  constructor(before: Version, after: Version, edits: Edits) {
    super(before, after, edits);
    this.edits = edits;
  }

  private oldPosition(position: Position): string | undefined {
    const parts = includeChain(position).map(({ visit: { doc }, offset }) => [
      doc.path,
      this.edits.oldAnchor(doc.path, offset),
    ]);
    return parts.some(([, anchor]) => anchor === undefined) ? undefined : parts.join('\0');
  }

  private newPosition(position: Position): string {
    return includeChain(position)
      .map(({ visit: { doc }, offset }) => [doc.path, this.edits.newAnchor(doc.path, offset)])
      .join('\0');
  }

  changedConfigs(side: Repository): LoadedConfig[] {
    const { paths } = this.edits;
    const groups = new Set([...paths].map((path) => side.groups.of(path)));
    return [...groups]
      .flatMap((group) => side.contentsOf(group).configs)
      .filter(({ docs }) => [...docs].some(({ path }) => paths.has(path)));
  }

  nodesIn(): NodePairing {
    return this;
  }

  oldKey(place: DocPlace): string | undefined {
    return this.oldPosition(positionOf(place));
  }

  newKey(place: DocPlace): string {
    return this.newPosition(positionOf(place));
  }

  goes(place: DocPlace): boolean {
    const { doc, node } = place;
    if (!this.edits.touch(positionOf(place), node)) return false;
    const after = this.oldKey(place) === undefined ? undefined : this.after.files.document(doc.path, doc.dialect);
    if (!after || !('root' in after)) return true;
    const at = this.edits.forward(doc.path, node.start);
    return !sameWords(nodeAround(after.root, at, at + 1).words, node.words);
  }

  touches(definition: Definition): boolean {
    return this.edits.touch(definition, definition.node);
  }

  successorOf(definition: Definition): Definition | undefined {
    const config = this.edits.remove(definition) ? undefined : this.newConfig(definition.config);
    return config && this.newDefinitions(config).get(this.oldPosition(definition) + definition.label);
  }

  successorsOf(reference: Reference): Reference[] {
    if (this.edits.remove(reference)) return [];
    const config = this.newConfig(reference.config);
    return (config && this.newReferences(config).get(this.oldPosition(reference) + nameIn(reference))) ?? [];
  }

  newReferencesIn(config: LoadedConfig): Reference[] {
    const former = this.edits.onlyRemove ? undefined : this.oldConfig(config);
    if (!former) return [];
    const old = new Set(new Graph(this.before).referencesIn(former).map((one) => this.oldPosition(one) + nameIn(one)));
    return new Graph(this.after).referencesIn(config).filter((one) => !old.has(this.newPosition(one) + nameIn(one)));
  }

  oldFindingKey({ path, topic, offset }: FindingKey): string {
    return [path, topic, offset === undefined ? 'file' : this.edits.oldAnchor(path, offset)].join('\0');
  }

  newFindingKey({ path, topic, offset }: FindingKey): string {
    return [path, topic, offset === undefined ? 'file' : this.edits.newAnchor(path, offset)].join('\0');
  }
}
