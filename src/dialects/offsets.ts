import { childIndexAt } from '../syntax/node.js';
import type { DocPlace } from './dialect.js';

const IN_WORD = /[\w./:-]/;

/** Where each of a node's words starts, inside its quotes. One that is not written as it is read gets the node's start. */
export function wordOffsets({ doc, node }: DocPlace): number[] {
  const code = doc.view('code').slice(node.start, node.end);
  let from = 0;
  return node.words.map((word) => {
    for (let at = word ? code.indexOf(word, from) : -1; at >= 0; ) {
      const child = node.children[childIndexAt(node, node.start + at)];
      if (child && node.start + at < child.end) at = code.indexOf(word, child.end - node.start);
      else if ((at > from && IN_WORD.test(code[at - 1])) || IN_WORD.test(code[at + word.length] ?? ''))
        at = code.indexOf(word, at + 1);
      else {
        from = at + word.length;
        return node.start + at;
      }
    }
    return node.start;
  });
}
