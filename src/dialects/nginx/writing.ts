import { list } from '../dialect.js';
import type { Writing } from '../writing.js';
import { REPEATABLE } from './directives.js';

/** These repeat as a list, but users mean "the one" when they set them. */
const USUALLY_SINGLE = new Set(list('access_log error_log index server_name'));

export const writing: Writing = {
  repeats: ({ name }) => REPEATABLE.has(name) && !USUALLY_SINGLE.has(name),
};
