import { posix } from 'node:path';

/** Tests a path from the root against micromatch globs that are relative to `directory`. */
export function globMatcher(globs: readonly string[], directory: string): (path: string) => boolean {
  if (globs.length === 0) return () => false;
  let tests: { negated: boolean; matches(path: string): boolean }[] | undefined;
  return (path) => {
    tests ??= globs.map(compile);
    const relative = directory === '' ? path : posix.relative(`/${directory}`, `/${path}`);
    // The last glob that matches decides. A list that starts with a `!` starts from every file.
    const last = tests.findLast(({ matches }) => matches(relative));
    return last ? !last.negated : tests[0].negated;
  };
}

function compile(written: string): { negated: boolean; matches(path: string): boolean } {
  // The packs' globs are all such endings, and a hook should not pay for loading micromatch.
  const ending = /^\*([\w.-]+)$/.exec(written)?.[1];
  if (ending) return { negated: false, matches: (path) => path.endsWith(ending) };
  if (/^\w[\w.-]*$/.test(written)) return { negated: false, matches: (path) => `/${path}/`.includes(`/${written}/`) };
  const micromatch = require('micromatch') as typeof import('micromatch');
  const negated = /^!(?!\()/.test(written);
  const glob = written.slice(Number(negated)).replace(/\/+$/, '');
  const rooted = glob.includes('/') ? glob.replace(/^\.?\//, '') : `**/${glob}`;
  // A directory's name covers what is in it, as in .gitignore. `sites/*` does not reach deeper.
  const below = /[*?\]})]$/.test(glob) || /\*[^/]*$/.test(glob) ? [] : [`${rooted}/**`];
  const matchers = [rooted, ...below].map((pattern) =>
    micromatch.matcher(pattern || '**', { dot: true, windows: false }),
  );
  const matches = (path: string): boolean => {
    const subject = glob.includes('/') ? path : path.replace(/^(?:\.\.\/)+/, '');
    return matchers.some((matcher) => matcher(subject));
  };
  return { negated, matches };
}
