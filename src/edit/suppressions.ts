import type { Doc } from '../dialects/dialect.js';
import { endsLine, escapeRegExp } from '../syntax/chars.js';
import { nodeAround } from '../syntax/node.js';
import type { Suppression } from './directives.js';
import type { Fix, Plan } from './fix.js';

/** Removes the comment and no other. */
export function planSuppressionRemoval(doc: Doc, { start, end }: Suppression): Plan {
  if (/\S/.test(doc.text[start - 1] ?? '') && !endsLine(doc.text, end)) return 'It may be all that parts two words.';
  const { type } = nodeAround(doc.root, start, end);
  const inText = type === 'statement' || type === 'raw';
  return { doc, start, end, gone: [], adds: [], removes: true, keepsComments: true, keepsLineComment: true, inText };
}

/** Leaves only the ids in `kept`, of which there must be some: a comment with none is for every rule. */
export function planNarrowing(doc: Doc, comment: Suppression, kept: string[]): Fix {
  const written = doc.slice(comment);
  const list = comment.ids.map(escapeRegExp).join('([\\s,]+)');
  const found = new RegExp(`(?<=bracelint-[a-z-]+(?![\\w-])[\\s,]*)${list}`, 'i').exec(written) as RegExpExecArray;
  const start = comment.start + found.index;
  const range = { start, end: start + found[0].length };
  const edits: Fix['edits'] = [{ ...range, text: kept.join(found[1]), yields: 'text' }];
  return { doc, ...range, gone: [], adds: [], edits, removes: false };
}
