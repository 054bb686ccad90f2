import { syntaxFinding } from '../check/hit.js';
import { Targets } from '../check/targets.js';
import { generic } from '../dialects/generic.js';
import { UserError } from '../errors.js';
import { toUnist } from '../library/unist.js';
import { toJson } from '../report/json.js';
import { outline } from '../report/outline.js';
import { printable } from '../report/printable.js';
import { textFindings } from '../report/text.js';
import { Broken } from '../repository/files.js';
import { choice, type Flags } from './arguments.js';
import { stderr, stdout } from './output.js';
import { openProject } from './project.js';
import { Exit } from './run.js';

export function tree(operands: string[], flags: Flags): number {
  const format = choice('format', flags.format, ['text', 'json']);
  const project = operands.length === 1 ? openProject(flags, operands) : undefined;
  if (project?.named.size !== 1) throw new UserError('`tree` needs one file.');
  const { source, settings, paths, display } = project;
  const targets = new Targets({
    source,
    paths,
    dialect: flags.dialect,
    config: { ...settings, rules: [], ignores: () => false },
  });
  const [path] = targets.paths;
  const { files, groups } = targets.repository;
  const doc = files.document(path, groups.dialectOf(path) ?? generic);
  if (doc instanceof Broken) {
    if (!doc.error) throw new UserError(`Cannot read ${display(path)}: ${doc.refusal ?? 'it is not text'}.`);
    stderr.write(textFindings([syntaxFinding(doc.error, files.text(path) ?? '', display(path))], stderr.hasColour));
    return Exit.Findings;
  }
  stdout.write(format === 'json' ? toJson(toUnist(doc), stdout.isTerminal ? 2 : undefined) : printable(outline(doc)));
  return Exit.Clean;
}
