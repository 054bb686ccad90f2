import { addTo, cached, groupBy } from '../collections.js';
import { didYouMean } from '../config/nearest.js';
import type { Doc } from '../dialects/dialect.js';
import { type Suppression, suppressionsOf } from '../edit/directives.js';
import { touching } from '../edit/edit-map.js';
import { planNarrowing, planSuppressionRemoval } from '../edit/suppressions.js';
import { markersOf } from '../edit/template-hazards.js';
import type { IncludeGroup } from '../repository/groups.js';
import type { Repository } from '../repository/repository.js';
import { quote, type Report, type Rule } from '../rules/rule.js';
import { Truth } from '../select/truth.js';
import { nodeAround } from '../syntax/node.js';
import type { CheckSettings } from './evaluation.js';
import { suppressorsOf } from './suppress.js';
import { Violation } from './violation.js';

// The rules about suppression comments. They run after all others, on what those found.

export interface AuditSettings extends CheckSettings {
  rules: readonly Rule[];
  /** The ids that a comment may name beside those of `rules`. */
  otherIds?(): ReadonlySet<string>;
}

type Remark = Pick<Report, 'plan' | 'companions'> & { comment: Suppression; words: string };

/** These checks say nothing of a config that is not whole, unless a change is being judged. */
const NEED_WHOLE = new Set(['undefined-reference', 'missing-include']);

const listed = (ids: string[]): string => ids.map(quote).join(', ');

/** The `bracelint-enable` comments that turn nothing back on, and for each `bracelint-disable` the one that is its alone. */
function pairSwitches(comments: Suppression[]): { unpaired: Suppression[]; closers: Map<Suppression, Suppression> } {
  const unpaired: Suppression[] = [];
  const closers = new Map<Suppression, Suppression>();
  /** What has each rule off. The key for every rule is ''. */
  const off = new Map<string, Suppression[]>();
  for (const comment of comments) {
    const { kind, ids } = comment;
    if (kind === 'disable') for (const id of ids.length > 0 ? ids : ['']) addTo(off, id, comment);
    if (kind !== 'enable') continue;
    const closed = ids.length > 0 ? ids : [...off.keys()];
    const openers = new Set(['', ...closed].flatMap((id) => off.get(id) ?? []));
    for (const id of closed) off.delete(id);
    const [opener] = openers;
    if (!opener) unpaired.push(comment);
    else if (openers.size === 1) closers.set(opener, comment);
  }
  return { unpaired, closers };
}

/** The suppressions in one group of files. */
export class Audit {
  private readonly repository: Repository;
  private readonly group: IncludeGroup;
  private readonly checkSettings: AuditSettings;
  private readonly find: () => Violation[] | undefined;
  private found: Map<Doc, Violation[]> | undefined;
  private readonly withFixes = new Set<Rule>();

  /** `find` gives all that the other rules find or cannot rule out; undefined if they could not all be run. */
  constructor(
    repository: Repository,
    group: IncludeGroup,
    checkSettings: AuditSettings,
    find: () => Violation[] | undefined,
  ) {
    this.repository = repository;
    this.group = group;
    this.checkSettings = checkSettings;
    this.find = find;
  }

  run(): Violation[] {
    const { repository, checkSettings } = this;
    const { rules, coverage, today, display } = checkSettings;
    const docs = new Set(repository.contentsOf(this.group).configs.flatMap((config) => [...config.docs]));
    return [...docs].flatMap((doc) => {
      const all = coverage.has(doc.path) && repository.groups.of(doc.path) === this.group ? suppressionsOf(doc) : [];
      // The comments that a container seems to have may be those of its documents.
      if (all.length === 0 || (doc.dialect.detection.optIn && repository.files.embeddedIn(doc.path).length > 0))
        return [];
      const name = coverage.nameOf(doc.path);
      const isLiteral = ({ comment }: Remark): boolean =>
        touching(markersOf(doc), comment.start + 1, comment.end - 1).length === 0;
      return rules.flatMap((rule, rank) => {
        if (!rule.check.audits || !this.reaches(rule, doc)) return [];
        const remarks = rule.check.audits === 'unused' ? this.unused(doc, all) : this.unknown(all);
        return remarks.filter(isLiteral).map(({ comment, words, plan, companions }) => {
          const { start, end } = comment;
          const report: Report = {
            ...{ doc, start, end, node: nodeAround(doc.root, start, end), subject: doc.slice(comment) },
            ...(rule.definition.fix === 'remove' && { plan, companions }),
            truth: Truth.Yes,
            captures: {},
            describe: () => words,
          };
          return new Violation(rule, rank, report, { today, name, shown: () => display(name) });
        });
      });
    });
  }

