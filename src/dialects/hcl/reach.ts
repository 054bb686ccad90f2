import { addTo } from '../../collections.js';
import { memoize } from '../../memoize.js';
import type { RepositoryFiles } from '../contract/scope.js';
import { byTexts } from '../contract/scope.js';
import type { DefinedSymbol } from '../contract/symbols.js';
import type { DocPlace, ScopeView } from '../dialect.js';
import { readersOf } from './remote-state.js';
import { directoryOf, isComponentFile, isLoaded, joined, OF_COMPONENTS, ownerOf, roleOf } from './roles.js';
import { type Unit, unitsByFile } from './terragrunt.js';

// Which directories bear on a module: its callers, its tests and values, and the Terragrunt units that run it.

const LOCAL_SOURCE = /\bsource\s*=\s*"(\.\.?(?:\/[^"\r\n]*)?)"/g;
const INTO_MODULE = /\bto\s*=\s*module\./;

interface Neighbours {
  callers: Map<string, string[]>;
  /** The directories of tests, and of values. */
  attached: Map<string, string[]>;
  /** Directories with an `import` or `moved` that leads into a module. */
  importers: Set<string>;
}

const isAttached = (path: string): boolean => /\.(?:tf|tofu)/.test(path) && /^(?:values|test)$/.test(roleOf(path));

/** The local modules that a file calls, and whether it leads into one. */
function callsIn(path: string, files: RepositoryFiles): { sources: string[]; leadsIn: boolean } | undefined {
  const text = roleOf(path) === 'values' ? '' : (files.text(path) ?? '');
  const sources = text.includes('source') ? [...text.matchAll(LOCAL_SOURCE)].map(([, source]) => source) : [];
  const leadsIn = text.includes('module.') && INTO_MODULE.test(text);
  return sources.length > 0 || leadsIn || isAttached(path) ? { sources, leadsIn } : undefined;
}

const findNeighbours = memoize((files: RepositoryFiles): Neighbours => {
  const found: Neighbours = { callers: new Map(), attached: new Map(), importers: new Set() };
  const selects = (path: string): boolean => isLoaded(path) || isAttached(path) || isComponentFile(path);
  for (const [path, { sources, leadsIn }] of files.lookThrough('calls', selects, (one) => callsIn(one, files))) {
    const here = directoryOf(path);
    const owner = isAttached(path) ? ownerOf(path, files) : undefined;
    if (owner !== undefined) addTo(found.attached, owner, here);
    for (const from of owner === undefined ? [here, ...files.linksTo(path).map(directoryOf)] : [owner]) {
      for (const source of sources) {
        if (owner === undefined) addTo(found.callers, joined(from, source), from);
        else addTo(found.attached, joined(from, source), here);
      }
      if (leadsIn) found.importers.add(from);
    }
  }
  return found;
}, byTexts);

const neighboursIn = (files: RepositoryFiles): Neighbours => findNeighbours(files);

function callersOf(directory: string, files: RepositoryFiles): string[] {
  return [...new Set(neighboursIn(files).callers.get(directory))];
}

/** Makes an index of the repository's units, by some directories that each has to do with. */
const indexUnits = (directoriesOf: (unit: Unit) => string[]) =>
  memoize((files: RepositoryFiles): Map<string, Unit[]> => {
    const index = new Map<string, Unit[]>();
    for (const unit of new Set([...unitsByFile(files).values()].flat())) {
      for (const directory of new Set(directoriesOf(unit))) addTo(index, directory, unit);
    }
    return index;
  }, byTexts);

const unitsByReach = indexUnits((unit) => unit.reach);
const unitsByModule = indexUnits((unit) => unit.modules);
const unitsByAddition = indexUnits((unit) => unit.additions);
export const unitsBySource = indexUnits((unit) => unit.copies.map(({ source }) => source));

