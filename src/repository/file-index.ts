import type { FileTree } from './file-tree.js';
import type { Settings } from './settings.js';
import type { Ask } from './source.js';

interface IndexedFiles {
  tree: FileTree;
  settings: Settings;
  changedPaths: Iterable<string>;
  isFile(path: string): boolean;
}

/** What `derive` makes of the paths and links, and of answers about single files. The source may have kept it. */
export function fileIndex<Result>(files: IndexedFiles, name: string, ask: Ask, derive: (ask: Ask) => Result): Result {
  const { tree, settings, changedPaths } = files;
  if (!tree.source.fileIndex || settings.key === undefined) return derive(ask);
  const links = tree.links.map((link) => [link, tree.source.link(link), files.isFile(link)]);
  // A link gives a file another name, by which it may be read otherwise.
  const withNames = (path: string, question: string): string => [question, ...tree.linksTo(path)].join('\0');
  return tree.source.fileIndex({
    topic: `${name} ${settings.key}`,
    inputs: () => `${JSON.stringify([links, tree.source.submodules?.()])}\0${tree.paths.join('\0')}`,
    uncacheable: new Set(changedPaths),
    ask: (path, question) => ask(path, question.split('\0')[0]),
    derive: (known) => derive((path, question) => known(path, withNames(path, question))),
  });
}
