import { PatternError } from './selector.js';

/** Compiles a user's regex, which stands at `offset` in `whole`. A leading `(?i)` makes it ignore case. */
export function compileRegex(source: string, flags: string, whole = source, offset = 0): RegExp {
  const skipped = source.startsWith('(?i)') ? 4 : 0;
  const body = source.slice(skipped);
  try {
    return new RegExp(body, skipped ? `${flags}i` : flags);
  } catch (error) {
    const cause = reasonOf(error);
    throw new PatternError(`Bad regex: ${cause.toLowerCase()}.`, whole, offset + skipped + faultIn(body, cause));
  }
}

function reasonOf(error: unknown): string {
  const { message } = error as Error;
  return message.slice(message.lastIndexOf(': ') + 2);
}

/** The engine gives no position, so find the bracket left open, or the shortest prefix with the same fault. */
function faultIn(source: string, cause: string): number {
  if (cause.startsWith('Unterminated')) {
    const open: number[] = [];
    for (const token of source.matchAll(/\\.|\[(?:\\.|[^\]\\])*\]|[[()]/gs)) {
      if (token[0] === '[') return token.index;
      if (token[0] === '(') open.push(token.index);
      if (token[0] === ')') open.pop();
    }
    return open.at(-1) ?? 0;
  }
  for (let length = 1; length < Math.min(source.length, 2000); length++) {
    try {
      new RegExp(source.slice(0, length));
    } catch (error) {
      if (reasonOf(error) === cause && source[length - 1] !== '\\') return length - 1;
    }
  }
  return Math.max(source.length - 1, 0);
}

export function groupNames(regex: RegExp): string[] {
  return [...regex.source.matchAll(/\(\?<([A-Za-z_$][\w$]*)>/g)].map((match) => match[1]);
}

const ATOM = /\\(?:[\dcxuk][\w<>]*|.)|\[(?:\\.|[^\]\\])*\]|\{\d+(?:,\d*)?\}|./gs;

/** The longest plain text, free of spaces, that every match holds. Undefined if there is none worth looking for. */
export function requiredText({ source, ignoreCase }: RegExp): string | undefined {
  const atoms = source.match(ATOM) ?? [];
  let [longest, run, depth] = ['', '', 0];
  for (const [index, atom] of atoms.entries()) {
    if (atom === '|' && depth === 0) return undefined;
    if (atom === '(' || atom === ')') depth += atom === '(' ? 1 : -1;
    const isPlain =
      depth === 0 && /^(?:[\w"'=:;,<>@#%&~!-]|\\[^\w\s])$/.test(atom) && !/^[*+?{]/.test(atoms[index + 1] ?? '');
    run = isPlain ? run + atom.at(-1) : '';
    if (run.length > longest.length) longest = run;
  }
  return longest.length > 2 && !ignoreCase ? longest : undefined;
}
