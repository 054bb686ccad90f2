import { describe, expect, test } from 'vitest';
import { manyFiles, scene, upstream, ZERO } from './stand-in/scene.mjs';

const UNTOUCHED = { 'untouched.conf': upstream('old0') };

describe('push', () => {
  test('checks what the push changed', async () => {
    const { git, run, push } = await scene(UNTOUCHED);
    git.commit('topic', { 'earlier.conf': upstream('old1') });
    expect((await run(push('topic', { 'a.conf': upstream('old2') }))).places).toEqual(['a.conf:1']);
  });

  test('a new branch is compared with its merge base with the default branch', async () => {
    const { git, run, push } = await scene(UNTOUCHED);
    const event = push('topic', { 'a.conf': upstream('old1') });
    git.commit('main', { 'untouched.conf': upstream('new') });
    expect((await run(event)).places).toEqual(['a.conf:1']);
  });

  test('so is a force push, whether or not the old tip is still known', async () => {
    const { git, run, push } = await scene(UNTOUCHED);
    const kept = git.commit('topic', { 'a.conf': upstream('old1') });
    git.commit('topic', { 'dropped.conf': upstream('new') });
    const event = push('topic', { 'b.conf': upstream('old2') }, { parents: [kept] });
    expect((await run(event)).places).toEqual(['a.conf:1', 'b.conf:1']);
    event.payload.before = '1'.repeat(40);
    expect((await run(event)).places).toEqual(['a.conf:1', 'b.conf:1']);
  });

  test('a force push to the default branch, and a branch with no shared history, have every file checked', async () => {
    const { git, run, push } = await scene(UNTOUCHED);
    const root = git.tip('main');
    git.commit('main', { 'dropped.conf': upstream('new') });
    expect((await run(push('main', { 'a.conf': upstream('new') }, { parents: [root] }))).places).toEqual([
      'untouched.conf:1',
    ]);
    const orphan = push(
      'orphan',
      { '.bracelint.yml': git.read('main', '.bracelint.yml'), ...UNTOUCHED },
      { parents: [], message: 'Start again' },
    );
    expect((await run(orphan)).places).toEqual(['untouched.conf:1']);
  });

  test('a deleted branch passes with nothing checked', async () => {
    const { github, run, push } = await scene(UNTOUCHED);
    const event = push('topic', {});
    Object.assign(event.payload, { before: event.sha, after: ZERO, deleted: true });
    expect(await run(event, { fix: 'commit' })).toMatchObject({ status: 0, places: [], outputs: { errors: '0' } });
    expect(github.requests).toEqual([]);
  });

  test("files beyond a comparison's 300 are checked", async () => {
    const { run, push } = await scene(UNTOUCHED);
    const event = push('main', { ...manyFiles(300, (n) => upstream(`new${n}`)), 'z.conf': upstream('old') });
    expect((await run(event)).places).toEqual(['z.conf:1']);
  });

  test('a tag has every file checked, and takes no commit', async () => {
    const { git, run } = await scene(UNTOUCHED);
    const [ref, sha] = ['refs/tags/v1', git.tip('main')];
    const step = await run({ name: 'push', ref, sha, payload: { ref, before: ZERO, after: sha } }, { fix: 'commit' });
    expect(step).toMatchObject({ status: 1, places: ['untouched.conf:1'] });
    expect(step.notes).toContain('not for a branch');
  });

  test('rules-from: base judges a branch by the rules of the default branch', async () => {
    const { run, push } = await scene();
    const event = push('topic', { '.bracelint.yml': 'rules: {}\n', 'a.conf': upstream('old') });
    expect((await run(event, { 'rules-from': 'base' })).places).toEqual(['a.conf:1']);
  });
});

test('merge_group checks its range and writes nothing', async () => {
  const { git, github, run } = await scene(UNTOUCHED);
  const branch = 'gh-readonly-queue/main/pr-1';
  const sha = git.commit(branch, { 'a.conf': upstream('old1') });
  const merge_group = { head_sha: sha, base_sha: git.tip('main'), base_ref: 'refs/heads/main' };
  const step = await run(
    { name: 'merge_group', ref: `refs/heads/${branch}`, sha, payload: { merge_group } },
    { fix: 'commit' },
  );
  expect(step).toMatchObject({ status: 1, places: ['a.conf:1'] });
  expect(github.requests.filter(({ method }) => method !== 'GET')).toEqual([]);
});

test.each(['schedule', 'workflow_dispatch'])(
  '%s checks every file, with no request if it is checked out',
  async (name) => {
    const { github, run, schedule } = await scene(UNTOUCHED);
    const step = await run({ ...schedule(), name }, { report: 'new' });
    expect(step).toMatchObject({ status: 1, places: ['untouched.conf:1'] });
    expect(step.notes).toContain('no base to compare with');
    expect(github.requests).toEqual([]);
  },
);
