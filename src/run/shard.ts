import { groupBy, Partition } from '../collections.js';
import { containerOf } from '../embedded/paths.js';
import { Graph } from '../model/graph.js';
import { directoryOf } from '../repository/file-tree.js';
import type { Files } from '../repository/files.js';
import type { IncludeGroup } from '../repository/groups.js';
import type { Repository } from '../repository/repository.js';
import { scopeKind } from '../repository/scopes.js';
import type { Rule } from '../rules/rule.js';
import type { LintOptions, Shard } from './options.js';

/** What opening and parsing a file costs apart from its length, in bytes' worth. */
const FILE_COST = 500;
/** Looking for a file's embedded documents may parse it. Trees are let go once they hold this much text. */
const KEPT_TEXT = 8 << 20;

/** The names of the scopes that a file shares with files outside its group. */
function scopeNames(path: string, { files, groups }: Repository, rules: Rule[]): string[] {
  const dialect = files.identify(path);
  if (!dialect) return [];
  const scoped = dialect.symbols !== undefined || rules.some((rule) => !rule.builtIn && rule.check.scoped);
  const kind = scopeKind(dialect);
  if (!scoped || kind === 'graph' || groups.startsGraph(path, dialect)) return [];
  return kind === 'graph-or-loose' ? [] : [`${dialect.name} ${directoryOf(containerOf(path))}`];
}

/** All loose files are one scope, however little they have in common. These are the groups whose names one uses. */
function groupsUsedBy(path: string, repository: Repository): IncludeGroup[] {
  const dialect = repository.files.identify(path);
  if (!dialect || scopeKind(dialect) !== 'graph-or-loose' || repository.groups.startsGraph(path, dialect)) return [];
  const graph = new Graph(repository);
  const bindings = repository
    .configsWith(path)
    .flatMap((config) => graph.referencesIn(config).flatMap((reference) => graph.bindingsOf(reference)));
  const lists = new Set(bindings.map(({ definitions }) => definitions));
  return [...lists].flat().map(({ visit }) => repository.groups.of(visit.doc.path));
}

function sizeOf(path: string, files: Files): number {
  try {
    return files.declared(path) || files.mayBeConfig(path) || files.embeddedIn(path).length > 0
      ? files.tree.source.size(path) + FILE_COST
      : 0;
  } catch {
    return 0;
  }
}

/** One shard's groups. What must be fixed together stays together, and the largest go first, each to the shard that has least. */
export function groupsOfShard(
  groups: IncludeGroup[],
  { index, count }: Shard,
  repository: Repository,
  { config: { rules }, fix }: LintOptions,
): IncludeGroup[] {
  const partition = new Partition<IncludeGroup | string>();
  for (const group of groups) {
    if (repository.files.held > KEPT_TEXT) repository.release();
    const tops = group.tops.flatMap((path) => [
      path,
      ...repository.files.embeddedIn(path).map(({ info }) => info.path),
    ]);
    for (const name of tops.flatMap((path) => scopeNames(path, repository, rules))) partition.join(name, group);
    const used = fix ? group.tops.flatMap((path) => groupsUsedBy(path, repository)) : [];
    for (const other of used) partition.join(other, group);
  }
  const sorted = groups.toSorted((a, b) => (a.paths[0] < b.paths[0] ? -1 : 1));
  const parcels = [...groupBy(sorted, (group) => partition.find(group)).values()].map((members) => ({
    members,
    size: members.flatMap(({ paths }) => paths).reduce((sum, path) => sum + sizeOf(path, repository.files), 0),
  }));
  const loads = Array.from({ length: Math.min(count, parcels.length) }, () => 0);
  return parcels
    .sort((a, b) => b.size - a.size)
    .flatMap(({ members, size }) => {
      const lightest = loads.reduce((best, load, at) => (load < loads[best] ? at : best), 0);
      loads[lightest] += size;
      return lightest === index - 1 ? members : [];
    });
}
