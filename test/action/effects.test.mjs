import { describe, expect, test } from 'vitest';
import { manyFiles, PADDING, RULES, refuse, scene, upstream } from './stand-in/scene.mjs';

const NO_CHECKOUT = { checkout: false };
const user = (name) => `server {\n  location / {\n    proxy_pass http://${name};\n  }\n}\n`;
const RECOMMENDED = `extends: bracelint:recommended\n${RULES}`;

describe('effects', () => {
  test('a deleted file is an error where an unchanged one needs it, and old findings there stay unreported', async () => {
    const files = {
      '.bracelint.yml': RECOMMENDED,
      'pool.conf': upstream('pool'),
      'shop.conf': user('pool') + upstream('old'),
    };
    const { git, run, pullRequest, push } = await scene(files);
    const event = pullRequest({ 'pool.conf': null });
    const step = await run(event, { fix: 'commit' });
    expect(step).toMatchObject({ status: 1, places: ['shop.conf:3'] });
    expect(step.log).toContain('The change to pool.conf takes it away');
    expect(git.tip('feature')).toBe(event.payload.pull_request.head.sha);
    expect((await run(push('main', { 'pool.conf': upstream('renamed') }))).places).toEqual(['shop.conf:3']);
  });

  test('10 changed files of 5,000 take fewer than 20 requests, although the base has moved', async () => {
    const files = manyFiles(5000, (n) => (n === 77 ? user('p3') : upstream(`p${n}`)));
    const { git, github, run, pullRequest } = await scene({ '.bracelint.yml': RECOMMENDED, ...files });
    pullRequest(manyFiles(10, (n) => upstream(`q${n}`)));
    git.commit('main', { 'later.conf': upstream('later') });
    expect((await run(pullRequest(), {}, NO_CHECKOUT)).places).toEqual(['many/77.conf:3']);
    expect(github.requests.length).toBeLessThan(15);
  });
});

describe('the merge', () => {
  const pools = upstream('old1') + PADDING + upstream('old2');

  test.each([
    ['a new file, from the test merge', { 'shop.conf': user('old1') }, {}],
    ['a new file, with no checkout', { 'shop.conf': user('old1') }, NO_CHECKOUT],
    ['the same file', { 'a.conf': pools.replace('upstream p3', `${user('old1')}upstream p3`) }, NO_CHECKOUT],
    ['a file that it has renamed', { 'a.conf': null, 'b.conf': pools, 'shop.conf': user('old1') }, {}],
  ])('holds back the removal of what the base has come to use in %s', async (_, later, options) => {
    const { git, run, pullRequest } = await scene({ 'a.conf': pools });
    pullRequest({ 'a.conf': `${pools}# touched\n` });
    git.commit('main', later);
    const step = await run(pullRequest(), { fix: 'commit' }, options);
    expect(git.read('feature', 'a.conf')).toBe(`${upstream('old1') + PADDING}# touched\n`);
    expect(step.log).toMatch(/In the merge with main: `upstream old1` is still used at \w+\.conf:\d+/);
    expect(step.status).toBe(1);
  });

  test('holds back a suggestion, and a plan that lacks a user which the base has gained', async () => {
    const rules = RULES.replace('fix: remove', 'fix: retire\n    also: [location, server]');
    const { git, github, run, pullRequest } = await scene({ '.bracelint.yml': rules });
    pullRequest({ 'a.conf': upstream('old') + user('old') });
    git.commit('main', { 'shop.conf': user('old') });
    expect((await run(pullRequest(), { fix: 'suggest' })).log).toContain('In the merge with main');
    expect(github.reviews).toEqual([]);
  });

  test('lets a removal through that the base has made too, and not one whose lines it has changed', async () => {
    const { git, run, pullRequest } = await scene({ 'a.conf': pools });
    pullRequest({ 'a.conf': pools.replace('p3.internal', 'p3.example') });
    git.commit('main', { 'a.conf': PADDING + upstream('old2').replace('.internal', '.example') });
    const step = await run(pullRequest(), { fix: 'commit' });
    expect(git.read('feature', 'a.conf')).toBe(PADDING.replace('p3.internal', 'p3.example') + upstream('old2'));
    expect(step.log).toContain('It conflicts with a change on main');
  });

  test('is asked about config that is embedded too', async () => {
    const host = (text) => `kind: ConfigMap\ndata:\n  nginx.conf: |\n${text.replace(/^(?=.)/gm, '    ')}`;
    const { git, run, pullRequest } = await scene({ 'web.yaml': host(pools) });
    pullRequest({ 'web.yaml': `${host(pools)}# touched\n` });
    git.commit('main', { 'web.yaml': host(pools.replace('upstream p3', `${user('old1')}upstream p3`)) });
    expect((await run(pullRequest(), { fix: 'commit' })).log).toMatch(/In the merge with main.* at web\.yaml:\d+/);
    expect(git.read('feature', 'web.yaml')).toBe(`${host(upstream('old1') + PADDING)}# touched\n`);
  });

  test('that cannot be read lets no fix through', async () => {
    const { git, github, run, pullRequest } = await scene();
    pullRequest({ 'a.conf': upstream('old') });
    git.commit('main', { 'shop.conf': user('old') });
    github.before('repos/compare-commits-with-basehead', refuse(404));
    const step = await run(pullRequest(), { fix: 'commit' }, NO_CHECKOUT);
    expect(step.outputs['commit-sha']).toBe('');
    expect(step.log).toContain('The merge with the base could not be read');
  });

  test.each([[{}], [NO_CHECKOUT]])('has the rules for a branch that is older than the config (%j)', async (options) => {
    const { git, run, pullRequest } = await scene({ '.bracelint.yml': null, 'keep.conf': upstream('old0') });
    pullRequest({ 'a.conf': upstream('old') });
    git.commit('main', { '.bracelint.yml': RULES });
    expect((await run(pullRequest(), { config: '.bracelint.yml' }, options)).places).toEqual(['a.conf:1']);
  });

  test("has both sides' changes to the rules", async () => {
    const { git, run, pullRequest } = await scene();
    pullRequest({
      'a.conf': upstream('legacy') + upstream('x'),
      '.bracelint.yml': `${RULES}  x:\n    forbid: upstream x\n`,
    });
    git.commit('main', { '.bracelint.yml': RULES.replace('old*', 'legacy') });
    expect((await run(pullRequest(), {}, NO_CHECKOUT)).places).toEqual(['a.conf:1', 'a.conf:4']);
  });
});
