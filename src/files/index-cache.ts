import { cached } from '../collections.js';
import type { Survey } from '../repository/source.js';
import { Box, type Shelf } from './cache-file.js';
import { STAMP_LENGTH, Stamps } from './stamps.js';

/** So few are as quick to read again. */
const FEWEST_PATHS = 100;
const FEWEST_BYTES = 20 * FEWEST_PATHS;
const NO_STAMP: number[] = Array(STAMP_LENGTH).fill(Number.NaN);

/** One path's answers, by question. */
type Answers = Record<string, unknown>;

/** A survey as it was made. Only the answers of paths that have changed are parsed, unless it must be made again. */
interface Made {
  premise: Buffer;
  result: string;
  paths: string[];
  stamps: Float64Array;
  /** JSON, for each path. */
  answers: string[];
  /** The indexes of the paths whose answers may be out of date. */
  stale: number[];
}

/**
 * Keeps the surveys of one repository from run to run. A result stands while its premise and all its answers do, so
 * most edits cost only a second look at the edited file. Otherwise it is worked out again, from the answers that stand.
 */
export class Surveys {
  readonly stamps: Stamps;
  private readonly root: string;
  private readonly shelf: Shelf;
  /** The first of each topic in this run. A later one is of another version of the files, and is not kept. */
  private readonly made = new Map<string, Made>();

  constructor(root: string, shelf: Shelf) {
    this.root = root;
    this.shelf = shelf;
    this.stamps = new Stamps(root, shelf.directory);
  }

  make<Result>(survey: Survey<Result>): Result {
    const earlier = this.made.get(survey.topic);
    const box = new Box(this.shelf, `${survey.topic} ${this.root}`);
    const old = earlier ?? this.load(box);
    const premise = Buffer.from(survey.premise());
    const doubted = old ? [...new Set([...old.stale, ...indexesOf(survey.unsteady, old.paths)])] : [];
    const stands = old?.premise.equals(premise) && doubted.every((index) => givesSame(survey, old, index));
    const made = old && stands ? old : this.derive(survey, premise, old, new Set(doubted));
    if (!earlier) {
      const isRenewed = this.restamp(made, survey.unsteady);
      if ((isRenewed || made !== old) && made.paths.length >= FEWEST_PATHS) save(box, made);
      this.made.set(survey.topic, made);
    }
    return JSON.parse(made.result);
  }

  /** What `find` makes of one file, which is kept while the file is the same. */
  recall(path: string, find: () => Buffer): Buffer {
    const box = new Box(this.shelf, `${path} ${this.root}`);
    const stamp = this.stamps.of(path)?.join();
    const [stored, known] = (stamp && box.read()) || [];
    if (stored && stored.toString() === stamp) return known;
    const found = find();
    if (stamp && found.length > FEWEST_BYTES && this.stamps.of(path)) box.write([Buffer.from(stamp), found]);
    return found;
  }

  private load(box: Box): Made | undefined {
    const stored = box.read();
    if (!stored) return undefined;
    const [premise, result, names, numbers, answers] = stored;
    const paths = names.toString().split('\0');
    const stamps = new Float64Array(new Uint8Array(numbers).buffer);
    const stale = this.stamps.changed(paths, stamps);
    return { premise, result: result.toString(), paths, stamps, answers: answers.toString().split('\n'), stale };
  }

  private derive<Result>(survey: Survey<Result>, premise: Buffer, old: Made | undefined, doubted: Set<number>): Made {
    const standing = new Map<string, number>();
    old?.paths.forEach((path, index) => void (doubted.has(index) || standing.set(path, index)));
    const asked = new Map<string, Answers>();
    const result = survey.derive((path, question) => {
      const answers = cached(asked, path, (): Answers => JSON.parse(old?.answers[standing.get(path) ?? -1] ?? '{}'));
      if (!Object.hasOwn(answers, question)) answers[question] = survey.ask(path, question);
      return answers[question];
    });
    const paths = [...asked.keys()];
    const stamps = new Float64Array(paths.length * STAMP_LENGTH);
    const stale: number[] = [];
    for (const [index, path] of paths.entries()) {
      const from = (standing.get(path) ?? -1) * STAMP_LENGTH;
      const isKept = old && from >= 0 && !this.stamps.failed.has(path);
      if (isKept) stamps.set(old.stamps.subarray(from, from + STAMP_LENGTH), index * STAMP_LENGTH);
      else stale.push(index);
    }
    const answers = [...asked.values()].map((own) => JSON.stringify(own));
    return { premise, result: JSON.stringify(result), paths, stamps, answers, stale };
  }

  /** Stamps the paths that have just been asked about, and says whether any could be. */
  private restamp(made: Made, unsteady: ReadonlySet<string>): boolean {
    const { length } = made.stale;
    made.stale = made.stale.filter((index) => {
      const path = made.paths[index];
      const stamp = unsteady.has(path) ? undefined : this.stamps.of(path);
      made.stamps.set(stamp ?? NO_STAMP, index * STAMP_LENGTH);
      return !stamp;
    });
    return made.stale.length < length;
  }
}

function indexesOf(some: ReadonlySet<string>, paths: string[]): number[] {
  return some.size === 0 ? [] : [...paths.keys()].filter((index) => some.has(paths[index]));
}

function givesSame<Result>({ ask }: Survey<Result>, { paths, answers }: Made, index: number): boolean {
  const questions = Object.keys(JSON.parse(answers[index]));
  const fresh = Object.fromEntries(questions.map((question) => [question, ask(paths[index], question)]));
  return JSON.stringify(fresh) === answers[index];
}

function save(box: Box, { premise, result, paths, stamps, answers }: Made): void {
  const parts = [
    Buffer.from(result),
    Buffer.from(paths.join('\0')),
    Buffer.from(stamps.buffer),
    Buffer.from(answers.join('\n')),
  ];
  box.write([premise, ...parts]);
}
