import { admits, findTargets, suits, type Target } from '../check/targets.js';
import { cached } from '../collections.js';
import type { Config } from '../config/config.js';
import { dialectNamed } from '../config/load.js';
import { dialectByContent, dialectByName, isForeign, looksLikeConfig } from '../dialects/detect.js';
import type { Dialect, Doc } from '../dialects/dialect.js';
import { generic, text as plainText } from '../dialects/generic.js';
import type { Repository } from '../dialects/references.js';
import { readDocument } from '../dialects/templates.js';
import { causeOf, UserError } from '../errors.js';
import type { Rule } from '../rules/rule.js';
import type { LintOptions } from '../run/options.js';
import { Document } from '../syntax/document.js';
import { type Decoded, decode } from '../syntax/encoding.js';
import { LimitError, ParseError } from '../syntax/faults.js';
import { scan } from '../syntax/parse.js';
import { FileTree } from './file-tree.js';
import { readWithin } from './source.js';

const MAX_FILE_BYTES = 256 << 20;
export const TOO_LARGE = `it is larger than ${MAX_FILE_BYTES >> 20} MB`;

export interface Loaded extends Decoded {
  bytes: Uint8Array;
}

/** Why a file has no tree. A binary file has neither a `refusal` nor a syntax `error`. */
export class Broken {
  readonly path: string;
  readonly refusal: string | undefined;
  readonly error: ParseError | undefined;

  constructor(path: string, cause?: string | ParseError) {
    this.path = path;
    this.refusal = typeof cause === 'string' ? cause : undefined;
    this.error = cause instanceof ParseError ? cause : undefined;
  }
}

/** The files of one run as they stand: read, identified and parsed when first asked for. */
export class Workspace implements Repository {
  readonly options: LintOptions;
  readonly config: Config;
  readonly tree: FileTree;
  readonly targets: Map<string, Target>;
  /** Paths that were asked for but are ignored, or are links to no file. */
  readonly skipped: string[];
  /** How much text is being kept in memory. */
  held = 0;
  private readonly forced: Dialect | undefined;
  private readonly named = new Map<string, Dialect | undefined>();
  private readonly sniffed = new Map<string, Dialect | undefined>();
  private loaded = new Map<string, Loaded | Broken>();
  private documents = new Map<string, Map<Dialect, Doc | Broken>>();

  constructor(options: LintOptions) {
    this.options = options;
    this.config = options.config;
    const forced = options.dialect === undefined ? undefined : dialectNamed(this.config.dialects, options.dialect);
    if (typeof forced === 'string') throw new UserError(forced);
    this.forced = forced;
    this.tree = new FileTree(options.source);
    ({ targets: this.targets, skipped: this.skipped } = findTargets(options, this.tree));
  }

  get paths(): readonly string[] {
    return this.tree.paths;
  }

  display(path: string): string {
    return this.options.display?.(path) ?? path;
  }

  /** Lets go of texts and trees. They are read again if they are needed again. */
  release(): void {
    // A cleared map is still reachable from its old table, which would carry every tree into the old generation.
    this.loaded = new Map();
    this.documents = new Map();
    this.held = 0;
  }

  load(path: string): Loaded | Broken {
    return cached(this.loaded, path, () => {
      const file = this.read(path);
      if (!(file instanceof Broken)) this.held += file.text.length;
      return file;
    });
  }

  /** A file's text, which is not kept. */
  text(path: string): string | undefined {
    const file = this.loaded.get(path) ?? this.read(path);
    return file instanceof Broken ? undefined : file.text;
  }

  private read(path: string): Loaded | Broken {
    const { source } = this.options;
    try {
      const bytes = readWithin(source, path, MAX_FILE_BYTES);
      if (!bytes) return new Broken(path, TOO_LARGE);
      const decoded = decode(bytes);
      if (decoded) return { text: decoded.text, encoding: decoded.encoding, bytes };
      const isMarkedText = bytes[0] + bytes[1] === 0xff + 0xfe && this.declared(path) !== undefined;
      return new Broken(path, isMarkedText ? 'it has a byte-order mark, but is not valid UTF-16' : undefined);
    } catch (error) {
      return new Broken(path, causeOf(error));
    }
  }

  private namesOf(path: string): string[] {
    return this.targets.get(path)?.names ?? [path];
  }

  /** The dialect that the user chose for a file. */
  assigned(path: string): Dialect | undefined {
    if (this.forced && this.targets.has(path)) return this.forced;
    return firstOf(this.namesOf(path), this.config.assigned);
  }

  /** The dialect that can be told without reading the file. */
  declared(path: string): Dialect | undefined {
    return cached(this.named, path, () => this.assigned(path) ?? firstOf(this.namesOf(path), dialectByName));
  }

  /** A file's dialect, going by the file alone. Give its `text` if that is at hand. */
  identify(path: string, text?: string): Dialect | undefined {
    return (
      this.declared(path) ??
      cached(this.sniffed, path, () => {
        const content = this.mayBeConfig(path) ? (text ?? this.text(path)) : undefined;
        return content === undefined
          ? undefined
          : firstOf(this.namesOf(path), (name) => dialectByContent(name, content));
      })
    );
  }

  /** Whether a file could be config of any dialect, for all that can be told, because it cannot be read. */
  isSealed(path: string): boolean {
    if (this.identify(path) || !looksLikeConfig(path) || !this.mayBeConfig(path)) return false;
    const file = this.loaded.get(path) ?? this.read(path);
    return file instanceof Broken && file.refusal !== undefined && file.refusal !== TOO_LARGE;
  }

  mayBeConfig(path: string): boolean {
    return !this.namesOf(path).every(isForeign);
  }

  /** How to read a file that nothing identifies, if a rule's `files` selects it. */
  fallbackDialect(target: Target): Dialect | undefined {
    const rules = this.config.rules.filter(
      (rule) => (rule.selects || rule.reaches?.(target.name)) && admits(rule, target),
    );
    return [generic, plainText].find((dialect) => rules.some((rule) => suits(rule, dialect, true)));
  }

  /** Whether a rule applies to a file when it is read as `dialect`. */
  covers(rule: Rule, path: string, dialect: Dialect): boolean {
    const target = this.targets.get(path);
    if (!target) return false;
    const chosen =
      dialect.optIn === true && (rule.reaches?.(target.name) === true || this.assigned(path) !== undefined);
    return suits(rule, dialect, chosen) && admits(rule, target);
  }

  document(path: string, dialect: Dialect): Doc | Broken {
    const versions = cached(this.documents, path, () => new Map<Dialect, Doc | Broken>());
    return cached(versions, dialect, () => {
      const file = this.load(path);
      return file instanceof Broken ? file : this.parse(path, file.text, dialect);
    });
  }

  private parse(path: string, text: string, dialect: Dialect): Doc | Broken {
    const { tolerate } = this.options;
    const readings = [() => readDocument(path, text, dialect)];
    if (tolerate) readings.push(() => readDocument(path, text, dialect, scan));
    if (tolerate === 'quotes') readings.push(() => new Document(path, text, plainText));
    let fault: ParseError | undefined;
    for (const reading of readings) {
      try {
        return reading();
      } catch (error) {
        if (error instanceof LimitError) return new Broken(path, error.message);
        if (!(error instanceof ParseError)) throw error;
        fault = error;
      }
    }
    return new Broken(path, fault);
  }
}

function firstOf<T>(names: string[], find: (name: string) => T | undefined): T | undefined {
  for (const name of names) {
    const found = find(name);
    if (found) return found;
  }
  return undefined;
}
