import type { Violation } from '../check/violation.js';
import { cached } from '../collections.js';
import type { Pairing } from '../compare/pairing.js';
import type { Repository } from '../repository/repository.js';
import type { Node } from '../syntax/node.js';

/** Guesses which of some changed files has brought a finding about. It decides only the finding's wording. */
export class Causes {
  private readonly sides: Repository[];
  private readonly edits = new Map<string, string>();

  constructor({ before, after }: Pairing) {
    this.sides = [after, before];
  }

  /** The changed files that the finding's block includes; else those whose changed lines have its words; else all. */
  likeliest({ report: { doc, node, captures } }: Violation, suspects: string[]): string[] {
    if (suspects.length < 2) return suspects;
    const included = this.sides.flatMap((side) =>
      side
        .configsWith(doc.path)
        .flatMap(({ root }) => [...root.visit.includes])
        .filter(([at]) => at.start >= node.start && at.end <= node.end && isIn(at, side, doc.path))
        .flatMap(([, { docs }]) => docs.map(({ path }) => path)),
    );
    const words = [...Object.values(captures), ...node.words].flatMap((text) => text.match(/[\w-]{2,}/g) ?? []);
    const counts = suspects.map((path) => words.filter((word) => this.editOf(path).includes(word)).length);
    const most = Math.max(...counts);
    const near = suspects.filter((path) => included.includes(path));
    return near.length > 0 ? near : suspects.filter((_, index) => counts[index] === most);
  }

  /** The lines that only one version of a file has. */
  private editOf(path: string): string {
    return cached(this.edits, path, () => {
      const [is, was] = this.sides.map(({ files }) => new Set(files.text(path)?.split('\n')));
      return [...was, ...is].filter((line) => !was.has(line) || !is.has(line)).join('\n');
    });
  }
}

function isIn(node: Node, repository: Repository, path: string): boolean {
  return node.parent ? isIn(node.parent, repository, path) : node === repository.documentAt(path)?.root;
}
