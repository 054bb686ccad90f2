import type { Doc } from '../dialects/dialect.js';
import { endsLine, lineEndFrom, opensLine, skipBlanks } from '../syntax/chars.js';
import { ParseError } from '../syntax/faults.js';
import { childIndexAt, Flag, type Node, nodeAround } from '../syntax/node.js';
import { parse } from '../syntax/parse.js';
import type { Range } from '../syntax/spans.js';
import { isWithin, overlaps } from './edit-map.js';
import type { Edit, Fix, Plan } from './fix.js';
import { joinLines, type NewLines, reindented } from './indent.js';

let lastFragment: { doc: Doc; text: string; result: Node[] | string } | undefined;

/** The nodes of a piece of new text, or why it has none. */
export function parseFragment(doc: Doc, text: string): Node[] | string {
  if (
    lastFragment?.doc.dialect !== doc.dialect ||
    lastFragment.doc.template !== doc.template ||
    lastFragment.text !== text
  ) {
    lastFragment = { doc, text, result: readFragment(doc, text) };
  }
  return lastFragment.result;
}

function readFragment({ dialect, template }: Doc, text: string): Node[] | string {
  try {
    return parse(text, { ...dialect.grammar, check: undefined }, template).root.children.filter(
      (node) => node.hasWords,
    );
  } catch (error) {
    const cause = error instanceof ParseError ? ` ${error.message}` : '';
    return `The new text is not valid ${dialect.name}.${cause}`;
  }
}

export function planRemoval(doc: Doc, node: Node, keepsComments: boolean): Fix {
  return { doc, start: node.start, end: node.end, gone: [node], adds: [], removes: true, keepsComments };
}

/** The children of `parent` that overlap a range. */
function childrenOver(parent: Node, range: Range): Node[] {
  const nodes: Node[] = [];
  for (let index = Math.max(childIndexAt(parent, range.start), 0); index < parent.children.length; index++) {
    const child = parent.children[index];
    if (child.start >= range.end) break;
    if (overlaps(child, range)) nodes.push(child);
  }
  return nodes;
}

export function planRegionRemoval(doc: Doc, range: Range): Plan {
  const parent = nodeAround(doc.root, range.start, range.end);
  const nodes = childrenOver(parent, range);
  const inBody = parent.type !== 'block' || (range.start > parent.open && range.end <= parent.close);
  if (!inBody || !nodes.every((node) => isWithin(node, range)))
    return 'The region starts or ends in the middle of a block or statement.';
  const inText = parent.type === 'statement' || parent.type === 'raw';
  if (inText && !bracketsBalance(doc.view('bare').slice(range.start, range.end)))
    return 'The region cuts through a pair of brackets.';
  return {
    doc,
    ...range,
    gone: nodes.filter((node) => node.hasWords),
    adds: [],
    removes: true,
    keepsComments: true,
    inText,
  };
}

function bracketsBalance(code: string): boolean {
  let depth = 0;
  for (const [bracket] of code.matchAll(/[[\]{}()]/g)) {
    depth += '([{'.includes(bracket) ? 1 : -1;
    if (depth < 0) return false;
  }
  return depth === 0;
}

export function planReplacement(doc: Doc, node: Node, lines: NewLines): Plan {
  const { start, end } = node;
  const nested = reindented(doc, node.parent ?? node, lines);
  const text = joinLines(doc, nested, doc.lines.eolAt(start), doc.lines.indentAt(start));
  if (text === '') return planRemoval(doc, node, true);
  if (text === doc.slice(node)) return 'The new text is the same as the old.';
  const adds = parseFragment(doc, text);
  if (typeof adds === 'string') return adds;
  // A block owns the comments in its body. One between its words explains those words.
  const lost = lostComment(doc, { start, end: node.type === 'block' ? node.open : end }, text);
  return lost ?? { doc, start, end, gone: [node], adds, edits: [{ start, end, text }], removes: false };
}

/** Why replacing a range by `text` would lose a comment, if it would. */
function lostComment(doc: Doc, range: Range, text: string): string | undefined {
  for (const comment of doc.parsed.comments.within(range.start, range.end)) {
    const part = doc.text.slice(Math.max(comment.start, range.start), Math.min(comment.end, range.end));
    if (!text.includes(part)) return `It would drop the comment on line ${doc.lineAt(comment.start)}.`;
  }
  return undefined;
}

/** Replaces any stretch of text, whole nodes or not. */
export function planTextEdit(doc: Doc, range: Range, lines: NewLines, ownsComments: boolean): Plan {
  const { start, end } = range;
  const startsLine = start === doc.lines.startOf(doc.lines.lineOf(start));
  const indent = startsLine ? '' : doc.lines.indentAt(start);
  const restMovesDown =
    lines.length > 1 && lines[lines.length - 1] === '' && !endsLine(doc.text, end) && !opensLine(doc.text, end);
  const text = joinLines(doc, lines, doc.lines.eolAt(start), indent) + (restMovesDown ? indent : '');
  if (text === doc.slice(range)) return 'The new text is the same as the old.';
  const lost = ownsComments ? undefined : lostComment(doc, range, text);
  if (lost) return lost;
  const around = nodeAround(doc.root, start, end);
  const inner = around.parent && isWithin(around, range) ? [around] : childrenOver(around, range);
  const gone = inner.filter((node) => node.hasWords && isWithin(node, range));
  const adds = gone.length > 0 ? parseFragment(doc, text) : [];
  const edits: Edit[] = [{ start, end, text, yields: 'text' }];
  return { doc, start, end, gone, adds: typeof adds === 'string' ? gone : adds, edits, removes: false };
}

function expandsToLines(doc: Doc, node: Node): boolean {
  const { markers } = doc.parsed;
  if (!markers) return false;
  if (node.has(Flag.Supplies) || node.children.some((child) => expandsToLines(doc, child))) return true;
  for (let at = node.start; at < node.end && node.children.length === 0; at++) {
    const marker = markers.get(at);
    if (marker && marker.kind === 'tag') return true;
    if (marker && lineEndFrom(doc.text, at) < marker.end) return true;
  }
  return false;
}

export function planCommentOut(doc: Doc, node: Node): Plan {
  const { text, lines, dialect } = doc;
  const leader = dialect.grammar.comments.find((comment) => comment.open && !comment.close)?.open;
  if (!leader || dialect.grammar.commas === 'required') return `A ${dialect.name} node cannot be commented out safely.`;
  const comma = skipBlanks(text, node.end);
  const end = dialect.grammar.commas && text[comma] === ',' ? comma + 1 : node.end;
  if (!endsLine(doc.view('code'), end))
    return 'Other code follows on its last line, and would be commented out with it.';
  if (expandsToLines(doc, node)) return 'It holds template markers that would still be expanded inside a comment.';
  const indent = lines.indentAt(node.start);
  const lineEnd = lineEndFrom(text, end);
  const body = text.slice(node.start, lineEnd).replace(/(\r\n?|\n)([^\r\n]*)/g, (whole, eol: string, line: string) => {
    if (line.trim() === '') return whole;
    const kept = line.startsWith(indent) ? indent : '';
    return `${eol}${kept}${leader} ${line.slice(kept.length)}`;
  });
  const space = opensLine(text, node.start) || /\s/.test(text[node.start - 1]) ? '' : ' ';
  const edits: Edit[] = [{ start: node.start, end: lineEnd, text: `${space}${leader} ${body}`, yields: 'comments' }];
  return { doc, start: node.start, end: node.end, gone: [node], adds: [], edits, removes: true };
}
