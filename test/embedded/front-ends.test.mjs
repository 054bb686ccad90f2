import { describe, expect, it } from 'vitest';
import { scene, upstream } from '../action/stand-in/scene.mjs';
import { folder } from '../support/machine.mjs';

const map = (text) => `kind: ConfigMap\ndata:\n  nginx.conf: |\n${text.replace(/^(?=.)/gm, '    ')}`;
const RULES = 'rules:\n  old: { forbid: old, fix: remove }\n';

describe('the command', () => {
  it("prints a host's trees at the host's positions", () => {
    const here = folder({ 'a.yml': map('a {\n  b;\n}\n'), 'b.yml': `${map('a;\n')}  b.vcl: |\n    vcl 4.1;\n` });
    expect(here.bracelint('tree', 'b.yml').stdout).toBe('# b.yml:4 (nginx)\na;\n\n# b.yml:6 (vcl)\nvcl 4.1;\n');
    expect(JSON.parse(here.bracelint('tree', '--format', 'json', 'a.yml').stdout)).toMatchObject({
      dialect: 'nginx',
      children: [{ children: [{ name: 'b', position: { start: { line: 5, column: 7 } } }] }],
    });
  });

  it('judges the staged host, and prints a patch that git applies', () => {
    const here = folder({ '.bracelint.yml': RULES, 'k8s/a.yml': map('a;\nold;\n') });
    here.git('add', '-A');
    here.write({ 'k8s/a.yml': map('a;\nb;\nold;\n') });
    expect(here.bracelint('check', '--staged', '--format', 'github').stdout).toContain('file=k8s/a.yml,line=5,');
    expect(here.shell('bracelint check --diff | git apply && cat k8s/a.yml').stdout).toBe(map('a;\nb;\n'));
  });
});

it('the Action suggests and commits a fix in a host', async () => {
  const { git, github, run, pullRequest } = await scene();
  const event = pullRequest({ 'web.yaml': map(upstream('old') + upstream('new')) });
  await run(event, { fix: 'suggest' });
  expect(github.comments).toMatchObject([{ path: 'web.yaml', start_line: 4 }]);
  await run(event, { fix: 'commit' });
  expect(git.read('feature', 'web.yaml')).toBe(map(upstream('new')));
});
