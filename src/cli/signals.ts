import { causeOf } from '../errors.js';
import { warn } from './output.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Node calls a signal's listeners when it next polls, and it is sure to poll between two immediates. */
export function pendingSignals(): Promise<void> {
  return new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
}

/**
 * Holds off the signals that would end the process while a job writes files. If one came, it says what became of the
 * files, and then ends as the signal would have.
 */
export async function uninterrupted<T>(
  job: (interrupt: AbortSignal) => T | Promise<T>,
  outcome: (result: T) => string,
): Promise<T> {
  const controller = new AbortController();
  const onSignal = (signal: NodeJS.Signals): void => controller.abort(signal);
  for (const signal of SIGNALS) process.on(signal, onSignal);
  const running = (async () => job(controller.signal))();
  const said = await running.then(outcome, causeOf);
  await pendingSignals();
  const { aborted, reason } = controller.signal;
  if (aborted) warn(`Interrupted. ${said}`);
  for (const signal of SIGNALS) process.off(signal, onSignal);
  if (aborted) process.kill(process.pid, reason);
  return running;
}
