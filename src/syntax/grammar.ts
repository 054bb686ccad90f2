import type { Marker } from './markers.js';
import type { Node } from './node.js';
import type { Range, Spans } from './spans.js';
import type { Tags } from './tags.js';
import type { WordRanges } from './words.js';

/** Which characters end the word being read, beyond those that always do. */
export interface WordContext {
  /** An assignment operator may follow. */
  key: boolean;
  /** It is an element of a list, which `]` closes. */
  inList: boolean;
  /** Braces are data here. */
  plain: boolean;
}

/** A scanner as the parser and a grammar's hooks see it. `scanner.ts` implements it. */
export interface Scanner {
  /** The file as written. Words are cut from it. */
  readonly source: string;
  /** The same text with template markers masked. Everything is recognised in it. */
  readonly text: string;
  readonly grammar: Grammar;
  readonly markers: ReadonlyMap<number, Marker> | undefined;
  readonly comments: Spans;
  /** String contents, less their interpolations, which are the `holes` and may nest. */
  readonly strings: Spans;
  readonly holes: Range[];
  readonly wordRanges: WordRanges;
  openHoles: number;
  readonly tags: Tags;
  /** The node being read and its words so far, for lexemes and hooks that depend on them. */
  head: Node | undefined;
  words: string[];
  /** The end of the last lexeme found, and the last word read. */
  end: number;
  word: string;
  /** The last string's content, and whether it interpolates. */
  contentStart: number;
  contentEnd: number;
  interpolated: boolean;
  /** Heredocs whose bodies begin on the next line. */
  readonly pendingBodies: { opener: number; tag: string }[];
  /** For each lexeme, how far a search for its end has already failed. */
  readonly unclosedUntil: Map<Lexeme, number>;
  /** The opening quote of the first string that looks as if it ran on by mistake. */
  suspectQuote: number;
  /** The offset of the last `{` in code. */
  lastBrace: number;
  /** If set, where each `{` of an expression was found to end, so that nested ones are passed over only once. */
  braceEnds: Map<number, number> | undefined;
  /** Adds a word to the head that is being read. */
  addWord(word: string, start: number, end: number): void;
  /** A scanner for reading parts of the same text again, whose records of comments and strings are its own. */
  again(): Scanner;
  classOf(code: number): number;
  /** `escapedQuote` is the quote that a backslash may hide in this string. */
  setContent(start: number, end: number, interpolated?: boolean, escapedQuote?: string): void;
  expectBody(opener: number, tag: string): void;
  content(): string;
  /** Whether a comment starts at `at`. If so, it runs to `end`. */
  commentAt(at: number, startsWord?: boolean, lexicon?: LexemeIndex): boolean;
  /** The string or other lexeme that starts at `at` and runs to `end`. */
  lexemeAt(at: number, startsWord?: boolean, lexicon?: LexemeIndex): Lexeme | undefined;
  /** Whether a `raw` lexeme starts at `at`. If so, it runs to `end`. */
  rawAt(at: number): boolean;
  /** The length of the assignment operator at `at`, or 0. */
  operatorAt(at: number): number;
  /** Whether the brace at `at` opens or closes a block. */
  isStructural(at: number): boolean;
  /** Where the next word begins, on whatever line. */
  peek(at: number): number;
  /** Passes blanks, comments and joined lines; line ends too if `lines` is set. */
  skipGap(at: number, lines: boolean): number;
  splicesAt(at: number): boolean;
  /** Reads the word at `start` into `word`, without its quotes, and returns where it ends. */
  readWord(start: number, context: WordContext): number;
  /** Whether the tag at `at` starts another branch of a conditional that the whole node lies in. */
  startsOtherBranch(at: number): boolean;
  /** Returns the offset after the bracket that closes the one at `open`. */
  skipBrackets(open: number): number;
  /** Returns where the expression that goes on at `at` ends: at a comma, an outer bracket or, if asked, a line end. */
  skipExpression(at: number, toLineEnd: boolean): number;
}

/**
 * A stretch of text that the scanner takes whole.
 * - `comment` and `string` are what they say;
 * - `opaque` stays inside the word around it;
 * - `token` is a word of its own;
 * - `raw` is a node of its own, or is passed over in the middle of one.
 */
export interface Lexeme {
  kind: 'comment' | 'string' | 'opaque' | 'token' | 'raw';
  /** The characters that it can start with. */
  starts: string;
  /** It counts only at the start of a word, or as the first thing on a line. */
  at?: 'word' | 'line';
  /** A comment's delimiters, for writing one. */
  open?: string;
  close?: string;
  /** Where it ends, or -1 if it is not at `start` after all. A string also calls `scanner.setContent`. */
  scan(scanner: Scanner, start: number): number;
}

