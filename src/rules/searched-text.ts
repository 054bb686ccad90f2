import { cached } from '../collections.js';
import { memoize } from '../memoize.js';
import type { Document, Where } from '../syntax/document.js';
import { lastAtOrBefore } from '../syntax/node.js';

/** The text that a regex runs on: excluded text blanked, and every line end a plain LF. */
export class SearchedText {
  readonly text: string;
  /** Where each CRLF became one character, as offsets into `text`. */
  private readonly joins: number[] = [];

  private constructor(view: string) {
    this.text = view.includes('\r')
      ? view.replace(/\r\n?/g, (end, offset: number) => {
          if (end.length === 2) this.joins.push(offset - this.joins.length);
          return '\n';
        })
      : view;
  }

  static of(doc: Document, where: Where): SearchedText {
    return cached(knownTexts(doc), where, () => new SearchedText(doc.view(where)));
  }

  toFile(offset: number): number {
    return offset + lastAtOrBefore(this.joins.length, (index) => this.joins[index], offset - 1) + 1;
  }

  fromFile(offset: number): number {
    return offset - lastAtOrBefore(this.joins.length, (index) => this.joins[index] + index, offset - 1) - 1;
  }
}

const knownTexts = memoize((_doc: Document) => new Map<Where, SearchedText>());
