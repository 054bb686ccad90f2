import {
  CLOSE_BRACE,
  CLOSE_BRACKET,
  CLOSE_PAREN,
  COMMA,
  isBlank,
  isLineEnd,
  isSpace,
  MASK,
  matchEnd,
  OPEN_BRACE,
  OPEN_BRACKET,
  OPEN_PAREN,
  opensLine,
  pastLineEnd,
  SEMICOLON,
  SPACE,
} from './chars.js';
import { checkDepth, ParseError } from './faults.js';
import type { Grammar, Lexeme, LexemeIndex, Scanner, WordContext } from './grammar.js';
import { Class, type Lexicon, lexiconOf } from './lexicon.js';
import type { Marker, Masked } from './markers.js';
import type { Node } from './node.js';
import { type Range, Spans } from './spans.js';
import { Tags } from './tags.js';
import { WordRanges } from './words.js';

/** Reads words, expressions and lexemes, and records where comments and strings lie. */
export class TextScanner implements Scanner {
  readonly source: string;
  readonly text: string;
  readonly grammar: Grammar;
  readonly markers: ReadonlyMap<number, Marker> | undefined;
  readonly comments = new Spans();
  readonly strings = new Spans();
  readonly holes: Range[] = [];
  readonly wordRanges: WordRanges;
  openHoles = 0;
  readonly tags: Tags;
  head: Node | undefined;
  words: string[] = [];
  end = 0;
  word = '';
  contentStart = 0;
  contentEnd = 0;
  interpolated = false;
  readonly pendingBodies: { opener: number; tag: string }[] = [];
  readonly unclosedUntil = new Map<Lexeme, number>();
  suspectQuote = -1;
  lastBrace = -1;
  braceEnds: Map<number, number> | undefined;
  private readonly masked: Masked | undefined;
  private readonly lexicon: Lexicon;
  private escapedQuote = '';
  private readonly brackets: number[] = [];

  constructor(source: string, grammar: Grammar, masked?: Masked, wordRanges = new WordRanges()) {
    this.wordRanges = wordRanges;
    this.source = source;
    this.masked = masked;
    this.text = masked?.text ?? source;
    this.markers = masked?.markers;
    this.tags = masked?.tags ?? new Tags();
    this.grammar = grammar;
    this.lexicon = lexiconOf(grammar);
  }

  again(): Scanner {
    const scanner = new TextScanner(this.source, this.grammar, this.masked, this.wordRanges);
    // It may start inside an interpolation.
    scanner.openHoles = 1;
    scanner.braceEnds = new Map();
    return scanner;
  }

  addWord(word: string, start: number, end: number): void {
    this.words.push(word);
    this.wordRanges.add(start, end);
  }

  classOf(code: number): number {
    return this.lexicon.classOf(code);
  }

  setContent(start: number, end: number, interpolated = false, escapedQuote = ''): void {
    this.contentStart = start;
    this.contentEnd = end;
    this.interpolated = interpolated;
    this.escapedQuote = escapedQuote;
    if (!interpolated) this.strings.add(start, end);
  }

  expectBody(opener: number, tag: string): void {
    if (opener > (this.pendingBodies.at(-1)?.opener ?? -1)) this.pendingBodies.push({ opener, tag });
  }

  content(): string {
    const content = this.source.slice(this.contentStart, this.contentEnd);
    const quote = this.escapedQuote;
    return quote ? content.replaceAll(`\\${quote}`, quote) : content;
  }

  private find(candidates: Lexeme[] | undefined, at: number, startsWord: boolean): Lexeme | undefined {
    if (!candidates) return undefined;
    for (const lexeme of candidates) {
      if (lexeme.at === 'word' ? !startsWord : lexeme.at === 'line' && !opensLine(this.text, at)) continue;
      const end = lexeme.scan(this, at);
      if (end < 0) continue;
      this.end = end;
      return lexeme;
    }
    return undefined;
  }

