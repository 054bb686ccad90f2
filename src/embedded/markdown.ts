import { escapeRegExp } from '../syntax/chars.js';
import type { Candidate } from './candidate.js';
import { Passage } from './embedded-text.js';

/** A fence may stand in a list item or a quotation, whose margin each of its lines then has. */
const OPENER = /^([ \t>]*)((?:[-*+]|\d+[.)]) +)?(`{3,}(?!.*`)|~{3,})[ \t]*\{?\.?([\w-]*).*\r?\n/gm;
const ELISION = /(?:^|\s)(?:\.\.\.|…|\[\.\.\.\])(?:\s|$)/;

function bodyAt(host: string, start: number, fence: string, indent: string): Passage {
  const closer = new RegExp(String.raw`^[ \t>]*${escapeRegExp(fence)}+[ \t]*$`, 'gm');
  closer.lastIndex = start;
  const quoted = indent.trimEnd();
  const passage = new Passage(host, start, {
    name: 'fenced block',
    indent,
    // A line without its `>` would end the quotation.
    confirms: (again) =>
      again.host
        .slice(again.start, again.end)
        .split(/(?<=\n)/)
        .every((line) => line.startsWith(quoted)),
    reread: (changed, shift) => bodyAt(changed, start + shift, fence, indent),
  });
  return passage.copyLines(start, closer.exec(host)?.index ?? host.length);
}

/** The fenced blocks of a Markdown file. */
export function inMarkdown(host: string): Candidate[] {
  const candidates: Candidate[] = [];
  const opener = new RegExp(OPENER);
  for (let found = opener.exec(host); found; found = opener.exec(host)) {
    const [, margin, bullet = '', fence, label] = found;
    const passage = bodyAt(host, opener.lastIndex, fence, margin + ' '.repeat(bullet.length));
    const isPart = ELISION.test(passage.text);
    candidates.push({ passage, keys: [], label, folder: passage, needsName: true, isExample: true, isPart });
    opener.lastIndex = host.indexOf('\n', passage.end) + 1 || host.length;
  }
  return candidates;
}
