import { describe, expect, test } from 'vitest';
import { manyFiles, refuse, scene, upstream } from './stand-in/scene.mjs';

const COMPARE = 'repos/compare-commits-with-basehead';
const UNTOUCHED = { 'untouched.conf': upstream('old0') };
const FAULTY = { 'a.conf': upstream('old') + upstream('new') };

describe.each([401, 403])('a comparison that is refused with %i', (status) => {
  test("gives way to the pull request's list", async () => {
    const { github, run, pullRequest } = await scene(UNTOUCHED);
    github.before(COMPARE, refuse(status), 10);
    expect(await run(pullRequest(FAULTY))).toMatchObject({ places: ['a.conf:1'], failure: '' });
  });

  test('has every file of a push checked', async () => {
    const { github, run, push } = await scene(UNTOUCHED);
    github.before(COMPARE, refuse(status), 10);
    const step = await run(push('main', FAULTY));
    expect(step.places).toEqual(['a.conf:1', 'untouched.conf:1']);
    expect(step.notes).toContain('contents: read');
  });
});

test('a base that cannot be read has all findings reported', async () => {
  const { github, run, push } = await scene(FAULTY);
  github.unpatched = ['a.conf'];
  github.before('git/get-blob', refuse(403), 10);
  const step = await run(push('main', { 'a.conf': upstream('old') }), { report: 'new' });
  expect(step).toMatchObject({ status: 1, places: ['a.conf:1'], notes: expect.stringContaining('all findings') });
});

describe('an API that refuses everything', () => {
  async function refused() {
    const world = await scene(UNTOUCHED);
    world.github.permissions = {};
    return { ...world, event: world.pullRequest(FAULTY) };
  }

  test('has the workspace checked, and is sent no fix', async () => {
    const { github, run, event } = await refused();
    const step = await run(event, { fix: 'commit' });
    expect(step).toMatchObject({ status: 1, places: ['a.conf:1', 'untouched.conf:1'], outputs: { errors: '2' } });
    for (const text of [step.notes, step.summary]) expect(text).toMatch(/contents: read.*lines may be off/);
    expect(github.requests.filter(({ method }) => method !== 'GET')).toEqual([]);
  });

  test("fails the step if the workspace lacks the pull request's changes", async () => {
    const { git, run, event } = await refused();
    for (const checkout of [false, git.tip('main')]) {
      const step = await run(event, { 'fail-on': 'never' }, { checkout });
      expect(step).toMatchObject({ status: 1, places: [], failure: expect.stringContaining('contents: read') });
    }
  });
});

test.each([403, 404])('rules-from: base fails if the base branch is answered with %i', async (status) => {
  const { github, run, push } = await scene();
  github.before('git/get-ref', refuse(status), 10);
  const step = await run(push('topic', { '.bracelint.yml': 'rules: {}\n', ...FAULTY }), { 'rules-from': 'base' });
  expect(step).toMatchObject({ status: 1, failure: expect.stringContaining('rules-from: base') });
});

test('with no token and no checkout, the step says that it checked nothing', async () => {
  const { run, schedule } = await scene(FAULTY);
  const step = await run(schedule(), { token: '' }, { checkout: false });
  for (const text of [step.notes, step.summary]) expect(text).toContain('the workspace is empty');
});

test('too many old versions to fetch cost only their suggestions, and fail report: new with advice', async () => {
  const { github, run, pullRequest } = await scene(manyFiles(850, (n) => upstream(`p${n}`)));
  const changes = manyFiles(850, (n) => upstream(`p${n}`) + upstream(`old${n}`));
  github.unpatched = Object.keys(changes).slice(1);
  github.before('repos/download-tarball-archive', refuse(404), 10);
  const event = pullRequest(changes);
  const step = await run(event, { fix: 'suggest' });
  expect(step).toMatchObject({ failure: '', outputs: { errors: '850' } });
  expect(step.notes).toContain('get no suggestions');
  expect(github.comments).toHaveLength(1);
  expect((await run(event, { report: 'new' })).failure).toContain('fetch-depth: 0');
});
