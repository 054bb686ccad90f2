import { memoize } from '../memoize.js';
import { MASK, runWithout, SPACE } from './chars.js';
import type { Grammar, Lexeme } from './grammar.js';

/** What a character may mean. Most mean nothing, and the scanner's loops pass them with one test. */
export const Class = {
  Space: 1,
  Comment: 2,
  Lexeme: 4,
  Backslash: 8,
  Operator: 16,
  Bracket: 32,
  /** Ends a word, at least in some places. */
  Stop: 64,
  Separator: 128,
} as const;

const templateComment: Lexeme = {
  kind: 'comment',
  starts: String.fromCharCode(MASK.comment),
  scan: (scanner, start) => scanner.markers?.get(start)?.end ?? -1,
};

type Index = (Lexeme[] | undefined)[];

function emptyIndex(): Index {
  return Array(128).fill(undefined);
}

function file(lexeme: Lexeme, index: Index): void {
  for (const char of lexeme.starts) index[char.charCodeAt(0)] = [...(index[char.charCodeAt(0)] ?? []), lexeme];
}

/** A grammar's lexemes, indexed by their first character. */
export class Lexicon {
  readonly classes = new Uint8Array(128);
  readonly comments = emptyIndex();
  readonly lexemes = emptyIndex();
  readonly raws = emptyIndex();
  /** Passes characters that mean nothing. */
  readonly plain: RegExp;
  /** The same in an expression, where operators mean nothing either, nor does a space before more of it. */
  readonly plainCode: RegExp;

  constructor(grammar: Grammar) {
    for (const lexeme of [templateComment, ...grammar.comments, ...grammar.strings, ...(grammar.others ?? [])]) {
      file(lexeme, lexeme.kind === 'comment' ? this.comments : this.lexemes);
      if (lexeme.kind === 'raw') file(lexeme, this.raws);
      this.mark(lexeme.starts, lexeme.kind === 'comment' ? Class.Comment : Class.Lexeme);
    }
    this.mark(' \t\n\v\f\r\x1a', Class.Space);
    this.mark('\\', Class.Backslash);
    this.mark('()[]{}', Class.Bracket);
    this.mark(
      `{}]${String.fromCharCode(MASK.tag)}${grammar.semicolon ? ';' : ''}${grammar.commas ? ',' : ''}`,
      Class.Stop,
    );
    this.mark(grammar.separators ?? '', Class.Separator);
    for (const operator of grammar.assign?.operators ?? []) this.mark(operator[0], Class.Operator);
    const meaningful = [...this.classes.keys()].filter((code) => this.classes[code] !== 0);
    this.plain = this.classes[127] === 0 ? runWithout(meaningful) : /(?:)/y;
    const word = runWithout(meaningful.filter((code) => this.classes[code] !== Class.Operator)).source.slice(0, -1);
    const isSpacePlain = this.classes[SPACE] === Class.Space && this.classes[127] === 0;
    this.plainCode = isSpacePlain ? new RegExp(`${word}*(?: +${word}+){0,20}`, 'y') : this.plain;
  }

  /** A delimiter from outside ASCII shares the slot of the delete character. */
  classOf(code: number): number {
    return this.classes[Math.min(code, 127)];
  }

  private mark(chars: string, flag: number): void {
    for (const char of chars) this.classes[Math.min(char.charCodeAt(0), 127)] |= flag;
  }
}

export const lexiconOf = memoize((grammar: Grammar): Lexicon => new Lexicon(grammar));
