import type { DocPlace, Refactoring } from '../dialect.js';
import { rootOf } from '../reading-order.js';
import { codeOf, defaultBackend } from './references.js';

/** A branch that sends some requests to a backend. One with a negated test keeps the others away from something. */
function isRoute({ doc, node }: DocPlace): boolean {
  const routes = node.children.some(({ words }) => /^set (?:be)?req\.backend/.test(words.join(' ')));
  return routes && /^(?:if|els)/.test(node.name) && !codeOf(doc, node).includes('!');
}

function isSpareBackend(place: DocPlace): boolean {
  return place.node.name === 'backend' && defaultBackend(rootOf(place))?.node !== place.node;
}

export const refactoring: Refactoring = {
  mentions: ['call', 'backend > .probe'],
  members: ['*.add_backend*'],
  objects: [isRoute],
  inert: [isSpareBackend, '^ re"^(?:acl|probe|table)$" !default {}', '^ sub !vcl_* {}'],
  mayTrim: () => false,
};
