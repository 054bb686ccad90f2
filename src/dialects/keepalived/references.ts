import type { Node } from '../../syntax/node.js';
import type { Names } from '../contract/symbols.js';
import type { Collector, Doc, DocPlace, SymbolSink, Symbols } from '../dialect.js';
import { symbolTable } from '../symbol-table.js';
import { idOf, rangeAt, rangeInWord, symbolInWord } from '../symbols.js';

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

const table = symbolTable(
  [
    // A parameter's value may hold config that uses any of these.
    ...[...DEFINED].map(([block, kind]) => ({ kind, definedBy: [`${block} <name> {}`], open: true })),
    // What follows a tracked name is its weight.
    { kind: 'vrrp_script', usedBy: ['track_script $ > <name>'], required: true },
    { kind: 'vrrp_track_process', usedBy: ['track_process $ > <name>'], required: true },
    { kind: 'track_file', usedBy: ['track_file $ > <name>', 'FILE_CHECK $ > track_file <name>'], required: true },
    { kind: 'bfd_instance', usedBy: ['track_bfd $ > <name>', 'BFD_CHECK $ > name <name>'], required: true },
    { kind: 'track_group', usedBy: ['static_* $ > ... track_group <name>'], required: true },
    // keepalived starts without these two.
    { kind: 'virtual_server_group', usedBy: ['virtual_server group <name>'] },
    {
      kind: 'vrrp_instance',
      usedBy: ['lvs_sync_daemon ... inst <name>', 'lvs_sync_daemon * re"^(?!inst$)(?<name>.+)"'],
    },
  ],
  {
    reportsName: true,
    keysOf: ({ kind, name, place, isDefinition }) =>
      isDefinition || !isUnknown(place, name) ? [`${kind} ${name}`] : [],
    isBuilt: ({ name, place }) => isUnknown(place, name),
    isRequired: ({ name, place }) => isChecked(place, name),
  },
);

const PARAMETER = /^\$([A-Za-z_]\w*)=/;

/** Whether a line is only for some hosts, or is repeated. */
export function isConditional({ doc, node }: DocPlace): boolean {
  return /[@~]/.test(doc.text[node.start]);
}

const isUnknown = ({ doc, node }: DocPlace, name: string): boolean => doc.isUnknown(node, node.words.indexOf(name));
const isChecked = (place: DocPlace, name: string): boolean => !isConditional(place) && !isUnknown(place, name);

export const collect: Collector = (place, sink) => {
  const { node, up } = place;
  const parameter = PARAMETER.exec(node.name)?.[1];
  // Each of several is for another host, or for the lines after it.
  if (parameter) {
    const name = `$${parameter}`;
    const nameRange = rangeInWord(place, 0, parameter);
    sink.define(place, { kind: 'parameter', name, nameRange, keys: [`${idOf(place)}\0${name}`], pinnedBy: name });
  }
  if (node.name.startsWith('include')) return;
  table(place, sink);
  // Every word in a sync group's list is an instance.
  for (const [index, name] of up?.node.words.join() === 'group' ? node.words.entries() : []) {
    const symbol = symbolInWord(place, index, 'vrrp_instance');
    if (isUnknown(place, name)) sink.builds(symbol.kind);
    else sink.refer(symbol.nameRange.start, { ...symbol, required: isChecked(place, name) });
  }
};

function parameters(doc: Doc, sink: SymbolSink): void {
  for (const { 0: text, 1: name, index } of doc.view('code').matchAll(/\$\{?([A-Za-z_]\w*)(?![\w=])/g)) {
    const nameRange = rangeAt(index + text.indexOf(name), name);
    sink.refer(index, { kind: 'parameter', name: `$${name}`, nameRange, keys: [`$${name}`] });
  }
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
