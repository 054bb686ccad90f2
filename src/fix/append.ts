import type { Doc } from '../dialects/dialect.js';
import { lineEndFrom, opensLine, skipBlanks, skipSpace, skipSpaceBack } from '../syntax/chars.js';
import { Flag, type Node } from '../syntax/node.js';
import type { Edit } from './fix.js';
import { joinLines, type NewLines } from './plan.js';

/** What one level of nesting adds to the indentation, going by the file's first example of it. */
export function indentUnit(doc: Doc): string {
  return doc.remember(firstIndent, () => firstIndent(doc));
}

function firstIndent(doc: Doc): string {
  for (const block of doc.root.children) {
    const child = block.children.find((node) => node.hasWords && opensLine(doc.text, node.start));
    const unit = child && doc.lines.indentAt(child.start).slice(doc.lines.indentAt(block.start).length);
    if (unit) return unit;
  }
  return doc.dialect.assign ? '  ' : '    ';
}

function childIndent(doc: Doc, block: Node): string {
  const sibling = block.children.findLast((child) => child.hasWords && opensLine(doc.text, child.start));
  if (sibling) return doc.lines.indentAt(sibling.start);
  return block.type === 'root' ? '' : doc.lines.indentAt(block.start) + indentUnit(doc);
}

/** The commas that a new last child needs: one after the child before it, or one of its own to match that child's. */
function commasFor(doc: Doc, block: Node): { before?: Edit; after: string } {
  const { dialect } = doc;
  const children = dialect.commas ? block.children.filter((child) => child.hasWords) : [];
  const last = children.at(-1);
  if (!last) return { after: '' };
  const code = doc.view('code');
  const hasComma = (node: Node): boolean => code[skipSpace(code, node.end)] === ',';
  if (hasComma(last)) return { after: ',' };
  const inUse = children.length > 1 && hasComma(children[children.length - 2]);
  const needed = dialect.commas === 'required' || block.has(Flag.List) || dialect.needsComma?.(last, doc) || inUse;
  return { before: needed ? { start: last.end, end: last.end, text: ',' } : undefined, after: '' };
}

/** Whether a new child can share a line with the closing brace and with what is there already. */
function fitsOnLine(doc: Doc, block: Node, lines: NewLines, adds: Node[]): boolean {
  if (lines.length > 1 || adds[adds.length - 1].end < lines[0].length) return false;
  if (!doc.dialect.newline) return true;
  return [block.children.at(-1), adds[adds.length - 1]].every((node) => node?.has(Flag.Terminated) ?? true);
}

export function appendEdits(doc: Doc, block: Node, lines: NewLines, adds: Node[]): Edit[] {
  const { text } = doc;
  const close = block.type === 'root' ? text.length : block.close;
  const contentEnd = skipSpaceBack(text, close);
  const [eol, indent] = [doc.lines.eolAt(contentEnd), childIndent(doc, block)];
  const commas = commasFor(doc, block);
  const child = joinLines(doc, lines, eol, indent) + commas.after;
  const edits = commas.before ? [commas.before] : [];
  const insert = (at: number, added: string, end = at): Edit[] => [...edits, { start: at, end, text: added }];
  if (contentEnd === 0) return insert(0, child + eol);
  if (block.type === 'root' || opensLine(text, close))
    return insert(lineEndFrom(text, contentEnd), eol + indent + child);
  if (fitsOnLine(doc, block, lines, adds)) return insert(contentEnd, ` ${child}${contentEnd === close ? ' ' : ''}`);
  const first = skipBlanks(text, block.open + 1);
  if (first < contentEnd && doc.lines.lineOf(first) === doc.lines.lineOf(contentEnd)) {
    edits.unshift({ start: block.open + 1, end: first, text: eol + indent });
  }
  return insert(contentEnd, eol + indent + child + eol + doc.lines.indentAt(block.start), close);
}
