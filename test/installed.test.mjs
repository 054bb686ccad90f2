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
  const { status, stdout, stderr } = here.exec('npm', [...args, '--prefer-offline', '--no-audit', '--no-fund'], {
    env: { NODE_EXTRA_CA_CERTS: process.env.NODE_EXTRA_CA_CERTS },
  });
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

/** A repository that has our hooks, and a way to run pre-commit in it. */
function withHooks(files, settings = {}) {
  const source = release();
  const rev = source.git('rev-parse', 'HEAD').trim();
  const hooks = ['bracelint', 'bracelint-fix'].map((id) => ({ id, ...settings }));
  const config = JSON.stringify({ repos: [{ repo: source.directory, rev, hooks }] });
  const here = folder({ '.pre-commit-config.yaml': config, ...files });
  const env = { PRE_COMMIT_HOME: folder({}, { git: false }).directory };
  return { here, preCommit: (...args) => here.exec('pre-commit', ['run', ...args], { env }) };
}

itWith('pre-commit', 'checks and fixes as a hook, with nothing installed', () => {
  const { here, preCommit } = withHooks({ ...PROJECT, 'user.nginx': 'proxy_pass http://a;\n' });
  const hook = (id) => here.git('add', '.') || preCommit(id);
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

const POOL = 'upstream a { server b; }\n';
const SITE = 'server {\n  location /old { proxy_pass http://a; }\n}\n';

itWith('pre-commit', 'judges a commit that only deletes, and still checks all files when asked', () => {
  const { here, preCommit } = withHooks({ ...PROJECT, 'pool.nginx': POOL, 'user.nginx': 'proxy_pass http://a;\n' });
  here.commit();
  expect(preCommit('bracelint').status).toBe(0);
  expect(preCommit('bracelint', '--all-files')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('nginx.conf:2:3'),
  });

  here.git('rm', '--quiet', '--cached', 'pool.nginx');
  const failure = { status: 1, stdout: expect.stringMatching(/user.nginx:1:1.*The change to pool.nginx/s) };
  const deletion = preCommit('bracelint');
  expect(deletion).toMatchObject(failure);
  expect(deletion.stdout).not.toContain('nginx.conf');
  here.git('commit', '--quiet', '--message', 'Delete');
  fs.rmSync(here.at('pool.nginx'));
  expect(preCommit('bracelint', '--from-ref', 'HEAD~', '--to-ref', 'HEAD')).toMatchObject(failure);
});

itWith('pre-commit', 'checks all files with `pass_filenames: false`', () => {
  const { here, preCommit } = withHooks(PROJECT, { pass_filenames: false });
  here.commit();
  expect(preCommit('bracelint').stdout).toContain('nginx.conf:2:3');
});

itWith('pre-commit', 'fixes 3,000 files in batches as it would at once', () => {
  const name = (index) => `sites/${'long-'.repeat(12)}${index}.nginx`;
  const sites = Object.fromEntries(
    Array.from({ length: 3000 }, (_, index) => [name(index), index % 999 ? 'gzip on;\n' : SITE]),
  );
  const { here, preCommit } = withHooks({ ...PROJECT, 'a.nginx': POOL, ...sites });
  here.git('add', '.');
  expect(preCommit('bracelint-fix').stdout.match(/ in [\d,]+ files/g).length).toBeGreaterThan(1);
  expect([here.read('a.nginx'), here.read(name(999))]).toEqual(['', 'server {\n}\n']);
});

itWith('pre-commit', 'retires a block, with the unchanged file and link that it leaves empty', () => {
  const { here, preCommit } = withHooks({
    '.bracelint.yml': 'rules:\n  old: { forbid: upstream a, fix: retire, also: [location, server] }\n',
    'nginx.conf': 'events {}\nhttp {\n  include enabled/*;\n}\n',
    'available/shop': SITE,
    'enabled/pool': `${POOL}gzip on;\n`,
  });
  fs.symlinkSync('../available/shop', here.at('enabled/shop'));
  here.commit();
  here.write({ 'enabled/pool': `${POOL}gzip off;\n` });
  here.git('add', '.');
  expect(preCommit('bracelint-fix')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('files were modified'),
  });
  expect(here.git('diff', '--name-status')).toBe('D\tavailable/shop\nM\tenabled/pool\nD\tenabled/shop\n');
  here.git('add', '--all');
  expect(preCommit('bracelint-fix').status).toBe(0);
});
