import { addTo, cached, groupBy, Partition } from '../collections.js';
import { type Dialect, familyOf } from '../dialects/dialect.js';
import { builtInDialects } from '../dialects/registry.js';
import { mayBeContainer } from '../embedded/containers.js';
import { fileIndex } from './file-index.js';
import { directoryOf } from './file-tree.js';
import type { Files } from './files.js';
import { apparentTargets, type IncludeResolver } from './includes.js';
import type { Ask } from './source.js';

// The searches that look into every file that may be config. Each is a file index, which a source may keep between runs.

/** A larger file is searched for includes only if its name says that it may have some. */
const MAX_SEARCHED_BYTES = 16 << 20;
/** Telling a file's dialect by its content is dear, and prose has these words too, but not where a statement starts. */
const STATEMENT = /i(?:nclude|mport)(?<=(?:^|[{};>/\xbf\ufeff]|@\S{1,80}\s)[ \t]{0,200}["'!$]?\w{6,7})/im;

/** The sets of files that includes may join together, and the included files by the dialect that they take. */
export interface IncludeSets {
  sets: string[][];
  inherited: Record<string, string[]>;
}

/** The paths that have to do with each family of dialects, in order. */
export type ByFamily = Record<string, string[] | undefined>;
/** Stands for the family of a file that cannot be read, which may be any. */
export const UNREADABLE = '?';

/** Most files are in another language, which is quicker to tell than a dialect. */
function mayBeRead(files: Files, path: string): boolean {
  return files.mayBeConfig(path) || files.assigned(path) !== undefined;
}

export function mayTakePart(files: Files, path: string): boolean {
  if (!mayBeRead(files, path)) return false;
  const declared = files.declared(path);
  return !declared || declared.includes !== undefined;
}

export function findIncludeSets(files: Files, resolver: IncludeResolver): IncludeSets {
  const ask: Ask = (path, question) => {
    const includes = builtInDialects.get(question)?.includes;
    if (includes) return apparentTargets(files.text(path) ?? '', includes);
    const text = files.textWith(path, STATEMENT, MAX_SEARCHED_BYTES);
    return (text && files.identify(path, text)?.name) ?? '';
  };
  return fileIndex(files, 'includes', ask, (known) => followIncludes(files, resolver, known));
}

/** `ask` gives a file's targets in a family of dialects; with none, the dialect of a file that may include others. */
function followIncludes(files: Files, resolver: IncludeResolver, ask: Ask): IncludeSets {
  const partition = new Partition<string>();
  const linked = new Set<string>();
  const inherited = new Map<string, Dialect>();
  const targetsByFile = new Map<string, string[]>();
  const followed = new Set<string>();
  // Files whose names give a dialect come first. What they include has then been read, and needs no guess.
  const byName = groupBy(
    files.paths.filter((path) => mayTakePart(files, path)),
    (path) => !files.declared(path),
  );
  for (const main of [...(byName.get(false) ?? []), ...(byName.get(true) ?? [])]) {
    if (!files.isFile(main)) continue;
    const dialect = files.declared(main) ?? inherited.get(main) ?? builtInDialects.get(ask(main, '') as string);
    const includes = dialect?.includes;
    if (!includes) continue;
    const family = familyOf(dialect);
    const queue = [main];
    for (const from of queue) {
      for (const target of cached(targetsByFile, `${family} ${from}`, () => ask(from, family) as string[])) {
        for (const file of resolver.resolve(target, dialect, from, main).files) {
          if (file === from || (files.assigned(file) ?? dialect).includes !== includes) continue;
          partition.join(from, file);
          linked.add(from).add(file);
          inherited.set(file, dialect);
          // What a file includes depends on where the main config is, and on nothing else.
          const reading = `${file}\0${directoryOf(main)}`;
          if (!followed.has(reading)) queue.push(file);
          followed.add(reading);
        }
      }
    }
  }
  return {
    sets: [...groupBy([...linked].sort(), (path) => partition.find(path)).values()],
    inherited: Object.fromEntries(groupBy(inherited.keys(), (path) => inherited.get(path)?.name)),
  };
}

function byFamily(paths: readonly string[], familiesOf: (path: string) => string[]): ByFamily {
  const found = new Map<string, string[]>();
  for (const path of paths) for (const family of familiesOf(path)) addTo(found, family, path);
  return Object.fromEntries(found);
}

/** The files of config, each going by itself alone. */
export function findConfigs(files: Files): ByFamily {
  const ask: Ask = (path) => {
    const dialect = files.identify(path);
    return dialect ? [familyOf(dialect)] : files.isUnreadable(path) ? [UNREADABLE] : [];
  };
  return fileIndex(files, 'configs', ask, (known) =>
    byFamily(files.paths, (path) => {
      if (!mayBeRead(files, path) || !files.isFile(path)) return [];
      return (files.declared(path) ? ask : known)(path, '') as string[];
    }),
  );
}

/** The containers of documents that are deployed, as against examples. */
export function findContainers(files: Files): ByFamily {
  const ask: Ask = (path) => [
    ...new Set(
      files.embeddedIn(path).flatMap(({ info }) => (info.dialect && !info.isExample ? familyOf(info.dialect) : [])),
    ),
  ];
  const declared = (path: string): Dialect | undefined => (mayBeRead(files, path) ? files.declared(path) : undefined);
  return fileIndex(files, 'containers', ask, (known) =>
    byFamily(files.paths, (path) => (mayBeContainer(path, declared(path)) ? (known(path, '') as string[]) : [])),
  );
}
