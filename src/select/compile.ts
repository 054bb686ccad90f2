import { matchEnd } from '../syntax/chars.js';
import { compileRegex, groupNames } from './regex.js';
import {
  type Bound,
  type Condition,
  type Count,
  type Glob,
  PatternError,
  type Selector,
  type Step,
  type WordPattern,
  type Written,
} from './selector.js';
import { standIn } from './written.js';

const MAX_STEPS = 200;
const WORD_END = /[\s{};]|$/y;
const PUNCTUATION = /[()[\],=:]|\+>|^[@~]/;
const RANGE = /^(-?\d+(?:\.\d+)?|<\w+(?:[+-]\d+)?>)?\.\.(-?\d+(?:\.\d+)?|<\w+(?:[+-]\d+)?>)?$/;
const COUNT = /(?:(\d+)|(\d+)?\.\.(\d+)?)(?<!\s\.\.)\s+of\s+(?=[^\s;}])/y;
const INHERITED = /inherited\s+(?=[^\s;{}>=$])/y;

export interface CompileOptions {
  /** The selector starts among some block's children, as `require` does, and not at any depth. */
  relative?: boolean;
  /** Captures that are already bound when it runs. */
  bound?: readonly string[];
}

/** Throws `PatternError`. */
export function compileSelector(source: string, options: CompileOptions = {}): Selector {
  return new Compiler(source, options.bound ?? []).compile(options.relative ?? false);
}

function isVisibleAscii(code: number): boolean {
  return code > 32 && code < 127;
}

