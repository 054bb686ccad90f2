import { describe, expect, test } from 'vitest';
import { manyFiles, PADDING, RULES, refuse, scene, upstream } from './stand-in/scene.mjs';

describe('the files and lines of a pull request', () => {
  test('only changed files are checked, and a removed one is skipped', async () => {
    const { run, pullRequest } = await scene({
      'untouched.conf': upstream('old1'),
      'gone.conf': upstream('old2') + PADDING,
    });
    const event = pullRequest({ 'a.conf': upstream('new') + upstream('old3'), 'gone.conf': null });
    const step = await run(event);
    expect(step).toMatchObject({ status: 1, places: ['a.conf:4'], failure: '' });
    expect(step.outputs).toEqual({ errors: '1', warnings: '0', fixed: '0', 'commit-sha': '', 'pull-request-url': '' });
    expect((await run(event, { scope: 'all' })).places).toEqual(['a.conf:4', 'untouched.conf:1']);
  });

  test("lines are the head's when the base has moved on", async () => {
    const { git, github, run, pullRequest } = await scene({ 'a.conf': PADDING });
    git.commit('feature', { 'a.conf': PADDING + upstream('old') });
    git.commit('main', { 'a.conf': upstream('old_on_main') + PADDING, 'b.conf': upstream('old_too') });
    expect((await run(pullRequest(), { scope: 'all' })).places).toEqual(['a.conf:13']);
    expect(github.count('git/get-blob')).toBe(1);
  });

  test('pull_request_target checks the head, though the checkout is the default branch', async () => {
    const { git, run, pullRequest } = await scene({ 'a.conf': upstream('new') });
    const event = pullRequest({ 'a.conf': upstream('new') + upstream('old') });
    const step = await run({ ...event, name: 'pull_request_target', ref: 'refs/heads/main', sha: git.tip('main') });
    expect(step.places).toEqual(['a.conf:4']);
  });

  test('all of 150 changed files are checked', async () => {
    const { github, run, pullRequest } = await scene();
    const step = await run(pullRequest(manyFiles(150, (n) => upstream(`old${n}`))));
    expect(new Set(step.places).size).toBe(150);
    expect(github.count('pulls/list-files')).toBe(2);
  });

  test('a truncated list is completed from the trees, renames included, and the run says so', async () => {
    const { github, run, pullRequest } = await scene({
      'untouched.conf': upstream('old1'),
      'y.conf': upstream('old2'),
    });
    github.limits.pullFiles = 2;
    const renamed = { 'y.conf': null, 'z.conf': upstream('old2') };
    const event = pullRequest({ ...manyFiles(3, (n) => upstream(`new${n}`)), 'x.conf': upstream('old3'), ...renamed });
    const step = await run(event);
    expect(step.places).toEqual(['x.conf:1', 'z.conf:1']);
    expect(step.notes).toContain('truncated at 2 of 5');
    expect((await run(event, { report: 'new' })).places).toEqual(['x.conf:1']);
  });

  test('a truncated list that cannot be completed puts every file in scope', async () => {
    const { github, run, pullRequest } = await scene({ 'untouched.conf': upstream('old') });
    github.limits.pullFiles = 1;
    github.before('repos/compare-commits-with-basehead', refuse(422, 'This diff is taking too long to generate.'));
    const step = await run(pullRequest(manyFiles(2, (n) => upstream(`new${n}`))));
    expect(step).toMatchObject({ status: 1, places: ['untouched.conf:1'] });
  });

  test("a later push does not change which files the event's head is judged on", async () => {
    const { git, run, pullRequest } = await scene();
    const event = pullRequest({ 'a.conf': upstream('old') });
    git.commit('feature', { 'a.conf': null, 'b.conf': upstream('new') });
    expect((await run(event)).places).toEqual(['a.conf:1']);
  });

  test('"contents: read" alone is enough', async () => {
    const { github, run, pullRequest } = await scene({ 'untouched.conf': upstream('old1') });
    github.permissions = { contents: 'read' };
    expect(await run(pullRequest({ 'a.conf': upstream('old2') }))).toMatchObject({ places: ['a.conf:1'], notes: '' });
  });
});

describe('a sparse event', () => {
  test.each([
    ['no id for the head repository', (pull) => Object.assign(pull.head, { repo: { full_name: 'example/infra' } })],
    ['no base', (pull) => delete pull.base],
  ])('with %s gets its commit', async (_, thin) => {
    const { run, pullRequest } = await scene({ 'untouched.conf': upstream('old1') });
    const event = pullRequest({ 'a.conf': upstream('old2') + upstream('new') });
    thin(event.payload.pull_request);
    expect(await run(event, { fix: 'commit' })).toMatchObject({ status: 0, notes: '', outputs: { fixed: '1' } });
  });

  test('with its number only at the top gets its review', async () => {
    const { github, run, pullRequest } = await scene();
    const event = pullRequest({ 'a.conf': upstream('old') + upstream('new') });
    event.payload.number = 1;
    delete event.payload.pull_request.number;
    await run(event, { fix: 'suggest' });
    expect(github.reviews).toHaveLength(1);
  });
});

