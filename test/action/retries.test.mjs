import { describe, expect, test } from 'vitest';
import { refuse, scene, upstream } from './stand-in/scene.mjs';

const FAULTY = { 'a.conf': upstream('old') + upstream('new') };
const usedUpFor = (seconds) => ({
  'x-ratelimit-remaining': '0',
  'x-ratelimit-reset': String(Math.floor(Date.now() / 1000) + seconds),
});

describe('a read that fails', () => {
  test.each([
    ['a server error', refuse(502), [1, 2]],
    ['a dropped connection', refuse(0), [1, 2]],
    ['a 429 with retry-after', refuse(429, 'Too many requests', { 'retry-after': '7' }), [7, 7]],
    ['a 403 with retry-after', refuse(403, 'Slow down', { 'retry-after': '3' }), [3, 3]],
    ['a secondary limit with no headers', refuse(403, 'You have exceeded a secondary rate limit.'), [60, 120]],
  ])('with %s is tried again', async (_, refusal, waits) => {
    const { github, run, pullRequest } = await scene();
    github.before('pulls/list-files', refusal, 2);
    expect(await run(pullRequest(FAULTY))).toMatchObject({ places: ['a.conf:1'], failure: '', waits });
  });

  test('with a used-up limit waits for the reset', async () => {
    const { github, run, pullRequest } = await scene();
    github.before('pulls/list-files', refuse(403, 'API rate limit exceeded', usedUpFor(280)));
    const step = await run(pullRequest(FAULTY));
    expect(step.places).toEqual(['a.conf:1']);
    expect(step.waits[0]).toBeGreaterThan(200);
  });

  test.each([
    ['a reset that is far off', refuse(403, 'API rate limit exceeded', usedUpFor(3600)), [], 'rate limit'],
    ['lasting server errors', refuse(503), [1, 2, 4], 'with 503'],
  ])('with %s is given up, and the step says why', async (_, refusal, waits, reason) => {
    const { github, run, pullRequest } = await scene({ 'untouched.conf': upstream('old') });
    github.before('pulls/list-files', refusal, 10);
    const step = await run(pullRequest(FAULTY));
    expect(step).toMatchObject({ status: 1, places: ['a.conf:1'], waits });
    expect(step.notes).toContain(reason);
  });
});

describe.each(['before', 'after'])('a server error %s a write takes effect', (when) => {
  test.each(['git/create-commit', 'git/update-ref'])('at %s leaves one commit', async (operation) => {
    const { git, github, run, push } = await scene();
    github[when](operation, refuse(502));
    const event = push('main', FAULTY);
    const step = await run(event, { fix: 'commit' });
    expect(step).toMatchObject({ status: 0, outputs: { 'commit-sha': git.tip('main') } });
    expect(git.text(['rev-list', '--count', `${event.sha}..main`])).toBe('1');
  });

  test('leaves one review', async () => {
    const { github, run, pullRequest } = await scene();
    github[when]('pulls/create-review', refuse(502));
    expect((await run(pullRequest(FAULTY), { fix: 'suggest' })).notes).toBe('');
    expect(github.reviews).toHaveLength(1);
  });

  test.each(['git/create-ref', 'pulls/create'])('at %s leaves one pull request', async (operation) => {
    const { github, run, schedule } = await scene(FAULTY);
    github[when](operation, refuse(502));
    const step = await run(schedule(), { fix: 'pull-request' });
    expect(step).toMatchObject({ status: 0, outputs: { 'pull-request-url': expect.stringMatching(/pull\/1$/) } });
    expect(github.count(operation)).toBe(when === 'before' ? 2 : 1);
  });
});

test('a rate-limited write is sent again', async () => {
  const { github, run, pullRequest } = await scene();
  github.before(
    'pulls/create-review',
    refuse(403, 'You have exceeded a secondary rate limit.', { 'retry-after': '5' }),
  );
  expect(await run(pullRequest(FAULTY), { fix: 'suggest' })).toMatchObject({ notes: '', waits: [5] });
  expect(github.reviews).toHaveLength(1);
});

test('a write that never succeeds still leaves the findings reported', async () => {
  const { github, run, push } = await scene();
  github.before('git/update-ref', refuse(500), 10);
  const step = await run(push('main', FAULTY), { fix: 'commit' });
  expect(step).toMatchObject({ status: 1, places: ['a.conf:1'], failure: '', outputs: { 'commit-sha': '' } });
  expect(step.notes).toContain('with 500');
});

test("Enterprise Server's addresses are used for the API and for links", async () => {
  const { git, github, run, pullRequest } = await scene();
  Object.assign(github, { apiPath: '/api/v3', serverUrl: 'https://git.corp.example' });
  const step = await run(pullRequest(FAULTY), { fix: 'commit' });
  expect(step.summary).toContain(`https://git.corp.example/example/infra/commit/${git.tip('feature')}`);
  expect(step.summary).not.toContain('github.com');
});
