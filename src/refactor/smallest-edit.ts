import type { DocPlace } from '../dialects/dialect.js';
import { itemsAround } from '../edit/elements.js';
import { hasRole, isPassive, placeAt, statementOf } from '../model/roles.js';
import type { Reference } from '../model/symbols.js';
import { Flag, nodeAround } from '../syntax/node.js';
import type { Range } from '../syntax/spans.js';
import type { Role, Step, Steps } from './steps.js';

// The smallest edit that deals with a use of something that goes, and leaves the rest working.

export type SmallestEdit = Omit<Step, 'cause'>;

const REASONS: Partial<Record<Role, string>> = { trim: 'trimmed', mention: 'mentions it', dependent: 'needs it' };

export function wholeOf(place: DocPlace, role: Role, reason = REASONS[role] ?? ''): SmallestEdit {
  return { role, reason, place, isItem: false, start: place.node.start, end: place.node.end };
}

/** Whether a sibling of the same sort stays. */
function hasSiblingLeft(place: DocPlace, steps: Steps): boolean {
  const { doc, node, up } = place;
  if (!up) return false;
  const isList =
    up.node.has(Flag.Assigned) || up.node.type === 'statement' || doc.dialect.writing?.holdsList?.(up.node) === true;
  const nameOf = (one: typeof node): string => (doc.dialect.grammar.generates?.(one) ?? one).name;
  return up.someChild((other, visit) => {
    if (other === node || (!isList && nameOf(other) !== nameOf(node))) return false;
    if (up.node.type === 'statement' && doc.holderOf(other) !== doc.holderOf(node)) return false;
    return !steps.taking({ visit, offset: other.start });
  });
}

function editOfNode(place: DocPlace, steps: Steps, isEmptied: boolean): SmallestEdit | undefined {
  if (hasRole('mentions', place)) return wholeOf(place, 'mention');
  if (hasRole('optional', place) && (isEmptied || place.node.type === 'statement')) return wholeOf(place, 'trim');
  if (hasRole('members', place) && hasSiblingLeft(place, steps)) return wholeOf(place, 'trim');
  return hasRole('objects', place) ? wholeOf(place, 'dependent') : undefined;
}

/** Undefined if nothing around the use can go. */
export function smallestEditFor(reference: Reference, steps: Steps): SmallestEdit | undefined {
  if (isPassive(reference)) return wholeOf(statementOf(reference), 'mention');
  const { doc } = reference.visit;
  // Embedded code does more than use this one thing, and is for a person to change.
  if (nodeAround(doc.root, reference.offset, reference.offset + 1).type === 'raw') return undefined;
  const mayTrim = doc.dialect.refactoring?.mayTrim ?? ((_place, _item, { bracket }) => bracket === '[');
  const items = itemsAround(doc, reference.offset);
  const stays = (item: Range): boolean => !steps.around(doc.path, item);
  let isEmptied = false;
  for (let place = placeAt(reference); place.up; place = place.up) {
    const { node } = place;
    while (place.doc === doc && items.length > 0 && node.start <= items[0].start && items[0].end <= node.end) {
      const [{ start, end, list }] = items.splice(0, 1);
      if (!mayTrim(place, { start, end }, list)) continue;
      const others = list.items.filter((item) => item.start !== start && stays(item));
      const index = list.items.findIndex((item) => item.start === start);
      if (others.length >= Math.max(list.fewest, 1))
        return { role: 'trim', reason: 'trimmed', place, isItem: true, start, end, index };
      isEmptied = true;
    }
    const edit = editOfNode(place, steps, isEmptied);
    if (edit) return edit;
    isEmptied = hasRole('members', place);
  }
  return undefined;
}
