import { cached } from '../collections.js';
import { memoize } from '../memoize.js';
import type { Grammar } from '../syntax/grammar.js';
import { Flag, type Node } from '../syntax/node.js';
import { parse } from '../syntax/parse.js';
import type { Step, WordPattern, Written } from './selector.js';

// A step may be written as the config writes it: `if ($x)`, `stage('Build')`, `hosts => ["a", "b"]`. The dialect's own
// parser says which words that is, with a plain name standing in for each wildcard.

const STAND_IN = /zq(\d+)qz/;
const OPERATOR = /[+-]?=|\+>/;

export function standIn(index: number): string {
  return `zq${index}qz`;
}

/** What a step asks for when a dialect reads it. */
export interface Reading {
  words: WordPattern[];
  exact: boolean;
  /** What the words alone do not tell: a prefix such as `inactive:`, and the operator. */
  fits(node: Node, text: string): boolean;
}

function nodeOf(source: string, grammar: Grammar): Node | undefined {
  const lenient = withoutChecks(grammar);
  for (const ending of [grammar.semicolon ? ';' : '\n', ' {\n}', ' {\n};']) {
    try {
      const { root, comments } = parse(source + ending, lenient);
      if (root.children.length === 1 && root.children[0].hasWords && comments.length === 0) return root.children[0];
    } catch {
      // It may still be the head of a block.
    }
  }
  return undefined;
}

const withoutChecks = memoize((grammar: Grammar): Grammar => ({ ...grammar, check: undefined }));

function patternOf(word: string, { wildcards }: Written): WordPattern | undefined {
  const pieces = word.split(STAND_IN);
  if (pieces.length === 1) return { kind: 'literal', text: word };
  const literals = pieces.filter((_, index) => index % 2 === 0);
  const found = pieces.filter((_, index) => index % 2 === 1).map((index) => wildcards[Number(index)]);
  if (found.every((gap) => typeof gap === 'string'))
    return { kind: 'glob', text: literals.join('*'), literals, gaps: found };
  return found.length === 1 && literals.join('') === '' && typeof found[0] === 'object' ? found[0] : undefined;
}

function read(step: Step, written: Written, grammar: Grammar): Reading | undefined {
  const source = written.text;
  const parsed = nodeOf(source, grammar);
  if (!parsed || parsed.children.length > 0) return undefined;
  const words = parsed.words.map((word) => patternOf(word, written));
  if (!words.every((word) => word !== undefined)) return undefined;
  // Only punctuation and a prefix may be lost, or the step would match more than it says.
  const letters = (text: string): string => text.replace(/[^\p{L}\d]/gu, '');
  const kept = letters(parsed.words.join(''));
  const prefix = letters(source) === kept ? '' : (/^\S+\s/.exec(source)?.[0] ?? '');
  if (letters(source.slice(prefix.length)) !== kept) return undefined;
  const isAssigned = parsed.has(Flag.Assigned);
  const compound = (text: string): string => OPERATOR.exec(text)?.[0].replace(/^=$/, '') ?? '';
  const operator = compound(source);
  // `if ($a)` is a whole condition, and not the start of `if ($a = b)`.
  const closer = /[)\]]$/.exec(source)?.[0];
  const count = (text: string): number => text.split(closer ?? '').length;
  return {
    words,
    exact: step.exact || (closer !== undefined && count(source) > count(parsed.words.join(''))),
    fits: (node, text) =>
      text.startsWith(prefix.trim(), node.start) &&
      (!isAssigned || (node.has(Flag.Assigned) && (!text || compound(text.slice(node.start, node.end)) === operator))),
  };
}

const readingsOf = memoize((_step: Step) => new Map<Grammar, Reading | false>());

/** The words of a step that has a config's punctuation in it, if the dialect can read it. */
export function readingOf(step: Step, grammar: Grammar): Reading | undefined {
  const { written } = step;
  if (!written) return undefined;
  return cached(readingsOf(step), grammar, () => read(step, written, grammar) ?? false) || undefined;
}
