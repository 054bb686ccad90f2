import { type Hover, MarkupKind, type Position } from 'vscode-languageserver';
import { fullMessage } from '../check/finding.js';
import { fixOne, shownIn } from './fixes.js';
import { Positions } from './positions.js';
import type { OpenFile } from './workspace.js';

/** Explains each finding at a position. It is plain text, because messages quote the user's. */
export function hover({ project, path }: OpenFile, position: Position): Hover | undefined {
  const positions = Positions.of(project, path);
  const offset = positions.offsetOf(position);
  const shown = shownIn(project, path, { start: offset, end: offset });
  if (shown.length === 0) return undefined;
  const parts = shown.flatMap(({ finding, violation }) => {
    const attempt = violation?.fixable ? fixOne(project, violation) : undefined;
    const message = fullMessage({ ...finding, heldBack: typeof attempt === 'string' ? attempt : undefined });
    return [`${finding.rule}: ${message}`, violation?.rule.description?.trim(), finding.url].filter(Boolean);
  });
  return {
    contents: { kind: MarkupKind.PlainText, value: parts.join('\n\n') },
    range: positions.rangeOf(positions.extentOf(shown[0].finding)),
  };
}
