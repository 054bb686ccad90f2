import { cached, gatherFrom } from '../collections.js';
import type { Dialect, Doc, DocPlace } from '../dialects/dialect.js';
import type { Surroundings } from '../edit/insert.js';
import { memoize } from '../memoize.js';
import type { LoadedConfig } from '../repository/loaded-config.js';
import type { Repository } from '../repository/repository.js';
import type { Scope } from '../repository/scopes.js';
import type { CheckContext, Probe, Report, Rule } from '../rules/rule.js';
import { Matcher } from '../select/match.js';
import type { Selector } from '../select/selector.js';
import type { SelectorIndex } from '../select/selector-index.js';
import { Truth } from '../select/truth.js';
import type { Node } from '../syntax/node.js';
import { Place, type Visit } from '../syntax/place.js';
import type { Coverage } from './targets.js';
import { Violation } from './violation.js';

/** On what terms rules are run. */
export interface CheckSettings {
  coverage: Coverage;
  /** The UTC date that `enforce-from` is compared with. */
  today: string;
  /** How to write a path in a message. */
  display(path: string): string;
  /** Keep undecided findings, whatever a rule says. */
  keepUndecided?: boolean;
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
  perConfig: Ranked[];
}

/** Names one reading of a file by the include statements that lead to it. */
function readingKey(visit: Visit<Dialect>): string {
  return visit.via ? `${readingKey(visit.via.visit)}>${visit.via.node.start}` : visit.doc.path;
}

/** What checks have worked out about each scope. It outlives `Repository.release`, so it holds no tree. */
const resultsIn = memoize((_repository: Repository) => new Map<object, Map<string, unknown>>());

/** Runs the rules over some configs, in one walk. */
export class Evaluation implements CheckContext {
  /** The rule that is running, so that one which runs away can be named. */
  current: Ranked | undefined;
  currentDoc: Doc | undefined;
  readonly repository: Repository;
  private readonly planFor: (dialect: Dialect) => Plan;
  private readonly checkSettings: CheckSettings;
  private readonly violations = new Map<Doc, Map<string, Violation>>();
  private readonly holdsIn = new Map<Violation, Set<object | string>>();
  private matchers = new Map<Selector, Matcher>();
  private readonly covered = new Map<Doc, boolean[]>();
  /** How often each file is read, and how often each node below a shared closing brace. */
  private readonly readings = new Map<Doc, number>();
  private readonly sharedNodes = new Map<Node, number>();
  private lastCovered: { doc: Doc; known: boolean[] } | undefined;
  config!: LoadedConfig;

  constructor(repository: Repository, planFor: (dialect: Dialect) => Plan, checkSettings: CheckSettings) {
    this.repository = repository;
    this.planFor = planFor;
    this.checkSettings = checkSettings;
  }

  run(configs: readonly LoadedConfig[]): Violation[] {
    for (const config of configs) {
      this.config = config;
      this.matchers = new Map();
      // Rules keep notes on places, and the same config may be evaluated again.
      const root = new Place(config.root.node, undefined, config.root.visit);
      this.walk(root);
      for (const ranked of this.planFor(root.doc.dialect).perConfig) {
        if ([...config.docs].some((doc) => this.start(ranked, doc))) ranked.rule.check.entry?.(root, this);
      }
    }
    for (const [violation, places] of this.holdsIn) {
      const { doc, node } = violation.report;
      const expected =
        (violation.places.length > 0 ? this.sharedNodes.get(node) : undefined) ?? this.readings.get(doc) ?? 1;
      violation.partial = places.size < expected;
    }
    const inOrder = (a: Violation, b: Violation): number => a.report.start - b.report.start || a.rank - b.rank;
    return gatherFrom(this.violations.values(), (violations) => [...violations.values()].sort(inOrder));
  }

  private walk(root: DocPlace): void {
    const { coverage } = this.checkSettings;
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
    known[rank] ??= this.checkSettings.coverage.covers(rule, doc.path, doc.dialect);
    return known[rank];
  }

  display(path: string): string {
    return this.checkSettings.display(path);
  }

  matcher(selector: Selector): Matcher {
    return cached(this.matchers, selector, () => new Matcher(selector));
  }

  surroundings(): Surroundings {
    const { current, readings } = this;
    const { coverage } = this.checkSettings;
    const mayChange = (doc: Doc): boolean =>
      current !== undefined && coverage.covers(current.rule, doc.path, doc.dialect);
    return {
      usersOf: (doc) => (mayChange(doc) ? (readings.get(doc) ?? 1) : Number.POSITIVE_INFINITY),
    };
  }

  inScope<T>(key: object, compute: (scope: Scope) => T, scope = this.repository.scopesOf(this.config)[0]): T {
    const known = cached(resultsIn(this.repository), key, () => new Map<string, unknown>());
    return cached(known, scope.id, () => compute(scope)) as T;
  }

  private get isWhole(): boolean {
    const { root } = this.config;
    const isWholeIn = (scope: Scope): boolean =>
      root.doc.dialect.validation?.isWhole?.(root, scope) === true &&
      this.inScope(Evaluation, ({ isReadable }) => isReadable, scope);
    return this.repository.scopesOf(this.config).some(isWholeIn);
  }

  report(found: Report, where?: DocPlace | Visit<Dialect>): void {
    const { doc } = found;
    if (!this.current || !this.covers(doc)) return;
    const { rule, rank } = this.current;
    const { coverage, today, display, keepUndecided } = this.checkSettings;
    const isDoubtful = rule.definition.whole && found.truth === Truth.Yes && !this.isWhole;
    const report = isDoubtful ? { ...found, truth: Truth.Maybe } : found;
    if (rule.decidedOnly && !keepUndecided && report.truth !== Truth.Yes) return;
    const violations = cached(this.violations, doc, () => new Map<string, Violation>());
    const violation = cached(violations, `${rank} ${report.start} ${report.end} ${report.detail ?? ''}`, () => {
      const name = coverage.nameOf(doc.path);
      return new Violation(rule, rank, report, { today, name, shown: () => display(name) });
    });
    if (report.truth > violation.report.truth) violation.report = report;
    if (!where || !report.plan || report.truth !== Truth.Yes) return;
    violation.bindings.push(report.captures);
    const places = cached(this.holdsIn, violation, () => new Set<object | string>());
    if (where instanceof Place && !places.has(where)) violation.places.push(where);
    places.add(where instanceof Place ? where : readingKey(where));
  }
}
