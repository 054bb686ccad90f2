import { memoize } from '../../memoize.js';
import type { DocPlace, SymbolSink, Symbols } from '../dialect.js';
import { rootOf } from '../reading-order.js';
import { idOf, owned } from '../symbol-keys.js';
import { values } from './values.js';
import { isBuiltIn, isFilledIn, knowsEveryVariable, variablesIn } from './variables.js';

const NAMED_GROUP = /\(\?(?:P?<|')(\w+)[>']/g;
const REDIRECTS = new Set(['try_files', 'error_page', 'post_action']);
const LUA_USE = /ngx\.var(?:\.(\w+)|\[\s*["'](\w+))|["'](@?[\w.-]+)["']/g;
const VALUE_TABLES = new Set(['map', 'geo', 'split_clients']);
const WRITABLE_BUILT_INS = /^\$(?:args|limit_rate|arg_\w+)$/;
const CACHE = /^(proxy|fastcgi|uwsgi|scgi)_cache(_path)?$/;

const variablesSetIn = memoize((location: DocPlace): Set<string> => {
  const sets = location.children().filter(({ node }) => node.name === 'set');
  // One that reads the variable builds on what was set elsewhere.
  const starts = sets.filter(({ node: { words } }) => !words[2]?.replace('${', '$').includes(words[1]));
  return new Set(starts.map(({ node }) => `variable ${node.words[1]}`.toLowerCase()));
});

/** Collects for one node. `http` and `stream` each have names of their own, and a server its named locations. */
class Collector {
  private readonly place: DocPlace;
  private readonly sink: SymbolSink;

  constructor(place: DocPlace, sink: SymbolSink) {
    this.place = place;
    this.sink = sink;
  }

  /** Best first: a config's own `http` block comes before that of another config in the scope. */
  private owners(kind: string): (string | undefined)[] {
    if (kind === 'thread pool') return [];
    if (kind === 'location') return [idOf(this.place.closest(({ name }) => name === 'server'))];
    const context = this.place.closest(({ name }) => name === 'http' || name === 'stream');
    return [idOf(context), context?.node.name];
  }

  /** The key of a variable that the location around this node sets for all its requests, and so has as its own. */
  private local(label: string): string[] {
    const location = label.startsWith('variable') && this.place.closest(({ name }) => name === 'location');
    if (!location) return [];
    return variablesSetIn(location).has(label) ? [`${idOf(location)}\0${label}`] : [];
  }

  define(kind: string, name: string | undefined): void {
    if (!name) return;
    const key = `${kind} ${name}`.toLowerCase();
    const keys = [...this.local(key), ...owned.definition(key, ...this.owners(kind))];
    this.sink.define(this.place, { kind, name, keys });
  }

  /** A use that is `sure` can be nothing but a reference. */
  use(kind: string, name: string | undefined, sure = false, offset = this.place.node.start): void {
    if (!name) return;
    const label = `${kind} ${name}`;
    const needs = sure && /^[$@]?[\w.-]+$/.test(name) && !/^\$?[A-Z_\d]+$/.test(name) ? label : undefined;
    const key = label.toLowerCase();
    this.sink.use(offset, [...this.local(key), ...owned.use(key, ...this.owners(kind))], { needs });
  }
}

/** The host of `http://name:80/path` or of a bare `name`. */
function hostOf(address: string | undefined): string | undefined {
  return address && /^(?:(?:\w+|\$\{?\w+\}?):\/\/)?((?:\{\{.*?\}\}|<%.*?%>|[^/:$?])+)/.exec(address)?.[1];
}

function option(words: string[], name: string): string | undefined {
  return words.find((word) => word.startsWith(`${name}=`))?.split(/[=:]/)[1];
}

/** Returns the index of the word that is a variable being defined, or -1. */
function variables(words: string[], isBlock: boolean, found: Collector): number {
  const [name] = words;
  const isTable = isBlock && VALUE_TABLES.has(name);
  const sets = /^(?:set|auth_request_set|js_set|js_var|perl_set|set_by_lua\w*)$/.test(name);
  if (!isTable && !sets) return -1;
  const index = isTable ? words.length - 1 : 1;
  if (!WRITABLE_BUILT_INS.test(words[index])) found.define('variable', words[index]);
  return index;
}

function zones(words: string[], found: Collector): void {
  const [name, first] = words;
  const cache = CACHE.exec(name);
  if (cache?.[2]) found.define('cache zone', option(words, 'keys_zone'));
  else if (cache) found.use('cache zone', first, first !== 'off' && !first?.includes('$'));
  else if (name === 'limit_req_zone' || name === 'limit_conn_zone') found.define('zone', option(words, 'zone'));
  else if (name === 'limit_req') found.use('zone', option(words, 'zone'), true);
  else if (name === 'limit_conn') found.use('zone', first, true);
  // Upstreams may share a zone, of which one gives the size.
  else if (name === 'zone' && words.length > 2) found.define('zone', first);
  else if (name === 'zone') found.use('zone', first, true);
  else if (name === 'thread_pool') found.define('thread pool', first);
  else if (name === 'aio' && first !== 'threads=default') found.use('thread pool', option(words, 'threads'), true);
}

function lua({ node, doc }: DocPlace, found: Collector): void {
  const code = doc.view('code').slice(node.start, node.end);
  for (const { 1: field, 2: key, 3: text, index } of code.matchAll(LUA_USE)) {
    if (!text) found.use('variable', `$${field ?? key}`, false, node.start + index);
    else found.use(text.startsWith('@') ? 'location' : 'upstream', text, false, node.start + index);
  }
}

const isInServer = (place: DocPlace): boolean => place.closest(({ name }) => name === 'server') !== undefined;
const isForeign = (place: DocPlace): boolean => place.closest(({ name }) => name === 'rtmp') !== undefined;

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
}

function collect(place: DocPlace, sink: SymbolSink): void {
  const found = new Collector(place, sink);
  const { words, name, type } = place.node;
  const isBlock = type === 'block';
  const inTable = VALUE_TABLES.has(place.up?.node.name ?? '');
  const defined = inTable ? -1 : variables(words, isBlock, found);
  words.forEach((word, index) => {
    if (word.includes('(?')) for (const [, group] of word.matchAll(NAMED_GROUP)) found.define('variable', `$${group}`);
    if (index === defined || !word.includes('$')) return;
    for (const variable of variablesIn(word)) {
      found.use(
        'variable',
        `$${variable}`,
        !isBuiltIn(variable) && isFilledIn(place, index) && knowsEveryVariable(place),
      );
    }
  });
  builtNames(place, sink);
  const last = words[words.length - 1];
  if (last.startsWith('@') && name === 'location') found.define('location', last);
  else if (last.startsWith('@')) found.use('location', last, REDIRECTS.has(name) && isInServer(place));
  // A value that a variable may take counts, since `proxy_pass http://$backend` looks it up as an upstream.
  if (inTable || name === 'set') {
    found.use('upstream', hostOf(last));
    found.use('cache zone', last);
  } else if (name === 'upstream' && isBlock) found.define('upstream', words[1]);
  else if (name.endsWith('_pass')) found.use('upstream', hostOf(words[1]));
  else if (name === 'log_format') found.define('log format', words[1]);
  else if (name === 'access_log')
    found.use('log format', words[2], words[2] !== 'combined' && words[1] !== 'off' && !isForeign(place));
  else if (name.includes('_by_lua')) lua(place, found);
  else zones(words, found);
}

export const nginxReferences: Symbols = { scope: 'graph-or-loose', node: collect, variables: values };
