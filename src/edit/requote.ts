import type { Doc } from '../dialects/dialect.js';
import type { Quote } from '../select/template.js';
import { skipSpace, skipSpaceBack } from '../syntax/chars.js';
import { eachNode, Flag, type Node, wordBit } from '../syntax/node.js';
import type { Range } from '../syntax/spans.js';

// A selector captures words, which have lost their quotes and brackets. A fix writes them in the form that they had.

const MARKER = /\$\{[^{}]*\}|\{\{.*?\}\}|\{%.*?%\}|<%.*?%>|\{[\w.$]+\}/g;
const STRING = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/g;

/** Where a captured value came from. */
interface Origin {
  /** It as a word of its own. */
  written: string;
  /** It is a whole word that the program evaluates. */
  isExpression?: boolean;
  isName?: boolean;
}

function escaped(value: string, quote: string): string {
  return value.replace(/\\.|["']/gs, (char) => (char === quote ? `\\${char}` : char));
}

function needsQuotes(value: string): boolean {
  return /[\s;{}"]|^[#']/.test(value.replace(MARKER, 'x'));
}

function asWord(value: string): string {
  return needsQuotes(value) || value === '' ? `"${escaped(value, '"')}"` : value;
}

function wholeWord(doc: Doc, node: Node, index: number): Origin {
  const word = node.words[index];
  const written = doc.slice(doc.rangeOfWord(node, index)) || asWord(word);
  const isComputed = (node.computed & wordBit(index)) !== 0 && !doc.dialect.grammar.assign?.isLiteral?.(word);
  return { written, isExpression: isComputed && written === word, isName: index === 0 };
}

function partOfWord(doc: Doc, node: Node, index: number, value: string): Origin {
  const range = doc.rangeOfWord(node, index);
  const source = doc.slice(range);
  const offset = source.indexOf(value, Number(source !== node.words[index]));
  const inHole = doc.parsed.holes.length > 0 && offset >= 0 && !doc.parsed.strings.around(range.start + offset);
  const inString = offset < 0 || doc.parsed.strings.around(range.start + offset) !== undefined;
  if (!inString) return { written: inHole || node.computed & wordBit(index) ? value : asWord(value) };
  const quote = source[0] === "'" ? "'" : '"';
  const hasHoles = source.includes('${') && offset >= 0;
  return { written: /^\d+$/.test(value) ? value : quote + (hasHoles ? value : escaped(value, quote)) + quote };
}

/** A capture names no node, so its word is looked for where a selector can have found it, nearest first. */
function originOf(doc: Doc, node: Node, value: string): Origin | undefined {
  const among = (nodes: Node[]): Origin | undefined => {
    for (const near of nodes) {
      const index = near.words.lastIndexOf(value);
      if (index >= 0) return wholeWord(doc, near, index);
    }
    for (const near of nodes) {
      const index = near.words.findLastIndex((word) => word.includes(value));
      if (index >= 0) return partOfWord(doc, near, index, value);
    }
    return undefined;
  };
  const below: Node[] = [];
  const above: Node[] = [];
  if (!node.words.includes(value)) eachNode(node, (child) => below.push(child));
  for (let block = node.parent; block?.parent; block = block.parent) above.push(block);
  return among([node, ...below, ...above]) ?? among(above.flatMap(({ children }) => children));
}

/** A node's arguments as they are written: with their brackets, unless the template has opened a list for them. */
function argumentsOf(doc: Doc, node: Node, inList: boolean): string {
  const ranges = doc.wordRanges(node);
  const [name, first] = ranges;
  if (!name) return '';
  const code = doc.view('code');
  if (node.type === 'block' && node.has(Flag.Assigned) && !first) {
    const inset = Number(inList && node.has(Flag.List));
    return doc.text.slice(node.open + inset, node.close + 1 - inset);
  }
  const last = ranges[ranges.length - 1];
  if (node.type === 'block' && last.end > node.open)
    return ranges
      .slice(1)
      .map((range) => doc.slice(range))
      .join(' ');
  const tail = node.type === 'block' ? node.open : node.end - Number(node.has(Flag.Terminated));
  const bracket = code.slice(name.end, first?.start ?? tail).indexOf('[');
  let [start, end] = [bracket < 0 ? (first?.start ?? tail) : name.end + bracket, skipSpaceBack(code, tail)];
  if (bracket >= 0 && inList && code[end - 1] === ']')
    [start, end] = [skipSpace(code, start + 1), skipSpaceBack(code, end - 1)];
  else if (bracket < 0 && first && code.slice(name.end, first.start).includes('(')) {
    // The parentheses of a call or a condition are the template's to write, unless they hold only some of the words.
    if (code[end - 1] === ')') end = skipSpaceBack(code, end - 1);
    else start = code.indexOf('(', name.end);
  }
  return doc.text.slice(start, Math.max(start, end - Number(code[end - 1] === ',')));
}

export function requoter(doc: Doc, node: Node): Quote {
  const { grammar, writing } = doc.dialect;

  function inString(value: string, origin: Origin | undefined, quote: string): string | undefined {
    if (origin?.isExpression) return quote === '"' ? writing?.interpolate?.(value) : undefined;
    return /[$%]\{|\{\{|<%/.test(value) ? value : escaped(value, quote);
  }

  return (name, value, before, after) => {
    if (name === 'match') return value;
    const bare = before.replace(STRING, '""');
    const open = /["']/.exec(before.replace(STRING, ''))?.[0];
    if (!open && grammar.comments.some((comment) => comment.open && ` ${bare}`.includes(` ${comment.open}`)))
      return value;
    const quote = writing?.interpolate && /\$\{[^}]*$/.test(before) ? undefined : open;
    const standsAlone = /(?:^|[\s=>[({,]|":)$/.test(before) && /^(?:$|[\s;{}\]),]|: )/.test(after);
    if (name === 'args' && (quote || standsAlone || node.words.length !== 2)) {
      if (!quote) return argumentsOf(doc, node, /\[[^\]()]*$/.test(bare));
      const words = node.words.slice(1).map((word, index) => inString(word, wholeWord(doc, node, index + 1), quote));
      return words.includes(undefined) ? undefined : words.join(' ');
    }
    const isBuiltIn = name === 'file' || name === 'line';
    const origin = value === '' || isBuiltIn ? undefined : originOf(doc, node, value);
    if (quote) return inString(value, origin, quote);
    if (!standsAlone) return origin?.written === value || !needsQuotes(value) ? value : undefined;
    // An argument that becomes a name cannot always be quoted.
    const becomesName = before.trim() === '' && /^\s+\S/.test(after) && !origin?.isName;
    if (origin && !(becomesName && /^[\w-]+$/.test(value))) return origin.written;
    return needsQuotes(value) ? asWord(value) : value;
  };
}

/** The template for what replaces an element. A string stays one, unless the template says what it is itself. */
export function inQuotesOf(doc: Doc, { start }: Range, template: string): string {
  const quote = /["'`]/.exec(doc.text[start])?.[0];
  const hasForm = /["'`]|<match>|^$/.test(template) || doc.dialect.grammar.expression?.test(template);
  return quote && !hasForm ? quote + template + quote : template;
}
