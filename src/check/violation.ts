import type { Dialect, DocPlace } from '../dialects/dialect.js';
import type { Plan } from '../edit/fix.js';
import { requoter } from '../edit/requote.js';
import type { ContainerText, Embedded } from '../embedded/embedded.js';
import type { Refusal } from '../errors.js';
import { memoize } from '../memoize.js';
import type { Broken } from '../repository/files.js';
import type { Severity } from '../rules/definition.js';
import type { Report, Rule } from '../rules/rule.js';
import { type BuiltIns, type Rendered, render } from '../select/template.js';
import { type Captures, Truth } from '../select/truth.js';
import type { ParseError } from '../syntax/faults.js';
import { Lines } from '../syntax/lines.js';
import type { Node } from '../syntax/node.js';
import type { Range } from '../syntax/spans.js';
import type { Finding } from './finding.js';

export const EXCERPT_LENGTH = 240;

/** What a run knows that a finding's wording depends on. */
export interface MessageContext {
  today: string;
  /** The path to report the file under, and that path as the user would write it. */
  name: string;
  shown(): string;
}

const firstAliasOf = memoize((block: Node, aliases: (node: Node) => string[]): string[] => aliases(block).slice(0, 1));

/** A finding while its tree is still at hand. */
export class Violation {
  readonly rule: Rule;
  /** The rule's position in the config. */
  readonly rank: number;
  report: Report;
  /** The places in which it holds for certain. */
  readonly places: DocPlace[] = [];
  /** What was captured in each of them. */
  readonly bindings: Captures[] = [];
  /** It holds in some of the places that include its file, and not in others. */
  partial = false;
  private readonly context: MessageContext;
  private planned: Plan | undefined;

  constructor(rule: Rule, rank: number, report: Report, context: MessageContext) {
    this.rule = rule;
    this.rank = rank;
    this.report = report;
    this.context = context;
  }

  /** The path that it is reported under. */
  get file(): string {
    return this.context.name;
  }

  get decided(): boolean {
    return this.report.truth === Truth.Yes;
  }

  private get early(): boolean {
    return this.rule.enforceFrom !== undefined && this.context.today < this.rule.enforceFrom;
  }

  get fixable(): boolean {
    return this.report.plan !== undefined && this.decided && !this.early;
  }

  private get isElement(): boolean {
    return this.rule.definition.element !== undefined;
  }

  /** The same for a finding that has only moved. */
  get identity(): string {
    const { node, subject, detail = '' } = this.report;
    const parts = [
      this.rule.id,
      this.decided ? '' : '?',
      detail,
      subject?.replace(/\s+/g, ' ') ?? '',
      this.isElement ? `${node.name}\x1f${this.report.doc.slice(this.report)}` : node.words.join('\x1f'),
    ];
    for (let block = node.parent; block?.parent; block = block.parent)
      parts.push(block.type === 'block' ? block.words.join('\x1f') : block.name);
    return parts.join('\x1e');
  }

  private get owner(): string {
    const { doc, node } = this.report;
    const names = doc.origin ? [doc.path.slice(doc.path.lastIndexOf('/') + 1)] : [];
    const aliases = doc.dialect.names?.aliases;
    if (!aliases) return names.join();
    for (let block = node; block.parent; block = block.parent)
      if (block.type === 'block') names.push(...firstAliasOf(block, aliases));
    return names.join();
  }

  private get builtIns(): BuiltIns {
    const { doc, node, start, inner } = this.report;
    return {
      match: () => doc.slice(inner ?? this.report),
      args: () => node.words.slice(1).join(' '),
      file: this.context.shown,
      line: () => String(doc.lineAt(start)),
    };
  }

  plan(): Plan {
    this.planned ??= this.report.plan?.(this.places, (template) => this.fill(template));
    return this.planned ?? 'The rule has no fix.';
  }

