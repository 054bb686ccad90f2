import { between, quoted, toLineEnd } from '../syntax/lexemes.js';
import { Flag, type Node } from '../syntax/node.js';
import type { Dialect } from './dialect.js';
import { onlyOnce } from './only-once.js';

function check(node: Node): string | undefined {
  const member = node.parent?.type === 'block' && !node.parent.has(Flag.List);
  return member && !node.has(Flag.Assigned) ? 'A key, a `:` and a value are expected here.' : undefined;
}

export const json: Dialect = {
  name: 'json',
  detection: { optIn: true, files: ['*.json', '*.jsonc', '*.json5'] },
  grammar: {
    comments: [toLineEnd('//'), between('/*', '*/')],
    strings: [quoted('"', { oneLine: true }), quoted("'", { oneLine: true })],
    stringsStandAlone: true,
    commas: 'required',
    assign: { operators: [':'], value: 'single', lists: true, topLevelList: true },
    check,
  },
  validation: {
    checks: { 'json-key-once': onlyOnce(({ node }) => (node.has(Flag.Assigned) ? node.name : undefined)) },
  },
  // An element of a list, or the whole file, is a value however empty.
  writing: { prunable: (block) => block.has(Flag.Assigned) },
};
