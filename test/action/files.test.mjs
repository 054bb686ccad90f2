import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { linkTo } from './stand-in/git.mjs';
import { manyFiles, RULES, refuse, scene, upstream } from './stand-in/scene.mjs';

const NO_CHECKOUT = { checkout: false };

describe('where bytes come from', () => {
  test('5,000 files cost a few requests, with a checkout and without', async () => {
    const { github, run, pullRequest } = await scene(manyFiles(5000, (n) => upstream(n === 4321 ? 'legacy' : `p${n}`)));
    const event = pullRequest({ '.bracelint.yml': RULES.replace('old*', 'legacy') });
    for (const options of [{}, NO_CHECKOUT]) {
      github.requests = [];
      expect((await run(event, {}, options)).places).toEqual(['many/4321.conf:1']);
      expect(github.requests.length).toBeLessThanOrEqual(10);
    }
  });

  test('a file that the archive leaves out is fetched by itself', async () => {
    const files = { '.gitattributes': 'hidden.conf export-ignore\n', 'hidden.conf': upstream('old') };
    const { github, run, schedule } = await scene({ ...files, ...manyFiles(250, (n) => upstream(`p${n}`)) });
    expect((await run(schedule(), {}, NO_CHECKOUT)).places).toEqual(['hidden.conf:1']);
    expect(github.count('git/get-blob')).toBeLessThan(5);
  });

  test('files that cannot be had within the rate limit fail the step', async () => {
    const { github, run, schedule } = await scene(manyFiles(1200, (n) => upstream(`p${n}`)));
    github.before('repos/download-tarball-archive', refuse(404));
    const step = await run(schedule(), { 'fail-on': 'never' }, NO_CHECKOUT);
    expect(step.status).toBe(1);
    expect(step.failure).toContain('Run actions/checkout before this step');
  });

  test('so does one file that cannot be had', async () => {
    const { git, github, run, pullRequest } = await scene();
    github.before('git/get-blob', refuse(404));
    const step = await run(pullRequest({ 'a.conf': upstream('new') }), {}, { checkout: git.tip('main') });
    expect(step.status).toBe(1);
    expect(step.failure).toMatch(/git\/blobs\/\w+ with 404/);
  });

  test("a checkout whose line ends or content were changed gives way to git's objects", async () => {
    const files = {
      '.gitattributes': 'a.conf text eol=crlf\n',
      'a.conf': upstream('old1'),
      'b.conf': upstream('old2'),
    };
    const { workspace, github, run, pullRequest } = await scene(files);
    const prepare = () => fs.writeFileSync(path.join(workspace, 'b.conf'), upstream('new2'));
    const step = await run(pullRequest({ 'c.conf': upstream('new') }), { scope: 'all' }, { prepare });
    expect(step.places).toEqual(['a.conf:1', 'b.conf:1']);
    expect(github.count('git/get-blob')).toBe(0);
  });

  test('a truncated tree is listed directory by directory', async () => {
    const files = { ...manyFiles(4, () => upstream('new'), 'a'), ...manyFiles(4, () => upstream('new'), 'b/c') };
    const { github, run, schedule } = await scene({ ...files, 'z/z.conf': upstream('old') });
    github.limits.tree = 4;
    const step = await run(schedule(), {}, NO_CHECKOUT);
    expect(step.places).toEqual(['z/z.conf:1']);
    expect(step.log).toContain('in 9 files');
  });

  test('a submodule is skipped', async () => {
    const { run, pullRequest } = await scene();
    const event = pullRequest({
      'module.conf': { mode: '160000', content: '1'.repeat(40) },
      'a.conf': upstream('old'),
    });
    expect(await run(event)).toMatchObject({ places: ['a.conf:1'], failure: '' });
  });

  test('a removal is held back if an include leads into a submodule', async () => {
    const { git, run, schedule } = await scene({
      'nginx.conf': `events {}\nhttp {\n${upstream('old')}include sites/*.conf;\n}\n`,
      sites: { mode: '160000', content: '1'.repeat(40) },
    });
    const event = schedule();
    expect((await run(event, { fix: 'commit' })).summary).toMatch(/Fix held back.*sites/);
    expect(git.tip('main')).toBe(event.sha);
  });

  test('with no token, the workspace is checked as it stands', async () => {
    const { workspace, github, run, schedule } = await scene({ 'a.conf': upstream('old1') });
    const prepare = () => fs.writeFileSync(path.join(workspace, 'b.conf'), upstream('old2'));
    const step = await run(schedule(), { token: '' }, { prepare });
    expect(step).toMatchObject({ status: 1, places: ['a.conf:1', 'b.conf:1'] });
    expect(step.notes).toMatch(/as it stands.*lines may be off/);
    expect(github.requests).toEqual([]);
  });
});

