import { posix } from 'node:path';
import { cached } from '../collections.js';
import type { Includes } from '../dialects/contract/includes.js';
import { dialectByName } from '../dialects/detect.js';
import type { Dialect } from '../dialects/dialect.js';
import { memoize } from '../memoize.js';
import { escapeRegExp } from '../syntax/chars.js';
import { directoryOf, isBelow, isOutside, joinPath } from './file-tree.js';
import type { Files } from './files.js';

export interface Resolved {
  files: string[];
  /** Some of what it names is not in the repository. */
  absent: boolean;
  /** Others may be mounted beside those that were found. */
  mayBeMore?: boolean;
  /** It names one file, which is not there although its folder is. */
  missing?: boolean;
  /** A file that it named before the change that is being judged, and that the change takes away. */
  gone?: string;
  /** The submodule that it points into. */
  submodule?: string;
}

const NOT_FOUND: Resolved = { files: [], absent: true };

export function isGlob(target: string): boolean {
  return /[*?[{]/.test(target);
}

/** Finds in the repository what an include statement names on the deployed machine. */
export class IncludeResolver {
  private readonly files: Files;
  private readonly known = new Map<string, Resolved>();
  private readonly homes = new Map<string, string[]>();

  constructor(files: Files) {
    this.files = files;
  }

  /** `from` is the including file, and `main` the file that the reading began with. */
  resolve(target: string, dialect: Dialect, from: string, main: string): Resolved {
    const found = this.find(target, dialect, from, main);
    const more = dialect.includes
      ?.generatedFrom?.(target)
      .flatMap((other) => this.find(other, dialect, from, main).files);
    return more?.length ? { files: [...new Set([...found.files, ...more])], absent: found.absent } : found;
  }

  private find(target: string, dialect: Dialect, from: string, main: string): Resolved {
    const { includes } = dialect;
    if (!includes) return NOT_FOUND;
    const own = includes.from !== 'main' && !target.startsWith('/') ? [directoryOf(from)] : [];
    const bases = own.length > 0 && includes.from === 'file' ? own : [...own, ...this.mainDirectories(main, dialect)];
    return cached(this.known, [dialect.name, target, ...bases].join('\0'), () => {
      const candidates = this.candidates(target, includes, bases).filter((path) => !isOutside(path));
      for (const candidate of candidates) {
        for (const suffix of ['', ...(includes.suffixes ?? [])]) {
          const { files: all, broken } = this.files.tree.expand(candidate + suffix);
          const files = suffix ? all.filter((file) => !includes.skips?.test(file)) : all;
          const gone = broken && !includes.shipped?.test(target) ? this.formerFile([candidate + suffix]) : undefined;
          if (gone) return { files, absent: false, missing: true, gone };
          if (all.length > 0 || broken) return { files, absent: broken };
        }
      }
      const submodule = this.files.tree.source
        .submodules?.()
        .find((top) => candidates.some((path) => isBelow(path, top)));
      if (submodule) return { ...NOT_FOUND, submodule };
      const names = candidates.flatMap((path) => ['', ...(includes.suffixes ?? [])].map((suffix) => path + suffix));
      const gone = includes.shipped?.test(target) ? undefined : this.formerFile(names);
      if (gone) return { files: [], absent: false, missing: !isGlob(target), gone };
      const hasFolder = candidates.some((path) => this.files.tree.namesIn(directoryOf(path)) !== undefined);
      if (!isGlob(target)) return { ...NOT_FOUND, missing: hasFolder };
      // A glob over a directory that is here has simply matched nothing.
      return hasFolder && directoryOf(target) !== '' ? { files: [], absent: false } : NOT_FOUND;
    });
  }

  private mainDirectories(main: string, dialect: Dialect): string[] {
    return cached(this.homes, `${dialect.name} ${main}`, () => mainDirectories(main, dialect));
  }

  private formerFile(globs: string[]): string | undefined {
    const { tree, settings } = this.files;
    const before = globs.flatMap((glob) => settings.baseTree?.().expand(glob) ?? []);
    return before.flatMap(({ files, broken }) => (broken ? [] : files)).find((path) => !tree.has(path));
  }

  private candidates(target: string, includes: Includes, bases: string[]): string[] {
    const below = (directory: string, path: string): string => posix.normalize(joinPath(directory, path));
    if (!target.startsWith('/')) return bases.map((base) => below(base, target));
    const path = posix.normalize(target);
    const root = this.files.settings.roots?.find(
      ({ deployed }) => path === deployed || path.startsWith(`${deployed}/`),
    );
    if (root) return [posix.join(root.path, `.${path.slice(root.deployed.length)}`)];
    const segments = path.slice(1).split('/');
    // `/etc/letsencrypt/options.conf` must not be taken for any `options.conf` that happens to be here.
    const shortest = includes.homes?.includes(posix.dirname(path)) ? 1 : 2;
    const rests = segments.map((_, index) => segments.slice(index)).filter((rest) => rest.length >= shortest);
    return bases.flatMap((base) => rests.map((rest) => below(base, rest.join('/'))));
  }
}

/** Where the main config is. If `main` is only a fragment, that may be any directory above it. */
function mainDirectories(main: string, dialect: Dialect): string[] {
  const directories = [directoryOf(main)];
  if (dialectByName(main) === dialect && /(?:^|\/)[a-z]+\.conf(?:\.\w+)?$/.test(main)) return directories;
  while (directories[directories.length - 1] !== '') directories.push(directoryOf(directories[directories.length - 1]));
  return directories;
}

const statementPattern = memoize((includes: Includes): RegExp => {
  const gap = String.raw`(?:\s|#.*[\r\n]|/\*[^*]{0,200}\*/|\+glob|required\(){0,200}`;
  const target = String.raw`"([^"\r\n]+)"|'([^'\r\n]+)'|([^\s;"']+)`;
  return new RegExp(
    String.raw`^[ \t]*#.*|(?<![\w-])(?:${includes.names.map(escapeRegExp).join('|')})(?:["'](?=\s)|(?![\w-]))${gap}(?:${target})(?:,\s*"([^"\r\n]+)")?`,
    'gim',
  );
});

/** What a text seems to include, found without parsing it. It may name too much, but not too little. */
export function apparentTargets(text: string, includes: Includes): string[] {
  const pattern = statementPattern(includes);
  return [...text.matchAll(pattern)].flatMap((found) => found.slice(1).filter(Boolean));
}
