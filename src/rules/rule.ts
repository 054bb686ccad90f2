import type { Collector, Dialect, Doc, DocPlace } from '../dialects/dialect.js';
import type { Fix, Plan } from '../edit/fix.js';
import type { Surroundings } from '../edit/insert.js';
import type { LoadedConfig } from '../repository/loaded-config.js';
import type { Repository } from '../repository/repository.js';
import type { Scope } from '../repository/scopes.js';
import type { Matcher } from '../select/match.js';
import type { Selector } from '../select/selector.js';
import type { Captures, Match } from '../select/truth.js';
import type { Node } from '../syntax/node.js';
import type { Visit } from '../syntax/place.js';
import type { Range } from '../syntax/spans.js';
import type { RuleDefinition, RuleTests, Severity } from './definition.js';

export interface Retirement {
  /** A person sees the plan, so a dependent that is there only for what goes needs no `also`. */
  planIsShown: boolean;
  /** What may go although it stands by itself, and the nodes that must stay. */
  also: Selector[];
  keep: Selector[];
  /** Leave standing what the config manages. */
  forget: boolean;
}

export interface Rule {
  id: string;
  severity: Severity;
  /** A template. Without it the check's own words are used. */
  message?: string;
  description?: string;
  url?: string;
  dialects?: string[];
  /** Its `files` and `ignore`, for paths relative to the root. */
  selects?(path: string): boolean;
  ignores?(path: string): boolean;
  /** Files that it covers whatever their dialect, beside those that it would anyway. */
  reaches?(path: string): boolean;
  enforceFrom?: string;
  /** Undecided findings are dropped. */
  decidedOnly?: boolean;
  /** Reports must not show the text that it finds. */
  secret?: boolean;
  prune?: boolean;
  /** Its fixes go ahead whatever the gate says. */
  force?: boolean;
  /** Its fix takes all that follows from each finding too. */
  retires?: Retirement;
  tests?: RuleTests;
  /** It comes from one of bracelint's packs. */
  builtIn?: boolean;
  /** The rule as written. */
  definition: RuleDefinition;
  readonly check: Check;
}

/** What a rule found in one place. */
export interface Report extends Range {
  doc: Doc;
  /** The node that was judged, or the one that holds the text. */
  node: Node;
  /** Tells apart the reports of one rule about one range. */
  detail?: string;
  /** What makes it the same finding in another version of the file, if not the node's words. */
  subject?: string;
  truth: number;
  captures: Captures;
  /** The check's own words for it. */
  describe(): string;
  /** It is about the rule's markers and not what they mark, so the rule's message does not fit. */
  ownMessage?: boolean;
  /** A sentence on the change that brought it about. */
  cause?: string;
  /** The doubt for which its rule only warns does not arise here. */
  isError?: boolean;
  /** What `<match>` stands for, if not the whole range. */
  inner?: Range;
  /** `places` are all those in which it was found. */
  plan?(places: DocPlace[], fill: (template: string) => string[] | { fault: string }): Plan;
  /** Other removals that go with its fix. */
  companions?(): Fix[];
}

export interface CheckContext {
  readonly repository: Repository;
  /** The config being checked. */
  readonly config: LoadedConfig;
  /** `where` is the place, or the reading of a file, in which it holds; none if that makes no difference. */
  report(report: Report, where?: DocPlace | Visit<Dialect>): void;
  matcher(selector: Selector): Matcher;
  /** Computes something about a scope, by default the config's own, once. It is kept, so it should hold no tree. */
  inScope<T>(key: object, compute: (scope: Scope) => T, scope?: Scope): T;
  /** For planning a fix of the rule being run, once the walk is over. */
  surroundings(): Surroundings;
  /** A path as a message should give it. */
  display(path: string): string;
  /** Whether the rule being run covers a file. */
  covers(doc: Doc): boolean;
}

export interface Probe {
  selector: Selector;
  /** A match in a file that the rule does not cover still bears on findings in one that it does. */
  reachesIncludes?: boolean;
  /** A quick test, which spares matching a place that could give no finding. */
  isWorthTrying?(place: DocPlace): boolean;
  /** Called for each place that the selector matches or may match. */
  visit(place: DocPlace, match: Match, context: CheckContext): void;
}

/** A compiled rule kind. It holds no state, so one serves every file. */
export interface Check {
  probes: Probe[];
  /** Called once for each file. */
  file?(doc: Doc, context: CheckContext): void;
  /** Text without which `file` finds nothing. */
  needs?: string;
  /** Called for each reading of a file, with the root of the config that it is part of. */
  reading?(visit: Visit<Dialect>, main: DocPlace, context: CheckContext): void;
  /** Called once for each config. */
  entry?(root: DocPlace, context: CheckContext): void;
  /** The names that it declares for the model, which are to be of this kind. */
  symbols?(kind: string): Record<'definitions' | 'references', Collector>;
  /** It is about suppression comments, and runs after all other rules. */
  audits?: 'unused' | 'unknown';
  /** It runs a regex, which may run away. */
  hasRegex: boolean;
  /** Its findings depend on other files in the scope. */
  scoped?: boolean;
  /** Whether it asks no more of those than which names they define, and whether they can be read. */
  goesByNames?(dialect: Dialect): boolean;
  /** It needs only comments and strings, so a one-off command can run it on a file whose braces do not balance. */
  lexical?: boolean;
}

export function quote(text: string): string {
  const line = text.slice(0, 400).replace(/\s+/g, ' ').trim();
  return `\`${line.length > 200 ? `${line.slice(0, 199)}…` : line}\``;
}

export function quoteWords(node: Node): string {
  return quote(node.words.join(' ').trim() || '{ }');
}

/** The parts of a report that say "this node, whole". */
export function aboutNode({ doc, node }: DocPlace, { truth, captures }: Match): Omit<Report, 'describe'> {
  return { doc, node, start: node.start, end: node.end, truth, captures };
}

/** Plans with a filled-in template, or holds the fix back if it cannot be filled in. */
export function withLines(lines: string[] | { fault: string }, plan: (lines: string[]) => Plan): Plan {
  return Array.isArray(lines) ? plan(lines) : lines.fault;
}
