import { cached } from '../collections.js';
import type { Doc } from '../dialects/dialect.js';
import { type EditMap, overlaps, touching } from '../edit/edit-map.js';
import type { Fix } from '../edit/fix.js';
import type { OwnedEdit, Rewrite } from '../edit/rewrite.js';
import { Graph } from '../model/graph.js';
import { type Definition, routeTo, type Spot } from '../model/symbols.js';
import { hostOf } from '../embedded/paths.js';
import type { Entry } from '../repository/loaded-config.js';
import type { Group } from '../repository/groups.js';
import { byPath } from '../repository/embedded-documents.js';
import type { Repository } from '../repository/repository.js';
import type { Scope } from '../repository/scopes.js';
import { lastAtOrBefore } from '../syntax/node.js';
import { type Range, rangeAround } from '../syntax/spans.js';
import { withEchoes } from './containers.js';
import type { Point } from './problem.js';

/** A definition that a change reaches into. */
export interface Touched {
  by: Fix[];
  /** What it has become, if it is still there. */
  heir: Definition | undefined;
}

interface Edited {
  /** Its own fixes. The map also has the echoes of those in its host, or in its documents. */
  fixes: Fix[];
  map: EditMap<OwnedEdit>;
  rewrite: Rewrite;
}

/**
 * A repository before and after some fixes, and which part of one is which part of the other. An _anchor_ is an offset
 * in the old text: that of a character which stays, or for all of a replaced text and its replacement, where it starts.
 */
export class Change {
  readonly before: Repository;
  readonly after: Repository;
  readonly fixes: Fix[];
  /** The entries that have a changed file in them, as they were. */
  readonly entries: Entry[];
  private readonly edited: ReadonlyMap<string, Edited>;
  private readonly byRoot = new Map<Repository, Map<Group, Map<string, Entry>>>();
  private knownTouched: Map<Definition, Touched> | undefined;

  private constructor(before: Repository, after: Repository, edited: ReadonlyMap<string, Edited>) {
    this.before = before;
    this.after = after;
    this.edited = edited;
    this.fixes = [...edited.values()].flatMap(({ fixes }) => fixes);
    const groups = new Set([...edited.keys()].map((path) => before.groups.of(path)));
    this.entries = [...groups]
      .flatMap((group) => before.contentsOf(group).entries)
      .filter(({ docs }) => [...docs].some(({ path }) => edited.has(path)));
  }

  static of(before: Repository, given: readonly Rewrite[], deleted: readonly string[] = []): Change {
    const { rewrites, embedded } = withEchoes(before, given);
    // An embedded document is read again from its host.
    const ofFiles = rewrites.filter((rewrite) => !rewrite.before.origin);
    const versions = new Map<string, Doc | undefined>(ofFiles.map(({ after }) => [after.path, after]));
    for (const path of deleted) versions.set(path, undefined);
    const edited = rewrites.map((rewrite): [string, Edited] => {
      const { after, map } = rewrite;
      const fixes = [...new Set(map.edits.flatMap((edit) => edit.fixes))].filter(({ doc }) => doc.path === after.path);
      return [after.path, { map, rewrite, fixes: fixes.sort((a, b) => a.start - b.start || a.end - b.end) }];
    });
    const hosted = new Map([...embedded].map(([path, documents]) => [path, byPath(documents)]));
    return new Change(before, before.with(versions, hosted), new Map(edited));
  }

  /** Of every file and embedded document whose text differs. */
  get rewrites(): Rewrite[] {
    return [...this.edited.values()].map(({ rewrite }) => rewrite);
  }

  /** The same fixes, with the files seen in another way that leaves their offsets as they are. */
  seenAs(view: (doc: Doc) => Doc): Change {
    const docs = [...this.edited.values()].flatMap(({ fixes }) => fixes[0]?.doc ?? []);
    const viewed = (repository: Repository): Repository => {
      const present = docs.filter(({ path }) => repository.files.has(path));
      const versions = present.map(({ path, dialect }) => view(repository.files.document(path, dialect) as Doc));
      return repository.with(new Map(versions.map((doc) => [doc.path, doc])));
    };
    return new Change(viewed(this.before), viewed(this.after), this.edited);
  }

  /** The entry with the same main file on one side of the change. */
  counterpart(entry: Entry, side: Repository): Entry | undefined {
    const { path } = entry.root.doc;
    const group = side.groups.of(path);
    const byGroup = cached(this.byRoot, side, () => new Map<Group, Map<string, Entry>>());
    const index = (): Map<string, Entry> =>
      new Map(side.contentsOf(group).entries.map((one) => [one.root.doc.path, one]));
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

  /** Equal for a spot and what it becomes. Undefined if it goes, or an include on the way to it does. */
  oldKey(spot: Spot): string | undefined {
    const parts = routeTo(spot).map(({ visit: { doc }, offset }) => [doc.path, this.oldAnchor(doc.path, offset)]);
    return parts.some(([, anchor]) => anchor === undefined) ? undefined : parts.join('\0');
  }

  newKey(spot: Spot): string {
    return routeTo(spot)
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
  fixesAt(spot: Spot, node: Range): Fix[] {
    const found = [...this.fixesIn(spot.visit.doc.path, node), ...this.fixesOfHost(spot.visit.doc, node)];
    for (let { via } = spot.visit; via; via = via.visit.via) found.push(...this.fixesIn(via.visit.doc.path, via.node));
    return found;
  }

  /** The removals that take a spot out of the config. */
  removalsOf(spot: Spot): Fix[] {
    return routeTo(spot).flatMap(({ visit: { doc }, offset }) => {
      const fix = rangeAround(this.edited.get(doc.path)?.fixes ?? [], offset);
      return fix?.removes
        ? fix
        : this.fixesOfHost(doc, { start: offset, end: offset + 1 }).filter((one) => one.removes);
    });
  }

  /** The fixes of a host that reach into a range of one of its documents. */
  private fixesOfHost({ origin, path }: Doc, range: Range): Fix[] {
    return origin ? this.fixesIn(hostOf(path), origin.rangeOf(range)) : [];
  }

  get touched(): ReadonlyMap<Definition, Touched> {
    this.knownTouched ??= this.findTouched();
    return this.knownTouched;
  }

  private findTouched(): Map<Definition, Touched> {
    const touched = new Map<Definition, Touched>();
    const [was, now] = [new Graph(this.before), new Graph(this.after)];
    for (const entry of this.entries) {
      let heirs: Map<string, Definition> | undefined;
      const heirOf = (definition: Definition): Definition | undefined => {
        const successor = this.counterpart(entry, this.after);
        heirs ??= new Map(
          (successor ? now.definitionsIn(successor) : []).map((one) => [this.newKey(one) + one.label, one]),
        );
        return heirs.get(this.oldKey(definition) + definition.label);
      };
      for (const definition of was.definitionsIn(entry)) {
        const by = this.fixesAt(definition, definition.node);
        if (by.length === 0) continue;
        const isRemoved = by.some(({ removes }) => removes) && this.removalsOf(definition).length > 0;
        touched.set(definition, { by, heir: isRemoved ? undefined : heirOf(definition) });
      }
    }
    return touched;
  }

  /** The scopes, as they were, in which the change could be felt. */
  get scopes(): Scope[] {
    const graph = new Graph(this.before);
    const scopes = new Set(this.entries.flatMap((entry) => this.before.scopesOf(entry)));
    for (const definition of this.touched.keys())
      for (const scope of graph.scopesReaching(definition)) scopes.add(scope);
    return [...scopes];
  }
}
