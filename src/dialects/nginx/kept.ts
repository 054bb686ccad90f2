import type { Invariant } from '../dialect.js';
import type { Setting } from './setting.js';

export type AddInvariant = (invariant: Invariant) => void;

/** Something that a setting may come to have, but may not lose. */
export function kept({ place }: Setting, topic: string, has: boolean, why: string): Invariant {
  return { place, topic, target: has ? 'kept' : undefined, why, see: place, harmless: has };
}
