import type { References, Referent } from '../run/referent.js';
import { Flowchart } from './mermaid.js';
import { printableLine } from './printable.js';

const placeOf = ({ file, line }: Referent): string => `${file}:${line}`;

export function referencesText(matches: readonly References[]): string {
  return matches
    .map((match) => {
      const rows = (title: string, all: Referent[]): [string, string][] =>
        all.length > 0 ? all.map((one) => [`  ${title} ${one.label}`, placeOf(one)]) : [[`  ${title} nothing`, '']];
      const all = [[match.label, placeOf(match)], ...rows('used by', match.usedBy), ...rows('uses', match.uses)];
      const width = all.reduce((most, [text]) => Math.max(most, text.length), 0);
      return all.map(([text, place]) => `${printableLine(`${text.padEnd(width)}  ${place}`.trimEnd())}\n`).join('');
    })
    .join('\n');
}

/** An arrow leads from what uses to what is used. */
export function referencesGraph(matches: readonly References[]): string {
  const chart = new Flowchart();
  const add = (one: Referent): string => {
    chart.node(`${one.label}\0${one.file}`, one.label, placeOf(one));
    return `${one.label}\0${one.file}`;
  };
  const keys = matches.map(add);
  for (const [index, { usedBy, uses }] of matches.entries()) {
    for (const user of usedBy) chart.edge(add(user), keys[index]);
    for (const used of uses) chart.edge(keys[index], add(used));
  }
  return chart.toString();
}