describe.each([
  ['paths', RULES, { paths: 'enabled' }],
  ["a rule's files", `${RULES}    files: [enabled/*]\n`, {}],
])('where %s names only a link', (_, rules, inputs) => {
  const files = { '.bracelint.yml': rules, 'pool/a.conf': upstream('a'), 'enabled/a.conf': linkTo('../pool/a.conf') };

  test('an edit to its target is checked', async () => {
    const { run, pullRequest } = await scene(files);
    const step = await run(pullRequest({ 'pool/a.conf': upstream('old') }), inputs);
    expect(step).toMatchObject({ status: 1, places: [expect.stringMatching(/a\.conf:1$/)] });
  });

  test('the clean-up pull request fixes its target, and keeps that fix', async () => {
    const { git, run, push } = await scene(files);
    for (const change of [{ 'pool/a.conf': upstream('old') + upstream('a') }, { 'notes.txt': 'Notes' }]) {
      expect((await run(push('main', change), { ...inputs, fix: 'pull-request' })).status).toBe(0);
      expect(git.read(git.branches()[0], 'pool/a.conf')).toBe(upstream('a'));
    }
  });
});

describe('choosing files', () => {
  const FILES = Object.fromEntries(
    ['top.conf', 'web/a.conf', 'web/my sites/b.conf', 'web2/c.conf'].map((file, n) => [file, upstream(`old${n}`)]),
  );

  test.each([
    [{ paths: 'web' }, ['web/a.conf', 'web/my sites/b.conf']],
    [{ paths: './web/my sites/\ntop.conf' }, ['top.conf', 'web/my sites/b.conf']],
    [{ paths: 'top.conf web2' }, ['top.conf', 'web2/c.conf']],
    [{ paths: 'web*/{a,c}.conf' }, ['web/a.conf', 'web2/c.conf']],
    [{ 'working-directory': 'web' }, ['web/a.conf', 'web/my sites/b.conf']],
    [{ 'working-directory': 'web', paths: 'a.conf' }, ['web/a.conf']],
  ])('%j', async (inputs, files) => {
    const { run, schedule } = await scene(FILES);
    expect((await run(schedule(), inputs)).places).toEqual(files.map((file) => `${file}:1`));
  });

  test('config is relative to the working directory, and may be a link', async () => {
    const rules = { 'web/lint.yml': linkTo('../strict.yml'), 'strict.yml': RULES.replace('old*', 'old1') };
    const { run, schedule } = await scene({ ...FILES, ...rules });
    expect((await run(schedule(), { 'working-directory': 'web', config: 'lint.yml' })).places).toEqual([
      'web/a.conf:1',
    ]);
  });

  test('the checkout may be in a directory of the workspace', async () => {
    const { run, schedule } = await scene(FILES);
    const step = await run(schedule(), { 'working-directory': 'infra/web2' }, { into: 'infra' });
    expect(step.places).toEqual(['web2/c.conf:1']);
  });

  test('shards add up to the whole', async () => {
    const { run, schedule } = await scene({
      '.bracelint.yml': 'rules:\n  retired:\n    forbid: variable old\n',
      ...Object.fromEntries(['a', 'b', 'c', 'd'].map((folder) => [`${folder}/main.tf`, 'variable "old" {}\n'])),
    });
    const [first, second] = [await run(schedule(), { shard: '1/2' }), await run(schedule(), { shard: '2/2' })];
    expect(first.places).toHaveLength(2);
    expect([...first.places, ...second.places].sort()).toEqual((await run(schedule())).places);
  });
});
