/**
 * Text with wildcards: `literals` has one more entry than `gaps`, and each gap is a capture's name or `''` for `*`.
 * A `~` before the name says that it is compared without regard to case.
 */
export interface Glob {
  literals: string[];
  gaps: string[];
}

/** A number, or how much to add to one that was captured. */
export interface Bound {
  capture?: string;
  amount: number;
}

export type WordPattern = { text: string } & (
  | { kind: 'literal' }
  | ({ kind: 'glob' } & Glob)
  | { kind: 'range'; low: Bound; high: Bound }
  | { kind: 'regex'; regex: RegExp }
  | { kind: 'not'; pattern: WordPattern }
  | { kind: 'rest' }
);

export interface Count {
  low: number;
  high: number;
}

export interface Condition {
  negated: boolean;
  /** It is asked of the nearest block, from this one up, that has a child of that name. */
  inherited: boolean;
  /** How many matches with the same captures there must be, if not just some. */
  count?: Count;
  steps: Step[];
}

/** A step's source, with a stand-in for each wildcard: a gap's name, or the pattern of a whole word. */
export interface Written {
  text: string;
  wildcards: (string | WordPattern)[];
}

export interface Step {
  /** It may lie at any depth below the step before, and not only directly in it. */
  deep: boolean;
  words: WordPattern[];
  /** Present if it has punctuation that a dialect may read in its own way. */
  written?: Written;
  /** It ends with `$`. */
  exact: boolean;
  blocksOnly: boolean;
  conditions: Condition[];
}

export interface Selector {
  source: string;
  steps: Step[];
  /** How many matches there must be below a block. */
  count?: Count;
  /** The names that a match binds. */
  captures: string[];
  /** Those of them that are compared without regard to case. */
  caseless: string[];
  /** Some name is captured twice, so a step's result depends on the steps before it. */
  correlated: boolean;
  hasRegex: boolean;
}

/** A fault in a selector or a regex, at an offset of its source. */
export class PatternError extends Error {
  readonly source: string;
  readonly offset: number;

  constructor(message: string, source: string, offset: number) {
    super(message);
    this.source = source;
    this.offset = offset;
  }

  /** The message, then the source with a caret under the fault. */
  describe(): string {
    const line = this.source.replace(/\s/g, ' ');
    return `${this.message}\n\n  ${line}\n  ${' '.repeat(this.offset)}^`;
  }
}
