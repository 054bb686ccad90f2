import { posix } from 'node:path';
import type { Dialect } from '../dialects/dialect.js';
import { builtInDialects } from '../dialects/registry.js';
import { causeOf, UserError } from '../errors.js';
import { directoryOf } from '../repository/file-tree.js';
import type { RuleDefinition } from '../rules/definition.js';
import type { Rule } from '../rules/rule.js';
import { compileRule } from './compile-rule.js';
import type { Config } from './config.js';
import { defineDialect } from './define-dialect.js';
import { globMatcher } from './globs.js';
import { didYouMean } from './nearest.js';
import { type FindPackage, fileInPackage, notInstalled, packageReference } from './packages.js';
import { guardRules, PACK_PREFIX, packNamed, packNames, packRuleIds } from './packs.js';
import { symbolsOfRules } from './rule-symbols.js';
import { asList, type ConfigDefinition, configShape, type DialectDefinition } from './schema.js';
import { type KeyPath, ShapeError, validate } from './shape.js';
import { readYaml } from './yaml.js';

export const CONFIG_NAMES = ['.bracelint.yml', '.bracelint.yaml'];
export const BASELINE_NAME = '.bracelint-baseline.json';

/** The finding for a file that does not parse, and the rules of the one-off commands that heed suppressions. */
const FIXED_IDS = ['syntax', 'remove', 'retire', 'search', 'unused'];

/** The packs' rules that say `secret: true`. Listing them spares reading every pack. */
const SECRET_RULES = ['terraform/aws-secret-key', 'logstash/plain-text-password'];

/** Looks for a config from `directory` up to the root, which is `''`. */
export function findConfig(directory: string, exists: (path: string) => boolean): string | undefined {
  for (let at = directory; ; at = posix.dirname(at)) {
    const found = CONFIG_NAMES.map((name) => posix.join(at, name)).find(exists);
    if (found || at === '' || at === '.') return found;
  }
}

export interface ReadOptions {
  /** The directory that globs are relative to. By default, that of the config. */
  directory?: string;
  /** How to write a path in a message. */
  display?(path: string): string;
  /** Without it no package is installed. */
  findPackage?: FindPackage;
}

/** Reads a config and all that it extends. With no path, the recommended rules apply. Throws `UserError`. */
export function readConfig(
  path: string | undefined,
  read: (path: string) => Uint8Array,
  options: ReadOptions = {},
): Config {
  if (path === undefined) return configOfPacks(['recommended']);
  const loader = new Loader(options.directory ?? posix.dirname(path).replace(/^\.$/, ''), read, options);
  loader.addFile(posix.normalize(path), []);
  return loader.finish();
}

export function configOfPacks(names: readonly string[]): Config {
  const loader = new Loader('', () => new Uint8Array());
  for (const name of names) loader.addPack(name, []);
  return loader.finish();
}

let guardsOfPacks: Rule[] | undefined;

/** What the programs refuse, and what they accept but users would not. */
export function builtInGuards(): Rule[] {
  guardsOfPacks ??= [
    ...configOfPacks(['valid']).rules,
    ...Object.entries(guardRules()).map(([id, definition]) => compileRule(id, definition, '', true)),
  ];
  return guardsOfPacks;
}

export function dialectNamed(dialects: Config['dialects'], name: string): Dialect | string {
  const hint = name === 'terraform' ? ' Did you mean "hcl"?' : didYouMean(name, dialects.keys());
  return (
    dialects.get(name) ??
    `Unknown dialect "${name}".${hint} The dialects are ${[...dialects.keys()].sort().join(', ')}.`
  );
}

class Loader {
  private readonly files: string[] = [];
  private readonly rules = new Map<string, Rule>();
  private readonly off = new Set<string>();
  private readonly dialects = new Map(builtInDialects);
  private readonly assignments: { name: string; matches(path: string): boolean }[] = [];
  private readonly saidOfDialects: unknown[] = [];
  private readonly ignored: string[] = [];
  private embedded = true;
  private readonly roots = new Map<string, string>();
  /** A rule may name a dialect that a later file defines, so these run at the end. */
  private readonly lateChecks: (() => void)[] = [];
  private readonly directory: string;
  private readonly read: (path: string) => Uint8Array;
  private readonly display: (path: string) => string;
  private readonly findPackage: FindPackage | undefined;

