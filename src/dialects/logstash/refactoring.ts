import type { Refactoring } from '../dialect.js';

export const refactoring: Refactoring = { objects: ['output >> pipeline {}'], harmless: ['pipeline > send_to'] };
