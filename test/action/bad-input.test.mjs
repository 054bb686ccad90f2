import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { linkTo } from './stand-in/git.mjs';
import { RULES, scene, upstream } from './stand-in/scene.mjs';

test.each([
  [{ fix: 'yes' }, 'none, suggest, commit, pull-request'],
  [{ scope: 'some' }, 'changed, all'],
  [{ report: 'old' }, 'all, new'],
  [{ 'fail-on': 'notice' }, 'error, warning, never'],
  [{ 'rules-from': 'main' }, 'head, base'],
  [{ shard: '3/2' }, 'I/N'],
  [{ paths: 'a.conf\nmissing' }, '"missing" matches no file'],
  [{ paths: '**\n!a.conf' }, 'does not support negation'],
  [{ paths: '../elsewhere' }, 'outside the repository'],
  [{ 'working-directory': 'missing' }, '"missing" is not in the repository'],
  [{ 'working-directory': '..' }, 'outside the repository'],
  [{ config: 'missing.yml' }, 'missing.yml'],
  [{ config: '../rules.yml' }, 'outside the repository'],
])('the input %j fails the step with a reason', async (inputs, reason) => {
  const { run, schedule } = await scene({ 'a.conf': upstream('new') });
  const step = await run(schedule(), { 'fail-on': 'never', ...inputs });
  expect(step.status).toBe(1);
  expect(step.failure).toContain(reason);
});

test('a bad config is named with its line', async () => {
  const { run, pullRequest } = await scene();
  const step = await run(pullRequest({ '.bracelint.yml': RULES.replace('message', 'mesage') }));
  expect(step.status).toBe(1);
  expect(step.failure).toContain('.bracelint.yml:6');
});

test('a damaged event is an error, not a crash', async () => {
  const { run, schedule } = await scene();
  for (const payload of ['{"before', 'null', '']) {
    expect((await run({ ...schedule(), payload })).failure).toMatch(/event\.json cannot be read: .*JSON/);
  }
  expect((await run({ ...schedule(), payload: { pull_request: { number: 1 } } })).failure).toContain('commit id');
});

test.each(['a-token-that-is-refused', 'a-token\nwith-a-line-end'])('the token %j is never printed', async (token) => {
  const { run, pullRequest } = await scene();
  const step = await run(pullRequest({ 'a.conf': upstream('new') }), { token });
  expect(step.failure + step.notes).toMatch(/401|"token"/);
  expect(step.log + step.summary).not.toContain('a-token');
});

describe('a pull request stays inside the repository', () => {
  const OUTSIDE = RULES.replace('This pool is retired.', 'Read from outside.');

  test.each([
    ['a relative extends', () => ({ '.bracelint.yml': 'extends: [../outside.yml]\n' })],
    ['an absolute extends', (file) => ({ '.bracelint.yml': `extends: ['${file}']\n` })],
    ['a config that is a link', (file) => ({ '.bracelint.yml': linkTo(file) })],
    ['a linked directory', () => ({ '.bracelint.yml': 'extends: [./up/outside.yml]\n', up: linkTo('..') })],
  ])('%s', async (_, files) => {
    const { directory, run, pullRequest } = await scene({ 'a.conf': upstream('old') });
    const outside = path.join(directory, 'outside.yml');
    fs.writeFileSync(outside, OUTSIDE);
    const step = await run(pullRequest(files(outside)));
    expect(step).toMatchObject({ status: 1, places: [] });
    expect(step.failure).toMatch(/outside the repository|no such file in the repository|nor a relative path/);
  });

  test('a linked file is neither read nor fixed', async () => {
    const { directory, run, pullRequest } = await scene();
    const outside = path.join(directory, 'outside.conf');
    fs.writeFileSync(outside, upstream('old'));
    const step = await run(pullRequest({ 'a.conf': linkTo(outside) }), { fix: 'commit' });
    expect(step).toMatchObject({ places: [], outputs: { 'commit-sha': '' } });
    expect(fs.readFileSync(outside, 'utf8')).toBe(upstream('old'));
  });

  test('a link in the way of sarif-file is not followed', async () => {
    const { directory, run, pullRequest } = await scene();
    const event = pullRequest({ 'lint.sarif': linkTo('../written.sarif'), out: linkTo('..') });
    expect((await run(event, { 'sarif-file': 'lint.sarif' })).status).toBe(0);
    expect((await run(event, { 'sarif-file': 'out/written.sarif' })).failure).toContain('outside the repository');
    expect(fs.existsSync(path.join(directory, 'written.sarif'))).toBe(false);
  });
});

describe('names, content and messages stay text', () => {
  const NAME = 'a,b:c%0A ##[warning]x <img src=x> [y](z) @team #1 [skip ci]|\n::warning::name.conf';
  const files = {
    '.bracelint.yml': `rules:
  quoted:
    files: ['**', '**/*']
    ignore: [.bracelint.yml]
    forbid: note <text>
    message: <text>
    fix: remove
`,
    [NAME]: 'note "<b>bold</b> @team\n::warning::content\n##[warning]legacy\n```\n# heading";\nkeep this;\n',
  };
  const outsideFences = (markdown) => markdown.replace(/^(`{3,})\w+\n.*?^\1`*$/gms, '');
  const MARKUP = /<img|<b>|\[y\]|@team|^# heading|^::warning|^`/m;

  test('in annotations, the summary and a review', async () => {
    const { github, run, pullRequest } = await scene();
    const step = await run(pullRequest(files), { fix: 'suggest' });
    expect(step.commands).toMatchObject([{ name: 'error', file: NAME }]);
    expect(outsideFences(step.summary)).not.toMatch(MARKUP);
    expect(outsideFences(github.comments[0].body)).not.toMatch(MARKUP);
  });

  test('in the log, a commit message and a pull request', async () => {
    const { git, github, run, schedule } = await scene(files);
    const step = await run(schedule(), { fix: 'pull-request' });
    expect(step).toMatchObject({ commands: [], outputs: { fixed: '1' } });
    expect(github.pulls[0].body).not.toMatch(MARKUP);
    expect(git.text(['show', '-s', '--format=%B', step.outputs['commit-sha']])).not.toMatch(/@team|#1|\[skip ci|^::/m);
  });
});
