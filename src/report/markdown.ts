/** GitHub cuts an annotation's message here too. It keeps one finding from crowding out the rest. */
const LONGEST_TEXT = 4096;

const NAMED_ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/**
 * What could start markup within a line: HTML, emphasis, code, links, bare URLs, table cells and maths.
 * An underscore inside a word and a lone `$` cannot, and config is full of both.
 */
const MARKUP = /[&<>\\`*[\]|~]|(?<![\p{L}\d]_*)_|_(?!_*[\p{L}\d])|:(?=\/\/)|(?<=www)\.|\$(?=.*\$)/giu;

/** Mentions and references to issues are found after entities are decoded, so they need a character to part them. */
const NOTIFIER = /(@|(?<!&)#(?=\d))/g;

/** A code span between spaces or punctuation, with nothing in it that could end a table's cell or start HTML or a link. */
const QUOTED_WORDS = /(?<=^|[ (])(`[^`<>|\\[\]]+`)(?!`)/;

/** Anyone's text, as Markdown that shows that text and does nothing else. It must not be the first thing on a line. */
export function plain(text: string): string {
  return escaped(oneLine(text));
}

/** Like `plain`, for a message: the words that it quotes in backticks show as code. */
export function prose(text: string): string {
  const parts = oneLine(text).split(QUOTED_WORDS);
  return parts.map((part, index) => (index % 2 === 1 ? part : escaped(part))).join('');
}

function oneLine(text: string): string {
  const short = text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;
  return short.replace(/\p{Surrogate}/gu, '\uFFFD').replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]+/gu, ' ');
}

function escaped(text: string): string {
  return text
    .replace(MARKUP, (character) => NAMED_ENTITIES[character] ?? `&#${character.charCodeAt(0)};`)
    .replace(NOTIFIER, '$1&#8203;');
}

/** A link, or its text alone if the address is not on the web. */
export function link(text: string, address: string | undefined): string {
  if (!address || !/^https?:\/\//.test(address) || !URL.canParse(address)) return plain(text);
  const percentEncoded = (character: string): string => `%${character.charCodeAt(0).toString(16).toUpperCase()}`;
  return `[${plain(text)}](${new URL(address).href.replace(/[()|\\`<> ]/g, percentEncoded)})`;
}

/** A code block that its content cannot close. */
export function fenced(language: string, content: string): string {
  let longest = 2;
  for (const [run] of content.matchAll(/`+/g)) longest = Math.max(longest, run.length);
  const fence = '`'.repeat(longest + 1);
  const lines = content === '' || content.endsWith('\n') ? content : `${content}\n`;
  return `${fence}${language}\n${lines}${fence}`;
}

/** A document that stays within a size limit: what comes first has the first claim on the space. */
export class Page {
  private text = '';
  private room: number;

  constructor(maxBytes: number) {
    // The lines that say what was left out must always fit.
    this.room = maxBytes - 2000;
  }

  /** Adds a block of Markdown, or the short `otherwise` if there is no room for it. */
  add(block: string, otherwise = ''): void {
    if (!this.append(`${block}\n\n`) && otherwise) this.text += `${otherwise}\n\n`;
  }

  /** Adds a titled table with as many of the rows as fit, and says how many do not. */
  addTable(title: string, columns: string[], rows: string[][]): void {
    if (rows.length === 0) return;
    const line = (cells: string[]): string => `| ${cells.join(' | ')} |\n`;
    this.text += `### ${title}\n\n${line(columns)}${line(columns.map(() => '---'))}`;
    const firstLeftOut = rows.findIndex((cells) => !this.append(line(cells)));
    this.text +=
      firstLeftOut < 0 ? '\n' : `\n${rows.length - firstLeftOut} more do not fit here. The log has them.\n\n`;
  }

  toString(): string {
    return this.text;
  }

  private append(text: string): boolean {
    const size = Buffer.byteLength(text);
    if (size > this.room) return false;
    this.room -= size;
    this.text += text;
    return true;
  }
}
