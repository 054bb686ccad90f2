import type { Doc } from '../dialects/dialect.js';
import { opensLine, skipBlanksBack, skipSpaceBack } from '../syntax/chars.js';
import { type Range, rangeAround } from '../syntax/spans.js';
import { regionMarkersOf, suppressionOf } from './directives.js';
import { touching } from './edit-map.js';
import { assignedBy, markersOf } from './template-hazards.js';

// Whose a comment is.

/** Other tools' waivers of the line below. Left behind, one would waive whatever came next. */
const WAIVER =
  /^\W*(?:[a-z]+[:-](?:ignore|skip)(?![\w-])|(?:trivy|tfsec):(?:exp|ws):|nosem(?:grep)?\b|kics-scan ignore-(?:line|block)|NOLINTNEXTLINE|cppcheck-suppress\s|swiftlint:disable:next|[a-z]+lint-disable-next-line|pragma: allowlist nextline)/;

/** These waive the block that they stand in, and are written at its top. */
const BLOCK_WAIVER = /^\W*(?:checkov|bridgecrew|cortex|ts):skip=/;

/** The comments that fill the lines directly above `line`, nearest first. */
export function* commentsAbove({ text, lines, parsed }: Doc, line: number): Generator<Range> {
  for (let above = line - 1; above >= 1 && !lines.isBlank(above); ) {
    const comment = parsed.comments.around(skipBlanksBack(text, lines.endOf(above)) - 1);
    if (!comment || !opensLine(text, comment.start)) return;
    yield comment;
    above = lines.lineOf(comment.start) - 1;
  }
}

export function waivesItsBlock(doc: Doc, comment: Range): boolean {
  if (!BLOCK_WAIVER.test(doc.slice(comment))) return false;
  const code = doc.view('code');
  return code[skipSpaceBack(code, comment.start) - 1] === '{';
}

/** Whether a comment governs more than the node beside it. */
export function mustStay(doc: Doc, comment: Range): boolean {
  const kind = suppressionOf(doc, comment)?.kind;
  // A template's tags are live inside a comment. Those that only write part of the comment can go with it.
  const tags = touching(markersOf(doc), comment.start + 1, comment.end - 1).filter((marker) => marker.kind === 'tag');
  const isLive = !doc.parsed.tags.balancedIn(comment.start, comment.end) || tags.some((tag) => assignedBy(doc, tag));
  if (kind === 'disable' || kind === 'enable' || isLive) return true;
  return rangeAround(regionMarkersOf(doc), comment.start) !== undefined;
}

export function isAboutNextLine(doc: Doc, comment: Range): boolean {
  return suppressionOf(doc, comment)?.kind === 'disable-next-line';
}

export function isWaiver(doc: Doc, comment: Range): boolean {
  return WAIVER.test(doc.slice(comment));
}

/** Whether the program itself reads the comment as part of the statement after it. */
export function isAnnotation(doc: Doc, comment: Range): boolean {
  return doc.dialect.writing?.annotation?.test(doc.slice(comment)) === true;
}
