import type { Writing } from '../writing.js';

export const writing: Writing = {
  repeats: ({ name }) => /^(?:set|unset|call)$/.test(name),
};
