import { addTo, cached } from '../../collections.js';
import { memoize } from '../../memoize.js';
import { Document } from '../../syntax/document.js';
import { LimitError, ParseError } from '../../syntax/faults.js';
import type { Node } from '../../syntax/node.js';
import type { RepositoryFiles } from '../contract/scope.js';
import { byTexts } from '../contract/scope.js';
import type { ReferencedSymbol } from '../contract/symbols.js';
import type { Doc, SymbolSink } from '../dialect.js';
import { grammar } from './grammar.js';
import { evaluate, locate, type Setting } from './locate.js';
import { childOf, directoryOf, isCopy, isLoaded, joined, pathBetween, roleOf, symbolAt } from './roles.js';
import { rangeOfStep, type Step, stepsAt, traversalsOf } from './traversals.js';

// A Terragrunt unit is a directory with a terragrunt.hcl. It runs one module, includes and reads other files, and
// reads the outputs of other units.

const READ = /\bread_terragrunt_config\(((?:[^()]|\((?:[^()]|\([^()]*\))*\)){0,500})\)/g;
const DEEPEST = 6;

/** Undefined for a text that is not there or not valid. */
export function tryParse(path: string, text: string | undefined): Document | undefined {
  try {
    return text === undefined ? undefined : new Document(path, text, { name: 'hcl', grammar });
  } catch (error) {
    if (error instanceof ParseError || error instanceof LimitError) return undefined;
    throw error;
  }
}

const knownDocuments = memoize((_files: RepositoryFiles) => new Map<string, Document | undefined>(), byTexts);
const knownUnits = memoize((_files: RepositoryFiles) => new Map<string, Unit>(), byTexts);

/** Another file of the repository, parsed once for it and for the results of its fixes. */
export function peek(path: string, files: RepositoryFiles): Document | undefined {
  return cached(knownDocuments(files), path, () => tryParse(path, files.text(path)));
}

const blocksIn = (doc: Document, name: string): Node[] => doc.root.children.filter((node) => node.name === name);

function expressionOf(doc: Document, node: Node | undefined): string {
  return node
    ? doc
        .view('code')
        .slice(node.start, node.end)
        .replace(/^[^=]*=/, '')
    : '';
}

export class Unit {
  readonly directory: string;
  /** Its own file, then those that it includes. */
  readonly docs: Document[];
  private readonly files: RepositoryFiles;
  /** By label; `''` for an include that has none. */
  private readonly included = new Map<string, Document>();
  private readonly values = new Map<string, string[]>();
  private knownCopies: Unit['copies'] | undefined;

  constructor(own: Document, files: RepositoryFiles) {
    this.directory = directoryOf(own.path);
    this.files = files;
    for (const include of blocksIn(own, 'include')) {
      const [path] = this.paths(own, expressionOf(own, childOf(include, 'path')));
      const doc = path === undefined ? undefined : peek(path, files);
      if (doc) this.included.set(include.words[1] ?? '', doc);
    }
    this.docs = [own, ...this.included.values()];
  }

  private setting(doc: Document, depth: number): Setting {
    const find = (reference: string): string[] => {
      const [, label, name] = /^(?:local|include(?:\.([\w-]+))?\.locals)\.([\w-]+)$/.exec(reference) ?? [];
      const home = reference.startsWith('local') ? doc : this.included.get(label ?? '');
      const local = home && blocksIn(home, 'locals').flatMap((block) => childOf(block, name) ?? [])[0];
      return home && local && depth < DEEPEST ? evaluate(expressionOf(home, local), this.setting(home, depth + 1)) : [];
    };
    const valuesOf = (reference: string): string[] =>
      cached(this.values, `${doc.path}:${reference}`, () => find(reference));
    return { files: this.files, unit: this.directory, here: directoryOf(doc.path), valuesOf };
  }

  paths(doc: Document, expression: string): string[] {
    return expression ? locate(expression, this.setting(doc, 0)) : [];
  }

