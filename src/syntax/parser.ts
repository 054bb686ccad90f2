import { Branches } from './branches.js';
import { CLOSE_BRACE, CLOSE_BRACKET, COMMA, MASK, OPEN_BRACKET, SEMICOLON, skipBlanks, skipSpace } from './chars.js';
import { describeBlock, likelyCause } from './diagnose.js';
import { checkDepth, checkMemory, MAX_DEPTH, ParseError } from './faults.js';
import type { Grammar, Scanner } from './grammar.js';
import { HeadReader } from './head.js';
import { Class } from './lexicon.js';
import { Flag, Node, neighbourOf } from './node.js';
import { adoptObjects } from './objects.js';
import { Tags } from './tags.js';
import { collapseList, extendExpression } from './values.js';

const NODES_BETWEEN_MEMORY_CHECKS = 1 << 18;

/** Builds the tree with an explicit stack of open blocks. `HeadReader` reads each node up to its end or its `{`. */
export class Parser {
  readonly root: Node;
  readonly branches: Branches;
  /** For each child of a statement, the object or list that it stands in. */
  readonly holders = new Map<Node, Node>();
  private readonly scanner: Scanner;
  private readonly grammar: Grammar;
  private heads: HeadReader;
  private readonly stack: Node[];
  /** For blocks that opened inside parentheses, how many of those were open. */
  private readonly parens = new Map<Node, number>();
  /** Statements with a `{` in their value, and how deep they lie. */
  private readonly expressions: { statement: Node; depth: number }[] = [];
  private at = 0;
  private nodes = 0;
  private awaitsComma = false;

  constructor(scanner: Scanner, tags = scanner.tags) {
    this.scanner = scanner;
    this.grammar = scanner.grammar;
    this.root = new Node('root', 0, scanner.text.length, undefined);
    this.root.children = [];
    this.stack = [this.root];
    this.branches = new Branches(tags, this.stack);
    this.heads = new HeadReader(scanner);
  }

  parse(): Node {
    try {
      if (this.grammar.braces !== 'none') this.readAll();
    } catch (error) {
      throw error instanceof ParseError ? likelyCause(error, this.root, this.scanner) : error;
    }
    if (this.expressions.length > 0) this.readExpressions();
    return this.root;
  }

  /** A second reading of the expressions that hold objects. What it cannot make out stays one word. */
  private readExpressions(): void {
    const { expressions, holders } = this;
    const scanner = this.scanner.again();
    const inner = new Parser(scanner, new Tags());
    for (const { statement, depth } of expressions) {
      scanner.lastBrace = -1;
      const [tag] = scanner.markers ? scanner.tags.within(statement.start, statement.end) : [];
      if (tag || depth >= MAX_DEPTH) continue;
      try {
        adoptObjects(statement, scanner, (open) => inner.readObject(open), holders);
      } catch (error) {
        if (!(error instanceof ParseError)) throw error;
      }
      for (const nested of inner.expressions.splice(0))
        expressions.push({ ...nested, depth: depth + nested.depth - 1 });
    }
  }

  private readObject(open: number): Node | undefined {
    const { scanner, stack, expressions } = this;
    const known = expressions.length;
    const object = new Node('statement', open, open, undefined);
    object.words = [''];
    object.firstWord = scanner.wordRanges.length;
    scanner.wordRanges.add(open, open);
    try {
      this.open(object, open);
      for (this.skipSpace(); this.at < scanner.text.length; this.skipSpace()) {
        const code = scanner.text.charCodeAt(this.at);
        if (code === CLOSE_BRACE && stack.length === 2) {
          [object.close, object.end] = [this.at, this.at + 1];
          stack.pop();
          return object;
        }
        this.readNext(this.at, code);
      }
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
    }
    [stack.length, expressions.length] = [1, known];
    this.heads = new HeadReader(scanner);
    return undefined;
  }

