import fs from 'node:fs';
import { expect, it } from 'vitest';
import { findReferences, findUnused, loadConfig, planRetirement } from '../../src/index.ts';
import { folder } from '../support/machine.mjs';

const SITE = 'server {\n  server_name billing.test;\n  location / { proxy_pass http://billing; }\n}\n';
const FILES = {
  'nginx.conf':
    'events {}\nhttp {\n  upstream billing { server 127.0.0.1; }\n  upstream idle { server 127.0.0.1; }\n  include on/*;\n}\n',
  'on/a.conf': 'server {\n  location / { return 204; }\n  location "/pay\\"]<b>" { proxy_pass http://billing; }\n}\n',
  'all/billing.conf': SITE,
  '.bracelint.yml': '',
};

function scene(more = {}) {
  const here = folder({ ...FILES, ...more });
  fs.symlinkSync('../all/billing.conf', here.at('on/billing.conf'));
  here.commit();
  return here;
}

const status = (here) => here.git('status', '--porcelain', '--untracked-files=no');
const CHANGED = ' D all/billing.conf\n M nginx.conf\n M on/a.conf\n D on/billing.conf\n';

it.each([
  ['UTF-8', SITE],
  ['UTF-8 with a mark and no final line end', Buffer.from(`\ufeff${SITE.trimEnd()}`)],
  ['UTF-16', Buffer.from(`\ufeff${SITE}`, 'utf16le')],
])('makes one change by --fix, by its patch and by its rule, with a file in %s', (_encoding, site) => {
  const here = scene({ 'all/billing.conf': site });
  const diffs = [
    "bracelint retire 'upstream billing' --fix",
    "bracelint retire 'upstream billing' --diff | git apply",
    "bracelint retire 'upstream billing' --format rule > rule.yml && bracelint check --config rule.yml --fix",
  ].map((line) => {
    expect(here.shell(line).status, line).toBe(0);
    expect(status(here)).toBe(CHANGED);
    const diff = here.git('diff');
    here.git('checkout', '.');
    return diff;
  });
  expect(new Set(diffs).size).toBe(1);
});

it('writes nothing by itself, and gives the plan as data and as a graph in which names stay text', () => {
  const here = scene();
  const { plans, written, summary } = here.json('retire', 'upstream billing', { cwd: '.' });
  expect({ written, summary }).toEqual({
    written: false,
    summary: { removals: 3, trims: 0, forgotten: 0, deletedFiles: 2 },
  });
  expect(plans[0].steps[0].steps.map(({ role, file, line }) => `${role} ${file}:${line}`)).toEqual([
    'dependent on/a.conf:3',
    'dependent all/billing.conf:1',
  ]);
  const lines = here
    .bracelint('retire', 'upstream billing', '--format', 'mermaid')
    .stdout.trimEnd()
    .split('\n')
    .slice(1);
  for (const line of lines) expect(line).toMatch(/^ {2}n\d(?:\["(?:[\w ./#;-]|<br>)+"\]| -->\|"[a-z ]+"\| n\d)$/);
  expect(status(here)).toBe('');
});

it('changes nothing if the plan for any root is held back', () => {
  const here = scene({ 'tf/a.tf': 'resource "t_x" "a" {\n  lifecycle { prevent_destroy = true }\n}\n' });
  const result = here.bracelint('retire', '-e', 'upstream billing', '-e', 'resource', '--fix');
  expect(result).toMatchObject({ status: 1, stdout: expect.stringMatching(/Held back: .*prevent_destroy/) });
  expect(status(here)).toBe('');
});

it('holds back a plan that reaches a file outside the repository', () => {
  const outside = folder({ 'b.tf': 'output "b" { value = t_x.a.id }\n' }, { git: false });
  const here = folder({ 'a.tf': 'resource "t_x" "a" {}\n' });
  fs.symlinkSync(outside.at('b.tf'), here.at('b.tf'));
  for (const paths of [[], ['a.tf']]) {
    expect(here.bracelint('retire', 'resource', ...paths, '--fix')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('outside the repository'),
    });
    expect(here.read('a.tf')).toContain('resource');
  }
});

it.each(['retire', 'refs', 'remove'])(
  '%s suggests the nearest name for a selector beside one that matches',
  (command) => {
    const { stderr } = scene().bracelint(command, '-e', 'upstream idle', '-e', 'upstream biling');
    expect(stderr).toMatch(/`upstream biling` matched nothing.*nearest: `billing`/);
  },
);

it('lists what is unused, and with --max-warnings fails until that is removed', () => {
  const here = scene();
  expect(here.bracelint('unused').status).toBe(0);
  expect(here.bracelint('unused', '--max-warnings', '0')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('Nothing uses `upstream idle`'),
  });
  expect(here.bracelint('unused', '--diff')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('-  upstream idle'),
  });
  expect([here.bracelint('unused', '--fix').status, here.bracelint('unused', '--max-warnings', '0').status]).toEqual([
    0, 0,
  ]);
});

it('gives the library the same graph and plan as the command', async () => {
  const here = scene();
  const config = await loadConfig(here.at('.bracelint.yml'));
  const [match] = await findReferences('upstream billing', { config });
  expect(match.usedBy.map(({ file, line }) => `${file}:${line}`)).toEqual(['all/billing.conf:3', 'on/a.conf:3']);
  expect(here.json('refs', 'upstream billing').matches).toEqual([match]);
  expect(await findUnused({ config })).toEqual([{ label: 'upstream idle', file: 'nginx.conf', line: 4 }]);
  const { plans, changes, patch } = await planRetirement('upstream billing', { config, paths: ['nginx.conf'] });
  expect(plans).toEqual(here.json('retire', 'upstream billing').plans);
  expect(changes.filter(({ content }) => !content).map(({ path }) => path)).toEqual([
    'on/billing.conf',
    'all/billing.conf',
  ]);
  expect(patch.toString()).toBe(here.bracelint('retire', 'upstream billing', '--diff').stdout);
});

it('gives the library codes for what holds a plan back, and for errors', async () => {
  const here = scene();
  const config = await loadConfig(here.at('.bracelint.yml'));
  expect(await planRetirement('upstream billing', { config, keep: ['location'] })).toMatchObject({
    changes: [],
    heldBackCodes: ['takes-too-much'],
  });
  await expect(planRetirement('upstream {', { config })).rejects.toMatchObject({ code: 'usage' });
  await expect(loadConfig(here.at('none.yml'))).rejects.toMatchObject({ code: 'config' });
});

it('takes what stands by itself only with the --also that it offers, and writes that into the rule', () => {
  const text = 'resource "x_key" "a" {}\nresource "x_server" "b" { key = x_key.a.id }\nresource "x_server" "c" {}\n';
  const here = folder({ 'a.tf': text });
  const held = here.bracelint('retire', 'resource x_key', '--fix');
  expect([held.status, here.read('a.tf')]).toEqual([1, text]);
  const [offer] = /--also '.*'/.exec(held.stdout);
  here.shell(`bracelint retire 'resource x_key' ${offer} --format rule > rule.yml`);
  expect(here.bracelint('check', '--config', 'rule.yml', '--fix').status).toBe(0);
  expect(here.read('a.tf')).toBe('resource "x_server" "c" {}\n');
});
