import { cached, gatherFrom } from '../collections.js';
import type { Dialect, Doc, DocPlace } from '../dialects/dialect.js';
import type { Surroundings } from '../edit/insert.js';
import type { Entry } from '../repository/loaded-config.js';
import type { Repository } from '../repository/repository.js';
import type { Scope } from '../repository/scopes.js';
import type { CheckContext, Probe, Report, Rule } from '../rules/rule.js';
import { Matcher } from '../select/match.js';
import type { Selector } from '../select/selector.js';
import type { SelectorIndex } from '../select/selector-index.js';
import { Truth } from '../select/truth.js';
import type { Node } from '../syntax/node.js';
import { Place, type Visit } from '../syntax/place.js';
import { Hit } from './violation.js';
import type { Coverage } from './targets.js';

/** On what terms rules are run. */
export interface Terms {
  coverage: Coverage;
  /** The UTC date that `enforce-from` is compared with. */
  today: string;
  /** How to write a path in a message. */
  display(path: string): string;
  /** Keep undecided findings, whatever a rule says. */
  doubts?: boolean;
}

export interface Ranked {
  rule: Rule;
  rank: number;
}

interface Planned extends Ranked {
  probe: Probe;
  /** The one depth at which its selector can match, if it has one. */
  level: number | undefined;
}

/** The rules that could cover a file of one dialect, arranged for one walk. */
export interface Plan {
  probes: SelectorIndex<Planned>;
  /** The checks of whole files that could find something in this text. */
  perFile(text: string): Ranked[];
  perReading: Ranked[];
  perEntry: Ranked[];
}

/** Names one reading of a file by the include statements that lead to it. */
function readingKey(visit: Visit<Dialect>): string {
  return visit.via ? `${readingKey(visit.via.visit)}>${visit.via.node.start}` : visit.doc.path;
}

/** Runs the rules over some entries, in one walk. */
export class Evaluation implements CheckContext {
  /** The rule that is running, so that one which runs away can be named. */
  current: Ranked | undefined;
  currentDoc: Doc | undefined;
  readonly repository: Repository;
  private readonly planFor: (dialect: Dialect) => Plan;
  private readonly terms: Terms;
  private readonly hits = new Map<Doc, Map<string, Hit>>();
  private readonly holdsIn = new Map<Hit, Set<object | string>>();
  private matchers = new Map<Selector, Matcher>();
  private readonly covered = new Map<Doc, boolean[]>();
  /** How often each file is read, and how often each node below a shared closing brace. */
  private readonly readings = new Map<Doc, number>();
  private readonly sharedNodes = new Map<Node, number>();
  private lastCovered: { doc: Doc; known: boolean[] } | undefined;
  entry!: Entry;

  constructor(repository: Repository, planFor: (dialect: Dialect) => Plan, terms: Terms) {
    this.repository = repository;
    this.planFor = planFor;
    this.terms = terms;
  }

  run(entries: readonly Entry[]): Hit[] {
    for (const entry of entries) {
      this.entry = entry;
      this.matchers = new Map();
      // Rules keep notes on places, and the same entry may be evaluated again.
      const root = new Place(entry.root.node, undefined, entry.root.visit);
      this.walk(root);
      for (const ranked of this.planFor(root.doc.dialect).perEntry) {
        if ([...entry.docs].some((doc) => this.start(ranked, doc))) ranked.rule.check.entry?.(root, this);
      }
    }
    for (const [hit, places] of this.holdsIn) {
      const { doc, node } = hit.report;
      const expected = (hit.places.length > 0 ? this.sharedNodes.get(node) : undefined) ?? this.readings.get(doc) ?? 1;
      hit.partial = places.size < expected;
    }
    const inOrder = (a: Hit, b: Hit): number => a.report.start - b.report.start || a.rank - b.rank;
    return gatherFrom(this.hits.values(), (hits) => [...hits.values()].sort(inOrder));
  }

