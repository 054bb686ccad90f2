import type { Doc } from '../dialects/dialect.js';
import {
  endsLine,
  lineEndFrom,
  opensLine,
  skipBlanks,
  skipBlanksBack,
  skipSpace,
  skipSpaceBack,
} from '../syntax/chars.js';
import { Flag, type Node, neighbourOf, wordSibling } from '../syntax/node.js';
import { rangeAround } from '../syntax/spans.js';
import { commentsAbove, isAboutNextLine, isAnnotation, isWaiver, waivesItsBlock } from './comments.js';
import { regionMarkersOf, suppressionOf } from './directives.js';
import type { Edit } from './fix.js';
import { indentUnit, joinLines, type NewLines } from './indent.js';
import type { Position } from './position.js';
import { hasBlankLine, standApart } from './spacing.js';

// Lays out a new child of a block: its line, its commas and the blank lines around it.

export function appendEdits(doc: Doc, block: Node, lines: NewLines, adds: Node[], position?: Position): Edit[] {
  const child = new NewChild(doc, block, lines, adds);
  if (!position) return child.last();
  const { side, node, asked } = position;
  if (side === 'before') return child.before(node, asked ? 'next' : undefined);
  const next = neighbourOf(node, 1);
  return next ? child.before(next, 'previous') : child.last(node);
}

/** Where the comment lines that belong to a node begin; without any, where it does. */
function startWithComments(doc: Doc, node: Node): number {
  const comments = [];
  for (const comment of commentsAbove(doc, doc.lines.lineOf(node.start))) {
    const closes =
      suppressionOf(doc, comment)?.kind === 'enable' ||
      rangeAround(regionMarkersOf(doc), comment.start)?.opens === false;
    if (closes || waivesItsBlock(doc, comment) || !doc.parsed.tags.balancedIn(comment.start, node.start)) break;
    comments.push(comment);
  }
  const top = comments.at(-1);
  if (!top || doc.lines.lineOf(top.start) > 1) return top?.start ?? node.start;
  // Those that start the file are about all of it, as a rule.
  const bound = comments.findLast(
    (comment) =>
      isWaiver(doc, comment) ||
      isAboutNextLine(doc, comment) ||
      isAnnotation(doc, comment) ||
      rangeAround(regionMarkersOf(doc), comment.start),
  );
  return bound?.start ?? node.start;
}

class NewChild {
  private readonly doc: Doc;
  private readonly block: Node;
  private readonly lines: NewLines;
  private readonly adds: Node[];

  constructor(doc: Doc, block: Node, lines: NewLines, adds: Node[]) {
    this.doc = doc;
    this.block = block;
    this.lines = lines;
    this.adds = adds;
  }

  /** As the last child, after any comments that end the block unless it is to follow `previous` directly. */
  last(previous?: Node): Edit[] {
    const { doc, block, adds } = this;
    const { text } = doc;
    const close = block.type === 'root' ? text.length : block.close;
    const contentEnd = skipSpaceBack(text, close);
    const neighbour = block.children.findLast((node) => node.hasWords);
    const [eol, indent] = [doc.lines.eolAt(contentEnd), this.indent()];
    const isTrailing = neighbour !== undefined && this.hasComma(neighbour);
    const needsComma = neighbour && !isTrailing && this.usesCommas(neighbour, wordSibling(neighbour, -1));
    const edits = needsComma ? [{ start: neighbour.end, end: neighbour.end, text: ',' }] : [];
    const child = this.text(eol, indent, isTrailing);
    const insert = (at: number, added: string, end = at): Edit[] => [...edits, { start: at, end, text: added }];
    if (contentEnd === 0) return insert(0, child + eol);
    if (block.type === 'root' || opensLine(text, close)) {
      const gap = neighbour && adds[0].type === 'block' && standApart(doc, block, neighbour, adds[0]) ? eol : '';
      return insert(this.lineEndAfter(previous?.end ?? contentEnd), gap + eol + indent + child);
    }
    if (this.fitsOnLine(block.children.at(-1)))
      return insert(contentEnd, ` ${child}${contentEnd === close ? ' ' : ''}`);
    edits.unshift(...this.opening(contentEnd, eol + indent));
    return insert(contentEnd, eol + indent + child + eol + doc.lines.indentAt(block.start), close);
  }

