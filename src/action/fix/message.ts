import { groupBy } from '../../collections.js';
import type { LintResult } from '../../run/result.js';
import { isDependabotRun } from '../event.js';
import type { Commit } from '../github/repository.js';
import type { Job } from '../job.js';

const TRAILER = 'Bracelint-Tree';
const BASE_TRAILER = 'Bracelint-Base';
const MOST_LISTED = 200;

/** A fix commit's message: the user's own start, then the rules and the files. A clean-up commit names its `base`. */
export function commitMessage(
  { inputs, trigger }: Job,
  { fixed, changes }: LintResult,
  tree: string,
  base?: string,
): string {
  const byRule = groupBy(fixed, ({ rule }) => rule);
  const rules = [...byRule].map(([rule, findings]) => `${inert(rule)} (${findings.length})`);
  const paragraphs = [
    inputs.commitMessage,
    list('Rules', rules),
    list('Files', changes.map(({ path }) => inert(path)).sort()),
    // Without this, Dependabot stops rebasing a branch that someone else has committed to.
    isDependabotRun(trigger) && '[dependabot skip]',
    `${base ? `${BASE_TRAILER}: ${base}\n` : ''}${TRAILER}: ${tree}`,
  ];
  return `${paragraphs.filter(Boolean).join('\n\n')}\n`;
}

/** Whether a commit is a fix commit as it was made. Amending one keeps its message but changes its tree. */
export function isFixCommit({ message, tree }: Commit): boolean {
  return message.split('\n').includes(`${TRAILER}: ${tree}`);
}

/** The commit of the base branch that a clean-up commit was worked out from. */
export function recordedBase({ message }: Commit): string | undefined {
  return new RegExp(`^${BASE_TRAILER}: ([0-9a-f]{40,64})$`, 'm').exec(message)?.[1];
}

function list(title: string, items: string[]): string {
  if (items.length === 0) return '';
  const lines = items.slice(0, MOST_LISTED).map((item) => `- ${item}`);
  if (items.length > MOST_LISTED) lines.push(`- and ${items.length - MOST_LISTED} more`);
  return [`${title}:`, ...lines].join('\n');
}

/** GitHub acts on some text in a message: trailers, mentions, `fixes #1`, `[skip ci]`. A name must not be such text. */
function inert(name: string): string {
  return name.replace(/[\p{Cc}[\]#@:]/gu, encodeURIComponent);
}
