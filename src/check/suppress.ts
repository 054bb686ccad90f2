import { addTo, cached } from '../collections.js';
import type { Doc } from '../dialects/dialect.js';
import { type Suppression, suppressionsOf } from '../edit/directives.js';
import { memoize } from '../memoize.js';
import type { Rule } from '../rules/rule.js';
import { lastAtOrBefore } from '../syntax/node.js';

function names({ ids }: Suppression, id: string): boolean {
  return ids.length === 0 || ids.includes(id);
}

/** One file's `bracelint-disable` comments. */
class Suppressions {
  private readonly byLine = new Map<number, Suppression[]>();
  private readonly switches: { line: number; comment: Suppression }[] = [];
  private readonly switchesByRule = new Map<string, typeof this.switches>();

  constructor(doc: Doc, comments: Suppression[]) {
    for (const comment of comments) {
      const line = doc.lines.lineOf(comment.start);
      if (comment.kind === 'disable-line') addTo(this.byLine, line, comment);
      else if (comment.kind === 'disable-next-line') addTo(this.byLine, doc.lines.lineOf(comment.end) + 1, comment);
      else this.switches.push({ line, comment });
    }
  }

  on(line: number, id: string): Suppression[] {
    const switches = cached(this.switchesByRule, id, () => this.switches.filter(({ comment }) => names(comment, id)));
    const last = switches[lastAtOrBefore(switches.length, (index) => switches[index].line, line)]?.comment;
    const own = this.byLine.get(line)?.filter((comment) => names(comment, id)) ?? [];
    return last?.kind === 'disable' ? [...own, last] : own;
  }
}

const NONE: readonly Suppression[] = [];

const suppressionsIn = memoize((doc: Doc): Suppressions | undefined => {
  const comments = suppressionsOf(doc);
  return comments.length > 0 ? new Suppressions(doc, comments) : undefined;
});

/** The comments that turn a rule off on the line of `offset`. */
export function suppressorsOf(doc: Doc, id: string, offset: number): readonly Suppression[] {
  return suppressionsIn(doc)?.on(doc.lines.lineOf(offset), id) ?? NONE;
}

/** A comment for every rule would hide the finding that it is unused, so a rule about such comments must be named. */
export function isSuppressed(doc: Doc, { id, check }: Rule, offset: number): boolean {
  return suppressorsOf(doc, id, offset).some(({ ids }) => ids.length > 0 || !check.audits);
}