  private noteExpression(statement: Node): void {
    const { expressions } = this;
    // A list that became a statement has lost its elements.
    while (expressions.length > 0 && expressions[expressions.length - 1].statement.start >= statement.start)
      expressions.pop();
    expressions.push({ statement, depth: this.stack.length });
  }

  private get top(): Node {
    return this.stack[this.stack.length - 1];
  }

  private readAll(): void {
    const { text } = this.scanner;
    for (this.skipSpace(); this.at < text.length; this.skipSpace()) {
      this.branches.advanceTo(this.at);
      this.readNext(this.at, text.charCodeAt(this.at));
    }
    this.branches.finish(text.length);
    if (this.stack.length > 1) throw this.neverClosed();
  }

  /** A heredoc's body can begin at a line end, and belongs to no node of its own. */
  private skipSpace(): void {
    const { scanner } = this;
    if (scanner.pendingBodies.length > 0) {
      this.at = skipBlanks(scanner.text, this.at);
      if (/[\r\n]/.test(scanner.text[this.at] ?? '') && scanner.lexemeAt(this.at))
        this.add('raw', this.at, scanner.end);
    }
    this.at = skipSpace(scanner.text, this.at);
  }

  private readNext(at: number, code: number): void {
    const { scanner, grammar } = this;
    const kind = scanner.classOf(code);
    if (kind & Class.Comment && scanner.commentAt(at)) this.add('comment', at, scanner.end);
    else if (code === MASK.tag && scanner.markers?.has(at)) {
      const marker = scanner.markers.get(at);
      this.add('raw', at, marker?.end ?? at).flags = marker?.supplies ? Flag.Supplies : 0;
    } else if (code === CLOSE_BRACE && scanner.isStructural(at)) this.close(at, false);
    else if (code === CLOSE_BRACKET && (this.top.has(Flag.List) || grammar.assign?.lists)) this.close(at, true);
    else if (code === COMMA && grammar.commas) {
      this.awaitsComma = false;
      this.at++;
    } else if (code === SEMICOLON && grammar.semicolon) {
      if (grammar.semicolon === 'strict' && !scanner.markers)
        throw new ParseError('This `;` ends nothing.', at, at + 1);
      this.at++;
    } else if (kind & Class.Backslash && scanner.splicesAt(at)) this.at++;
    else if (kind & Class.Lexeme && scanner.rawAt(at)) this.add('raw', at, scanner.end);
    else this.readNode(at);
  }

  private add(type: Node['type'], start: number, end: number): Node {
    const node = new Node(type, start, end, this.top);
    this.top.children.push(node);
    this.at = end;
    if (++this.nodes % NODES_BETWEEN_MEMORY_CHECKS === 0) checkMemory();
    return node;
  }

  private readNode(start: number): void {
    if (this.awaitsComma) throw new ParseError('A `,` is missing before this.', start, start + 1, 'brace');
    const node = this.add('statement', start, start);
    this.afterHead(node, this.heads.read(node, start, 0));
  }

  /** `open` is where the node's `{` or `[` stands, or -1 if it ended without one. */
  private afterHead(node: Node, open: number): void {
    if (open >= 0) {
      this.open(open === node.start ? this.earlierHead(node) : node, open);
      return;
    }
    if (node.end === node.start) throw new ParseError('This is not expected here.', node.start, node.start + 1);
    this.at = node.end;
    if (this.grammar.script?.names.includes(node.name)) this.readScript(node, this.grammar.script.end);
    this.finish(node);
  }

  private finish(node: Node): void {
    if (this.scanner.lastBrace >= node.start && node.type === 'statement' && this.grammar.assign?.objects)
      this.noteExpression(node);
    if (this.scanner.markers) return;
    this.awaitsComma = this.grammar.commas === 'required';
    const fault = this.grammar.check?.(node, this.scanner);
    if (fault && !this.awaitsBrace(node)) throw new ParseError(fault, node.start, node.end, 'brace');
  }

