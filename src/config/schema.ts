import type { OneOrMore, RuleDefinition, Severity } from '../rules/definition.js';
import { type ObjectShape, type Shape, toSchema } from './shape.js';

export type Delimiters = (string | [string, string])[];

export interface DialectDefinition {
  extends?: string;
  files?: OneOrMore;
  comments?: Delimiters;
  strings?: Delimiters;
}

export interface ConfigDefinition {
  extends?: OneOrMore;
  dialects?: Record<string, OneOrMore | DialectDefinition>;
  ignore?: OneOrMore;
  embedded?: boolean;
  roots?: Record<string, string>;
  rules?: Record<string, Severity | 'off' | RuleDefinition>;
}

export const WHERE = ['code', 'bare', 'strings', 'comments'] as const;
const DATE = /^\d{4}-\d{2}-\d{2}$/;
const SEVERITIES = ['error', 'warning', 'notice'];

const text = (description?: string): Shape => ({ type: 'string', description });
const anyText = (description?: string): Shape => ({ type: 'string', description, mayBeEmpty: true });
const flag = (description: string): Shape => ({ type: 'boolean', description });
const oneOf = (values: readonly string[], description?: string): Shape => ({ type: 'enum', values, description });
const either = (description: string | undefined, ...options: Shape[]): Shape => ({
  type: 'either',
  options,
  description,
});
const listOf = (items: Shape, description?: string): Shape => ({ type: 'array', items, description });
const texts = (description: string, min = 1): Shape =>
  either(description, text(), { type: 'array', items: text(), min });
/** Matching takes exponential time in the wildcards of one name. */
const glob: Shape = {
  type: 'string',
  pattern: /^(?![\s\S]*(?:\*[^*/]+){7})/,
  expected: 'a glob with at most 6 wildcards in a name',
};
const globs = (description: string, min = 1): Shape => either(description, glob, { type: 'array', items: glob, min });
const only = (key: string, value: Shape): Shape => ({ type: 'object', keys: { [key]: value }, required: [key] });

const placed = (key: string, description: string): Shape => ({
  type: 'object',
  keys: {
    [key]: text(description),
    before: text('A selector. New text goes before the first child that it matches.'),
    after: text('A selector. New text goes after the last child that it matches.'),
  },
  required: [key],
});

const example: Shape = {
  type: 'object',
  keys: { code: anyText('Text that the rule reports.'), output: anyText('The text once it is fixed.') },
  required: ['code'],
};

const common: ObjectShape['keys'] = {
  message: text('What to tell the user. A template: <name> is a capture.'),
  description: text('Why the rule matters. Shown by `bracelint rules ID`.'),
  severity: oneOf([...SEVERITIES, 'off'], 'Only errors fail a run. The default is error.'),
  undecided: oneOf(
    ['notice', 'ignore'],
    'What becomes of a finding that rests on something unknown. The default is notice.',
  ),
  secret: flag('What the rule finds is a secret, so reports show no source line for it.'),
  whole: flag('A finding is undecided in a fragment, whose main config may hold the rest.'),
  covers: texts('Ids of rules that say the same. Where this one reports a node, they do not.'),
  guard: flag('A fix of any rule is held back if it would give this rule a new finding.'),
  url: text('Where to read more.'),
  files: globs('Globs for the files that the rule covers. One without a / matches at any depth.'),
  ignore: globs('Globs for files that the rule leaves alone.', 0),
  dialect: texts('The rule covers only files of this dialect, or of these.'),
  'enforce-from': {
    type: 'string',
    pattern: DATE,
    expected: 'a date such as 2027-03-01',
    description: 'Before this UTC date a finding is a warning, and is not fixed.',
  },
  tests: {
    type: 'object',
    description: 'Examples that `bracelint test` runs.',
    keys: {
      file: text('The name that the examples go by.'),
      valid: listOf(anyText()),
      invalid: listOf(either(undefined, anyText(), example)),
    },
  },
};

function kind(name: string, value: Shape, own: ObjectShape['keys'] = {}): [string, ObjectShape] {
  return [name, { type: 'object', keys: { [name]: value, ...own, ...common }, required: [name] }];
}

const replace = only('replace', anyText('The new text. A template: <match> is the old text.'));
const forcing: ObjectShape['keys'] = {
  force: flag('Make the fix although it leaves a new problem, and list that.'),
  dangling: oneOf(['hold', 'ignore'], 'ignore is the same as force: true.'),
};

