import { posix } from 'node:path';
import { cached, firstFrom, groupBy } from '../collections.js';
import { globSource } from '../dialects/globs.js';
import { TEMPLATE_ENDING } from '../dialects/templates.js';
import type { Source } from './source.js';

const MAX_LINKS = 40;
export const NO_LINKS: readonly string[] = [];

export function directoryOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('/'), 0));
}

export function joinPath(directory: string, path: string): string {
  return directory ? `${directory}/${path}` : path;
}

/** Where a relative path leads from a directory. */
export function resolvePath(directory: string, relative: string): string {
  return posix.join(directory, relative).replace(/^\.\/?$|\/$/, '');
}

export function isOutside(path: string): boolean {
  return path === '..' || path.startsWith('../') || /^(?:\/|[A-Za-z]:\/)/.test(path);
}

export function isBelow(path: string, directory: string): boolean {
  return directory === '' || path.startsWith(`${directory}/`);
}

function namesAmong(sorted: readonly string[], directory: string): string[] | undefined {
  const prefix = directory && `${directory}/`;
  const names: string[] = [];
  for (let at = firstFrom(sorted, prefix); sorted[at]?.startsWith(prefix); ) {
    const slash = sorted[at].indexOf('/', prefix.length);
    const name = sorted[at].slice(prefix.length, slash < 0 ? undefined : slash);
    names.push(name);
    // `0` is the character after `/`.
    at = slash < 0 ? at + 1 : firstFrom(sorted, `${prefix}${name}0`);
  }
  return names.length > 0 ? names : undefined;
}

/** A source's paths as directories, with links followed. */
export class FileTree {
  readonly paths: readonly string[];
  readonly source: Source;
  private readonly sorted: readonly string[];
  private readonly entries = new Map<string, string[] | undefined>();
  private readonly followed = new Map<string, string | undefined>();
  private listed: Set<string> | undefined;
  private searches = 0;
  private knownLinks: string[] | undefined;
  private linksByFile: Map<string, string[]> | undefined;

  constructor(source: Source) {
    this.source = source;
    this.paths = source.list();
    this.sorted = this.paths.toSorted();
  }

  /** A run on a few files is over sooner than a set of all is made. */
  has(path: string): boolean {
    if (this.listed) return this.listed.has(path);
    if (++this.searches > this.paths.length / 20) this.listed = new Set(this.paths);
    return this.sorted[firstFrom(this.sorted, path)] === path;
  }

  get links(): readonly string[] {
    this.knownLinks ??= [...new Set(this.source.links?.() ?? this.paths)]
      .filter((path) => this.isLink(path) && this.has(path))
      .sort();
    return this.knownLinks;
  }

  isLink(path: string): boolean {
    return this.source.link(path) !== undefined;
  }

  /** The links that lead to a file. */
  linksTo(path: string): readonly string[] {
    this.linksByFile ??= groupBy(this.links, (link) => this.follow(link) ?? '');
    return (this.linksByFile.size > 0 && this.linksByFile.get(path)) || NO_LINKS;
  }

  /** The names in a directory, or undefined if there is no such directory. */
  namesIn(directory: string): string[] | undefined {
    return cached(this.entries, directory, () => namesAmong(this.sorted, directory));
  }

  filesIn(directory: string): string[] {
    return (this.namesIn(directory) ?? []).map((name) => joinPath(directory, name)).filter((path) => this.has(path));
  }

  /** Where a path leads once its links are followed. That may be outside, or nowhere; undefined for a loop. */
  follow(path: string): string | undefined {
    return this.has(path) && !this.isLink(path) ? path : cached(this.followed, path, () => this.trace(path));
  }

  private trace(path: string): string | undefined {
    let rest = path.split('/');
    let at = '';
    for (let links = 0; rest.length > 0; ) {
      const name = rest.shift() ?? '';
      const next = /^\.{0,2}$/.test(name) ? resolvePath(at, name) : joinPath(at, name);
      if (isOutside(next)) return posix.join(next, ...rest);
      const target = this.has(next) ? this.source.link(next) : undefined;
      if (target === undefined) at = next;
      else if (target.startsWith('/')) return posix.join(target, ...rest);
      else if (++links > MAX_LINKS) return undefined;
      else rest = [...target.split('/'), ...rest];
    }
    return at;
  }

  /**
   * The files that a shell glob names, links followed, in the order of their names. A template answers to the name of
   * what it generates. `broken` says that the glob also names a link that leads to no file here.
   */
  expand(glob: string): { files: string[]; broken: boolean } {
    const segments = posix.normalize(glob).split('/');
    let found = [''];
    let broken = false;
    for (const [index, segment] of segments.entries()) {
      const last = index === segments.length - 1;
      const named = found.flatMap((directory) => this.matching(directory, segment, last));
      const followed = named.map((path) => this.follow(path));
      const exists = (path: string | undefined): path is string =>
        path !== undefined && !isOutside(path) && (this.has(path) || this.namesIn(path) !== undefined);
      broken ||= !followed.every(exists);
      found = followed.filter(exists).filter((path) => this.has(path) === last);
    }
    return { files: [...new Set(found)], broken };
  }

  private matching(directory: string, segment: string, last: boolean): string[] {
    if (segment === '.') return [directory];
    if (segment === '**') return this.directoriesBelow(directory);
    const path = joinPath(directory, segment);
    if (this.has(path) || this.namesIn(path)) return [path];
    const pattern = /[*?[{]/.test(segment) ? segmentPattern(segment) : { test: (name: string) => name === segment };
    const fits = (name: string): boolean =>
      (segment.startsWith('.') || !name.startsWith('.')) &&
      (pattern.test(name) || (last && pattern.test(name.replace(TEMPLATE_ENDING, ''))));
    const start = /^[^*?[{]*/.exec(segment)?.[0] ?? '';
    return (this.namesIn(directory) ?? [])
      .filter((name) => name.startsWith(start) && fits(name))
      .sort()
      .map((name) => joinPath(directory, name));
  }

  private directoriesBelow(top: string): string[] {
    const found = [top];
    for (const directory of found) {
      for (const name of this.namesIn(directory) ?? []) {
        if (this.namesIn(joinPath(directory, name))) found.push(joinPath(directory, name));
      }
    }
    return found;
  }
}

/** Those of `selected` that are one of these files, under any name: a rule or `paths` may know only a link to it. */
export function leadingTo(files: Iterable<string>, selected: readonly string[], source: Source): string[] {
  const tree = new FileTree(source);
  const real = (file: string): string => tree.follow(file) ?? file;
  const wanted = new Set([...files].filter((file) => tree.has(file)).map(real));
  return selected.filter((file) => wanted.has(real(file)));
}

const MAX_WILDCARDS = 6;

/** A glob comes from a file that anyone may have written, so a malformed or absurd one simply matches nothing. */
export function segmentPattern(segment: string): RegExp {
  try {
    return segment.split(/\*+/).length > MAX_WILDCARDS ? /(?!)/ : new RegExp(`^${globSource(segment)}$`);
  } catch {
    return /(?!)/;
  }
}
