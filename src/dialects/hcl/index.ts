import { Flag } from '../../syntax/node.js';
import type { Dialect } from '../dialect.js';
import { onlyOnce } from '../facts.js';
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
  writing,
  isWhole: ({ doc }) => doc.path.endsWith('.tf'),
  names: { of: ({ name }, usual) => (/^(?:dynamic|provisioner|backend|provider)$/.test(name) ? undefined : usual) },
  builtIns: {
    'hcl-argument-once': onlyOnce(({ node, up }) =>
      (node.has(Flag.Assigned) && !up?.node.has(Flag.Assigned) && up?.node.name !== '') ||
      (node.has(Flag.Assigned) && !up?.up)
        ? node.name
        : undefined,
    ),
  },
};
