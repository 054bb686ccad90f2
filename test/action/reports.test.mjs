import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { manifest } from './stand-in/runner.mjs';
import { RULES, scene, upstream } from './stand-in/scene.mjs';

const WITH_WARNINGS = `${RULES}  aging:\n    forbid: upstream aging*\n    severity: warning\n`;

test('action.yml runs on node24 and declares the outputs that are set', async () => {
  const { run, schedule } = await scene();
  expect(manifest.runs.using).toBe('node24');
  expect(Object.keys((await run(schedule())).outputs)).toEqual(Object.keys(manifest.outputs));
});

test('errors are annotated first, and nothing else takes one of their places', async () => {
  const { run, schedule } = await scene({
    '.bracelint.yml': WITH_WARNINGS,
    'a.conf': upstream('aging') + upstream('old'),
  });
  const step = await run(schedule());
  expect(step.commands).toMatchObject([
    {
      name: 'error',
      file: 'a.conf',
      line: '4',
      endLine: '6',
      message: expect.stringContaining('This pool is retired.'),
    },
    { name: 'warning', file: 'a.conf', line: '1' },
  ]);
  expect(step).toMatchObject({ status: 1, outputs: { errors: '1', warnings: '1' } });
});

test.each([
  ['error', 'aging', 0],
  ['warning', 'aging', 1],
  ['warning', 'old', 1],
  ['never', 'old', 0],
])('fail-on: %s with an %s pool exits %i', async (level, name, status) => {
  const { run, schedule } = await scene({ '.bracelint.yml': WITH_WARNINGS, 'a.conf': upstream(name) });
  expect(await run(schedule(), { 'fail-on': level })).toMatchObject({ status, places: ['a.conf:1'] });
});

test('the summary links every finding to its lines in the head', async () => {
  const { git, run, pullRequest } = await scene();
  const step = await run(pullRequest({ 'my sites/a.conf': upstream('old').repeat(60) }));
  const url = `https://github.example/example/infra/blob/${git.tip('feature')}/my%20sites/a.conf`;
  expect(step.summary).toContain(
    `| error | [my sites/a.conf:178](${url}#L178-L180) | retired | This pool is retired. |`,
  );
  expect(step.summary.match(/^\| error /gm)).toHaveLength(60);
});

test('a summary that would pass 1 MiB is cut, says by how much, and the log has every finding', async () => {
  const { run, schedule } = await scene({
    '.bracelint.yml': RULES.replace('This pool is retired.', 'é'.repeat(500)),
    'a.conf': upstream('old').repeat(1200),
  });
  const step = await run(schedule(), { fix: 'suggest' });
  expect(Buffer.byteLength(step.summary)).toBeLessThan(2 ** 20);
  expect(step.summary).toContain(`${1200 - step.summary.match(/^\| error /gm).length} more do not fit`);
  expect(step.summary).toContain('The patch does not fit');
  expect(step.places).toHaveLength(1200);
});

test('a file that cannot be checked fails the step whatever fail-on says, after the others are reported', async () => {
  const { workspace, run, schedule } = await scene({
    'a.conf': upstream('old'),
    'deep.conf': 'a {\n'.repeat(1100) + '}\n'.repeat(1100),
  });
  const step = await run(schedule(), { 'fail-on': 'never', 'sarif-file': 'lint.sarif' });
  expect(step.status).toBe(1);
  expect(step.commands.map(({ file }) => file).sort()).toEqual(['a.conf', 'deep.conf']);
  expect(step.summary).toMatch(/Incomplete: 1 file.*Not checked.*deep\.conf/s);
  const { invocations } = JSON.parse(fs.readFileSync(path.join(workspace, 'lint.sarif'), 'utf8')).runs[0];
  expect(JSON.stringify(invocations)).toContain('deep.conf');
});

test.each([
  ['a rule that applies to no file', { '.bracelint.yml': `${RULES}    files: [tpyo/**]\n` }, 'no file: retired'],
  ['a binary file', { 'a.conf': upstream('new'), 'b.conf': '\0\0\0' }, 'binary: b.conf'],
  ['a repository with nothing to check', {}, 'No file was checked'],
])('%s is a warning, and is in the summary', async (_, files, words) => {
  const { run, schedule } = await scene(files);
  const step = await run(schedule());
  expect(step.notes).toContain(words);
  expect(step.summary).toContain(words);
});

test('a change to no config file is no cause for a warning', async () => {
  const { run, pullRequest } = await scene({ 'a.conf': upstream('new') });
  expect(await run(pullRequest({ 'README.md': 'Hello\n' }))).toMatchObject({ status: 0, notes: '' });
});

test('sarif-file is written when the step fails, with paths from the root of the repository', async () => {
  const { workspace, run, schedule } = await scene({ 'web/a.conf': upstream('old') });
  expect((await run(schedule(), { 'working-directory': 'web', 'sarif-file': 'out/lint.sarif' })).status).toBe(1);
  const { results } = JSON.parse(fs.readFileSync(path.join(workspace, 'web/out/lint.sarif'), 'utf8')).runs[0];
  expect(results).toMatchObject([
    { ruleId: 'retired', locations: [{ physicalLocation: { artifactLocation: { uri: 'web/a.conf' } } }] },
  ]);
});
