import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { Git } from './git.mjs';
import { GitHub, REPOSITORY, TOKEN } from './github.mjs';
import { Refusal } from './refusal.mjs';
import { runAction } from './runner.mjs';

export const ZERO = '0'.repeat(40);

export const RULES = `dialects:
  nginx: ['**/*.conf']
rules:
  retired:
    forbid: upstream old*
    message: This pool is retired.
    fix: remove
`;

/** Three lines of nginx config. `RULES` removes those whose name starts with `old`. */
export const upstream = (name) => `upstream ${name} {\n  server ${name}.internal;\n}\n`;

/** Enough lines to keep what is above and below them in different hunks. */
export const PADDING = ['p1', 'p2', 'p3', 'p4'].map(upstream).join('');

export const manyFiles = (count, content, folder = 'many') =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`${folder}/${index}.conf`, content(index)]));

/** A hook that answers with an error. The status 0 drops the connection. */
export const refuse =
  (status, message = 'Refused', headers = {}) =>
  () => {
    throw new Refusal(status, message, headers);
  };

/** A repository on the stand-in, with `RULES` and these files on `main`, for the length of one test. */
export async function scene(files = {}) {
  const directory = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'bracelint-action-')));
  const git = new Git(path.join(directory, 'origin.git'), '--bare');
  git.commit('main', { '.bracelint.yml': RULES, ...files });
  const github = new GitHub(git);
  await github.listen();
  onTestFinished(() => {
    github.server.close();
    fs.rmSync(directory, { recursive: true, force: true });
  });
  const workspace = path.join(directory, 'workspace');

  /** What actions/checkout leaves: one commit with no history, or with `commit` false nothing at all. */
  function checkOut(commit, into = '.') {
    fs.rmSync(workspace, { recursive: true, force: true });
    fs.mkdirSync(workspace);
    if (!commit) return;
    const clone = new Git(path.join(workspace, into));
    clone.text(['fetch', '-q', '--no-auto-gc', '--depth=1', `file://${git.directory}`, commit]);
    clone.text(['checkout', '-q', commit]);
  }

  async function run(event, inputs = {}, { checkout = event.sha, into, prepare, env } = {}) {
    checkOut(checkout, into);
    prepare?.();
    const step = await runAction(path.join(directory, 'runner'), {
      inputs: { token: TOKEN, ...inputs },
      payload: event.payload,
      env: {
        GITHUB_API_URL: github.apiUrl,
        GITHUB_SERVER_URL: github.serverUrl,
        GITHUB_REPOSITORY: REPOSITORY.full_name,
        GITHUB_WORKSPACE: workspace,
        GITHUB_EVENT_NAME: event.name,
        GITHUB_REF: event.ref,
        GITHUB_SHA: event.sha,
        ...env,
      },
    });
    expect(github.misuse).toEqual([]);
    expect(step.log + step.summary).not.toContain(TOKEN);
    expect(step.log).not.toMatch(/^\s+at .*:\d+:\d+/m);
    return step;
  }

  /** Commits to the branch `feature`, and gives the event of its pull request. GITHUB_SHA is the test merge. */
  function pullRequest(changes, fields = {}) {
    if (changes) git.commit('feature', changes);
    const pull = github.pulls.find(({ head }) => head === 'feature') ?? github.openPull({ head: 'feature', ...fields });
    return {
      name: 'pull_request',
      ref: `refs/pull/${pull.number}/merge`,
      sha: git.merge('main', 'feature'),
      payload: { pull_request: github.describe(pull), repository: REPOSITORY },
    };
  }

  function push(branch, changes, options) {
    const before = git.tip(branch) ?? ZERO;
    const after = git.commit(branch, changes, options);
    const ref = `refs/heads/${branch}`;
    return { name: 'push', ref, sha: after, payload: { ref, before, after, repository: REPOSITORY } };
  }

  const schedule = () => ({ name: 'schedule', ref: 'refs/heads/main', sha: git.tip('main'), payload: {} });

  return { directory, workspace, git, github, run, pullRequest, push, schedule };
}