  private walk(root: DocPlace): void {
    const { coverage } = this.terms;
    const enter = (visit: Visit<Dialect>): void => {
      const { doc } = visit;
      const count = (this.readings.get(doc) ?? 0) + 1;
      this.readings.set(doc, count);
      if (!coverage.has(doc.path)) return;
      const { perFile, perReading } = this.planFor(doc.dialect);
      for (const ranked of count === 1 ? perFile(doc.text) : [])
        if (this.start(ranked, doc)) ranked.rule.check.file?.(doc, this);
      for (const ranked of perReading) if (this.start(ranked, doc)) ranked.rule.check.reading?.(visit, root, this);
    };
    enter(root.visit);
    const { includes } = root.visit;
    let place = root;
    let level = 0;
    let doc = root.doc;
    let { probes } = this.planFor(doc.dialect);
    // Every include must be reached, however deep it is.
    const maxDepth = includes.size > 0 || doc.parsed.twins.size > 0 ? Number.POSITIVE_INFINITY : probes.depth;
    const secondKnown = (): boolean => !doc.mayHaveUnknown(place.node) || !doc.isUnknown(place.node, 1);
    const tryProbe = (item: Planned): void => {
      if (item.level !== undefined && item.level !== level) return;
      if (!this.start(item, doc) && !(item.probe.reachesIncludes && includes.size > 0)) return;
      if (item.probe.isWorthTrying?.(place) === false) return;
      const match = this.matcher(item.probe.selector).at(place);
      if (match.truth >= Truth.Maybe) item.probe.visit(place, match, this);
    };
    const descend = (parent: DocPlace, depth: number): void => {
      parent.someChild((node, visit) => {
        if (visit.doc !== doc) {
          doc = visit.doc;
          probes = this.planFor(doc.dialect).probes;
        }
        if (doc.parsed.twins.size > 0) this.sharedNodes.set(node, (this.sharedNodes.get(node) ?? 0) + 1);
        const wanted = probes.mayMatch(node);
        const goesOn = node.children.length > 0 && depth < maxDepth;
        if (!wanted && !goesOn) return;
        place = new Place(node, parent, visit);
        level = depth;
        if (wanted) probes.each(node, secondKnown, tryProbe);
        if (goesOn) descend(place, depth + 1);
      }, enter);
    };
    if (maxDepth > 0) descend(root, 1);
  }

  /** Makes a rule the current one, and says whether it covers the file. */
  private start(ranked: Ranked, doc: Doc): boolean {
    this.current = ranked;
    this.currentDoc = doc;
    return this.covers(doc);
  }

  covers(doc: Doc): boolean {
    if (!this.current) return false;
    const { rule, rank } = this.current;
    if (this.lastCovered?.doc !== doc)
      this.lastCovered = { doc, known: cached(this.covered, doc, (): boolean[] => []) };
    const { known } = this.lastCovered;
    known[rank] ??= this.terms.coverage.covers(rule, doc.path, doc.dialect);
    return known[rank];
  }

  display(path: string): string {
    return this.terms.display(path);
  }

  matcher(selector: Selector): Matcher {
    return cached(this.matchers, selector, () => new Matcher(selector));
  }

  surroundings(): Surroundings {
    const { current, readings } = this;
    const { coverage } = this.terms;
    const mayChange = (doc: Doc): boolean =>
      current !== undefined && coverage.covers(current.rule, doc.path, doc.dialect);
    return {
      usersOf: (doc) => (mayChange(doc) ? (readings.get(doc) ?? 1) : Number.POSITIVE_INFINITY),
    };
  }

  inScope<T>(key: object, compute: (scope: Scope) => T, scope = this.repository.scopesOf(this.entry)[0]): T {
    const known = this.repository.remember(key, () => new Map<string, T>());
    return cached(known, scope.id, () => compute(scope));
  }

  private get isWhole(): boolean {
    const { root } = this.entry;
    const isWholeIn = (scope: Scope): boolean =>
      root.doc.dialect.isWhole?.(root, scope) === true &&
      this.inScope(Evaluation, ({ isReadable }) => isReadable, scope);
    return this.repository.scopesOf(this.entry).some(isWholeIn);
  }

  report(found: Report, where?: DocPlace | Visit<Dialect>): void {
    const { doc } = found;
    if (!this.current || !this.covers(doc)) return;
    const { rule, rank } = this.current;
    const { coverage, today, display, doubts } = this.terms;
    const isDoubtful = rule.definition.whole && found.truth === Truth.Yes && !this.isWhole;
    const report = isDoubtful ? { ...found, truth: Truth.Maybe } : found;
    if (rule.decidedOnly && !doubts && report.truth !== Truth.Yes) return;
    const hits = cached(this.hits, doc, () => new Map<string, Hit>());
    const hit = cached(hits, `${rank} ${report.start} ${report.end} ${report.detail ?? ''}`, () => {
      const name = coverage.nameOf(doc.path);
      return new Hit(rule, rank, report, { today, name, shown: () => display(name) });
    });
    if (report.truth > hit.report.truth) hit.report = report;
    if (!where || !report.plan || report.truth !== Truth.Yes) return;
    hit.bindings.push(report.captures);
    const places = cached(this.holdsIn, hit, () => new Set<object | string>());
    if (where instanceof Place && !places.has(where)) hit.places.push(where);
    places.add(where instanceof Place ? where : readingKey(where));
  }
}
