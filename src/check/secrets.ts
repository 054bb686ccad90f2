import { cached } from '../collections.js';
import { containerOf } from '../embedded/paths.js';
import type { IncludeGroup } from '../repository/groups.js';
import type { Repository } from '../repository/repository.js';
import type { Report, Rule } from '../rules/rule.js';
import { eachNode, type Node } from '../syntax/node.js';
import { Checker } from './checker.js';
import type { Finding } from './finding.js';
import { type Coverage, everyFile } from './targets.js';
import { EXCERPT_LENGTH } from './violation.js';

const HIDDEN = '***';
/** Anything shorter is also a part of ordinary words and numbers. */
const SHORTEST = 4;
/** No rule can search a file that does not parse, so its line is judged by its looks. */
const LOOKS_SECRET = /pass(?:w|phrase)|secret|token|api_?key|cloud_auth|:\/\/[^/\s]*:[^/\s]*@/i;

/** A setting that is named as a secret and has a literal value, whether or not any rule says so. */
const SETS_SECRET =
  /(?:passw(?:or)?d|passphrase|secret(?:_key)?|token|(?:api|private)_?key)(?:"?\s*(?:=>?|:)\s*|\s+)"(?![$%]\{|\{\{)[^"]{4,}"/i;

function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}

/** The secret of one finding, in each form in which a message may quote it. A setting's name is no secret. */
function valuesOf(report: Report): string[] {
  const { doc, node, subject } = report;
  const text = doc.slice(report);
  const values = [...text.matchAll(/"((?:[^"\\]|\\.)+)"|'([^']+)'/g)].map(([, a, b]) => a ?? b);
  const add = ({ words }: Node): void => void values.push(...words.slice(words.length > 1 ? 1 : 0));
  if (subject !== undefined || report.start !== node.start || report.end !== node.end)
    return [text, ...values, ...node.words.slice(1).filter((word) => text.includes(word))];
  if (node.children.length === 0 || node.words.length > 1) add(node);
  eachNode(node, (inner) => void (inner.children.length === 0 && add(inner)));
  return values;
}

/** What the `secret` rules find in some files, whether or not it is reported, and how to keep that out of a text. */
export class Secrets {
  private readonly rules: Rule[];
  private readonly repository: Repository;
  private readonly coverage: Coverage;
  private readonly checker: Checker;
  private readonly nameOf: (path: string) => string;
  private readonly searched = new Set<IncludeGroup>();
  private readonly values = new Set<string>();
  /** The values by their first few characters. */
  private readonly starts = new Map<string, string[]>();
  /** Whether a word is a part of some value. */
  private readonly words = new Map<string, boolean>();
  /** The lines that hold a secret, by the name of their file. */
  private readonly lines = new Map<string, string[]>();

  /** `nameOf` gives the name that a file is reported under. */
  constructor(rules: Rule[], repository: Repository, nameOf: (path: string) => string) {
    this.rules = rules;
    this.repository = repository;
    this.coverage = everyFile(repository);
    this.nameOf = nameOf;
    this.checker = new Checker({ rules, coverage: this.coverage, today: '', display: nameOf, unsuppressed: true });
  }

  /** The rules that suit a file's dialect, or that of a document inside it. */
  rulesFor(path: string): Rule[] {
    const { groups, files } = this.repository;
    const dialects = [groups.dialectOf(path), ...files.embeddedIn(path).map(({ info }) => info.dialect)];
    return this.rules.filter((rule) => dialects.some((dialect) => dialect && this.coverage.suits(rule, dialect)));
  }

  search(group: IncludeGroup): void {
    const { repository, checker, nameOf } = this;
    const mayHold = (path: string): boolean =>
      this.rulesFor(path).some((rule) => mayMatch(rule, () => repository.files.text(path) ?? ''));
    if (this.searched.has(group) || !group.paths.some(mayHold)) return;
    this.searched.add(group);
    for (const { report, decided } of checker.check(repository, [group])[0].violations) {
      const { text, lines } = report.doc.origin?.container ?? report.doc;
      const { start, end } = report.doc.origin?.rangeOf(report) ?? report;
      const own = cached(this.lines, nameOf(containerOf(report.doc.path)), (): string[] => []);
      own.push(text.slice(lines.startOf(lines.lineOf(start)), lines.endOf(lines.lineOf(Math.max(start, end - 1)))));
      // What is undecided is mostly an expression, which messages elsewhere must be able to name.
      if (decided) for (const value of valuesOf(report).flatMap((one) => [one, oneLine(one)])) this.add(value);
    }
  }

  private add(value: string): void {
    if (this.values.has(value) || !/[\p{L}\d]/u.test(value)) return;
    this.values.add(value);
    if (value.length >= SHORTEST) cached(this.starts, value.slice(0, SHORTEST), (): string[] => []).push(value);
  }

  private isInValue(word: string): boolean {
    // A URL's scheme gives nothing away, and is often the name of a plugin.
    const hasIt = (value: string): boolean => value.replace(/\w+:\/\//g, '').includes(word);
    return cached(this.words, word, () => [...this.values].some(hasIt));
  }

  /** A text without the secrets that it quotes: whole, or cut short before a `…`. */
  hide(text: string): string {
    let [shown, from] = ['', 0];
    for (let at = 0; at < text.length && this.starts.size > 0; at++) {
      let end = at;
      for (const value of this.starts.get(text.slice(at, at + SHORTEST)) ?? []) {
        let same = 0;
        while (same < value.length && value[same] === text[at + same]) same++;
        if (same === value.length || text[at + same] === '…') end = Math.max(end, at + same);
      }
      if (end > at) [shown, from] = [at < from ? shown : shown + text.slice(from, at) + HIDDEN, Math.max(from, end)];
    }
    return shown + text.slice(from);
  }

  /** `template` is the message of the finding's rule, whose own words give nothing away. */
  hideIn(finding: Finding, template = ''): void {
    const { excerpt, excerptColumn = 1, file, rule } = finding;
    const lines = this.lines.get(file);
    const isCut = excerptColumn > 1 || excerpt.length >= EXCERPT_LENGTH;
    // A fix may have moved the line, or changed it, so it is known by its text.
    const isOnSecretLine = this.hide(excerpt) !== excerpt || lines?.some((line) => isCut || line.includes(excerpt));
    const isUnsearched =
      rule === 'syntax' && (LOOKS_SECRET.test(excerpt) || this.rules.some(({ builtIn }) => !builtIn));
    if (isOnSecretLine || isUnsearched || SETS_SECRET.test(excerpt)) finding.excerpt = '';
    // A capture, or the match of a regex, may be only a part of the secret.
    const isPart = (word: string): boolean =>
      this.values.has(word) || (word.length >= SHORTEST && !template.includes(word) && this.isInValue(word));
    const hide = (text: string): string =>
      isOnSecretLine
        ? this.hide(text).replace(/[\p{L}\d]+/gu, (word) => (isPart(word) ? HIDDEN : word))
        : this.hide(text);
    finding.message = hide(finding.message);
    if (finding.heldBack) finding.heldBack = hide(finding.heldBack);
  }
}

/** Spares parsing a file again that lacks the name of all that a rule forbids. */
function mayMatch({ definition, check }: Rule, text: () => string): boolean {
  if (!definition.forbid) return true;
  return check.probes.some(({ selector }) => {
    const name = selector.steps.at(-1)?.words[0];
    return name?.kind !== 'literal' || !/^\w+$/.test(name.text) || new RegExp(name.text, 'i').test(text());
  });
}
