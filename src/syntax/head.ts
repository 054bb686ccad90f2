import {
  CLOSE_BRACE,
  CLOSE_BRACKET,
  CLOSE_PAREN,
  COMMA,
  isLineEnd,
  MASK,
  matchEnd,
  OPEN_BRACE,
  OPEN_BRACKET,
  OPEN_PAREN,
  SEMICOLON,
  skipBlanksBack,
} from './chars.js';
import { ParseError } from './faults.js';
import type { Assignment, Grammar, Scanner, WordContext } from './grammar.js';
import { Class } from './lexicon.js';
import { Lines } from './lines.js';
import { Flag, type Node } from './node.js';
import { opensValueBlock, readExpression } from './values.js';

/** The head goes on. Any other result is final: the offset of an opening bracket, or -1 for a finished node. */
const MORE = -2;

/** Gathers a node's words up to its end or its `{`. */
export class HeadReader {
  /** How many parentheses were open when the last head stopped. */
  depth = 0;
  private readonly scanner: Scanner;
  private readonly grammar: Grammar;
  private readonly context: WordContext = { key: false, inList: false, plain: false };
  private readonly scratch: string[] = [];
  private at = 0;
  private lines: Lines | undefined;

  constructor(scanner: Scanner) {
    this.scanner = scanner;
    this.grammar = scanner.grammar;
  }

  /** Reads from `at`, extending `node`. Returns the offset of the `{` or `[` that opens its body, or -1. */
  read(node: Node, at: number, depth: number): number {
    const { scanner, grammar, context } = this;
    const fresh = !node.hasWords;
    // A block that goes on after its `}` adds to its own words. Others are copied, to hold no spare room.
    scanner.words = fresh ? this.scratch : node.words;
    const firstWord = scanner.wordRanges.length;
    if (!fresh) scanner.wordRanges.repeat(node);
    node.firstWord = firstWord;
    scanner.head = node;
    this.at = at;
    this.depth = depth;
    context.inList = fresh && node.parent?.has(Flag.List) === true;
    context.plain = false;
    let result = context.inList && grammar.assign ? this.readValue(node, grammar.assign) : MORE;
    while (result === MORE) result = this.step(node);
    if (fresh) {
      if (scanner.words.length === 0) scanner.addWord('', node.start, node.start);
      node.words = scanner.words.slice();
      const tidied = grammar.words?.(node.words) ?? node.words;
      if (tidied !== node.words) scanner.wordRanges.narrow(node, tidied, scanner.source);
      if (result < 0 && scanner.markers && this.isMarker(node.start)) node.flags |= Flag.Supplies;
    }
    // Popping keeps the array's storage, where setting its length would give it up.
    while (this.scratch.length > 0) this.scratch.pop();
    scanner.words = this.scratch;
    return result;
  }

  private isMarker(at: number): boolean {
    return this.scanner.text.charCodeAt(at) === MASK.value;
  }

  private step(node: Node): number {
    const { scanner, grammar, context } = this;
    const at = scanner.skipGap(this.at, false);
    if (at >= scanner.text.length) return this.unterminated(node);
    const code = scanner.text.charCodeAt(at);
    const kind = scanner.classOf(code);
    context.key = this.takesOperator(node);
    if (kind !== 0) {
      if (isLineEnd(code)) return this.atLineEnd(node, at);
      const result = this.atPunctuation(node, at, code, kind);
      if (result !== undefined) return result;
    }
    this.at = node.end = scanner.readWord(at, context);
    scanner.addWord(scanner.word, at, node.end);
    if (this.depth === 0 && grammar.endsAfterWord?.(scanner, node)) {
      return scanner.text.charCodeAt(scanner.skipGap(this.at, false)) === OPEN_BRACE ? MORE : -1;
    }
    return MORE;
  }

  private takesOperator(node: Node): boolean {
    const { assign } = this.grammar;
    if (!assign || this.depth > 0 || node.has(Flag.Assigned) || node.type === 'block') return false;
    return this.scanner.words.length <= 1 || assign.longKeys === true;
  }

  /** Undefined if the character is only the start of a word. */
  private atPunctuation(node: Node, at: number, code: number, kind: number): number | undefined {
    const { scanner, grammar, context } = this;
    if (kind & Class.Lexeme) {
      if (scanner.rawAt(at)) {
        this.at = scanner.end;
        return MORE;
      }
      if (kind & ~Class.Lexeme && scanner.lexemeAt(at) && !(context.key && scanner.operatorAt(at))) return undefined;
    }
    if (kind & Class.Operator && context.key && scanner.words.length > 0 && grammar.assign) {
      const length = scanner.operatorAt(at);
      if (length > 0) {
        node.flags |= Flag.Assigned;
        this.at = node.end = at + length;
        return this.readValue(node, grammar.assign);
      }
    }
    if (code === OPEN_BRACE || code === CLOSE_BRACE) {
      if (context.plain || !scanner.isStructural(at)) return undefined;
      const isValue =
        grammar.opensValue && (this.depth > 0 || (code === OPEN_BRACE && grammar.opensValue(scanner, node, at)));
      if (!isValue) return code === OPEN_BRACE ? at : this.unterminated(node);
      this.depth += code === OPEN_BRACE ? 1 : -1;
      this.at = node.end = at + 1;
      return MORE;
    }
    if (code === OPEN_BRACKET && at === node.start && !node.parent?.parent && grammar.assign?.topLevelList) return at;
    if (code === MASK.tag) return this.endsBeforeTag(node, at) ? -1 : undefined;
    const ends = kind & Class.Stop && (code === SEMICOLON || code === COMMA);
    if (ends && this.depth === 0) {
      if (code === COMMA) return -1;
      node.end = at + 1;
      node.flags |= Flag.Terminated;
      return -1;
    }
    if (!ends && !(kind & Class.Separator)) return undefined;
    if (code === OPEN_PAREN || code === OPEN_BRACKET) this.depth++;
    else if ((code === CLOSE_PAREN || code === CLOSE_BRACKET) && this.depth > 0) this.depth--;
    this.at = node.end = at + 1;
    return MORE;
  }