function startsPattern(source: string, at: number): boolean {
  // The table of all letters is slow to compile.
  return matchEnd(source.charCodeAt(at) > 127 ? /\p{L}/uy : /[A-Za-z\d"'*/]/y, source, at) >= 0;
}

class Compiler {
  private readonly source: string;
  private readonly seen: Set<string>;
  private readonly captures = new Set<string>();
  private readonly caseless = new Set<string>();
  /** The step being read. */
  private written: Written = { text: '', wildcards: [] };
  private at = 0;
  private steps = 0;
  private negations = 0;
  private correlated = false;
  private hasRegex = false;

  constructor(source: string, bound: readonly string[]) {
    this.source = source;
    this.seen = new Set(bound);
  }

  compile(relative: boolean): Selector {
    const count = relative ? this.count() : undefined;
    const top = this.take('^');
    const steps = this.chain(relative || top);
    if (this.at < this.source.length) {
      const char = this.source[this.at];
      this.fail(char === '}' ? 'This `}` closes nothing.' : 'A `;` only parts conditions inside `{ }`. Leave it out.');
    }
    const { source, correlated, hasRegex } = this;
    return { source, steps, count, captures: [...this.captures], caseless: [...this.caseless], correlated, hasRegex };
  }

  private fail(message: string, at = this.at): never {
    throw new PatternError(`Bad selector: ${message[0].toLowerCase()}${message.slice(1)}`, this.source, at);
  }

  private peek(): string {
    if (!isVisibleAscii(this.source.charCodeAt(this.at))) this.at = matchEnd(/\s*/y, this.source, this.at);
    return this.source[this.at] ?? '';
  }

  /** Whether an operator comes next, as a word of its own. */
  private sees(operator: string): boolean {
    this.peek();
    return this.source.startsWith(operator, this.at) && matchEnd(WORD_END, this.source, this.at + operator.length) >= 0;
  }

  private take(operator: string): boolean {
    const found = this.sees(operator);
    if (found) this.at += operator.length;
    return found;
  }

  private chain(direct: boolean): Step[] {
    const steps = [this.step(this.take('>>') || !(this.take('>') || direct))];
    for (;;) {
      const deep = this.take('>>');
      if (!deep && !this.take('>')) return steps;
      steps.push(this.step(deep));
    }
  }

  private atStepEnd(): boolean {
    return ['', '{', '}', ';'].includes(this.peek()) || this.sees('>') || this.sees('>>');
  }

  private step(deep: boolean): Step {
    if (++this.steps > MAX_STEPS) this.fail(`It has more than ${MAX_STEPS} steps.`);
    const step: Step = { deep, words: [], exact: false, blocksOnly: false, conditions: [] };
    this.written = { text: '', wildcards: [] };
    while (!this.atStepEnd()) {
      if (step.exact) this.fail('No word can follow `$`.');
      if (this.sees('^')) this.fail('`^` can only start a selector. Quote it to match the character.');
      if (this.take('$')) step.exact = true;
      else step.words.push(this.writtenWord());
    }
    this.written.text = this.written.text.trimEnd();
    if (PUNCTUATION.test(this.written.text)) step.written = this.written;
    while (this.peek() === '{') {
      step.blocksOnly = true;
      step.conditions.push(...this.conditions());
    }
    if (step.words.length === 0 && !step.blocksOnly) this.fail('A word is expected here.');
    if (!this.atStepEnd()) this.fail('Only `>` or `>>` can follow `}`. Quote a word that holds braces.');
    return step;
  }

  private conditions(): Condition[] {
    const open = this.at++;
    const conditions: Condition[] = [];
    for (let next = this.peek(); next !== '}'; next = this.peek()) {
      if (next === '') this.fail('This `{` is never closed.', open);
      if (next === ';') {
        this.at++;
        continue;
      }
      const negated = this.take('not');
      this.negations += Number(negated);
      const inherited = this.keyword(INHERITED) !== null;
      const count = this.count();
      conditions.push({ negated, inherited, count, steps: this.chain(true) });
      this.negations -= Number(negated);
    }
    this.at++;
    return conditions;
  }

  private keyword(pattern: RegExp): RegExpExecArray | null {
    this.peek();
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.source);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  private count(): Count | undefined {
    const found = this.keyword(COUNT);
    if (!found) return undefined;
    const [, exactly, low = exactly ?? 0, high = exactly ?? Number.POSITIVE_INFINITY] = found;
    if (Number(low) > Number(high)) this.fail('This range is empty: its lower end comes first.', found.index);
    return { low: Number(low), high: Number(high) };
  }

  private capture(name: string, ignoresCase: boolean): void {
    if (ignoresCase) this.caseless.add(name);
    this.correlated ||= this.seen.has(name);
    this.seen.add(name);
    if (this.negations === 0) this.captures.add(name);
  }

  private wildcard(wildcard: string | WordPattern): string {
    return standIn(this.written.wildcards.push(wildcard) - 1);
  }

  private writtenWord(): WordPattern {
    const { written, source } = this;
    const before = written.text;
    const pattern: WordPattern = this.take('...') ? { kind: 'rest', text: '...' } : this.word();
    // Inside a config's parentheses, `!` is the config's own.
    if (pattern.kind === 'not' && before.lastIndexOf('(') > before.lastIndexOf(')'))
      written.text = `${before}!${written.text.slice(before.length)}`;
    else if (pattern.kind !== 'literal' && pattern.kind !== 'glob') written.text = before + this.wildcard(pattern);
    written.text += source.slice(this.at, matchEnd(/\s*/y, source, this.at)).replace(/[\r\n]\s*/g, ' ');
    return pattern;
  }

  private word(): WordPattern {
    const start = this.at;
    if (this.source[start] === '!' && startsPattern(this.source, start + 1)) {
      this.at++;
      this.negations++;
      const pattern = this.word();
      this.negations--;
      return { kind: 'not', pattern, text: pattern.text };
    }
    if (matchEnd(/re["']/y, this.source, start) >= 0) return this.regex();
    const range = this.range();
    if (range) return range;
    const glob = this.glob();
    if (glob.gaps.length === 0) return { kind: 'literal', text: glob.literals[0] };
    return { kind: 'glob', text: this.source.slice(start, this.at), ...glob };
  }

  /** An end may be a name that is captured already. Any other `<name>..` is text that ends in two dots. */
  private range(): WordPattern | undefined {
    const text = this.source.slice(this.at, matchEnd(/[^\s{};]*/y, this.source, this.at));
    const found = text === '..' ? null : RANGE.exec(text);
    if (!found) return undefined;
    const [low, high] = [found[1] ?? '-Infinity', found[2] ?? 'Infinity'].map((end): Bound => {
      const [, capture, amount = end] = /^<(\w+)(.*)>$/.exec(end) ?? [];
      return { capture, amount: Number(amount) };
    });
    const names = [low, high].flatMap(({ capture }) => capture ?? []);
    if (!names.every((name) => this.seen.has(name))) return undefined;
    if (names.length > 0) this.correlated = true;
    else if (low.amount > high.amount) this.fail('This range is empty: its lower end comes first.');
    this.at += text.length;
    return { kind: 'range', text, low, high };
  }

  private regex(): WordPattern {
    this.at += 2;
    const offset = this.at + 1;
    const text = this.quoted() ?? this.fail('This quote is never closed.');
    if (matchEnd(WORD_END, this.source, this.at) < 0)
      this.fail('A space is expected here. Write `(?i)` to ignore case.');
    const regex = compileRegex(text, '', this.source, offset);
    for (const name of groupNames(regex)) this.capture(name, regex.ignoreCase);
    this.hasRegex = true;
    return { kind: 'regex', text: `re:${text}`, regex };
  }

  /** The text between the quotes that start here, as written; undefined if they never close. */
  private quoted(): string | undefined {
    const quote = this.source[this.at];
    const paired = matchEnd(quote === '"' ? /"(?:[^"\\]|\\.)*"/sy : /'(?:[^'\\]|\\.)*'/sy, this.source, this.at);
    const end = paired >= 0 ? paired : this.source.indexOf(quote, this.at + 1) + 1;
    if (end <= 0) return undefined;
    const text = this.source.slice(this.at + 1, end - 1);
    this.at = end;
    return text;
  }

  private glob(): Glob {
    const { source } = this;
    const start = this.at;
    const glob: Glob = { literals: [''], gaps: [] };
    const append = (text: string): void => {
      glob.literals[glob.literals.length - 1] += text;
    };
    while (matchEnd(WORD_END, source, this.at) < 0) {
      const char = source[this.at];
      const gapEnd = matchEnd(/\*+|<~?[A-Za-z_]\w*(?:-[A-Za-z]\w*)*>/y, source, this.at);
      if (gapEnd >= 0) {
        const name = char === '*' ? '' : source.slice(this.at + 1, gapEnd - 1);
        if (name) this.capture(name.replace('~', ''), name[0] === '~');
        this.written.text += this.wildcard(name);
        glob.gaps.push(name);
        glob.literals.push('');
        this.at = gapEnd;
        continue;
      }
      const from = this.at;
      const opensQuote = char === '"' || (char === "'" && !/\w/.test(source[this.at - 1] ?? ''));
      const text = opensQuote ? this.quoted() : undefined;
      if (text !== undefined) append(text.replaceAll(`\\${char}`, char));
      else if (opensQuote && this.at === start) this.fail('This quote is never closed.');
      else {
        this.at = Math.max(matchEnd(/[\w./:$-]+/y, source, from), from + 1);
        append(source.slice(from, this.at));
      }
      this.written.text += source.slice(from, this.at);
    }
    return glob;
  }
}