  constructor(directory: string, read: (path: string) => Uint8Array, { display, findPackage }: ReadOptions = {}) {
    this.directory = directory;
    this.read = read;
    this.display = display ?? ((path) => path);
    this.findPackage = findPackage;
  }

  finish(): Config {
    for (const check of this.lateChecks) check();
    const { files, dialects, assignments } = this;
    const rules = [...this.rules.values()].filter(({ id }) => !this.off.has(id));
    let otherIds: Set<string> | undefined;
    let secrets: Rule[] | undefined;
    const ignores = globMatcher(this.ignored, this.directory);
    return {
      files,
      baselinePath: posix.join(this.directory, BASELINE_NAME),
      dialects,
      rules,
      symbols: symbolsOfRules(rules),
      otherIds: () => {
        otherIds ??= new Set([...this.rules.keys(), ...packRuleIds(), ...FIXED_IDS]);
        return otherIds;
      },
      guards: () => [...builtInGuards(), ...rules.filter(({ definition }) => definition.guard ?? definition.refer)],
      secrets: () => {
        secrets ??= [...rules.filter(({ secret }) => secret), ...configOfPacks(SECRET_RULES).rules];
        return secrets;
      },
      assigned: (path) => dialects.get(assignments.find(({ matches }) => matches(path))?.name ?? ''),
      ignores: (path) => ignores(path) || path.endsWith(BASELINE_NAME),
      reading: JSON.stringify([this.directory, this.saidOfDialects, [...this.roots], this.embedded]),
      embedded: this.embedded,
      roots: [...this.roots]
        .map(([deployed, path]) => ({ deployed, path }))
        .sort((a, b) => b.deployed.length - a.deployed.length),
    };
  }

  /** `chain` holds the files that led here, and `reference` the place in the last of them. */
  addFile(path: string, chain: string[], reference?: KeyPath): void {
    const name = this.display(path);
    const refuse = (message: string): Error =>
      reference ? new ShapeError(reference, message) : new UserError('config', message);
    if (chain.includes(path))
      throw refuse(`These files extend each other: ${[...chain, path].map(this.display).join(' → ')}.`);
    if (this.files.includes(path)) return;
    this.files.push(path);
    let bytes: Uint8Array;
    try {
      bytes = this.read(path);
    } catch (error) {
      throw refuse(unreadable(name, error));
    }
    const { value, lineOf } = readYaml(name, bytes);
    const located = (step: () => void): void => {
      try {
        step();
      } catch (error) {
        throw error instanceof ShapeError
          ? new UserError('config', `${name}:${lineOf(error.path)}: ${error.message}`)
          : error;
      }
    };
    located(() => {
      const definition = withoutEmptyKeys(value);
      validate(configShape, definition);
      this.add(definition as ConfigDefinition, [...chain, path], (check) => this.lateChecks.push(() => located(check)));
    });
  }

  /** `name` is a pack, or `PACK/RULE` for one of its rules. */
  addPack(name: string, reference: KeyPath): void {
    const [packName, ruleName] = name.split('/');
    const pack = packNamed(packName);
    if (!pack) {
      const known = packNames.map((known) => PACK_PREFIX + known).join(', ');
      throw new ShapeError(reference, `Unknown pack "${PACK_PREFIX}${packName}". The packs are ${known}.`);
    }
    const rules = (pack.rules ?? {}) as Record<string, RuleDefinition>;
    if (ruleName !== undefined && !Object.hasOwn(rules, name)) {
      throw new ShapeError(reference, `The pack has no rule "${name}".${didYouMean(name, Object.keys(rules))}`);
    }
    for (const other of ruleName === undefined ? asList(pack.extends) : [])
      this.addPack(other.slice(PACK_PREFIX.length), reference);
    for (const id of ruleName === undefined ? Object.keys(rules) : [name]) {
      if (!this.rules.has(id)) this.rules.set(id, compileRule(id, rules[id], this.directory, true));
    }
  }

