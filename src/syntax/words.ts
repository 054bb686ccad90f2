import type { Node } from './node.js';
import type { Range } from './spans.js';

/** One of a node's words, with where it stands. */
export interface Word {
  /** Without its quotes, as in `node.words`. */
  text: string;
  /** With its quotes. A word that is not written, as the name of `{ }`, has an empty range. */
  range: Range;
  insideQuotes: Range;
}

export function wordAt(source: string, text: string, range: Range): Word {
  const { start, end } = range;
  if (end - start === text.length) return { text, range, insideQuotes: range };
  const written = source.slice(start, end);
  const [opening = ''] = /^(?:"""|'''|["'`])/.exec(written) ?? [];
  const quote = written.length < 2 * opening.length ? opening[0] : opening;
  if (quote && written.endsWith(quote))
    return { text, range, insideQuotes: { start: start + quote.length, end: end - quote.length } };
  // A heredoc has other delimiters. A word that is only partly quoted, as `a="b"`, has no inside.
  const at = written.indexOf(text, 1);
  return { text, range, insideQuotes: at < 0 ? range : { start: start + at, end: start + at + text.length } };
}

const PAGE_LENGTH = 1 << 13;

/**
 * Where every word of one text stands, as the parser records it. The words of a node follow each other from its
 * `firstWord` on. One list of numbers costs far less than an object for each word, and few are ever asked for.
 */
export class WordRanges {
  /** One growing array would take the heap in steps too large for the check on memory to see coming. */
  private readonly fullPages: Int32Array[] = [];
  private page: number[] = [];

  /** The number that the next word will have. */
  get length(): number {
    return (this.fullPages.length * PAGE_LENGTH + this.page.length) >> 1;
  }

  add(start: number, end: number): void {
    if (this.page.push(start, end) < PAGE_LENGTH) return;
    this.fullPages.push(new Int32Array(this.page));
    this.page = [];
  }

  /** Records a node's words again, so that others can follow them. */
  repeat(node: Node): void {
    for (let index = 0; index < node.words.length; index++) {
      const { start, end } = this.of(node, index);
      this.add(start, end);
    }
  }

  /** Each word of a node that the parser did not make stands for the whole node. */
  of(node: Node, index: number): Range {
    if (node.firstWord < 0) return { start: node.start, end: node.end };
    const at = (node.firstWord + index) * 2;
    const page = this.fullPages[Math.floor(at / PAGE_LENGTH)] ?? this.page;
    return { start: page[at % PAGE_LENGTH], end: page[(at % PAGE_LENGTH) + 1] };
  }

  /** Gives a node other words, each of which is one of its own or a part of one, in the same order. */
  narrow(node: Node, words: string[], source: string): void {
    const firstWord = this.length;
    const dropped = node.words.length - words.length;
    let from = 0;
    for (const [index, word] of words.entries()) {
      const candidates = node.words.slice(from, index + dropped + 1);
      const isWhole = candidates.includes(word);
      from += isWhole
        ? candidates.indexOf(word)
        : Math.max(
            candidates.findIndex((text) => text.includes(word)),
            0,
          );
      const { start, end } = this.of(node, from++);
      const at = isWhole ? -1 : source.slice(start, end).indexOf(word);
      if (at < 0) this.add(start, end);
      else this.add(start + at, start + at + word.length);
    }
    node.words = words;
    node.firstWord = firstWord;
  }
}
