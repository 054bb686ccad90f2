import { memoize } from '../../memoize.js';
import type { Doc, DocPlace, SymbolSink, Symbols } from '../dialect.js';
import { symbolTable } from '../symbol-table.js';
import { idOf, rangeAt, rangeInWord, symbolInWord } from '../symbols.js';
import { oneOf } from '../writing.js';
import { CONTROL, holdsSteps, homeOf, isSetting, pathOf } from './parts.js';

/** The kind that each named top-level section defines. */
const SECTIONS = new Map([
  ['home_server', 'home_server'],
  ['home_server_pool', 'home_server_pool'],
  ['server_pool', 'home_server_pool'],
  ['server', 'server'],
  ['realm', 'realm'],
]);
const ATTRIBUTE =
  /^&?(?:[\w.-]+[:.])?((?:Auth|Autz|Acct|Post-Auth|Session|P(?:re|ost)-Proxy)-Type|Proxy-To-Realm|Home-Server-Pool)$/;
const KEYWORD = oneOf('update map return break \\$.*');

export interface Named {
  kind: string;
  name: string;
}

export function definedBy(place: DocPlace): Named | undefined {
  const { name, words, type } = place.node;
  if (type !== 'block') return undefined;
  const path = pathOf(place).join(' ');
  const last = words[words.length - 1];
  if (path === 'templates' || name === 'template') return { kind: 'template', name: last };
  // In version 4, `@policy a` stands in front of the module `a`.
  if (name[0] === '@') return undefined;
  if (path === 'modules' || (path === 'instantiate' && words.length > 1)) return { kind: 'module', name: last };
  if (path === 'policy') return { kind: 'policy', name };
  if (words.length !== 2) return undefined;
  if (name === 'tls-config' || name.endsWith('-Type')) return { kind: name, name: last };
  const kind = path === '' || path === 'server' ? SECTIONS.get(name) : undefined;
  return kind ? { kind, name: last } : undefined;
}

function keyOf(place: DocPlace, kind: string, name: string): string {
  if (kind === 'tls-config')
    return `${idOf(place.closest((_, outer) => definedBy(outer)?.kind === 'module'))}\0${kind} ${name}`;
  // A policy is called as a module is, and `a.authorize` answers for `a` in that section.
  if (kind === 'module' || kind === 'policy') return `${homeOf(place)}\0module ${name}`;
  return `${homeOf(place)}\0${kind} ${kind === 'realm' || kind.endsWith('-Type') ? name.toLowerCase() : name}`;
}

/** What the values of settings name. */
const settings = symbolTable(
  [
    {
      kind: 'home_server',
      usedBy: ['home_server', 'fallback'].map((name) => `re"^(?:home_)?server_pool$" > ${name} <name>`),
      required: true,
    },
    {
      kind: 'home_server_pool',
      usedBy: ['pool', 'auth_pool', 'acct_pool', 'coa_pool'].map((name) => `realm > ${name} <name>`),
      required: true,
    },
    { kind: 'server', usedBy: ['virtual_server <name>', 'dynamic_clients <name>'] },
    { kind: 'tls-config', usedBy: ['tls <name>'] },
    { kind: 'module', usedBy: ['*_module_instance <name>', 'sql_instance_name <name>'] },
  ],
  { keysOf: ({ place, kind, name }) => [keyOf(place, kind, name)] },
);

/** The kind of name that an attribute is set to, such as `Auth-Type`. */
function kindOfAttribute(name: string): string | undefined {
  const attribute = ATTRIBUTE.exec(name)?.[1];
  if (!attribute || attribute.endsWith('-Type')) return attribute;
  return attribute === 'Proxy-To-Realm' ? 'realm' : 'home_server_pool';
}