  /** The paths in a setting of the first block that has it, since the unit's own file wins. */
  private pathsIn(name: string, label: string | undefined, key: string): string[] | undefined {
    for (const doc of this.docs) {
      const setting = childOf(
        blocksIn(doc, name).find(({ words }) => words[1] === label),
        key,
      );
      if (setting) return this.paths(doc, expressionOf(doc, setting));
    }
    return undefined;
  }

  /** The directory of the module that it runs; several if a conditional chooses. */
  get modules(): string[] {
    return this.pathsIn('terraform', undefined, 'source') ?? [this.directory];
  }

  /** For a stack file: the local directories that it copies, each with the block that does. */
  get copies(): { block: Node; source: string }[] {
    const [own] = this.docs;
    this.knownCopies ??= own.root.children
      .filter(isCopy)
      .flatMap((block) =>
        this.paths(own, expressionOf(own, childOf(block, 'source'))).map((source) => ({ block, source })),
      );
    return this.knownCopies;
  }

  modulesOfDependency(name: string): string[] {
    const paths = this.pathsIn('dependency', name, 'config_path') ?? [];
    return paths.flatMap(
      (path) => unitAt(path.endsWith('.hcl') ? path : joined(path, 'terragrunt.hcl'), this.files)?.modules ?? [],
    );
  }

  /** Whether it writes Terraform files into the module before it runs it. */
  get generates(): boolean {
    return this.docs.some((doc) => blocksIn(doc, 'generate').length > 0);
  }

  /** The directories of the Terraform files that it adds to the module: its own, and those that it generates from. */
  get additions(): string[] {
    const copied = this.docs.flatMap((doc) =>
      blocksIn(doc, 'generate').flatMap((block) => {
        const file = /^\s*file\((.*)\)$/s.exec(expressionOf(doc, childOf(block, 'contents')))?.[1] ?? '';
        const plain = /^"([^"$]+)"$/.exec(file)?.[1];
        return [...this.paths(doc, file), ...(plain ? [joined(directoryOf(doc.path), plain)] : [])];
      }),
    );
    const exists = (path: string): boolean => this.files.filesIn(directoryOf(path)).includes(path);
    return [
      ...new Set([...this.files.filesIn(this.directory), ...copied.filter(exists)].filter(isLoaded).map(directoryOf)),
    ];
  }

  includedAs(label: string): string | undefined {
    return this.included.get(label)?.path;
  }

  /** The directories whose definitions its files may use. */
  get reach(): string[] {
    const dependencies = this.docs.flatMap((doc) => blocksIn(doc, 'dependency'));
    const read = this.docs.flatMap((doc) =>
      [...doc.view('code').matchAll(READ)].flatMap((call) => this.read(doc, call[1])),
    );
    const files = [...this.docs.map(({ path }) => path), ...read];
    return [
      ...this.modules,
      ...dependencies.flatMap(({ words }) => this.modulesOfDependency(words[1])),
      ...files.map(directoryOf),
    ];
  }

  /** The files that `read_terragrunt_config` reads, given its arguments. */
  read(doc: Document, args: string): string[] {
    return this.paths(doc, args.replace(/,\s*\{.*/s, ''));
  }
}

function unitAt(path: string, files: RepositoryFiles): Unit | undefined {
  const doc = peek(path, files);
  return doc && cached(knownUnits(files), path, () => new Unit(doc, files));
}

/** The repository's units, by each file that is part of them. A stack file reads other files as a unit does. */
export const unitsByFile = memoize((files: RepositoryFiles): Map<string, Unit[]> => {
  const units = new Map<string, Unit[]>();
  for (const path of files.paths) {
    const unit = /(?:^|\/)terragrunt(?:\.stack)?\.hcl$/.test(path) ? unitAt(path, files) : undefined;
    if (unit) for (const doc of unit.docs) addTo(units, doc.path, unit);
  }
  return units;
}, byTexts);

