import { cached } from '../collections.js';
import type { Doc } from '../dialects/dialect.js';
import { type EditMap, overlaps, touching } from '../edit/edit-map.js';
import type { Fix } from '../edit/fix.js';
import type { OwnedEdit, Rewrite } from '../edit/rewrite.js';
import { containerOf } from '../embedded/paths.js';
import { Graph } from '../model/graph.js';
import { type Definition, includeChain, type Position } from '../model/symbols.js';
import { byPath } from '../repository/embedded-documents.js';
import type { IncludeGroup } from '../repository/groups.js';
import type { LoadedConfig } from '../repository/loaded-config.js';
import type { Repository } from '../repository/repository.js';
import type { Scope } from '../repository/scopes.js';
import { lastAtOrBefore } from '../syntax/node.js';
import { type Range, rangeAround } from '../syntax/spans.js';
import { withMirroredEdits } from './containers.js';
import type { Point } from './problem.js';

/** A definition that a change reaches into. */
export interface Touched {
  by: Fix[];
  /** What it has become, if it is still there. */
  successor: Definition | undefined;
}

interface Edited {
  /** Its own fixes. The map also has the mirrored edits of those in its container, or in its documents. */
  fixes: Fix[];
  map: EditMap<OwnedEdit>;
  rewrite: Rewrite;
}

/**
 * A repository before and after some fixes, and which part of one is which part of the other. An _anchor_ is an offset
 * in the old text: that of a character which stays, or for all of a replaced text and its replacement, where it starts.
 */
export class AppliedFixes {
  readonly before: Repository;
  readonly after: Repository;
  readonly fixes: Fix[];
  /** The configs that have a changed file in them, as they were. */
  readonly configs: LoadedConfig[];
  private readonly edited: ReadonlyMap<string, Edited>;
  private readonly byRoot = new Map<Repository, Map<IncludeGroup, Map<string, LoadedConfig>>>();
  private knownTouched: Map<Definition, Touched> | undefined;

  private constructor(before: Repository, after: Repository, edited: ReadonlyMap<string, Edited>) {
    this.before = before;
    this.after = after;
    this.edited = edited;
    this.fixes = [...edited.values()].flatMap(({ fixes }) => fixes);
    const groups = new Set([...edited.keys()].map((path) => before.groups.of(path)));
    this.configs = [...groups]
      .flatMap((group) => before.contentsOf(group).configs)
      .filter(({ docs }) => [...docs].some(({ path }) => edited.has(path)));
  }

  static of(before: Repository, given: readonly Rewrite[], deleted: readonly string[] = []): AppliedFixes {
    const { rewrites, embedded } = withMirroredEdits(before, given);
    // An embedded document is read again from its container.
    const ofFiles = rewrites.filter((rewrite) => !rewrite.before.origin);
    const versions = new Map<string, Doc | undefined>(ofFiles.map(({ after }) => [after.path, after]));
    for (const path of deleted) versions.set(path, undefined);
    const edited = rewrites.map((rewrite): [string, Edited] => {
      const { after, map } = rewrite;
      const fixes = [...new Set(map.edits.flatMap((edit) => edit.fixes))].filter(({ doc }) => doc.path === after.path);
      return [after.path, { map, rewrite, fixes: fixes.sort((a, b) => a.start - b.start || a.end - b.end) }];
    });
    const embeddedByContainer = new Map([...embedded].map(([path, documents]) => [path, byPath(documents)]));
    return new AppliedFixes(before, before.with(versions, embeddedByContainer), new Map(edited));
  }

  /** Of every file and embedded document whose text differs. */
  get rewrites(): Rewrite[] {
    return [...this.edited.values()].map(({ rewrite }) => rewrite);
  }

  /** The same fixes, with the files seen in another way that leaves their offsets as they are. */
  seenAs(view: (doc: Doc) => Doc): AppliedFixes {
    const docs = [...this.edited.values()].flatMap(({ fixes }) => fixes[0]?.doc ?? []);
    const viewed = (repository: Repository): Repository => {
      const present = docs.filter(({ path }) => repository.files.has(path));
      const versions = present.map(({ path, dialect }) => view(repository.files.document(path, dialect) as Doc));
      return repository.with(new Map(versions.map((doc) => [doc.path, doc])));
    };
    return new AppliedFixes(viewed(this.before), viewed(this.after), this.edited);
  }

  /** The config with the same main file on one side of the change. */
  counterpart(config: LoadedConfig, side: Repository): LoadedConfig | undefined {
    const { path } = config.root.doc;
    const group = side.groups.of(path);
    const byGroup = cached(this.byRoot, side, () => new Map<IncludeGroup, Map<string, LoadedConfig>>());
    const index = (): Map<string, LoadedConfig> =>
      new Map(side.contentsOf(group).configs.map((one) => [one.root.doc.path, one]));
    return cached(byGroup, group, index).get(path);
  }

