// A skimmed file must be the file that the parser would have read, and fail as it would have failed.
import fs from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { grammar } from '../../src/dialects/hcl/grammar.ts';
import { memorySource } from '../../src/repository/source.ts';
import { lint } from '../../src/run/lint.ts';
import { parse, parseLazily } from '../../src/syntax/parse.ts';
import { configOf, places } from '../support/engine.mjs';
import { root } from '../support/machine.mjs';
import { configsOf } from '../support/programs.mjs';

const TEXTS = [fs.readFileSync(`${root}test/samples/main.tf`, 'utf8'), ...configsOf('hcl')];
const PIECES = [
  ...'{}[]()",=:#\\\n\r\t ;~é\f',
  '${',
  '%{',
  '$${',
  '/*',
  '*/',
  '//',
  '<<A\n',
  '\nA\n',
  'for x',
  '==',
  'a',
  '{}',
  '[]',
];
const skimAll = parseLazily(() => true);

function outcome(read, text) {
  try {
    const { root, comments, strings, holes, holders } = read(text, grammar);
    const spans = [[...comments.within()], [...strings.within()], holes.map(({ start, end }) => [start, end]).sort()];
    const plain = (node, parent) => [
      ...[node.type, node.start, node.end, node.open, node.close, node.flags, node.computed, node.words],
      ...[node.parent === parent, holders.get(node)?.start, node.children.map((child) => plain(child, node))],
    ];
    return JSON.stringify([spans, plain(root)]);
  } catch ({ message, start, end }) {
    return `${start}-${end} ${message}`;
  }
}

it('passes over the blocks of usual files', () => {
  const blocks = TEXTS.flatMap((text) => skimAll(text, grammar).root.children).filter(({ type }) => type === 'block');
  expect(blocks.length).toBeGreaterThan(30);
  expect(blocks.filter(({ isUnread }) => !isUnread)).toEqual([]);
});

it('reads a damaged block as the parser does', () => {
  const blocks = TEXTS.flatMap((text) =>
    parse(text, grammar).root.children.map(({ start, end }) => text.slice(start, end)),
  );
  const damage = fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom('', ...PIECES));
  const holds = (block, damages) => {
    let text = `${block}\nlast {}\n`;
    for (const [at, cut, piece] of damages)
      text = text.slice(0, at % text.length) + piece + text.slice((at % text.length) + cut);
    expect(outcome(skimAll, text), text).toBe(outcome(parse, text));
  };
  const seed = Number(process.env.FUZZ_SEED ?? 1);
  fc.assert(fc.property(fc.constantFrom(...blocks), fc.array(damage, { maxLength: 3 }), holds), {
    seed,
    numRuns: 4000,
  });
});

it.each([
  [{ forbid: 'tags > Old' }, ['a.tf:3']],
  [{ forbid: 'resource > * > Old' }, ['a.tf:3']],
  [{ in: '^ resource', require: 'tags > Old' }, ['a.tf:8']],
  [{ require: 'resource > tags > Old' }, []],
  [{ forbid: `'a"b' 1` }, ['a.tf:9']],
  [{ in: '^ variable', require: 'type' }, ['a.tf:11']],
])('finds in a skimmed file what %j asks for', (rule, expected) => {
  const text = `resource "a" "b" {
  # A brace in the margin: the block seems to end there.
  tags = { Old = 1
}
  more = { x = 1 }
}

resource "a" "c" {
  "a\\"b" = 1
}
variable "v" {}
`;
  expect(places(lint({ source: memorySource({ 'a.tf': text }), config: configOf(rule) }))).toEqual(expected);
});

it('finds a match beyond where a block was guessed to end', () => {
  const source = memorySource({ 'a.tf': 'a {\nb {\n}\nold = 1\n}\n' });
  expect(places(lint({ source, config: configOf({ forbid: 'old' }) }))).toEqual(['a.tf:4']);
});
