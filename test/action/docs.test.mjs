import fs from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { manifest } from './stand-in/runner.mjs';
import { scene, upstream } from './stand-in/scene.mjs';

const page = fs.readFileSync(new URL('../../docs/action.md', import.meta.url), 'utf8');
const workflows = new Map(
  [...page.matchAll(/^### (.+)\n\n```yaml\n([^`]+)```/gm)].map(([, title, yaml]) => [title, parse(yaml)]),
);

test.each([
  ['Lint', { status: 1, places: ['a.conf:1'] }],
  ['Suggest', { status: 1, summary: expect.stringContaining('1 suggestion') }],
  ['Auto-remove', { status: 0, outputs: { fixed: '1' } }],
  ['Scheduled clean-up', { status: 0, outputs: { fixed: '1' } }],
  ['Code scanning', { status: 0, places: ['a.conf:1'] }],
])('the workflow "%s" does its job with the permissions that it gives', async (title, expected) => {
  const { on, permissions, jobs } = workflows.get(title);
  const { git, github, run, pullRequest, push, schedule } = await scene();
  github.permissions = permissions;
  const files = { 'a.conf': upstream('old') + upstream('new') };
  if (on.schedule) git.commit('main', files);
  const event = on.schedule ? schedule() : on.push ? push('main', files) : pullRequest(files);
  const step = jobs.bracelint.steps.find(({ uses }) => uses.includes('/bracelint@'));
  expect(await run(event, step.with)).toMatchObject({ notes: '', failure: '', ...expected });
});

test('every input and output is described', () => {
  const names = [...Object.keys(manifest.inputs), ...Object.keys(manifest.outputs)];
  expect(names.filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
});
