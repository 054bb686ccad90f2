import fs from 'node:fs';
import { setFailed } from '@actions/core';
import { causeOf, UserError } from '../errors.js';

function checkEventFile(file: string | undefined): void {
  if (!file || !fs.existsSync(file)) return;
  try {
    const event: unknown = JSON.parse(fs.readFileSync(file, 'utf8'));
    if (typeof event !== 'object' || event === null) throw new Error('it holds no JSON object');
  } catch (error) {
    throw new UserError('github', `The event's file ${file} cannot be read: ${causeOf(error)}`);
  }
}

async function main(): Promise<void> {
  // @actions/github reads the event's file as it loads, and would crash on a fault in it.
  checkEventFile(process.env.GITHUB_EVENT_PATH);
  const { run } = await import('./run.js');
  await run();
}

main().catch((error: unknown) => setFailed(causeOf(error)));
