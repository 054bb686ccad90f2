import type { Node } from '../../syntax/node.js';
import type { Names } from '../contract/symbols.js';
import type { DocPlace, SymbolSink, Symbols } from '../dialect.js';
import { wordOffsets } from '../offsets.js';

// One pipeline sends to another by its address. Their files may lie anywhere, so the nearest counts.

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
    const name = node.children.find((child) => isSetting(child, 'address'))?.words[1];
    if (name) sink.define(place, { kind: 'pipeline address', name, keys: keysOf(place, name) });
  } else if (isSetting(node, 'send_to')) {
    const offsets = wordOffsets(place);
    node.words.forEach((address, index) => {
      if (index === 0) return;
      // A variable's default is the address if nothing sets it.
      const fallback = /^\$\{\w+:(.+)\}$/.exec(address)?.[1];
      if (address.includes('${')) sink.builds('pipeline address');
      sink.use(offsets[index], [...keysOf(place, address), ...(fallback ? keysOf(place, fallback) : [])]);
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
