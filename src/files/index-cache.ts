import { cached } from '../collections.js';
import type { FileIndex } from '../repository/source.js';
import { type CacheDirectory, CacheFile } from './cache-file.js';
import { STAMP_LENGTH, Stamps } from './stamps.js';

/** So few are as quick to read again. */
const FEWEST_PATHS = 100;
const FEWEST_BYTES = 20 * FEWEST_PATHS;
const NO_STAMP: number[] = Array(STAMP_LENGTH).fill(Number.NaN);

/** One path's answers, by question. */
type Answers = Record<string, unknown>;

/** A file index as it was made. Only the answers of paths that have changed are parsed, unless it must be made again. */
interface StoredIndex {
  inputs: Buffer;
  result: string;
  paths: string[];
  stamps: Float64Array;
  /** JSON, for each path. */
  answers: string[];
  /** The indexes of the paths whose answers may be out of date. */
  stale: number[];
}

/**
 * Keeps the file indexes of one repository from run to run. A result stands while its inputs and all its answers do, so
 * most edits cost only a second look at the edited file. Otherwise it is worked out again, from the answers that stand.
 */
export class IndexCache {
  readonly stamps: Stamps;
  private readonly root: string;
  private readonly cache: CacheDirectory;
  /** The first of each topic in this run. A later one is of another version of the files, and is not kept. */
  private readonly built = new Map<string, StoredIndex>();

  constructor(root: string, cache: CacheDirectory) {
    this.root = root;
    this.cache = cache;
    this.stamps = new Stamps(root, cache.directory);
  }

  make<Result>(fileIndex: FileIndex<Result>): Result {
    const earlier = this.built.get(fileIndex.topic);
    const cacheFile = new CacheFile(this.cache, `${fileIndex.topic} ${this.root}`);
    const old = earlier ?? this.load(cacheFile);
    const inputs = Buffer.from(fileIndex.inputs());
    const suspect = old ? [...new Set([...old.stale, ...indexesOf(fileIndex.uncacheable, old.paths)])] : [];
    const isUpToDate = old?.inputs.equals(inputs) && suspect.every((index) => givesSame(fileIndex, old, index));
    const built = old && isUpToDate ? old : this.derive(fileIndex, inputs, old, new Set(suspect));
    if (!earlier) {
      const isRenewed = this.restamp(built, fileIndex.uncacheable);
      if ((isRenewed || built !== old) && built.paths.length >= FEWEST_PATHS) save(cacheFile, built);
      this.built.set(fileIndex.topic, built);
    }
    return JSON.parse(built.result);
  }

  /** What `find` makes of one file, which is kept while the file is the same. */
  recall(path: string, find: () => Buffer): Buffer {
    const cacheFile = new CacheFile(this.cache, `${path} ${this.root}`);
    const stamp = this.stamps.of(path)?.join();
    const [stored, known] = (stamp && cacheFile.read()) || [];
    if (stored && stored.toString() === stamp) return known;
    const found = find();
    if (stamp && found.length > FEWEST_BYTES && this.stamps.of(path)) cacheFile.write([Buffer.from(stamp), found]);
    return found;
  }

  private load(cacheFile: CacheFile): StoredIndex | undefined {
    const stored = cacheFile.read();
    if (!stored) return undefined;
    const [inputs, result, names, numbers, answers] = stored;
    const paths = names.toString().split('\0');
    const stamps = new Float64Array(new Uint8Array(numbers).buffer);
    const stale = this.stamps.changed(paths, stamps);
    return { inputs, result: result.toString(), paths, stamps, answers: answers.toString().split('\n'), stale };
  }

  private derive<Result>(
    fileIndex: FileIndex<Result>,
    inputs: Buffer,
    old: StoredIndex | undefined,
    suspect: Set<number>,
  ): StoredIndex {
    const upToDate = new Map<string, number>();
    old?.paths.forEach((path, index) => void (suspect.has(index) || upToDate.set(path, index)));
    const asked = new Map<string, Answers>();
    const result = fileIndex.derive((path, question) => {
      const answers = cached(asked, path, (): Answers => JSON.parse(old?.answers[upToDate.get(path) ?? -1] ?? '{}'));
      if (!Object.hasOwn(answers, question)) answers[question] = fileIndex.ask(path, question);
      return answers[question];
    });
    const paths = [...asked.keys()];
    const stamps = new Float64Array(paths.length * STAMP_LENGTH);
    const stale: number[] = [];
    for (const [index, path] of paths.entries()) {
      const from = (upToDate.get(path) ?? -1) * STAMP_LENGTH;
      const isKept = old && from >= 0 && !this.stamps.failed.has(path);
      if (isKept) stamps.set(old.stamps.subarray(from, from + STAMP_LENGTH), index * STAMP_LENGTH);
      else stale.push(index);
    }
    const answers = [...asked.values()].map((own) => JSON.stringify(own));
    return { inputs, result: JSON.stringify(result), paths, stamps, answers, stale };
  }

  /** Stamps the paths that have just been asked about, and says whether any could be. */
  private restamp(built: StoredIndex, uncacheable: ReadonlySet<string>): boolean {
    const { length } = built.stale;
    built.stale = built.stale.filter((index) => {
      const path = built.paths[index];
      const stamp = uncacheable.has(path) ? undefined : this.stamps.of(path);
      built.stamps.set(stamp ?? NO_STAMP, index * STAMP_LENGTH);
      return !stamp;
    });
    return built.stale.length < length;
  }
}

function indexesOf(some: ReadonlySet<string>, paths: string[]): number[] {
  return some.size === 0 ? [] : [...paths.keys()].filter((index) => some.has(paths[index]));
}

function givesSame<Result>({ ask }: FileIndex<Result>, { paths, answers }: StoredIndex, index: number): boolean {
  const questions = Object.keys(JSON.parse(answers[index]));
  const fresh = Object.fromEntries(questions.map((question) => [question, ask(paths[index], question)]));
  return JSON.stringify(fresh) === answers[index];
}

function save(cacheFile: CacheFile, { inputs, result, paths, stamps, answers }: StoredIndex): void {
  const parts = [
    Buffer.from(result),
    Buffer.from(paths.join('\0')),
    Buffer.from(stamps.buffer),
    Buffer.from(answers.join('\n')),
  ];
  cacheFile.write([inputs, ...parts]);
}
