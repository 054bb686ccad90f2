import type { DocPlace, Evidence, Refactoring, Removal, Use } from '../dialect.js';
import { codeIn, HARMLESS, IDENTITY_HEADER, refusal } from '../evidence.js';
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

const REFUSES = /\b(?:synth\s*\(\s*|error\s+)(?![23]\d\d)|\breturn\s*\(\s*(?:fail|abandon)|\bcall\b/;
const UNSET_HEADER = /\b(?:un)?set\s+(?:be)?req\.http\.([\w-]+)/g;

/** A subroutine may go from its callers if it turns nobody away, calls no other, and does not guard a header. */
function evidence({ place, role }: Removal, uses: Use[]): Evidence | undefined {
  const refuses = (code: string): boolean =>
    REFUSES.test(code) ||
    [...code.matchAll(UNSET_HEADER)].some(([, name]) => IDENTITY_HEADER.test(name) && !/^cookie$/i.test(name));
  if (role === 'root') return undefined;
  // A branch that picks a backend takes its refusals along with what they guard.
  const isForBackend =
    role === 'dependent' && uses.some(({ place: { node } }) => /^(?:be)?req\.backend/.test(node.words[1]));
  const guard = place.node.name === 'call' ? uses.find(({ definition }) => refuses(codeIn(definition))) : undefined;
  if (guard) return refusal('What it calls may keep clients out.', guard.definition);
  return role !== 'dependent' || isForBackend ? HARMLESS : undefined;
}

export const refactoring: Refactoring = {
  evidence,
  mentions: ['call', 'backend > .probe'],
  members: ['*.add_backend*'],
  objects: [isRoute],
  inert: [isSpareBackend, '^ re"^(?:acl|probe|table)$" !default {}', '^ sub !vcl_* {}'],
  mayTrim: () => false,
};
