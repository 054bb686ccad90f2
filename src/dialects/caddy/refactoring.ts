import type { Refactoring } from '../dialect.js';

export const refactoring: Refactoring = {
  mentions: ['import', 'invoke'],
  objects: ['* @*'],
  inert: ['^ re"^&?[(].+[)]$" {}', '@*'],
  mayTrim: () => false,
};