  commentAt(at: number, startsWord = true, lexicon: LexemeIndex = this.lexicon): boolean {
    if (!this.find(lexicon.comments[this.text.charCodeAt(at)], at, startsWord)) return false;
    // In `{% if off %}#{% endif %}gzip on;` only the leader is conditional, and what follows may be live.
    for (const tag of this.markers ? this.tags.within(at, this.end) : []) {
      if (tag.role === 'open' || tag.opener >= at || !/^\W{1,2}\s*$/.test(this.text.slice(at, tag.start))) break;
      this.end = tag.start;
    }
    this.comments.add(at, this.end);
    return true;
  }

  lexemeAt(at: number, startsWord = true, lexicon: LexemeIndex = this.lexicon): Lexeme | undefined {
    return this.find(lexicon.lexemes[this.text.charCodeAt(at)], at, startsWord);
  }

  rawAt(at: number): boolean {
    return this.find(this.lexicon.raws[this.text.charCodeAt(at)], at, true) !== undefined;
  }

  operatorAt(at: number): number {
    const { text } = this;
    const { assign } = this.grammar;
    if (!assign) return 0;
    for (const operator of assign.operators) {
      if (operator.length === 1 ? text[at] !== operator : !text.startsWith(operator, at)) continue;
      const next = text[at + 1];
      const compares = operator === '=' && (next === '=' || next === '~') && assign.value !== 'line';
      return compares ? 0 : operator.length;
    }
    return 0;
  }

  isStructural(at: number): boolean {
    const { braces } = this.grammar;
    if (braces !== 'whole-word') return braces !== 'none';
    const next = this.text.charCodeAt(at + 1);
    return at + 1 === this.text.length || isSpace(next) || next === MASK.tag;
  }

  peek(at: number): number {
    return this.pendingBodies.length > 0 ? at : this.skipGap(at, true);
  }

  skipGap(at: number, lines: boolean): number {
    const { text } = this;
    while (at < text.length) {
      const code = text.charCodeAt(at);
      const kind = this.lexicon.classOf(code);
      if (code === SPACE) at++;
      else if (kind & Class.Space) {
        if (!lines && !isBlank(code)) break;
        at = kind & Class.Lexeme && this.lexemeAt(at) ? this.end : at + 1;
      } else if (kind & Class.Comment && this.commentAt(at)) at = this.end;
      else if (kind & Class.Backslash && this.splicesAt(at)) at = pastLineEnd(text, at + 1);
      else break;
    }
    return at;
  }

  splicesAt(at: number): boolean {
    return this.grammar.splices === true && isLineEnd(this.text.charCodeAt(at + 1));
  }

  readWord(start: number, context: WordContext): number {
    const { text, source, grammar, lexicon } = this;
    let head = '';
    let from = start;
    let at = start;
    while (at < text.length) {
      const code = text.charCodeAt(at);
      const kind = lexicon.classOf(code);
      if (kind === 0) {
        at = matchEnd(lexicon.plain, text, at + 1);
        continue;
      }
      if (kind & Class.Space || (kind & Class.Comment && at > start && this.commentAt(at, false))) break;
      const lexeme = kind & Class.Lexeme ? this.lexemeAt(at, at === start) : undefined;
      if (lexeme) {
        const alone = lexeme.kind === 'string' ? grammar.stringsStandAlone : lexeme.kind !== 'opaque';
        if (alone && at > start) break;
        if (lexeme.kind === 'string') {
          head += source.slice(from, at) + this.content();
          from = this.end;
        }
        at = this.end;
        if (alone) break;
      } else if (kind & Class.Backslash) {
        if (at > start && this.splicesAt(at)) break;
        at = Math.min(at + (grammar.escapes ? 2 : 1), text.length);
      } else if ((code === OPEN_PAREN || code === OPEN_BRACKET) && grammar.bracketsInWords && !context.plain) {
        at = this.skipBrackets(at);
      } else if (at > start && this.endsWord(at, code, kind, context)) break;
      else at++;
    }
    this.word = from === start ? source.slice(start, at) : head + source.slice(from, at);
    return at;
  }

