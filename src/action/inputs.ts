import { getInput } from '@actions/core';
import { UserError } from '../errors.js';
import { parseShard, type Shard } from '../run/options.js';

/** The inputs that take one of a few values. The first is the default. */
const CHOICES = {
  scope: ['changed', 'all'],
  report: ['all', 'new'],
  fix: ['none', 'suggest', 'commit', 'pull-request'],
  'fail-on': ['error', 'warning', 'never'],
  'rules-from': ['head', 'base'],
} as const;

type Choice<Name extends keyof typeof CHOICES> = (typeof CHOICES)[Name][number];

export interface Inputs {
  config?: string;
  paths: string[];
  workingDirectory: string;
  scope: Choice<'scope'>;
  report: Choice<'report'>;
  fix: Choice<'fix'>;
  failOn: Choice<'fail-on'>;
  rulesFrom: Choice<'rules-from'>;
  shard?: Shard;
  sarifFile?: string;
  verify?: string;
  commitMessage: string;
  token: string;
}

export function readInputs(): Inputs {
  const shard = getInput('shard');
  const verify = getInput('verify') || undefined;
  if (verify && choice('fix') === 'none')
    throw new UserError(
      'usage',
      'The input "verify" judges fixes, so it needs "fix" to be suggest, commit or pull-request.',
    );
  return {
    config: getInput('config') || undefined,
    paths: getInput('paths')
      .split('\n')
      .map((line) => line.trim())
      .filter(Boolean),
    workingDirectory: getInput('working-directory') || '.',
    scope: choice('scope'),
    report: choice('report'),
    fix: choice('fix'),
    failOn: choice('fail-on'),
    rulesFrom: choice('rules-from'),
    shard: shard ? parseShard(shard) : undefined,
    sarifFile: getInput('sarif-file') || undefined,
    verify,
    commitMessage: getInput('commit-message') || 'Apply bracelint fixes',
    token: token(),
  };
}

function choice<Name extends keyof typeof CHOICES>(name: Name): Choice<Name> {
  const allowed: readonly Choice<Name>[] = CHOICES[name];
  const given = getInput(name);
  const value = given ? allowed.find((candidate) => candidate === given) : allowed[0];
  if (value) return value;
  throw new UserError('usage', `The input "${name}" cannot be "${given}". Use one of: ${allowed.join(', ')}.`);
}

function token(): string {
  const value = getInput('token');
  // The HTTP client's own complaint about a bad header would quote the token.
  if (/[^!-~]/.test(value))
    throw new UserError('usage', 'The input "token" holds a space or another character that no token has.');
  return value;
}
