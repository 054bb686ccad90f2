import fs from 'node:fs';
import { error, info, setOutput, warning } from '@actions/core';
import { mostSevereFirst } from '../check/finding.js';
import { causeOf } from '../errors.js';
import { annotation } from '../report/github.js';
import { sarif } from '../report/sarif.js';
import { emptyResult, type LintResult, type Summary, summarize, withoutFixes } from '../run/result.js';
import { remaining } from './findings.js';
import type { Inputs } from './inputs.js';
import { log } from './log.js';
import type { Outcome } from './outcome.js';
import { headline, jobSummary } from './summary.js';
import type { Workspace } from './workspace.js';

/** Everything that a run found and did. */

export const NOTHING_CHECKED: Outcome = {
  result: emptyResult(),
  delivery: { fixed: [] },
  notes: [],
  rules: [],
};

/** Writes the annotations, the job summary, the outputs and the SARIF file, and decides whether the step fails. */
export function publish(outcome: Outcome, inputs: Inputs, workspace: Workspace): void {
  const { delivery, notes, whole } = outcome;
  const result = delivery.unverified === 'refused' ? refused(outcome.result) : outcome.result;
  const left = remaining(result, delivery.fixed);
  const findings = mostSevereFirst(left);
  const { baseline } = delivery.fixed.length > 0 ? result : withoutFixes(result);
  const counts = summarize({ ...result, findings, baseline, fixed: delivery.fixed });

  // GitHub shows the first ten of each level.
  for (const { file, message } of result.failures) error(message, { file });
  for (const finding of findings) info(annotation(finding));
  for (const note of notes) warning(note);
  for (const { message } of result.notes) log(message);
  for (const { file, line, rule } of delivery.fixed) log(`Fixed ${file}:${line} (${rule}).`);
  for (const { file, line, reason } of delivery.unsuggested ?? []) log(`Not suggested at ${file}:${line}. ${reason}`);
  log(headline(counts, result.failures));

  setOutput('errors', counts.errors);
  setOutput('warnings', counts.warnings);
  setOutput('fixed', counts.fixed);
  setOutput('commit-sha', delivery.commit ?? '');
  setOutput('pull-request-url', delivery.pullRequestUrl ?? '');
  writeSummary(jobSummary({ ...outcome, result }, findings, counts));
  if (inputs.sarifFile) {
    const alerts = whole ? remaining(whole, delivery.fixed) : left;
    workspace.write(inputs.sarifFile, sarif(alerts, outcome.rules, (whole ?? result).failures));
  }

  // setFailed would take one of the ten places for errors.
  const isFault = result.failures.length > 0 || delivery.unverified === 'fault';
  const isRefused = delivery.unverified === 'refused' && inputs.failOn !== 'never';
  if (isFault || isRefused || fails(counts, inputs.failOn)) process.exitCode = 1;
}

/** A patch that the program refuses is not offered either. */
function refused(result: LintResult): LintResult {
  const heldBack = 'The "verify" command failed with the fixes.';
  const fixed = new Set(result.fixed);
  const findings = result.beforeFixes.map((one) => (fixed.has(one) ? { ...one, fixable: false, heldBack } : one));
  const plans = result.plans.map((plan) => ({ ...plan, heldBack: plan.heldBack ?? heldBack }));
  return { ...withoutFixes(result), findings, beforeFixes: findings, notes: [], plans };
}

function fails({ errors, warnings }: Summary, failOn: Inputs['failOn']): boolean {
  return failOn !== 'never' && (errors > 0 || (failOn === 'warning' && warnings > 0));
}

function writeSummary(markdown: string): void {
  const file = process.env.GITHUB_STEP_SUMMARY;
  try {
    if (file) fs.appendFileSync(file, markdown);
  } catch (fault) {
    warning(`The job summary could not be written: ${causeOf(fault)}.`);
  }
}
