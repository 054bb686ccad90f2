import { Targets } from '../check/targets.js';
import { embeddedFault, syntaxFinding } from '../check/violation.js';
import type { Doc } from '../dialects/dialect.js';
import { generic } from '../dialects/generic.js';
import type { Embedded } from '../embedded/embedded.js';
import { UserError } from '../errors.js';
import { toUnist } from '../library/unist.js';
import { toJson } from '../report/json.js';
import { outline } from '../report/outline.js';
import { printable } from '../report/printable.js';
import { textFindings } from '../report/text.js';
import { Broken } from '../repository/files.js';
import { oneOffRule } from '../run/retirement.js';
import { choice, type Flags } from './arguments.js';
import { stderr, stdout } from './output.js';
import { openProject } from './project.js';
import { Exit } from './run.js';

/** A container has no tree of its own. If it has several documents, each follows a line that says where it is. */
function treesOf(embedded: Embedded[], { repository }: Targets, format: string, file: string): number {
  const docs = embedded.flatMap(({ info }) => repository.documentAt(info.path) ?? []);
  const { broken } = repository.contentsOf(repository.groups.of(embedded[0].info.path));
  const faults = [...broken].flatMap(([fault, dialect]) => {
    const document = repository.files.embeddedAt(fault.path);
    return document && dialect ? embeddedFault(document, fault, dialect, file) : [];
  });
  stderr.write(textFindings(faults, stderr.hasColour));
  if (format === 'json') {
    const roots = docs.map((doc) => toUnist(doc));
    const all = { type: 'root', dialect: 'text', children: roots };
    stdout.write(toJson(roots.length === 1 ? roots[0] : all, stdout.isTerminal ? 2 : undefined));
  } else {
    const title = (doc: Doc): string => (docs.length > 1 ? `# ${file}:${doc.lineAt(0)} (${doc.dialect.name})\n` : '');
    stdout.write(printable(docs.map((doc) => title(doc) + outline(doc)).join('\n')));
  }
  return faults.length > 0 ? Exit.Findings : Exit.Clean;
}

export function tree(operands: string[], flags: Flags): number {
  const format = choice('format', flags.format, ['text', 'json']);
  const project = operands.length === 1 ? openProject(flags, operands) : undefined;
  if (project?.named.size !== 1) throw new UserError('usage', '`tree` needs one file.');
  const { source, settings, paths, display } = project;
  const targets = new Targets({
    source,
    files: { paths, dialect: flags.dialect },
    config: {
      ...settings,
      rules: [{ ...oneOffRule('tree', { forbid: '*' }), reaches: () => true }],
      ignores: () => false,
    },
  });
  const [path] = targets.paths;
  const { files, groups } = targets.repository;
  const embedded = groups.dialectOf(path) ? [] : files.embeddedIn(path).filter(({ info }) => !info.frame);
  if (embedded.length > 0) return treesOf(embedded, targets, format, display(path));
  const doc = files.document(path, groups.dialectOf(path) ?? generic);
  if (doc instanceof Broken) {
    if (!doc.error) throw new UserError('file', `Cannot read ${display(path)}: ${doc.refusal ?? 'it is not text'}.`);
    stderr.write(textFindings([syntaxFinding(doc.error, files.text(path) ?? '', display(path))], stderr.hasColour));
    return Exit.Findings;
  }
  stdout.write(format === 'json' ? toJson(toUnist(doc), stdout.isTerminal ? 2 : undefined) : printable(outline(doc)));
  return Exit.Clean;
}