/** A language's lexemes, by the code of their first character. */
export type LexemeIndex = Record<'comments' | 'lexemes', (Lexeme[] | undefined)[]>;

export interface Assignment {
  /** Longest first. They are not words. */
  operators: string[];
  /**
   * What follows the operator, unless it is a block or a list: one `expression` kept as a single word, a `single`
   * word, more `words`, or the rest of the `line` with braces as data.
   */
  value: 'expression' | 'single' | 'words' | 'line';
  /** `[a, b]` gives its elements as arguments, or is a block if it holds one. */
  lists?: boolean;
  /** The whole file may be one list. */
  topLevelList?: boolean;
  /** A key may be several words long. */
  longKeys?: boolean;
  /** Sticky. What makes the inside of `{` or `[` an expression after all. */
  comprehension?: RegExp;
  /** The objects inside an expression give its statement children. */
  objects?: boolean;
  /** Whether the statement's value names things, and is not evaluated. */
  isAddress?(statement: Node): boolean;
  /** Whether an unquoted expression is known without evaluating it. */
  isLiteral?(text: string): boolean;
}

/** Where the embedded code that starts at `from` meets its closing brace, or -1. */
export type Embedded = (scanner: Scanner, from: number) => { close: number; doubtful?: boolean };

/** How a language lexes, and where its statements end. */
export interface Grammar {
  comments: Lexeme[];
  strings: Lexeme[];
  others?: Lexeme[];
  /** A string is a word of its own, and not part of the word that it touches. */
  stringsStandAlone?: boolean;
  /** A backslash in a bare word takes the next character with it. */
  escapes?: boolean;
  /** A backslash before a line end joins the lines. */
  splices?: boolean;
  /** Characters that part words and are dropped. Inside those that are brackets, nothing ends a statement. */
  separators?: string;
  /** `(…)` and `[…]` are part of a word, whatever they hold. */
  bracketsInWords?: boolean;
  /** By default every brace counts. Otherwise `}` must start a word, or each brace must be a whole word. */
  braces?: 'close-starts-word' | 'whole-word' | 'none';

  /** `strict` is `required`, and a `;` that ends nothing is an error. */
  semicolon?: 'optional' | 'required' | 'strict';
  /** Whether this statement may do without its `;` although they are required. */
  needsNoSemicolon?(statement: Node, words: string[]): boolean;
  /** A line end ends a statement. */
  newline?: boolean;
  /** A comma ends a node. Where commas are `required`, none may follow the last. */
  commas?: 'optional' | 'required';
  assign?: Assignment;

  /** Whether the `{` at `at` opens a set of values, and no block. Its braces are then dropped, as `separators` are. */
  opensValue?(scanner: Scanner, node: Node, at: number): boolean;
  /** Whether a `{` after the end of this statement makes it a block. */
  takesLaterBrace?(statement: Node): boolean;
  /** Whether the statement goes on past a line end. Its last word ends at `end`; the next begins at `next`. */
  continues?(scanner: Scanner, end: number, next: number): boolean;
  /** Whether the block goes on after its `}`. The next word begins at `next`. */
  resumes?(block: Node, scanner: Scanner, next: number): boolean;
  /** Whether the word just read ends the statement, unless a `{` follows. */
  endsAfterWord?(scanner: Scanner, statement: Node): boolean;
  /** Sticky. Names that can only begin a statement: one at the start of a line shows that a `;` is missing. */
  statementStart?: RegExp;
  /** Like `statementStart`, for a language that can tell from the words so far. The next line begins at `next`. */
  runsOn?(scanner: Scanner, statement: Node, next: number): boolean;
  /** The reader for a block whose body is another language. */
  embedded?(block: Node): Embedded | undefined;
  /** Statements that are followed by a script, and the global pattern whose first group ends it. */
  script?: { names: string[]; end: RegExp };
  /** Tidies a finished head. It may drop words and trim them, but do nothing else: each keeps its range. */
  words?(words: string[]): string[];
  /** What is wrong with a finished node, if anything. */
  check?(node: Node, scanner: Scanner): string | undefined;

  /** Marks a word whose value the program fills in later. */
  placeholder?: RegExp;
  /** Marks a word whose value is known only when the program runs. */
  variable?: RegExp;
  /** Marks a selector word that names an expression, and so is compared as text. */
  expression?: RegExp;
  /** What a node such as Terraform's `dynamic` block may produce, given as a node with that name. */
  generates?(node: Node): Node | undefined;
  /** Names match in any case. */
  ignoreCase?: boolean;
  /** A second reading, tried when the first does not parse. */
  fallback?: Grammar;
}

/** All that reading a file needs to know of its dialect. */
export interface Language {
  name: string;
  grammar: Grammar;
}
