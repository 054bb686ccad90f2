import type { Restyling } from '../contract/writing.js';
import { list } from '../dialect.js';
import { nesting, type Token, tokensOf } from './tokens.js';

// The spaces between tokens that `terraform fmt` wants. Terragrunt, Packer and Nomad format with the same library.

/** A line, as indexes of tokens. A heredoc or a block comment does not end one. */
interface Line {
  first: number;
  /** The `=` that is aligned with its neighbours', and the comment that is; -1 for none. */
  assign: number;
  comment: number;
  next: number;
}

/** After one of these a `-` is a sign, and not a subtraction. */
const BEFORE_SIGN = new Set(list('( { [ = : , ? + * / % - == != > >= < <= && || !'));

function linesOf(text: string, tokens: Token[]): Line[] {
  const lines: Line[] = [];
  let [first, assign, depth] = [0, -1, 0];
  tokens.forEach((token, index) => {
    const { kind } = token;
    if (kind === '=' && assign < 0 && index > first) [assign, depth] = [index, 0];
    depth += nesting(token);
    const endsLine = kind === 'newline' || (kind === 'comment' && text[token.end - 1] === '\n');
    if (!endsLine && index < tokens.length - 1) return;
    const comment = kind === 'comment' && index > first ? index : -1;
    lines.push({ first, assign: depth === 0 ? assign : -1, comment, next: index + 1 });
    [first, assign] = [index + 1, -1];
  });
  return lines;
}

/** Whether a space parts `token` from `next`. */
function isSpaced(text: string, previous: Token | undefined, token: Token, next: Token): boolean {
  const [left, right] = [token.kind, next.kind];
  if (right === 'newline' || left === '.' || right === '.' || right === ',' || right === '...') return false;
  if (left === 'name' ? right === '(' || right === '::' : left === '::' && right === 'name') return false;
  if (left === ',') return true;
  if (left === 'text' || left === 'quote' || left === 'heredoc' || right === 'text' || right === 'unquote')
    return false;
  if (left === 'name' && previous?.kind === 'name' && text.slice(token.start, token.end) === 'in') return true;
  if (left === '!' || (right === '[' && (left === 'name' || left === 'number' || nesting(token) < 0))) return false;
  if (left === '-') return previous !== undefined && !BEFORE_SIGN.has(previous.kind);
  if (left === '{' || right === '}') return left !== '{' || right !== '}';
  if ((left === '${' && right === '{') || (left === '}' && right === '$}')) return true;
  return !(left === '$}' && right === '${') && nesting(token) <= 0 && nesting(next) >= 0;
}

/** A line that opens several brackets indents what follows by one level, which ends when all of them have closed. */
function indent(tokens: Token[], lines: Line[], spaces: number[]): void {
  const levels: number[] = [];
  for (const { first, assign, next } of lines) {
    let opened = 0;
    // What follows an aligned `=` is balanced.
    for (let at = first; at < (assign < 0 ? next : assign) && tokens[at].kind !== 'heredoc'; at++)
      opened += nesting(tokens[at]);
    while (opened < 0 && levels.length > 0) {
      const left = (levels.pop() as number) + opened;
      if (left > 0) levels.push(left);
      opened = Math.min(left, 0);
    }
    spaces[first] = tokens[first].kind === 'newline' ? 0 : 2 * levels.length;
    if (opened > 0) levels.push(opened);
  }
}

function widthOf(word: string): number {
  return /^[ -~]*$/.test(word) ? word.length : [...new Intl.Segmenter().segment(word)].length;
}

/** The runs of consecutive lines that have a cell. */
function runsOf(lines: Line[], cell: 'assign' | 'comment'): Line[][] {
  const runs: Line[][] = [];
  lines.forEach((line, index) => {
    if (line[cell] < 0) return;
    if (index === 0 || lines[index - 1][cell] < 0) runs.push([]);
    runs[runs.length - 1].push(line);
  });
  return runs;
}

export function spacing(text: string): Restyling[] {
  const tokens = tokensOf(text);
  const lines = linesOf(text, tokens);
  const spaces: number[] = Array(tokens.length).fill(0);
  for (const { first, assign, next } of lines) {
    for (let at = first + 1; at < next; at++) {
      const previous = at - 1 === first || at - 1 === assign ? undefined : tokens[at - 2];
      spaces[at] = Number(isSpaced(text, previous, tokens[at - 1], tokens[at]));
    }
  }
  indent(tokens, lines, spaces);

  const groups = new Map<number, Restyling['group']>();
  // Comments come second, since where one stands depends on the `=` before it.
  for (const cell of ['assign', 'comment'] as const) {
    for (const run of runsOf(lines, cell)) {
      const widths = run.map((line) => {
        let width = 0;
        for (let at = line.first; at < line[cell]; at++)
          width += spaces[at] + widthOf(text.slice(tokens[at].start, tokens[at].end));
        return width;
      });
      const widest = widths.reduce((a, b) => Math.max(a, b));
      const group = { start: tokens[run[0].first - 1]?.end ?? 0, end: tokens[run[run.length - 1].next - 1].end };
      run.forEach((line, index) => {
        spaces[line[cell]] = widest - widths[index] + 1;
        groups.set(line[cell], group);
      });
    }
  }

  const edits: Restyling[] = [];
  tokens.forEach(({ start: end }, index) => {
    let [start, wanted] = [index > 0 ? tokens[index - 1].end : 0, spaces[index]];
    for (; wanted > 0 && start < end && text[start] === ' '; wanted--) start++;
    if (start < end || wanted > 0) edits.push({ start, end, text: ' '.repeat(wanted), group: groups.get(index) });
  });
  return edits;
}
