import fs from 'node:fs';
import type { Worker } from 'node:worker_threads';
import { UserError } from '../errors.js';
import type { Listed } from '../files/listing.js';
import { lint, lintShare, lintWithOthers } from '../run/lint.js';
import { type LintOptions, todayOf } from '../run/options.js';
import type { LintResult } from '../run/result.js';
import type { Share } from '../run/sharing.js';
import type { Flags } from './arguments.js';
import { launch } from './launched.js';
import { openProject } from './project.js';
import { optionsFor } from './run.js';

// A long check is shared out among threads. Each opens the project for itself, and takes groups from one counter.

/** Each holds a scope in memory, and all repeat the search for includes. */
const MOST_THREADS = 4;

/**
 * A new thread starts cold, and takes the core on which V8 compiles, so it pays only with seconds of work left. That is
 * judged by the pace so far, which is several times too slow at first.
 */
function isWorthSharing(milliseconds: number, done: number, total: number): boolean {
  return done > 0 && (milliseconds * (total - done)) / done > 1500 * (1 + 500 / milliseconds);
}

/** How the project was opened. */
interface Opening {
  operands: string[];
  flags: Flags;
  listed: Listed | undefined;
}

/** What a helping thread is told. */
interface Brief extends Opening {
  today: string | undefined;
  counter: Int32Array;
}

// Loaded here, because most runs are over before they need it.
const threads = (): typeof import('node:worker_threads') => require('node:worker_threads');

/** How many threads the user asked for, if any. */
function chosenThreads(): number | undefined {
  const given = process.env.BRACELINT_THREADS;
  if (!given) return undefined;
  if (/^[1-9]\d?$/.test(given)) return Number(given);
  throw new UserError(`BRACELINT_THREADS must be a number from 1 to 99, and not "${given}".`);
}

function usefulThreads({ config }: LintOptions): number {
  // Each would read for itself all that references lead to, which costs more than sharing saves.
  if (config.rules.some(({ check }) => check.scoped)) return 1;
  return Math.min((require('node:os') as typeof import('node:os')).availableParallelism(), MOST_THREADS);
}

function startHelper(script: string, brief: Brief): Worker {
  const options = { workerData: brief, execArgv: [], env: { ...process.env, BRACELINT_HELPER: '1' } };
  // With the main thread's stack, so that both refuse the same files as nested too deeply.
  return new (threads().Worker)(script, { ...options, resourceLimits: { stackSizeMb: 1.15 } });
}

/** Undefined for a thread that has failed. */
function shareOf(worker: Worker): Promise<Share | undefined> {
  return new Promise((resolve) => {
    worker.once('message', resolve);
    for (const event of ['error', 'exit']) worker.on(event, () => resolve(undefined));
  });
}

/** `lint`, for options that follow from the operands and flags alone, and ask for no fixes. */
export async function lintOnThreads(options: LintOptions, opening: Opening): Promise<LintResult> {
  const { flags } = opening;
  const chosen = chosenThreads();
  // Each thread reads the config, which a pipe gives only once.
  if (!launch || (flags.config !== undefined && !fs.statSync(flags.config).isFile())) return lint(options);
  const { script } = launch;
  const today = todayOf(options);
  const counter = new Int32Array(new SharedArrayBuffer(4));
  const shares: Promise<Share | undefined>[] = [];
  let workers: Worker[] | undefined;
  let began: number | undefined;
  const claim = (count: number, total: number): number => {
    const done = Atomics.add(counter, 0, count);
    began ??= Date.now();
    if (!workers && (chosen || isWorthSharing(Date.now() - began, done, total))) {
      const length = (chosen ?? usefulThreads(options)) - 1;
      workers = [];
      try {
        while (workers.length < length) workers.push(startHelper(script, { ...opening, today, counter }));
      } catch {
        // The system allows no more threads.
      }
      shares.push(...workers.map(shareOf));
    }
    return done;
  };
  try {
    return (await lintWithOthers({ ...options, today }, claim, shares)) ?? lint(options);
  } finally {
    for (const worker of workers ?? []) void worker.terminate();
  }
}

/** What a helping thread does instead of a command. */
export function help(): void {
  const { workerData, parentPort } = threads();
  const { operands, flags, listed, today, counter } = workerData as Brief;
  const options = { ...optionsFor(openProject(flags, operands, false, listed), flags), today };
  parentPort?.postMessage(lintShare(options, (count) => Atomics.add(counter, 0, count)));
}
