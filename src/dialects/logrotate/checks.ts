import type { Node } from '../../syntax/node.js';
import type { BuiltIn, DocPlace, Reporter } from '../dialect.js';
import { standTogether } from '../reading-order.js';

export function pathsOf({ type, parent, words }: Node): string[] {
  return type === 'block' && parent?.type === 'root' ? words.filter((word) => /^[/~]/.test(word)) : [];
}

function duplicates(root: DocPlace, report: Reporter): void {
  const seen = new Map<string, DocPlace>();
  const excuses = ({ name }: Node): boolean => name === 'ignoreduplicates';
  let isExcused = false;
  for (const place of root.children()) {
    const { node, doc } = place;
    isExcused ||= excuses(node);
    for (const path of doc.template?.inWord.test(node.words.join(' ')) ? [] : pathsOf(node)) {
      const first = seen.get(path);
      if (!first) seen.set(path, place);
      else if (!isExcused && !first.someChild(excuses) && !place.someChild(excuses) && standTogether(first, place))
        report(place, { path, first }, !doc.template || first.node !== node);
    }
  }
}

export const builtIns: Record<string, BuiltIn> = { 'logrotate-once': { config: duplicates } };
