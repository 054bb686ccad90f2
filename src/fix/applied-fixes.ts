import type { Edits } from '../compare/by-edits.js';
import { type Comparison, compare } from '../compare/compare.js';
import type { Doc } from '../dialects/dialect.js';
import { type EditMap, overlaps, touching } from '../edit/edit-map.js';
import type { Fix } from '../edit/fix.js';
import type { OwnedEdit, Rewrite } from '../edit/rewritten.js';
import { containerOf } from '../embedded/paths.js';
import { type Definition, includeChain, type Position } from '../model/symbols.js';
import { byPath } from '../repository/embedded-documents.js';
import type { Repository } from '../repository/repository.js';
import { lastAtOrBefore } from '../syntax/node.js';
import { type Range, rangeAround } from '../syntax/spans.js';
import { withMirroredEdits } from './containers.js';
import type { Point } from './problem.js';

interface Edited {
  /** Its own fixes. The map also has the mirrored edits of those in its container, or in its documents. */
  fixes: Fix[];
  map: EditMap<OwnedEdit>;
  rewrite: Rewrite;
}

/** A repository before and after some fixes, and which fix has done what. */
export class AppliedFixes implements Edits {
  readonly before: Repository;
  readonly after: Repository;
  readonly fixes: Fix[];
  readonly paths: ReadonlySet<string>;
  readonly onlyRemove: boolean;
  readonly comparison: Comparison;
  private readonly edited: ReadonlyMap<string, Edited>;

  private constructor(before: Repository, after: Repository, edited: ReadonlyMap<string, Edited>) {
    this.before = before;
    this.after = after;
    this.edited = edited;
    this.fixes = [...edited.values()].flatMap(({ fixes }) => fixes);
    this.paths = new Set(edited.keys());
    this.onlyRemove = this.fixes.every(({ removes }) => removes);
    this.comparison = compare({ repository: before }, { repository: after }, this);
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

  touch(position: Position, node: Range): boolean {
    return this.fixesAt(position, node).length > 0;
  }

  remove(position: Position): boolean {
    return this.removalsOf(position).length > 0;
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

  /** The fixes that reach into some definitions. */
  fixesOf(definitions: readonly Definition[]): Fix[] {
    return [...new Set(definitions.flatMap((one) => this.fixesAt(one, one.node)))];
  }
}
