import { Flag, type Node } from '../../syntax/node.js';
import type { Names } from '../contract/symbols.js';
import type { DocPlace, SymbolSink } from '../dialect.js';
import { defineName } from '../symbol-keys.js';

/** The sections that change a built-in thing, or only say when their settings apply. */
const UNNAMED = /^(?:protocol|service|inet_listener|local|local_name|remote|passdb|userdb|metric|namespace)$/;
/** The settings whose values are words of Dovecot's own. */
const INERT =
  /^(?:protocols|mail_plugins|executable|user|group|driver|filter|type|auth_mechanisms|special_use|\w+_(?:user|group))$/;

export function collect(place: DocPlace, sink: SymbolSink): void {
  const { node, up } = place;
  const { name, words, start } = node;
  const parent = up?.node.name;
  if (!node.has(Flag.Assigned)) {
    if (words.length > 1 && /^(?:event_exporter|namespace)$/.test(name)) defineName(sink, place, name, words[1]);
    return;
  }
  if (parent === 'dict' && up?.node.words.length === 1) defineName(sink, place, 'dict', name);
  for (const word of words.slice(1))
    for (const [, dict] of word.matchAll(/\bproxy:[^:]*:([\w-]+)/g)) sink.use(start, [`dict ${dict}`]);
  if (words.length < 2) return;
  // An alias names a namespace by its prefix before 2.4, and by its name since.
  if (name === 'prefix' && parent === 'namespace') defineName(sink, place, 'prefix', words[1]);
  else if (name === 'alias_for') sink.use(start, [`prefix ${words[1]}`, `namespace ${words[1]}`]);
  else if (name === 'exporter' && parent === 'metric') sink.use(start, [`event_exporter ${words[1]}`]);
}

export const names: Names = {
  of: ({ name }: Node, usual) => (UNNAMED.test(name) ? undefined : usual),
  isInert: (node) => !node.has(Flag.Assigned) || INERT.test(node.name),
};
