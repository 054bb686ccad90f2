import { addTo } from '../../collections.js';
import type { DocPlace, FindInvariants, Invariant } from '../dialect.js';
import { oneOf } from '../writing.js';
import { definedBy, eachUse, isInPattern } from './references.js';

const RUNS_A_CYCLE = oneOf('V Vector Macro Loop MatchLoop Shift');

/** A vector is timed by the last `W` before it. */
function tableInvariants(block: DocPlace, addInvariant: (invariant: Invariant) => void): void {
  let table: DocPlace | undefined;
  for (const place of block.children()) {
    const { name, words } = place.node;
    if ((name === 'W' || name === 'WaveformTable') && words[1] !== table?.node.words[1]) table = place;
    if (!RUNS_A_CYCLE.test(name)) continue;
    addInvariant({
      place,
      topic: 'table',
      target: table,
      why: 'A vector would be timed by another waveform table, or by none.',
    });
  }
}

function timingInvariants(place: DocPlace, addInvariant: (invariant: Invariant) => void): void {
  for (const topic of ['Timing', 'Category', 'Selector']) {
    const isSelected = place.someChild(({ name }) => name === topic);
    const why = `The patterns would run without the \`${topic}\` that this \`PatternExec\` selects.`;
    addInvariant({ place, topic, target: String(isSelected), why, harmless: isSelected });
  }
}

export const invariants: FindInvariants = (scope, addInvariant) => {
  for (const root of scope.roots) {
    const definitions = new Map<string, DocPlace[]>();
    const uses = new Map<string, DocPlace>();
    root.walk((place) => {
      const defined = place.up?.up && definedBy(place);
      if (defined) addTo(definitions, `${defined.kind} ${defined.name}`, place);
      eachUse(place, (_offset, [kind], name) => void uses.set(`${kind} ${name}`, place));
      if (place.node.name === 'PatternExec') timingInvariants(place, addInvariant);
      if (place.node.type === 'block' && isInPattern(place)) tableInvariants(place, addInvariant);
    });
    // Which of several domains applies depends on the burst that runs, so none stands in for another.
    for (const [name, places] of definitions) {
      const see = uses.get(name);
      if (!see || places.length === 1) continue;
      const why = `\`${name}\` is still used, and the one in another block applies only where that block is selected.`;
      for (const target of places)
        addInvariant({ place: target.up ?? root, topic: name, target, why, see, needs: true });
    }
  }
};
