import { memoize } from '../../memoize.js';
import type { Node } from '../../syntax/node.js';
import type { Names } from '../contract/symbols.js';
import type { DocPlace } from '../dialect.js';
import { wordOffsets } from '../offsets.js';
import { type Collector, rootOf } from '../reading-order.js';
import { idOf } from '../symbol-keys.js';
import { isBuiltInSpace, mayBeBuiltIn } from './options.js';

type Sink = Parameters<Collector>[1];

/** The words that an option's name follows: in an expression, and at the start of a statement. */
const READS_OPTION = /^(?:option|config-option|exists)$/;
const SETS_OPTION = /^(?:supersede|prepend|append|default|send)$/;
const HAS_EXPRESSION = /^(?:if|elsif|else|switch|log|execute|eval|set|match|spawn)$/;

/** The kinds of name that a block's head defines, and a statement of the same name uses. */
const KINDS = new Map([
  ['class', 'class'],
  ['failover', 'failover peer'],
  ['key', 'key'],
  ['group', 'group'],
]);

/** OpenBSD's dhcpd reads the same language with other options, and has neither of these statements. */
const isIsc = memoize((root: DocPlace): boolean => {
  const marks = ({ name, words }: Node): boolean => name === 'ddns-update-style' || words[2] === 'code';
  return root.someChild(marks);
});

function isQuoted({ doc }: DocPlace, offset: number): boolean {
  return doc.text[offset - 1] === '"';
}

function options(place: DocPlace, words: string[], sink: Sink): void {
  const { node, doc } = place;
  let offsets: number[] | undefined;
  const offsetOf = (index: number): number => {
    offsets ??= wordOffsets(place);
    return offsets[index];
  };
  const useSpace = (index: number, space: string, isChecked: boolean): void => {
    const needs = isChecked && !doc.isUnknown(node, index) ? `option space ${space}` : undefined;
    if (!isBuiltInSpace(space)) sink.use(offsetOf(index), [`option space ${space}`], { needs });
  };
  if (words[0] === 'option' && words[1] === 'space') {
    sink.define(place, { kind: 'option space', name: node.words[2] ?? '', keys: [`option space ${words[2]}`] });
    return;
  }
  for (let index = 1; index < words.length; index++) {
    const [before, word] = [words[index - 1], words[index]];
    if (before === 'encapsulate' || /^(?:vendor|site)-option-space$/.test(before))
      useSpace(index, word, before === 'encapsulate');
    const followsKeyword = READS_OPTION.test(before) || (index === 1 && SETS_OPTION.test(before));
    if (!followsKeyword || (index > 1 && isQuoted(place, offsetOf(index - 1)))) continue;
    const [space, option] = word.includes('.') ? word.split('.') : ['dhcp', word];
    const [name, keys] = [node.words[index], [`option ${space}.${option}`]];
    if (index === 1 && words[2] === 'code') {
      sink.define(place, { kind: 'option', name, keys });
      useSpace(index, space, true);
      continue;
    }
    const isOwn = !mayBeBuiltIn(space, option) && !doc.isUnknown(node, index);
    const needs = isOwn && (space !== 'dhcp' || isIsc(rootOf(place))) ? `option ${name}` : undefined;
    sink.use(index === 1 ? node.start : offsetOf(index), keys, { needs });
  }
}

/** A variable that is set in an enclosing block is nearer to what is meant than one set elsewhere. */
function variables(place: DocPlace, words: string[], sink: Sink): void {
  const { node, up, doc } = place;
  const isSet = words[0] === 'set' && words.length > 1;
  if (isSet) {
    const keys = [`${idOf(up)}\0variable ${words[1]}`, `\0variable ${words[1]}`];
    sink.define(place, { kind: 'variable', name: node.words[1], keys });
  }
  if (!HAS_EXPRESSION.test(words[0]) && !words.includes('=')) return;
  const offsets = wordOffsets(place);
  const owners: string[] = [];
  for (let block = up; block; block = block.up) owners.push(idOf(block) ?? '');
  for (let index = isSet ? 2 : 1; index < words.length; index++) {
    if (!/^[a-z][\w-]*$/.test(words[index]) || doc.text[offsets[index] - 1] === '"') continue;
    const keys = [...owners, ''].map((owner) => `${owner}\0variable ${words[index]}`);
    if (!READS_OPTION.test(words[index - 1])) sink.use(offsets[index], keys);
  }
}

/** The kind of name that a statement uses, and which word that is. */
function usedBy([name, second]: string[], { words, type }: Node): [kind: string, index: number] | undefined {
  if (name === 'subclass' || name === 'add') return ['class', 1];
  if (second === 'members') return ['class', 3];
  if (name === 'omapi-key') return ['key', 1];
  const kind = KINDS.get(name);
  return kind && type === 'statement' ? [kind, words.length - 1] : undefined;
}

export const collect: Collector = (place, sink) => {
  const { node, doc } = place;
  const words = node.words.map((word) => word.toLowerCase());
  options(place, words, sink);
  variables(place, words, sink);
  const defined = node.type === 'block' && words.length > 1 && !words.includes('state') && KINDS.get(words[0]);
  if (defined) {
    const name = node.words[words.length - 1];
    sink.define(place, { kind: defined, name, keys: [`${defined} ${name}`], mustBeUsed: words[0] === 'failover' });
  }
  const [kind, index = 0] = usedBy(words, node) ?? [];
  if (!kind || index === 0 || index >= words.length) return;
  const key = `${kind} ${node.words[index]}`;
  if (doc.isUnknown(node, index)) sink.builds(kind);
  sink.use(node.start, [key], { needs: key });
};

/** Every kind of reference is in the tables above, but for a test of a host's own name. */
export const names: Names = {
  isInert: ({ words }) => !words.includes('host-decl-name'),
};
