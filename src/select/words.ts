import { memoize } from '../memoize.js';
import type { Document } from '../syntax/document.js';
import { Flag, type Node } from '../syntax/node.js';
import { groupNames } from './regex.js';
import type { Bound, Glob, Step, WordPattern } from './selector.js';
import { better, type Captures, type Match, NO, Truth, YES } from './truth.js';
import { readingOf } from './written.js';

const NUMBER = /^-?\d+(?:\.\d+)?$/;
const HOLE_START = /[$%]\{|\{[{%]|<%/;
const OPERATORS = new Set(['=', '=>', ':']);

/** The pieces that a glob's gaps take. A capture takes as little as it can, and `*` as much. */
export function matchGlob({ literals, gaps }: Glob, word: string): string[] | undefined {
  const last = literals.length - 1;
  if (!word.startsWith(literals[0]) || !word.endsWith(literals[last])) return undefined;
  const latest: number[] = [];
  latest[last] = word.length - literals[last].length;
  for (let index = last - 1; index > 0; index--) {
    const limit = latest[index + 1] - literals[index].length;
    latest[index] = limit < 0 ? -1 : word.lastIndexOf(literals[index], limit);
  }
  let at = literals[0].length;
  if (latest[1] < at) return undefined;
  return gaps.map((name, index) => {
    const next = name && index + 1 < last ? word.indexOf(literals[index + 1], at) : latest[index + 1];
    const piece = word.slice(at, next);
    at = next + literals[index + 1].length;
    return piece;
  });
}

function bind(captures: Captures, found: [string, string | undefined][], ignoreCase = false): Captures | undefined {
  let bound = captures;
  for (const [gap, value = ''] of found) {
    if (!gap) continue;
    const name = gap[0] === '~' ? gap.slice(1) : gap;
    if (!Object.hasOwn(bound, name)) bound = { ...bound, [name]: value };
    else if (ignoreCase || name !== gap ? bound[name].toLowerCase() !== value.toLowerCase() : bound[name] !== value)
      return undefined;
  }
  return bound;
}

/** A step's words are first tried before anything is captured. Such an end is then `open`. */
function endOf({ capture, amount }: Bound, captures: Captures, open: number): number {
  if (capture === undefined) return amount;
  if (!Object.hasOwn(captures, capture)) return open;
  return NUMBER.test(captures[capture]) ? Number(captures[capture]) + amount : Number.NaN;
}

const lowered = memoize((pattern: WordPattern): WordPattern => {
  switch (pattern.kind) {
    case 'glob':
      return { ...pattern, literals: pattern.literals.map((literal) => literal.toLowerCase()) };
    case 'not':
      return { ...pattern, pattern: lowered(pattern.pattern) };
    case 'regex':
      return { ...pattern, regex: new RegExp(pattern.regex, 'i') };
    default:
      return { ...pattern, text: pattern.text.toLowerCase() };
  }
});

/** `captures` with those of this word added, or undefined if its text does not match. */
function matchText(pattern: WordPattern, word: string, captures: Captures): Captures | undefined {
  switch (pattern.kind) {
    case 'glob': {
      const pieces = matchGlob(pattern, word);
      return (
        pieces &&
        bind(
          captures,
          pieces.map((piece, index) => [pattern.gaps[index], piece]),
        )
      );
    }
    case 'range': {
      const value = NUMBER.test(word) ? Number(word) : Number.NaN;
      return value >= endOf(pattern.low, captures, value) && value <= endOf(pattern.high, captures, value)
        ? captures
        : undefined;
    }
    case 'regex': {
      const found = pattern.regex.exec(word);
      return found ? bind(captures, Object.entries(found.groups ?? {}), pattern.regex.ignoreCase) : undefined;
    }
    case 'not':
      return matchText(pattern.pattern, word, captures) ? undefined : captures;
    default:
      return pattern.text === word ? captures : undefined;
  }
}

/** What an unknown word is sure to start and end with. */
function knownEnds(word: string): [string, string] {
  const hole = word.search(HOLE_START);
  if (hole < 0 || word.slice(0, hole).includes('"')) return ['', ''];
  return [word.slice(0, hole), word.slice(Math.max(word.lastIndexOf('}'), word.lastIndexOf('%>') + 1) + 1)];
}

/** Whether an unknown word could turn out to match. */
function couldMatch(pattern: WordPattern, word: string, doc: Document): boolean {
  if (HOLE_START.test(pattern.text) || doc.dialect.grammar.expression?.test(pattern.text)) return false;
  const [prefix, suffix] = knownEnds(word);
  if (pattern.kind === 'literal') return pattern.text.startsWith(prefix) && pattern.text.endsWith(suffix);
  if (pattern.kind === 'range') return /^[-\d.]*$/.test(prefix + suffix);
  if (pattern.kind !== 'glob') return true;
  const [head, tail] = [pattern.literals[0], pattern.literals[pattern.literals.length - 1]];
  return (head.startsWith(prefix) || prefix.startsWith(head)) && (tail.endsWith(suffix) || suffix.endsWith(tail));
}

/** With `hopeful`, an unknown word matches whatever it could turn out to be. A name never does. */
function matchWord(
  pattern: WordPattern,
  node: Node,
  index: number,
  doc: Document,
  captures: Captures,
  hopeful: boolean,
): Captures | undefined {
  const word = node.words[index];
  const found = matchText(pattern, word, captures);
  if (index === 0 && doc.dialect.grammar.ignoreCase) {
    // A capture keeps its case where it can, since it may be compared with an argument.
    return (pattern.kind !== 'not' && found) || matchText(lowered(pattern), word.toLowerCase(), captures);
  }
  if (found && pattern.kind === 'not' && !hopeful) {
    return doc.isUnknown(node, index) && couldMatch(pattern.pattern, word, doc) ? undefined : found;
  }
  if (found || !hopeful || index === 0 || pattern.kind === 'not') return found;
  if (!doc.isUnknown(node, index) || !couldMatch(pattern, word, doc)) return undefined;
  // Messages then show the unknown word where the capture would have been.
  const names = pattern.kind === 'glob' ? pattern.gaps : pattern.kind === 'regex' ? groupNames(pattern.regex) : [];
  return { ...Object.fromEntries(names.filter(Boolean).map((name) => [name.replace('~', ''), word])), ...captures };
}

/** Matches with one point of return, the last `...`, so that many wildcards cost no more than one. */
function matchAll(
  patterns: WordPattern[],
  exact: boolean,
  node: Node,
  doc: Document,
  bound: Captures,
  hopeful: boolean,
): Captures | undefined {
  const count = node.words.length;
  let next = 0;
  let index = 0;
  let captures = bound;
  let retry: { next: number; index: number; captures: Captures } | undefined;
  for (;;) {
    const pattern = patterns[next];
    if (pattern?.kind === 'rest') {
      next++;
      retry = { next, index, captures };
      continue;
    }
    if (!pattern && (!exact || index === count)) return captures;
    const found = pattern && index < count ? matchWord(pattern, node, index, doc, captures, hopeful) : undefined;
    if (found) {
      captures = found;
      next++;
      index++;
    } else if (hopeful && index === count && index > 1 && standsForSeveral(node, index - 1, doc)) return captures;
    else if (retry && retry.index < count) {
      retry.index++;
      ({ next, index, captures } = retry);
    } else return undefined;
  }
}

/** A word that is one marker and nothing else may expand to several. */
function standsForSeveral(node: Node, index: number, doc: Document): boolean {
  return doc.template !== undefined && doc.isUnknown(node, index) && knownEnds(node.words[index]).join('') === '';
}

/** Whether the selector has the assignment operator that the config has, although it is not one of the node's words. */
function spellsOperator({ words }: Step): boolean {
  return words.length > 1 && words[1].kind === 'literal' && OPERATORS.has(words[1].text);
}

/** Whether the node is `name = value` in a dialect that keeps the operator as a word. */
export function keepsOperator({ type, words }: Node): boolean {
  return words.length > 2 && words[1].length < 3 && type === 'statement' && OPERATORS.has(words[1]);
}

function matchPatterns(patterns: WordPattern[], exact: boolean, node: Node, doc: Document, bound: Captures): Match {
  const first = patterns[0];
  if (first?.kind === 'literal' && first.text !== node.words[0] && !doc.dialect.grammar.ignoreCase) return NO;
  const sure = matchAll(patterns, exact, node, doc, bound, false);
  if (sure) return sure === bound ? YES : { truth: Truth.Yes, captures: sure };
  const possible = doc.mayHaveUnknown(node) && matchAll(patterns, exact, node, doc, bound, true);
  return possible ? { truth: Truth.Maybe, captures: possible } : NO;
}

/** `kdc host` finds `kdc = host`, unless the step reads as well with the operator as its second word. */
function matchAroundOperator({ words, exact }: Step, node: Node, doc: Document, bound: Captures): Match {
  const plain = matchPatterns(words, exact, node, doc, bound);
  const skipping = matchPatterns(
    words.toSpliced(1, 0, { kind: 'literal', text: node.words[1] }),
    exact,
    node,
    doc,
    bound,
  );
  if (words.length > 2) return better(plain, skipping);
  return words[1].kind === 'not' ? skipping : better(skipping, plain);
}

/** Matches a step's words against the first words of a node. */
export function matchWords(step: Step, node: Node, doc: Document, bound: Captures): Match {
  const { words, exact } = step;
  const patterns = node.has(Flag.Assigned) && spellsOperator(step) ? words.toSpliced(1, 1) : words;
  const match =
    !doc.dialect.grammar.assign && words.length > 1 && keepsOperator(node)
      ? matchAroundOperator(step, node, doc, bound)
      : matchPatterns(patterns, exact, node, doc, bound);
  if (!step.written || match.truth === Truth.Yes) return match;
  const reading = readingOf(step, doc.dialect.grammar);
  const asWritten = reading ? matchPatterns(reading.words, reading.exact, node, doc, bound) : NO;
  return asWritten.truth > match.truth && reading?.fits(node, doc.text) ? asWritten : match;
}

/** Whether a node has the name that a step asks for, whatever its arguments. */
export function matchesName(step: Step, node: Node, doc: Document, bound: Captures = {}): boolean {
  const names = (first: WordPattern | undefined): boolean =>
    !first || first.kind === 'rest' || matchWord(first, node, 0, doc, bound, false) !== undefined;
  const reading = readingOf(step, doc.dialect.grammar);
  return names(step.words[0]) || (reading !== undefined && names(reading.words[0]));
}

/** Whether a word matches as it is written. */
export function matchesText(pattern: WordPattern, word: string): boolean {
  return matchText(pattern, word, {}) !== undefined;
}

/** Where in a word a pattern captures a value, or -1. */
function offsetOfCapture(pattern: WordPattern, word: string, name: string, value: string): number {
  if (matchText(pattern, word, {})?.[name] !== value) return -1;
  if (pattern.kind === 'regex')
    return new RegExp(pattern.regex, `${pattern.regex.flags}d`).exec(word)?.indices?.groups?.[name]?.[0] ?? -1;
  if (pattern.kind !== 'glob') return -1;
  const gap = pattern.gaps.findIndex((one) => one.replace('~', '') === name);
  return [...pattern.literals.slice(0, gap + 1), ...(matchGlob(pattern, word) ?? []).slice(0, gap)].join('').length;
}

/** The word, and the offset in it, at which a step that matched has captured a value. */
export function capturedAt(
  step: Step,
  words: string[],
  name: string,
  value: string,
): { index: number; offset: number } | undefined {
  const patterns = step.words.filter(({ kind }, at) => kind !== 'rest' && (at !== 1 || !spellsOperator(step)));
  for (const [from, pattern] of patterns.entries()) {
    for (let index = from; index < words.length; index++) {
      const offset = offsetOfCapture(pattern, words[index], name, value);
      if (offset >= 0) return { index, offset };
    }
  }
  return undefined;
}
