import type { Config } from '../config/config.js';
import { dialectNamed } from '../config/load.js';
import { isInTestSuite } from '../dialects/detect.js';
import { type Dialect, familyOf } from '../dialects/dialect.js';
import { generic, text as plainText } from '../dialects/generic.js';
import { isMarkdown, isYaml } from '../embedded/containers.js';
import type { Embedded } from '../embedded/embedded.js';
import { containerOf } from '../embedded/paths.js';
import { UserError } from '../errors.js';
import { type Difference, openBase } from '../repository/base.js';
import { FileTree, isOutside } from '../repository/file-tree.js';
import { Repository } from '../repository/repository.js';
import type { Settings } from '../repository/settings.js';
import type { Source } from '../repository/source.js';
import type { Rule } from '../rules/rule.js';

/** Which rules apply to which files. */
export interface Coverage {
  has(path: string): boolean;
  /** Whether a rule could apply to some file of this dialect. */
  suits(rule: Rule, dialect: Dialect): boolean;
  covers(rule: Rule, path: string, dialect: Dialect): boolean;
  /** The path to report a file under. */
  nameOf(path: string): string;
}

/** Which files to report on and fix, and how to read them. */
export interface Selection extends Pick<Settings, 'tolerate'> {
  /** By default, all. Others are read for includes and references only. */
  paths?: readonly string[];
  /** Those that the user named one by one, and should be told of if they are skipped. */
  named?: ReadonlySet<string>;
  /** Read every file in `paths` as this dialect. */
  dialect?: string;
}

/** What the user asked to have checked. */
export interface Request {
  source: Source;
  config: Config;
  files?: Selection;
  change?: Difference;
}

interface Target {
  name: string;
  /** Every path by which it was asked for, its own first. */
  names: string[];
}

/** Whether a rule's `files` and `ignore` let a file through. */
function admits(rule: Rule, names: readonly string[]): boolean {
  return (!rule.selects || names.some(rule.selects)) && !(rule.ignores && names.some(rule.ignores));
}

/** `chosen` says that the user asked for the file or its dialect. */
function suits(rule: Rule, dialect: Dialect, chosen: boolean): boolean {
  const isAsGeneric =
    dialect.detection.replacesGeneric && rule.selects && !rule.builtIn && rule.dialects?.includes(generic.name);
  if (rule.dialects) return isAsGeneric === true || rule.dialects.includes(dialect.name);
  return rule.selects !== undefined || !dialect.detection.optIn || chosen;
}

/** The files that were asked for, by the path that holds their bytes. A file that links lead to is there once. */
export class Targets implements Coverage {
  /** The repository that they are in, read as the request says. */
  readonly repository: Repository;
  /** Paths that were asked for but are ignored, or are links to no file. */
  readonly skipped: string[] = [];
  private readonly targets = new Map<string, Target>();
  private readonly config: Config;
  /** The rules that may have a file read which nothing identifies. */
  private choosy: Rule[] | undefined;
  private readonly spares: (name: string) => boolean;

  /** Throws `UserError` for an unknown dialect. Give the `repository` if it has been opened already. */
  constructor({ source, config, files = {}, change }: Request, repository?: Repository) {
    const { paths, named, dialect, tolerate } = files;
    this.config = config;
    // With no config, nobody has yet had the chance to ignore what is wrong on purpose.
    const isFirstRun = config.files.length === 0 && dialect === undefined && config.rules.every((rule) => rule.builtIn);
    this.spares = (name) => isFirstRun && !named?.has(name) && isInTestSuite(name);
    const forced = dialect === undefined ? undefined : dialectNamed(config.dialects, dialect);
    if (typeof forced === 'string') throw new UserError('usage', forced);
    const tree = repository?.files.tree ?? new FileTree(source);
    for (const name of new Set(paths ?? tree.paths)) this.add(name, tree);
    const hasIncludes = (name: string): boolean => config.dialects.get(name)?.includes !== undefined;
    const needsNone =
      config.rules.length > 0 && config.rules.every((rule) => rule.dialects?.some(hasIncludes) === false);
    const settings: Settings = {
      tolerate,
      dialects: config.dialects,
      key: forced || tolerate ? undefined : config.reading,
      roots: config.roots,
      symbols: config.symbols,
      embedded: config.embedded,
      selects: (path) => config.rules.some((rule) => this.asksFor(rule, path)),
      assigned: (path) => (forced && this.has(path) ? forced : config.assigned(path)),
      fallback: (path) => this.fallback(path),
      readsThrough: (path) =>
        this.has(path) || (isOutside(tree.follow(path) ?? '') && source.readsOutside?.(path) === true),
      wantsIncludes: (mayTakePart) => !needsNone && [...this.paths, ...(change?.paths ?? [])].some(mayTakePart),
    };
    this.repository = repository ?? Repository.of(tree, settings, change && openBase(change, settings));
  }

