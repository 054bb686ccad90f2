import { cached, Partition } from '../collections.js';
import type { Doc, DocPlace, PlanView, Use } from '../dialects/dialect.js';
import { findIn } from '../dialects/evidence.js';
import { withoutOwner } from '../dialects/symbols.js';
import { Graph } from '../model/graph.js';
import { NameFinder } from '../model/mentions.js';
import { hasRole, isPassive, labelOf, matches, nearestWithRole, passesFilter, placeAt } from '../model/roles.js';
import { type Definition, isDependable, type Position, positionOf, type Reference } from '../model/symbols.js';
import { needsOf, usesInTemplates } from '../model/unused.js';
import { isGlob } from '../repository/includes.js';
import type { Repository } from '../repository/repository.js';
import type { Scope } from '../repository/scopes.js';
import type { Retirement } from '../rules/rule.js';
import { Flag, type Node } from '../syntax/node.js';
import type { Range } from '../syntax/spans.js';
import { isLeftEmpty } from './edits.js';
import { FileNames, type FileUser } from './file-names.js';
import { type SmallestEdit, smallestEditFor, wholeOf } from './smallest-edit.js';
import { type Step, Steps } from './steps.js';

/** Something that the plan leaves as it is, and that the user should know of. */
export interface Unchanged {
  place: DocPlace;
  cause: Step;
  why: 'unused' | 'kept' | 'doubtful' | 'stuck';
}

function useOf(reference: Reference, { place }: Definition): Use {
  return { place: placeAt(reference), offset: reference.offset, definition: place };
}

/** Works out all that follows from some roots. It knows no language: each dialect's `Refactoring` says what is what. */
export class Planner implements PlanView {
  readonly steps = new Steps();
  /** The files that are left empty, each with the step that emptied it. */
  readonly emptied = new Map<string, Step>();
  /** The files that are left empty and stay, each with the line that names it. */
  readonly named = new Map<string, FileUser>();
  /** Scopes that a step leads from and to are joined. What is not joined makes plans of its own. */
  readonly reach = new Partition<Scope>();
  readonly graph: Graph;
  readonly repository: Repository;
  private readonly options: Retirement;
  private readonly fileNames: FileNames;
  private readonly leftAlone = new Map<Node, Unchanged>();
  /** The names of what goes that stand in a template's expression, where no edit can follow them. */
  private readonly templateUses: { position: Position; cause: Step }[] = [];
  private followed = 0;
  private examined = 0;

  constructor(repository: Repository, roots: readonly DocPlace[], options: Retirement) {
    this.repository = repository;
    this.options = options;
    this.graph = Graph.withRules(repository);
    this.fileNames = new FileNames(repository.files);
    for (const place of roots) this.steps.add({ ...wholeOf(place, 'root'), cause: undefined });
    // Each stage may give those before it more to do. Every step takes text, so it comes to an end.
    for (let count = -1; count < this.steps.all.length; ) {
      count = this.steps.all.length;
      while (this.followed < this.steps.all.length) this.follow(this.steps.all[this.followed++]);
      if (count === this.steps.all.length) this.takeOrphans();
      if (count === this.steps.all.length) this.takeEmptyFiles();
    }
    for (const { position, cause } of this.templateUses)
      if (!this.steps.taking(position)) this.leave(placeAt(position), cause, 'stuck');
  }

  get files(): Repository['files'] {
    return this.repository.files;
  }

  get forgets(): boolean {
    return this.options.forget;
  }

  get left(): Unchanged[] {
    return [...this.leftAlone.values()].filter(({ place }) => !this.takes(place));
  }

  takes(place: DocPlace): boolean {
    return this.removalOf(place) !== undefined;
  }

  removalOf(place: DocPlace): Step | undefined {
    return this.steps.taking(positionOf(place));
  }

  usesIn({ doc, node }: DocPlace, range: Range = node): Use[] {
    return this.graph
      .within(doc, range)
      .references.flatMap((reference) => this.graph.bindingsOf(reference))
      .flatMap(({ reference, definitions }) => definitions.map((definition) => useOf(reference, definition)));
  }

  remainingUsesOf({ doc, node }: DocPlace): Use[] {
    return this.graph
      .within(doc, node)
      .definitions.flatMap((definition) =>
        this.graph
          .referencesTo(definition)
          .flatMap(({ reference }) => (this.steps.taking(reference) ? [] : useOf(reference, definition))),
      );
  }

  scopesOf({ path }: Doc): Scope[] {
    return this.repository.configsWith(path).flatMap((config) => this.repository.scopesOf(config));
  }