/** `${a}` is looked for in its own section, then from the top. Each `.` after a leading one goes up a section. */
function variableKeys(place: DocPlace, reference: string): string[] {
  const [, dots, path] = /^(\.*)(.*)$/s.exec(reference) ?? [];
  let section = place.up;
  for (let count = 1; count < dots.length; count++) section = section?.up;
  const fromTop = `${homeOf(place)}\0\${${path.replace(/\[[^\]]*\]/g, '')}}`;
  return [...(section?.up ? [`${idOf(section)}\0\${${path}}`] : []), ...(dots && section?.up ? [] : [fromTop])];
}

/** How the references in a file end. A section is a variable only if it is copied, as in `tls = ${..tls}`. */
const lastNames = memoize((doc: Doc): Set<string> => new Set(doc.text.match(/(?<=[.{])[\w-]+(?=\})/g)));

function collectVariables(place: DocPlace, sink: SymbolSink): void {
  const { node, up, doc } = place;
  const { name, words } = node;
  if (words.some((word) => word.includes('${'))) {
    const head = doc.view('code').slice(node.start, node.type === 'block' ? node.open : node.end);
    for (const found of head.matchAll(/\$\{([^{}:]+)\}/g))
      sink.refer(node.start + found.index, {
        kind: 'variable',
        name: found[1],
        nameRange: rangeAt(node.start + found.index + 2, found[1]),
        label: found[0],
        keys: variableKeys(place, found[1]),
      });
  }
  if (!node.hasWords || !/^[a-z]/.test(name) || (!isSetting(node) && (node.type !== 'block' || CONTROL.test(name))))
    return;
  if (!isSetting(node) && !lastNames(doc).has(name)) return;
  const keys = [`${homeOf(place)}\0\${${[...pathOf(place), name].join('.')}}`];
  // It is also seen from the sections above its own: `${.pool.max}`.
  for (let [section, path] = [up, name]; section?.up; section = section.up) {
    keys.push(`${idOf(section)}\0\${${path}}`);
    path = `${section.node.name}.${path}`;
  }
  if (isSetting(node) || !definedBy(place))
    sink.define(place, { ...symbolInWord(place, 0, 'variable'), label: `\${${name}}`, keys });
}

function collect(place: DocPlace, sink: SymbolSink): void {
  const { node, up } = place;
  const { name, words, start } = node;
  const refer = (index: number, kind: string, ...names: string[]): void =>
    sink.refer(start, {
      ...symbolInWord(place, index, kind, names[0]),
      keys: names.map((one) => keyOf(place, kind, one)),
    });
  const defined = definedBy(place);
  if (defined) {
    const { kind } = defined;
    const pinnedBy =
      kind === 'policy' && name.includes('.') ? keyOf(place, kind, name.slice(0, name.lastIndexOf('.'))) : undefined;
    sink.define(place, {
      ...defined,
      nameRange: rangeInWord(place, words.lastIndexOf(defined.name)),
      keys: [keyOf(place, kind, defined.name)],
      pinnedBy,
      open: kind === 'home_server',
    });
  }
  collectVariables(place, sink);
  if (isSetting(node) && words[1] && !/[$%]\{|^&/.test(words[1])) {
    settings(place, sink);
    const kind = kindOfAttribute(name);
    if (kind) refer(1, kind, words[1]);
  }
  if (name.toLowerCase() === '$template' && words[1]) refer(1, 'template', words[1]);
  // `-sql` is a call that may come to nothing.
  if (
    holdsSteps(up) &&
    words.length === 1 &&
    !isSetting(node) &&
    !CONTROL.test(name) &&
    !KEYWORD.test(name) &&
    name[0] !== '-'
  )
    refer(0, 'module', name, name.replace(/\.[\w-]+$/, ''));
  for (const [index, word] of words.entries()) {
    if (word.includes('%'))
      for (const found of word.matchAll(/%\{([\w.-]+):|%([\w-]+)[.(]/g)) refer(index, 'module', found[1] ?? found[2]);
  }
}

export const references: Symbols = { scope: 'graph-or-loose', node: collect };
