import { describe, expect, test } from 'vitest';
import { executable, linkTo } from './stand-in/git.mjs';
import { manyFiles, PADDING, RULES, refuse, scene, upstream } from './stand-in/scene.mjs';

const COMMIT = { fix: 'commit' };
const FAULTY = upstream('old') + upstream('new');
const FORK = { repo: { id: 2, full_name: 'elsewhere/infra' } };

describe('a commit that lands', () => {
  test('is one commit on the linted head, with none of the base in it, and a second run makes no other', async () => {
    const { git, github, run, pullRequest } = await scene({ 'a.conf': PADDING, 'README.md': 'Hello\n' });
    const head = git.commit('feature', { 'a.conf': PADDING + upstream('old1') + upstream('old2') });
    git.commit('main', { 'a.conf': upstream('from_main') + PADDING });
    const step = await run(pullRequest(), COMMIT);

    const fix = git.tip('feature');
    expect(step).toMatchObject({ status: 0, places: [], outputs: { errors: '0', fixed: '2', 'commit-sha': fix } });
    expect(git.text(['show', '-s', '--format=%P', fix])).toBe(head);
    expect(git.changedFiles(head, fix)).toEqual(['a.conf']);
    expect(git.read(fix, 'a.conf')).toBe(PADDING);
    const { body } = github.requests.find(({ id }) => id === 'git/create-commit');
    expect(Object.keys(body).sort()).toEqual(['message', 'parents', 'tree']);
    expect(body.message).toMatch(/^Apply bracelint fixes\n\nRules:\n- retired \(2\)\n\nFiles:\n- a\.conf\n/);
    expect(step.summary).toContain('-upstream old1 {');

    expect(await run(pullRequest(), COMMIT)).toMatchObject({ status: 0, outputs: { fixed: '0', 'commit-sha': '' } });
    expect(git.tip('feature')).toBe(fix);
  });

  test.each([0, 30])('keeps modes, links and exact bytes, among %i other files', async (others) => {
    const latin1 = (text) => Buffer.from(text, 'latin1');
    const bom = '\xef\xbb\xbf';
    const crlf = (text) => text.replaceAll('\n', '\r\n');
    const { git, github, run, push } = await scene();
    const event = push('topic/a#1', {
      'run.conf': executable(FAULTY),
      'enabled.conf': linkTo('run.conf'),
      'windows.conf': latin1(bom + crlf(FAULTY)),
      'latin1.conf': latin1(`${FAULTY}# caf\xe9`),
      ...manyFiles(others, (n) => upstream(`old${n}`) + upstream(`new${n}`)),
    });
    expect((await run(event, COMMIT, { checkout: false })).status).toBe(0);
    const fix = git.tip('topic/a#1');
    expect(git.text(['diff', '--summary', event.sha, fix])).toBe('');
    expect(git.changedFiles(event.sha, fix)).toHaveLength(3 + others);
    expect(git.read(fix, 'run.conf')).toBe(upstream('new'));
    expect(git.read(fix, 'windows.conf')).toBe(bom + crlf(upstream('new')));
    expect(git.read(fix, 'latin1.conf')).toBe(`${upstream('new')}# caf\xe9`);
    expect(github.count('git/create-blob')).toBeLessThanOrEqual(3);
  });

  test('a pull request that retires a block removes it everywhere, in a few writes', async () => {
    const { git, github, run, pullRequest } = await scene(
      manyFiles(210, (n) => upstream(`legacy${n}`) + upstream('new')),
    );
    const event = pullRequest({ '.bracelint.yml': RULES.replace('old*', 'legacy*') });
    const step = await run(event, { ...COMMIT, 'commit-message': 'Retire the pools' });
    expect(step.outputs.fixed).toBe('210');
    expect(git.attempt('grep', 'legacy', 'feature', '--', 'many')).toBeUndefined();
    expect(git.text(['show', '-s', '--format=%s', 'feature'])).toBe('Retire the pools');
    expect(github.requests.filter(({ method }) => method !== 'GET')).toHaveLength(4);
  });

  test("leaves a block that a file outside the diff refers to, reported at the linted head's line", async () => {
    const { git, run, pullRequest } = await scene({
      'site.conf': 'server {\n  location / {\n    proxy_pass http://old2;\n  }\n}\n',
    });
    const step = await run(pullRequest({ 'a.conf': upstream('old1') + upstream('old2') }), COMMIT, { checkout: false });
    expect(step).toMatchObject({ status: 1, places: ['a.conf:4'], outputs: { errors: '1', fixed: '1' } });
    expect(step.summary).toMatch(/held back.*site\.conf:3/);
    expect(git.read('feature', 'a.conf')).toBe(upstream('old2'));
  });

  test('leaves files in .github/workflows', async () => {
    const { git, run, push } = await scene();
    const event = push('main', { '.github/workflows/a.conf': upstream('old1'), 'a.conf': FAULTY });
    const step = await run(event, COMMIT);
    expect(step).toMatchObject({ status: 1, places: ['.github/workflows/a.conf:1'] });
    expect(git.changedFiles(event.sha, 'main')).toEqual(['a.conf']);
  });

  test('lets Dependabot go on rebasing its branch', async () => {
    const { git, run, push } = await scene();
    await run(push('dependabot/terraform/aws', { 'a.conf': FAULTY }), COMMIT);
    expect(git.text(['show', '-s', '--format=%B', 'dependabot/terraform/aws'])).toContain('[dependabot skip]');
  });
});

