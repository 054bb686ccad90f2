import type { Node } from '../../syntax/node.js';
import type { RepositoryFiles } from '../contract/scope.js';
import type { DefinedSymbol } from '../contract/symbols.js';
import type { Doc } from '../dialect.js';
import { addressOf, childOf, directoryOf, isLoaded, roleOf, settingOf } from './roles.js';
import { peek } from './terragrunt.js';

// What the next apply destroys once a block is gone.

/** Whether a `moved` or `removed` block keeps the object that its `from` names from being destroyed. */
export function spares(block: Node): boolean {
  if (block.name === 'moved') return true;
  return block.name === 'removed' && settingOf(childOf(block, 'lifecycle'), 'destroy') === 'false';
}

function sparedIn(directory: string, files: RepositoryFiles): Set<string | undefined> {
  const paths = files
    .filesIn(directory)
    .filter((path) => isLoaded(path) && /\b(?:moved|removed)\s*\{/.test(files.text(path) ?? ''));
  const blocks = paths.flatMap((path) => peek(path, files)?.root.children ?? []);
  return new Set(blocks.filter(spares).map((block) => settingOf(block, 'from')));
}

/** Adds the loss of a resource or module call, or of one of its instances. It is worked out only if it is asked for. */
export function withLoss(symbol: DefinedSymbol, doc: Doc, block: Node, files: RepositoryFiles): DefinedSymbol {
  if (roleOf(doc.path) !== 'module' || !/^(?:resource|module)$/.test(block.name)) return symbol;
  return {
    ...symbol,
    get loss(): string | undefined {
      const spared = sparedIn(directoryOf(doc.path), files);
      return spared.has(symbol.label) || spared.has(addressOf(block)) ? undefined : 'The next apply will destroy';
    },
  };
}
