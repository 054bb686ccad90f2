import type { Config } from '../config/config.js';
import type { FileChange } from '../fix/file-change.js';
import { memorySource, type Source } from '../repository/source.js';
import { lint } from '../run/lint.js';

/** A patch's lines are in their files' own encodings, so only what all of those share is compared. */
function essence(line: string): string {
  return line.replace(/[^!-~]/g, '');
}

/** The lines of some changed files, before and after, in which a `secret` rule finds something: reported or not. */
export function secretLines(changes: readonly FileChange[], source: Source, config: Config): Set<string> {
  const rules = config.secrets();
  const found = new Set<string>();
  if (changes.length === 0) return found;
  const files = changes.filter(({ deleted }) => deleted !== 'link');
  const fixed = memorySource(Object.fromEntries(files.map(({ path, after }) => [path, after])), source);
  for (const [side, version] of [
    [source, 'oldText'],
    [fixed, 'newText'],
  ] as const) {
    const lines = new Map(files.map((file) => [file.path, file[version].split(/\r\n?|\n/)]));
    const { findings } = lint({
      source: side,
      config: { ...config, rules },
      files: { paths: [...lines.keys()] },
      report: { listing: true },
    });
    for (const { file, line, endLine, rule } of findings)
      for (const text of rule === 'syntax' ? [] : (lines.get(file)?.slice(line - 1, endLine) ?? []))
        found.add(essence(text));
  }
  // A brace by itself gives nothing away.
  return new Set([...found].filter((line) => /\w/.test(line)));
}

export function holdsSecret(text: string, secrets: ReadonlySet<string>): boolean {
  return text.split(/[\r\n]/).some((line) => secrets.has(essence(line)));
}

/** A patch without the lines that hold secrets. */
export function masked(patch: string, secrets: ReadonlySet<string>): string {
  if (secrets.size === 0) return patch;
  return patch
    .replace(/^GIT binary patch\n.*?\n\n/gms, '(A binary patch is not shown.)\n')
    .split('\n')
    .map((line) =>
      /^[ +-]/.test(line) && holdsSecret(line.slice(1), secrets)
        ? `${line[0]}(A line with a secret is not shown.)`
        : line,
    )
    .join('\n');
}
