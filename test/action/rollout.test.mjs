import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { formatBaseline } from '../../src/check/baseline-file.ts';
import { run as lint } from '../support/engine.mjs';
import { PADDING, RULES, scene, upstream } from './stand-in/scene.mjs';

const NAME = '.bracelint-baseline.json';
const baselineOf = (files) => ({ [NAME]: formatBaseline(lint(RULES, files, { accept: true }).baseline.entries, '') });
const FROM_BASE = { 'rules-from': 'base' };

describe('the baseline', () => {
  const old = { 'a.conf': upstream('old1') + PADDING, 'b.conf': upstream('old2') };

  test('hides what it holds, and a pull request cannot add to that of the base', async () => {
    const { run, pullRequest } = await scene({ ...old, ...baselineOf(old) });
    const more = { ...old, 'a.conf': old['a.conf'] + upstream('old3') };
    const event = pullRequest({ ...more, ...baselineOf(more) });
    expect(await run(event)).toMatchObject({
      status: 0,
      summary: expect.stringContaining('Baseline: 2 hidden, 0 stale'),
    });
    expect(await run(event, FROM_BASE)).toMatchObject({ status: 1, places: ['a.conf:16'] });
  });

  test('a file that loses its entries is checked, and only changed files are fixed', async () => {
    const { git, run, pullRequest } = await scene({ ...old, ...baselineOf(old) });
    const event = pullRequest(baselineOf({ 'a.conf': old['a.conf'] }));
    expect((await run(event)).places).toEqual(['b.conf:1']);
    git.commit('feature', { ...baselineOf(old), 'a.conf': `${old['a.conf']}# A comment.\n` });
    const step = await run(pullRequest(), { fix: 'commit' });
    expect(step).toMatchObject({
      status: 0,
      outputs: { fixed: '1' },
      log: expect.stringContaining('0 hidden, 1 stale'),
    });
  });

  test("the base's follows a rename that the pull request's own knows", async () => {
    const { run, pullRequest } = await scene({ ...old, ...baselineOf(old) });
    const renamed = { 'c.conf': old['a.conf'], 'b.conf': old['b.conf'] };
    expect((await run(pullRequest({ ...renamed, 'a.conf': null }), FROM_BASE)).places).toEqual(['c.conf:1']);
    expect(await run(pullRequest(baselineOf(renamed)), FROM_BASE)).toMatchObject({ status: 0, places: [] });
  });

  test('a branch keeps the entries that the base has dropped since, and a damaged one fails the step', async () => {
    const { git, run, pullRequest } = await scene({ ...old, ...baselineOf(old) });
    git.commit('feature', { 'a.conf': `${old['a.conf']}# A comment.\n` });
    git.commit('main', { 'a.conf': PADDING, ...baselineOf({ 'b.conf': old['b.conf'] }) });
    expect(await run(pullRequest())).toMatchObject({ status: 0, places: [] });
    git.commit('main', { [NAME]: '<<<<<<< HEAD\n' });
    expect(await run(pullRequest())).toMatchObject({ status: 1, failure: expect.stringMatching(/conflict markers/) });
  });
});

describe('rules from a package', () => {
  const files = { '.bracelint.yml': 'extends: ["@acme/rules"]\n', 'package.json': '{}', 'b.conf': upstream('old2') };
  const install = (home, rules = RULES) => {
    const directory = path.join(home, '@acme/rules');
    fs.mkdirSync(directory, { recursive: true });
    fs.writeFileSync(path.join(directory, 'package.json'), '{"main":"rules.yml"}');
    fs.writeFileSync(path.join(directory, 'rules.yml'), rules);
  };

  test('come from the workspace, and a new version has every file checked', async () => {
    const { run, pullRequest, workspace } = await scene(files);
    const prepare = () => install(path.join(workspace, 'node_modules'));
    const event = pullRequest({ 'a.conf': upstream('old1') });
    expect((await run(event)).failure).toMatch(/not installed. Run `npm install --save-dev @acme\/rules`/);
    expect((await run(event, FROM_BASE, { prepare })).places).toEqual(['a.conf:1']);
    const bump = pullRequest({ 'package-lock.json': '{}' });
    expect((await run(bump, {}, { prepare })).places).toEqual(['a.conf:1', 'b.conf:1']);
  });

  test('are not those that a pull request chose, with rules-from: base', async () => {
    const { run, pullRequest, workspace, directory } = await scene(files);
    const prepare = () => install(path.join(workspace, 'node_modules'), 'rules: {}\n');
    const event = pullRequest({ 'a.conf': upstream('old1'), 'package.json': '{ }' });
    expect(await run(event, FROM_BASE, { prepare })).toMatchObject({
      status: 1,
      failure: expect.stringMatching(/change to package.json.*NODE_PATH/),
    });
    const env = { NODE_PATH: path.join(directory, 'rules/node_modules') };
    install(env.NODE_PATH);
    expect((await run(event, FROM_BASE, { prepare, env })).places).toEqual(['a.conf:1']);
  });

  test("that is a folder of the repository are the commit's", async () => {
    const own = { 'rules/package.json': '{"main":"rules.yml"}', 'rules/rules.yml': RULES };
    const { run, pullRequest, workspace } = await scene({ ...files, ...own });
    const prepare = () => {
      fs.mkdirSync(path.join(workspace, 'node_modules/@acme'), { recursive: true });
      fs.symlinkSync('../../rules', path.join(workspace, 'node_modules/@acme/rules'));
    };
    const event = pullRequest({ 'a.conf': upstream('old1'), 'rules/rules.yml': 'rules: {}\n' });
    expect((await run(event, FROM_BASE, { prepare })).places).toContain('a.conf:1');
  });

  test('read no file outside the package', async () => {
    const { run, schedule, workspace, directory } = await scene(files);
    const prepare = () => {
      install(path.join(workspace, 'node_modules'), 'extends: [./more.yml]\n');
      fs.writeFileSync(path.join(directory, 'more.yml'), RULES);
      fs.symlinkSync(path.join(directory, 'more.yml'), path.join(workspace, 'node_modules/@acme/rules/more.yml'));
    };
    expect((await run(schedule(), {}, { prepare })).failure).toMatch(/outside its package/);
  });
});
