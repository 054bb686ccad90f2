import type { Node } from '../../syntax/node.js';
import type { Doc, SymbolSink } from '../dialect.js';
import { unitsBySource } from './reach.js';
import { directoryOf, OF_COMPONENTS, pathBetween, symbolAt } from './roles.js';
import { unitsOf } from './terragrunt.js';
import { rangeOfStep, type Traversal } from './traversals.js';

// Terraform's stacks have component files and deployment files, and each sort shares its names within a directory.
// A Terragrunt stack file copies units and other stacks, and gives each its `values`.

const NAMED = /^(?:component|stack|deployment(?:_group|_auto_approve)?|identity_token|upstream_input|publish_output)$/;
const TYPED_AND_NAMED = /^(?:provider|store)$/;

/** What an expression calls a block that only Terraform's stacks have. */
export function stackAddressOf({ type, words: [kind, first, second] }: Node): string | undefined {
  if (type !== 'block' || !first) return undefined;
  if (TYPED_AND_NAMED.test(kind)) return second && `${kind}.${first}.${second}`;
  return NAMED.test(kind) ? `${kind}.${first}` : undefined;
}

/** Reports the uses that only Terraform's stacks have. `prefix` is that of the file's own keys. */
export function useInStack({ start, root, steps: [first, second] }: Traversal, prefix: string, sink: SymbolSink): void {
  if (TYPED_AND_NAMED.test(root) && second) {
    const address = `${root}.${first.text}.${second.text}`;
    sink.refer(start, symbolAt(address, rangeOfStep(second, start), [prefix + address]));
  } else if (root === 'deployment') {
    const address = `output.${second?.text ?? '*'}`;
    sink.refer(start, symbolAt(address, rangeOfStep(second, start), [OF_COMPONENTS + address]));
  }
}

/** A reader of `values` learns by this alias whether the block that copies it is still there. */
export function aliasOfCopy(path: string, { words }: Node): string {
  return `${path}:${words.join('.')}`;
}

/** `values.size` needs that key in each block of a Terragrunt stack file that copies the reader. */
export function useValues(doc: Doc, { start, steps, isTried }: Traversal, sink: SymbolSink): void {
  if (isTried) return;
  const here = directoryOf(doc.path);
  for (const copied of new Set([here, ...unitsOf(doc, sink.files).map(({ directory }) => directory)])) {
    for (const stack of unitsBySource(sink.files).get(copied) ?? []) {
      for (const { block } of stack.copies.filter(({ source }) => source === copied)) {
        const { path } = stack.docs[0];
        const lookup = { in: pathBetween(here, stack.directory), via: aliasOfCopy(path, block) };
        let name = `${block.name}.${block.words[1]}.values`;
        for (const step of steps) {
          name += `.${step.text}`;
          const nameRange = rangeOfStep(step, start);
          sink.refer(start, { kind: 'key', name, nameRange, label: name, keys: [`${path}:${name}`], ...lookup });
        }
      }
    }
  }
}
