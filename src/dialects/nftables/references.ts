import { memoize } from '../../memoize.js';
import type { Range } from '../../syntax/spans.js';
import type { BuiltIn, Doc, DocPlace, SymbolSink, Symbols } from '../dialect.js';
import { rootOf } from '../reading-order.js';
import { idOf, owned, rangeAt, rangeInWord, symbolInWord } from '../symbols.js';
import { CT_OBJECT, commandOf, tableOf, VARIABLE } from './parts.js';

const SPACES: Record<string, string> = { map: 'set', element: 'set', rule: 'chain' };
const NAMED_OBJECT = /^(?:counter|quota|limit|synproxy)$/;
const IDENTIFIER = /^[A-Za-z_.][\w./-]*$/;
/** What starts an expression whose value a map turns into a name. */
const EXPRESSION = /^(?:ip6?|tcp|udp|th|meta|ct|ether|[io]if(?:name)?|mark|numgen|jhash|symhash)$/;

export const flushesAll = memoize((root: DocPlace): boolean =>
  root.someChild(({ words }) => words.join(' ') === 'flush ruleset'),
);

/** Rule sets in one directory share most of their names, so a name is first looked for in its own. */
function keysOf(place: DocPlace, side: keyof typeof owned, name: string, table: string | undefined): string[] {
  const root = rootOf(place);
  const keys = owned[side](name, table);
  const own = keys.map((key) => `${root.doc.path} ${key}`);
  return side === 'use' && flushesAll(root) ? own : [...own, ...keys];
}

/** A variable is seen in the block that defines it. */
function variableKeys(place: DocPlace, name: string): string[] {
  const keys: string[] = [];
  for (let block = place.up; block; block = block.up) keys.push(`${block.up ? idOf(block) : block.doc.path}\0$${name}`);
  return keys;
}

/** Each `$name` in a node's own text. Of its strings, only a log prefix has variables. */
function variablesIn({ doc, node }: DocPlace): { name: string; offset: number; nameRange: Range }[] {
  if (!node.words.some((word) => word.includes('$'))) return [];
  const head = doc.view('code').slice(node.start, node.type === 'block' ? node.open : node.end);
  return [
    ...head
      .replace(/(prefix\s+)?"[^"]*"/g, (text, prefix) => (prefix ? text : ' '.repeat(text.length)))
      .matchAll(/\$([A-Za-z_][\w./-]*)/g),
  ].map((found) => ({
    name: found[1],
    offset: node.start + found.index,
    nameRange: rangeAt(node.start + found.index + 1, found[1]),
  }));
}

/** The kind of thing that a rule's word names, going by the words before it. */
function kindAt(words: string[], index: number): string | undefined {
  const [third, second, first] = [words[index - 3], words[index - 2], words[index - 1]];
  if (words[index][0] === '@') return second === 'flow' ? 'flowtable' : 'set';
  if (/(?:^|:)(?:jump|goto)$/.test(first)) return 'chain';
  if (EXPRESSION.test(words[index]) && words.includes('map', index)) return undefined;
  if (first === 'name' && NAMED_OBJECT.test(second)) return second;
  if (first === 'set' && second === 'secmark' && third === 'meta' && words[index] !== 'ct') return second;
  return first === 'set' && third === 'ct' && CT_OBJECT.test(second) ? `ct ${second}` : undefined;
}

const jumpsByVariable = memoize((doc: Doc): boolean => /(?:jump|goto)\s+\$/.test(doc.text));

function collectVariables(place: DocPlace, sink: SymbolSink): void {
  const { name, words, start } = place.node;
  const variables = variablesIn(place);
  if (name === 'undefine') variables.push({ name: words[1], offset: start, nameRange: rangeInWord(place, 1) });
  for (const { name, offset, nameRange } of variables) {
    const elsewhere = flushesAll(rootOf(place)) ? [] : [`\0$${name}`];
    const keys = [...variableKeys(place, name), ...elsewhere];
    sink.refer(offset, { kind: 'variable', name, nameRange, label: `$${name}`, keys, required: true });
  }
  if (!VARIABLE.test(name) || !words[1]) return;
  const keys = [variableKeys(place, words[1])[0], ...(place.up?.up ? [] : [`\0$${words[1]}`])];
  sink.define(place, { ...symbolInWord(place, 1, 'variable'), label: `$${words[1]}`, keys });
}