/** The directories whose files Terragrunt runs together with those of this one. */
export function companionsOf(directory: string, files: RepositoryFiles): string[] {
  const added = (unitsByModule(files).get(directory) ?? []).flatMap(({ additions }) => additions);
  const units = unitsByFile(files).get(joined(directory, 'terragrunt.hcl')) ?? [];
  const own = units.filter((unit) => unit.directory === directory && unit.additions.includes(directory));
  return [...new Set([...added, ...own.flatMap(({ modules }) => modules)])].filter((other) => other !== directory);
}

function borrowersOf(directory: string, files: RepositoryFiles): string[] {
  return (unitsByAddition(files).get(directory) ?? []).flatMap(({ modules }) => modules);
}

/** The directories of the files that may read the `values` which a Terragrunt stack file gives. */
function readersOfValues(directory: string, files: RepositoryFiles): string[] {
  const unitsIn = (at: string, name: string): Unit[] => unitsByFile(files).get(joined(at, name)) ?? [];
  const sources = unitsIn(directory, 'terragrunt.stack.hcl').flatMap(({ copies }) =>
    copies.map(({ source }) => source),
  );
  const docs = sources.flatMap((source) => unitsIn(source, 'terragrunt.hcl')).flatMap((unit) => unit.docs);
  return [...new Set([...sources, ...docs.map(({ path }) => directoryOf(path))])];
}

export function reachedFrom(
  { kind, keys, givenBy }: DefinedSymbol,
  directory: string,
  files: RepositoryFiles,
): string[] {
  const units = (): string[] =>
    (unitsByReach(files).get(directory) ?? []).flatMap(({ docs }) => docs.map(({ path }) => directoryOf(path)));
  if (givenBy) return readersOfValues(directory, files);
  if (keys[0]?.startsWith(OF_COMPONENTS)) return callersOf(directory, files);
  if (keys[0]?.includes(':')) return [...new Set(units())];
  const { callers, attached, importers } = neighboursIn(files);
  const found = [...(attached.get(directory) ?? [])];
  found.push(...companionsOf(directory, files), ...borrowersOf(directory, files));
  // The files that a unit generates read variables and locals.
  if (kind === 'variable' || kind === 'output' || kind === 'local') found.push(...units());
  if (kind === 'output') found.push(...readersOf(directory, files));
  if (kind === 'variable' || kind === 'output' || kind === 'configuration_alias')
    found.push(...callersOf(directory, files));
  else if (kind === 'resource' || kind === 'module' || kind === 'data') {
    const above = new Set(callers.get(directory));
    for (const caller of above) for (const next of callers.get(caller) ?? []) above.add(next);
    for (const caller of above) found.push(...(importers.has(caller) ? [caller] : []), ...(attached.get(caller) ?? []));
  }
  return [...new Set(found)];
}

/** Folders of pieces that a script puts together. */
const PIECES = /(?:^|\/)(?:fixtures|testdata|snippets|templates)$/;

const hasAllFiles = memoize(({ directory, files }: ScopeView): boolean => {
  if (PIECES.test(directory)) return false;
  if (files.filesIn(directory).some((path) => isLoaded(path) && files.text(path) === undefined)) return false;
  // Terragrunt runs a module together with the unit's own files, and with those that it generates.
  const addsFiles = (unit: Unit): boolean =>
    unit.generates || (unit.directory !== directory && files.filesIn(unit.directory).some(isLoaded));
  if (unitsByModule(files).get(directory)?.some(addsFiles)) return false;
  if (borrowersOf(directory, files).some((module) => module !== directory)) return false;
  const here = unitsByFile(files).get(joined(directory, 'terragrunt.hcl')) ?? [];
  return here.every((unit) => unit.directory !== directory || unit.modules.includes(directory));
});

/** Whether a file is part of a module that has all its other files here too. */
export function isWhole({ doc }: DocPlace, scope: ScopeView): boolean {
  if (!isLoaded(doc.path)) return false;
  // A file that others link to may only be kept here.
  if (directoryOf(doc.path) === scope.directory && scope.files.linksTo(doc.path).length > 0) return false;
  return hasAllFiles(scope);
}
