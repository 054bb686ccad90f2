import { setTimeout as sleep } from 'node:timers/promises';
import { getOctokit } from '@actions/github';
import { log } from '../log.js';
import { GitHubError, isRateLimit, isRequestFailure, type RequestFailure } from './errors.js';

export type Client = ReturnType<typeof getOctokit>;

const RETRIES = 3;

/** A job should not hold a runner for the hour that a used-up limit can take to reset. */
const LONGEST_WAIT_SECONDS = 300;

/**
 * A client for GITHUB_API_URL that retries as GitHub documents, and whose failures are `GitHubError`s.
 * Octokit's retry plugin would not do: it repeats a write that may have been made, and ignores `retry-after`.
 */
export function connect(token: string): Client {
  const client = getOctokit(token, { userAgent: 'bracelint' });
  client.hook.wrap('request', async (send, options) => {
    for (let attempt = 0; ; attempt++) {
      try {
        return await send(options);
      } catch (error) {
        if (!isRequestFailure(error)) throw error;
        const seconds = secondsToWait(error, attempt, options.request.once === true);
        if (attempt === RETRIES || seconds === undefined || seconds > LONGEST_WAIT_SECONDS) {
          throw new GitHubError(error, token);
        }
        await pause(seconds, error.status);
      }
    }
  });
  return client;
}

/**
 * Makes a write that must not happen twice. After a server error nobody knows whether it was made, so `find` looks
 * for its result before it is sent again. `write` must pass its argument to Octokit as `request`.
 */
export async function writeOnce<T>(
  write: (request: { once: true }) => Promise<T>,
  find: () => Promise<T | undefined>,
): Promise<T> {
  for (let attempt = 0; ; attempt++) {
    try {
      return await write({ once: true });
    } catch (error) {
      if (!(error instanceof GitHubError) || error.status < 500) throw error;
      await pause(2 ** attempt, error.status);
      const made = await find();
      if (made !== undefined) return made;
      if (attempt === RETRIES) throw error;
    }
  }
}

function secondsToWait(failure: RequestFailure, attempt: number, once: boolean): number | undefined {
  const headers = failure.response?.headers ?? {};
  const asked = Number(headers['retry-after']);
  if (isRateLimit(failure)) {
    if (asked >= 0) return asked;
    const reset = headers['x-ratelimit-remaining'] === '0' ? Number(headers['x-ratelimit-reset']) : Number.NaN;
    return reset > 0 ? Math.max(1, Math.ceil(reset - Date.now() / 1000) + 1) : 60 * 2 ** attempt;
  }
  if (failure.status < 500 || once) return undefined;
  return asked >= 0 ? asked : 2 ** attempt;
}

function pause(seconds: number, status: number): Promise<void> {
  log(`A request to GitHub failed with ${status}. Waiting ${seconds} s.`);
  return sleep(seconds * 1000);
}