  private fill(template: string): string[] | { fault: string } {
    const { node, doc, subject, captures } = this.report;
    // A regex captures text as it is written. A selector captures words, which have lost their quotes.
    const quote = subject === undefined ? requoter(doc, node) : undefined;
    const fillWith = (bound: Captures): Rendered[] =>
      template.split(/\r\n?|\n/).map((line) => render(line, bound, this.builtIns, quote));
    const lines = fillWith(captures);
    const differs = (bound: Captures): boolean =>
      bound !== captures && fillWith(bound).some(({ text }, index) => text !== lines[index].text);
    if (this.bindings.some(differs))
      return { fault: 'This text is shared, and each place that uses it would need a different fix.' };
    const fault = lines.find((line) => line.fault)?.fault;
    return fault ? { fault } : lines.map(({ text }) => text);
  }

  private severity(): Severity {
    if (!this.decided) return 'notice';
    const severity = this.report.isError && this.rule.severity === 'warning' ? 'error' : this.rule.severity;
    return this.early && severity === 'error' ? 'warning' : severity;
  }

  /** With `bare`, it says nothing of doubts and dates. */
  message(bare: boolean): string {
    const { rule, report } = this;
    if (rule.secret && rule.message === undefined) return 'Unexpected secret.';
    const own = rule.message === undefined || report.ownMessage;
    const message = own ? report.describe() : render(rule.message ?? '', report.captures, this.builtIns).text;
    if (bare) return message;
    if (!this.decided) return `${message} (Undecided: it depends on a value or a file that is not known here.)`;
    return this.early ? `${message} (Enforced from ${rule.enforceFrom}.)` : message;
  }

  toFinding(heldBack?: Refusal, listing = false): Finding {
    const { doc, node, captures, ownMessage } = this.report;
    const finding = locate(doc.origin?.container ?? doc, doc.origin?.rangeOf(this.report) ?? this.report, this.file);
    finding.rule = this.rule.id;
    finding.severity = this.severity();
    finding.message = detach(this.message(listing) + (this.report.cause ? ` (${this.report.cause})` : ''));
    finding.fixable = this.fixable && heldBack === undefined;
    finding.identity = detach(this.identity);
    const { owner } = this;
    if (owner) finding.owner = detach(owner);
    if (heldBack) {
      finding.heldBack = heldBack.message;
      finding.heldBackCode = heldBack.code;
    }
    if (this.rule.secret) finding.excerpt = '';
    if (this.rule.url) finding.url = this.rule.url;
    if (listing && !ownMessage)
      finding.match = {
        text: this.builtIns.match(),
        name: node.name,
        args: this.isElement ? [this.builtIns.match()] : node.words.slice(1),
        captures,
      };
    return finding;
  }
}

/** V8 keeps a whole file alive for the sake of one slice of it, unless the slice is copied. */
function detach(text: string): string {
  return ` ${text}`.slice(1);
}

function locate({ text, lines }: ContainerText, { start, end }: Range, file: string): Finding {
  const [from, to] = [lines.pointOf(start), lines.pointOf(end)];
  const skipped = from.column > EXCERPT_LENGTH / 2 ? from.column - EXCERPT_LENGTH / 4 : 0;
  const excerptStart = lines.startOf(from.line) + skipped;
  return {
    rule: 'syntax',
    severity: 'error',
    message: '',
    file,
    line: from.line,
    column: from.column,
    endLine: to.line,
    endColumn: to.column,
    fixable: false,
    identity: 'syntax',
    excerpt: detach(text.slice(excerptStart, Math.min(lines.endOf(from.line), excerptStart + EXCERPT_LENGTH))),
    excerptColumn: skipped + 1,
  };
}

export function syntaxFinding(error: ParseError, text: string, file: string): Finding {
  return { ...locate({ text, lines: new Lines(text) }, error, file), message: detach(error.message) };
}

/** Why an embedded document was not checked. That fails a run only if the fault is surely the document's. */
export function embeddedFault(embedded: Embedded, { error, refusal }: Broken, dialect: Dialect, file: string): Finding {
  const finding = locate(embedded.container, embedded.rangeOf(error ?? { start: 0, end: 0 }), file);
  const inContainer = (line: string): string => String(embedded.lineInContainer(Number(line)));
  const fault = error?.message.replace(/(?<= on line )\d+/, inContainer);
  if (error && fault && embedded.isAtFault(error)) return { ...finding, message: detach(fault) };
  const why = fault ? `. ${fault}` : `, because ${refusal}.`;
  return {
    ...finding,
    severity: 'warning',
    message: detach(`This looks like ${dialect.name}, but was not checked${why}`),
  };
}
