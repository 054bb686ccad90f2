import type { Retiring } from '../refactoring.js';

export const retiring: Retiring = { objects: ['output >> pipeline {}'] };
