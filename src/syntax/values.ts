import { isLineEnd, matchEnd, OPEN_BRACE, OPEN_BRACKET } from './chars.js';
import type { Assignment, Scanner } from './grammar.js';
import { Class } from './lexicon.js';
import { Flag, type Node, wordBit } from './node.js';
import type { WordRanges } from './words.js';

/** Whether the value at `at` is an object or a list, and so has nodes of its own. */
export function opensValueBlock(scanner: Scanner, at: number, assign: Assignment): boolean {
  const code = scanner.text.charCodeAt(at);
  if (code !== OPEN_BRACE && !(code === OPEN_BRACKET && assign.lists)) return false;
  if (scanner.lexemeAt(at)?.kind === 'string') return false;
  return !assign.comprehension || matchEnd(assign.comprehension, scanner.text, scanner.peek(at + 1)) < 0;
}

/** In a list a line end is only a blank, unless it can stand for the comma. */
function endsAtLine(node: Node, assign: Assignment): boolean {
  return assign.value === 'words' || !node.parent?.has(Flag.List);
}

/** Adds the expression at `start` to the head as one word, and returns where it ends. */
export function readExpression(node: Node, scanner: Scanner, start: number, assign: Assignment): number {
  const { words } = scanner;
  const lexeme = scanner.classOf(scanner.text.charCodeAt(start)) & Class.Lexeme ? scanner.lexemeAt(start) : undefined;
  const stringEnd = lexeme?.kind === 'string' ? scanner.end : -1;
  const { interpolated } = scanner;
  const content = stringEnd < 0 ? '' : scanner.content();
  const end = scanner.skipExpression(lexeme ? scanner.end : start, endsAtLine(node, assign));
  const word = end === stringEnd ? content : scanner.source.slice(start, end);
  if (end === stringEnd ? interpolated : assign.isLiteral !== undefined) node.computed |= wordBit(words.length);
  scanner.addWord(word, start, end);
  return end;
}

/** An object or list that more follows, as in `[a, b][0]`, was only the start of an expression. */
export function extendExpression(block: Node, scanner: Scanner): boolean {
  const { assign } = scanner.grammar;
  const element = block.parent?.has(Flag.List);
  if (!assign?.lists || assign.value === 'single' || !(element || block.has(Flag.Assigned))) return false;
  if (isLineEnd(scanner.text.charCodeAt(block.end)) && !element) return false;
  if (scanner.markers?.has(scanner.peek(block.end))) return false;
  const end = scanner.skipExpression(block.end, endsAtLine(block, assign));
  if (end === block.end) return false;
  const words = [...(element ? [] : block.words), scanner.source.slice(block.open, end)];
  const { wordRanges } = scanner;
  const firstWord = wordRanges.length;
  if (!element) wordRanges.repeat(block);
  wordRanges.add(block.open, end);
  becomeStatement(block, words, firstWord, wordBit(words.length - 1));
  block.end = end;
  return true;
}

/** A list that holds no block is a statement, with the elements as its arguments. */
export function collapseList(list: Node, wordRanges: WordRanges): void {
  if (list.children.some((child) => child.type === 'block')) return;
  const words = list.parent?.has(Flag.List) ? [] : [...list.words];
  const firstWord = wordRanges.length;
  if (words.length > 0) wordRanges.repeat(list);
  let computed = 0;
  for (const element of list.children) {
    wordRanges.repeat(element);
    element.words.forEach((word, index) => {
      if (element.computed & wordBit(index)) computed |= wordBit(words.length);
      words.push(word);
    });
  }
  if (words.length === 0) wordRanges.add(list.start, list.start);
  becomeStatement(list, words.length > 0 ? words : [''], firstWord, computed);
}

function becomeStatement(node: Node, words: string[], firstWord: number, computed: number): void {
  node.type = 'statement';
  node.words = words;
  node.firstWord = firstWord;
  node.computed = computed;
  node.children = [];
  node.open = node.close = -1;
  node.flags &= ~Flag.List;
}
