import nodePath from 'node:path';
import { pathToFileURL } from 'node:url';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { Targets } from '../check/targets.js';
import { cached } from '../collections.js';
import type { Config } from '../config/config.js';
import type { Location } from '../files/locate.js';
import type { Repository } from '../repository/repository.js';
import { lint } from '../run/lint.js';
import type { LintOptions } from '../run/options.js';
import type { LintResult } from '../run/result.js';
import { type ConfigFault, LiveConfig, type OpenText } from './live-config.js';
import { Snapshot } from './snapshot.js';

/** How much text keeps its trees from one keystroke to the next. */
const MOST_HELD = 32 << 20;

/** A repository under one config, as the editor has it. */
export class Project {
  readonly root: string;
  /** The root as the editor writes it, which may be by way of a link. */
  shownRoot: string;
  private readonly snapshot: Snapshot;
  private readonly settings: LiveConfig;
  private documents: ReadonlyMap<string, TextDocument> = new Map();
  private opened: Repository | undefined;
  private readonly memo = new Map<string, unknown>();

  constructor(location: Location, openText: OpenText) {
    this.root = location.root;
    this.shownRoot = location.root;
    this.snapshot = new Snapshot(location);
    this.settings = new LiveConfig(location, openText);
  }

  get config(): Config {
    return this.settings.current;
  }

  get fault(): ConfigFault | undefined {
    return this.settings.configFault ?? this.settings.baselineFault;
  }

  /** It is opened as for a check of every file, so it serves whichever are asked about. */
  get repository(): Repository {
    this.opened ??= new Targets({ source: this.snapshot, config: this.config }).repository;
    return this.opened;
  }

  documentAt(path: string): TextDocument | undefined {
    return this.documents.get(path);
  }

  /** The URI by which the editor knows a file's text. That of an open one may name a link to it. */
  uriOf(path: string): string {
    return this.documents.get(path)?.uri ?? this.ownUriOf(path);
  }

  ownUriOf(path: string): string {
    return pathToFileURL(nodePath.resolve(this.shownRoot, path)).href;
  }

  /** Takes in the open documents, by their paths, and any change to the config. */
  update(documents: ReadonlyMap<string, TextDocument>): void {
    const { snapshot, config } = this;
    this.documents = documents;
    if (this.settings.refresh()) this.memo.clear();
    if (this.config !== config) this.reset();
    // An open text hides its file, so a change to the file must be seen first.
    if (this.opened && [...documents.keys()].some((path) => !snapshot.texts.has(path))) this.refresh();
    for (const path of new Set([...snapshot.texts.keys(), ...documents.keys()])) {
      const text = documents.get(path)?.getText();
      if (text !== snapshot.texts.get(path)) this.change(path, text);
    }
    if (this.opened && this.opened.files.held > MOST_HELD) this.opened.release();
  }

  /** Takes in what has happened on the disk, and says whether anything has. */
  refresh(mustRelist = false): boolean {
    const isDifferent = this.snapshot.refresh(mustRelist);
    if (isDifferent) this.reset();
    return isDifferent;
  }

  /** Keeps a result until a text or the config changes. */
  cached<T>(key: string, compute: () => T): T {
    return cached(this.memo, key, compute) as T;
  }

  /** The options for a run on some files, under all their names: a rule may know only a link to one. */
  optionsFor(files: readonly string[]): LintOptions {
    const { snapshot, config, repository } = this;
    const paths = files.flatMap((path) => [path, ...repository.files.linksTo(path)]);
    return { source: snapshot, config, repository, files: { paths } };
  }

  check(files: readonly string[]): LintResult {
    const { baseline } = this.settings;
    return this.cached(`check ${files.join('\0')}`, () =>
      lint({ ...this.optionsFor(files), baseline: baseline && { entries: baseline } }),
    );
  }

  private change(path: string, text: string | undefined): void {
    const { snapshot } = this;
    const edit = (): void => {
      snapshot.drop(path);
      if (text === undefined) snapshot.texts.delete(path);
      else snapshot.texts.set(path, text);
    };
    const comesOrGoes = !snapshot.isListed(path) && (text === undefined || !snapshot.texts.has(path));
    if (comesOrGoes) this.reset();
    if (this.opened) this.opened = this.opened.reread(path, edit);
    else edit();
    this.memo.clear();
  }

  private reset(): void {
    this.opened = undefined;
    this.memo.clear();
  }
}
