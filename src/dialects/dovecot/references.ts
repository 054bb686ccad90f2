import { Flag, type Node } from '../../syntax/node.js';
import type { Names } from '../contract/symbols.js';
import type { Collector } from '../dialect.js';
import { symbolTable } from '../symbol-table.js';
import { symbolInWord } from '../symbols.js';

/** The sections that change a built-in thing, or only say when their settings apply. */
const UNNAMED = /^(?:protocol|service|inet_listener|local|local_name|remote|passdb|userdb|metric|namespace)$/;
/** The settings whose values are words of Dovecot's own. */
const INERT =
  /^(?:protocols|mail_plugins|executable|user|group|driver|filter|type|auth_mechanisms|special_use|\w+_(?:user|group))$/;

const sections = symbolTable([
  { kind: 'event_exporter', definedBy: ['event_exporter <name>'] },
  { kind: 'namespace', definedBy: ['namespace <name>'] },
]);

const settings = symbolTable(
  [
    { kind: 'dict', definedBy: ['dict $ > <name>'] },
    { kind: 'prefix', definedBy: ['namespace > prefix <name>'] },
    { kind: 'namespace', usedBy: ['alias_for <name>'] },
    { kind: 'event_exporter', usedBy: ['metric > exporter <name>'] },
  ],
  // An alias names a namespace by its prefix before 2.4, and by its name since.
  { keysOf: ({ kind, name }) => [...(kind === 'namespace' ? [`prefix ${name}`] : []), `${kind} ${name}`] },
);

export const collect: Collector = (place, sink) => {
  const { node } = place;
  if (!node.has(Flag.Assigned)) return sections(place, sink);
  settings(place, sink);
  for (let index = 1; index < node.words.length; index++) {
    for (const [, dict] of node.words[index].matchAll(/\bproxy:[^:]*:([\w-]+)/g))
      sink.refer(node.start, symbolInWord(place, index, 'dict', dict));
  }
};

export const names: Names = {
  of: ({ name }: Node, usual) => (UNNAMED.test(name) ? undefined : usual),
  isInert: (node) => !node.has(Flag.Assigned) || INERT.test(node.name),
};
