/** nginx takes a line end for a space, so a lost `;` makes arguments of the next directive. This tells the two apart. */
import { opensLine, skipBlanksBack } from '../../syntax/chars.js';
import { ParseError } from '../../syntax/faults.js';
import type { Scanner } from '../../syntax/grammar.js';
import type { Node } from '../../syntax/node.js';
import { type Directive, isOfKind, kindsOf, meaningsOf } from './directives.js';

const NAME = /^[a-z][a-z0-9_]*$/;
const HEAD = /([a-z][a-z0-9_]*)(?![^\s;{])([^\r\n]{0,400})/y;
const WORD = /[ \t]*(?:([;{])|("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|(?:\$\{|[^\s;{#])(?:\$\{|[^\s;{])*))/y;
const MEDIA_TYPE = /[\w.+-]+\/[\w.+-]+[ \t]+\w/y;
// biome-ignore lint/suspicious/noControlCharactersInRegex: these stand for a template's markers.
const MARKER = /[\x01-\x03]/;
const TABLES = new Set(['map', 'geo', 'split_clients', 'charset_map']);

/** Arguments that look like a directive's name. */
const KEYWORD =
  /^(?:default_server|proxy_protocol|server_names|invalid_(?:header|response)|http_\d+|non_idempotent|not_found|no_(?:etag|last_modified)|(?:first|last)_byte|least_conn)$/;
const ENDS_WITH: Record<string, string> = { rewrite: 'break', random: 'least_conn' };

/** The start of a line, read as if a statement began there. */
interface Line {
  name: string;
  args: string[];
  /** `;` or `{`, if the line gets that far. */
  end: string | undefined;
}

function lineAt(text: string, at: number): Line | undefined {
  HEAD.lastIndex = at;
  const [, name, rest] = HEAD.exec(text) ?? [];
  if (!name) return undefined;
  const args: string[] = [];
  WORD.lastIndex = 0;
  for (let found = WORD.exec(rest); found; found = WORD.exec(rest)) {
    if (found[1]) return { name, args, end: found[1] };
    args.push(found[2].replace(/^["']|["']$/g, ''));
  }
  return { name, args, end: undefined };
}

function fits(directive: Directive, { args, end }: Line): boolean {
  if (end && (directive.isBlock !== (end === '{') || args.length < directive.min)) return false;
  // A name alone on its line is more likely an argument, unless a list follows it.
  if (args.length > directive.max || (args.length === 0 && directive.min > 0 && directive.max < Infinity)) return false;
  const kinds = kindsOf(directive, args.length);
  return args.every((word, index) => MARKER.test(word) || isOfKind(word, kinds[index]));
}

function indentAt(text: string, at: number): number {
  return text.slice(skipBlanksBack(text, at), at).replaceAll('\t', '    ').length;
}

/** `isAligned` is whether the line stands where a sibling would, and not further in. */
function beginsDirective(line: Line, [name, ...args]: string[], isAligned: boolean): boolean {
  const own = meaningsOf(name);
  if (name === 'include') return args.length > 0;
  if (own.length > 0) {
    if (own.every(({ max }) => args.length >= max)) return true;
    if (own.every(({ min }) => args.length < min)) return false;
  } else if (args.length === 0 && !isAligned) return false;
  if (line.args.length === 0 && ENDS_WITH[name] === line.name) return false;

  // Of all arguments, only the names of hosts and files can be any word at all.
  const mayBeNames =
    (name === 'server_name' || name === 'valid_referers' || name === 'index' || own.length === 0) &&
    line.end !== '{' &&
    line.args.every((word) => /^(?!on$|off$)[a-z*][\w.*-]*$/i.test(word));
  const theirs = meaningsOf(line.name);
  if (theirs.length === 0 && line.name !== 'include') {
    if (line.end === '{') return isAligned && !own.every(({ isBlock }) => isBlock);
    if (!isAligned || KEYWORD.test(line.name)) return false;
    if (name.includes('_') && own.length === 0 && line.name.startsWith(name.slice(0, name.indexOf('_') + 1)))
      return true;
    if (mayBeNames || (line.args.length === 0 && !line.end)) return false;
    return line.name.includes('_') || (line.args.length === 1 && isOfKind(line.args[0], 'flag'));
  }
  const isNeighbour = ({ contexts }: Directive): boolean =>
    own.length === 0 || own.some((directive) => directive.contexts.some((context) => contexts.includes(context)));
  if (theirs.length > 0 && !theirs.some((directive) => fits(directive, line) && isNeighbour(directive))) return false;
  return isAligned || !mayBeNames || line.name.includes('_');
}

function hasLostSemicolon({ text, words }: Scanner, statement: Node, next: number): boolean {
  const parent = statement.parent?.name ?? '';
  if (parent === 'types') {
    MEDIA_TYPE.lastIndex = next;
    return words.length > 1 && MEDIA_TYPE.test(text);
  }
  if (TABLES.has(parent)) {
    const isFull = words.length === (/^(?:hostnames|volatile|ranges)$/.test(words[0]) ? 1 : 2);
    return isFull && /[^;{}]/.test(text[next] ?? ';') && !MARKER.test(text[next]);
  }
  const line = NAME.test(words[0] ?? '') || words.length > 1 ? lineAt(text, next) : undefined;
  if (!line) return false;
  const isAligned = opensLine(text, statement.start) && indentAt(text, next) <= indentAt(text, statement.start);
  return beginsDirective(line, words, isAligned);
}

export function runsOn(scanner: Scanner, statement: Node, next: number): boolean {
  if (!hasLostSemicolon(scanner, statement, next)) return false;
  // A template's marker may supply the `;`. Where there is none, it is lost in a template too.
  if (scanner.markers && MARKER.test(scanner.text.slice(statement.start, next))) return true;
  const opensBlock = meaningsOf(scanner.words[0]).some(
    ({ isBlock, max }) => isBlock && scanner.words.length <= max + 1,
  );
  const lost = opensBlock && statement.parent?.name !== 'upstream' && !TABLES.has(statement.parent?.name ?? '');
  throw new ParseError(`A \`${lost ? '{' : ';'}\` is missing after this.`, statement.start, statement.end);
}
