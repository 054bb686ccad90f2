import { version } from '../../package.json';
import { causeOf, UserError } from '../errors.js';
import { type Command, type Flags, parseArguments } from './arguments.js';
import { check } from './check.js';
import { HELP } from './help.js';
import { init } from './init.js';
import { lsp } from './lsp.js';
import { query, remove, search, unused } from './one-off.js';
import { stdout, warn } from './output.js';
import { refs } from './refs.js';
import { retire } from './retire.js';
import { rules, test } from './rules.js';
import { Exit } from './run.js';
import { tree } from './tree.js';

const COMMANDS: Record<Command, (operands: string[], flags: Flags) => number | Promise<number>> = {
  check,
  query,
  remove,
  retire,
  unused,
  refs,
  search,
  tree,
  test,
  init,
  rules,
  lsp,
};

async function main(argv: string[]): Promise<number> {
  const { command = 'check', operands, flags } = parseArguments(argv);
  if (!flags.help && !flags.version) return COMMANDS[command](operands, flags);
  stdout.write(flags.help ? HELP : `${version}\n`);
  return Exit.Clean;
}

function fail(error: unknown): number {
  if (process.env.BRACELINT_DEBUG) throw error;
  const isExpected = error instanceof UserError || (error as NodeJS.ErrnoException).syscall !== undefined;
  warn(isExpected ? causeOf(error) : `Internal error: ${causeOf(error)}. Set BRACELINT_DEBUG=1 to see where.`);
  return Exit.Failed;
}

main(process.argv.slice(2))
  .catch(fail)
  .then((status) => {
    process.exitCode = status;
  });