  private awaitsBrace(node: Node): boolean {
    const { scanner, grammar } = this;
    return (
      node.type === 'statement' &&
      grammar.takesLaterBrace?.(node) === true &&
      scanner.text[scanner.peek(node.end)] === '{'
    );
  }

  /** The statement that a headless `{` belongs to, or else the headless block itself. */
  private earlierHead(headless: Node): Node {
    if (!this.grammar.takesLaterBrace || this.top.has(Flag.List)) return headless;
    const head = neighbourOf(headless, -1);
    if (head?.type !== 'statement' || head.has(Flag.Terminated) || !this.grammar.takesLaterBrace(head)) return headless;
    if (this.scanner.skipGap(head.end, true) !== headless.start) return headless;
    const { children } = this.top;
    while (children[children.length - 1] !== head) children.pop();
    head.flags &= ~Flag.Supplies;
    return head;
  }

  private open(block: Node, open: number): void {
    const { scanner } = this;
    if (block.type !== 'block') {
      block.type = 'block';
      block.open = open;
      block.children = [];
    }
    if (scanner.text.charCodeAt(open) === OPEN_BRACKET) block.flags |= Flag.List;
    else scanner.lastBrace = open;
    if (this.heads.depth > 0) this.parens.set(block, this.heads.depth);
    this.branches.advanceTo(open);
    checkDepth(this.stack.push(block) - 1);
    this.at = open + 1;
    const body = this.grammar.embedded?.(block)?.(scanner, open + 1);
    if (!body) return;
    if (body.close < 0) throw this.neverClosed();
    this.addRaw(open + 1, body.close, body.doubtful ? Flag.Doubtful : 0);
  }

  private addRaw(from: number, to: number, flags: number): void {
    const { text } = this.scanner;
    const start = skipSpace(text, from);
    if (start < to) this.add('raw', start, start + text.slice(start, to).trimEnd().length).flags = flags;
    this.at = to;
  }

  private readScript(block: Node, closer: RegExp): void {
    closer.lastIndex = block.end;
    const keyword = closer.exec(this.scanner.text)?.[1];
    if (!keyword) throw new ParseError('This script is never ended.', block.start, block.end);
    block.type = 'block';
    block.children = [];
    block.open = block.end - 1;
    block.close = closer.lastIndex - keyword.length;
    this.stack.push(block);
    this.addRaw(block.end, block.close, 0);
    this.stack.pop();
    this.at = block.end = closer.lastIndex;
  }

  private close(at: number, list: boolean): void {
    const { scanner, top: block } = this;
    if (!list && this.branches.repeatsBrace()) {
      this.add('raw', at, at + 1);
      return;
    }
    if (block === this.root) throw new ParseError(`This \`${scanner.text[at]}\` closes nothing.`, at, at + 1);
    if (block.has(Flag.List) !== list) throw this.neverClosed();
    this.stack.pop();
    block.close = at;
    block.end = at + 1;
    const depth = this.parens.size > 0 ? (this.parens.get(block) ?? 0) : 0;
    if (depth > 0 || this.grammar.resumes?.(block, scanner, scanner.peek(block.end))) {
      this.parens.delete(block);
      this.afterHead(block, this.heads.read(block, block.end, depth));
      return;
    }
    if (!extendExpression(block, scanner) && list) collapseList(block, scanner.wordRanges);
    const next = skipBlanks(scanner.text, block.end);
    if (scanner.text.charCodeAt(next) === SEMICOLON && this.grammar.semicolon && this.grammar.semicolon !== 'strict') {
      block.end = next + 1;
      block.flags |= Flag.Terminated;
    }
    this.at = block.end;
    this.finish(block);
  }

  private neverClosed(): ParseError {
    const { top } = this;
    const what = top.has(Flag.List) ? 'This list is missing its `]`.' : `${describeBlock(top)} is missing its \`}\`.`;
    return new ParseError(what, top.start, top.open + 1, 'brace');
  }
}
