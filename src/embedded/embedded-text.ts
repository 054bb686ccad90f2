import type { Splice } from '../syntax/document.js';
import { lastAtOrBefore } from '../syntax/node.js';
import type { Range } from '../syntax/spans.js';

/** A container's own substitutions, and how it writes what would otherwise be taken for one. */
export interface Interpolation {
  /** Global. Finds an escape, whose first character is dropped (group 1), or else a substitution. */
  token: RegExp;
}

/** How a container writes an embedded text. */
export interface Style {
  /** What the container calls it. */
  name: string;
  /** What starts each line. */
  indent: string;
  quote?(text: string): string;
  interpolation?: Interpolation;
  /** Reads the embedded text in a changed container, in which it starts `shift` further on. */
  reread(container: string, shift: number): EmbeddedText | undefined;
  /** Asks the container's own parser whether it reads the embedded text as we do. */
  confirms?(embeddedText: EmbeddedText): boolean;
}

/** Some characters of an embedded text, from `offset` on, and the range of the container that stands for them. */
interface Piece extends Range {
  offset: number;
  isVerbatim: boolean;
}

/** A stretch of a container as the text that it stands for, with the map between their positions. */
export class EmbeddedText implements Range {
  readonly container: string;
  readonly style: Style;
  readonly start: number;
  end: number;
  text = '';
  private readonly pieces: Piece[] = [];

  constructor(container: string, start: number, style: Style) {
    this.container = container;
    this.start = start;
    this.end = start;
    this.style = style;
  }

  /** Adds text for which the container has something else, such as an escape. */
  put(text: string, start: number, end: number, isVerbatim = false): void {
    if (text !== '') this.pieces.push({ offset: this.text.length, start, end, isVerbatim });
    this.text += text;
    this.end = end;
  }

  /** Adds a range of the container as it is, but for the escapes of its interpolation. */
  copy(start: number, end: number): void {
    const { container, style } = this;
    let at = start;
    for (const { 1: escaped, index } of style.interpolation
      ? container.slice(start, end).matchAll(style.interpolation.token)
      : []) {
      if (!escaped) continue;
      this.put(container.slice(at, start + index), at, start + index, true);
      at = start + index + 2;
      this.put(escaped[1], start + index, at);
    }
    this.put(container.slice(at, end), at, end, true);
  }

  /** Adds whole lines, each less the style's indentation or as much of it as the line has. */
  copyLines(start: number, end: number): this {
    const { container, style } = this;
    for (let at = start, next = start; at < end; at = next) {
      next = Math.min(container.indexOf('\n', at) + 1 || end, end);
      let skipped = 0;
      while (skipped < style.indent.length && container[at + skipped] === style.indent[skipped]) skipped++;
      this.copy(at + skipped, next);
    }
    return this;
  }

  private pieceAt(offset: number): Piece {
    return this.pieces[lastAtOrBefore(this.pieces.length, (index) => this.pieces[index].offset, offset)];
  }

  /** Where the character at an offset starts in the container. */
  startOf(offset: number): number {
    if (offset >= this.text.length) return this.end;
    const piece = this.pieceAt(offset);
    return piece.isVerbatim ? piece.start + offset - piece.offset : piece.start;
  }

  /** Where the character before an offset ends in the container. Indentation may lie between this and `startOf`. */
  endOf(offset: number): number {
    if (offset <= 0 || this.pieces.length === 0) return this.start;
    const piece = this.pieceAt(offset - 1);
    return piece.isVerbatim ? Math.min(piece.start + offset - piece.offset, piece.end) : piece.end;
  }

  rangeOf({ start, end }: Range): Range {
    return { start: this.startOf(start), end: end > start ? this.endOf(end) : this.startOf(start) };
  }

  /** The edits of the container that make some sorted edits of the text, or why there are none. `refusal` tries them. */
  write<T extends Splice>(edits: readonly T[]): (Splice & { from: T[] })[] | string {
    const written: (Splice & { from: T[] })[] = [];
    for (const edit of joined(edits)) {
      const text = this.escaped(edit);
      if (text === undefined)
        return `It cannot be told whether the new text's \`$\` is meant for the config or for the ${this.style.name}.`;
      written.push({ ...this.placed({ ...edit, text: this.style.quote?.(text) ?? text }), from: edit.from });
    }
    return written;
  }

  /** Why some edits cannot be made, if so. The container is read again: it must hold the new text, and end it where it did. */
  refusal(edits: readonly Splice[]): string | undefined {
    const written = this.write(edits);
    if (typeof written === 'string') return written;
    const { container, style } = this;
    const changed = spliced(container, written);
    const again = style.reread(changed, 0);
    const isExact =
      again?.text === spliced(this.text, edits) &&
      changed.length - again.end === container.length - this.end &&
      (style.confirms?.(again) !== false || !style.confirms(this));
    return isExact ? undefined : `It cannot be written exactly into this ${style.name}.`;
  }

  /** New text is the config's, so the container must not substitute in it, except where the text came from the embedded text. */
  private escaped(edit: Splice): string | undefined {
    const { token } = this.style.interpolation ?? {};
    if (!token || !/[$%]/.test(edit.text)) return edit.text;
    const tokensIn = ({ start, end }: Range): RegExpExecArray[] => [
      ...this.container.slice(start, end).matchAll(token),
    ];
    const all = tokensIn(this);
    const live = new Set(all.flatMap((found) => (found[1] ? [] : found[0])));
    const dropsOne = tokensIn(this.rangeOf(edit)).some((found) => !found[1] && !edit.text.includes(found[0]));
    let isClear = true;
    const text = edit.text.replace(token, (found, isEscape) => {
      const literal = found[0] + found;
      if (live.has(found)) isClear &&= !this.container.slice(this.start, this.end).includes(literal);
      else isClear &&= !isEscape && !dropsOne;
      return live.has(found) ? found : literal;
    });
    return isClear ? text : undefined;
  }

  /** Takes whole lines with their indentation, and gives that to each new line which is not empty. */
  private placed({ start, end, text }: Splice): Splice {
    const { indent } = this.style;
    if (indent === '') return { ...this.rangeOf({ start, end }), text };
    const startsLine = (offset: number): boolean => offset === 0 || this.text[offset - 1] === '\n';
    const leavesLineStart = text === '' ? startsLine(start) : text.endsWith('\n');
    const keepsIndent = leavesLineStart && startsLine(end);
    const lead = startsLine(start) && /^[^\r\n]/.test(text) ? indent : '';
    const tail = leavesLineStart && !keepsIndent && /[^\r\n]/.test(this.text[end] ?? '') ? indent : '';
    return {
      start: startsLine(start) ? this.endOf(start) : this.startOf(start),
      end: keepsIndent ? this.endOf(end) : this.startOf(end),
      text: lead + text.replace(/\n(?=[^\r\n])/g, `\n${indent}`) + tail,
    };
  }
}

/** Edits that touch are one: what a line starts with depends on all of them. */
function joined<T extends Splice>(edits: readonly T[]): (Splice & { from: T[] })[] {
  const all: (Splice & { from: T[] })[] = [];
  for (const edit of edits) {
    const last = all.at(-1);
    if (last?.end === edit.start) {
      last.end = edit.end;
      last.text += edit.text;
      last.from.push(edit);
    } else all.push({ start: edit.start, end: edit.end, text: edit.text, from: [edit] });
  }
  return all;
}

function spliced(text: string, edits: readonly Splice[]): string {
  const kept = (index: number): string => text.slice(edits[index - 1]?.end ?? 0, edits[index]?.start);
  return edits.map((edit, index) => kept(index) + edit.text).join('') + kept(edits.length);
}
