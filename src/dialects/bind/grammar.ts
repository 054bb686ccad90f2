import type { Node } from '../../syntax/node.js';
import type { DocPlace } from '../dialect.js';
import { wordOffsets } from '../offsets.js';

// What the references, rules and guards of BIND all ask of a node.

export const SERVER_LIST = /^(?:primaries|masters|remote-servers|parental-agents)$/;
export const ADDRESS_LIST =
  /^(?:acl|allow(?:-.+)?|blackhole|match-(?:clients|destinations)|listen-on(?:-v6)?|sortlist|topology|keep-response-order|no-case-compress|deny-answer-addresses|exempt-clients|clients|mapped|exclude|response-padding)$/;

export function keywordOf(place: DocPlace | undefined): string {
  return place?.node.name.toLowerCase() ?? '';
}

/** Names ignore case, and a domain's last dot. */
export function canonical(name: string): string {
  return name.toLowerCase().replace(/(?<=.)\.$/, '');
}

/** Whether an entry of an address list starts with `!`, and its words without that. */
export function entryOf({ words }: Node): { negated: boolean; words: string[] } {
  if (!words[0].startsWith('!')) return { negated: false, words };
  return { negated: true, words: [words[0].slice(1), ...words.slice(1)].filter(Boolean) };
}

/** The keyword of the list that an entry is in. One statement may have several: `inet a allow { x; } keys { k; };`. */
export function listOf(place: DocPlace): string {
  const { up, node } = place;
  if (!up?.up) return '';
  const name = keywordOf(up);
  if (name === '' || name === '!') return listOf(up);
  if (!/^(?:inet|unix|deny-answer-addresses)$/.test(name)) return name;
  const before = place.doc === up.doc ? up.remember(listOf, () => wordOffsets(up)) : [];
  const keyword = up.node.words.findLast(
    (word, index) => /^(?:allow|keys|except-from)$/i.test(word) && before[index] < node.start,
  );
  return keyword?.toLowerCase() ?? name;
}

export function viewOf(place: DocPlace): DocPlace | undefined {
  return place.closest((node) => node.name.toLowerCase() === 'view');
}

/** A block's settings by keyword, those of included files too. Of several, the first. */
export function settingsOf(block: DocPlace): Map<string, DocPlace> {
  return block.remember(settingsOf, () => {
    const children = block.children().reverse();
    return new Map(children.map((child) => [keywordOf(child), child]));
  });
}
