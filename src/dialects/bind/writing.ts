import { list } from '../dialect.js';
import type { Writing } from '../writing.js';

export const REPEATABLE = new Set(
  list('listen-on listen-on-v6 include zone key server check-names dns64 disable-algorithms'),
);

export const writing: Writing = {
  repeats: ({ name }) => REPEATABLE.has(name),
};
