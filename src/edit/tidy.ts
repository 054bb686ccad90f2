import type { Doc } from '../dialects/dialect.js';
import { endsLine, opensLine, skipBlanks, skipBlanksBack, skipSpace } from '../syntax/chars.js';
import { childIndexAt, Flag, type Node, siblingsOf } from '../syntax/node.js';
import { type Range, rangeAround } from '../syntax/spans.js';
import { commentsAbove, isAboutNextLine, isAnnotation, isWaiver, mustStay, waivesItsBlock } from './comments.js';
import type { Cut, Fix } from './fix.js';
import { elementCuts } from './separators.js';

/** Whole lines to delete, both ends included. */
interface LineCut {
  first: number;
  last: number;
  fixes: Fix[];
}

/** What a file's removals take with them: commas, comments and blank lines. `removals` are sorted and disjoint. */
export function tidy(doc: Doc, removals: readonly Fix[]): Cut[] {
  return new Tidier(doc, removals).cuts();
}

function append<T>(target: T[], items: readonly T[]): void {
  for (const item of items) target.push(item);
}

class Tidier {
  private readonly doc: Doc;
  private readonly removals: readonly Fix[];
  /** The text with its comments blanked. */
  private readonly code: string;
  private readonly gone: Set<Node>;
  private readonly pieces: Cut[] = [];

  constructor(doc: Doc, removals: readonly Fix[]) {
    this.doc = doc;
    this.removals = removals;
    this.code = doc.view('code');
    this.gone = new Set(removals.flatMap((fix) => fix.gone));
  }

  cuts(): Cut[] {
    const elements = this.removals.filter((fix) => fix.place);
    const { lines: alone, pieces } = elementCuts(this.doc, elements, (cut) => this.fillsLines(cut));
    append(this.pieces, pieces);
    for (const run of this.runs()) {
      if (this.fillsLines(run)) alone.push(run);
      else this.pieces.push(this.onSharedLine(run));
    }
    const lineCuts = alone.sort((a, b) => a.start - b.start).flatMap((run) => this.withCommentsAbove(run));
    for (const stretch of this.stretches(lineCuts)) append(this.pieces, this.withBlankLines(stretch));
    const merged: Cut[] = [];
    for (const piece of this.pieces.sort((a, b) => a.start - b.start)) {
      const last = merged.at(-1);
      if (!last || piece.start > last.end) merged.push({ ...piece, fixes: [...piece.fixes] });
      else {
        last.end = Math.max(last.end, piece.end);
        append(last.fixes, piece.fixes);
      }
    }
    return merged;
  }

  /** The removals with their commas, joined where only blanks part them. */
  private runs(): Cut[] {
    const runs: Cut[] = [];
    for (const fix of this.removals) {
      if (fix.place) continue;
      const end = this.takeCommas(fix);
      const last = runs.at(-1);
      if (last && skipBlanks(this.doc.text, last.end) >= fix.start) {
        last.end = end;
        last.fixes.push(fix);
      } else runs.push({ start: this.startOf(fix), end, fixes: [fix] });
    }
    return runs;
  }

  /** Where a removal starts, with an annotation that stands before it on its line. */
  private startOf({ start, keepsComments }: Fix): number {
    const { text, parsed, dialect } = this.doc;
    const comment = dialect.writing?.annotation && parsed.comments.around(skipBlanksBack(text, start) - 1);
    const goes = comment && !keepsComments && isAnnotation(this.doc, comment) && !mustStay(this.doc, comment);
    return goes ? comment.start : start;
  }

  /** Returns where the removal ends with the comma that follows it. A comma elsewhere becomes a piece of its own. */
  private takeCommas(fix: Fix): number {
    const { text, dialect } = this.doc;
    const node = fix.gone.at(-1);
    if (!dialect.grammar.commas || !node) return fix.end;
    const comma = this.commaAfter(node);
    if (comma >= 0) {
      if (comma < fix.end) return fix.end;
      if (comma === skipBlanks(text, fix.end)) return comma + 1;
      this.pieces.push({
        start: comma,
        end: opensLine(text, comma) ? skipBlanks(text, comma + 1) : comma + 1,
        fixes: [fix],
      });
    } else if (
      dialect.grammar.commas === 'required' ||
      (node.parent?.has(Flag.List) && !dialect.writing?.trailingComma)
    ) {
      for (const before of siblingsOf(node, -1)) {
        if (!before.hasWords || this.gone.has(before)) continue;
        const dangling = this.commaAfter(before);
        if (dangling >= 0) this.pieces.push({ start: dangling, end: dangling + 1, fixes: [fix] });
        break;
      }
    }
    return fix.end;
  }

  private commaAfter(node: Node): number {
    const next = skipSpace(this.code, node.end);
    return this.code[next] === ',' ? next : -1;
  }

  /** Whether nothing else is on its lines but a comment that it owns. */
  private fillsLines({ start, end, fixes }: Cut): boolean {
    const { text, lines, parsed } = this.doc;
    if (!opensLine(text, start) || !endsLine(fixes[0].keepsLineComment ? text : this.code, end)) return false;
    const lineEnd = lines.endOf(lines.lineOf(end));
    return [...parsed.comments.within(end, lineEnd)].every(
      (comment) => comment.end <= lineEnd && !mustStay(this.doc, comment) && !isAboutNextLine(this.doc, comment),
    );
  }

