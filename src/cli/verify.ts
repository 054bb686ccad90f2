import { causeOf } from '../errors.js';
import { printable } from '../report/printable.js';
import { stderr, warn } from './output.js';
import { pendingSignals } from './signals.js';

// `--verify`: the program's own check has the last word on fixes that have been written.

export type Verification = 'accepted' | 'refused' | 'useless';

interface Ran {
  failure: string | undefined;
  output: string;
}

const KEPT_OUTPUT = 1 << 20;

/** Unless the command accepts the changes, `undo` takes them back, and says so. */
export async function verify(command: string, interrupt: AbortSignal, undo: () => string): Promise<Verification> {
  await pendingSignals();
  const fixed = interrupt.aborted ? undefined : await run(command, interrupt);
  if (fixed && !fixed.failure && !interrupt.aborted) return 'accepted';
  const undone = undo();
  await pendingSignals();
  const unfixed = interrupt.aborted ? undefined : await run(command, interrupt);
  if (!fixed || !unfixed || interrupt.aborted) return 'useless';
  const { output, failure } = unfixed.failure ? unfixed : fixed;
  if (output.trim()) stderr.write(`${printable(output).trimEnd()}\n`);
  const verdict = unfixed.failure ? 'also without the fixes, so it cannot judge them' : 'with the fixes';
  warn(`The --verify command ${failure} ${verdict}. ${undone}`);
  return unfixed.failure ? 'useless' : 'refused';
}

function run(command: string, interrupt: AbortSignal): Promise<Ran> {
  const { spawn } = require('node:child_process') as typeof import('node:child_process');
  return new Promise((resolve) => {
    // A group of its own lets an interrupt reach all that the shell started.
    const inGroup = process.platform !== 'win32';
    const child = spawn(command, { shell: true, detached: inGroup, stdio: ['ignore', 'pipe', 'pipe'] });
    let output = '';
    const streams = [child.stdout, child.stderr];
    for (const stream of streams) {
      stream?.setEncoding('utf8').on('data', (text: string) => {
        output = (output + text).slice(-KEPT_OUTPUT);
      });
    }
    const stop = (): void => {
      try {
        process.kill(inGroup ? -(child.pid ?? Number.NaN) : (child.pid ?? Number.NaN), 'SIGKILL');
      } catch {
        // It has ended already.
      }
    };
    interrupt.addEventListener('abort', stop);
    const finish = (failure: string | undefined): void => {
      interrupt.removeEventListener('abort', stop);
      for (const stream of streams) stream?.destroy();
      resolve({ failure, output });
    };
    child.on('error', (error) => finish(`could not start (${causeOf(error)})`));
    child.on('exit', (status, signal) => {
      const failure = status === 0 ? undefined : signal ? `died of ${signal}` : `failed (status ${status})`;
      // A daemon that the command left behind may keep the pipes open for ever.
      const timer = setTimeout(() => finish(failure), 500);
      child.on('close', () => {
        clearTimeout(timer);
        finish(failure);
      });
    });
  });
}
