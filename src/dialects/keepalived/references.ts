import type { Node } from '../../syntax/node.js';
import type { Names } from '../contract/symbols.js';
import type { Doc, DocPlace, SymbolSink, Symbols } from '../dialect.js';
import { wordOffsets } from '../offsets.js';
import type { Collector } from '../reading-order.js';
import { idOf } from '../symbol-keys.js';

/** The kind of name that each top-level block defines. */
const DEFINED = new Map([
  ['vrrp_script', 'vrrp_script'],
  ['vrrp_instance', 'vrrp_instance'],
  ['vrrp_track_process', 'vrrp_track_process'],
  ['track_file', 'track_file'],
  ['vrrp_track_file', 'track_file'],
  ['bfd_instance', 'bfd_instance'],
  ['virtual_server_group', 'virtual_server_group'],
  ['track_group', 'track_group'],
]);

/** The kind of name that each list holds. */
const LISTED = new Map([
  ['track_script', 'vrrp_script'],
  ['track_process', 'vrrp_track_process'],
  ['track_file', 'track_file'],
  ['track_bfd', 'bfd_instance'],
  ['group', 'vrrp_instance'],
]);

const PARAMETER = /^\$([A-Za-z_]\w*)=/;

/** Whether a line is only for some hosts, or is repeated. */
export function isConditional({ doc, node }: DocPlace): boolean {
  return /[@~]/.test(doc.text[node.start]);
}

/** The names that a node uses, as their kind and the index of their word. */
function usesIn({ node: { name, words }, up }: DocPlace): [string, number][] {
  const list = up?.node.words.length === 1 ? up.node.name : '';
  const listed = LISTED.get(list);
  // What follows a tracked name is its weight.
  if (listed) return list === 'group' ? words.map((_, index) => [listed, index]) : [[listed, 0]];
  if (list === 'FILE_CHECK' && name === 'track_file') return [['track_file', 1]];
  if (list === 'BFD_CHECK' && name === 'name') return [['bfd_instance', 1]];
  if (name === 'virtual_server' && words[1] === 'group') return [['virtual_server_group', 2]];
  if (name === 'lvs_sync_daemon') return [['vrrp_instance', words.includes('inst') ? words.indexOf('inst') + 1 : 2]];
  return list.startsWith('static_') && words.includes('track_group')
    ? [['track_group', words.indexOf('track_group') + 1]]
    : [];
}

export const collect: Collector = (place, sink) => {
  const { node, doc } = place;
  const { name, words } = node;
  const parameter = PARAMETER.exec(name)?.[1];
  // Each of several is for another host, or for the lines after it.
  if (parameter) {
    const key = `$${parameter}`;
    sink.define(place, { kind: 'parameter', name: key, keys: [`${idOf(place)}\0${key}`], pinnedBy: key });
  }
  const kind = node.type === 'block' && words.length > 1 && DEFINED.get(name);
  // A parameter's value may hold config that uses it.
  if (kind) sink.define(place, { kind, name: words[1], keys: [`${kind} ${words[1]}`], open: true });
  const uses = usesIn(place).filter(([, index]) => index < words.length && !name.startsWith('include'));
  const offsets = uses.length > 0 ? wordOffsets(place) : [];
  for (const [used, index] of uses) {
    const key = `${used} ${words[index]}`;
    // keepalived starts without these two.
    const isChecked = name !== 'lvs_sync_daemon' && used !== 'virtual_server_group' && !isConditional(place);
    if (doc.isUnknown(node, index)) sink.builds(used);
    else sink.use(offsets[index], [key], { needs: isChecked ? key : undefined });
  }
};

function parameters(doc: Doc, sink: SymbolSink): void {
  for (const { 1: name, index } of doc.view('code').matchAll(/\$\{?([A-Za-z_]\w*)(?![\w=])/g))
    sink.use(index, [`$${name}`]);
}

/** Parameters are not expanded, and one that writes a name or a whole block may define anything. */
export function isWhole(root: DocPlace): boolean {
  const hides = ({ name, words }: Node): boolean =>
    name.startsWith('$') ? !PARAMETER.test(name) : DEFINED.has(name) && words[1]?.includes('$');
  return /(?:^|\/)keepalived\.conf$/.test(root.doc.path) && !root.someChild(hides);
}

export const references: Symbols = { scope: 'graph', node: collect, file: parameters };

export const names: Names = {
  isInert: ({ name }) => !name.startsWith('$'),
};
