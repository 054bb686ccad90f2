// What GitHub limits, and what a step must not do although it could.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { Git } from './stand-in/git.mjs';
import { manyFiles, RULES, refuse, scene, upstream } from './stand-in/scene.mjs';

test('a review has at most 30 comments and counts the rest, and a refused one is tried smaller', async () => {
  const { github, run, pullRequest } = await scene();
  const event = pullRequest(manyFiles(45, (n) => upstream(`old${n}`)));
  await run(event, { fix: 'suggest' });
  github.before('pulls/create-review', refuse(422, 'Too large'));
  const step = await run(event, { fix: 'suggest' });
  expect(github.reviews.map(({ comments, body }) => [comments.length, /\d+ more/.exec(body)[0]])).toEqual([
    [30, '15 more'],
    [10, '5 more'],
  ]);
  expect(new Set(github.comments.map(({ path }) => path)).size).toBe(40);
  expect(step.summary).toContain('has 40 suggestions');
});

test('a Git LFS pointer fails the step as not checked', async () => {
  const { run, pullRequest } = await scene();
  const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${'a'.repeat(64)}\nsize 9\n`;
  const step = await run(pullRequest({ 'a.conf': pointer }));
  expect(step).toMatchObject({ status: 1, summary: expect.stringContaining('pointer to Git LFS') });
});

test.each([
  ['beside ours', {}, undefined],
  ['alone', { checkout: false }, undefined],
  ['that names its origin', { checkout: false }, 'https://github.example/example/other.git'],
])('a checkout of another repository %s is what is checked, and gets no fix', async (_, options, origin) => {
  const { workspace, github, run, pullRequest } = await scene({ 'other/ours.conf': upstream('old') });
  const prepare = () => {
    const other = new Git(path.join(workspace, 'other'));
    other.commit('main', { '.bracelint.yml': RULES, 'theirs.conf': upstream('old') });
    other.text(['reset', '-q', '--hard']);
    other.text(['clean', '-qf']);
    if (origin) other.text(['remote', 'add', 'origin', origin]);
  };
  const event = pullRequest({ 'a.conf': upstream('old') });
  const step = await run(event, { 'working-directory': 'other', fix: 'commit' }, { ...options, prepare });
  expect(step).toMatchObject({ places: ['theirs.conf:1'], notes: expect.stringContaining('another repository') });
  expect(github.requests.filter(({ method }) => method !== 'GET')).toEqual([]);
});

test.each([
  ['issue_comment', 'commit'],
  ['workflow_run', 'pull-request'],
])('%s writes nothing with `fix: %s`', async (name, fix) => {
  const { github, run, schedule } = await scene({ 'a.conf': upstream('old') });
  const step = await run({ ...schedule(), name }, { fix });
  expect(step).toMatchObject({ status: 1, places: ['a.conf:1'], notes: expect.stringContaining(`"${name}"`) });
  expect(github.requests.filter(({ method }) => method !== 'GET')).toEqual([]);
});

test('SARIF has the findings of all files, whatever the step reports', async () => {
  const { workspace, git, run, push } = await scene({ 'a.conf': upstream('old') });
  const inputs = { 'sarif-file': 'out.sarif', report: 'new' };
  const alerts = () =>
    JSON.parse(fs.readFileSync(path.join(workspace, 'out.sarif'))).runs[0].results.map(
      ({ locations }) => locations[0].physicalLocation.artifactLocation.uri,
    );
  expect((await run(push('main', { 'b.conf': upstream('old2') }), inputs)).places).toEqual(['b.conf:1']);
  expect(alerts()).toEqual(['a.conf', 'b.conf']);
  const deletion = { name: 'push', ref: 'refs/heads/main', sha: git.tip('main'), payload: { deleted: true } };
  expect((await run(deletion, inputs)).status).toBe(0);
  expect(alerts()).toEqual(['a.conf', 'b.conf']);
});

test("the summary's patch shows no line that has a secret, even an unreported one", async () => {
  const rules = `${RULES}  password:\n    forbid: password\n    secret: true\n`;
  const { run, pullRequest } = await scene({ '.bracelint.yml': rules, 'a.conf': 'password hunter2;\n' });
  const event = pullRequest({ 'a.conf': 'password hunter2;\nupstream old {\n  password swordfish;\n}\n' });
  const step = await run(event, { fix: 'commit', report: 'new' });
  expect(step.summary).toContain('-upstream old {');
  expect(step.summary + step.log).not.toMatch(/hunter2|swordfish/);
});

test('no annotation, comment or suggestion repeats a secret', async () => {
  const rules = `rules:
  password: { forbid: password, secret: true }
  port: { code: listen 8080, fix: { replace: listen 80 } }
  quoting: { forbid: password }\n`;
  const { github, run, pullRequest } = await scene({ '.bracelint.yml': rules });
  const event = pullRequest({ 'a.nginx': 'listen 8080; password hunter2;\n', 'b.nginx': 'listen 8080;\n' });
  const step = await run(event, { fix: 'suggest' });
  expect(github.comments.map(({ path }) => path)).toEqual(['b.nginx']);
  expect(step.summary).toContain('It would repeat a secret');
  expect(step.summary + step.log).not.toContain('hunter2');
});

test('a config under a near name gets a warning, and the step passes', async () => {
  const { run, pullRequest } = await scene({ '.bracelint.yml': null, 'bracelint.yml': RULES });
  const step = await run(pullRequest({ 'a.conf': upstream('old') }));
  expect(step).toMatchObject({ status: 0, notes: expect.stringContaining('bracelint.yml is not read') });
});

test('with `rules-from: base`, each suppression that a pull request adds or widens is a warning', async () => {
  const known = `# bracelint-disable-next-line retired\n${upstream('old1')}`;
  const region = `# bracelint-disable\n${upstream('old3')}`;
  const { run, pullRequest } = await scene({ 'a.conf': known, 'b.conf': `${region}# bracelint-enable\n` });
  const event = pullRequest({
    'a.conf': `${known}# bracelint-disable-next-line retired\n${upstream('old2')}`,
    'b.conf': region,
  });
  const step = await run(event, { 'rules-from': 'base', 'fail-on': 'warning' });
  expect(step).toMatchObject({ status: 1, places: ['a.conf:5', 'b.conf:1'], outputs: { warnings: '2' } });
  expect(step.log).toContain('turns off `retired`');
});

test('a ruleset that refuses the clean-up branch gets advice that can help', async () => {
  const { github, run, schedule } = await scene({ 'a.conf': upstream('old') });
  github.before('git/create-ref', refuse(422, 'Repository rule violations found'));
  const { notes } = await run(schedule(), { fix: 'pull-request' });
  expect(notes).toContain('Exclude bracelint-clean-up');
  expect(notes).not.toContain('fix: pull-request');
});
