import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { executable, linkTo } from './stand-in/git.mjs';
import { TOKEN } from './stand-in/github.mjs';
import { scene, upstream } from './stand-in/scene.mjs';

test('the command sees the fixed head in a scratch copy, without the token', async () => {
  const script = '#!/bin/sh\ntest -L b.link && cat b.link > "$SEEN" && env >> "$SEEN" && touch made\n';
  const files = { 'etc/check': executable(script), 'etc/b.link': linkTo('a.conf') };
  const { directory, workspace, git, run, pullRequest } = await scene(files);
  const env = { SEEN: path.join(directory, 'seen'), GH_TOKEN: 'another', HEADER: `Bearer ${TOKEN}` };
  const event = pullRequest({ 'etc/a.conf': upstream('old') + upstream('new') });
  const step = await run(event, { fix: 'commit', verify: './check', 'working-directory': 'etc' }, { env });
  expect(step).toMatchObject({ status: 0, outputs: { 'commit-sha': git.tip('feature') } });
  const seen = fs.readFileSync(env.SEEN, 'utf8');
  expect(seen.startsWith(upstream('new'))).toBe(true);
  expect(seen).not.toMatch(new RegExp(`${TOKEN}|another|GITHUB_OUTPUT`));
  expect(fs.existsSync(path.join(workspace, 'etc/made'))).toBe(false);
});

test.each(['commit', 'suggest', 'pull-request'])('a command that fails keeps `fix: %s` from writing', async (fix) => {
  const { github, run, pullRequest } = await scene();
  const verify = 'grep -q old a.conf || { echo "::error::no pool"; exit 3; }';
  const step = await run(pullRequest({ 'a.conf': upstream('old') }), { fix, verify });
  expect(github.requests.filter(({ method }) => method !== 'GET')).toEqual([]);
  expect(step).toMatchObject({ status: 1, failure: '', places: ['a.conf:1'] });
  expect(step.notes).toContain('failed (status 3) with the fixes');
  expect(step.log).toContain('no pool');
  expect(step.summary).not.toContain('### Patch');
});

test('a command that fails anyway is a fault of the run, and one with no fix to judge is a mistake', async () => {
  const { run, pullRequest } = await scene();
  const event = pullRequest({ 'a.conf': upstream('old') });
  const step = await run(event, { fix: 'commit', verify: 'false', 'fail-on': 'never' });
  expect(step).toMatchObject({ status: 1, notes: expect.stringContaining('also without the fixes') });
  expect((await run(event, { verify: 'true' })).failure).toContain('needs "fix"');
});

test("it runs on a fork's files only in the event that has no secrets", async () => {
  const { directory, github, run, pullRequest } = await scene();
  const event = pullRequest({ 'a.conf': upstream('old') }, { repo: { id: 2, full_name: 'other/infra' } });
  const ran = path.join(directory, 'ran');
  const inputs = { fix: 'suggest', verify: `touch '${ran}'` };
  const step = await run({ ...event, name: 'pull_request_target' }, inputs);
  expect(step).toMatchObject({ status: 1, notes: expect.stringContaining('is refused') });
  expect([fs.existsSync(ran), github.reviews.length]).toEqual([false, 0]);
  await run(event, inputs);
  expect(fs.existsSync(ran)).toBe(true);
});