  private readValue(node: Node, assign: Assignment): number {
    const { scanner, context } = this;
    context.key = false;
    if (assign.value === 'line') {
      context.plain = true;
      return MORE;
    }
    const at = scanner.skipGap(this.at, assign.value !== 'expression' || this.grammar.continues !== undefined);
    if (opensValueBlock(scanner, at, assign)) return at;
    if (assign.value === 'words' && !context.inList) {
      if (assign.lists) this.at = at;
      return MORE;
    }
    if (assign.value !== 'single') node.end = readExpression(node, scanner, at, assign);
    else if (matchEnd(/[^,\]}]/y, scanner.text, at) >= 0) {
      // A conditional that chooses the value is one unknown word.
      const chosen = scanner.markers ? scanner.tags.endOfStructure(at) : -1;
      node.end = chosen >= 0 ? chosen : scanner.readWord(at, context);
      scanner.addWord(chosen >= 0 ? scanner.source.slice(at, chosen) : scanner.word, at, node.end);
    }
    if (node.end <= at) {
      if (context.inList) throw new ParseError(`This \`${scanner.text[at]}\` closes nothing.`, at, at + 1, 'brace');
      if (!scanner.markers) throw new ParseError('A value is missing here.', node.start, this.at, 'brace');
      node.end = this.at;
    }
    this.at = node.end;
    return this.grammar.semicolon && scanner.text.charCodeAt(scanner.skipGap(node.end, false)) === SEMICOLON
      ? MORE
      : -1;
  }

  private atLineEnd(node: Node, at: number): number {
    const { scanner, grammar } = this;
    if (grammar.newline && this.depth === 0 && !grammar.continues) return -1;
    const next = scanner.peek(at);
    if (this.depth === 0) {
      if (grammar.newline ? !grammar.continues?.(scanner, node.end, next) : this.endsEarly(node, next)) return -1;
    }
    this.at = scanner.skipGap(at, true);
    return MORE;
  }

  /** Where line ends mean nothing, a marker may still supply the `;`, or the next line show that it is missing. */
  private endsEarly(node: Node, next: number): boolean {
    const { scanner, grammar } = this;
    if (grammar.needsNoSemicolon?.(node, scanner.words)) return true;
    if (grammar.runsOn?.(scanner, node, next)) return this.unterminated(node) < 0;
    const complete = node.type === 'block' || scanner.words.length > 1;
    if (complete && grammar.statementStart && matchEnd(grammar.statementStart, scanner.text, next) >= 0) {
      if (this.isOutdented(node, next)) return this.unterminated(node) < 0;
    }
    if (!scanner.markers || !this.isMarker(node.end - 1) || matchEnd(/[{;]|=>/y, scanner.text, next) >= 0) return false;
    if (!scanner.tags.balancedIn(node.start, node.end)) return false;
    return this.isMarker(node.start) || this.isOutdented(node, next);
  }

  private isOutdented(node: Node, next: number): boolean {
    this.lines ??= new Lines(this.scanner.source);
    return this.lines.indentWidthAt(next) <= this.lines.indentWidthAt(node.start);
  }

  /** A tag that ends or divides a structure which began before the node also ends the node, if nothing else must. */
  private endsBeforeTag(node: Node, at: number): boolean {
    const { scanner, grammar } = this;
    const [tag] = scanner.tags.within(at, at + 1);
    if (!tag || tag.opener >= node.start || this.depth > 0) return false;
    if (scanner.startsOtherBranch(at) && node.type !== 'block') return true;
    const onlyMarkers = this.isMarker(node.start) && this.isMarker(skipBlanksBack(scanner.text, node.end) - 1);
    if (onlyMarkers) return matchEnd(/[{;]/y, scanner.text, scanner.peek(tag.end)) < 0;
    return grammar.newline === true && matchEnd(/[ \t]*[\r\n]/y, scanner.text, tag.end) >= 0;
  }

  private unterminated(node: Node): number {
    const { semicolon } = this.grammar;
    if (this.scanner.markers) return -1;
    if (this.depth > 0)
      throw new ParseError('A bracket in this statement is never closed.', node.start, node.end, 'brace');
    if (
      (semicolon === 'required' || semicolon === 'strict') &&
      !this.grammar.needsNoSemicolon?.(node, this.scanner.words)
    ) {
      const start = node.type === 'block' ? node.close : node.start;
      throw new ParseError('A `;` is missing after this.', start, node.end);
    }
    return -1;
  }
}
