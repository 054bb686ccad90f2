import { cached } from '../collections.js';
import type { RepositoryFiles } from '../dialects/contract/scope.js';
import { dialectByContent, dialectByName, isForeign, looksLikeConfig } from '../dialects/detect.js';
import type { Dialect, Doc } from '../dialects/dialect.js';
import { text as plainText } from '../dialects/generic.js';
import { readDocument } from '../dialects/templates.js';
import { documentsIn, isYaml } from '../embedded/containers.js';
import type { Embedded } from '../embedded/embedded.js';
import { containerOf, isEmbedded } from '../embedded/paths.js';
import { mayEmbed } from '../embedded/yaml.js';
import { causeOf } from '../errors.js';
import { memoize } from '../memoize.js';
import { Document } from '../syntax/document.js';
import { type Decoded, decode, mayHave } from '../syntax/encoding.js';
import { LimitError, ParseError } from '../syntax/faults.js';
import { scan } from '../syntax/parse.js';
import { byPath, type Documents, type EmbeddedByContainer, NO_DOCUMENTS } from './embedded-documents.js';
import { fileIndex } from './file-index.js';
import { directoryOf, FileTree, NO_LINKS } from './file-tree.js';
import type { Settings } from './settings.js';
import { memorySource, readWithin } from './source.js';

const MAX_FILE_BYTES = 256 << 20;
export const TOO_LARGE = `it is larger than ${MAX_FILE_BYTES >> 20} MB`;

/** All that git has of a file that is kept in Git LFS. */
const LFS_POINTER =
  /^version https:\/\/git-lfs\.github\.com\/spec\/v1\r?\n(?:ext-.*\r?\n)*oid sha256:\w+\r?\nsize \d+\s*$/;

/** New versions of files: a parsed one, which keeps its dialect and group; any text; or undefined for one that goes. */
export type Changes = ReadonlyMap<string, Doc | string | undefined>;

/** Repositories hold YAML by the ten thousand, so it is spared the search through the dialects' names. */
const declaredBy = (name: string): Dialect | undefined =>
  name.endsWith('.yaml') || name.endsWith('.yml') ? undefined : dialectByName(name);

const isNotForeign = (name: string): boolean => !isForeign(name);

const readingsOf = memoize((_embedded: Embedded) => new Map<Dialect, Doc | Broken>());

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

/** Each file by itself: read, identified and parsed when first asked for. */
export class Files implements RepositoryFiles {
  readonly tree: FileTree;
  readonly settings: Settings;
  /** How much text is being kept in memory. */
  held = 0;
  /** The files as the source has them. They answer for all that has not changed. */
  private readonly original: Files;
  private readonly changes: Changes;
  /** The documents of the containers that fixes have changed. */
  private readonly editedContainers: EmbeddedByContainer;
  private readonly withoutEmbedded = new Set<string>();
  private embeddedByContainer = new Map<string, Documents>();
  private readonly named = new Map<string, Dialect | undefined>();
  private readonly sniffed = new Map<string, Dialect | undefined>();
  private version = {};
  private loaded = new Map<string, Loaded | Broken>();
  private documents = new Map<string, Map<Dialect, Doc | Broken>>();

  constructor(
    tree: FileTree,
    settings: Settings,
    original?: Files,
    changes: Changes = new Map(),
    editedContainers: EmbeddedByContainer = new Map(),
  ) {
    this.editedContainers = editedContainers;
    this.tree = tree;
    this.settings = settings;
    this.original = original ?? this;
    this.changes = changes;
  }

  with(changes: Changes, embeddedByContainer: EmbeddedByContainer = new Map()): Files {
    const texts = [...changes].filter((pair): pair is [string, string | undefined] => !(pair[1] instanceof Document));
    const tree =
      texts.length === 0 ? this.tree : new FileTree(memorySource(Object.fromEntries(texts), this.tree.source));
    const editedContainers = new Map([...this.editedContainers, ...embeddedByContainer]);
    for (const [path] of texts) editedContainers.delete(path);
    return new Files(tree, this.settings, this.original, new Map([...this.changes, ...changes]), editedContainers);
  }

  get paths(): readonly string[] {
    return this.tree.paths;
  }

  /** Whether there is such a file, link or embedded document. */
  has(path: string): boolean {
    return this.tree.has(path) || this.embeddedAt(path) !== undefined;
  }

  /** The paths in which it differs from the source. */
  get changedPaths(): Iterable<string> {
    return this.changes.keys();
  }

