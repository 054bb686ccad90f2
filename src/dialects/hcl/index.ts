import type { Dialect } from '../dialect.js';
import { resources } from './facts.js';
import { fileChecks } from './file-checks.js';
import { grammar } from './grammar.js';
import { invariants } from './invariants.js';
import { moduleChecks } from './module-checks.js';
import { isWhole } from './reach.js';
import { refactoring } from './refactoring.js';
import { hclNames, hclReferences } from './references.js';
import { writing } from './writing.js';

export const hcl: Dialect = {
  name: 'hcl',
  detection: {
    files: ['*.tf', '*.tfvars', '*.hcl', '*.nomad', '*.tofu'],
    clues: [
      /(?:resource|data)[ \t]+"[\w-]+"[ \t]+"[^"\r\n]+"[ \t]*\{/,
      /(?:variable|output|module|provider|job|task|path|listener|storage)[ \t]+"[^"\r\n]+"[ \t]*\{(?=\s*(?:\}|[\w-]+[ \t]*=[^>]|[\w-]+[ \t]+["{]))/,
      /(?:terraform|locals)[ \t]*\{/,
    ],
  },
  grammar,
  symbols: hclReferences,
  names: hclNames,
  semantics: { invariants, resources },
  validation: { isWhole, checks: { ...fileChecks, ...moduleChecks } },
  writing,
  refactoring,
};
