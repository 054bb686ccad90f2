/** Text with wildcards: `literals` has one more entry than `gaps`, and each gap is a capture's name or `''` for `*`. */
export interface Glob {
  literals: string[];
  gaps: string[];
}

export type WordPattern = { text: string } & (
  | { kind: 'literal' }
  | ({ kind: 'glob' } & Glob)
  | { kind: 'range'; low: number; high: number }
  | { kind: 'regex'; regex: RegExp }
  | { kind: 'not'; pattern: WordPattern }
  | { kind: 'rest' }
);

export interface Condition {
  negated: boolean;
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
  /** The names that a match binds. */
  captures: string[];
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
