import { cached, groupBy, Partition } from '../collections.js';
import { type Dialect, isKin } from '../dialects/dialect.js';
import { isYaml } from '../hosts/hosts.js';
import { hostOf } from '../hosts/paths.js';
import { directoryOf } from './file-tree.js';
import type { Files } from './files.js';
import { apparentTargets, type IncludeResolver } from './includes.js';

/** Files that includes may tie together, and that are therefore parsed together. Most groups are one file. */
export interface Group {
  paths: string[];
  /** Those that nothing seems to include. */
  tops: string[];
}

/** A larger file is searched for includes only if its name says that it may have some. */
const MAX_SEARCHED_BYTES = 16 << 20;
const INCLUDE = /include|import/i;
/** Telling a file's dialect by its content is dear, and prose has these words too, but not where a statement starts. */
const STATEMENT = /i(?:nclude|mport)(?<=(?:^|[{};>/\xbf\ufeff]|@\S{1,80}\s)[ \t]{0,200}["'!$]?\w{6,7})/im;

/**
 * Sorts files into groups. Any file may include the one being checked, so all are searched, but only as text:
 * parsing waits until a group is needed.
 */
export class Groups {
  /** The dialect that an included file takes from a file that seems to include it. */
  readonly inherited = new Map<string, Dialect>();
  private readonly files: Files;
  private readonly groups = new Map<string, Group>();
  private readonly mains = new Map<string, boolean>();
  private readonly byDialect = new Map<Dialect, string[]>();
  private readonly embeddedByDialect = new Map<Dialect, string[]>();

  constructor(files: Files, resolver: IncludeResolver) {
    this.files = files;
    // A host's documents include no file, but their scopes depend on which files are included.
    const matters = (path: string): boolean =>
      this.mayTakePart(path) || (isYaml(path) && files.embeddedIn(path).length > 0);
    if (files.settings.wantsIncludes?.(matters) ?? true) this.search(resolver);
  }

  /** An embedded document is read with its host. */
  of(path: string): Group {
    const host = hostOf(path);
    return cached(this.groups, host, () => ({ paths: [host], tops: [host] }));
  }

  /** A file's dialect, as far as that can be told without parsing what includes it. */
  dialectOf(path: string): Dialect | undefined {
    return this.files.assigned(path) ?? this.inherited.get(path) ?? this.files.identify(path);
  }

  /** Every file in the repository that is, by itself, of this dialect or of one made from it. */
  filesLike(dialect: Dialect): string[] {
    return cached(this.byDialect, dialect, () => this.files.paths.filter((path) => this.isLike(path, dialect)));
  }

  /** The embedded documents of this dialect that are deployed, in some files or else in all. */
  embeddedLike(dialect: Dialect, hosts?: readonly string[]): string[] {
    const { files } = this;
    if (!hosts) return cached(this.embeddedByDialect, dialect, () => this.embeddedLike(dialect, files.paths));
    return hosts
      .flatMap((host) => files.embeddedIn(host))
      .flatMap(({ facts }) => (isKin(facts.dialect, dialect) && !facts.isExample ? facts.path : []));
  }

  isLike(path: string, dialect: Dialect): boolean {
    const { files } = this;
    if (!files.isFile(path)) return false;
    if (files.isSealed(path)) return true;
    return isKin(files.identify(path) ?? (dialect.optIn ? files.settings.fallback?.(path) : undefined), dialect);
  }

  /** Whether a file seems to be a whole config that includes others, and so a scope of its own. */
  startsGraph(path: string, { includes }: Dialect): boolean {
    if (this.of(path).paths.length === 1) return false;
    return cached(this.mains, path, () => includes?.main?.test(this.files.text(path) ?? '') ?? true);
  }

  /** All that these groups have taken from a file's text. They hold for any other text that gives the same. */
  bearingOf(path: string): string {
    const { files } = this;
    const own = files.identify(path);
    const readings = [...new Set([own, this.inherited.get(path)])].map((dialect) => {
      if (!dialect?.includes) return undefined;
      const text = files.text(path) ?? '';
      return [apparentTargets(text, dialect.includes), dialect.includes.main?.test(text)];
    });
    const embedded = files.embeddedIn(path).map(({ facts }) => [facts.path, facts.dialect?.name, facts.isExample]);
    return JSON.stringify([own?.name, readings, embedded]);
  }

  private mayTakePart(path: string): boolean {
    const declared = this.files.declared(path);
    return declared ? declared.includes !== undefined : this.files.mayBeConfig(path);
  }

  private search(resolver: IncludeResolver): void {
    const { files } = this;
    const partition = new Partition<string>();
    const linked = new Set<string>();
    const targetsByFile = new Map<string, string[]>();
    const followed = new Set<string>();
    // Files whose names give a dialect come first. What they include has then been read, and needs no guess.
    const byName = groupBy(
      files.paths.filter((path) => this.mayTakePart(path)),
      (path) => !files.declared(path),
    );
    for (const main of [...(byName.get(false) ?? []), ...(byName.get(true) ?? [])]) {
      const known = files.declared(main) ? undefined : this.inherited.get(main);
      const text = known ? undefined : this.searchableText(main);
      const dialect = known ?? (text ? files.identify(main, text) : undefined);
      const includes = dialect?.includes;
      if (!includes) continue;
      const queue = [main];
      for (const from of queue) {
        const read = (): string[] => apparentTargets((from === main && text) || (files.text(from) ?? ''), includes);
        for (const target of cached(targetsByFile, `${dialect.name} ${from}`, read)) {
          for (const file of resolver.resolve(target, dialect, from, main).files) {
            if (file === from || (files.assigned(file) ?? dialect).includes !== includes) continue;
            partition.join(from, file);
            linked.add(from).add(file);
            this.inherited.set(file, dialect);
            // What a file includes depends on where the main config is, and on nothing else.
            const reading = `${file}\0${directoryOf(main)}`;
            if (!followed.has(reading)) queue.push(file);
            followed.add(reading);
          }
        }
      }
    }
    for (const paths of groupBy([...linked].sort(), (path) => partition.find(path)).values()) {
      const group = { paths, tops: paths.filter((path) => !this.inherited.has(path)) };
      for (const path of paths) this.groups.set(path, group);
    }
  }

  /** The text of a file that may include another. */
  private searchableText(path: string): string | undefined {
    const { files } = this;
    if (!files.isFile(path)) return undefined;
    return files.declared(path) ? files.textWith(path, INCLUDE) : files.textWith(path, STATEMENT, MAX_SEARCHED_BYTES);
  }
}
