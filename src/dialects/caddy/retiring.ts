import type { Retiring } from '../retiring.js';

export const retiring: Retiring = {
  mentions: ['import', 'invoke'],
  objects: ['* @*'],
  inert: ['^ re"^&?[(].+[)]$" {}', '@*'],
  mayTrim: () => false,
};