function collect(place: DocPlace, sink: SymbolSink): void {
  const { node, doc } = place;
  const { words } = node;
  const command = commandOf(place);
  const table = command?.table ?? tableOf(place);
  const keys = (side: keyof typeof owned, kind: string, name: string): string[] =>
    keysOf(place, side, `${SPACES[kind] ?? kind} ${name}`, table);
  const rangeOf = (name: string): Range =>
    words.includes(name) ? rangeInWord(place, words.lastIndexOf(name)) : rangeAt(node.start);
  const use = (offset: number, kind: string, name: string, nameRange: Range): void =>
    sink.refer(offset, { kind: SPACES[kind] ?? kind, name, nameRange, keys: keys('use', kind, name), required: true });
  collectVariables(place, sink);
  if (command?.name) {
    const { declares, kind, name } = command;
    // A map may hold the name of an object as a value, and a variable that of a chain.
    if (declares)
      sink.define(place, {
        kind,
        name,
        nameRange: rangeOf(name.slice(name.lastIndexOf(' ') + 1)),
        keys: keys('definition', kind, name),
        open: !/^(?:table|set|map)$/.test(kind) && (kind !== 'chain' || jumpsByVariable(doc)),
      });
    else if (node.name !== 'destroy') use(node.start, kind, name, rangeOf(name));
    if (declares && kind !== 'table' && table && !place.up?.up)
      use(node.start, 'table', table, rangeOf(table.slice(table.lastIndexOf(' ') + 1)));
  }
  if (!words.some((word) => /^(?:@|name$|set$|meter$)|(?:jump|goto)$/.test(word))) return;
  words.forEach((word, index) => {
    // A meter makes its own set.
    if (words[index - 1] === 'meter')
      sink.define(place, { ...symbolInWord(place, index, 'set'), keys: keys('definition', 'set', word) });
    const kind = kindAt(words, index);
    const name = word.replace(/^@/, '');
    // `@th,16,16` is a part of the packet.
    const isPayload = /^@(?:ll|nh|th|ih)$/.test(word) || words[index - 1] === 'option';
    if (kind && IDENTIFIER.test(name) && !isPayload && words[index - 1] !== 'comment' && words[index - 1] !== 'prefix')
      use(rangeInWord(place, index).start, kind, name, rangeInWord(place, index, name));
    else if (kind === 'chain' && word[0] === '$') sink.builds('chain');
  });
}

export const references: Symbols = { scope: 'graph-or-directory', node: collect };

/** Reports a variable that is used before the `define` that it needs, and one that is defined where it already is. */
export function variableOrder(fault: 'early' | 'twice'): BuiltIn {
  return {
    config(root, report) {
      const defined = new Map<string, DocPlace>();
      const early = new Map<string, DocPlace>();
      root.walk((place) => {
        const { name, words, start } = place.node;
        const known = (variable: string): string | undefined =>
          variableKeys(place, variable).find((key) => defined.has(key));
        for (const used of variablesIn(place)) {
          if (!known(used.name)) for (const key of variableKeys(place, used.name)) early.set(key, place);
        }
        if (name === 'undefine') defined.delete(known(words[1]) ?? '');
        if (!VARIABLE.test(name)) return;
        const [key] = variableKeys(place, words[1]);
        const [user, first] = [early.get(key), defined.get(known(words[1]) ?? '')];
        if (fault === 'early' && user) report(user, { name: `$${words[1]}`, first: place });
        if (fault === 'twice' && first && name === 'define' && first.node.start !== start)
          report(place, { name: `$${words[1]}`, first }, !place.doc.template && !first.doc.template);
        early.delete(key);
        defined.set(key, place);
      });
    },
  };
}