/** The units in which a file is read. One that none is seen to include is read where it stands. */
export function unitsOf({ path, root }: Doc, files: RepositoryFiles): Unit[] {
  if (
    roleOf(path) !== 'other' ||
    !root.children.some(({ name }) =>
      /^(?:include|inputs|dependency|locals|terraform|generate|remote_state)$/.test(name),
    )
  )
    return [];
  // Includes go only one level deep.
  const units = childOf(root, 'include') ? undefined : unitsByFile(files).get(path);
  return units ?? [unitAt(path, files)].filter((unit) => unit !== undefined);
}

/** Reports what a Terragrunt file uses in other files. */
export function collectTerragrunt(doc: Doc, sink: SymbolSink): void {
  const units = unitsOf(doc, sink.files);
  if (units.length === 0) return;
  const all = (find: (unit: Unit) => string[] | string | undefined): Set<string> =>
    new Set(units.flatMap((unit) => find(unit) ?? []));
  const use = (offset: number, symbol: ReferencedSymbol, directory: string): void =>
    sink.refer(offset, { ...symbol, in: pathBetween(directoryOf(doc.path), directory) });
  const useFile = (offset: number, paths: Set<string>, [part, name]: Step[]): void => {
    const key = !part || part.text === 'locals' ? `local.${name?.text ?? '*'}` : `${part.text}.${name?.text}`;
    for (const path of paths)
      use(offset, symbolAt(key, rangeOfStep(name, offset), [`${path}:${key}`]), directoryOf(path));
  };

  // Terraform ignores an input that it has no variable for, so one that serves several modules belongs to none.
  const modules = all((unit) => unit.modules);
  for (const input of modules.size === 1 ? (childOf(doc.root, 'inputs')?.children ?? []) : []) {
    if (input.hasWords)
      for (const module of modules)
        use(input.start, symbolAt(`var.${input.name}`, doc.word(input, 0).insideQuotes), module);
  }

  // What a unit generates becomes part of each module.
  for (const contents of blocksIn(doc, 'generate').flatMap((block) => childOf(block, 'contents') ?? [])) {
    for (const { 0: name, index } of doc.slice(contents).matchAll(/(?<![\w.])(?:var|local)\.[\w-]+/g)) {
      const start = contents.start + index;
      const symbol = symbolAt(name, { start: start + name.indexOf('.') + 1, end: start + name.length });
      if (doc.parsed.strings.around(start)) for (const module of modules) use(start, symbol, module);
    }
  }

  const readInto = new Map<string, Set<string>>();
  const code = doc.expressions();
  for (const { 0: call, 1: args, index } of doc.view('code').matchAll(READ)) {
    const paths = all((unit) => unit.read(doc, args));
    const { steps } = stepsAt(code, doc.text, index + call.length);
    const local = /([\w-]+)\s*=\s*$/.exec(code.slice(Math.max(index - 200, 0), index))?.[1];
    if (local && steps.length === 0) readInto.set(local, paths);
    else useFile(index, paths, steps);
  }

  for (const { start, root, steps } of traversalsOf(doc)) {
    const [{ text: name }, ...rest] = steps;
    if (root === 'local') useFile(start, readInto.get(name) ?? new Set(), rest);
    else if (root === 'include') {
      useFile(
        start,
        all((unit) => unit.includedAs(name)),
        rest,
      );
      useFile(
        start,
        all((unit) => unit.includedAs('')),
        steps,
      );
    } else if (root === 'dependency') {
      for (const module of all((unit) => unit.modulesOfDependency(name)))
        use(start, symbolAt(`output.${rest[1]?.text ?? '*'}`, rangeOfStep(rest[1], start)), module);
      if (blocksIn(doc, 'dependency').some(({ words }) => words[1] === name)) continue;
      for (const path of all((unit) => unit.docs.map((other) => other.path)))
        if (path !== doc.path)
          use(
            start,
            symbolAt(`dependency.${name}`, rangeOfStep(steps[0], start), [`${path}:dependency.${name}`]),
            directoryOf(path),
          );
    }
  }
}