  /** Before `next` and its comments. Where a blank line parts the two neighbours, it stays with the one that it is like. */
  before(next: Node, staysWith?: 'previous' | 'next'): Edit[] {
    const { doc, block, adds } = this;
    const { text, lines } = doc;
    const previous = neighbourOf(next, -1);
    const sibling = next.hasWords ? next : wordSibling(next, 1);
    const comma = sibling !== undefined && this.usesCommas(sibling, previous);
    if (!opensLine(text, next.start)) return this.onLineOf(next, previous, comma);
    const eol = lines.eolAt(next.start);
    const indent = next.hasWords ? lines.indentAt(next.start) : this.indent();
    const child = indent + this.text(eol, indent, comma);
    const [first, last] = [adds[0], adds[adds.length - 1]];
    const commented = startWithComments(doc, next);
    const top = lines.startOf(lines.lineOf(commented));
    const isParted = previous !== undefined && hasBlankLine(doc, previous.end, top);
    const isLike = (node?: Node): boolean => node?.type === 'statement' && first.type === 'statement';
    const prefersNext = staysWith === 'next' || (next.name === last.name && previous?.name !== first.name);
    const joinsNext = prefersNext && isLike(next) && commented === next.start;
    if (previous && (staysWith === 'previous' || (isParted && isLike(previous) && !joinsNext))) {
      const at = this.lineEndAfter(previous.end);
      const above = first.type === 'block' && standApart(doc, block, previous, first) ? eol : '';
      const below = !isParted && last.type === 'block' && standApart(doc, block, last, next) ? eol : '';
      return [{ start: at, end: at, text: above + eol + child + below }];
    }
    const above = previous && !isParted && first.type === 'block' && standApart(doc, block, previous, first);
    const isAlone = isParted || !previous || last.type === 'block';
    const isParagraph = commented < next.start && top > 0 && lines.isBlank(lines.lineOf(top) - 1);
    const below = isParagraph || (isAlone && standApart(doc, block, last, sibling ?? next));
    return [{ start: top, end: top, text: (above ? eol : '') + child + eol + (below ? eol : '') }];
  }

  private onLineOf(next: Node, previous: Node | undefined, needsComma: boolean): Edit[] {
    const { doc, block } = this;
    const { text, lines } = doc;
    const { start } = next;
    const comma = needsComma || (previous !== undefined && this.hasComma(previous));
    if (this.fitsOnLine(previous) || (comma && this.lines.length === 1 && !this.endsInComment()))
      return [{ start, end: start, text: `${this.text('', '', comma)} ` }];
    const [eol, indent] = [lines.eolAt(start), this.indent()];
    const line = eol + indent;
    const edits = [
      { start: skipBlanksBack(text, start), end: start, text: line + this.text(eol, indent, comma) + line },
    ];
    if (block.type === 'root' || opensLine(text, block.close)) return edits;
    const end = { start: skipBlanksBack(text, block.close), end: block.close, text: eol + lines.indentAt(block.start) };
    return [...this.opening(start, line), ...edits, end];
  }

  /** Moves what follows the opening brace to a line of its own, if it shares that line with `offset`. */
  private opening(offset: number, lineBreak: string): Edit[] {
    const { doc, block } = this;
    const first = skipBlanks(doc.text, block.open + 1);
    const shares = first < offset && doc.lines.lineOf(first) === doc.lines.lineOf(offset);
    return shares ? [{ start: block.open + 1, end: first, text: lineBreak }] : [];
  }

  private text(eol: string, indent: string, comma: boolean): string {
    const { doc, lines } = this;
    const text = joinLines(doc, lines, eol, indent);
    const at = lines.length === 1 && this.endsInComment() ? this.adds[this.adds.length - 1].end : text.length;
    return comma ? `${text.slice(0, at)},${text.slice(at)}` : text;
  }

  private indent(): string {
    const { doc, block } = this;
    const siblings = block.children.filter((child) => child.hasWords && opensLine(doc.text, child.start));
    // What is inside a template's conditional may be indented further.
    const sibling = siblings.findLast(({ start }) => doc.parsed.tags.balancedIn(block.open + 1, start)) ?? siblings[0];
    if (sibling) return doc.lines.indentAt(sibling.start);
    return block.type === 'root' ? '' : doc.lines.indentAt(block.start) + indentUnit(doc, block);
  }

  /** The end of the line at `offset`, or of the one on which a comment that starts there ends. */
  private lineEndAfter(offset: number): number {
    const { text, parsed } = this.doc;
    const end = lineEndFrom(text, offset);
    return endsLine(text, offset) ? end : lineEndFrom(text, parsed.comments.around(end)?.end ?? end);
  }

  private hasComma(node: Node): boolean {
    const { doc } = this;
    return doc.dialect.grammar.commas !== undefined && doc.view('code')[skipSpace(doc.view('code'), node.end)] === ',';
  }

  /** Whether a comma parts this child from a new one. */
  private usesCommas(node: Node, earlier: Node | undefined): boolean {
    const { doc, block } = this;
    const { commas } = doc.dialect.grammar;
    const needsComma = doc.dialect.writing?.needsComma;
    if (!commas) return false;
    if (commas === 'required' || block.has(Flag.List) || needsComma?.(node, doc)) return true;
    return this.hasComma(node) || (earlier !== undefined && this.hasComma(earlier));
  }

  private endsInComment(): boolean {
    return this.adds[this.adds.length - 1].end < this.lines[0].length;
  }

  /** Whether it can share a line with the child before it and with what follows. */
  private fitsOnLine(previous: Node | undefined): boolean {
    if (this.lines.length > 1 || this.endsInComment()) return false;
    const {
      grammar: { newline },
      writing,
    } = this.doc.dialect;
    if (!newline || writing?.listsOnLine?.(this.block)) return true;
    return [previous, this.adds[this.adds.length - 1]].every((node) => node?.has(Flag.Terminated) ?? true);
  }
}
