import fs from 'node:fs';
import { parseArgs } from 'node:util';
import { didYouMean } from '../config/nearest.js';
import { UserError } from '../errors.js';

const flag = { type: 'boolean' } as const;
const value = { type: 'string' } as const;

const OPTIONS = {
  all: flag,
  clientProcessId: value,
  config: value,
  dialect: value,
  diff: flag,
  element: value,
  expression: { type: 'string', short: 'e', multiple: true },
  fix: flag,
  fixed: flag,
  force: flag,
  forget: flag,
  format: value,
  help: { type: 'boolean', short: 'h' },
  also: { type: 'string', multiple: true },
  keep: { type: 'string', multiple: true },
  'max-warnings': value,
  'new-only': flag,
  'pre-commit': flag,
  print: value,
  prune: flag,
  region: flag,
  replace: value,
  shard: value,
  since: value,
  staged: flag,
  'stdin-filename': value,
  stdio: flag,
  today: value,
  'update-baseline': flag,
  verify: value,
  version: { type: 'boolean', short: 'v' },
  where: value,
} as const;

type Name = keyof typeof OPTIONS;
type ValueOf<Option> = Option extends { multiple: true }
  ? string[]
  : Option extends { type: 'string' }
    ? string
    : boolean;

export type Flags = { [Key in Name]?: ValueOf<(typeof OPTIONS)[Key]> };

const EVERYWHERE: Name[] = ['config', 'dialect', 'stdin-filename', 'help', 'version'];

const COMMANDS = {
  check: [
    'fix',
    'diff',
    'since',
    'new-only',
    'staged',
    'pre-commit',
    'max-warnings',
    'today',
    'shard',
    'update-baseline',
    'format',
    'force',
    'verify',
  ],
  query: ['print', 'format', 'region', 'expression', 'element'],
  remove: ['expression', 'diff', 'prune', 'force', 'region', 'format', 'element', 'verify'],
  retire: ['expression', 'diff', 'fix', 'also', 'keep', 'forget', 'force', 'verify', 'format'],
  unused: ['diff', 'fix', 'force', 'verify', 'max-warnings', 'format'],
  refs: ['expression', 'format'],
  search: ['fixed', 'where', 'print', 'replace', 'diff', 'force', 'format', 'verify'],
  tree: ['format'],
  test: [],
  init: [],
  rules: ['all'],
  // Editors' clients add these by themselves.
  lsp: ['stdio', 'clientProcessId'],
} satisfies Record<string, Name[]>;

export type Command = keyof typeof COMMANDS;

export const commandNames = Object.keys(COMMANDS) as Command[];

export interface Invocation {
  /** Undefined if none was named, which means `check`. */
  command: Command | undefined;
  operands: string[];
  flags: Flags;
}

/** Hooks pass file names with no `--` before them, so what looks like an unknown option may be a file. */
function isDashedFile(argument: string): boolean {
  return (
    /^-./.test(argument) &&
    !/^-[-ehv]$/.test(argument) &&
    !Object.hasOwn(OPTIONS, argument.slice(2)) &&
    fs.existsSync(argument)
  );
}

export function parseArguments(argv: string[]): Invocation {
  const args = argv.map((argument) => (isDashedFile(argument) ? 'file' : argument));
  const { tokens } = parseArgs({ args, options: OPTIONS, strict: false, allowPositionals: true, tokens: true });
  const operands = tokens.flatMap((token) => (token.kind === 'positional' ? argv[token.index] : []));
  const command = commandNames.find((name) => name === operands[0]);
  const allowed: string[] = [...EVERYWHERE, ...COMMANDS[command ?? 'check']];
  const flags: Record<string, string | string[] | boolean> = {};
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, inlineValue, index } = token;
    if (!allowed.includes(name)) {
      const near = didYouMean(
        rawName,
        allowed.map((known) => `--${known}`),
      );
      throw new UserError(
        'usage',
        `\`${command ?? 'check'}\` has no option ${rawName}.${near} See \`bracelint --help\`.`,
      );
    }
    const option: { type: string; multiple?: boolean } = OPTIONS[name as Name];
    if ((option.type === 'string') !== (token.value !== undefined)) {
      throw new UserError('usage', `${rawName} ${option.type === 'string' ? 'needs a' : 'takes no'} value.`);
    }
    const given = token.value === undefined || inlineValue ? (token.value ?? true) : argv[index + 1];
    flags[name] = option.multiple ? [...((flags[name] as string[]) ?? []), given as string] : given;
  }
  return { command, operands: command ? operands.slice(1) : operands, flags };
}

export function choice<T extends string>(option: string, given: string | undefined, values: readonly T[]): T {
  if (given === undefined) return values[0];
  if (values.includes(given as T)) return given as T;
  throw new UserError('usage', `--${option} must be one of ${values.join(', ')}, and not "${given}".`);
}
