import type { Finding } from '../check/finding.js';
import type { Targets } from '../check/targets.js';
import { syntaxFinding } from '../check/violation.js';
import type { Config } from '../config/config.js';
import { isBrokenConfig } from '../dialects/broken-config.js';
import { hasConfigEnding, isForeign, isTestData } from '../dialects/detect.js';
import type { Dialect } from '../dialects/dialect.js';
import { languageByLines, otherLanguageOf } from '../dialects/foreign.js';
import { TEMPLATE_ENDING } from '../dialects/templates.js';
import { directoryOf } from '../repository/file-tree.js';
import { Broken, type Files } from '../repository/files.js';
import { ParseError } from '../syntax/faults.js';
import type { LintResult } from './result.js';

// What to say of a file that was not checked. Only a fault in what is surely config fails a run.

const NAMES_A_HALF =
  /(?:^|[\W_\d])(?:head(?:er)?|foot(?:er)?|begin|start|end|open|close|top|bottom|tail|prefix|suffix)(?:[\W_\d]|$)/i;

/** Which end of a block a text has too much of. A brace that is out of line is a mistake, and counts as neither. */
function surplusOf(error: ParseError | undefined): 'start' | 'end' | undefined {
  if (error?.message.endsWith('is missing its `}`.')) return 'start';
  return error?.message === 'This `}` closes nothing.' ? 'end' : undefined;
}

/** Any two of these make a file half of a block on purpose: it is a template, its name says so, its other half is beside it. */
function isHalf(files: Files, { path, error }: Broken, dialect: Dialect): boolean {
  const surplus = surplusOf(error);
  const isTemplate = TEMPLATE_ENDING.test(path) || /(?:^|\/)templates\//.test(path);
  const isNamedSo = NAMES_A_HALF.test(path.slice(path.lastIndexOf('/') + 1));
  if (!surplus || (!isTemplate && !isNamedSo)) return false;
  const isOtherHalf = (other: string): boolean => {
    const doc = other !== path && files.isFile(other) && !isForeign(other) ? files.document(other, dialect) : undefined;
    return doc instanceof Broken && (surplusOf(doc.error) ?? surplus) !== surplus;
  };
  return (isTemplate && isNamedSo) || files.filesIn(directoryOf(path)).some(isOtherHalf);
}

/** The warning for a file that has no tree, unless that is to fail the run. */
function doubtAbout(fault: Broken, dialect: Dialect | undefined, { repository }: Targets): string | undefined {
  const { files, groups } = repository;
  const { path, error, refusal } = fault;
  const ignore = 'To pass over it, list it under `ignore` in .bracelint.yml';
  if (dialect && error && isHalf(files, fault, dialect))
    return `This is half of a block, so it was not checked. ${ignore}.`;
  // The user has said what it is, or a rule has asked for it.
  if (files.assigned(path) || dialect?.detection.optIn) return undefined;
  const isNamed = files.declared(path) !== undefined;
  const isIncluded = groups.inherited.has(path);
  const guess = `This ${dialect ? `looks like ${dialect.name}` : 'may be config'}, but was not checked`;
  const remedy = `${ignore}; to insist, list it under \`dialects\`.`;
  if (!error || !dialect) {
    const isSure = isNamed || isIncluded || (!dialect && hasConfigEnding(path));
    return isSure ? undefined : `${guess}, because ${refusal}. ${remedy}`;
  }
  if (isTestData(path)) return `This looks like test data, and was not checked. ${error.message} ${remedy}`;
  const isSure = isIncluded || isBrokenConfig(path, files.text(path) ?? '', dialect, error, isNamed);
  return isSure ? undefined : `${guess}. ${error.message} ${remedy}`;
}

/** Adds the finding or the failure for a file that has a syntax error or was refused. */
export function reportUnread(fault: Broken, dialect: Dialect | undefined, targets: Targets, result: LintResult): void {
  const { path, error, refusal } = fault;
  const file = targets.nameOf(path);
  const finding = (): Finding =>
    syntaxFinding(error ?? new ParseError('', 0, 0), error ? (targets.repository.files.text(path) ?? '') : '', file);
  const message = doubtAbout(fault, dialect, targets);
  if (message) result.findings.push({ ...finding(), severity: 'warning', message });
  else if (error) result.findings.push(finding());
  else result.failures.push({ file, message: `not checked, because ${refusal}` });
}

/** Why no rule was applied to a file, and what would change that. */
export function whySkipped(name: string, { repository: { files, groups } }: Targets, config: Config): string {
  const assign = 'give --dialect, or list it under `dialects` in .bracelint.yml';
  if (config.ignores(name)) return '`ignore` in the config matches it. Take it out of that list to check it';
  const path = files.tree.follow(name);
  if (path === undefined || !files.tree.has(path))
    return 'it is a link to no file in the repository. Name the file itself';
  const text = files.text(path);
  if (text === undefined) return 'it is not text';
  const known = groups.dialectOf(path);
  const language =
    files.assigned(path) || known?.detection.optIn
      ? undefined
      : (otherLanguageOf(text, known) ?? (known ? undefined : languageByLines(text)));
  if (language) return `it is ${language}. If it is config after all, ${assign}`;
  if (known) return `no rule applies to it as ${known.name}. Name it in a rule's \`dialect\` or \`files\``;
  return `${isForeign(path) ? 'its name is not that of a config' : 'its dialect was not recognised'}. To check it, ${assign}`;
}
