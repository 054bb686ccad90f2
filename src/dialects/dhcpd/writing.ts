import type { Writing } from '../writing.js';

export const writing: Writing = {
  repeats: ({ name }) => /^(?:option|range6?|allow|deny|host|subnet6?|include)$/.test(name),
};