  /** Undefined if the character is taken out. */
  oldAnchor(path: string, offset: number): number | undefined {
    const edit = rangeAround(this.edited.get(path)?.map.edits ?? [], offset);
    if (!edit) return offset;
    return edit.text === '' || edit.yields === 'comments' ? undefined : edit.start;
  }

  newAnchor(path: string, offset: number): number {
    const results = this.edited.get(path)?.map.results ?? [];
    const result = results[lastAtOrBefore(results.length, (at) => results[at].start, offset)];
    if (!result) return offset;
    const { edit } = result;
    if (offset >= result.end) return edit.end + offset - result.end;
    // Inserted text must not pass for what follows it.
    return edit.start === edit.end ? edit.start - 0.5 : edit.start;
  }

  forward(path: string, offset: number): number {
    return this.edited.get(path)?.map.forward(offset) ?? offset;
  }

  /** Equal for a position and what it becomes. Undefined if it goes, or an include on the way to it does. */
  oldKey(position: Position): string | undefined {
    const parts = includeChain(position).map(({ visit: { doc }, offset }) => [
      doc.path,
      this.oldAnchor(doc.path, offset),
    ]);
    return parts.some(([, anchor]) => anchor === undefined) ? undefined : parts.join('\0');
  }

  newKey(position: Position): string {
    return includeChain(position)
      .map(({ visit: { doc }, offset }) => [doc.path, this.newAnchor(doc.path, offset)])
      .join('\0');
  }

  /** Where a point of the new text was in the old. */
  oldPoint(path: string, offset: number): Point {
    return { path, offset: Math.max(Math.floor(this.newAnchor(path, offset)), 0) };
  }

  /** The fixes that reach into a range of a file's old text. */
  fixesIn(path: string, range: Range): Fix[] {
    const { fixes } = this.edited.get(path) ?? {};
    return fixes ? touching(fixes, range.start, range.end).filter((fix) => overlaps(fix, range)) : [];
  }

  /** The fixes that reach into a node, or into an include on the way to it. */
  fixesAt(position: Position, node: Range): Fix[] {
    const found = [...this.fixesIn(position.visit.doc.path, node), ...this.fixesOfContainer(position.visit.doc, node)];
    for (let { via } = position.visit; via; via = via.visit.via)
      found.push(...this.fixesIn(via.visit.doc.path, via.node));
    return found;
  }

  /** The removals that take a position out of the config. */
  removalsOf(position: Position): Fix[] {
    return includeChain(position).flatMap(({ visit: { doc }, offset }) => {
      const fix = rangeAround(this.edited.get(doc.path)?.fixes ?? [], offset);
      return fix?.removes
        ? fix
        : this.fixesOfContainer(doc, { start: offset, end: offset + 1 }).filter((one) => one.removes);
    });
  }

  /** The fixes of a container that reach into a range of one of its documents. */
  private fixesOfContainer({ origin, path }: Doc, range: Range): Fix[] {
    return origin ? this.fixesIn(containerOf(path), origin.rangeOf(range)) : [];
  }

  get touched(): ReadonlyMap<Definition, Touched> {
    this.knownTouched ??= this.findTouched();
    return this.knownTouched;
  }

  private findTouched(): Map<Definition, Touched> {
    const touched = new Map<Definition, Touched>();
    const [was, now] = [new Graph(this.before), new Graph(this.after)];
    for (const config of this.configs) {
      let successors: Map<string, Definition> | undefined;
      const successorOf = (definition: Definition): Definition | undefined => {
        const successor = this.counterpart(config, this.after);
        successors ??= new Map(
          (successor ? now.definitionsIn(successor) : []).map((one) => [this.newKey(one) + one.label, one]),
        );
        return successors.get(this.oldKey(definition) + definition.label);
      };
      for (const definition of was.definitionsIn(config)) {
        const by = this.fixesAt(definition, definition.node);
        if (by.length === 0) continue;
        const isRemoved = by.some(({ removes }) => removes) && this.removalsOf(definition).length > 0;
        touched.set(definition, { by, successor: isRemoved ? undefined : successorOf(definition) });
      }
    }
    return touched;
  }

  /** The scopes, as they were, in which the change could be felt. */
  get scopes(): Scope[] {
    const graph = new Graph(this.before);
    const scopes = new Set(this.configs.flatMap((config) => this.before.scopesOf(config)));
    for (const definition of this.touched.keys())
      for (const scope of graph.scopesReaching(definition)) scopes.add(scope);
    return [...scopes];
  }
}
