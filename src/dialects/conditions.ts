import type { DocPlace, Invariant } from './dialect.js';

/** Says that a condition on a node must still hold after a fix, if it did before. `why` tells what it means if not. */
export type Keeps = (place: DocPlace, topic: string, holds: boolean, why: string) => void;

export function keeper(addInvariant: (invariant: Invariant) => void): Keeps {
  return (place, topic, holds, why) => addInvariant({ place, topic, target: String(holds), why, harmless: holds });
}