  filesIn(directory: string): string[] {
    if (!isEmbedded(directory)) return this.tree.filesIn(directory);
    return [...this.documentsOf(containerOf(directory)).keys()].filter((path) => directoryOf(path) === directory);
  }

  embeddedIn(container: string): Embedded[] {
    const documents = this.documentsOf(container);
    return documents.size > 0 ? [...documents.values()] : [];
  }

  embeddedAt(path: string): Embedded | undefined {
    return isEmbedded(path) ? this.documentsOf(containerOf(path)).get(path) : undefined;
  }

  private documentsOf(path: string): Documents {
    const { settings, tree } = this;
    const holder = this.holderOf(path);
    if (settings.embedded === false || holder.withoutEmbedded.has(path) || !tree.has(path)) return NO_DOCUMENTS;
    const known = this.editedContainers.get(path) ?? holder.embeddedByContainer.get(path);
    if (known) return known;
    const found = holder.findDocuments(path);
    if (found.size > 0) holder.embeddedByContainer.set(path, found);
    else holder.withoutEmbedded.add(path);
    for (const { text } of found.values()) holder.held += text.length;
    return found;
  }

  private findDocuments(path: string): Documents {
    if (!this.isFile(path)) return NO_DOCUMENTS;
    const yaml = isYaml(path) ? this.tree.source.peek?.(path) : undefined;
    if (yaml !== undefined && !mayEmbed(yaml)) return NO_DOCUMENTS;
    return byPath(
      documentsIn({
        path,
        dialect: this.declared(path),
        isSelected: () => this.settings.selects?.(path) === true,
        text: () => this.text(path),
        tree: (dialect) => [this.document(path, dialect)].find((doc) => doc instanceof Document),
      }),
    );
  }

  linksTo(path: string): readonly string[] {
    return this.tree.linksTo(path);
  }

  lookThrough<T>(
    name: string,
    selects: (path: string) => boolean,
    look: (path: string) => T | undefined,
  ): [string, T][] {
    return fileIndex(
      this,
      name,
      (path) => look(path) ?? null,
      (known) =>
        this.paths
          .filter(selects)
          .map((path): [string, T] => [path, known(path, '') as T])
          .filter(([, found]) => found !== null),
    );
  }

  /** An index of the texts may name too much, so the result of a fix shares that of the original. */
  get textsKey(): object {
    return (this.tree === this.original.tree ? this.original : this).version;
  }

  /** Lets go of texts and trees. They are read again if they are needed again. */
  release(): void {
    // A cleared map is still reachable from its old table, which would carry every tree into the old generation.
    this.loaded = new Map();
    this.documents = new Map();
    this.embeddedByContainer = new Map();
    this.held = 0;
  }

  /** Drops all that rests on a file's text, because the source has another now. */
  forget(path: string): void {
    const file = this.loaded.get(path);
    if (file && !(file instanceof Broken)) this.held -= file.text.length;
    for (const known of [this.loaded, this.documents, this.embeddedByContainer, this.withoutEmbedded, this.sniffed])
      known.delete(path);
    this.version = {};
  }

  private holderOf(path: string): Files {
    return this.changes.size > 0 && typeof this.changes.get(path) === 'string' ? this : this.original;
  }

  /** A file's bytes and encoding, before any fix. */
  load(path: string): Loaded | Broken {
    if (isEmbedded(path)) return this.load(containerOf(path));
    const holder = this.holderOf(path);
    return cached(holder.loaded, path, () => {
      const file = holder.read(path);
      if (!(file instanceof Broken)) holder.held += file.text.length;
      return file;
    });
  }

  /** A file's text, which is not kept. */
  text(path: string): string | undefined {
    if (this.changes.has(path)) {
      const change = this.changes.get(path);
      return change instanceof Document ? change.text : change;
    }
    if (isEmbedded(path)) return this.embeddedAt(path)?.text;
    const file = this.original.loaded.get(path) ?? this.read(path);
    return file instanceof Broken ? undefined : file.text;
  }

  /** A file's text if it has some ASCII in it, and is no longer than `limit`. Most files need not be decoded for that. */
  textWith(path: string, pattern: RegExp, limit = MAX_FILE_BYTES): string | undefined {
    const ifFits = (text: string | undefined): string | undefined => (text && pattern.test(text) ? text : undefined);
    if (this.changes.has(path) || this.original.loaded.has(path)) return ifFits(this.text(path));
    try {
      const bytes = readWithin(this.tree.source, path, limit);
      return bytes && mayHave(bytes, pattern) ? ifFits(decode(bytes)?.text) : undefined;
    } catch {
      return undefined;
    }
  }

