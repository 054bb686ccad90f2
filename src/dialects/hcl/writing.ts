import type { Writing } from '../writing.js';
import { spacing } from './format.js';
import { spelling } from './respell.js';

export const writing: Writing = {
  formatter: { spacing, spelling },
};
