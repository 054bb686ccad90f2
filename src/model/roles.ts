import { cached } from '../collections.js';
import type { Dialect, DocPlace, NodeFilter, Refactoring } from '../dialects/dialect.js';
import { compileSelector } from '../select/compile.js';
import { Matcher } from '../select/match.js';
import type { Selector } from '../select/selector.js';
import { Truth } from '../select/truth.js';
import { childIndexAt, Flag } from '../syntax/node.js';
import { Place, type Visit } from '../syntax/place.js';
import type { Position, Reference } from './symbols.js';

// The part that a node has in its config, as its dialect's `Refactoring` tells it.

type Role = {
  [Key in keyof Refactoring]-?: Refactoring[Key] extends NodeFilter | undefined ? Key : never;
}[keyof Refactoring];

const selectors = new Map<string, Selector>();

export function matches(selector: Selector, place: DocPlace): boolean {
  return new Matcher(selector).at(place).truth === Truth.Yes;
}

export function passesFilter(sort: NodeFilter | undefined, place: DocPlace): boolean {
  const passes = (test: NodeFilter[number]): boolean =>
    typeof test === 'string'
      ? matches(
          cached(selectors, test, () => compileSelector(test)),
          place,
        )
      : test(place);
  return sort?.some(passes) ?? false;
}

export function hasRole(role: Role, place: DocPlace): boolean {
  return passesFilter(place.doc.dialect.refactoring?.[role], place);
}

/** A place, or the nearest one around it, that has a part. */
export function nearestWithRole(role: Role, place: DocPlace): DocPlace | undefined {
  return hasRole(role, place) ? place : place.closest((_, outer) => hasRole(role, outer));
}

function topOf(visit: Visit<Dialect>): DocPlace {
  const { via } = visit;
  return (
    (via && placeAt({ visit: via.visit, offset: via.node.start }).up) ?? new Place(visit.doc.root, undefined, visit)
  );
}

/** The innermost block or statement at a position, in its context. */
export function placeAt({ visit, offset }: Position): DocPlace {
  let place = topOf(visit);
  for (let parent = visit.doc.root; ; ) {
    const child = parent.children[childIndexAt(parent, offset)];
    if (!child?.hasWords || child.end <= offset) return place;
    place = new Place(child, place, visit);
    parent = child;
  }
}

/** Whether a use only sets or moves what it names. A dialect can tell that only of the uses that it knows. */
export function isPassive(reference: Reference): boolean {
  if (reference.isDeclared) return false;
  return reference.visit.doc.dialect.refactoring?.isPassive?.(placeAt(reference), reference.offset) === true;
}

/** What goes when a passive use does. */
export function statementOf(reference: Reference): DocPlace {
  const place = placeAt(reference);
  return reference.offset === place.node.start ? place : (nearestWithRole('mentions', place) ?? place);
}

/** The child that tells a block from others with the same head. */
export function namingChild({ doc, node }: DocPlace): DocPlace['node'] | undefined {
  const names = node.type === 'block' ? (doc.dialect.refactoring?.namedBy ?? []) : [];
  return names.map((name) => node.children.find((child) => child.name === name)).find(Boolean);
}

/** A node in a few words. */
export function labelOf(place: DocPlace): string {
  const { words, type } = place.node;
  const own = type === 'statement' && place.node.has(Flag.Assigned) ? words.slice(0, 1) : words;
  return shortened([...own, ...(namingChild(place)?.words.slice(1, 2) ?? [])].join(' ')) || '{ }';
}

export function shortened(text: string): string {
  const line = text.slice(0, 300).replace(/\s+/g, ' ').trim();
  return line.length > 140 ? `${line.slice(0, 139)}…` : line;
}