  /** Code files are checked only by the rules that ask for them, and their comments come with them. */
  private reaches(rule: Rule, { path, dialect }: Doc): boolean {
    const { coverage, rules } = this.checkSettings;
    const isGeneral = !rule.selects && !rule.ignores && !rule.dialects;
    return (isGeneral ? rules : [rule]).some((one) => coverage.covers(one, path, dialect));
  }

  private unknown(comments: Suppression[]): Remark[] {
    const { rules, otherIds } = this.checkSettings;
    const own = new Set(rules.map(({ id }) => id));
    return comments.flatMap((comment) => {
      const unknown = comment.ids.filter((id) => !own.has(id) && !otherIds?.().has(id));
      if (unknown.length === 0) return [];
      const isProse = unknown.length > 1 && unknown.every((id) => !id.includes('/'));
      const hint = isProse ? ' A reason goes after ` -- `.' : didYouMean(unknown[0], [...own, ...(otherIds?.() ?? [])]);
      return { comment, words: `There is no rule ${listed(unknown)}.${hint}` };
    });
  }

  private violationsIn(doc: Doc): Violation[] | undefined {
    if (!this.found) {
      const violations = this.repository.contentsOf(this.group).broken.size > 0 ? undefined : this.find();
      if (!violations) return undefined;
      this.found = groupBy(violations, ({ report }) => report.doc);
      for (const { rule, report } of violations)
        if (report.plan && suppressorsOf(report.doc, rule.id, report.start).length === 0) this.withFixes.add(rule);
    }
    return this.found.get(doc) ?? [];
  }

  /** A suppression also keeps a fix from spreading to its line, although no finding starts there. */
  private maySpread(rule: Rule, doc: Doc): boolean {
    const { retires, prune, definition } = rule;
    if (!this.checkSettings.coverage.suits(rule, doc.dialect)) return false;
    if (retires || (definition.unused && definition.fix)) return true;
    return (prune === true || definition.require !== undefined) && this.withFixes.has(rule);
  }

  /** Whether a rule that covers a file had all that it needs to judge it. */
  private sawAll({ check, definition }: Rule, doc: Doc, isNamed: boolean): boolean {
    if (!check.scoped) return true;
    const needsWhole = isNamed && NEED_WHOLE.has(definition.builtin ?? '');
    return this.repository
      .configsWith(doc.path)
      .every((config) =>
        this.repository.scopesOf(config).every((scope) => (needsWhole ? scope.isWhole(config.root) : scope.isReadable)),
      );
  }

  private unused(doc: Doc, comments: Suppression[]): Remark[] {
    const violations = this.violationsIn(doc);
    if (!violations) return [];
    const { rules, coverage } = this.checkSettings;
    const used = new Map<number, Set<string>>();
    for (const { rule, report } of violations)
      for (const { start } of suppressorsOf(doc, rule.id, report.start))
        cached(used, start, () => new Set<string>()).add(rule.id);
    const covering = rules.filter((rule) => !rule.check.audits && coverage.covers(rule, doc.path, doc.dialect));
    const named = new Set(comments.flatMap(({ ids }) => ids));
    const judged = covering.filter(
      (rule) => named.has(rule.id) && this.sawAll(rule, doc, true) && !this.maySpread(rule, doc),
    );
    const judgedIds = new Set(['syntax', ...judged.map(({ id }) => id)]);
    const judgesAll =
      comments.some(({ ids }) => ids.length === 0) &&
      covering.every((rule) => this.sawAll(rule, doc, false)) &&
      !rules.some((rule) => this.maySpread(rule, doc));

    const { unpaired, closers } = pairSwitches(comments);
    const removal = (comment: Suppression, words: string): Remark => {
      const closer = closers.get(comment);
      const companions = closer && [planSuppressionRemoval(doc, closer)].filter((plan) => typeof plan !== 'string');
      return { comment, words, plan: () => planSuppressionRemoval(doc, comment), companions: () => companions ?? [] };
    };
    const remarks = comments.flatMap((comment): Remark[] => {
      const { kind, ids, start } = comment;
      if (kind === 'enable') return [];
      if (ids.length === 0) return judgesAll && !used.has(start) ? [removal(comment, 'This suppresses nothing.')] : [];
      const spare = ids.filter((id) => judgedIds.has(id) && !used.get(start)?.has(id));
      if (spare.length === 0) return [];
      const words = `This suppresses no finding of ${listed(spare)}.`;
      const kept = ids.filter((id) => !spare.includes(id));
      return [
        kept.length > 0 ? { comment, words, plan: () => planNarrowing(doc, comment, kept) } : removal(comment, words),
      ];
    });
    return [...remarks, ...unpaired.map((comment) => removal(comment, 'This turns nothing back on.'))];
  }
}