  private endsWord(at: number, code: number, kind: number, context: WordContext): boolean {
    if (kind & Class.Separator) return true;
    if (kind & Class.Operator && context.key && this.operatorAt(at) > 0) return true;
    if (!(kind & Class.Stop)) return false;
    const { braces } = this.grammar;
    if (code === OPEN_BRACE) return !context.plain && (!braces || braces === 'close-starts-word');
    if (code === CLOSE_BRACE) return !context.plain && !braces;
    if (code === CLOSE_BRACKET) return context.inList;
    if (code !== MASK.tag) return true;
    // A control tag never becomes part of a name, nor does one that closes what the word did not open.
    const marker = this.markers?.get(at);
    return (
      marker?.opens === false &&
      (this.words.length === 0 || this.grammar.newline === true || this.startsOtherBranch(at))
    );
  }

  startsOtherBranch(at: number): boolean {
    const [tag] = this.tags.within(at, at + 1);
    return tag?.role === 'else' && tag.opener < (this.head?.start ?? 0);
  }

  skipBrackets(open: number): number {
    const floor = this.brackets.length;
    this.brackets.push(open);
    checkDepth(this.brackets.length);
    return this.skipCode(open + 1, floor, false, true);
  }

  skipExpression(at: number, toLineEnd: boolean): number {
    return this.skipCode(at, this.brackets.length, toLineEnd, false);
  }

  private skipCode(at: number, floor: number, toLineEnd: boolean, toBracket: boolean): number {
    const { text, brackets, lexicon } = this;
    let end = at;
    while (at < text.length) {
      const code = text.charCodeAt(at);
      const kind = lexicon.classOf(code);
      if (kind === 0) end = at = matchEnd(lexicon.plainCode, text, at + 1);
      else if (kind & Class.Space) {
        if (kind & Class.Lexeme && this.lexemeAt(at)) end = this.end;
        else if (toLineEnd && isLineEnd(code) && brackets.length === floor) {
          const next = this.grammar.continues ? this.peek(at) : -1;
          if (next <= at || !this.grammar.continues?.(this, end, next)) return end;
          at = next;
          continue;
        }
        at = Math.max(at + 1, end);
      } else if (kind & Class.Comment && this.commentAt(at)) at = this.end;
      else if (kind & Class.Lexeme && this.lexemeAt(at)) at = end = this.end;
      else if (kind & Class.Backslash) at = end = Math.min(at + 2, text.length);
      else if (code === OPEN_PAREN || code === OPEN_BRACKET || code === OPEN_BRACE) {
        if (code === OPEN_BRACE) this.lastBrace = at;
        const known = code === OPEN_BRACE ? this.braceEnds?.get(at) : undefined;
        if (known === undefined) checkDepth(brackets.push(at));
        end = at = known ?? at + 1;
      } else if (kind & Class.Bracket) {
        if (brackets.length === floor) return end;
        const opener = text.charCodeAt(brackets[brackets.length - 1]);
        if (code !== (opener === OPEN_PAREN ? CLOSE_PAREN : opener + 2)) break;
        if (code === CLOSE_BRACE) this.braceEnds?.set(brackets[brackets.length - 1], at + 1);
        brackets.pop();
        end = ++at;
        if (toBracket && brackets.length === floor) return end;
      } else if ((code === COMMA || code === SEMICOLON) && kind & Class.Stop && brackets.length === floor) return end;
      else end = ++at;
    }
    if (brackets.length === floor) return end;
    const open = brackets[brackets.length - 1];
    throw new ParseError(`This \`${text[open]}\` is never closed.`, open, open + 1, 'brace');
  }
}
