import { containerOf } from '../embedded/paths.js';
import { Graph } from '../model/graph.js';
import type { Definition } from '../model/symbols.js';
import type { LoadedConfig } from '../repository/loaded-config.js';
import type { ChangedFiles } from '../repository/repository.js';
import type { Scope } from '../repository/scopes.js';
import { finishesWithin } from '../select/time-limit.js';
import { ByEdits, type Edits } from './by-edits.js';
import { ByMeaning } from './by-meaning.js';
import type {
  Change,
  DefinitionChange,
  EndpointChange,
  FindingChange,
  FindingKey,
  InvariantChange,
  ReferenceChange,
  RequestChange,
  ResourceChange,
  RouteChange,
  UnknownChange,
} from './change.js';
import { compareEndpoints, compareResources } from './facts.js';
import { findingsBeyond } from './findings.js';
import { compareInvariants } from './invariants.js';
import type { Pairing, ScopePair, Version } from './pairing.js';
import { ReferenceComparison } from './references.js';
import { compareRequests, compareRoutes } from './requests.js';

/** A repository, with the findings that its caller supplies. */
export interface State<Finding = unknown> extends Version {
  /** With `paths`, those in other files may be left out. */
  findings?(paths?: ReadonlySet<string>): readonly FindingKey<Finding>[];
}

/**
 * What differs between two states. Give it the edits if they are known, as they are for a fix; otherwise just the
 * changed files. It reads only the scopes that these reach, and only when it is asked for what is in them.
 */
export function compare<Old, New>(
  before: State<Old>,
  after: State<New>,
  changed: ChangedFiles | Edits,
): Comparison<Old, New> {
  const pairing = 'oldAnchor' in changed ? new ByEdits(before, after, changed) : new ByMeaning(before, after, changed);
  return new Comparison(before, after, pairing);
}

const BASE_MILLISECONDS = 5000;

export class Comparison<Old = unknown, New = unknown> {
  readonly pairing: Pairing;
  private readonly before: State<Old>;
  private readonly after: State<New>;
  private knownConfigs: LoadedConfig[] | undefined;
  private knownTouched: Map<Definition, Definition | undefined> | undefined;

  constructor(before: State<Old>, after: State<New>, pairing: Pairing) {
    this.before = before;
    this.after = after;
    this.pairing = pairing;
  }

  /** Every change. A caller that needs only some sorts asks for those, which costs less. */
  all(): Change<Old | New>[] {
    return [
      ...this.unknowns(),
      ...this.addedFindings(),
      ...this.removedFindings(),
      ...this.definitions(),
      ...this.references(),
      ...this.invariants(),
      ...this.endpoints(),
      ...this.routes(),
      ...this.requests(),
      ...this.resources(),
    ];
  }

  /** The configs that have a changed file in them, as they were. */
  get configs(): LoadedConfig[] {
    this.knownConfigs ??= this.pairing.changedConfigs(this.pairing.before);
    return this.knownConfigs;
  }

  /** The old definitions that the change reaches into, each with what it has become if it is still there. */
  get touched(): ReadonlyMap<Definition, Definition | undefined> {
    if (!this.knownTouched) {
      const { pairing } = this;
      const graph = new Graph(pairing.before);
      const definitions = this.configs.flatMap((config) =>
        graph.definitionsIn(config).filter((one) => pairing.touches(one)),
      );
      this.knownTouched = new Map(definitions.map((one) => [one, pairing.successorOf(one)]));
    }
    return this.knownTouched;
  }

  get removedDefinitions(): Definition[] {
    return [...this.touched].flatMap(([definition, successor]) => (successor ? [] : definition));
  }

  /** The scopes, as they were, in which the change could be felt. */
  get reachedScopes(): Scope[] {
    const { before } = this.pairing;
    const graph = new Graph(before);
    const scopes = new Set(this.configs.flatMap((config) => before.scopesOf(config)));
    for (const definition of this.touched.keys())
      for (const scope of graph.scopesReaching(definition)) scopes.add(scope);
    return [...scopes];
  }

  /** The scopes that have a changed file in them, on either side. */
  private get scopes(): ScopePair[] {
    const { pairing } = this;
    const successors = new Map<Scope, Scope | undefined>();
    for (const config of this.configs)
      for (const scope of pairing.before.scopesOf(config)) successors.set(scope, pairing.newScope(config, scope));
    const pairs: ScopePair[] = [...successors].map(([before, after]) => ({ before, after }));
    const paired = new Set(successors.values());
    for (const config of pairing.changedConfigs(pairing.after).filter((one) => !pairing.isLeftOver(one))) {
      for (const after of pairing.after.scopesOf(config).filter((scope) => !paired.has(scope))) {
        paired.add(after);
        pairs.push({ before: after.configs.map((one) => pairing.oldScope(one, after)).find(Boolean), after });
      }
    }
    return pairs;
  }

  addedFindings(): FindingChange<New>[] {
    const { pairing } = this;
    const present = this.after.findings?.() ?? [];
    if (present.length === 0) return [];
    const old = this.before.findings?.(new Set(present.map(({ path }) => pairing.oldPath(path)))) ?? [];
    return findingsBeyond(
      'added',
      present,
      (one) => pairing.newFindingKey(one),
      old,
      (one) => pairing.oldFindingKey(one),
    );
  }

