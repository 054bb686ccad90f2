import { lineEndFrom, matchEnd, pastLineEnd, skipBlanks } from '../../syntax/chars.js';
import type { Range } from '../../syntax/spans.js';

// HCL as its formatter sees it: finer than the tree, in which an expression is one word.

/**
 * `kind` is `name`, `number`, `comment`, `newline`, or `text` for the literal part of a string or heredoc. Those open
 * with `quote` or `heredoc`, and end with `unquote`. `${` also stands for `%{`, and `$}` ends either. Any other token
 * is its own kind.
 */
export interface Token extends Range {
  kind: string;
}

const PATTERNS: [kind: string, pattern: RegExp][] = [
  ['name', /[A-Za-z_\xaa-\uffff][\w\xaa-\uffff-]*/y],
  ['newline', /\r?\n/y],
  ['quote', /"/y],
  ['number', /\d(?:\.*(?:\d|[eE][+-]?\d))*/y],
  // A line comment takes its line end with it.
  ['comment', /(?:#|\/\/)[^\n]*\n?|\/\*[\s\S]*?\*\//y],
  ['heredoc', /<<-?[\w\xaa-\uffff-]+\r?\n/y],
  ['', /[=!<>]=|&&|\|\||::|\.\.\.|=>|~\}|[\s\S]/y],
];
const HOLE = /[$%]\{~?/y;
const QUOTED_TEXT = /(?:[^"\\$%]+|\\[\s\S]|\$\$\{|%%\{|[$%](?!\{)){1,1000}/y;
const HEREDOC_TEXT = /(?:[^\r\n$%]+|\$\$\{|%%\{|[$%](?!\{)){0,1000}/y;

/** What is open: a brace, an interpolation, a string, or a heredoc with its tag. */
type Open = '{' | '${' | '"' | { tag: string };

export function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  const open: Open[] = [];
  let at = 0;
  const take = (kind: string, end: number): void => {
    tokens.push({ kind, start: at, end });
    at = end;
  };

  function readTemplate(template: '"' | { tag: string }): void {
    const hole = matchEnd(HOLE, text, at);
    if (hole >= 0) {
      open.push('${');
      take('${', hole);
    } else if (template === '"' && text[at] !== '"') take('text', Math.max(matchEnd(QUOTED_TEXT, text, at), at + 1));
    else {
      const end = template === '"' ? at + 1 : matchEnd(HEREDOC_TEXT, text, at);
      const isWholeLine = text[at - 1] === '\n' && lineEndFrom(text, at) === end;
      const closes = template === '"' || (isWholeLine && text.slice(at, end).trim() === template.tag);
      if (closes) open.pop();
      take(closes ? 'unquote' : 'text', closes ? end : pastLineEnd(text, end));
    }
  }

  function readCode(): void {
    for (const [name, pattern] of PATTERNS) {
      const end = matchEnd(pattern, text, at);
      if (end < 0) continue;
      let kind = name || text.slice(at, end);
      if (kind === '{') open.push('{');
      else if (kind === 'quote') open.push('"');
      else if (kind === 'heredoc') open.push({ tag: text.slice(at, end).replace(/^<<-?|\s+$/g, '') });
      else if (kind === '}' || kind === '~}') kind = open.pop() === '${' ? '$}' : '}';
      take(kind, end);
      return;
    }
  }

  while (at < text.length) {
    const inner = open.at(-1);
    if (inner === '"' || typeof inner === 'object') readTemplate(inner);
    else {
      at = skipBlanks(text, at);
      readCode();
    }
  }
  return tokens;
}

/** 1 for a token that opens a bracket of any kind, -1 for one that closes it. */
export function nesting({ kind }: Token): number {
  if (kind === '{' || kind === '[' || kind === '(' || kind === '${') return 1;
  return kind === '}' || kind === ']' || kind === ')' || kind === '$}' ? -1 : 0;
}
