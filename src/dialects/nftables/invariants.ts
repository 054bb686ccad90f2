import type { DocPlace, FindInvariants, Invariant } from '../dialect.js';
import { commandOf, finalVerdict, isChain, isHook } from './parts.js';

function chainInvariants(place: DocPlace, addInvariant: (invariant: Invariant) => void): void {
  const children = place.children().map(({ node }) => node);
  const isHooked = children.some(isHook);
  const verdict = children.map(finalVerdict).find(Boolean);
  const policy = children.find(({ name }) => name === 'policy')?.words[1];
  const isClosed = /^(?:drop|reject|\$.*)$/.test((verdict === 'return' ? policy : (verdict ?? policy)) ?? '');
  addInvariant({
    place,
    topic: 'hook',
    target: String(isHooked),
    why: 'Without its `type … hook` line, the chain would see no packets.',
    harmless: isHooked,
  });
  addInvariant({
    place,
    topic: 'the rest',
    target: String(isClosed),
    why: 'The chain would no longer stop the packets that none of its rules matches.',
    harmless: isClosed,
  });
}

function setInvariants(place: DocPlace, addInvariant: (invariant: Invariant) => void): void {
  const isFilled = place.someChild(({ name }) => name === 'elements');
  for (const flag of ['interval', 'dynamic']) {
    const hasFlag = place.someChild(({ name, words }) => name === 'flags' && words.includes(flag));
    const why = `What is in this set, or what is added to it, may need \`flags ${flag}\`.`;
    addInvariant({
      place,
      topic: flag,
      target: String(hasFlag),
      why,
      harmless: hasFlag || (flag === 'interval' && !isFilled),
    });
  }
}

export const invariants: FindInvariants = (scope, addInvariant) => {
  for (const root of scope.roots) {
    const declared = new Map<string, DocPlace>();
    root.walk((place) => {
      if (isChain(place.node)) chainInvariants(place, addInvariant);
      const command = commandOf(place);
      if (place.node.type === 'block' && /^(?:set|map)$/.test(command?.kind ?? '')) setInvariants(place, addInvariant);
      if (command?.kind !== 'table') return;
      if (command.declares) declared.set(command.name, place);
      else if (place.node.name !== 'destroy') {
        const why = 'nft refuses to flush or delete a table that is not there, as after a restart.';
        addInvariant({ place, topic: 'table', target: declared.get(command.name), why, needs: true });
      }
    });
  }
};
