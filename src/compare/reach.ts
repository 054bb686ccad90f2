import { addTo } from '../collections.js';
import { Graph } from '../model/graph.js';
import type { IncludeGroup } from '../repository/groups.js';
import type { Repository } from '../repository/repository.js';
import type { Scope } from '../repository/scopes.js';
import { sameWords } from '../syntax/node.js';
import type { Pairing } from './pairing.js';

// Which files that have not changed a change can have a bearing on.

const MOST_CAUSES = 100;

function reachIn(
  repository: Repository,
  changed: Iterable<string>,
  reachesScope: (name: string) => boolean,
): Map<string, string[]> {
  const { tree } = repository.files;
  const graph = new Graph(repository);
  const causes = new Map<IncludeGroup | Scope, string[]>();
  for (const name of changed) {
    const path = tree.has(name) ? tree.follow(name) : undefined;
    if (path === undefined) continue;
    // A link to a directory stands for what is in it.
    for (const file of tree.has(path) ? [path] : tree.filesIn(path)) {
      const group = repository.groups.of(file);
      const isConfig = repository.groups.dialectOf(file) ?? repository.files.embeddedIn(file)[0];
      const scopes = (isConfig && reachesScope(name) ? repository.configsAround(file) : []).flatMap((config) => [
        ...repository.scopesOf(config),
        ...(config.root.doc.dialect.symbols?.reachedFrom ? graph.definitionsIn(config) : []).flatMap((one) =>
          graph.scopesReaching(one),
        ),
      ]);
      for (const part of new Set([group, ...scopes])) addTo(causes, part, name);
    }
  }
  const reach = new Map<string, string[]>();
  for (const [part, names] of causes) {
    for (const path of 'paths' in part ? part.paths : part.groups.flatMap(({ paths }) => paths)) {
      const known = reach.get(path) ?? [];
      if (known.length < MOST_CAUSES) reach.set(path, [...new Set([...known, ...names.slice(0, MOST_CAUSES)])]);
    }
  }
  return reach;
}

/**
 * For each file that some changed files can have a bearing on in either state, those files. One always reaches the
 * files that includes join it to, and its whole scope if `reachesScope` says so.
 */
export function reachOf(
  { before, after }: Pairing,
  changed: string[],
  reachesScope: (path: string) => boolean,
): Map<string, string[]> {
  const reach = reachIn(after, changed, reachesScope);
  for (const [path, causes] of reachIn(before, changed, reachesScope))
    reach.set(path, [...new Set([...(reach.get(path) ?? []), ...causes])]);
  return reach;
}

/** Whether a file is there in both states, joined by includes to the same others. */
export function keepsGroup({ before, after }: Pairing, path: string): boolean {
  const isFile = ({ files: { tree } }: Repository): boolean => tree.has(path) && !tree.isLink(path);
  return isFile(after) && isFile(before) && sameWords(after.groups.of(path).paths, before.groups.of(path).paths);
}

/** Whether those files define the same names in both states. That is so for most edits. */
export function keepsNames({ before, after }: Pairing, path: string): boolean {
  return new Graph(before).exportedNamesOf(path) === new Graph(after).exportedNamesOf(path);
}
