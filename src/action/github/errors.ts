import { causeOf, UserError } from '../../errors.js';

/** What Octokit's errors carry. A request that got no answer has the status 500 and no response. */
export interface RequestFailure extends Error {
  status: number;
  request: { method: string; url: string };
  response?: { headers: Record<string, string | undefined> };
}

/** A request that failed for good. Its message says which and why, and never holds the token. */
export class GitHubError extends UserError {
  readonly status: number;
  readonly rateLimited: boolean;
  /** GitHub's own words. */
  readonly detail: string;

  constructor(failure: RequestFailure, token: string) {
    const request = `${failure.request.method} ${new URL(failure.request.url).pathname}`;
    const answer = failure.response ? `answered ${request} with ${failure.status}` : `did not answer ${request}`;
    const detail = causeOf(failure)
      .replaceAll(token, '***')
      .replace(/ - https:\S+$/, '');
    super('github', `GitHub ${answer} (${detail.slice(0, 400)}).`);
    this.detail = detail;
    this.status = failure.status;
    this.rateLimited = isRateLimit(failure);
  }

  /** The token lacks a permission. GitHub says 404 where it will not admit that something exists. */
  get denied(): boolean {
    return (this.status === 403 || this.status === 404) && !this.rateLimited;
  }
}

/** Why a read failed, and the permission that would help if one would. */
export function readFailure(error: GitHubError): string {
  const isRefused = error.denied || error.status === 401;
  return isRefused
    ? `${error.message} The token must be valid and have the permission "contents: read".`
    : error.message;
}

export function isRequestFailure(error: unknown): error is RequestFailure {
  return error instanceof Error && 'status' in error && 'request' in error;
}

/** A rate limit can share its status with a missing permission, which no wait will mend. */
export function isRateLimit({ status, message, response }: RequestFailure): boolean {
  if (status !== 403) return status === 429;
  const headers = response?.headers ?? {};
  return 'retry-after' in headers || headers['x-ratelimit-remaining'] === '0' || /rate limit/i.test(message);
}

/** The answer to a request, or undefined if GitHub has no such thing. */
export async function ifFound<T>(request: Promise<T>): Promise<T | undefined> {
  try {
    return await request;
  } catch (error) {
    if (error instanceof GitHubError && error.status === 404) return undefined;
    throw error;
  }
}