  private add(name: string, tree: FileTree): void {
    const real = tree.follow(name);
    const outside =
      real !== undefined && isOutside(real) && (real === name || tree.source.readsOutside?.(name) === true);
    const path = outside ? name : real;
    if (path === undefined || !tree.has(path) || this.config.ignores(name) || this.spares(name)) {
      this.skipped.push(name);
      return;
    }
    const target = this.targets.get(path) ?? { name, names: [path] };
    if (name === path) target.name = path;
    else target.names.push(name);
    this.targets.set(path, target);
  }

  get paths(): string[] {
    return [...this.targets.keys()];
  }

  has(path: string): boolean {
    return this.targets.has(containerOf(path));
  }

  nameOf(path: string): string {
    return this.targets.get(containerOf(path))?.name ?? containerOf(path);
  }

  /** The path that holds the bytes of a file that is reported under `name`. */
  pathOf(name: string): string {
    const real = this.targets.has(name) ? name : this.repository.files.tree.follow(name);
    return real === undefined || isOutside(real) ? name : real;
  }

  namesOf(path: string): string[] {
    return this.targets.get(path)?.names ?? [path];
  }

  isOutside(path: string): boolean {
    return isOutside(this.repository.files.tree.follow(containerOf(path)) ?? '');
  }

  suits(rule: Rule, dialect: Dialect): boolean {
    return suits(rule, dialect, true);
  }

  covers(rule: Rule, path: string, dialect: Dialect): boolean {
    const target = this.targets.get(containerOf(path));
    if (!target) return false;
    const embedded = this.repository.files.embeddedAt(path);
    if (embedded) return suits(rule, dialect, true) && this.coversEmbedded(rule, embedded, target);
    if (dialect.detection.optIn && !this.repository.files.assigned(path) && !this.suitsContainer(rule, path))
      return false;
    const chosen =
      dialect.detection.optIn === true &&
      (rule.reaches?.(target.name) === true || this.repository.files.assigned(path) !== undefined);
    return suits(rule, dialect, chosen) && admits(rule, target.names);
  }

  /** A rule's `files` go by the container. Those of a pack say what kind of config it is about, so they go by the document. */
  private coversEmbedded(rule: Rule, { info }: Embedded, { names }: Target): boolean {
    if (info.frame || (info.isExample && !this.asksFor(rule, names[0]))) return false;
    const isAboutContainer =
      rule.check.reading && rule.selects && !rule.dialects && this.repository.files.declared(names[0]);
    return !isAboutContainer && admits(rule, rule.builtIn ? [info.path] : names);
  }

  private asksFor(rule: Rule, path: string): boolean {
    const isNamed = rule.selects !== undefined || rule.reaches?.(this.nameOf(path)) === true;
    return isNamed && !rule.builtIn && admits(rule, this.namesOf(path));
  }

  /** A rule about blocks means a container's documents. Only one about text means the YAML around them too. */
  private suitsContainer(rule: Rule, path: string): boolean {
    if (rule.check.lexical || !this.config.embedded) return true;
    return !(isMarkdown(path) && rule.selects) && this.repository.files.embeddedIn(path).length === 0;
  }

  /** Whether it is no fault that a file does not parse: it is YAML, which a glob took in with the containers that it meant. */
  isExcused(path: string, dialect: Dialect | undefined): boolean {
    if (!dialect?.detection.optIn || !isYaml(path) || !this.config.embedded || this.repository.files.assigned(path))
      return false;
    return this.config.rules.every(
      (rule) => !this.covers(rule, path, dialect) || (rule.selects && !rule.check.lexical),
    );
  }

  /** How to read a file that nothing identifies, if a rule's `files` selects it. */
  private fallback(path: string): Dialect | undefined {
    this.choosy ??= this.config.rules.filter(
      (rule) => (rule.selects || rule.reaches) && [generic, plainText].some((dialect) => suits(rule, dialect, true)),
    );
    const rules = this.choosy.filter(
      (rule) =>
        (rule.selects || rule.reaches?.(this.nameOf(path))) &&
        admits(rule, this.namesOf(path)) &&
        this.suitsContainer(rule, path),
    );
    return [generic, plainText].find((dialect) => rules.some((rule) => suits(rule, dialect, true)));
  }
}

/** What guards cover: every file, asked for or not, and the dialects that a config made from theirs. */
export function everyFile({ files }: Repository): Coverage {
  const fits = (rule: Rule, dialect: Dialect, chosen: boolean): boolean =>
    suits(rule, dialect, chosen) || (rule.builtIn === true && rule.dialects?.includes(familyOf(dialect)) === true);
  return {
    has: () => true,
    nameOf: (path) => path,
    suits: (rule, dialect) => fits(rule, dialect, true),
    covers: (rule, path, dialect) =>
      fits(rule, dialect, files.assigned(path) !== undefined) &&
      admits(rule, [rule.builtIn ? path : containerOf(path), ...files.linksTo(path)]),
  };
}
