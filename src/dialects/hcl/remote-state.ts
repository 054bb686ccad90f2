import { cached } from '../../collections.js';
import { memoize } from '../../memoize.js';
import type { Node } from '../../syntax/node.js';
import type { RepositoryFiles } from '../contract/scope.js';
import { byTexts } from '../contract/scope.js';
import { childOf, directoryOf, isLoaded, joined, settingOf } from './roles.js';
import { peek, tryParse } from './terragrunt.js';

// A `terraform_remote_state` reads the outputs of the root module whose backend keeps its state in the same place.

interface Location {
  /** The state's name in its store. Each `*` is a part that is not known. */
  name: string;
  store: string | undefined;
  /** What the name of a workspace's state starts with. */
  workspaces: string | undefined;
}

interface States {
  writers: { directory: string; location: Location }[];
  readers: string[];
}

const SETTINGS_FILE = /\.(?:tf)?backend$/;
const BACKEND = /\bbackend\s+"|\bcloud\s*\{/;

/** A value as text, with `*` for what is filled in. Undefined if none of it is known. */
function known(node: Node | undefined, name: string): string | undefined {
  const setting = childOf(node, name);
  const word = setting?.words[1];
  if (!setting?.computed) return word;
  return word?.includes('${') && !/^[^$]*"/.test(word) ? word.replace(/\$\{[^}]*\}/g, '*') : undefined;
}

function locationOf(config: Node | undefined): Location | undefined {
  const name =
    known(config, 'key') ??
    known(config, 'prefix') ??
    known(config, 'path') ??
    known(childOf(config, 'workspaces'), 'name');
  if (!name || !/[^*/]/.test(name.replace(/(?:terraform)?\.tfstate$/, '') || name)) return undefined;
  const store = known(config, 'bucket') ?? known(config, 'container_name') ?? known(config, 'organization');
  return { name, store, workspaces: known(config, 'workspace_key_prefix') };
}

function fits(pattern: string, text: string): boolean {
  const pieces = pattern.split('*');
  if (pieces.length === 1) return pattern === text;
  const [first, last] = [pieces[0], pieces[pieces.length - 1]];
  return text.length >= first.length + last.length && text.startsWith(first) && text.endsWith(last);
}

function isSame(read: Location, written: Location): boolean {
  if (read.store && written.store && !fits(read.store, written.store)) return false;
  if (read.workspaces === written.workspaces && fits(read.name, written.name)) return true;
  return !read.workspaces && fits(`${written.workspaces ?? 'env:'}/*/${written.name}`, read.name);
}

/** Whether a file reads some state, and where it has its own written. */
function statesOf(path: string, files: RepositoryFiles): { reads: boolean; written: Location[] } | undefined {
  const text = files.text(path) ?? '';
  const reads = text.includes('terraform_remote_state');
  const root = !isLoaded(path) || BACKEND.test(text) ? tryParse(path, text)?.root : undefined;
  const settings = root?.children.flatMap(({ name, children }) => (name === 'terraform' ? children : [])) ?? [];
  const configs = isLoaded(path) ? settings.filter(({ name }) => name === 'backend' || name === 'cloud') : [root];
  const written = configs.flatMap((config) => locationOf(config) ?? []);
  return reads || written.length > 0 ? { reads, written } : undefined;
}

const statesIn = memoize((files: RepositoryFiles): States => {
  const states: States = { writers: [], readers: [] };
  const selects = (path: string): boolean => isLoaded(path) || SETTINGS_FILE.test(path);
  for (const [path, { reads, written }] of files.lookThrough('states', selects, (one) => statesOf(one, files))) {
    const directory = directoryOf(path);
    if (reads) states.readers.push(directory);
    for (const location of written) states.writers.push({ directory, location });
  }
  return states;
}, byTexts);

function findWriters(name: string, directory: string, files: RepositoryFiles): string[] {
  const paths = files
    .filesIn(directory)
    .filter((path) => isLoaded(path) && files.text(path)?.includes('terraform_remote_state'));
  const blocks = paths.flatMap((path) => peek(path, files)?.root.children ?? []);
  const reader = blocks.find(({ words }) => words.join(' ') === `data terraform_remote_state ${name}`);
  const config = childOf(reader, 'config');
  if (settingOf(reader, 'backend') === 'local') {
    const path = settingOf(config, 'path')?.replace(/^\$\{path\.(?:module|root)\}/, '.') ?? '';
    const home = directoryOf(joined(directory, path));
    return /^\.\.?\//.test(path) && home !== directory && !home.startsWith('..') ? [home] : [];
  }
  const read = locationOf(config);
  const writers = read ? statesIn(files).writers.filter(({ location }) => isSame(read, location)) : [];
  return [...new Set(writers.map((writer) => writer.directory))];
}

const knownWriters = memoize((_files: RepositoryFiles) => new Map<string, string[]>(), byTexts);

/** The directories whose outputs a module's `data.terraform_remote_state.NAME` may have. */
export function writersOf(name: string, directory: string, files: RepositoryFiles): string[] {
  return cached(knownWriters(files), `${directory}\0${name}`, () => findWriters(name, directory, files));
}

const readersByWriter = memoize((files: RepositoryFiles): Map<string, Set<string>> => {
  const byWriter = new Map<string, Set<string>>();
  for (const reader of new Set(statesIn(files).readers)) {
    const text = files
      .filesIn(reader)
      .filter(isLoaded)
      .map((path) => files.text(path))
      .join('\n');
    for (const [, name] of text.matchAll(/terraform_remote_state"?\s+"?([\w-]+)/g)) {
      for (const writer of writersOf(name, reader, files)) cached(byWriter, writer, () => new Set()).add(reader);
    }
  }
  return byWriter;
}, byTexts);

/** The directories that read the state of this one. */
export function readersOf(directory: string, files: RepositoryFiles): string[] {
  const readers = readersByWriter(files);
  return [...(readers.get(directory) ?? [])];
}
