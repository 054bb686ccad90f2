import { memoize } from '../../memoize.js';
import type { Node } from '../../syntax/node.js';
import type { DocPlace } from '../dialect.js';

// What the references, rules and guards of BIND all ask of a node.

export const SERVER_LIST = /^(?:primaries|masters|remote-servers|parental-agents)$/;
export const ADDRESS_LIST =
  /^(?:acl|allow(?:-.+)?|blackhole|match-(?:clients|destinations)|listen-on(?:-v6)?|sortlist|topology|keep-response-order|no-case-compress|deny-answer-addresses|exempt-clients|clients|mapped|exclude|response-padding)$/;
/** Settings that a block may have several of. */
export const REPEATABLE =
  /^(?:listen-on(?:-v6)?|include|zone|key|server|check-names|cookie-secret|dns64|disable-(?:algorithms|ds-digests|empty-zone)|dnssec-must-be-secure|(?:managed|trusted)-keys|trust-anchors|dlz|dyndb|plugin|notify-cfg)$/;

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
  const keyword = up.node.words.findLast(
    (word, index) =>
      /^(?:allow|keys|except-from)$/i.test(word) &&
      place.doc === up.doc &&
      up.doc.rangeOfWord(up.node, index).start < node.start,
  );
  return keyword?.toLowerCase() ?? name;
}

export function viewOf(place: DocPlace): DocPlace | undefined {
  return place.closest((node) => node.name.toLowerCase() === 'view');
}

/** A block's settings by keyword, those of included files too. Of several, the first. */
export const settingsOf = memoize((block: DocPlace): Map<string, DocPlace> => {
  const children = block.children().reverse();
  return new Map(children.map((child) => [keywordOf(child), child]));
});

/** A setting's first argument. */
export function argumentOf(setting: DocPlace | undefined): string {
  return setting?.node.words[1]?.toLowerCase() ?? '';
}

export function isOff(setting: DocPlace | undefined): boolean {
  return /^(?:no|false|0|none)$/.test(argumentOf(setting));
}

/** A zone, a view or `options`, then each block that it inherits from. */
export type Levels = DocPlace[];

export function inherited(levels: Levels, name: string): DocPlace | undefined {
  return levels.map((level) => settingsOf(level).get(name)).find(Boolean);
}

/** `options`, then each view and zone of a config, in order. */
export const levelsIn = memoize((root: DocPlace): Levels[] => {
  const blocks = (parent: DocPlace, name: RegExp): DocPlace[] =>
    parent.children().filter(({ node }) => node.type === 'block' && name.test(node.name));
  const options = blocks(root, /^options$/i).slice(0, 1);
  const below = blocks(root, /^(?:view|zone)$/i).flatMap((block) => {
    const zones = keywordOf(block) === 'view' ? blocks(block, /^zone$/i) : [];
    return [[block, ...options], ...zones.map((zone) => [zone, block, ...options])];
  });
  return options.length > 0 ? [options, ...below] : below;
});
