import { cached, groupBy, Partition } from '../collections.js';
import type { Dialect } from '../dialects/dialect.js';
import { directoryOf } from './file-tree.js';
import type { Workspace } from './files.js';
import { apparentTargets, IncludeResolver } from './includes.js';

/** Files that includes may tie together, and that are therefore parsed together. Most groups are one file. */
export interface Group {
  paths: string[];
  /** Those that nothing seems to include. */
  tops: string[];
}

/** A larger file is searched for includes only if its name says that it may have some. */
const MAX_SEARCHED_BYTES = 16 << 20;

/**
 * Sorts files into groups. Any file may include the one being checked, so all are searched, but only as text:
 * parsing waits until a group is needed.
 */
export class Layout {
  readonly resolver: IncludeResolver;
  /** The dialect that an included file takes from a file that seems to include it. */
  readonly inherited = new Map<string, Dialect>();
  private readonly workspace: Workspace;
  private readonly groups = new Map<string, Group>();
  private readonly mains = new Map<string, boolean>();
  private readonly byDialect = new Map<Dialect, string[]>();

  constructor(workspace: Workspace) {
    this.workspace = workspace;
    this.resolver = new IncludeResolver(workspace);
    if (this.includesMatter()) this.search();
  }

  groupOf(path: string): Group {
    return cached(this.groups, path, () => ({ paths: [path], tops: [path] }));
  }

  /** A file's dialect, as far as that can be told without parsing what includes it. */
  dialectOf(path: string): Dialect | undefined {
    return this.workspace.assigned(path) ?? this.inherited.get(path) ?? this.workspace.identify(path);
  }

  /** Every file in the repository that is, by itself, of this dialect or of one made from it. */
  filesLike(dialect: Dialect): string[] {
    return cached(this.byDialect, dialect, () => this.workspace.paths.filter((path) => this.isLike(path, dialect)));
  }

  isLike(path: string, dialect: Dialect): boolean {
    const { workspace } = this;
    if (workspace.tree.isLink(path) && !workspace.targets.has(path)) return false;
    if (workspace.isSealed(path)) return true;
    const other = workspace.identify(path);
    return other === dialect || (dialect.references !== undefined && other?.references === dialect.references);
  }

  /** Whether a file seems to be a whole config that includes others, and so a scope of its own. */
  startsGraph(path: string, { includes }: Dialect): boolean {
    if (this.groupOf(path).paths.length === 1) return false;
    return cached(this.mains, path, () => includes?.main?.test(this.workspace.text(path) ?? '') ?? true);
  }

  private mayTakePart(path: string): boolean {
    const declared = this.workspace.declared(path);
    return declared ? declared.includes !== undefined : this.workspace.mayBeConfig(path);
  }

  private includesMatter(): boolean {
    const { config, targets } = this.workspace;
    const hasIncludes = (name: string): boolean => config.dialects.get(name)?.includes !== undefined;
    if (config.rules.length > 0 && config.rules.every((rule) => rule.dialects?.some(hasIncludes) === false))
      return false;
    return [...targets.keys()].some((path) => this.mayTakePart(path));
  }

  private search(): void {
    const { workspace } = this;
    const partition = new Partition<string>();
    const linked = new Set<string>();
    const targetsByFile = new Map<string, string[]>();
    const followed = new Set<string>();
    for (const main of workspace.paths) {
      const text = this.searchableText(main);
      const dialect = text && /include|import/i.test(text) ? workspace.identify(main, text) : undefined;
      const includes = dialect?.includes;
      if (!text || !includes) continue;
      const queue = [main];
      for (const from of queue) {
        const read = (): string[] => apparentTargets(from === main ? text : (workspace.text(from) ?? ''), includes);
        for (const target of cached(targetsByFile, `${dialect.name} ${from}`, read)) {
          for (const file of this.resolver.resolve(target, dialect, from, main).files) {
            if (file === from || (workspace.assigned(file) ?? dialect).includes !== includes) continue;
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

  private searchableText(path: string): string | undefined {
    const { workspace } = this;
    if (!this.mayTakePart(path) || (workspace.tree.isLink(path) && !workspace.targets.has(path))) return undefined;
    try {
      if (!workspace.declared(path) && workspace.options.source.size(path) > MAX_SEARCHED_BYTES) return undefined;
    } catch {
      return undefined;
    }
    return workspace.text(path);
  }
}
