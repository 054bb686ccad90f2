import { causeOf, UserError } from '../errors.js';
import { restoreChanges } from '../files/write.js';
import type { FileChange } from '../fix/file-change.js';
import { counted, printable, printableLine } from '../report/printable.js';
import { stderr, warn } from './output.js';

// `--verify`: the program's own check has the last word on fixes that have been written.

export type Verification = 'accepted' | 'refused' | 'useless';

interface Ran {
  failure: string | undefined;
  output: string;
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const KEPT_OUTPUT = 1 << 20;

/** Holds off the signals that would end the process while there are files to put back. */
export class Verifier {
  private readonly command: string;
  private interrupt: NodeJS.Signals | undefined;
  private stop: (() => void) | undefined;

  constructor(command: string) {
    this.command = command;
    for (const signal of SIGNALS) process.on(signal, this.onSignal);
  }

  private readonly onSignal = (signal: NodeJS.Signals): void => {
    this.interrupt = signal;
    this.stop?.();
  };

  /** Ends as the signal would have, if one came. */
  close(): void {
    for (const signal of SIGNALS) process.off(signal, this.onSignal);
    if (this.interrupt) process.kill(process.pid, this.interrupt);
  }

  /** Unless the command accepts the changes, they are undone. */
  async verify(root: string, changes: readonly FileChange[]): Promise<Verification> {
    const fixed = await this.run();
    if (!fixed.failure && !this.interrupt) return 'accepted';
    const [stuck] = restoreChanges(root, changes);
    if (stuck)
      throw new UserError('file', `Cannot put ${printableLine(stuck[0])} back: ${stuck[1]}. It still has the fixes.`);
    const undone = `${counted(changes.length, 'file')} put back.`;
    const unfixed = this.interrupt ? undefined : await this.run();
    if (!unfixed || this.interrupt) {
      warn(`Interrupted. ${undone}`);
      return 'useless';
    }
    const { output, failure } = unfixed.failure ? unfixed : fixed;
    if (output.trim()) stderr.write(`${printable(output).trimEnd()}\n`);
    const verdict = unfixed.failure ? 'also without the fixes, so it cannot judge them' : 'with the fixes';
    warn(`The --verify command ${failure} ${verdict}. ${undone}`);
    return unfixed.failure ? 'useless' : 'refused';
  }

  private run(): Promise<Ran> {
    const { spawn } = require('node:child_process') as typeof import('node:child_process');
    return new Promise((resolve) => {
      // A group of its own lets an interrupt reach all that the shell started.
      const inGroup = process.platform !== 'win32';
      const child = spawn(this.command, { shell: true, detached: inGroup, stdio: ['ignore', 'pipe', 'pipe'] });
      let output = '';
      const streams = [child.stdout, child.stderr];
      for (const stream of streams) {
        stream?.setEncoding('utf8').on('data', (text: string) => {
          output = (output + text).slice(-KEPT_OUTPUT);
        });
      }
      this.stop = () => {
        try {
          process.kill(inGroup ? -(child.pid ?? Number.NaN) : (child.pid ?? Number.NaN), 'SIGKILL');
        } catch {
          // It has ended already.
        }
      };
      const finish = (failure: string | undefined): void => {
        this.stop = undefined;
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
}
