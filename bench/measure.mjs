import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const here = path.dirname(fileURLToPath(import.meta.url));
const cli = path.join(here, '../dist/cli.js');

/** Holds the inputs, and all that the command keeps between runs. */
export const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'bracelint-bench-'));

// Extra certificates slow every start of Node, which would flatter a ratio against a bare start.
const { NODE_EXTRA_CA_CERTS: _, ...env } = { ...process.env, TMPDIR: scratch, TEMP: scratch };

/** Runs a command once. Exit status 1 only means findings. */
export function execute({ file, args, cwd, before }) {
  before?.();
  const start = performance.now();
  const { status, stdout, stderr, output } = spawnSync(file, args, {
    cwd,
    env,
    maxBuffer: 2 ** 30,
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  const milliseconds = performance.now() - start;
  if (status !== 0 && status !== 1) throw new Error(`${[file, ...args].join(' ')} failed (${status}): ${stderr}`);
  return { milliseconds, stdout: stdout.toString(), extra: output[3].toString() };
}

export function bracelint(cwd, ...args) {
  return { file: process.execPath, args: [cli, ...args], cwd };
}

/** Runs the commands in turn, so that a slow spell hits them alike. Gives each one's median and last output. */
export function race(commands, rounds) {
  const runs = commands.map(() => []);
  // The first round only warms the caches.
  for (let round = 0; round <= rounds; round++) {
    for (const [index, command] of commands.entries()) runs[index].push(execute(command));
  }
  return runs.map(([, ...own]) => ({
    median: own.map(({ milliseconds }) => milliseconds).sort((a, b) => a - b)[own.length >> 1],
    stdout: own.at(-1).stdout,
  }));
}

/** Peak resident memory in MB, of the whole process. */
export function peakMemory(command) {
  const { extra, stdout } = execute({
    ...command,
    args: ['--require', path.join(here, 'peak-memory.cjs'), ...command.args],
  });
  return { megabytes: Number(extra) / 1024, stdout };
}
