import type { Retiring } from '../retiring.js';

export const retiring: Retiring = { objects: ['output >> pipeline {}'] };