describe('a commit that cannot land', () => {
  test.each([
    ['before the run', 'repos/compare-commits-with-basehead'],
    ['while the commit is made', 'git/create-commit'],
    ['at the last moment', 'git/update-ref'],
  ])('a branch that moves %s is left alone', async (_, moment) => {
    const { git, github, run, pullRequest } = await scene();
    let theirs;
    github.before(moment, () => {
      theirs = git.commit('feature', { 'b.conf': upstream('new') });
    });
    const step = await run(pullRequest({ 'a.conf': FAULTY }), COMMIT);
    expect(step).toMatchObject({ status: 1, places: ['a.conf:1'], outputs: { fixed: '0', 'commit-sha': '' } });
    expect(step.notes).toContain('has moved');
    expect(git.tip('feature')).toBe(theirs);
    expect(github.reviews).toEqual([]);
  });

  test('a branch that is rewound does not get its dropped commit back', async () => {
    const { git, github, run, pullRequest } = await scene();
    const kept = git.commit('feature', { 'b.conf': upstream('new') });
    github.before('git/create-commit', () => git.moveBranch('feature', kept));
    expect((await run(pullRequest({ 'a.conf': FAULTY }), COMMIT)).notes).toContain('has moved');
    expect(git.tip('feature')).toBe(kept);
  });

  test('a protected branch gets suggestions', async () => {
    const { github, run, pullRequest } = await scene();
    github.protectedBranches = ['feature'];
    const step = await run(pullRequest({ 'a.conf': FAULTY }), COMMIT);
    expect(step).toMatchObject({ status: 1, outputs: { errors: '1', fixed: '0' } });
    expect(step.notes).toMatch(/protected.*fix: pull-request/);
    expect(github.comments).toHaveLength(1);
  });

  test('a refusal that is not about protection is passed on as it is', async () => {
    const { github, run, push } = await scene();
    github.before('git/update-ref', refuse(422, 'Object does not exist'));
    const step = await run(push('main', { 'a.conf': FAULTY }), COMMIT);
    expect(step).toMatchObject({ status: 1, notes: expect.stringContaining('Object does not exist') });
    expect(step.notes).not.toContain('protected');
  });

  test('a read-only token gets annotations, the permissions that would help, and a patch that applies', async () => {
    const { git, github, run, pullRequest } = await scene();
    github.permissions = { contents: 'read', 'pull-requests': 'read' };
    const step = await run(pullRequest({ 'a.conf': FAULTY }), COMMIT);
    expect(step).toMatchObject({ status: 1, places: ['a.conf:1'], failure: '', waits: [] });
    expect(step.summary).toMatch(/"contents: write".*"pull-requests: write"/s);
    git.text(['read-tree', 'feature']);
    git.text(['apply', '--cached'], /^```diff\n(.*)^```$/ms.exec(step.summary)[1]);
    expect(git.read('', 'a.conf')).toBe(upstream('new'));
  });

  test.each([
    ['a fork', FORK],
    ['a deleted fork', { repo: null }],
  ])('%s gets suggestions, and the branch of the same name here is not touched', async (_, fields) => {
    const { github, run, pullRequest } = await scene();
    const step = await run({ ...pullRequest({ 'a.conf': FAULTY }, fields), name: 'pull_request_target' }, COMMIT);
    expect(step.status).toBe(1);
    expect(step.notes).toContain('fork');
    expect(github.requests.filter(({ method }) => method !== 'GET').map(({ id }) => id)).toEqual([
      'pulls/create-review',
    ]);
  });

  test("a fork's read-only run gets annotations and a patch", async () => {
    const { github, run, pullRequest } = await scene();
    github.permissions = { contents: 'read', 'pull-requests': 'read' };
    const step = await run(pullRequest({ 'a.conf': FAULTY }, FORK), COMMIT);
    expect(step).toMatchObject({ status: 1, places: ['a.conf:1'], failure: '' });
    expect(step.summary).toMatch(/read-only token.*-upstream old \{/s);
  });

  test("rules that undo each other's fixes stop after five commits", async () => {
    const swap = (from, to) => `rules:\n  swap:\n    files: [a.conf]\n    code: ${from}\n    fix: { replace: ${to} }\n`;
    const { git, run, push } = await scene({ '0.yml': swap('blue', 'green'), '1.yml': swap('green', 'blue') });
    const event = push('main', { 'a.conf': upstream('blue') });
    const steps = [];
    for (let turn = 0; turn < 6; turn++) {
      event.payload.after = git.tip('main');
      steps.push(await run(event, { ...COMMIT, config: `${turn % 2}.yml`, scope: 'all' }));
    }
    expect(steps.map(({ status }) => status)).toEqual([0, 0, 0, 0, 0, 1]);
    expect(steps[5].notes).toContain('undo each other');
  });
});
