import type { Dialect } from '../dialects/dialect.js';
import type { Block, Statement } from './tree.js';

// How words that a plugin made or changed are written.

/** Whether statements are written as `key = value`, with text in quotes. */
function assigns({ grammar: { assign } }: Dialect): boolean {
  return assign !== undefined && (assign.lists === true || assign.value === 'line');
}

export function inQuotes(word: string, quote = '"'): string {
  return quote + word.replaceAll(quote, `\\${quote}`) + quote;
}

export function asWord(word: string): string {
  return word === '' || /[\s;{}"'#]/.test(word) ? inQuotes(word) : word;
}

export function asValue(word: string, dialect: Dialect): string {
  if (!dialect.grammar.assign?.lists) return asWord(word);
  return /^(?:-?\d+(?:\.\d+)?|true|false|null)$/.test(word) ? word : inQuotes(word);
}

/** A statement with its `;`, or a block's head without its `{`. */
export function printHead({ type, name, args }: Block | Statement, dialect: Dialect): string {
  const own = dialect.writing?.write?.([name, ...args], type === 'block', asWord);
  if (own !== undefined) return own;
  const isJson = dialect.grammar.commas === 'required';
  const key = isJson || (assigns(dialect) && !/^[\w.-]+$/.test(name)) ? inQuotes(name) : asWord(name);
  if (type === 'block')
    return name === '' ? '' : [isJson ? `${key}:` : key, ...args.map((arg) => asValue(arg, dialect))].join(' ');
  if (!assigns(dialect)) return [key, ...args.map(asWord)].join(' ') + (dialect.grammar.semicolon ? ';' : '');
  const operator = dialect.grammar.assign?.operators.find((candidate) => /^[=:]/.test(candidate));
  const values = args.map((arg) => asValue(arg, dialect));
  const value = dialect.grammar.assign?.lists && args.length !== 1 ? `[${values.join(', ')}]` : values.join(' ');
  return `${key}${operator === ':' ? '' : ' '}${operator} ${value}`;
}
