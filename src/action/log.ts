import { info } from '@actions/core';
import { printableLine } from '../report/printable.js';

/** Logs text that may come from a stranger: on one line, and with nothing that the runner would take as a command. */
export function log(text: string): void {
  info(printableLine(text));
}
