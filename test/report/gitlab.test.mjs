import { expect, it } from 'vitest';
import { codeQuality } from '../../src/report/gitlab.ts';
import { run } from '../support/engine.mjs';
import { folder } from '../support/machine.mjs';

const site = (name) => `server { server_name ${name}; autoindex on; }\n`;
const fingerprints = (text) =>
  JSON.parse(codeQuality(run({ forbid: 'autoindex on' }, text).findings, [])).map(({ fingerprint }) => fingerprint);

it('gives twins their own fingerprints, which a new finding above them leaves as they were', () => {
  const before = fingerprints(site('a.test') + site('a.test'));
  const after = fingerprints(site('new.test') + site('a.test') + site('a.test'));
  expect([new Set(after).size, after.slice(1)]).toEqual([3, before]);
});

it('does not let a file that was not checked pass for a clean one', () => {
  expect(codeQuality([], [])).toBe('[]\n');
  expect(JSON.parse(codeQuality([], [{ file: 'a.conf', message: 'not checked' }]))).toMatchObject([
    { severity: 'blocker', description: 'a.conf: not checked.', location: { path: 'a.conf', lines: { begin: 1 } } },
  ]);
});

it('has paths from the root wherever it runs, and leaves the findings in the log', () => {
  const rules = 'rules:\n  index: { forbid: autoindex on, severity: warning, message: No listing. }\n';
  const here = folder({ '.bracelint.yml': rules, 'edge/nginx.conf': `# A site.\n${site('a.test')}` });
  const { status, stdout, stderr } = here.bracelint('check', '--format', 'gitlab', { cwd: 'edge' });
  expect([status, stderr]).toEqual([0, expect.stringMatching(/^nginx.conf:2:.*1 warning in 1 file/s)]);
  expect(JSON.parse(stdout)).toEqual([
    {
      description: 'No listing.',
      check_name: 'index',
      fingerprint: expect.any(String),
      severity: 'minor',
      location: { path: 'edge/nginx.conf', lines: { begin: 2, end: 2 } },
    },
  ]);
});
