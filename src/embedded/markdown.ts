import { escapeRegExp } from '../syntax/chars.js';
import type { Candidate } from './candidate.js';
import { EmbeddedText } from './embedded-text.js';

/** A fence may stand in a list item or a quotation, whose margin each of its lines then has. */
const OPENER = /^([ \t>]*)((?:[-*+]|\d+[.)]) +)?(`{3,}(?!.*`)|~{3,})[ \t]*\{?\.?([\w-]*).*\r?\n/gm;
const ELISION = /(?:^|\s)(?:\.\.\.|…|\[\.\.\.\])(?:\s|$)/;

function bodyAt(container: string, start: number, fence: string, indent: string): EmbeddedText {
  const closer = new RegExp(String.raw`^[ \t>]*${escapeRegExp(fence)}+[ \t]*$`, 'gm');
  closer.lastIndex = start;
  const quoted = indent.trimEnd();
  const embeddedText = new EmbeddedText(container, start, {
    name: 'fenced block',
    indent,
    // A line without its `>` would end the quotation.
    confirms: (again) =>
      again.container
        .slice(again.start, again.end)
        .split(/(?<=\n)/)
        .every((line) => line.startsWith(quoted)),
    reread: (changed, shift) => bodyAt(changed, start + shift, fence, indent),
  });
  return embeddedText.copyLines(start, closer.exec(container)?.index ?? container.length);
}

/** The fenced blocks of a Markdown file. */
export function inMarkdown(container: string): Candidate[] {
  const candidates: Candidate[] = [];
  const opener = new RegExp(OPENER);
  for (let found = opener.exec(container); found; found = opener.exec(container)) {
    const [, margin, bullet = '', fence, label] = found;
    const embeddedText = bodyAt(container, opener.lastIndex, fence, margin + ' '.repeat(bullet.length));
    const isPart = ELISION.test(embeddedText.text);
    candidates.push({ embeddedText, keys: [], label, folder: embeddedText, needsName: true, isExample: true, isPart });
    opener.lastIndex = container.indexOf('\n', embeddedText.end) + 1 || container.length;
  }
  return candidates;
}
