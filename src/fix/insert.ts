import type { Doc, DocPlace } from '../dialects/dialect.js';
import { lineEndFrom, opensLine, skipBlanks, skipSpace, skipSpaceBack } from '../syntax/chars.js';
import { Flag, type Node } from '../syntax/node.js';
import type { Edit, Plan } from './fix.js';
import { joinLines, lostComment, type NewLines, parseFragment, planReplacement } from './plan.js';

/** What one level of nesting adds to the indentation, going by the file's first example of it. */
export function indentUnit(doc: Doc): string {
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
  const child = joinLines(lines, eol, indent) + commas.after;
  const edits = commas.before ? [commas.before] : [];
  const insert = (at: number, added: string, end = at): Edit[] => [...edits, { start: at, end, text: added }];
  if (contentEnd === 0) return insert(0, child + eol);
  if (block.type === 'root' || opensLine(text, close))
    return insert(lineEndFrom(text, contentEnd), eol + indent + child);
  if (fitsOnLine(doc, block, lines, adds)) return insert(contentEnd, ` ${child}${contentEnd === close ? ' ' : ''}`);
  const first = skipBlanks(text, block.open + 1);
  if (first < contentEnd && lineEndFrom(text, first) >= contentEnd) {
    edits.unshift({ start: block.open + 1, end: first, text: eol + indent });
  }
  return insert(contentEnd, eol + indent + child + eol + doc.lines.indentAt(block.start), close);
}

function named(place: DocPlace, name: string): DocPlace[] {
  const fold = (word: string): string => (place.doc.dialect.ignoreCase ? word.toLowerCase() : word);
  return place.children().filter(({ node }) => fold(node.name) === fold(name));
}

/** Why the program would refuse or misread the block with `added` in it. */
function clash(place: DocPlace, added: Node): string | undefined {
  const { dialect } = place.doc;
  const { name } = added;
  if (named(place, name).length > 0) {
    return dialect.once?.(added, place.node)
      ? `There is a \`${name}\` here already, and only one is allowed. Use \`set\`.`
      : undefined;
  }
  if (!dialect.inheritedLists?.includes(name)) return undefined;
  for (let outer = place.up; outer; outer = outer.up) {
    const above = outer;
    const [inherited] = above.remember(added, () => named(above, name));
    if (!inherited) continue;
    const where = `${inherited.doc.path}:${inherited.doc.lines.lineOf(inherited.node.start)}`;
    return `The block would stop inheriting its parent's \`${name}\` list (${where}).`;
  }
  return undefined;
}

function nodesOf(doc: Doc, lines: NewLines): Node[] | string {
  const adds = parseFragment(doc, lines.join('\n'));
  return adds.length === 0 ? 'The new text holds no statement.' : adds;
}

/** Appends a last child to a block, which may be included in several `places`. */
export function planInsert(places: DocPlace[], lines: NewLines): Plan {
  const { doc, node: block } = places[0];
  const adds = nodesOf(doc, lines);
  if (typeof adds === 'string') return adds;
  const sharesBrace =
    block.has(Flag.SharedBrace) || (block.type === 'block' && !doc.parsed.tags.balancedIn(block.open, block.close));
  if (sharesBrace) return "The block's braces are in different branches of a template's control structure.";
  const reason = places.flatMap((place) => adds.map((added) => clash(place, added))).find(Boolean);
  if (reason) return reason;
  const edits = appendEdits(doc, block, lines, adds);
  const { start, end } = edits[edits.length - 1];
  return { doc, start, end, gone: [], adds, edits, removes: false, appendsTo: block };
}

/** Replaces the one child that the new text stands for, or appends. `isOwn` says whether an included file may change. */
export function planSet(places: DocPlace[], lines: NewLines, isOwn: (doc: Doc) => boolean): Plan {
  const [place] = places;
  const adds = nodesOf(place.doc, lines);
  if (typeof adds === 'string') return adds;
  const [added] = adds;
  const keyed = place.doc.dialect.repeats?.(added) || (added.type === 'block' && added.words.length > 1);
  const key = (node: Node): string | undefined => node.words[1]?.toLowerCase();
  const found = named(place, added.name).filter(({ node }) => !keyed || key(node) === key(added));
  if (found.length === 0) return planInsert(places, lines);
  if (found.length > 1) return `There are ${found.length} \`${added.name}\` here, and it is not clear which to set.`;
  const [{ doc, node }] = found;
  if (doc !== place.doc && !isOwn(doc))
    return `The setting is in ${doc.path}, which is shared with others or is not being fixed.`;
  return lostComment(doc, node, lines.join('\n')) ?? planReplacement(doc, node, lines);
}
