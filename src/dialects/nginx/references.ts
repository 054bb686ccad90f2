import { memoize } from '../../memoize.js';
import type { Node } from '../../syntax/node.js';
import type { Range } from '../../syntax/spans.js';
import type { DocPlace, SymbolSink, Symbols } from '../dialect.js';
import { rootOf } from '../reading-order.js';
import type { RowMatch } from '../symbol-table.js';
import { symbolTable } from '../symbol-table.js';
import { idOf, owned, rangeAt, rangeInWord } from '../symbols.js';
import { values } from './values.js';
import { isBuiltIn, isFilledIn, knowsEveryVariable, VARIABLE } from './variables.js';

const NAMED_GROUP = /\(\?(?:P?<|')(\w+)[>']/g;
const REDIRECTS = new Set(['try_files', 'error_page', 'post_action']);
const LUA_USE = /ngx\.var(?:\.(\w+)|\[\s*["'](\w+))|["'](@?[\w.-]+)["']/g;
const VALUE_TABLES = new Set(['map', 'geo', 'split_clients']);
const WRITABLE_BUILT_INS = /^\$(?:args|limit_rate|arg_\w+)$/;

const variablesSetIn = memoize((location: DocPlace): Set<string> => {
  const sets = location.children().filter(({ node }) => node.name === 'set');
  // One that reads the variable builds on what was set elsewhere.
  const starts = sets.filter(({ node: { words } }) => !words[2]?.replace('${', '$').includes(words[1]));
  return new Set(starts.map(({ node }) => `variable ${node.words[1]}`.toLowerCase()));
});

/**
 * The blocks that a name belongs to, best first. `http` and `stream` each have names of their own, and a server its
 * named locations. A config's own `http` block comes before that of another config in the scope.
 */
function ownersOf(place: DocPlace, kind: string): (string | undefined)[] {
  if (kind === 'thread pool') return [];
  if (kind === 'location') return [idOf(place.closest(({ name }) => name === 'server'))];
  const context = place.closest(({ name }) => name === 'http' || name === 'stream');
  return [idOf(context), context?.node.name];
}

/** nginx ignores letter case in these names. Zones, thread pools and named locations must match exactly. */
const ANY_CASE = new Set(['upstream', 'variable', 'log format']);

function keysOf({
  place,
  kind,
  name,
  isDefinition,
}: Pick<RowMatch, 'place' | 'kind' | 'name' | 'isDefinition'>): string[] {
  const key = `${kind} ${ANY_CASE.has(kind) ? name.toLowerCase() : name}`;
  const keys = owned[isDefinition ? 'definition' : 'use'](key, ...ownersOf(place, kind));
  // A location has as its own the variables that it sets for all its requests.
  const location = kind === 'variable' && place.closest((node) => node.name === 'location');
  return location && variablesSetIn(location).has(key) ? [`${idOf(location)}\0${key}`, ...keys] : keys;
}

/** Whether a name is surely meant as it stands, and is no placeholder that a deployment fills in. */
const isPlainName = (name: string): boolean => /^[$@]?[\w.-]+$/.test(name) && !/^\$?[A-Z_\d]+$/.test(name);

const CACHING_MODULES = ['proxy', 'fastcgi', 'uwsgi', 'scgi'];

/** An argument such as `zone=NAME` or `zone=NAME:SIZE`. */
const option = (key: string): string => `re"^${key}=(?<name>[^=:]+)"`;

const directives = symbolTable(
  [
    { kind: 'upstream', definedBy: ['upstream <name> {}'] },
    {
      kind: 'log format',
      definedBy: ['log_format <name>'],
      usedBy: ['access_log !off <name>'],
      required: true,
      builtIn: /^combined$/i,
    },
    {
      kind: 'zone',
      // Upstreams may share a zone, of which one gives the size.
      definedBy: [`limit_req_zone ... ${option('zone')}`, `limit_conn_zone ... ${option('zone')}`, 'zone <name> *'],
      usedBy: [`limit_req ... ${option('zone')}`, 'limit_conn <name>', 'zone <name> $'],
      required: true,
    },
    {
      kind: 'cache zone',
      definedBy: CACHING_MODULES.map((module) => `${module}_cache_path ... ${option('keys_zone')}`),
      usedBy: CACHING_MODULES.map((module) => `${module}_cache <name>`),
      required: true,
      builtIn: /^off$|\$/,
    },
    {
      kind: 'thread pool',
      definedBy: ['thread_pool <name>'],
      usedBy: ['aio threads=<name>'],
      required: true,
      builtIn: /^default$/,
    },
  ],
  { keysOf, isRequired: ({ name, place }) => isPlainName(name) && !isInRtmp(place) },
);

/** Collects the names that a selector cannot pick out: those inside a word, a URL or a script. */
class NameCollector {
  private readonly place: DocPlace;
  private readonly sink: SymbolSink;

  constructor(place: DocPlace, sink: SymbolSink) {
    this.place = place;
    this.sink = sink;
  }

  /** Where a name stands in a word. In a URL it follows the scheme. */
  inWord(index: number, name: string): Range {
    const { start } = rangeInWord(this.place, index);
    const at = this.place.node.words[index].indexOf(`://${name}`);
    return at < 0 ? rangeInWord(this.place, index, name.replace(/^\$/, '')) : rangeAt(start + at + 3, name);
  }

  define(kind: string, name: string, nameRange: Range): void {
    const { place, sink } = this;
    sink.define(place, { kind, name, nameRange, keys: keysOf({ place, kind, name, isDefinition: true }) });
  }

  /** A reference that is `sure` can be nothing else. */
  refer(kind: string, name: string, nameRange: Range, sure = false, offset = this.place.node.start): void {
    const keys = keysOf({ place: this.place, kind, name, isDefinition: false });
    this.sink.refer(offset, { kind, name, nameRange, keys, required: sure && isPlainName(name) });
  }

  referToHost(index: number): void {
    const host = hostOf(this.place.node.words[index]);
    if (host) this.refer('upstream', host, this.inWord(index, host));
  }
}

/** The host of `http://name:80/path` or of a bare `name`. */
function hostOf(address: string | undefined): string | undefined {
  return address && /^(?:(?:\w+|\$\{?\w+\}?):\/\/)?((?:\{\{.*?\}\}|<%.*?%>|[^/:$?])+)/.exec(address)?.[1];
}

/** The index of the word that is a variable being set, or -1. */
function assignedWord({ name, words, type }: Node): number {
  if (type === 'block' && VALUE_TABLES.has(name)) return words.length - 1;
  return /^(?:set|auth_request_set|js_set|js_var|perl_set|set_by_lua\w*)$/.test(name) ? 1 : -1;
}

function variables(place: DocPlace, assigned: number, found: NameCollector): void {
  const { node, doc } = place;
  const target = node.words[assigned];
  if (target && !WRITABLE_BUILT_INS.test(target)) found.define('variable', target, found.inWord(assigned, target));
  node.words.forEach((word, index) => {
    if (!word.includes('$') && !word.includes('(?')) return;
    const range = doc.rangeOfWord(node, index);
    const written = doc.slice(range);
    for (const { 0: text, 1: group, index: at } of word.includes('(?') ? written.matchAll(NAMED_GROUP) : [])
      found.define('variable', `$${group}`, rangeAt(range.start + at + text.lastIndexOf(group), group));
    if (index === assigned) return;
    for (const { 0: text, 1: braced, 2: plain, index: at } of written.matchAll(VARIABLE)) {
      const variable = braced ?? plain;
      const isSure = !isBuiltIn(variable) && isFilledIn(place, index) && knowsEveryVariable(place);
      found.refer('variable', `$${variable}`, rangeAt(range.start + at + text.indexOf(variable), variable), isSure);
    }
  });
}

function lua({ node, doc }: DocPlace, found: NameCollector): void {
  const code = doc.view('code').slice(node.start, node.end);
  for (const { 0: all, 1: field, 2: key, 3: text, index } of code.matchAll(LUA_USE)) {
    const name = field ?? key ?? text;
    const kind = !text ? 'variable' : text.startsWith('@') ? 'location' : 'upstream';
    const offset = node.start + index;
    found.refer(kind, text ?? `$${name}`, rangeAt(offset + all.lastIndexOf(name), name), false, offset);
  }
}

const isInServer = (place: DocPlace): boolean => place.closest(({ name }) => name === 'server') !== undefined;
const isInRtmp = (place: DocPlace): boolean => place.closest(({ name }) => name === 'rtmp') !== undefined;

/** What stands where a URL's host does. Some variables begin its path. */
function authorityOf(address = ''): string {
  return address
    .replace(/^(?:\w+|\$\{?\w+\}?):\/\//, '')
    .replace(/(?:[/:?]|\$\{?(?:request_uri|(?:document_)?uri|is_args)\b).*/s, '');
}

/** Whether each variable that a config sets only ever holds a name that is written out. */
const writtenOut = memoize((root: DocPlace): Map<string, boolean> => {
  const known = new Map<string, boolean>();
  root.walk(({ node: { name, words }, up }) => {
    const table = up && VALUE_TABLES.has(up.node.name) && words.length === 2 ? up.node.words.at(-1) : undefined;
    const variable = table ?? (/^(?:\w+_)?set(?:_by_lua\w*)?$/.test(name) ? words[1] : undefined);
    const isPlain = (table !== undefined || name === 'set') && !authorityOf(words.at(-1)).includes('$');
    if (variable) known.set(variable, isPlain && known.get(variable) !== false);
  });
  return known;
});

/** Whether a name is put together for a request, or by a template. One that a variable only picks is a use where it is written. */
function isBuilt(place: DocPlace, name: string): boolean {
  if (/\{\{|<%/.test(name)) return true;
  if (!name.includes('$')) return false;
  const root = rootOf(place);
  return writtenOut(root).get(name.replace(/^\$\{(\w+)\}$/, '$$$1')) !== true;
}

function builtNames(place: DocPlace, sink: SymbolSink): void {
  const { name, words } = place.node;
  if (name.endsWith('_pass') && isBuilt(place, authorityOf(words[1]))) sink.builds('upstream');
  else if (name.endsWith('_cache') && isBuilt(place, words[1] ?? '')) sink.builds('cache zone');
  else if (REDIRECTS.has(name) && /^@.*\$/.test(words[words.length - 1])) sink.builds('location');
  // Pages and scripts in other files read variables too.
  else if (/^(?:js_import|js_include|perl_require)$|_by_lua_file$/.test(name) || (name === 'ssi' && words[1] === 'on'))
    sink.builds('variable');
}

function collect(place: DocPlace, sink: SymbolSink): void {
  const found = new NameCollector(place, sink);
  const { node, up } = place;
  const { words, name } = node;
  const inTable = VALUE_TABLES.has(up?.node.name ?? '');
  variables(place, inTable ? -1 : assignedWord(node), found);
  builtNames(place, sink);
  const lastIndex = words.length - 1;
  const last = words[lastIndex];
  if (last.startsWith('@') && name === 'location') found.define('location', last, rangeInWord(place, lastIndex));
  else if (last.startsWith('@'))
    found.refer('location', last, rangeInWord(place, lastIndex), REDIRECTS.has(name) && isInServer(place));
  // A value that a variable may take counts, since `proxy_pass http://$backend` looks it up as an upstream.
  if (inTable || name === 'set') {
    found.referToHost(lastIndex);
    if (last) found.refer('cache zone', last, rangeInWord(place, lastIndex));
  } else if (name.endsWith('_pass')) found.referToHost(1);
  else if (name.includes('_by_lua')) lua(place, found);
  else directives(place, sink);
}

export const nginxReferences: Symbols = { scope: 'graph-or-loose', node: collect, variables: values };