  private read(path: string): Loaded | Broken {
    try {
      const bytes = readWithin(this.tree.source, path, MAX_FILE_BYTES);
      if (!bytes) return new Broken(path, TOO_LARGE);
      const decoded = decode(bytes);
      if (decoded) return { text: decoded.text, encoding: decoded.encoding, bytes };
      const isMarkedText = bytes[0] + bytes[1] === 0xff + 0xfe && this.declared(path) !== undefined;
      return new Broken(path, isMarkedText ? 'it has a byte-order mark, but is not valid UTF-16' : undefined);
    } catch (error) {
      return new Broken(path, causeOf(error));
    }
  }

  /** The first answer for a file's own path, or else for a link to it. */
  private byName<T>(path: string, find: (name: string) => T | undefined): T | undefined {
    let found = find(path);
    const links = found ? NO_LINKS : this.linksTo(path);
    for (let at = 0; at < links.length && !found; at++) found = find(links[at]);
    return found;
  }

  /** Whether a path holds bytes of its own, as against being a link to another path. */
  isFile(path: string): boolean {
    return !this.tree.isLink(path) || this.settings.readsThrough?.(path) === true;
  }

  assigned(path: string): Dialect | undefined {
    const { assigned } = this.settings;
    return assigned && !isEmbedded(path) ? this.byName(path, assigned) : undefined;
  }

  /** The dialect that can be told without reading the file. */
  declared(path: string): Dialect | undefined {
    return cached(this.original.named, path, () => this.assigned(path) ?? this.byName(path, declaredBy));
  }

  /** A file's dialect, going by the file alone. Give its `text` if that is at hand. */
  identify(path: string, text?: string): Dialect | undefined {
    if (isEmbedded(path)) return this.embeddedAt(path)?.info.dialect;
    const holder = this.holderOf(path);
    return (
      this.declared(path) ??
      cached(holder.sniffed, path, () => {
        const content =
          this.mayBeConfig(path) && holder.documentsOf(path).size === 0 ? (text ?? holder.text(path)) : undefined;
        return content === undefined ? undefined : this.byName(path, (name) => dialectByContent(name, content));
      })
    );
  }

  /** Whether a file could be config of any dialect, for all that can be told, because it cannot be read. */
  isUnreadable(path: string): boolean {
    if (this.identify(path) || !looksLikeConfig(path) || !this.mayBeConfig(path)) return false;
    const file = this.holderOf(path).loaded.get(path) ?? this.read(path);
    return file instanceof Broken && file.refusal !== undefined && file.refusal !== TOO_LARGE;
  }

  /** Whether a file is in another language, and nothing says to read it or anything inside it. */
  isOfNoInterest(path: string): boolean {
    if (this.declared(path) || this.mayBeConfig(path)) return false;
    return this.documentsOf(path).size === 0 && !this.settings.fallback?.(path);
  }

  mayBeConfig(path: string): boolean {
    return this.byName(path, isNotForeign) === true;
  }

  document(path: string, dialect: Dialect): Doc | Broken {
    const change = this.changes.size > 0 ? this.changes.get(path) : undefined;
    if (change instanceof Document) return change;
    if (isEmbedded(path)) {
      const embedded = this.embeddedAt(path);
      if (!embedded) return new Broken(path);
      const read = (): Doc | Broken => this.parse(path, embedded.text, (reader) => embedded.read(dialect, reader));
      return cached(readingsOf(embedded), dialect, read);
    }
    const versions = cached(this.holderOf(path).documents, path, () => new Map<Dialect, Doc | Broken>());
    return cached(versions, dialect, () => {
      const file = this.load(path);
      if (file instanceof Broken) return file;
      const isPointer = file.text.length < 1024 && LFS_POINTER.test(file.text);
      if (isPointer) return new Broken(path, 'it is only a pointer to Git LFS');
      return this.parse(path, file.text, (reader) => readDocument(path, file.text, dialect, reader));
    });
  }

  private parse(path: string, text: string, read: (reader?: typeof scan) => Doc): Doc | Broken {
    const { tolerate } = this.settings;
    const ways = [() => read()];
    if (tolerate) ways.push(() => read(scan));
    if (tolerate === 'quotes')
      ways.push(() => new Document(path, text, plainText, undefined, undefined, this.embeddedAt(path)));
    let fault: ParseError | undefined;
    for (const reading of ways) {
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