  removedFindings(): FindingChange<Old>[] {
    const { pairing } = this;
    const [old, present] = [this.before.findings?.() ?? [], this.after.findings?.() ?? []];
    return findingsBeyond(
      'removed',
      old,
      (one) => pairing.oldFindingKey(one),
      present,
      (one) => pairing.newFindingKey(one),
    );
  }

  definitions(): DefinitionChange[] {
    const { pairing } = this;
    const [was, now] = [new Graph(pairing.before), new Graph(pairing.after)];
    const successors = new Set(
      this.configs.flatMap((config) => was.definitionsIn(config).map((one) => pairing.successorOf(one))),
    );
    const present = pairing
      .changedConfigs(pairing.after)
      .flatMap((config) => (pairing.isLeftOver(config) ? [] : now.definitionsIn(config)));
    return [
      ...this.removedDefinitions.map((before): DefinitionChange => ({ of: 'definition', kind: 'removed', before })),
      ...present
        .filter((one) => !successors.has(one))
        .map((after): DefinitionChange => ({ of: 'definition', kind: 'added', after })),
    ];
  }

  references(): ReferenceChange[] {
    const { pairing } = this;
    const references = new ReferenceComparison(pairing);
    const gone = this.removedDefinitions;
    return [
      ...references.newReferencesTo(gone, gone.length > 0 ? pairing.changedConfigs(pairing.after) : []),
      ...[...references.bindingsTo(this.touched)].flatMap((binding) => references.changesOf(binding)),
    ];
  }

  /** The same for the references of one scope. It reads no other that they do not look into. */
  referencesIn(before: Scope, after: Scope): ReferenceChange[] {
    const { pairing } = this;
    const references = new ReferenceComparison(pairing);
    const graph = new Graph(pairing.before);
    const gone = before.configs
      .flatMap((config) => graph.definitionsIn(config))
      .filter((one) => pairing.touches(one) && !pairing.successorOf(one));
    const bindings = before.configs
      .flatMap((config) => graph.referencesIn(config))
      .flatMap((reference) => graph.bindingIn(before, reference) ?? []);
    return [
      ...references.newReferencesTo(gone, after.configs),
      ...bindings.flatMap((binding) => references.changesOf(binding)),
    ];
  }

  invariants(): (InvariantChange | UnknownChange)[] {
    return this.inEachScope((scopes) => compareInvariants(scopes, this.pairing.nodesIn(scopes)));
  }

  endpoints(): (EndpointChange | UnknownChange)[] {
    return this.inEachScope((scopes) => compareEndpoints(scopes, this.pairing));
  }

  routes(): (RouteChange | UnknownChange)[] {
    return this.inEachScope((scopes) => compareRoutes(scopes, this.pairing));
  }

  requests(): (RequestChange | UnknownChange)[] {
    return this.inEachScope((scopes) => compareRequests(scopes, this.pairing));
  }

  resources(): ResourceChange[] {
    return this.scopes.flatMap(compareResources);
  }

  /** The changed files that do not parse on either side, and those in which it cannot be told which node became which. */
  unknowns(): UnknownChange[] {
    const { before, after, changed } = this.pairing;
    const unreadable = [before, after].flatMap((side) =>
      [...changed.paths]
        .filter((path) => side.files.tree.has(path))
        .flatMap((path) => [...side.contentsOf(side.groups.of(path)).broken.keys()])
        .flatMap(({ path, error, refusal }) =>
          (error || refusal) && changed.paths.has(containerOf(path)) ? containerOf(path) : [],
        ),
    );
    const ambiguous = this.scopes.flatMap((scopes) => this.pairing.nodesIn(scopes).ambiguous);
    const unknown = (cause: UnknownChange['cause'], paths: string[]): UnknownChange[] =>
      paths.length > 0 ? [{ of: 'file', kind: 'unknown', cause, paths: [...new Set(paths)] }] : [];
    return [...unknown('unreadable', unreadable), ...unknown('ambiguous', ambiguous)];
  }

  /** Each scope has only so much time, since its dialect may run the config's own regexes. */
  private inEachScope<Found>(find: (scopes: ScopePair) => Found[]): (Found | UnknownChange)[] {
    return this.scopes.flatMap((scopes): (Found | UnknownChange)[] => {
      const scope = (scopes.before ?? scopes.after) as Scope;
      if (!scope.dialect.semantics) return [];
      const docs = [scopes.before, scopes.after].flatMap(
        (one) => one?.configs.flatMap((config) => [...config.docs]) ?? [],
      );
      const size = docs.reduce((sum, { text }) => sum + text.length, 0);
      let found: Found[] = [];
      const isDone = finishesWithin(BASE_MILLISECONDS + size / 100, () => {
        found = find(scopes);
      });
      return isDone
        ? found
        : [{ of: 'file', kind: 'unknown', cause: 'too-slow', paths: scope.groups.flatMap(({ paths }) => paths) }];
    });
  }
}
