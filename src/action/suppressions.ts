import type { Finding } from '../check/finding.js';
import { Targets } from '../check/targets.js';
import { subtract } from '../compare/pair-up.js';
import type { Config } from '../config/config.js';
import type { Doc } from '../dialects/dialect.js';
import { type Suppression, suppressionsOf } from '../edit/directives.js';
import type { Source } from '../repository/source.js';
import type { Diff } from './files/changes.js';

/** Each comment that turns rules off, with a key that is the same only while it reaches no further. */
function keyed(doc: Doc | undefined): { comment: Suppression; key: string }[] {
  if (!doc) return [];
  const { lines, text } = doc;
  const all = suppressionsOf(doc);
  const lineAt = (line: number): string => text.slice(lines.startOf(line), lines.endOf(line)).trim();
  return all.flatMap((comment, index) => {
    const { kind, ids, start, end } = comment;
    if (kind === 'enable') return [];
    const reach =
      kind === 'disable'
        ? all.slice(index).find((other) => other.kind === 'enable')?.ids
        : lineAt(
            kind === 'disable-line' ? lines.lineOf(start) : Math.min(lines.lineOf(end) + 1, lines.lineOf(text.length)),
          );
    return { comment, key: JSON.stringify([kind, ids, reach]) };
  });
}

/** A warning for each comment by which a change turns rules off, since the base's rules cannot keep it from that. */
export function addedSuppressions(
  head: Source,
  base: Source | undefined,
  diff: Diff,
  selected: string[],
  config: Config,
): Finding[] {
  const paths = selected.filter(
    (path) => diff.paths.has(path) && (diff.patches.get(path)?.includes('bracelint-') ?? true),
  );
  if (paths.length === 0) return [];
  const oldName = (path: string): string => diff.renames.get(path) ?? path;
  const now = new Targets({ source: head, config, files: { paths } });
  let before: Targets | undefined;
  return now.paths.flatMap((file) => {
    const doc = now.repository.documentAt(file);
    const comments = keyed(doc);
    if (!doc || comments.length === 0) return [];
    before ??= base && new Targets({ source: base, config, files: { paths: paths.map(oldName) } });
    const known = keyed(before?.repository.documentAt(oldName(file)));
    return subtract(comments, known, ({ key }) => key).map(({ comment: { start, end, ids }, key }): Finding => {
      const [from, to] = [doc.lines.pointOf(start), doc.lines.pointOf(end)];
      const rules = ids.map((id) => `\`${id}\``).join(', ') || 'every rule';
      const message = `This change turns off ${rules} here.`;
      const place = { file, line: from.line, column: from.column, endLine: to.line, endColumn: to.column };
      return {
        rule: 'suppression',
        severity: 'warning',
        message,
        ...place,
        fixable: false,
        identity: key,
        excerpt: '',
      };
    });
  });
}
