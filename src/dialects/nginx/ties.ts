import type { Tie } from '../facts.js';
import type { Setting } from './setting.js';

export type Ties = (tie: Tie) => void;

/** Something that a setting may come to have, but may not lose. */
export function kept({ place }: Setting, topic: string, has: boolean, why: string): Tie {
  return { place, topic, target: has ? 'kept' : undefined, why, see: place, harmless: has };
}
