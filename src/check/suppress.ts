import { addTo, cached } from '../collections.js';
import type { Doc } from '../dialects/dialect.js';
import { type Suppression, suppressionsOf } from '../fix/directives.js';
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

  covers(id: string, line: number): boolean {
    if (this.byLine.get(line)?.some((comment) => names(comment, id))) return true;
    const switches = cached(this.switchesByRule, id, () => this.switches.filter(({ comment }) => names(comment, id)));
    return switches[lastAtOrBefore(switches.length, (index) => switches[index].line, line)]?.comment.kind === 'disable';
  }
}

/** Whether a comment turns a rule off on the line of `offset`. */
export function isSuppressed(doc: Doc, id: string, offset: number): boolean {
  const suppressions = doc.remember(Suppressions, () => {
    const comments = suppressionsOf(doc);
    return comments.length > 0 ? new Suppressions(doc, comments) : undefined;
  });
  return suppressions?.covers(id, doc.lines.lineOf(offset)) ?? false;
}
