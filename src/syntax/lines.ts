import { lineEndFrom, pastLineEnd, skipBlanks } from './chars.js';
import { lastAtOrBefore } from './node.js';

export interface Point {
  line: number;
  column: number;
}

const TAB_WIDTH = 8;

/** Offsets to lines and back. LF, CRLF and a lone CR each end a line. Lines count from 1. */
export class Lines {
  private readonly starts: number[] = [0];
  private readonly text: string;

  constructor(text: string) {
    this.text = text;
    if (text.includes('\r')) {
      for (const end of text.matchAll(/\r\n?|\n/g)) this.starts.push(end.index + end[0].length);
    } else {
      for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.starts.push(at + 1);
    }
  }

  /** How many lines there are, not counting the nothing that follows a final line end. */
  get count(): number {
    return this.starts.length - (this.starts.at(-1) === this.text.length ? 1 : 0);
  }

  lineOf(offset: number): number {
    return lastAtOrBefore(this.starts.length, (index) => this.starts[index], offset) + 1;
  }

  pointOf(offset: number): Point {
    const line = this.lineOf(offset);
    return { line, column: offset - this.starts[line - 1] + 1 };
  }

  /** Where a line starts; for one past the last, the text's length. */
  startOf(line: number): number {
    return this.starts[line - 1] ?? this.text.length;
  }

  /** Where a line's own text ends, before its line end. */
  endOf(line: number): number {
    if (line >= this.starts.length) return this.text.length;
    const next = this.starts[line];
    return this.text.startsWith('\r\n', next - 2) && next >= 2 ? next - 2 : next - 1;
  }

  isBlank(line: number): boolean {
    return skipBlanks(this.text, this.startOf(line)) >= this.endOf(line);
  }

  /** The indentation of the line that holds `offset`. */
  indentAt(offset: number): string {
    const start = this.startOf(this.lineOf(offset));
    return this.text.slice(start, skipBlanks(this.text, start));
  }

  indentWidthAt(offset: number): number {
    let width = 0;
    for (const char of this.indentAt(offset)) width += char === '\t' ? TAB_WIDTH - (width % TAB_WIDTH) : 1;
    return width;
  }

  /** The line end in use at `offset`: that of its line, else of the line before. */
  eolAt(offset: number): string {
    const line = Math.min(this.lineOf(offset), this.starts.length - 1);
    if (line < 1) return '\n';
    const end = lineEndFrom(this.text, this.endOf(line));
    return this.text.slice(end, pastLineEnd(this.text, end));
  }
}
