import type { Doc } from '../dialects/dialect.js';
import { ParseError } from '../syntax/faults.js';
import { mask } from '../syntax/markers.js';
import { childIndexAt, Flag, type Node } from '../syntax/node.js';
import { Scanner } from '../syntax/scanner.js';
import type { Range } from '../syntax/spans.js';

// The tree keeps no place for a word, which would slow every run for the sake of a few fixes. So they are read again.

const WORD_CHARACTER = /[\w\x80-\uffff]/;
const known = new WeakMap<Node, Range[]>();

/** Where each of a node's words stands, quotes included. A word that is not written, as in `{ }`, has an empty range. */
export function wordRanges(doc: Doc, node: Node): Range[] {
  let ranges = known.get(node);
  if (!ranges) {
    ranges = readRanges(doc, node);
    known.set(node, ranges);
  }
  return ranges;
}

function readRanges(doc: Doc, node: Node): Range[] {
  const { text, dialect, template } = doc;
  const scanner = new Scanner(text, dialect.grammar, template && doc.remember(mask, () => mask(text, template)));
  scanner.head = node;
  let at = node.start;
  return node.words.map((word, index) => {
    const isHeadless = index === 0 && word === '' && node.open === node.start;
    const range = (!isHeadless && nextWord(scanner, node, word, at)) || { start: at, end: at };
    scanner.words.push(word);
    at = range.end;
    return range;
  });
}

function nextWord(scanner: Scanner, node: Node, word: string, from: number): Range | undefined {
  const { source } = scanner;
  const isValue = node.has(Flag.Assigned) && scanner.words.length > 0;
  const { separators = '', assign } = scanner.grammar;
  const punctuation = isValue && assign?.lists ? '[],=>:' : separators;
  for (let start = scanner.skipGap(from, true); start < node.end; start = scanner.skipGap(start, true)) {
    const child = node.type === 'block' ? node.children[childIndexAt(node, start)] : undefined;
    if (child && start < child.end) {
      start = child.end;
      continue;
    }
    // A string may hold just what stands between the words, as in `["a", ","]`.
    if (!WORD_CHARACTER.test(word) && punctuation.includes(source[start])) {
      start++;
      continue;
    }
    const end = tokenEnd(scanner, start, isValue);
    if (scanner.word === word && end <= node.end) return { start, end };
    // An expression is kept as it is written, and a dialect may trim a bracket or a comma off a word.
    const written = start + word.length;
    const runsOn = WORD_CHARACTER.test(source[written] ?? '') && WORD_CHARACTER.test(word.at(-1) ?? '');
    if (word !== '' && source.startsWith(word, start) && !runsOn) return { start, end: written };
    start = /[\w"'`]/.test(source[start]) ? Math.max(end, start + 1) : start + 1;
  }
  return undefined;
}

/** Reads one word into `scanner.word`. Between the words of a node there may be text that is none. */
function tokenEnd(scanner: Scanner, start: number, isValue: boolean): number {
  const { assign } = scanner.grammar;
  const plain = isValue && assign?.value === 'line';
  try {
    if (isValue && assign?.lists && assign.value !== 'words' && scanner.lexemeAt(start)?.kind === 'string') {
      scanner.word = scanner.content();
      return scanner.end;
    }
    return scanner.readWord(start, { key: !isValue, inList: assign?.lists === true, plain });
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    scanner.word = '\0';
    return start + 1;
  }
}
