import path from 'node:path';
import { UserError } from '../errors.js';
import type { Flags } from './arguments.js';
import { Exit } from './run.js';

/** The server is a bundle of its own beside this one, so that no other command loads it. */
export function lsp(operands: string[], { config, dialect, 'stdin-filename': name }: Flags): number {
  if (operands.length > 0 || dialect !== undefined || name !== undefined)
    throw new UserError(
      'usage',
      '`lsp` takes no paths, --dialect or --stdin-filename: the editor says which files to check.',
    );
  const { serve } = require('./server.js') as { serve(config: string | undefined): void };
  serve(config === undefined ? undefined : path.resolve(config));
  return Exit.Clean;
}
