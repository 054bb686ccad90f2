import type { Language } from './grammar.js';
import { Lines } from './lines.js';
import type { TemplateSyntax } from './markers.js';
import { type Node, wordBit } from './node.js';
import { type Parsed, parse } from './parse.js';
import { blank, mergeRanges, type Range } from './spans.js';
import type { Word } from './words.js';
import { wordAt } from './words.js';

/** Which text a pattern sees: all but comments, neither comments nor string contents, or only one of those. */
export type Where = 'code' | 'bare' | 'strings' | 'comments';

/** The markers in a text can decide its template language, so that is asked again for each version. */
type TemplateOf = (text: string) => TemplateSyntax | undefined;

/** A range of a text, and what replaces it. */
export interface Splice extends Range {
  text: string;
}

/** Where a document stands, if it is inside another file. */
export interface Origin {
  readonly container: { text: string; lines: Lines };
  rangeOf(range: Range): Range;
  /** Why some sorted edits cannot be written into the container, if so. */
  refusal(edits: readonly Splice[]): string | undefined;
}

/** One version of one file, parsed. */
export class Document<L extends Language = Language> {
  readonly path: string;
  readonly text: string;
  readonly dialect: L;
  readonly template: TemplateSyntax | undefined;
  readonly parsed: Parsed;
  readonly origin: Origin | undefined;
  private readonly templateOf: TemplateOf | undefined;
  private readonly reader: typeof parse;
  private lineIndex: Lines | undefined;
  private readonly views: Partial<Record<Where | 'expressions', string>> = {};

  constructor(path: string, text: string, dialect: L, templateOf?: TemplateOf, reader = parse, origin?: Origin) {
    this.origin = origin;
    this.path = path;
    this.text = text;
    this.dialect = dialect;
    this.templateOf = templateOf;
    this.template = templateOf?.(text);
    this.reader = reader;
    this.parsed = reader(text, dialect.grammar, this.template);
  }

  /** Another version of the file, read in the same way. */
  withText(text: string): Document<L> {
    return new Document(this.path, text, this.dialect, this.templateOf, this.reader, this.origin);
  }

  get root(): Node {
    return this.parsed.root;
  }

  get lines(): Lines {
    this.lineIndex ??= new Lines(this.text);
    return this.lineIndex;
  }

  /** The line at which the user finds an offset. In an embedded document, that is the container's. */
  lineAt(offset: number): number {
    const { origin } = this;
    return (origin?.container ?? this).lines.lineOf(origin?.rangeOf({ start: offset, end: offset }).start ?? offset);
  }

  /** Where one of a node's words stands, quotes included. */
  rangeOfWord(node: Node, index: number): Range {
    return this.parsed.wordRanges.of(node, index);
  }

  wordRanges(node: Node): Range[] {
    return node.words.map((_, index) => this.rangeOfWord(node, index));
  }

  word(node: Node, index: number): Word {
    return wordAt(this.text, node.words[index], this.rangeOfWord(node, index));
  }

  slice({ start, end }: Range): string {
    return this.text.slice(start, end);
  }

  /** The text with all that `where` excludes turned into spaces. */
  view(where: Where): string {
    this.views[where] ??= this.blanked(where);
    return this.views[where];
  }

  /** Like `bare`, but the code inside interpolations stays. */
  expressions(): string {
    this.views.expressions ??= blank(this.view('code'), this.parsed.strings.within());
    return this.views.expressions;
  }

  /** Whether a word's value is known only once the file has been expanded or evaluated. */
  isUnknown(node: Node, index: number): boolean {
    const word = node.words[index];
    const { assign } = this.dialect.grammar;
    if (node.computed & wordBit(index) && !assign?.isLiteral?.(word) && !assign?.isAddress?.(node)) return true;
    return this.template?.inWord.test(word) === true || this.dialect.grammar.placeholder?.test(word) === true;
  }

  /** The block whose braces are around a node. Inside an expression, that is an object or list which is not in the tree. */
  holderOf(node: Node): Node | undefined {
    return node.parent?.type === 'statement' ? this.parsed.holders.get(node) : node.parent;
  }

  /** Whether any word of the node could be unknown. */
  mayHaveUnknown(node: Node): boolean {
    return node.computed !== 0 || this.template !== undefined || this.dialect.grammar.placeholder !== undefined;
  }

  private blanked(where: Where): string {
    const { comments, strings, holes } = this.parsed;
    if (where === 'code' || where === 'comments') return blank(this.text, comments.within(), where === 'comments');
    return blank(this.view('code'), mergeRanges([...strings.within(), ...holes]), where === 'strings');
  }
}
