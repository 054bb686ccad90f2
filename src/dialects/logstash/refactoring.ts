import type { Refactoring } from '../refactoring.js';

export const refactoring: Refactoring = { objects: ['output >> pipeline {}'] };
