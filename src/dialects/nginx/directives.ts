/**
 * What nginx's own modules say of their directives. Any other name is unknown, which is never an error.
 *
 * The tables are text. `[…]` lists the contexts of the lines below it. A line gives how often a
 * block may hold the directive, its arguments (`?` optional, `+` one or more, `*` any), `{}` for a block, and the names.
 */
import { cached } from '../../collections.js';
import { HTTP } from './table-http.js';
import { OTHERS } from './table-others.js';

export type Context =
  | 'main'
  | 'events'
  | 'http'
  | 'server'
  | 'location'
  | 'server/if'
  | 'location/if'
  | 'limit_except'
  | 'upstream'
  | 'stream'
  | 'stream/server'
  | 'stream/upstream'
  | 'mail'
  | 'mail/server';

/**
 * - `value` is text in which variables are filled in, and `variable` is one that the directive defines;
 * - `uri` is the target of an internal redirect or a subrequest;
 * - `address` may name an upstream, `zone` a limit's zone, `cache` a cache's zone and `format` a log format.
 */
export type Kind =
  | 'flag'
  | 'number'
  | 'size'
  | 'time'
  | 'text'
  | 'regex'
  | 'value'
  | 'variable'
  | 'uri'
  | 'address'
  | 'zone'
  | 'cache'
  | 'format';

export interface Directive {
  contexts: Context[];
  /**
   * - `once`: nginx refuses a second in a block;
   * - `again`: one setting, though nginx takes a second;
   * - `many`: each is a thing of its own;
   * - `list`: so too, and a block that has any inherits none from its parent.
   */
  times: 'once' | 'again' | 'many' | 'list';
  isBlock: boolean;
  min: number;
  max: number;
  args: { kind: Kind; min: number; max: number }[];
}

function directiveFrom(shape: string, contexts: Context[]): Directive {
  const [times, ...words] = shape.split(' ');
  const args = words
    .filter((word) => word !== '{}')
    .map((word) => ({
      kind: word.replace(/\W/, '') as Kind,
      min: /[?*]/.test(word) ? 0 : 1,
      max: /[+*]/.test(word) ? Infinity : 1,
    }));
  return {
    contexts,
    times: times as Directive['times'],
    isBlock: words.includes('{}'),
    min: args.reduce((sum, { min }) => sum + min, 0),
    max: args.reduce((sum, { max }) => sum + max, 0),
    args,
  };
}

const TABLE = `${HTTP}${OTHERS}\n`;
const known = new Map<string, readonly Directive[]>();
const NONE: readonly Directive[] = [];

/** A config has few of the names, so the table is searched for each as text. */
function lookUp(name: string): Directive[] {
  const found: Directive[] = [];
  for (let at = TABLE.indexOf(name); at >= 0; at = TABLE.indexOf(name, at + 1)) {
    if (TABLE[at - 1] !== ' ' || !' \n'.includes(TABLE[at + name.length])) continue;
    let line = TABLE.lastIndexOf('\n', at) + 1;
    // An indented line continues the one above.
    while (TABLE[line] === ' ') line = TABLE.lastIndexOf('\n', line - 2) + 1;
    const colon = TABLE.indexOf(':', line);
    if (colon > at || colon < 0) continue;
    const heading = TABLE.lastIndexOf('[', line) + 1;
    const contexts = TABLE.slice(heading, TABLE.indexOf(']', heading)).split(' ') as Context[];
    found.push(directiveFrom(TABLE.slice(line, colon), contexts));
  }
  return found;
}

/** A name can mean several things: `server` is a block in `http` and a member in `upstream`. */
export function meaningsOf(name: string): readonly Directive[] {
  return known.get(name) ?? (/^\w+$/.test(name) ? cached(known, name, () => lookUp(name)) : NONE);
}

/** The kind of each of `count` arguments. */
export function kindsOf({ args, min }: Directive, count: number): Kind[] {
  const kinds: Kind[] = [];
  let spare = Math.max(count - min, 0);
  for (const arg of args) {
    const extra = Math.min(spare, arg.max - arg.min);
    spare -= extra;
    for (let taken = 0; taken < arg.min + extra; taken++) kinds.push(arg.kind);
  }
  return kinds;
}

const FORMS: Partial<Record<Kind, RegExp>> = {
  flag: /^(?:on|off)$/i,
  number: /^\d+$/,
  size: /^\d+[kmg]?$/i,
  time: /^(?=\d)(?:\d+(?:ms|[yMwdhms]) *|\d+ +)*\d*$/,
  variable: /^\$/,
};

export function isOfKind(word: string, kind: Kind): boolean {
  return FORMS[kind]?.test(word) ?? true;
}

/** Other people's directives that are well known to repeat. */
const FOREIGN_REPEATS = /^(?:more_(?:set|clear)_\w+|lua_shared_dict|js_(?:import|set|var)|set_by_lua\w*|keyval\w*)$/;

/** Whether several in one block are each a thing of their own, so that writing one must not replace another. */
export function repeats(name: string): boolean {
  const isSeveral = ({ times }: Directive): boolean => times === 'many' || times === 'list';
  return name === 'include' || meaningsOf(name).some(isSeveral) || FOREIGN_REPEATS.test(name);
}

const SHARED_LISTS = [
  ['allow', 'deny'],
  ['xslt_param', 'xslt_string_param'],
];

/** The names that make up the list which a directive belongs to, if a block inherits it only while it has none. */
export function inheritedList(name: string): string[] | undefined {
  // A server's own certificate is meant to take the place of the general one.
  if (name.startsWith('ssl_certificate') || !meaningsOf(name).some(({ times }) => times === 'list')) return undefined;
  return SHARED_LISTS.find((names) => names.includes(name)) ?? [name];
}
