import type { Doc } from '../dialects/dialect.js';
import type { Edit } from '../edit/fix.js';
import { matchEnd, opensLine } from '../syntax/chars.js';
import { Flag, type Node, sameWords } from '../syntax/node.js';
import type { Range } from '../syntax/spans.js';
import { asValue, asWord, inQuotes, printHead } from './print.js';
import type { Block, Statement } from './tree.js';

interface Written extends Range {
  quote: string;
}

/** Where each of a node's words stands, quotes included; undefined if one is not written as it reads. */
function locateWords(doc: Doc, node: Node): Written[] | undefined {
  const code = doc.view('code').slice(0, node.end);
  // An expression is one word, with the comments in it.
  const find = (text: string, from: number): number => {
    const index = code.indexOf(text, from);
    return index < 0 && node.computed ? doc.text.slice(0, node.end).indexOf(text, from) : index;
  };
  const found: Written[] = [];
  let at = node.start;
  for (const word of node.words) {
    const forms = [inQuotes(word), inQuotes(word, "'"), word].map((text) => ({
      text,
      start: text ? find(text, at) : -1,
    }));
    const [first] = forms.filter(({ start }) => start >= 0).sort((a, b) => a.start - b.start);
    if (!first) return undefined;
    at = first.start + first.text.length;
    found.push({ start: first.start, end: at, quote: first.text === word ? '' : first.text[0] });
  }
  return found;
}

function kindOf(word: string): 'name' | 'expression' | 'text' {
  if (/^[A-Za-z_][\w-]*[.([]/.test(word)) return 'expression';
  return /^(?!(?:true|false|null)$)[A-Za-z_][\w-]*$/.test(word) ? 'name' : 'text';
}

/** Changes a parsed node's words one by one, so that those which stay keep their quotes, commas and comments. */
class WordEditor {
  readonly edits: Edit[] = [];
  private readonly doc: Doc;
  private readonly node: Node;
  private readonly places: Written[];
  /** Its arguments are the items of a list, or a value that can become one. */
  private readonly isValue: boolean;
  private readonly separator: string;

  constructor(doc: Doc, node: Node, places: Written[]) {
    this.doc = doc;
    this.node = node;
    this.places = places;
    this.isValue = node.type === 'statement' && node.has(Flag.Assigned) && doc.dialect.grammar.assign?.lists === true;
    const lastGap =
      places.length > 2 ? doc.text.slice(places[places.length - 2].end, places[places.length - 1].start) : '';
    this.separator = this.isValue || lastGap.includes(',') ? ', ' : ' ';
  }

  changeTo(words: string[]): void {
    const { node, doc, places } = this;
    const bracket = doc
      .view('code')
      .slice(places[0].end, places[1]?.start ?? node.end)
      .indexOf('[');
    if (this.isValue && places.length === 1) {
      this.insert(
        places[0].end + bracket + 1,
        words
          .slice(1)
          .map((word) => asValue(word, doc.dialect))
          .join(', '),
      );
      return;
    }
    const becomesList = this.isValue && bracket < 0 && words.length !== 2;
    if (becomesList) this.insert(places[1].start, '[');
    if (words[0] !== node.name) this.replace(0, words[0]);
    let next = 1;
    let added: string[] = [];
    for (const word of words.slice(1)) {
      const index = node.words.indexOf(word, next);
      if (index < 0) added.push(word);
      else {
        this.exchange(next, index, added);
        [next, added] = [index + 1, []];
      }
    }
    this.exchange(next, places.length, added);
    if (becomesList) this.insert(node.end, ']');
  }

  private insert(at: number, text: string): void {
    this.edits.push({ start: at, end: at, text });
  }

  private written(word: string): string {
    return this.isValue ? asValue(word, this.doc.dialect) : asWord(word);
  }

  private replace(index: number, word: string): void {
    const { start, end, quote } = this.places[index];
    // A name stays a name, and an expression an expression, if the new word can be one.
    const isAlike = this.isValue && kindOf(word) !== 'text' && kindOf(word) === kindOf(this.node.words[index]);
    this.edits.push({
      start,
      end,
      text: quote ? inQuotes(word, quote) : isAlike ? word : index === 0 ? asWord(word) : this.written(word),
    });
  }

  /** Where the line ends, if the word has it to itself but for a comma and a comment. */
  private ownLineEnd({ start, end }: Written): number {
    return opensLine(this.doc.text, start) ? matchEnd(/[ \t]*,?[ \t]*(?=[\r\n])/y, this.doc.view('code'), end) : -1;
  }

  /** Puts `added` in place of the words from `from` up to `to`. */
  private exchange(from: number, to: number, added: string[]): void {
    const { places, separator } = this;
    const { lines, text } = this.doc;
    const paired = Math.min(to - from, added.length);
    for (let index = 0; index < paired; index++) this.replace(from + index, added[index]);
    for (let index = from + paired; index < to; index++) {
      const { start, end } = places[index];
      const line = lines.lineOf(start);
      if (this.ownLineEnd(places[index]) >= 0)
        this.edits.push({ start: lines.startOf(line), end: lines.startOf(lines.lineOf(end) + 1), text: '' });
      else if (to < places.length) this.edits.push({ start, end: places[index + 1].start, text: '' });
      else this.edits.push({ start: index === 1 && this.isValue ? start : places[index - 1].end, end, text: '' });
    }
    const rest = added.slice(paired).map((word) => this.written(word));
    if (rest.length === 0) return;
    const neighbour = places[Math.min(to, places.length - 1)];
    const lineEnd = this.ownLineEnd(neighbour);
    const newLine = lines.eolAt(neighbour.start) + lines.indentAt(neighbour.start);
    const gap = lineEnd >= 0 && neighbour !== places[0] ? separator.trimEnd() + newLine : separator;
    if (to < places.length) this.insert(neighbour.start, rest.join(gap) + gap);
    else if (lineEnd >= 0 && text[neighbour.end] === ',') this.insert(lineEnd, `${newLine}${rest.join(gap)},`);
    else this.insert(neighbour.end, gap + rest.join(gap));
  }
}

/** The edits that give a parsed node the words of `made`. */
export function wordEdits(doc: Doc, node: Node, made: Block | Statement): Edit[] {
  const words = [made.name, ...made.args];
  if (sameWords(words, node.words)) return [];
  const places = locateWords(doc, node);
  if (places) {
    const editor = new WordEditor(doc, node, places);
    editor.changeTo(words);
    return editor.edits;
  }
  const text = printHead(made, doc.dialect);
  return [
    {
      start: node.start,
      end: node.type === 'block' ? node.open : node.end,
      text: node.type === 'block' && text ? `${text} ` : text,
    },
  ];
}
