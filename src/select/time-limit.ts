import { createContext, Script } from 'node:vm';
import { isOutOfStack } from '../syntax/faults.js';

let sandbox: { script: Script; context: { job?: () => void } } | undefined;

/**
 * Runs `job`, and returns whether it finished in time. Only V8's own watchdog can interrupt a regex, and `node:vm` is
 * the way to it. No text of the user's is ever run as code.
 */
export function finishesWithin(milliseconds: number, job: () => void): boolean {
  sandbox ??= { script: new Script('job()'), context: createContext({}) };
  sandbox.context.job = job;
  try {
    sandbox.script.runInContext(sandbox.context, { timeout: Math.ceil(milliseconds) });
    return true;
  } catch (error) {
    if (isOutOfStack(error) || (error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return false;
    throw error;
  } finally {
    sandbox.context.job = undefined;
  }
}
