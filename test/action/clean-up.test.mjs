import { describe, expect, test } from 'vitest';
import { PADDING, RULES, scene, upstream } from './stand-in/scene.mjs';

const PULL = { fix: 'pull-request' };
const BRANCH = 'bracelint-clean-up/main';
const URL_OF_FIRST = 'https://github.example/example/infra/pull/1';
const SECOND_BRANCH = 'bracelint-clean-up-2/main';
const USE = 'server {\n  location / {\n    proxy_pass http://old_a;\n  }\n}\n';
const faulty = (name) => upstream(`old_${name}`) + upstream(name);

/** A repository whose clean-up pull request, which fixes a.conf, is open. */
async function opened() {
  const world = await scene({ 'a.conf': faulty('a'), 'notes.txt': 'Notes\n' });
  const first = await world.run(world.schedule(), PULL);
  return { ...world, first, again: () => world.run(world.schedule(), PULL) };
}

test('opens one pull request, passes, and writes nothing more while it is right', async () => {
  const { git, github, first, again } = await opened();
  const outputs = { errors: '0', fixed: '1', 'pull-request-url': URL_OF_FIRST };
  expect(first).toMatchObject({ status: 0, outputs: { ...outputs, 'commit-sha': git.tip(BRANCH) } });
  expect(github.pulls).toMatchObject([{ head: BRANCH, base: 'main', title: 'Apply bracelint fixes' }]);
  expect(github.pulls[0].body).toContain('| a.conf:1 | retired | This pool is retired. |');
  expect(git.read(BRANCH, 'a.conf')).toBe(upstream('a'));
  expect(git.read('main', 'a.conf')).toBe(faulty('a'));

  git.commit('main', { 'unrelated.conf': upstream('new') });
  github.requests = [];
  expect(await again()).toMatchObject({ status: 0, outputs: { ...outputs, 'commit-sha': '' } });
  expect(github.requests.filter(({ method }) => method !== 'GET')).toEqual([]);
});

test('with nothing to fix, nothing is opened', async () => {
  const { git, run, schedule } = await scene({ 'a.conf': upstream('new') });
  expect(await run(schedule(), PULL)).toMatchObject({ status: 0, outputs: { 'pull-request-url': '' } });
  expect(git.branches()).toEqual(['main']);
});

describe('when the base is force-pushed', () => {
  test.each(['built on', 'merged'])('a pull request that has %s a dropped commit is replaced', async (how) => {
    const { git, github, run, schedule } = await scene({ 'a.conf': faulty('a') });
    const root = git.tip('main');
    if (how === 'merged') await run(schedule(), PULL);
    const dropped = git.commit('main', { 'dropped.txt': 'Dropped\n' });
    const merge = { parents: [git.tip(BRANCH), dropped], message: `Merge branch 'main' into ${BRANCH}` };
    if (how === 'merged') git.commit(BRANCH, { 'dropped.txt': 'Dropped\n' }, merge);
    else await run(schedule(), PULL);
    const theirs = git.commit(BRANCH, { 'notes.txt': 'Theirs\n' });
    git.commit('main', { 'other.txt': 'Other\n' }, { parents: [root] });

    expect(await run(schedule(), PULL)).toMatchObject({ status: 0, notes: expect.stringContaining('was closed') });
    expect(github.pulls).toMatchObject([{ state: 'closed' }, { state: 'open', head: SECOND_BRANCH }]);
    expect(git.changedFiles('main', SECOND_BRANCH)).toEqual(['a.conf']);
    expect(git.isAncestor(dropped, SECOND_BRANCH)).toBe(false);
    expect(git.tip(BRANCH)).toBe(theirs);
  });
});

