import type { Doc } from '../dialects/dialect.js';
import { memoize } from '../memoize.js';
import { opensLine } from '../syntax/chars.js';
import { eachNode, type Node } from '../syntax/node.js';
import { type Parsed, parse, scan } from '../syntax/parse.js';

// Indents new text as its file is indented.

/** New text, a line at a time. Line ends that came from the file itself, through `<match>`, stay inside a line. */
export type NewLines = string[];

function read({ dialect, template }: Doc, text: string, reader = scan): Parsed | undefined {
  try {
    return reader(text, { ...dialect.grammar, check: undefined }, template);
  } catch {
    return undefined;
  }
}

/** A heredoc's closing line comes straight after its content and a line end. */
function continuesString(parsed: Parsed | undefined, lineStart: number): boolean {
  return [0, 1, 2].some((back) => parsed?.strings.around(lineStart - back));
}

/** Indents every line but the first, unless that would change a string or a heredoc that it continues. */
export function joinLines(doc: Doc, lines: NewLines, eol: string, indent: string): string {
  const parsed = lines.length > 1 ? read(doc, lines.join('\n')) : undefined;
  let offset = 0;
  const indented = lines.map((line, index) => {
    const stays = index === 0 || line === '' || continuesString(parsed, offset);
    offset += line.length + 1;
    return stays ? line : indent + line;
  });
  return indented.join(eol);
}

function unitIn({ text, lines }: Doc, block: Node): string | undefined {
  const child = block.children.find((node) => node.type !== 'comment' && opensLine(text, node.start));
  if (!child || block.type === 'root') return undefined;
  const [outer, inner] = [lines.indentAt(block.start), lines.indentAt(child.start)];
  return (inner.startsWith(outer) && inner.slice(outer.length)) || undefined;
}

const commonUnit = memoize((doc: Doc): string | undefined => {
  const counts = new Map<string | undefined, number>();
  eachNode(doc.root, (node) => {
    const unit = node.children.length > 0 && unitIn(doc, node);
    if (unit) counts.set(unit, (counts.get(unit) ?? 0) + 1);
  });
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
});

/** What one level of nesting adds to the indentation in a block, or else in most of its file. */
function knownUnit(doc: Doc, block: Node): string | undefined {
  return unitIn(doc, block) ?? commonUnit(doc);
}

export function indentUnit(doc: Doc, block = doc.root): string {
  return knownUnit(doc, block) ?? (doc.dialect.grammar.assign ? '  ' : '    ');
}

function leadOf(line: string): string {
  return line.slice(0, line.length - line.trimStart().length);
}

/** How many blocks are open at an offset. */
function depthAt(parent: Node, offset: number): number {
  const block = parent.children.find(({ open, close }) => open < offset && offset < close);
  return block ? 1 + depthAt(block, offset) : 0;
}

/** New text for a child of `block`, with each of its own levels of indentation turned into one of the file's. */
export function reindented(doc: Doc, block: Node, lines: NewLines): NewLines {
  const parsed = lines.length > 1 ? read(doc, lines.join('\n'), parse) : undefined;
  if (!parsed) return lines;
  let offset = 0;
  const rows = lines.map((line) => {
    const start = offset;
    offset += line.length + 1;
    return { line, start, lead: leadOf(line), isFixed: line.trim() === '' || continuesString(parsed, start) };
  });
  const free = rows.filter(({ isFixed }) => !isFixed);
  const depthOf = ({ start, lead }: (typeof rows)[number]): number => depthAt(parsed.root, start + lead.length);
  const opens = (index: number): boolean => index > 0 && /[[(]\s*$/.test(free[index - 1].line);
  const own = free.find((row, index) => row.lead && (depthOf(row) === 1 || opens(index)))?.lead;
  const unit = knownUnit(doc, block) ?? own ?? indentUnit(doc, block);
  return rows.map((row) => {
    if (row.isFixed) return row.line;
    let [levels, rest] = [own ? 0 : depthOf(row), row.line];
    for (; own && rest.startsWith(own); levels++) rest = rest.slice(own.length);
    const lead = unit.repeat(levels);
    const shift = row.start + row.line.length - rest.length;
    // Text from the file moves in with the line that holds it.
    const moved = rest.replace(/\r\n?(?![\r\n])|\n(?![\r\n])/g, (eol, at: number) =>
      continuesString(parsed, shift + at + eol.length) ? eol : eol + lead,
    );
    return lead + moved;
  });
}