  takesAt(path: string, offset: number): boolean {
    return this.emptied.has(path) || (offset >= 0 && !!this.steps.around(path, { start: offset, end: offset + 1 }));
  }

  /** A node in a few words. A bare name says too little, so it goes by what it defines. */
  labelOf(place: DocPlace): string {
    const { doc, node } = place;
    const isBare = node.words.length === 1 || node.has(Flag.Assigned) || /^\d+$/.test(node.words[1]);
    const own = isBare ? this.graph.within(doc, node).definitions.find((one) => one.node === node) : undefined;
    return own?.label ?? labelOf(place);
  }

  scopeOf(doc: Doc): Scope {
    const [first, ...others] = this.scopesOf(doc);
    for (const other of others) this.reach.join(first, other);
    return this.reach.find(first);
  }

  /** The node in or at a place that must stay, if there is one. */
  keptIn(place: DocPlace): DocPlace | undefined {
    const isKept = (one: DocPlace): boolean => this.options.keep.some((selector) => matches(selector, one));
    return this.options.keep.length > 0 ? findIn(place, isKept) : undefined;
  }

  private take(edit: SmallestEdit, cause: Step, reference?: Reference): void {
    if (this.steps.around(edit.place.doc.path, edit)) return;
    this.steps.add({ ...edit, cause, reference });
    this.reach.join(this.scopeOf(cause.place.doc), this.scopeOf(edit.place.doc));
  }

  private leave(place: DocPlace, cause: Step, why: Unchanged['why']): void {
    cached(this.leftAlone, place.node, () => ({ place, cause, why }));
  }

  /** Deals with the uses of all that a step defines, and with the block that it leaves behind. */
  private follow(step: Step): void {
    const { steps, graph } = this;
    const stays = (definition: Definition): boolean => !steps.taking(definition) && isDependable(definition);
    for (const definition of graph.within(step.place.doc, step).definitions) {
      for (const { reference, definitions } of graph.referencesTo(definition)) {
        // What needs all of several, as a module that is read whole does its outputs, is left for the gate to refuse.
        const isTaken = steps.taking(reference) !== undefined;
        if ((isTaken && !this.isNamesake(reference, step)) || definitions.some(stays)) continue;
        const edit = smallestEditFor(reference, steps);
        const forgetting = this.options.forget ? reference.visit.doc.dialect.refactoring?.forget : undefined;
        if (!edit && !isTaken) this.leave(placeAt(reference), step, 'stuck');
        else if (edit && !passesFilter(forgetting?.stays, edit.place)) this.take(edit, step, reference);
      }
      for (const position of step.role === 'orphan' ? [] : usesInTemplates(graph, definition))
        this.templateUses.push({ position, cause: step });
    }
    for (const place of (!step.isItem && step.place.doc.dialect.refactoring?.companions?.(step.place)) || [])
      this.take(wholeOf(place, 'mention'), step);
    const parent = step.isItem ? undefined : step.place.up;
    if (!parent?.up || this.takes(parent)) return;
    if (hasRole('optional', parent) && parent.children().every((child) => this.takes(child)) && !this.keptIn(parent))
      this.take(wholeOf(parent, 'leftover', 'left empty'), step);
    else if (parent.doc.dialect.refactoring?.hasNoWork?.(parent, this))
      this.take(wholeOf(parent, 'dependent', 'nothing left to do'), step);
  }

  /** A selector for `key old` also finds the statements that name that key. Each is dealt with as the use that it is. */
  private isNamesake(reference: Reference, used: Step): boolean {
    const step = this.steps.taking(reference);
    if (step?.role !== 'root' || used.role !== 'root' || step === used) return false;
    const { node } = step.place;
    const isAlike = [0, 1].every((index) => node.words[index] === used.place.node.words[index]);
    return isAlike && node.type === 'statement' && node === placeAt(reference).node;
  }