  private onSharedLine(run: Cut): Cut {
    const { text } = this.doc;
    const leavesTrailingSpace = endsLine(text, run.end) && !opensLine(text, run.start);
    const start = leavesTrailingSpace ? skipBlanksBack(text, run.start) : run.start;
    return { ...run, start, end: skipBlanks(text, run.end) };
  }

  private withCommentsAbove({ start, end, fixes }: Cut): LineCut[] {
    const { doc } = this;
    const { lines } = doc;
    const linesOf = (range: Range): LineCut => ({
      first: lines.lineOf(range.start),
      last: lines.lineOf(range.end),
      fixes,
    });
    const own = linesOf({ start, end });
    const comments: Range[] = [];
    for (const comment of fixes[0].keepsLineComment ? [] : commentsAbove(doc, own.first)) {
      if (mustStay(doc, comment) || waivesItsBlock(doc, comment)) break;
      comments.push(comment);
    }
    if (comments.length === 0) return [own];
    const { keepsComments } = fixes[0];
    const top = lines.lineOf(comments[comments.length - 1].start);
    if (top > 1 && !keepsComments && !this.headsGroup(fixes[fixes.length - 1])) return [{ ...own, first: top }];
    const annotation = keepsComments ? undefined : comments.find((comment) => isAnnotation(doc, comment));
    const bound = comments.filter(
      (comment, index) =>
        comment === annotation || isWaiver(doc, comment) || (index === 0 && isAboutNextLine(doc, comment)),
    );
    return [...bound.reverse().map(linesOf), own];
  }

  /** Whether a sibling that stays follows at once, or after only other removed ones. */
  private headsGroup(fix: Fix): boolean {
    const { lines } = this.doc;
    let { end } = fix;
    for (const next of this.siblingsAfter(fix)) {
      if (next.start < end) continue;
      if (lines.lineOf(next.start) > lines.lineOf(end) + 1) return false;
      const removal = rangeAround(this.removals, next.start);
      if (!removal) return next.type !== 'raw';
      end = removal.end;
    }
    return false;
  }

  private *siblingsAfter({ place, gone, end }: Fix): Generator<Range & { type?: string }> {
    const parent = gone[0]?.parent;
    const siblings: (Range & { type?: string })[] = place?.list.items ?? parent?.children ?? [];
    const own = place?.index ?? (parent ? childIndexAt(parent, end - 1) : 0);
    for (let at = own + 1; at < siblings.length; at++) if (siblings[at].type !== 'comment') yield siblings[at];
  }

  /** Groups the cuts that only blank lines part. */
  private stretches(cuts: LineCut[]): LineCut[][] {
    const stretches: LineCut[][] = [];
    let reach = -1;
    for (const cut of cuts) {
      if (cut.first > reach) stretches.push([]);
      stretches[stretches.length - 1].push(cut);
      reach = this.pastBlanks(cut.last + 1, 1);
    }
    return stretches;
  }

  /** The first line from `line` on that is not blank; 0 or one past the last if there is none. */
  private pastBlanks(line: number, step: 1 | -1): number {
    const { lines } = this.doc;
    let at = line;
    while (at >= 1 && at <= lines.count && lines.isBlank(at)) at += step;
    return at;
  }

  /** Of the gaps of blank lines around and between the cuts, at most one stays. */
  private withBlankLines(cuts: LineCut[]): Cut[] {
    const { lines, text } = this.doc;
    const above = this.pastBlanks(cuts[0].first - 1, -1);
    const below = this.pastBlanks(cuts[cuts.length - 1].last + 1, 1);
    const gaps = [...cuts.map(({ first }) => first), below].map((next, index) => ({
      first: (cuts[index - 1]?.last ?? above) + 1,
      next,
    }));
    const atOpening = above === 0 || /[{[(]/.test(this.code[skipBlanksBack(this.code, lines.endOf(above)) - 1] ?? '');
    const atClosing =
      below > lines.count || /[}\])]/.test(this.code[skipBlanks(this.code, lines.startOf(below))] ?? '');
    const filled = gaps.map((gap) => gap.next > gap.first);
    let kept = filled.indexOf(true);
    if (atOpening) kept = filled[0] && (!atClosing || filled[cuts.length]) ? 0 : -1;
    else if (atClosing) kept = filled[cuts.length] ? cuts.length : -1;
    const pieces = cuts.map((cut, index) => {
      const dropsGapAfter = index + 1 !== kept && (index + 1 === cuts.length || index + 1 > kept);
      const first = index === 0 || index <= kept ? gaps[index][index === kept ? 'next' : 'first'] : cut.first;
      return {
        start: lines.startOf(first),
        end: lines.startOf(dropsGapAfter ? gaps[index + 1].next : cut.last + 1),
        fixes: cut.fixes,
      };
    });
    // A file that had no final line end must not gain one.
    const endsBare = pieces[pieces.length - 1].end === text.length && !/[\r\n]$/.test(text);
    if (endsBare && above > 0) pieces[0].start = lines.endOf(above);
    return pieces;
  }
}
