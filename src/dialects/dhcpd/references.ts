import { memoize } from '../../memoize.js';
import type { Node } from '../../syntax/node.js';
import type { Names } from '../contract/symbols.js';
import type { Collector, DocPlace } from '../dialect.js';
import { rootOf } from '../reading-order.js';
import type { TableOptions } from '../symbol-table.js';
import { symbolTable } from '../symbol-table.js';
import { idOf, rangeInWord, symbolInWord } from '../symbols.js';
import { isBuiltInSpace, mayBeBuiltIn } from './options.js';

type Sink = Parameters<Collector>[1];

/** The words that an option's name follows: in an expression, and at the start of a statement. */
const READS_OPTION = /^(?:option|config-option|exists)$/;
const SETS_OPTION = /^(?:supersede|prepend|append|default|send)$/;
const HAS_EXPRESSION = /^(?:if|elsif|else|switch|log|execute|eval|set|match|spawn)$/;

/** A selector ignores case only in a node's first word, and dhcpd does in every keyword. */
const anyCase = (keyword: string): string =>
  `re"^${keyword.replace(/\w/g, (letter) => `[${letter}${letter.toUpperCase()}]`)}$"`;

/** The kinds of name that a block's head defines. A statement with the same words uses one. */
const HEADS = ['class', 'failover peer', 'key', 'group'];

const blocks = symbolTable(
  HEADS.map((kind) => ({
    kind,
    definedBy: [`${kind.replace('peer', anyCase)} <name> $`],
    mustBeUsed: kind === 'failover peer',
  })),
);

const USE_OPTIONS: TableOptions = {
  isBuilt: ({ name, place: { doc, node } }) => doc.isUnknown(node, node.words.lastIndexOf(name)),
};

const statements = symbolTable(
  HEADS.map((kind) => ({ kind, usedBy: [`${kind.replace('peer', anyCase)} <name> $`], required: true })),
  USE_OPTIONS,
);

const others = symbolTable(
  [
    {
      kind: 'class',
      usedBy: [
        'subclass <name>',
        'add <name>',
        ...['allow', 'deny', 'ignore'].map((verb) => `${verb} ${anyCase('members')} * <name>`),
      ],
      required: true,
    },
    { kind: 'key', usedBy: ['omapi-key <name>'], required: true },
  ],
  USE_OPTIONS,
);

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
  const offsetOf = (index: number): number => rangeInWord(place, index).start;
  const useSpace = (index: number, space: string, isChecked: boolean): void => {
    const required = isChecked && !doc.isUnknown(node, index);
    const nameRange = rangeInWord(place, index, node.words[index].split('.')[0]);
    if (!isBuiltInSpace(space))
      sink.refer(offsetOf(index), { ...symbolInWord(place, index, 'option space', space), nameRange, required });
  };
  if (words[0] === 'option' && words[1] === 'space') {
    sink.define(place, {
      ...symbolInWord(place, 2, 'option space', node.words[2] ?? ''),
      keys: [`option space ${words[2]}`],
    });
    return;
  }
  for (let index = 1; index < words.length; index++) {
    const [before, word] = [words[index - 1], words[index]];
    if (before === 'encapsulate' || /^(?:vendor|site)-option-space$/.test(before))
      useSpace(index, word, before === 'encapsulate');
    const followsKeyword = READS_OPTION.test(before) || (index === 1 && SETS_OPTION.test(before));
    if (!followsKeyword || (index > 1 && isQuoted(place, offsetOf(index - 1)))) continue;
    const [space, option] = word.includes('.') ? word.split('.') : ['dhcp', word];
    const symbol = { ...symbolInWord(place, index, 'option'), keys: [`option ${space}.${option}`] };
    if (index === 1 && words[2] === 'code') {
      sink.define(place, symbol);
      useSpace(index, space, true);
      continue;
    }
    const isOwn = !mayBeBuiltIn(space, option) && !doc.isUnknown(node, index);
    const required = isOwn && (space !== 'dhcp' || isIsc(rootOf(place)));
    sink.refer(index === 1 ? node.start : offsetOf(index), { ...symbol, required });
  }
}

/** A variable that is set in an enclosing block is nearer to what is meant than one set elsewhere. */
function variables(place: DocPlace, words: string[], sink: Sink): void {
  const { up } = place;
  const isSet = words[0] === 'set' && words.length > 1;
  if (isSet) {
    const keys = [`${idOf(up)}\0variable ${words[1]}`, `\0variable ${words[1]}`];
    sink.define(place, { ...symbolInWord(place, 1, 'variable'), keys });
  }
  if (!HAS_EXPRESSION.test(words[0]) && !words.includes('=')) return;
  const owners: string[] = [];
  for (let block = up; block; block = block.up) owners.push(idOf(block) ?? '');
  for (let index = isSet ? 2 : 1; index < words.length; index++) {
    const symbol = symbolInWord(place, index, 'variable');
    if (!/^[a-z][\w-]*$/.test(words[index]) || isQuoted(place, symbol.nameRange.start)) continue;
    const keys = [...owners, ''].map((owner) => `${owner}\0variable ${words[index]}`);
    if (!READS_OPTION.test(words[index - 1])) sink.refer(symbol.nameRange.start, { ...symbol, keys });
  }
}

export const collect: Collector = (place, sink) => {
  const { node } = place;
  const words = node.words.map((word) => word.toLowerCase());
  options(place, words, sink);
  variables(place, words, sink);
  (node.type === 'block' ? blocks : statements)(place, sink);
  others(place, sink);
};

/** Every kind of reference is in the tables above, but for a test of a host's own name. */
export const names: Names = {
  isInert: ({ words }) => !words.includes('host-decl-name'),
};
