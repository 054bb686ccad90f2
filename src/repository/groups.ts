import { cached } from '../collections.js';
import { type Dialect, familyOf, isKin } from '../dialects/dialect.js';
import { builtInDialects } from '../dialects/registry.js';
import { isYaml } from '../embedded/containers.js';
import { containerOf } from '../embedded/paths.js';
import type { Files } from './files.js';
import { apparentTargets, type IncludeResolver } from './includes.js';
import { type ByFamily, findConfigs, findContainers, findIncludeSets, mayTakePart, UNREADABLE } from './search.js';

/** Files that includes may join together, and that are therefore parsed together. Most groups are one file. */
export interface IncludeGroup {
  paths: string[];
  /** Those that nothing seems to include. */
  tops: string[];
}

/**
 * Sorts files into groups. Any file may include the one being checked, so all are searched, but only as text:
 * parsing waits until a group is needed.
 */
export class IncludeGroups {
  /** The dialect that an included file takes from a file that seems to include it. */
  readonly inherited = new Map<string, Dialect>();
  private readonly files: Files;
  private readonly groups = new Map<string, IncludeGroup>();
  private readonly mains = new Map<string, boolean>();
  private readonly byDialect = new Map<Dialect, string[]>();
  private readonly embeddedByDialect = new Map<Dialect, string[]>();
  private configs: ByFamily | undefined;
  private containers: ByFamily | undefined;

  constructor(files: Files, resolver: IncludeResolver) {
    this.files = files;
    // A container's documents include no file, but their scopes depend on which files are included.
    const matters = (path: string): boolean =>
      mayTakePart(files, path) || (isYaml(path) && files.embeddedIn(path).length > 0);
    if (files.settings.wantsIncludes?.(matters) ?? true) this.search(resolver);
  }

  /** An embedded document is read with its container. */
  of(path: string): IncludeGroup {
    const container = containerOf(path);
    return cached(this.groups, container, () => ({ paths: [container], tops: [container] }));
  }

  /** A file's dialect, as far as that can be told without parsing what includes it. */
  dialectOf(path: string): Dialect | undefined {
    return this.files.assigned(path) ?? this.inherited.get(path) ?? this.files.identify(path);
  }

  /** Every file in the repository that is, by itself, of this dialect or of one made from it. */
  filesLike(dialect: Dialect): string[] {
    return cached(this.byDialect, dialect, () => {
      // Which files these are is up to the rules.
      if (dialect.detection.optIn) return this.files.paths.filter((path) => this.isLike(path, dialect));
      this.configs ??= findConfigs(this.files);
      return [...(this.configs[familyOf(dialect)] ?? []), ...(this.configs[UNREADABLE] ?? [])].sort();
    });
  }

  /** The embedded documents of this dialect that are deployed, in some files or else in all. */
  embeddedLike(dialect: Dialect, containers?: readonly string[]): string[] {
    const { files } = this;
    if (!containers) {
      this.containers ??= findContainers(files);
      const own = this.containers[familyOf(dialect)] ?? [];
      return cached(this.embeddedByDialect, dialect, () => this.embeddedLike(dialect, own));
    }
    return containers
      .flatMap((container) => files.embeddedIn(container))
      .flatMap(({ info }) => (isKin(info.dialect, dialect) && !info.isExample ? info.path : []));
  }

  isLike(path: string, dialect: Dialect): boolean {
    const { files } = this;
    if (!files.isFile(path)) return false;
    if (files.isUnreadable(path)) return true;
    return isKin(
      files.identify(path) ?? (dialect.detection.optIn ? files.settings.fallback?.(path) : undefined),
      dialect,
    );
  }

  /** Whether a file seems to be a whole config that includes others, and so a scope of its own. */
  startsGraph(path: string, { includes }: Dialect): boolean {
    if (this.of(path).paths.length === 1) return false;
    return cached(this.mains, path, () => includes?.main?.test(this.files.text(path) ?? '') ?? true);
  }

  /** All that these groups have taken from a file's text. They hold for any other text that gives the same. */
  signatureOf(path: string): string {
    const { files } = this;
    const own = files.identify(path);
    const readings = [...new Set([own, this.inherited.get(path)])].map((dialect) => {
      if (!dialect?.includes) return undefined;
      const text = files.text(path) ?? '';
      return [apparentTargets(text, dialect.includes), dialect.includes.main?.test(text)];
    });
    const embedded = files.embeddedIn(path).map(({ info }) => [info.path, info.dialect?.name, info.isExample]);
    return JSON.stringify([own?.name, readings, embedded]);
  }

  private search(resolver: IncludeResolver): void {
    const { dialects = builtInDialects } = this.files.settings;
    const { sets, inherited } = findIncludeSets(this.files, resolver);
    for (const [name, paths] of Object.entries(inherited)) {
      const dialect = dialects.get(name) as Dialect;
      for (const path of paths) this.inherited.set(path, dialect);
    }
    for (const paths of sets) {
      const group = { paths, tops: paths.filter((path) => !this.inherited.has(path)) };
      for (const path of paths) this.groups.set(path, group);
    }
  }
}
