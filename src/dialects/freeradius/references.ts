import { memoize } from '../../memoize.js';
import type { Doc, DocPlace, SymbolSink, Symbols } from '../dialect.js';
import { idOf } from '../symbol-keys.js';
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
const NAMES_A_POOL = oneOf('(?:auth_|acct_|coa_)?pool');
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

/** What a setting's value names, and whether it can name nothing else. */
function usedBy({ node: { name }, up }: DocPlace): [kind: string, isCertain: boolean] | undefined {
  const outer = up?.node.name ?? '';
  if (/^(?:home_)?server_pool$/.test(outer) && (name === 'home_server' || name === 'fallback'))
    return ['home_server', true];
  if (outer === 'realm' && NAMES_A_POOL.test(name)) return ['home_server_pool', true];
  if (name === 'virtual_server' || name === 'dynamic_clients') return ['server', false];
  if (name === 'tls') return ['tls-config', false];
  if (name.endsWith('_module_instance') || name === 'sql_instance_name') return ['module', false];
  const attribute = ATTRIBUTE.exec(name)?.[1];
  if (!attribute) return undefined;
  return [
    attribute.endsWith('-Type') ? attribute : attribute === 'Proxy-To-Realm' ? 'realm' : 'home_server_pool',
    false,
  ];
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
      sink.use(node.start + found.index, variableKeys(place, found[1]));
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
  if (isSetting(node) || !definedBy(place)) sink.define(place, { kind: 'variable', name, label: `\${${name}}`, keys });
}

function collect(place: DocPlace, sink: SymbolSink): void {
  const { node, up } = place;
  const { name, words, start } = node;
  const home = homeOf(place);
  const keyOf = (kind: string, named: string): string => {
    if (kind === 'tls-config')
      return `${idOf(place.closest((_, outer) => definedBy(outer)?.kind === 'module'))}\0${kind} ${named}`;
    // A policy is called as a module is, and `a.authorize` answers for `a` in that section.
    if (kind === 'module' || kind === 'policy') return `${home}\0module ${named}`;
    return `${home}\0${kind} ${kind === 'realm' || kind.endsWith('-Type') ? named.toLowerCase() : named}`;
  };
  const defined = definedBy(place);
  if (defined) {
    const { kind } = defined;
    const pinnedBy =
      kind === 'policy' && name.includes('.') ? keyOf(kind, name.slice(0, name.lastIndexOf('.'))) : undefined;
    sink.define(place, { ...defined, keys: [keyOf(kind, defined.name)], pinnedBy, open: kind === 'home_server' });
  }
  collectVariables(place, sink);
  const used = isSetting(node) && words[1] && !/[$%]\{|^&/.test(words[1]) ? usedBy(place) : undefined;
  if (used) sink.use(start, [keyOf(used[0], words[1])], used[1] ? { needs: `${used[0]} ${words[1]}` } : undefined);
  if (name.toLowerCase() === '$template' && words[1]) sink.use(start, [keyOf('template', words[1])]);
  // `-sql` is a call that may come to nothing.
  if (
    holdsSteps(up) &&
    words.length === 1 &&
    !isSetting(node) &&
    !CONTROL.test(name) &&
    !KEYWORD.test(name) &&
    name[0] !== '-'
  )
    sink.use(start, [keyOf('module', name), keyOf('module', name.replace(/\.[\w-]+$/, ''))]);
  for (const word of words) {
    if (word.includes('%'))
      for (const found of word.matchAll(/%\{([\w.-]+):|%([\w-]+)[.(]/g))
        sink.use(start, [keyOf('module', found[1] ?? found[2])]);
  }
}

export const references: Symbols = { scope: 'graph-or-loose', node: collect };
