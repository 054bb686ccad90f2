import type { Dialect, Doc } from '../dialects/dialect.js';
import type { Edit } from '../fix/fix.js';
import { Flag, type Node, wordBit } from '../syntax/node.js';
import type { Range } from '../syntax/spans.js';
import type { Block, Statement } from './tree.js';

// How words that a plugin made or changed are written.

/** Whether statements are written as `key = value`, with text in quotes. */
function assigns({ assign }: Dialect): boolean {
  return assign !== undefined && (assign.lists === true || assign.value === 'line');
}

function inQuotes(word: string, quote = '"'): string {
  return quote + word.replaceAll(quote, `\\${quote}`) + quote;
}

function asWord(word: string): string {
  return word === '' || /[\s;{}"'#]/.test(word) ? inQuotes(word) : word;
}

function asValue(word: string, dialect: Dialect): string {
  if (!dialect.assign?.lists) return asWord(word);
  return /^(?:-?\d+(?:\.\d+)?|true|false|null)$/.test(word) ? word : inQuotes(word);
}

/** A statement with its `;`, or a block's head without its `{`. */
export function printHead({ type, name, args }: Block | Statement, dialect: Dialect): string {
  const isJson = dialect.commas === 'required';
  const key = isJson ? inQuotes(name) : asWord(name);
  if (type === 'block')
    return name === '' ? '' : [isJson ? `${key}:` : key, ...args.map((arg) => asValue(arg, dialect))].join(' ');
  if (!assigns(dialect)) return [key, ...args.map(asWord)].join(' ') + (dialect.semicolon ? ';' : '');
  const operator = dialect.assign?.operators.find((candidate) => /^[=:]/.test(candidate));
  const values = args.map((arg) => asValue(arg, dialect));
  const value = dialect.assign?.lists && args.length !== 1 ? `[${values.join(', ')}]` : values.join(' ');
  return `${key}${operator === ':' ? '' : ' '}${operator} ${value}`;
}

/** Where each of a node's words stands, quotes included; undefined if one is not written as it reads. */
function locateWords(doc: Doc, node: Node): (Range & { quote: string })[] | undefined {
  const code = doc.view('code').slice(0, node.type === 'block' ? node.open : node.end);
  const found = [];
  let at = node.start;
  for (const word of node.words) {
    const forms = [inQuotes(word), inQuotes(word, "'"), word].map((text) => ({
      text,
      start: text ? code.indexOf(text, at) : -1,
    }));
    const [first] = forms.filter(({ start }) => start >= 0).sort((a, b) => a.start - b.start);
    if (!first) return undefined;
    at = first.start + first.text.length;
    found.push({ start: first.start, end: at, quote: first.text === word ? '' : first.text[0] });
  }
  return found;
}

/** The edits that give a parsed node the words of `made`, leaving those that are the same as they were written. */
export function wordEdits(doc: Doc, node: Node, made: Block | Statement): Edit[] {
  const [old, words] = [node.words, [made.name, ...made.args]];
  let [head, tail] = [0, 0];
  while (head < old.length && old[head] === words[head]) head++;
  if (head === old.length && head === words.length) return [];
  while (head + tail < Math.min(old.length, words.length) && old.at(-1 - tail) === words.at(-1 - tail)) tail++;
  const places = locateWords(doc, node);
  if (places && old.length === words.length) {
    return places.flatMap(({ start, end, quote }, index) => {
      if (words[index] === old[index]) return [];
      const isValue = index > 0 && node.has(Flag.Assigned) && !/^[\w.-]+$/.test(words[index]);
      const bare =
        node.computed & wordBit(index) ? words[index] : (isValue ? asValue : asWord)(words[index], doc.dialect);
      return { start, end, text: quote ? inQuotes(words[index], quote) : bare };
    });
  }
  if (places && head > 0 && !(node.has(Flag.Assigned) && doc.dialect.assign?.lists)) {
    const text = words.slice(head, words.length - tail).map((word) => ` ${asWord(word)}`);
    return [{ start: places[head - 1].end, end: places[old.length - tail - 1].end, text: text.join('') }];
  }
  const text = printHead(made, doc.dialect);
  return [
    node.type === 'block'
      ? { start: node.start, end: node.open, text: text && `${text} ` }
      : { ...{ start: node.start, end: node.end }, text },
  ];
}