const variants = Object.fromEntries([
  kind('forbid', texts('Selectors. Each node that one matches is a finding.'), {
    before: text('A selector. Only a node that stands before a sibling which matches it is a finding.'),
    after: text('A selector. Only a node that stands after a sibling which matches it is a finding.'),
    follow: flag('Also find a node that matches once a variable in it is replaced by what it is set to.'),
    element: text(
      'A pattern for one word. Each word of the node that matches it is the finding, in place of the node.',
    ),
    prune: flag('Also remove each parent that the removal leaves empty.'),
    comments: oneOf(['remove', 'keep'], 'With keep, the comment lines above a removed node stay.'),
    ...forcing,
    fix: either('How to fix a finding.', oneOf(['remove', 'comment-out', 'retire']), replace),
    'fix-if': texts('Selectors. Only a finding whose node one of them matches too is fixed.'),
    also: texts("With fix: retire, selectors for the dependents that may go too. '*' is any.", 0),
    keep: texts('With fix: retire, selectors for what must stay.', 0),
    forget: flag("With fix: retire, leave Terraform's objects standing."),
  }),
  kind('require', texts('Selectors. Each must match a child of every `in` block.'), {
    in: texts('Selectors for the blocks to judge. The default is the file.'),
    ...forcing,
    among: oneOf(['file', 'scope'], 'With scope, a match in any file of a scope, such as a Terraform module, will do.'),
    inherited: flag('A block with no child of that name is judged by the nearest enclosing block that has one.'),
    fix: either(
      'How to fix a finding.',
      placed('insert', 'Text to add as a child.'),
      placed('set', 'Text to put in place of the same setting, or else to add.'),
    ),
  }),
  kind('code', either('A regex, or { text: literal }. Each match is a finding.', text(), only('text', text())), {
    in: texts('Selectors for the nodes to search inside. The default is the file.'),
    where: oneOf(WHERE, 'Which text the regex sees. The default is code: all but comments.'),
    unless: text('A regex. A match is dropped if the statement or block head that holds its start matches.'),
    ...forcing,
    fix: replace,
  }),
  kind('region', texts('The name in BEGIN NAME and END NAME comments. * is allowed.'), {
    ...forcing,
    fix: oneOf(['remove'], 'Remove the region, markers included.'),
  }),
  kind('unique', texts('A selector. No two siblings may match it with the same captures or words.'), {
    among: oneOf(['siblings', 'file', 'scope'], 'Which matches are compared. A file counts with all that it includes.'),
  }),
  kind(
    'unused',
    texts(
      "Selectors. Each definition that one matches and no working thing uses is a finding. '*' is all that do nothing by themselves.",
    ),
    {
      ...forcing,
      fix: oneOf(['remove'], 'Remove it, with what only sets it.'),
    },
  ),
  kind('builtin', text('The name of a check that comes with bracelint.'), {
    fix: oneOf(['remove'], 'Only unused-suppression has a fix.'),
  }),
  kind('refer', {
    type: 'object',
    description: 'Each `from` needs a `to` in its scope with the same captures.',
    keys: {
      from: text('A selector for what refers.'),
      to: texts('Selectors for what is referred to.'),
      'needs-any': flag('In a fragment whose scope has no `to` at all, a finding is undecided.'),
    },
    required: ['from', 'to'],
  }),
]);

const delimiters = (description: string): Shape =>
  listOf(either(undefined, text(), { type: 'array', items: text(), min: 2, max: 2 }), description);

const dialect: Shape = {
  type: 'object',
  keys: {
    extends: text('The dialect to start from. The default is generic.'),
    files: globs('Globs for its files.'),
    comments: delimiters('A string starts a comment that runs to the line end; a pair delimits one.'),
    strings: delimiters('Quotes. A pair gives different opening and closing ones.'),
  },
};

export const configShape: ObjectShape = {
  type: 'object',
  keys: {
    extends: texts(
      'Packs (bracelint:NAME), single rules of one (bracelint:NAME/RULE), relative paths, or npm packages.',
      0,
    ),
    dialects: {
      type: 'record',
      description: 'Assigns files to a dialect, or defines one.',
      values: either(undefined, globs('Globs.', 0), dialect),
    },
    ignore: globs('Globs for files that no rule covers.', 0),
    embedded: { type: 'boolean', description: 'Whether to read the config inside YAML, HCL and Markdown files.' },
    roots: {
      type: 'record',
      description: 'Where deployed directories are in the repository, for includes.',
      values: anyText(),
    },
    rules: {
      type: 'record',
      description: 'Rules by id. An inherited id takes off or a severity.',
      values: either(undefined, oneOf(['off', ...SEVERITIES]), { type: 'variants', variants, noun: 'rule' }),
    },
  },
};

export function jsonSchema(): object {
  // An empty file is a config, and so is one with an empty key.
  const orEmpty = ([key, shape]: [string, Shape]): [string, object] => [
    key,
    { description: shape.description, anyOf: [{ type: 'null' }, toSchema(shape)] },
  ];
  const properties = Object.fromEntries(Object.entries(configShape.keys).map(orEmpty));
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: '.bracelint.yml',
    ...toSchema(configShape),
    type: ['object', 'null'],
    properties,
  };
}

export function asList<T>(value: T | T[] | undefined): T[] {
  if (value === undefined) return [];
  return Array.isArray(value) ? value : [value];
}

/** Whether a text is a day of the calendar, as YYYY-MM-DD. */
export function isDate(value: string): boolean {
  return DATE.test(value) && new Date(value).toJSON()?.startsWith(value) === true;
}
