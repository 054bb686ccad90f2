import { memoize } from '../../memoize.js';
import { skipSpace, skipSpaceBack } from '../../syntax/chars.js';
import { childIndexAt, type Node, nodeAround } from '../../syntax/node.js';
import { mergeRanges, type Range, rangeAround } from '../../syntax/spans.js';
import type { Doc } from '../dialect.js';
import { rangeAt } from '../symbols.js';

// The chains of names and indexes in a file's expressions: `module.net[0].id`.

export interface Step {
  by: 'name' | 'key' | 'expression' | 'splat';
  /** The name or the literal key; otherwise `*`. */
  text: string;
  /** Where that text starts, or else the step. */
  start: number;
}

export interface Traversal extends Range {
  root: string;
  steps: Step[];
  /** The innermost node around it, and the one at the top level. */
  holder: Node;
  top: Node;
  /** It is an argument of `try` or `can`, so its steps need not exist. */
  isTried: boolean;
  /** Its root may be the iterator of a `for` or `dynamic`. */
  iterator?: Iterator;
}

export interface Iterator {
  /** Where the collection's expression begins. */
  over: number;
  /** What gives an element: the iterator itself, its `value`, or nothing, since it is the key. */
  element: 'itself' | 'value' | 'none';
}

const NAME = String.raw`[A-Za-z_\xaa-\uffff][\w\xaa-\uffff-]*`;
const TOKEN = new RegExp(String.raw`\bfor\s+(${NAME})(?:\s*,\s*(${NAME}))?\s+in\b\s*|(?<!\w)${NAME}`, 'g');
const ATTRIBUTE = new RegExp(String.raw`\s*\.\s*(?:(${NAME})|(\d+)|\*)`, 'y');
const LITERAL_INDEX = /\[\s*(?:"([^"\\$%\r\n]*)"|(\d+)|(\*))\s*\]/y;
const LONGEST_INDEX = 2000;

/** The offset after the bracket that closes the one at `open`, or -1 if there is none before `limit`. */
function pastBrackets(code: string, open: number, limit = code.length): number {
  for (let at = open, depth = 0; at < limit; at++) {
    const char = code[at];
    if (char === '(' || char === '[') depth++;
    else if ((char === ')' || char === ']') && --depth === 0) return at + 1;
  }
  return -1;
}

/** The steps that follow `from`. `code` is `text` with its strings and comments blanked. */
export function stepsAt(code: string, text: string, from: number): { steps: Step[]; end: number } {
  const steps: Step[] = [];
  for (let end = from; ; ) {
    const isIndex = code[end] === '[';
    const pattern = isIndex ? LITERAL_INDEX : ATTRIBUTE;
    pattern.lastIndex = end;
    const found = pattern.exec(isIndex ? text : code);
    const next = found ? pattern.lastIndex : isIndex ? pastBrackets(code, end, end + LONGEST_INDEX) : -1;
    if (next < 0) return { steps, end };
    const literal = found?.[1] ?? found?.[2];
    if (literal === undefined) steps.push({ by: found ? 'splat' : 'expression', text: '*', start: end });
    else
      steps.push({
        by: isIndex || found?.[2] ? 'key' : 'name',
        text: literal,
        start: isIndex ? text.indexOf(literal, end) : next - literal.length,
      });
    end = next;
  }
}

function triedRanges(code: string): Range[] {
  const ranges: Range[] = [];
  for (const { 0: call, index } of code.matchAll(/\b(?:try|can)\(/g)) {
    if (index < (ranges.at(-1)?.end ?? 0)) continue;
    const end = pastBrackets(code, index + call.length - 1);
    ranges.push({ start: index, end: end < 0 ? code.length : end });
  }
  return mergeRanges(ranges);
}

/** Where the value of a statement begins. */
export function valueStart({ text }: Doc, node: Node): number {
  return skipSpace(text, text.indexOf('=', node.start) + 1);
}

function dynamicIterator(doc: Doc, holder: Node, name: string): Iterator | undefined {
  for (let block = holder.parent; block; block = block.parent) {
    if (block.name !== 'dynamic' || block.type !== 'block') continue;
    const setting = (key: string): Node | undefined => block.children.find((child) => child.name === key);
    if ((setting('iterator')?.words[1] ?? block.words[1]) !== name) continue;
    const collection = setting('for_each');
    return { over: collection ? valueStart(doc, collection) : -1, element: 'value' };
  }
  return undefined;
}

/** In source order. */
export const traversalsOf = memoize((doc: Doc): Traversal[] => {
  const code = doc.expressions();
  const tried = triedRanges(code);
  const found: Traversal[] = [];
  // An iterator is taken to last to the end of its block. That only ever makes a reference less sure.
  const iterators = new Map<string, Iterator & { until: number }>();
  const topAt = (offset: number): Node => doc.root.children[childIndexAt(doc.root, offset)];
  for (const { 0: root, 1: first, 2: second, index: start } of code.matchAll(TOKEN)) {
    const after = start + root.length;
    if (first) {
      const until = topAt(start)?.end ?? 0;
      iterators.set(first, { over: after, element: second ? 'none' : 'itself', until });
      if (second) iterators.set(second, { over: after, element: 'itself', until });
      continue;
    }
    const next = code[skipSpace(code, after)];
    if ((next !== '.' && code[after] !== '[') || code[skipSpaceBack(code, start) - 1] === '.') continue;
    const { steps, end } = stepsAt(code, doc.text, after);
    const top = topAt(start);
    if (steps.length === 0 || !top) continue;
    const holder = nodeAround(doc.root, start, start + 1);
    const own = iterators.get(root);
    const iterator = own && start < own.until && own.over !== start ? own : dynamicIterator(doc, holder, root);
    found.push({ start, end, root, steps, holder, top, isTried: rangeAround(tried, start) !== undefined, iterator });
  }
  return found;
});

/** The address that a traversal starts with, and the steps after it. */
export function split({
  root,
  steps,
}: Pick<Traversal, 'root' | 'steps'>): { address: string; rest: Step[] } | undefined {
  const [first, second] = steps;
  if (first?.by !== 'name') return undefined;
  const hasType = root === 'data' || root === 'ephemeral' || root === 'action' || root === 'resource';
  if (!hasType) return { address: `${root}.${first.text}`, rest: steps.slice(1) };
  if (second?.by !== 'name') return undefined;
  return { address: `${root === 'resource' ? '' : `${root}.`}${first.text}.${second.text}`, rest: steps.slice(2) };
}

/** The statement or block in the top-level block that holds a node, or that is the node. */
export function settingAround(node: Node): Node {
  let setting = node;
  while (setting.parent?.parent?.parent) setting = setting.parent;
  return setting;
}

/** Where the name or key of a step stands. One that is missing or not written out is implied at `otherwise`. */
export function rangeOfStep(step: Step | undefined, otherwise: number): Range {
  return step && step.text !== '*' ? rangeAt(step.start, step.text) : rangeAt(otherwise);
}
