import type { Refactoring } from '../refactoring.js';

export const refactoring: Refactoring = {
  mentions: ['import', 'invoke'],
  objects: ['* @*'],
  inert: ['^ re"^&?[(].+[)]$" {}', '@*'],
  mayTrim: () => false,
};
