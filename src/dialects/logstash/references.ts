import type { Node } from '../../syntax/node.js';
import type { Names } from '../contract/symbols.js';
import type { DocPlace, SymbolSink, Symbols } from '../dialect.js';
import { rangeAt, rangeInWord } from '../symbols.js';

// One pipeline sends to another by its address. Their files may lie anywhere, so the nearest counts.

const KIND = 'pipeline address';

/** A key for the file's directory, then for each above it. */
function keysOf({ doc }: DocPlace, address: string): string[] {
  const parts = doc.path.split('/');
  return parts.map((_, up) => `${parts.slice(0, -up - 1).join('/')}\0${address}`);
}

function isSetting({ name, parent }: Node, wanted: string): boolean {
  return name === wanted && parent?.name === 'pipeline';
}

function collect(place: DocPlace, sink: SymbolSink): void {
  const { node } = place;
  if (node.name === 'pipeline') {
    const address = place.children().find((child) => isSetting(child.node, 'address'));
    const name = address?.node.words[1];
    if (!address || !name) return;
    const nameRange = address.doc === place.doc ? rangeInWord(address, 1) : rangeAt(node.start);
    sink.define(place, { kind: KIND, name, nameRange, keys: keysOf(place, name) });
  } else if (isSetting(node, 'send_to')) {
    node.words.forEach((address, index) => {
      if (index === 0) return;
      // A variable's default is the address if nothing sets it.
      const fallback = /^\$\{\w+:(.+)\}$/.exec(address)?.[1];
      if (address.includes('${')) sink.builds(KIND);
      const nameRange = rangeInWord(place, index);
      const keys = [...keysOf(place, address), ...(fallback ? keysOf(place, fallback) : [])];
      sink.refer(nameRange.start, { kind: KIND, name: address, nameRange, keys });
    });
  }
}

export const logstashReferences: Symbols = { scope: 'graph-or-loose', node: collect };

/** The setting in which a plugin lists what it serves. */
const SERVED = new Map([
  ['file', 'path'],
  ['kafka', 'topics'],
  ['pipeline', 'send_to'],
]);

export const logstashNames: Names = {
  // No other block has a name: the last word of `codec => json { }` is a plugin's.
  of: () => undefined,
  aliases: ({ name, children }) => children.find((child) => child.name === SERVED.get(name))?.words.slice(1) ?? [],
};