describe('when the base moves on', () => {
  test('an old job that is run again does not bring back a withdrawn fix', async () => {
    const { git, github, run, schedule, again } = await opened();
    const old = schedule();
    git.commit('main', { '.bracelint.yml': RULES.replace('old*', 'ancient') });
    await again();
    const tip = git.tip(BRANCH);
    for (const state of ['open', 'closed']) {
      github.pulls[0].state = state;
      expect((await run(old, PULL)).notes).toContain('main has moved');
      expect(github.pulls).toMatchObject([{ state }]);
      expect(git.tip(BRANCH)).toBe(tip);
    }
  });

  test('a fix that the base has made itself is no longer listed', async () => {
    const { git, github, again } = await opened();
    git.commit('main', { 'a.conf': upstream('a') });
    await again();
    expect(github.pulls[0].body).toContain('Nothing is left');
    expect(github.pulls[0].body).not.toContain('a.conf');
  });

  test('the same pull request gets the new fixes and merges cleanly', async () => {
    const { git, github, again } = await opened();
    git.commit('main', { 'a.conf': upstream('old_top') + faulty('a') + PADDING, 'b.conf': faulty('b') });
    expect(await again()).toMatchObject({ status: 0, outputs: { fixed: '3', 'pull-request-url': URL_OF_FIRST } });
    expect(github.pulls).toHaveLength(1);
    expect(github.pulls[0].body).toContain('b.conf:1');
    const merged = git.merge('main', BRANCH);
    expect([git.read(merged, 'a.conf'), git.read(merged, 'b.conf')]).toEqual([upstream('a') + PADDING, upstream('b')]);
  });

  test('a run on changed files alone keeps the fixes of earlier runs', async () => {
    const { git, run, push } = await opened();
    await run(push('main', { 'b.conf': faulty('b') }), PULL);
    expect(git.changedFiles('main', BRANCH)).toEqual(['a.conf', 'b.conf']);
  });

  test.each([
    ['the block is in use again', { 'site.conf': USE }],
    ['the rule is withdrawn', { '.bracelint.yml': RULES.replace('old*', 'ancient') }],
  ])('a removal is taken back if %s', async (_, change) => {
    const { git, run, push } = await opened();
    expect((await run(push('main', change), PULL)).outputs['pull-request-url']).toBe(URL_OF_FIRST);
    expect(git.read(git.merge('main', BRANCH), 'a.conf')).toBe(faulty('a'));
  });

  test.each(['merged', 'squashed'])('a branch left from a %s pull request serves for the next', async (how) => {
    const { git, github, again } = await opened();
    if (how === 'merged') git.moveBranch('main', git.merge('main', BRANCH));
    else git.commit('main', { 'a.conf': upstream('a') });
    github.pulls[0].state = 'closed';
    expect((await again()).outputs['pull-request-url']).toBe('');
    git.commit('main', { 'a.conf': upstream('a') + PADDING, 'b.conf': faulty('b') });
    expect((await again()).outputs['pull-request-url']).toMatch(/pull\/2$/);
    expect(git.changedFiles('main', git.merge('main', BRANCH))).toEqual(['b.conf']);
  });
});

