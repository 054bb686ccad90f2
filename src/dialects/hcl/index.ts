import { Flag } from '../../syntax/node.js';
import type { Dialect } from '../dialect.js';
import { grammar } from './grammar.js';
import { hclReferences } from './references.js';
import { writing } from './writing.js';

export const hcl: Dialect = {
  name: 'hcl',
  files: ['*.tf', '*.tfvars', '*.hcl', '*.nomad', '*.tofu'],
  clues: [
    /(?:resource|data)[ \t]+"[\w-]+"[ \t]+"[^"\r\n]+"[ \t]*\{/,
    /(?:variable|output|module|provider|job|task|path|listener|storage)[ \t]+"[^"\r\n]+"[ \t]*\{(?=\s*(?:\}|[\w-]+[ \t]*=[^>]|[\w-]+[ \t]+["{]))/,
    /(?:terraform|locals)[ \t]*\{/,
  ],

  ...grammar,

  references: hclReferences,
  identity: (node) => (node.has(Flag.Assigned) ? node.name : undefined),
  writing,
};
