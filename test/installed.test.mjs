// The project as others get it: from a tarball, from git, and as a pre-commit hook.
import fs from 'node:fs';
import { expect, it } from 'vitest';
import { folder, itWith, root } from './support/machine.mjs';

const PROJECT = {
  '.bracelint.yml':
    'extends: bracelint:recommended\nrules:\n  old: { forbid: [upstream, location /old], fix: remove }\n',
  'package.json': '{ "type": "module" }',
  'nginx.conf': 'server {\n  location /old { }\n}\n',
};

/** A repository of the files that a release has. */
function release() {
  const here = folder();
  for (const name of ['package.json', '.pre-commit-hooks.yaml', 'action.yml', 'README.md', 'dist', 'rules']) {
    fs.cpSync(root + name, here.at(name), { recursive: true });
  }
  here.commit();
  return here;
}

function npm(here, ...args) {
  const { status, stdout, stderr } = here.exec('npm', [...args, '--prefer-offline', '--no-audit', '--no-fund']);
  expect(status, stderr).toBe(0);
  return stdout;
}

function expectFixes(here) {
  expect(here.exec(here.at('node_modules/.bin/bracelint'), ['check', '--fix', 'nginx.conf'])).toMatchObject({
    status: 0,
    stderr: '',
  });
  expect(here.read('nginx.conf')).toBe('server {\n}\n');
}

it('works from a tarball, with types that compile in a strict project', { timeout: 180_000 }, () => {
  const source = release();
  const tarball = source.at(npm(source, 'pack', '--silent').trim());
  const here = folder({
    ...PROJECT,
    'use.ts': `
      import { unified } from 'unified';
      import { braceLint, braceParse, braceStringify, loadConfig, type Root, select } from 'bracelint';
      const config = await loadConfig('.bracelint.yml');
      const processor = unified().use(braceParse).use(braceLint, { config }).use(braceStringify);
      const input = { path: 'nginx.conf', value: 'location /old { }' };
      const tree: Root = processor.parse(input);
      const args: string[] = select(tree, 'location')[0].args;
      // @ts-expect-error A selector is text.
      const misuse = () => select(tree, 1);
      console.log(args[0], (await processor.process(input)).messages[0].ruleId, typeof misuse);`,
  });
  npm(here, 'install', tarball);
  expectFixes(here);
  const flags = ['--strict', '--module', 'nodenext', '--target', 'es2022', 'use.ts'];
  expect(here.exec(process.execPath, [`${root}node_modules/typescript/bin/tsc`, ...flags])).toMatchObject({
    status: 0,
    stdout: '',
  });
  expect(here.exec(process.execPath, ['use.js']).stdout).toBe('/old old function\n');
});

it('works from a git URL', { timeout: 180_000 }, () => {
  const here = folder(PROJECT);
  npm(here, 'install', '--allow-git=all', `git+file://${release().directory}`);
  expectFixes(here);
});

itWith('pre-commit', 'checks and fixes as a hook, with nothing installed', () => {
  const source = release();
  const rev = source.git('rev-parse', 'HEAD').trim();
  const here = folder({
    ...PROJECT,
    '.pre-commit-config.yaml': JSON.stringify({
      repos: [{ repo: source.directory, rev, hooks: [{ id: 'bracelint' }, { id: 'bracelint-fix' }] }],
    }),
    'user.nginx': 'proxy_pass http://a;\n',
  });
  const env = { PRE_COMMIT_HOME: folder({}, { git: false }).directory };
  const hook = (id) => here.git('add', '.') || here.exec('pre-commit', ['run', id], { env });
  expect(hook('bracelint')).toMatchObject({ status: 1, stdout: expect.stringContaining('nginx.conf:2:3') });
  expect(hook('bracelint-fix')).toMatchObject({ status: 1, stdout: expect.stringContaining('files were modified') });
  expect(here.read('nginx.conf')).toBe('server {\n}\n');
  expect(hook('bracelint').status).toBe(0);

  here.commit();
  here.write({ '-up.nginx': 'upstream a { server b; }\n' });
  expect(hook('bracelint-fix')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('still used at user.nginx:1'),
  });
});
