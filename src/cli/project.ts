import fs from 'node:fs';
import nodePath from 'node:path';
import type { Failure } from '../check/finding.js';
import { cached } from '../collections.js';
import type { Config } from '../config/config.js';
import { misnamedConfigs } from '../config/near-names.js';
import { didYouMean } from '../config/nearest.js';
import { dialectByName, isForeign } from '../dialects/detect.js';
import { causeOf, UserError } from '../errors.js';
import { configOnDisk } from '../files/config-on-disk.js';
import { finishKilledRuns } from '../files/journal.js';
import { type Location, locate, namesIn, realLocation, relativePath } from '../files/locate.js';
import { WorkingTree } from '../files/working-tree.js';
import { printableLine } from '../report/printable.js';
import { isBelow, isOutside } from '../repository/file-tree.js';
import { memorySource, type Source } from '../repository/source.js';
import { commandNames, type Flags } from './arguments.js';
import { launch } from './launched.js';
import { readStandardInput, warn } from './output.js';

/** What a command works on. */
export interface Project extends Location {
  settings: Config;
  source: Source;
  /** The files to cover, and whether they are all there are. */
  paths: string[];
  whole: boolean;
  /** Those that were named one by one, as against found in a directory. */
  named: Set<string>;
  /** The directories that were named, and whether a file found in one is to be covered. */
  directories: string[];
  suits(path: string): boolean;
  /** Standard input, if it is read, and the path that it stands in for. */
  input: { path: string; bytes: Uint8Array } | undefined;
  failures: Failure[];
  /** A path from the root, as seen from the working directory. */
  display(path: string): string;
}

interface Operand {
  absolute: string;
  isDirectory: boolean;
  /** The path before its links are resolved. */
  written: string;
}

function examine(operand: string): Operand {
  let stats: fs.Stats;
  try {
    stats = fs.statSync(operand);
  } catch (error) {
    const near = /^[a-z]{3,8}$/.test(operand)
      ? ` If it is meant as a command:${didYouMean(operand, commandNames).toLowerCase()}`
      : '';
    throw new UserError('file', `Cannot read ${operand}: ${causeOf(error)}.${near}`);
  }
  if (!stats.isDirectory() && !stats.isFile())
    throw new UserError('file', `Cannot read ${operand}: it is not a regular file. Use "-" for a pipe.`);
  const isDirectory = stats.isDirectory();
  return {
    absolute: isDirectory ? fs.realpathSync.native(operand) : realLocation(operand),
    isDirectory,
    written: nodePath.resolve(operand),
  };
}

/** If all the paths lie in some other place, that is the repository. The config is still the one from here. */
function rootFor(here: Location, operands: Operand[]): Location {
  const isHere = (path: string): boolean => !isOutside(relativePath(here.root, path));
  if (operands.length === 0 || operands.some(({ absolute, written }) => isHere(absolute) || isHere(written)))
    return here;
  let common = operands[0].isDirectory ? operands[0].absolute : nodePath.dirname(operands[0].absolute);
  const holdsAll = (): boolean => operands.every(({ absolute }) => !isOutside(relativePath(common, absolute)));
  while (!holdsAll() && common !== nodePath.dirname(common)) common = nodePath.dirname(common);
  const there = locate(common);
  return { ...there, config: here.config ?? there.config };
}

/** `--dialect nginx` on a directory does not mean its README. */
function suitsForcedDialect(path: string, flags: Flags, settings: Config): boolean {
  const forced = settings.dialects.get(flags.dialect ?? '');
  if (!forced) return true;
  if (settings.files.includes(path)) return false;
  return forced.detection.optIn
    ? !/(?:^|\/)\.git\w+$/.test(path)
    : !isForeign(path) && !dialectByName(path)?.detection.optIn;
}

export function currentDirectory(): string {
  return fs.realpathSync.native(process.cwd());
}

export function pointOutMisnamed(root: string, cwd: string, config: Pick<Config, 'files'>): void {
  const here = relativePath(root, cwd);
  const inDirectory = (path: string): string[] => namesIn(nodePath.join(root, path));
  const display = (path: string): string => printableLine(relativePath(cwd, nodePath.join(root, path)));
  for (const message of misnamedConfigs(isOutside(here) ? '' : here, config, inDirectory, display)) warn(message);
}

/** With no paths it is the working directory, unless `mayBeEmpty`. */
export function openProject(flags: Flags, given: string[], mayBeEmpty = false): Project {
  const cwd = currentDirectory();
  const operands = given.filter((operand) => operand !== '-').map(examine);
  const location = rootFor(locate(cwd), operands);
  const { root } = location;
  const shown = new Map<string, string>();
  const display = (path: string): string =>
    root === cwd ? path : cached(shown, path, () => relativePath(cwd, nodePath.join(root, path)));
  for (const message of finishKilledRuns(root, namesIn(root), display)) warn(printableLine(message));
  const settings = configOnDisk(flags.config ?? location.config, root, cwd);
  if (flags.config === undefined) pointOutMisnamed(root, cwd, settings);
  if (given.length === 0 && !mayBeEmpty) operands.push({ absolute: cwd, written: cwd, isDirectory: true });
  const named = new Set<string>();
  const directories: string[] = [];
  for (const { absolute, isDirectory } of operands) {
    const path = relativePath(root, absolute);
    if (isDirectory) directories.push(path);
    else named.add(path);
  }
  // A run that checks every file reads them all anyway.
  const isPartial = !directories.includes('') || flags.since !== undefined || flags.staged;
  const only = directories.length === 0 ? named : undefined;
  const tree = new WorkingTree(location, { only, cache: isPartial ? launch?.cache : undefined });
  for (const path of named) tree.add(path);
  const found = directories.flatMap((directory) => tree.below(directory));
  const input = given.includes('-')
    ? {
        path: relativePath(root, nodePath.resolve(cwd, flags['stdin-filename'] ?? '<stdin>')),
        bytes: readStandardInput(),
      }
    : undefined;
  if (input) named.add(input.path);
  const suits = (path: string): boolean => suitsForcedDialect(path, flags, settings);
  return {
    ...location,
    settings,
    named,
    directories,
    suits,
    input,
    source: input ? memorySource({ [input.path]: input.bytes }, tree) : tree,
    paths: [...new Set([...named, ...found.filter(suits)])],
    whole: directories.includes(''),
    failures: tree.failures.filter(({ file }) =>
      directories.some((directory) => file === directory || isBelow(file, directory)),
    ),
    display,
  };
}