  /** The file that an entry of `extends` in `from` means. A file of that name comes before a package. */
  private resolve(target: string, from: string, at: KeyPath): string {
    const path = posix.join(from, '..', target);
    const reference = packageReference(target);
    if (!reference) return path;
    let asFile: string;
    try {
      this.read(path);
      return path;
    } catch (error) {
      asFile = unreadable(this.display(path), error);
    }
    try {
      const directory = this.findPackage?.(reference.name, directoryOf(from));
      if (directory === undefined) throw new UserError('config', notInstalled(reference, asFile));
      return fileInPackage(reference, directory, this.read);
    } catch (error) {
      throw error instanceof UserError ? new ShapeError(at, error.message) : error;
    }
  }

  private add(definition: ConfigDefinition, chain: string[], later: (check: () => void) => void): void {
    for (const [index, target] of asList(definition.extends).entries()) {
      const reference = ['extends', index];
      if (target.startsWith(PACK_PREFIX)) this.addPack(target.slice(PACK_PREFIX.length), reference);
      else if (/^(?:\/|[\w+.-]+:)/.test(target))
        throw new ShapeError(
          reference,
          `"${target}" is neither a pack nor a relative path, nor the name of a package.`,
        );
      else
        this.addFile(this.resolve(target.replaceAll('\\', '/'), chain[chain.length - 1], reference), chain, reference);
    }
    if (definition.dialects) this.saidOfDialects.push(definition.dialects);
    // What a file assigns comes before what it inherits.
    this.assignments.unshift(
      ...Object.entries(definition.dialects ?? {}).map(([name, value]) => {
        const isDefinition = typeof value === 'object' && !Array.isArray(value);
        if (isDefinition) this.addDialect(name, value);
        else later(() => this.dialect(name, ['dialects', name]));
        return { name, matches: globMatcher(asList(isDefinition ? value.files : value), this.directory) };
      }),
    );
    this.embedded = definition.embedded ?? this.embedded;
    this.ignored.push(...asList(definition.ignore));
    for (const [deployed, path] of Object.entries(definition.roots ?? {})) {
      this.roots.set(deployed.replace(/\/+$/, ''), posix.join(this.directory, path, '.'));
    }
    for (const [id, value] of Object.entries(definition.rules ?? {})) {
      this.addRule(id, value);
      for (const name of typeof value === 'string' ? [] : asList(value.dialect))
        later(() => this.dialect(name, ['rules', id, 'dialect']));
    }
  }

  private dialect(name: string, path: KeyPath): Dialect {
    const dialect = dialectNamed(this.dialects, name);
    if (typeof dialect === 'string') throw new ShapeError(path, dialect);
    return dialect;
  }

  private addDialect(name: string, definition: DialectDefinition): void {
    if (builtInDialects.has(name)) {
      throw new ShapeError(
        ['dialects', name],
        `"${name}" is built in. Give it a list of globs, or choose another name.`,
      );
    }
    const base = this.dialect(definition.extends ?? 'generic', ['dialects', name, 'extends']);
    this.dialects.set(name, defineDialect(name, base, definition));
  }

  private addRule(id: string, value: NonNullable<ConfigDefinition['rules']>[string]): void {
    const path = ['rules', id];
    if (id === 'syntax')
      throw new ShapeError(path, '"syntax" is the rule for files that do not parse, and cannot be changed.');
    if ((typeof value === 'string' ? value : value.severity) === 'off') this.off.add(id);
    else this.off.delete(id);
    if (typeof value === 'string') {
      const rule = this.rules.get(id);
      if (!rule) throw new ShapeError(path, `There is no inherited rule "${id}".${didYouMean(id, this.rules.keys())}`);
      if (value !== 'off') rule.severity = value;
      return;
    }
    try {
      this.rules.set(id, compileRule(id, value, this.directory));
    } catch (error) {
      throw error instanceof ShapeError ? new ShapeError([...path, ...error.path], error.message) : error;
    }
  }
}

function unreadable(name: string, error: unknown): string {
  return `Cannot read ${name}: ${causeOf(error).replace(/\.$/, '')}.`;
}

/** An empty file, or a `rules:` whose entries are all commented out, says nothing. */
function withoutEmptyKeys(value: unknown): unknown {
  if (typeof value !== 'object' || Array.isArray(value)) return value;
  const known = (key: string): boolean => key in configShape.keys;
  return Object.fromEntries(Object.entries(value ?? {}).filter(([key, item]) => item !== null || !known(key)));
}
