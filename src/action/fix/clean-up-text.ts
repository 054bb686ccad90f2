import type { Finding } from '../../check/finding.js';
import { byIdentity } from '../../check/finding.js';
import { everyStep } from '../../refactor/plan.js';
import { Page, plain, prose } from '../../report/markdown.js';
import type { LintResult } from '../../run/result.js';
import { addConsequences } from '../consequences.js';
import { markerFor } from './marker.js';

/** GitHub's limit, less room for the marker. */
const LONGEST_BODY = 65_000;

export const REPLACED =
  'bracelint closed this pull request: its base was force-pushed, and merging it would bring back the commits that ' +
  'were dropped. Its branch is left as it was. Fixes that are still needed go to a new pull request.';

/** The description of a pull request that cannot be updated. It has no marker, so the next update replaces it. */
export function stalled(why: string): string {
  return `**bracelint cannot update this pull request, so its fixes may have become unsafe.** ${plain(why)}`;
}

export interface Description {
  body: string;
  /** Ends the body, and changes only with its substance, so that a run with no news leaves people's edits alone. */
  marker: string;
}

/** The clean-up pull request's description. */
export function describe({ fixed, notes, plans }: LintResult, unsafe: Finding[], theirs: string[]): Description {
  const made = plans.filter(({ heldBack }) => !heldBack);
  const page = new Page(LONGEST_BODY);
  const rows = (findings: Finding[]): string[][] =>
    findings.map(({ file, line, rule, message, heldBack }) => [
      plain(`${file}:${line}`),
      plain(rule),
      prose(heldBack ?? message),
    ]);
  page.add(
    'bracelint keeps this pull request up to date. You can commit to its branch: ' +
      'a file that you change there is left as you made it.',
  );
  page.addTable('May be unsafe: check before merging', ['Where', 'Rule', 'Why the base holds it back'], rows(unsafe));
  if (fixed.length === 0) page.add('Nothing is left for bracelint to fix.');
  addConsequences(page, { notes, plans: made });
  page.addTable('Fixed', ['Where', 'Rule', 'Message'], rows(fixed));
  page.addTable(
    'Changed by others',
    ['File'],
    theirs.map((path) => [plain(path)]),
  );
  // A plan can grow with the base although its roots are the same.
  const steps = everyStep(made.flatMap((plan) => plan.steps)).map(({ file, label }) => `${file} ${label}`);
  const marker = markerFor([
    fixed.map(byIdentity),
    unsafe.map(byIdentity),
    theirs,
    ...(steps.length > 0 ? [steps] : []),
  ]);
  return { body: `${page}\n${marker}\n`, marker };
}
