import { isSuppressed } from '../check/suppress.js';
import type { Violation } from '../check/violation.js';
import type { Doc } from '../dialects/dialect.js';
import { suppressionsOf } from '../edit/directives.js';
import { applyEdits } from '../edit/fix.js';
import type { Files } from '../repository/files.js';
import type { Splice } from '../syntax/document.js';
import { LimitError, ParseError } from '../syntax/faults.js';
import { eachNode } from '../syntax/node.js';

/** The ways to turn a rule off on the line of an offset, the best first. */
function waysToSuppress(doc: Doc, id: string, offset: number): Splice[] {
  const { lines, dialect } = doc;
  const line = lines.lineOf(offset);
  const insertion = (at: number, text: string): Splice => ({ start: at, end: at, text });
  const above = suppressionsOf(doc).find(
    ({ kind, end }) => kind === 'disable-next-line' && lines.lineOf(end) === line - 1,
  );
  if (above) {
    // A new comment would come between that one and its line.
    const end = above.start + doc.slice(above).toLowerCase().indexOf(above.kind) + above.kind.length;
    return [insertion(end, ` ${id},`)];
  }
  const styles = dialect.grammar.comments
    .filter(({ open }) => open)
    .sort((a, b) => Number(!b.close) - Number(!a.close));
  return styles.map(({ open, close }) => {
    const comment = `${open} bracelint-disable-next-line ${id}${close ? ` ${close}` : ''}`;
    return insertion(lines.startOf(line), lines.indentAt(offset) + comment + lines.eolAt(offset));
  });
}

/** All of a document but its comments and layout. */
function substanceOf(doc: Doc): string {
  const shape: number[] = [];
  eachNode(doc.root, (node, depth) => node.type !== 'comment' && shape.push(depth, node.words.length));
  return `${shape} ${doc.view('code').replace(/\s+/g, '')}`;
}

function suppresses(edit: Splice, { rule, report: { doc, start } }: Violation): boolean {
  try {
    const after = doc.withText(applyEdits(doc.text, [{ ...edit, yields: 'text' }]));
    return isSuppressed(after, rule, start + edit.text.length) && substanceOf(after) === substanceOf(doc);
  } catch (error) {
    if (error instanceof ParseError || error instanceof LimitError) return false;
    throw error;
  }
}

/** The edits of a file that suppress a finding. Undefined where no comment can stand, as inside a string. */
export function suppression(violation: Violation, files: Files): Splice[] | undefined {
  const { doc, start } = violation.report;
  const edit = waysToSuppress(doc, violation.rule.id, start).find((way) => suppresses(way, violation));
  const embedded = files.embeddedAt(doc.path);
  if (!edit || !embedded) return edit && [edit];
  const written = embedded.refusal([edit]) ?? embedded.embeddedText.write([edit]);
  return typeof written === 'string' ? undefined : written;
}
