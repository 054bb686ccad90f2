import type { Retiring } from '../refactoring.js';

export const retiring: Retiring = {
  mentions: ['import', 'invoke'],
  objects: ['* @*'],
  inert: ['^ re"^&?[(].+[)]$" {}', '@*'],
  mayTrim: () => false,
};
