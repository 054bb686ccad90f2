import type { Doc } from '../dialects/dialect.js';
import { appendEdits } from '../edit/append.js';
import { applyEdits, type Edit, type Fix } from '../edit/fix.js';
import { indentUnit } from '../edit/indent.js';
import { planRemoval } from '../edit/plan.js';
import { tidy } from '../edit/tidy.js';
import { endsLine, opensLine, skipBlanksBack } from '../syntax/chars.js';
import { childIndexAt, Flag, Node, sameWords } from '../syntax/node.js';
import { originOf } from './origins.js';
import { printHead } from './print.js';
import type { Comment, Content, Raw, Root, Statement } from './tree.js';
import { wordEdits } from './word-edits.js';

/** Finds the edits that turn a parsed file into what a plugin has made of its tree. All else stays as it was written. */
class Differ {
  private readonly doc: Doc;
  private readonly edits: Edit[] = [];
  private readonly removals: Fix[] = [];

  constructor(doc: Doc) {
    this.doc = doc;
  }

  /** The text of `node` once it has been changed to match `made`. */
  textOf(made: Root | Content, node: Node): string {
    const { doc } = this;
    this.compare(made, node);
    const removals = this.removals.sort((a, b) => a.start - b.start);
    const cuts = removals.length > 0 ? tidy(doc, removals).map(({ start, end }) => ({ start, end, text: '' })) : [];
    const edits = [...this.edits, ...cuts].sort((a, b) => a.start - b.start || a.end - b.end);
    return applyEdits(
      doc.slice(node),
      edits.map(({ start, end, text }) => ({ start: start - node.start, end: end - node.start, text })),
    );
  }

  private compare(made: Root | Content, node: Node): void {
    if ('value' in made) {
      if (made.value !== this.doc.slice(node))
        this.edits.push({ start: node.start, end: node.end, text: writtenValue(made, this.doc) });
      return;
    }
    if (made.type !== 'root') this.edits.push(...wordEdits(this.doc, node, made));
    if (made.type === 'statement' && !keepsExpression(made, node)) return;
    if (made.children) this.compareChildren(made.children, node);
  }

  private compareChildren(children: Content[], parent: Node): void {
    let next = 0;
    let added: Content[] = [];
    for (const child of children) {
      const origin = originOf(child, this.doc)?.node;
      const index = origin?.parent === parent ? childIndexAt(parent, origin.start) : -1;
      if (index < next) {
        added.push(child);
        continue;
      }
      this.exchange(parent, next, index, added);
      this.compare(child, parent.children[index]);
      [next, added] = [index + 1, []];
    }
    this.exchange(parent, next, parent.children.length, added);
  }

  /** Puts `added` in place of the children from `from` up to `to`. */
  private exchange(parent: Node, from: number, to: number, added: Content[]): void {
    const { doc } = this;
    const lost = parent.children.slice(from, to);
    const replaced = added.length > 0 ? lost.shift() : undefined;
    for (const node of lost)
      this.removals.push({
        ...planRemoval(doc, node, true),
        gone: node.hasWords ? [node] : [],
        keepsLineComment: true,
      });
    if (added.length === 0) return;
    const endsInComment = added[added.length - 1].type === 'comment';
    // A comment at the end of a line stays with what it follows.
    const anchor =
      replaced ?? parent.children.slice(to).find((node) => node.type !== 'comment' || opensLine(doc.text, node.start));
    const neighbour = anchor ?? parent.children.at(-1);
    const holder = (neighbour && doc.holderOf(neighbour)) ?? parent;
    const comma = doc.dialect.grammar.commas === 'required' || holder.has(Flag.List) ? ',' : '';
    const lines = added.flatMap((child, index) => linesOf(child, doc, index < added.length - 1 ? comma : ''));
    if (!anchor) {
      const last = new Node('statement', 0, endsInComment ? 0 : lines[0].length, undefined);
      this.edits.push(...appendEdits(doc, holder, lines, [last]));
      return;
    }
    const { start, end } = anchor;
    const newLine = doc.lines.eolAt(start) + doc.lines.indentAt(start);
    const text = lines.join(newLine);
    const before = parent.children[to - 1];
    if (replaced)
      this.edits.push({ start, end, text: endsInComment && !endsLine(doc.text, end) ? text + newLine : text });
    else if (opensLine(doc.text, start) || endsInComment)
      this.insert(start, text + (endsInComment ? '' : comma) + newLine);
    else if (doc.dialect.grammar.newline && !comma) this.openUp(holder, anchor, lines);
    // In a block of several groups, the new node belongs in that of the node before it.
    else if (before && doc.holderOf(before) === holder) this.insert(before.end, `${comma} ${text}`);
    else this.insert(start, `${text}${comma} `);
  }