describe('report: new', () => {
  test('a new rule has all its findings reported, and an old one does not', async () => {
    const { run, pullRequest } = await scene({ 'a.conf': upstream('old') + upstream('legacy') });
    const event = pullRequest({ '.bracelint.yml': `${RULES}  legacy:\n    forbid: upstream legacy\n` });
    expect((await run(event, { report: 'new' })).places).toEqual(['a.conf:4']);
    expect((await run(event, { report: 'new', 'rules-from': 'base' })).places).toEqual([]);
  });

  test.each([
    ['no config', { '.bracelint.yml': null }, '.bracelint.yml', ''],
    ['a broken config', { '.bracelint.yml': 'rulez: {}\n' }, '.bracelint.yml', ''],
    ['no such config', {}, 'lint.yml', 'lint.yml'],
  ])('a base with %s has none of the findings', async (_, files, name, config) => {
    const { run, pullRequest } = await scene({ ...files, 'a.conf': upstream('old') + upstream('new') });
    const step = await run(pullRequest({ [name]: RULES }), { report: 'new', fix: 'commit', config });
    expect(step).toMatchObject({ status: 0, outputs: { fixed: '1' } });
  });

  test('follows a rename, and reports only what the merge base lacks', async () => {
    const { git, run, pullRequest } = await scene({ 'a.conf': upstream('old1') + PADDING });
    git.commit('feature', { 'a.conf': null, 'b.conf': upstream('old1') + PADDING + upstream('old2') });
    git.commit('main', { 'c.conf': upstream('new') });
    const event = pullRequest();
    expect((await run(event)).places).toEqual(['b.conf:1', 'b.conf:16']);
    expect((await run(event, { report: 'new' })).places).toEqual(['b.conf:16']);
  });

  test('does not blame a pull request for what the base has since removed', async () => {
    const { git, run, pullRequest } = await scene({ 'a.conf': upstream('old') + PADDING });
    git.commit('feature', { 'a.conf': upstream('old') + PADDING + upstream('new') });
    git.commit('main', { 'a.conf': PADDING });
    expect(await run(pullRequest(), { report: 'new' })).toMatchObject({ status: 0, places: [] });
  });

  test('still knows the base once the pull request is merged', async () => {
    const { git, github, run, pullRequest } = await scene();
    const event = pullRequest({ 'a.conf': upstream('old') });
    github.pulls[0].mergedOnto = git.tip('main');
    git.moveBranch('main', event.sha);
    expect((await run(event, { report: 'new' })).places).toEqual(['a.conf:1']);
  });
});

describe('rule files', () => {
  test('a change to the config puts every file in scope', async () => {
    const { run, pullRequest } = await scene({ 'a.conf': upstream('legacy') });
    expect((await run(pullRequest({ '.bracelint.yml': RULES.replace('old*', 'legacy') }))).places).toEqual([
      'a.conf:1',
    ]);
  });

  test('so does a change to a file that it extends', async () => {
    const files = { '.bracelint.yml': 'extends: [./team/rules.yml]\n', 'team/rules.yml': RULES };
    const { run, pullRequest } = await scene({ ...files, 'a.conf': upstream('legacy') });
    expect((await run(pullRequest({ 'team/rules.yml': RULES.replace('old*', 'legacy') }))).places).toEqual([
      'a.conf:1',
    ]);
  });

  test('so does the removal of a config that hid another', async () => {
    const { run, pullRequest } = await scene({ 'web/.bracelint.yml': 'rules: {}\n', 'web/a.conf': upstream('old') });
    const step = await run(pullRequest({ 'web/.bracelint.yml': null }), { 'working-directory': 'web' });
    expect(step.places).toEqual(['web/a.conf:1']);
  });

  test("rules-from: base reads every rule file from the base branch's tip", async () => {
    const files = { '.bracelint.yml': 'extends: [./rules.yml]\n', 'rules.yml': RULES.replace('old*', 'ancient') };
    const { git, run, pullRequest } = await scene(files);
    const event = pullRequest({ 'rules.yml': 'rules: {}\n', 'a.conf': upstream('old') });
    git.commit('main', { 'rules.yml': RULES });
    expect(await run(event)).toMatchObject({ status: 0, places: [] });
    expect(await run(event, { 'rules-from': 'base' })).toMatchObject({ status: 1, places: ['a.conf:1'] });
  });
});