  private takeOrphans(): void {
    const { steps, graph } = this;
    const leftWithoutUse = new Map<Node, { definition: Definition; cause: Step }>();
    for (const cause of steps.all.slice(this.examined)) {
      const references = graph.within(cause.place.doc, cause).references.filter((reference) => !isPassive(reference));
      for (const { definitions } of references.flatMap((reference) => graph.bindingsOf(reference))) {
        for (const definition of definitions) {
          // An emptied block holds the uses of the steps that emptied it, and those say more.
          if (cause.role !== 'leftover' || !leftWithoutUse.has(definition.node))
            leftWithoutUse.set(definition.node, { definition, cause });
        }
      }
    }
    this.examined = steps.all.length;
    for (const { definition, cause } of leftWithoutUse.values()) {
      const inert = nearestWithRole('inert', definition.place);
      const place = inert ?? nearestWithRole('notable', definition.place);
      if (!place || this.takes(place)) continue;
      const { doc, node } = place;
      const { definitions } = graph.within(doc, node);
      const needs = definitions.flatMap((one) => needsOf(graph, one));
      const isInside = ({ visit, offset }: Position): boolean =>
        visit.doc === doc && node.start <= offset && offset < node.end;
      // A part, such as the key of a map, is only ever reached by way of the whole.
      const isWhole = (one: Definition): boolean => one.node === node || !definitions.some((all) => all.node === node);
      if (!needs.every((position) => isInside(position) || steps.taking(position))) continue;
      if (!inert) this.leave(place, cause, 'unused');
      else if (this.keptIn(place)) this.leave(place, cause, 'kept');
      else if (definitions.some((one) => isWhole(one) && this.mayBeUsedUnseen(one)))
        this.leave(place, cause, 'doubtful');
      else {
        this.take(wholeOf(place, 'orphan', 'no longer used'), cause);
        for (const { visit } of needs) this.reach.join(this.scopeOf(doc), this.scopeOf(visit.doc));
      }
    }
  }

  private mayBeUsedUnseen(definition: Definition): boolean {
    const isOpenEnded = this.repository
      .scopesOf(definition.config)
      .some(({ configs, possibleUsers }) => possibleUsers.length === 0 && configs.some(({ openEnded }) => openEnded));
    const names = (path: string): boolean =>
      new NameFinder([definition.symbol.name]).find(this.files.text(path) ?? '').length > 0;
    const isInUnparsed = this.graph.scopesReaching(definition).some(({ unparsed }) => unparsed.some(names));
    return isOpenEnded || isInUnparsed || this.graph.mayBeBuilt(definition);
  }

  private takeEmptyFiles(): void {
    const lastByDoc = new Map(this.steps.outermost.map((step) => [step.place.doc, step]));
    for (const [doc, cause] of lastByDoc) {
      const { path, dialect } = doc;
      // A container has more to it than its documents.
      if (doc.origin || this.emptied.has(path) || !isLeftEmpty(doc, this.steps, this.options)) continue;
      if (dialect.refactoring?.mayDelete?.(path, this) === false) continue;
      const user = this.named.get(path) ?? this.fileNames.userOf(path, this);
      if (user) {
        this.named.set(path, user);
        continue;
      }
      this.emptied.set(path, cause);
      for (const { root } of this.repository.configsWith(path)) {
        root.walk((place) => {
          const docs = place.visit.includes.get(place.node)?.docs;
          const isByName = docs?.length === 1 && docs[0] === doc && !place.node.words.slice(1).some(isGlob);
          if (isByName) this.take(wholeOf(place, 'leftover', 'includes the empty file'), cause);
        });
      }
    }
  }

  /** The files that stay although the plan takes every include of them, those of some steps among them. */
  strandedBy(steps: readonly Step[]): string[] {
    const included = new Set<string>();
    for (const { place } of steps.filter(({ place, isItem }) => !isItem && place.visit.includes.size > 0)) {
      for (const { path } of place.visit.includes.get(place.node)?.docs ?? []) included.add(path);
      place.walk(
        () => undefined,
        ({ doc }) => void included.add(doc.path),
      );
    }
    const read = new Set<string>();
    for (const { root } of new Set([...included].flatMap((path) => this.repository.configsWith(path)))) {
      root.walk(
        () => undefined,
        ({ doc, via }) => {
          if (via && !this.steps.taking({ visit: via.visit, offset: via.node.start })) read.add(doc.path);
        },
      );
    }
    return [...included].filter((path) => !read.has(path) && !this.emptied.has(path));
  }

  /** Whether a step's text is shared with a config in which what it uses would stay but for that step. */
  isNeededElsewhere(step: Step): boolean {
    const { reference } = step;
    if (!reference) return false;
    const wouldStay = (definition: Definition): boolean => {
      const taker = this.steps.taking(definition);
      return isDependable(definition) && (!taker || (taker.role === 'orphan' && this.steps.isLater(taker, step)));
    };
    const twins = this.graph.within(reference.visit.doc, {
      start: reference.offset,
      end: reference.offset + 1,
    }).references;
    return twins
      .filter(
        ({ symbol }) =>
          withoutOwner(symbol.keys[0]) === withoutOwner(reference.symbol.keys[0]) && symbol.in === reference.symbol.in,
      )
      .flatMap((twin) => this.graph.bindingsOf(twin))
      .some(({ definitions }) => definitions.some(wouldStay));
  }
}