  private insert(at: number, text: string): void {
    this.edits.push({ start: at, end: at, text });
  }

  /** Where a line end is what parts statements, a block on one line must be spread over several. */
  private openUp(parent: Node, anchor: Node, added: string[]): void {
    const { text, lines } = this.doc;
    const outer = lines.eolAt(anchor.start) + lines.indentAt(parent.start);
    const inner = outer + indentUnit(this.doc);
    this.edits.push({
      start: skipBlanksBack(text, anchor.start),
      end: anchor.start,
      text: ['', ...added, ''].join(inner),
    });
    const isClosedHere = this.edits.some(({ end }) => end === parent.close);
    if (parent.type === 'block' && !opensLine(text, parent.close) && !isClosedHere) {
      this.edits.push({ start: skipBlanksBack(text, parent.close), end: parent.close, text: outer });
    }
  }
}

/** Whether a statement's children still stand for its expression. An element of a list has no name before that. */
function keepsExpression({ name, args }: Statement, node: Node): boolean {
  const sameName = name === node.name || node.has(Flag.Assigned);
  return node.children.length > 0 && sameName && sameWords(args, node.words.slice(1));
}

/** A comment that was given without its delimiters gets the dialect's. */
function writtenValue({ type, value }: Comment | Raw, { dialect, template }: Doc): string {
  const isDelimited =
    dialect.grammar.comments.some(({ open }) => open && value.startsWith(open)) || (template && /^[{<]/.test(value));
  const { open, close } = dialect.grammar.comments.find((comment) => comment.open) ?? {};
  return type === 'raw' || isDelimited ? value : [open, value.trim(), close].filter(Boolean).join(' ');
}

/** A node that is new here, a line at a time and without indentation. One that was moved keeps its own text. */
function linesOf(made: Content, doc: Doc, comma: string): string[] {
  if ('value' in made) return [writtenValue(made, doc)];
  const origin = originOf(made, doc);
  if (origin) {
    const text = new Differ(origin.doc).textOf(made, origin.node) + comma;
    const indent = origin.doc.lines.indentAt(origin.node.start);
    // Indenting the lines of a string would change it.
    const spansLines = [...origin.doc.parsed.strings.within(origin.node.start, origin.node.end)].some((range) =>
      /[\r\n]/.test(origin.doc.slice(range)),
    );
    return spansLines
      ? [text]
      : text.split(/\r\n?|\n/).map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line));
  }
  const head = printHead(made, doc.dialect);
  if (made.type === 'statement') return [head + comma];
  const separator = doc.dialect.grammar.commas === 'required' ? ',' : '';
  const body = made.children.flatMap((child, index) =>
    linesOf(child, doc, index < made.children.length - 1 ? separator : ''),
  );
  const close = doc.dialect.grammar.semicolon === 'strict' && doc.dialect.grammar.resumes ? '};' : '}';
  return [`${head} {`.trim(), ...body.map((line) => indentUnit(doc) + line), close + comma];
}

function readsAs(made: readonly Content[], nodes: readonly Node[], doc: Doc): boolean {
  const [mine, theirs] = [made.filter((node) => 'name' in node), nodes.filter((node) => node.hasWords)];
  return (
    mine.length === theirs.length &&
    mine.every((node, index) => {
      const read = theirs[index];
      const hasWords = sameWords([node.name, ...node.args], read.words);
      if (node.type === 'block') return hasWords && readsAs(node.children, read.children, doc);
      if (!node.children) return hasWords && (read.type === 'statement' || read.children.length === 0);
      const origin = originOf(node, doc)?.node;
      if (origin && keepsExpression(node, origin))
        return (node.name === read.name || !origin.has(Flag.Assigned)) && readsAs(node.children, read.children, doc);
      // The words were written, so an edit of the children that they do not show would be lost.
      return hasWords && [read, origin].some((from) => from && readsAs(node.children ?? [], from.children, doc));
    })
  );
}

/** The text for a tree that was parsed from `doc`. Undefined if that text would not read back as the same tree. */
export function stringify(tree: Root, doc: Doc): string | undefined {
  const text = new Differ(doc).textOf(tree, doc.root);
  if (text === doc.text) return text;
  try {
    return readsAs(tree.children, doc.withText(text).root.children, doc) ? text : undefined;
  } catch {
    return undefined;
  }
}
