import { mergeTexts } from '../edit/merge.js';
import type { Source } from '../repository/source.js';
import type { FixOptions } from '../run/options.js';
import type { Diff } from './files/changes.js';
import type { Snapshot } from './files/commit-files.js';
import { sameEntry } from './files/tree.js';
import type { Job } from './job.js';

type Open = (snapshot: Snapshot) => Source;

/** A pull request's merge with its base as that is now. */
export interface Merge extends Omit<NonNullable<FixOptions['merge']>, 'source'> {
  /** The base's tip. */
  tip: string;
  /** Where the two sides conflict, a file has the lines of both; or with `prefersHead`, it is the head's. */
  source(open: Open, prefersHead?: boolean): Source;
}

/** `same` if the head already has all of its base. `unknown` if that cannot be told. Throws `GitHubError`. */
export async function findMerge(job: Job, diff: Diff | undefined): Promise<Merge | 'same' | 'unknown'> {
  const { trigger, files, repository } = job;
  if (trigger.kind !== 'pull') return 'same';
  const name = trigger.baseBranch ?? 'the base';
  const tip = diff?.tip ?? ((trigger.baseBranch && (await repository.tip(trigger.baseBranch))) || trigger.baseCommit);
  if (!tip || tip === diff?.base) return 'same';
  const head = await files.snapshot(trigger.head);
  const renamedSince = async (base: string | undefined, there: Snapshot): Promise<Map<string, string>> => {
    const isAnyGone = [...head.tree.keys()].some((path) => !there.tree.has(path) && !diff?.added.has(path));
    const listed = base && isAnyGone ? ((await repository.compare(base, tip))?.files ?? []) : [];
    const renamed = listed.filter(({ status }) => status === 'renamed');
    return new Map(renamed.map(({ previous_filename = '', filename }) => [previous_filename, filename]));
  };

  // The test merge that actions/checkout leaves is git's own, and costs no request. It may be of an older base.
  const testMerge = job.checkout.mergeOf(tip, trigger.head);
  if (testMerge) {
    const merged = await files.snapshot(testMerge);
    return { name, tip, renames: await renamedSince(diff?.base, merged), source: (open) => open(merged) };
  }
  if (!diff?.base) return 'unknown';
  const [base, theirs] = [await files.snapshot(diff.base), await files.snapshot(tip)];
  const renames = await renamedSince(diff.base, theirs);
  const origins = originsOf({ base, head, theirs }, diff.renames, renames);
  const source: Merge['source'] = (open, prefersHead = false) =>
    mergedSource(origins, [base, head, theirs].map(open), prefersHead);
  return { name, tip, renames, source };
}

/** A merged file's path in the merge base, the head and the base's tip. Only the sides that it is made of have one. */
type Origin = [base?: string, head?: string, theirs?: string];

function originsOf(
  { base, head, theirs }: Record<'base' | 'head' | 'theirs', Snapshot>,
  oldNames: ReadonlyMap<string, string>,
  newNames: ReadonlyMap<string, string>,
): Map<string, Origin> {
  const origins = new Map<string, Origin>();
  const taken = new Set<string>();
  for (const [path, ours] of head.tree) {
    const old = oldNames.get(path) ?? path;
    const other = newNames.get(old) ?? old;
    const [was, is] = [base.tree.get(old), theirs.tree.get(other)];
    const name = old === path ? other : path;
    taken.add(other);
    if (sameEntry(was, ours) && !is) continue;
    if (!is || sameEntry(is, was) || sameEntry(is, ours)) origins.set(name, [undefined, path]);
    else if (sameEntry(was, ours)) origins.set(name, [undefined, undefined, other]);
    else origins.set(name, [was && old, path, other]);
  }
  const formerNames = new Map([...newNames].map(([old, path]) => [path, old]));
  for (const [path, config] of theirs.tree) {
    const isNews = !sameEntry(config, base.tree.get(formerNames.get(path) ?? path));
    if (!taken.has(path) && isNews) origins.set(path, [undefined, undefined, path]);
  }
  return origins;
}

function mergedSource(origins: Map<string, Origin>, sides: Source[], prefersHead: boolean): Source {
  const submodules = [...new Set(sides.slice(1).flatMap((side) => side.submodules?.() ?? []))];
  const holderOf = (path: string): [Source, string] => {
    const [, ours, theirs] = origins.get(path) ?? [];
    return ours === undefined && theirs !== undefined ? [sides[2], theirs] : [sides[1], ours ?? path];
  };
  const link = (path: string): string | undefined => {
    const [side, name] = holderOf(path);
    return origins.has(path) ? side.link(name) : undefined;
  };
  return {
    list: () => [...origins.keys()].filter((path) => !submodules.includes(path)).sort(),
    submodules: () => submodules,
    link,
    size(path) {
      const [side, name] = holderOf(path);
      return side.size(name);
    },
    read(path) {
      const origin = origins.get(path);
      if (!origin) throw new Error('no such file or directory');
      const [side, name] = holderOf(path);
      if (origin[1] === undefined || origin[2] === undefined || link(path) !== undefined) return side.read(name);
      const [base, ours, theirs] = origin.map((at, index) =>
        at === undefined ? '' : Buffer.from(sides[index].read(at)).toString('latin1'),
      );
      const { text, conflicts } = mergeTexts(base, ours, theirs);
      return Buffer.from(conflicts && prefersHead ? ours : text, 'latin1');
    },
  };
}
