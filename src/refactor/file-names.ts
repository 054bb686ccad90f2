import { posix } from 'node:path';
import type { PlanView } from '../dialects/dialect.js';
import { pathEnding } from '../dialects/globs.js';
import type { Files } from '../repository/files.js';
import { textAtHand } from '../repository/source.js';
import { Lines } from '../syntax/lines.js';

// A Dockerfile, a Compose file or a script may name a file that a plan leaves empty, and would fail without it.

export interface FileUser {
  file: string;
  line: number;
}

/** Prose names files without needing them, and so do bracelint's own config and baseline. */
const NEEDS_NOTHING =
  /\.(?:md|mdx|rst|adoc|txt|html?|patch|diff)$|(?:^|\/)(?:\.?bracelint[^/]*|CODEOWNERS|\.\w*ignore|CHANGE\w*)$/;
const RETIRING_RULE = /^[ \t]*fix:[ \t]*retire\b/m;
/** These are read even where that means fetching them. */
const BUILD_FILE = /(?:^|\/)[^/]*(?:(?:docker|container)file|compose[^/]*\.ya?ml)[^/]*$/i;

interface Naming {
  file: string;
  offset: number;
}

export class FileNames {
  private readonly files: Files;
  private texts: Map<string, string> | undefined;

  constructor(files: Files) {
    this.files = files;
  }

  /** A line that stays and names a file, or its directory if it is the last file there. */
  userOf(path: string, plan: PlanView): FileUser | undefined {
    const directory = posix.dirname(path);
    const isLast =
      directory !== '.' &&
      this.files.filesIn(directory).every((other) => other === path || plan.takesAt(other, -1)) &&
      !this.files.paths.some((other) => other.startsWith(`${directory}/`) && posix.dirname(other) !== directory);
    const namings = [
      ...[path, ...this.files.linksTo(path)].flatMap((one) => this.namingsOf(one)),
      ...this.globsForOnly(path, plan),
      ...(isLast ? this.namingsOf(directory).filter(({ file }) => BUILD_FILE.test(file)) : []),
    ];
    // The plan takes the includes of a file that it deletes.
    const found = namings.find(
      ({ file, offset }) => file !== path && !plan.takesAt(file, offset) && !this.isInclude(file, offset),
    );
    return found && { file: found.file, line: new Lines(this.read().get(found.file) ?? '').lineOf(found.offset) };
  }

  /** A `COPY` fails if its glob finds nothing. */
  private globsForOnly(path: string, plan: PlanView): Naming[] {
    const builds = [...this.read()].filter(([file]) => BUILD_FILE.test(file));
    return builds.flatMap(([file, text]) =>
      [...text.matchAll(/(?<=^[ \t]*(?:COPY|ADD)\b.*[ "])[\w./-]*\*[\w./*-]*/gm)].flatMap(
        ({ 0: glob, index: offset }) => {
          const pattern = pathEnding([glob.replace(/^\.\//, '')]);
          const stays = (other: string): boolean => other !== path && pattern.test(other) && !plan.takesAt(other, -1);
          return pattern.test(path) && !this.files.paths.some(stays) ? { file, offset } : [];
        },
      ),
    );
  }

  private isInclude(file: string, offset: number): boolean {
    const text = this.read().get(file) ?? '';
    return /\binclude\b[^;\n]*$/i.test(text.slice(text.lastIndexOf('\n', offset) + 1, offset));
  }

  private namingsOf(path: string): Naming[] {
    const name = posix.basename(path);
    const namings: Naming[] = [];
    for (const [file, text] of this.read()) {
      for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
        const start = text.lastIndexOf('\n', at) + 1;
        const before = text.slice(Math.max(start, at - 300), at);
        const written = (/[\w@+./-]*$/.exec(before)?.[0] ?? '') + name;
        const isWhole = !/^(?:[\w@+-]|[./][\w*])/.test(text.slice(at + name.length, at + name.length + 2));
        if (isWhole && !/^\s*(?:#|\/\/)/.test(before) && this.means(written, file, path))
          namings.push({ file, offset: at });
      }
    }
    return namings;
  }

  /** Whether a path that is written in a file means this one: from that file's directory, or as the end of no other. */
  private means(written: string, file: string, path: string): boolean {
    if (posix.join(file, '..', written) === path) return true;
    const ending = `/${written.replace(/^[./]*\//, '')}`;
    const endsSo = (other: string): boolean => `/${other}`.endsWith(ending);
    return (
      endsSo(path) && /[./]/.test(ending.slice(1)) && !this.files.paths.some((other) => other !== path && endsSo(other))
    );
  }

  private read(): Map<string, string> {
    const { files } = this;
    const textOf = (path: string): string =>
      (BUILD_FILE.test(path) ? files.text(path) : textAtHand(files.tree.source, path)) ?? '';
    this.texts ??= new Map(
      files.paths
        .filter((path) => !NEEDS_NOTHING.test(path))
        .map((path): [string, string] => [path, textOf(path)])
        .filter(([, text]) => text !== '' && !RETIRING_RULE.test(text)),
    );
    return this.texts;
  }
}
