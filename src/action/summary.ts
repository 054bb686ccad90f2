import { isUtf8 } from 'node:buffer';
import type { Failure, Finding } from '../check/finding.js';
import type { FileChange } from '../fix/file-change.js';
import { fenced, link, Page, plain, prose } from '../report/markdown.js';
import { patch } from '../report/patch.js';
import { counted } from '../report/printable.js';
import { baselineCounts, shortfall } from '../report/text.js';
import type { Summary } from '../run/result.js';
import { addConsequences } from './consequences.js';
import type { Outcome } from './outcome.js';
import { masked } from './secrets.js';

/** The runner drops a summary of more than 1 MiB whole. */
const MAX_BYTES = 1_000_000;

const RUN_LOCALLY = 'Run `bracelint check --fix` to make these changes.';

export function headline(counts: Summary, failures: readonly Failure[]): string {
  const { errors, warnings, notices, files, skipped, fixed } = counts;
  const found = `${counted(errors, 'error')}, ${counted(warnings, 'warning')} and ${counted(notices, 'notice')}`;
  return [
    `${found} in ${counted(files, 'file')} (${skipped} skipped).`,
    ...(fixed > 0 ? [`${fixed} fixed.`] : []),
    ...baselineCounts(counts),
    ...shortfall(failures),
  ].join(' ');
}

/** The job summary, in order of importance, since the end is what a large run loses. */
export function jobSummary(
  { result, delivery, notes, origin, secrets = new Set() }: Outcome,
  findings: Finding[],
  counts: Summary,
): string {
  const where = ({ file, line, endLine = line }: { file: string; line: number; endLine?: number }): string => {
    const path = file.split('/').map(encodeURIComponent).join('/');
    const lines = endLine > line ? `L${line}-L${endLine}` : `L${line}`;
    return link(`${file}:${line}`, origin && `${origin.url}/blob/${origin.commit}/${path}#${lines}`);
  };
  const { fixed, commit, pullRequestUrl, suggested, unsuggested = [] } = delivery;
  const page = new Page(MAX_BYTES);

  page.add('## bracelint');
  page.add(headline(counts, result.failures));
  if (commit) page.add(`Committed ${link(commit.slice(0, 7), origin && `${origin.url}/commit/${commit}`)}.`);
  if (pullRequestUrl) page.add(`The ${link('clean-up pull request', pullRequestUrl)} is open.`);
  if (suggested) page.add(`The pull request has ${counted(suggested, 'suggestion')}.`);
  for (const note of notes) page.add(`**Note:** ${plain(note)}`);

  const failureRows = result.failures.map(({ file, message }) => [plain(file), plain(message)]);
  page.addTable('Not checked', ['File', 'Why'], failureRows);
  const findingRows = findings.map((one) => [one.severity, where(one), link(one.rule, one.url), explanation(one)]);
  page.addTable('Findings', ['Severity', 'Where', 'Rule', 'Message'], findingRows);
  addConsequences(page, result);
  const fixedRows = fixed.map((one) => [where(one), link(one.rule, one.url), prose(one.message)]);
  page.addTable('Fixed', ['Where', 'Rule', 'Message'], fixedRows);
  const unsuggestedRows = unsuggested.map((one) => [where(one), plain(one.reason)]);
  page.addTable('Fixes that could not be suggested', ['Where', 'Why'], unsuggestedRows);

  if (result.changes.length > 0) addPatch(page, result.changes, secrets, fixed.length === result.fixed.length);
  return page.toString();
}

function explanation({ message, heldBack }: Finding): string {
  return heldBack ? `${prose(message)} **Fix held back:** ${prose(heldBack)}` : prose(message);
}

/** The patch is whole or absent: a part of it could remove a block and leave a reference to it. */
function addPatch(page: Page, changes: FileChange[], secrets: ReadonlySet<string>, isDelivered: boolean): void {
  const bytes = patch(changes);
  const text = masked(bytes.toString(), secrets);
  const block = fenced('diff', text);
  if (isDelivered) {
    page.add(`### What changed\n\n${block}`);
    return;
  }
  const survivesCopying = isUtf8(bytes) && !/[\r\0]/.test(block);
  const advice =
    text !== bytes.toString()
      ? `This patch leaves out secrets, so it cannot be applied. ${RUN_LOCALLY}`
      : survivesCopying
        ? 'Save this as `fix.patch` and run `git apply fix.patch`, or run `bracelint check --fix`.'
        : `A web page cannot keep this patch's line ends or encoding. ${RUN_LOCALLY}`;
  page.add(`### Patch\n\n${advice}\n\n${block}`, `The patch does not fit here. ${RUN_LOCALLY}`);
}
