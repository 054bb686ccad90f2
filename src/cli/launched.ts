import type { CacheDirectory } from '../files/cache-file.js';

/** What dist/cli.js passes to the command. */
export interface Launch {
  /** Undefined if nothing is to be kept between runs. */
  cache: CacheDirectory | undefined;
}

declare const LAUNCH: Launch | undefined;

export const launch = typeof LAUNCH === 'object' ? LAUNCH : undefined;
