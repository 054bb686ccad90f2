import type { Writing } from '../writing.js';

export const writing: Writing = {};
