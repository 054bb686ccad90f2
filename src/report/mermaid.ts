// Graphs in Mermaid's language. A name in one is only ever text.

/** GitHub draws nothing of a graph that is much larger. */
const MOST_NODES = 150;

/** All but letters and digits is written as a character's code, so that it can be neither markup nor syntax. */
function inert(text: string): string {
  return text.replace(/[^A-Za-z\d _./-]/gu, (char) => `#${/\p{C}/u.test(char) ? 32 : char.codePointAt(0)};`);
}

export class Flowchart {
  private readonly ids = new Map<unknown, string>();
  private readonly lines = new Set<string>();
  private readonly omitted = new Set<unknown>();

  /** Adds a box with some lines of text, unless there is one for `key`. */
  node(key: unknown, ...texts: string[]): void {
    if (this.ids.has(key)) return;
    if (this.ids.size >= MOST_NODES) this.omitted.add(key);
    else {
      this.ids.set(key, `n${this.ids.size}`);
      this.lines.add(`${this.ids.get(key)}["${texts.map(inert).join('<br>')}"]`);
    }
  }

  edge(from: unknown, to: unknown, label = ''): void {
    const [source, target] = [this.ids.get(from), this.ids.get(to)];
    if (source && target) this.lines.add(`${source} -->${label && `|"${inert(label)}"|`} ${target}`);
  }

  toString(): string {
    const more = this.omitted.size > 0 ? [`more["and ${this.omitted.size} more"]`] : [];
    return `flowchart LR\n${[...this.lines, ...more].map((line) => `  ${line}\n`).join('')}`;
  }
}
