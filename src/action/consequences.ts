import { fenced, type Page, prose } from '../report/markdown.js';
import { planGraph, planSummary, planText } from '../report/plan.js';
import type { LintResult } from '../run/result.js';

export type Consequences = Pick<LintResult, 'notes' | 'plans'>;

const TOO_LONG = 'It does not fit here. `bracelint check --diff` prints it.';

/** What a reviewer must know of some fixes: what they bring about, then each retirement plan with its graph. */
export function addConsequences(page: Page, { notes, plans }: Consequences): void {
  const titles = { effect: 'Effect', overridden: 'Forced', mention: 'Mention' };
  for (const kind of ['effect', 'overridden', 'mention'] as const) {
    for (const { message } of notes.filter((note) => note.kind === kind))
      page.add(`**${titles[kind]}:** ${prose(message.replace(/^Forced: /, ''))}`);
  }
  for (const plan of plans) {
    const state = plan.heldBack ? `Held back: ${plan.heldBack}` : planSummary([plan]);
    page.add(`### Retirement plan\n\nRule ${prose(`${plan.rule}. ${state}`)}`);
    page.add(fenced('text', planText([plan]).trimEnd()), TOO_LONG);
    page.add(fenced('mermaid', planGraph([plan])));
  }
}