describe("someone else's work on the branch", () => {
  test.each([250, 1])('stays through updates, if a comparison lists %i commits', async (commits) => {
    const { git, github, again } = await opened();
    github.limits.commits = commits;
    const edited = `${upstream('a')}# checked\n`;
    const theirs = git.commit(BRANCH, { 'a.conf': edited, 'added.txt': 'Added\n', 'notes.txt': null });
    for (const name of ['b', 'c']) {
      git.commit('main', { [`${name}.conf`]: faulty(name) });
      expect((await again()).status).toBe(0);
    }
    expect(git.isAncestor(theirs, BRANCH)).toBe(true);
    expect(git.changedFiles('main', BRANCH)).toEqual(['a.conf', 'added.txt', 'b.conf', 'c.conf', 'notes.txt']);
    expect(git.read(BRANCH, 'a.conf')).toBe(edited);
  });

  test('is not brought back once it has been squashed and merged', async () => {
    const { git, github, again } = await opened();
    const work = { 'notes.txt': 'Theirs\n', 'added.txt': 'Added\n' };
    const theirs = git.commit(BRANCH, work);
    git.commit('main', { ...work, 'a.conf': upstream('a') });
    github.pulls[0].state = 'closed';
    git.commit('main', { 'notes.txt': 'Later\n', 'added.txt': null, 'b.conf': faulty('b') });
    expect((await again()).status).toBe(0);
    expect(git.changedFiles('main', SECOND_BRANCH)).toEqual(['b.conf']);
    expect(git.tip(BRANCH)).toBe(theirs);

    git.text(['update-ref', '-d', `refs/heads/${BRANCH}`]);
    expect((await again()).outputs['pull-request-url']).toMatch(/pull\/2$/);
  });

  test("a fork's branch of the same name is not taken for the clean-up branch", async () => {
    const { git, github, run, schedule } = await scene({ 'a.conf': faulty('a') });
    git.commit(SECOND_BRANCH, { 'notes.txt': 'Fork\n' });
    github.openPull({ head: SECOND_BRANCH, repo: { id: 2, full_name: 'stranger/infra' } });
    expect((await run(schedule(), PULL)).outputs['pull-request-url']).toMatch(/pull\/2$/);
  });

  test('a file that git has merged by itself is not theirs, so an unsafe removal is taken back', async () => {
    const { git, again } = await opened();
    git.commit('main', { 'a.conf': faulty('a') + USE });
    git.moveBranch(BRANCH, git.merge(BRANCH, 'main'));
    expect(git.read(BRANCH, 'a.conf')).toBe(upstream('a') + USE);
    expect((await again()).status).toBe(1);
    expect(git.changedFiles('main', BRANCH)).toEqual([]);
  });

  test('stays if it was made in a merge', async () => {
    const { git, again } = await opened();
    const parents = [git.tip(BRANCH), git.commit('main', { 'a.conf': faulty('a') + PADDING })];
    const theirs = git.commit(BRANCH, { 'a.conf': `${upstream('a') + PADDING}# checked\n` }, { parents });
    expect(await again()).toMatchObject({ status: 0, notes: '' });
    expect(git.tip(BRANCH)).toBe(theirs);
  });

  test('a removal in their file that has become unsafe is named in the step and the pull request', async () => {
    const { git, github, run, push } = await opened();
    const theirs = git.commit(BRANCH, { 'a.conf': `${upstream('a')}# checked\n` });
    expect((await run(push('main', { 'site.conf': USE }), PULL)).notes).toMatch(/unsafe.*a\.conf:1.*site\.conf:3/);
    expect(github.pulls[0].body).toMatch(/unsafe.*a\.conf:1.*site\.conf:3/s);
    expect(git.tip(BRANCH)).toBe(theirs);
  });

  test('a file that they leave with a syntax error does not count as fixed', async () => {
    const { git, again } = await opened();
    git.commit(BRANCH, { 'a.conf': `${faulty('a')}server {\n` });
    expect(await again()).toMatchObject({ status: 1, places: ['a.conf:1'], outputs: { fixed: '0' } });
  });

  test('stays if it was amended into a fix commit', async () => {
    const { git, again } = await opened();
    const message = git.text(['show', '-s', '--format=%B', BRANCH]);
    git.commit(BRANCH, { 'a.conf': upstream('amended') }, { parents: [git.tip('main')], message });
    git.commit('main', { 'b.conf': faulty('b') });
    await again();
    expect([git.read(BRANCH, 'a.conf'), git.read(BRANCH, 'b.conf')]).toEqual([upstream('amended'), upstream('b')]);
  });

  test('a block that they put back is not removed again, and its finding fails the step', async () => {
    const { git, again } = await opened();
    const theirs = git.commit(BRANCH, { 'a.conf': faulty('a') });
    expect(await again()).toMatchObject({ status: 1, places: ['a.conf:1'], outputs: { fixed: '0' } });
    expect(git.tip(BRANCH)).toBe(theirs);
  });

  test('a merge of the base does not make its files theirs', async () => {
    const { git, again } = await opened();
    git.commit('main', { 'b.conf': faulty('b') });
    git.moveBranch(BRANCH, git.merge(BRANCH, 'main'));
    expect((await again()).status).toBe(0);
    expect(git.changedFiles('main', BRANCH)).toEqual(['a.conf', 'b.conf']);
  });

  test('a file that they and the base have both changed stops the update', async () => {
    const { git, github, again } = await opened();
    const theirs = git.commit(BRANCH, { 'notes.txt': 'Theirs\n' });
    git.commit('main', { 'notes.txt': 'Base\n', 'b.conf': faulty('b') });
    const step = await again();
    expect(step).toMatchObject({ status: 1, outputs: { 'pull-request-url': URL_OF_FIRST } });
    expect(step.notes).toContain('Someone has changed notes.txt');
    expect(github.pulls[0].body).toMatch(/unsafe.*notes\.txt/);
    expect(git.tip(BRANCH)).toBe(theirs);
  });

  test('a commit that arrives during the run stays', async () => {
    const { git, github, again } = await opened();
    git.commit('main', { 'b.conf': faulty('b') });
    github.before('git/update-ref', () => git.commit(BRANCH, { 'notes.txt': 'Theirs\n' }));
    expect((await again()).notes).toContain('has moved');
    expect(git.read(BRANCH, 'notes.txt')).toBe('Theirs\n');
  });
});

test('a repository that lets no Action open pull requests is told of the setting, and the next run opens it', async () => {
  const { github, run, schedule } = await scene({ 'a.conf': faulty('a') });
  github.mayOpenPulls = false;
  const step = await run(schedule(), PULL);
  expect(step).toMatchObject({ status: 1, places: ['a.conf:1'], outputs: { fixed: '0', 'pull-request-url': '' } });
  expect(step.summary).toMatch(/Allow GitHub Actions to create and approve pull requests.*-upstream old_a/s);
  github.mayOpenPulls = true;
  expect((await run(schedule(), PULL)).outputs['pull-request-url']).toBe(URL_OF_FIRST);
  expect(github.count('git/create-commit')).toBe(1);
});

test('steps with different paths each keep their own pull request', async () => {
  const { git, github, run, schedule } = await scene({ 'a.conf': faulty('a'), 'b.conf': faulty('b') });
  for (const paths of ['a.conf', 'b.conf', 'a.conf']) await run(schedule(), { ...PULL, paths });
  expect(github.pulls.map(({ head }) => git.changedFiles('main', head))).toEqual([['a.conf'], ['b.conf']]);
});

test('a run on the clean-up branch opens no pull request against it', async () => {
  const { github, run, push } = await opened();
  expect((await run(push(BRANCH, { 'b.conf': faulty('b') }), PULL)).status).toBe(1);
  expect(github.pulls).toHaveLength(1);
});
