import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { relativePath } from '../../src/files/locate.ts';
import { writeChanges } from '../../src/files/write.ts';
import { cli, folder } from '../support/machine.mjs';

const RULES = { '.bracelint.yml': 'rules:\n  old: { forbid: [old, variable], fix: remove }\n' };
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
const change = (name, before, after) => ({ path: name, before: Buffer.from(before), after: Buffer.from(after) });

it('keeps the mode, and fixes through a link once', () => {
  const here = folder({ ...RULES, 'available/site': 'server {\n  old;\n}\n', 'enabled/.keep': '' });
  fs.chmodSync(here.at('available/site'), 0o751);
  fs.symlinkSync('../available/site', here.at('enabled/a.nginx'));
  fs.symlinkSync(here.at('available/site'), here.at('enabled/b.nginx'));
  fs.symlinkSync('nowhere', here.at('enabled/c.nginx'));
  expect(here.json('--fix').summary).toMatchObject({ files: 1, fixed: 1 });
  expect(here.read('enabled/a.nginx')).toBe('server {\n}\n');
  expect([fs.statSync(here.at('available/site')).mode & 0o777, fs.readlinkSync(here.at('enabled/a.nginx'))]).toEqual([
    0o751,
    '../available/site',
  ]);
});

it('reports a link that leaves the repository, but neither writes nor includes through it', () => {
  const outside = folder({ 'a.conf': 'old;\n' }, { git: false });
  const here = folder({
    '.bracelint.yml': 'rules: { old: { forbid: old, fix: remove }, seen: { forbid: http > old } }',
    'nginx.conf': 'http { include a.nginx; }',
  });
  fs.symlinkSync(outside.at('a.conf'), here.at('a.nginx'));
  expect(here.json('--fix').findings).toMatchObject([
    { rule: 'old', file: 'a.nginx', heldBack: expect.stringContaining('outside') },
  ]);
  expect(outside.read('a.conf')).toBe('old;\n');
});

it('does not write through a linked directory that leaves the repository', () => {
  const [outside, here] = [folder({ 'nginx.conf': 'old;\n' }, { git: false }), folder(RULES)];
  fs.symlinkSync(outside.directory, here.at('linked'));
  expect(here.json('--fix', 'linked/nginx.conf').findings).toMatchObject([
    { heldBack: expect.stringContaining('outside') },
  ]);
});

it('holds back what a submodule that is included may be using', () => {
  const here = folder({
    'nginx.conf': 'http { upstream a { server b; } include sites/*; }',
    'sites/a': 'proxy_pass http://a;',
  });
  here.git('init', '--quiet', 'sites');
  expect(here.bracelint('remove', 'upstream').stdout).toContain('sites could not be read');
});

it('takes files that all lie elsewhere as a repository of their own', () => {
  const there = folder(
    { 'nginx.conf': 'http { upstream a { server b; } old; include site; }', site: 'proxy_pass http://a;' },
    { git: false },
  );
  const { stdout } = folder().bracelint('remove', '-e', 'upstream', '-e', 'old', there.at('nginx.conf'));
  expect(stdout).toMatch(/site:1[\s\S]*1 removed/);
});

it('with no room for one file, leaves it and what it needs, and fixes the rest', () => {
  const large = `old = var.a\n${'# filler\n'.repeat(500)}`;
  const here = folder({ ...RULES, 'a.tf': 'variable "a" {}\nvariable "b" {}\n', 'large.tf': large });
  const { status, stderr } = here.shell('ulimit -f 1; trap "" XFSZ; bracelint --fix', {
    env: { NODE_DISABLE_COMPILE_CACHE: '1' },
  });
  expect({ status, stderr }).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/large.tf: not fixed, because the file size limit/),
  });
  expect([here.read('a.tf'), here.read('large.tf')]).toEqual(['variable "a" {}\n', large]);
  expect(fs.readdirSync(here.directory).sort()).toEqual(['.bracelint.yml', '.git', 'a.tf', 'large.tf']);
});

it.each([1, 2])('killed at replacement %i, leaves whole files and no dangling reference', (count) => {
  const kill = `const fs = require('fs'), { renameSync } = fs; let left = ${count};
    fs.renameSync = (...args) => (--left ? renameSync(...args) : process.kill(process.pid, 'SIGKILL'));`;
  const here = folder({ ...RULES, 'kill.cjs': kill, 'a.tf': 'variable "a" {}\n', 'b.tf': 'old = var.a\n' });
  expect(here.exec(process.execPath, ['-r', './kill.cjs', cli, '--fix']).signal).toBe('SIGKILL');
  expect([here.read('a.tf'), here.read('b.tf')]).toEqual(['variable "a" {}\n', count === 1 ? 'old = var.a\n' : '']);
  expect(here.json('--fix').summary).toMatchObject({ errors: 0, files: 2 });
});

/** Runs the command, which sends itself a signal after call number `count` of a function of `fs`. */
function signalled(here, signal, [method, count], ...args) {
  const script = `const fs = require('fs'), real = fs.${method}; let left = ${count};
    fs.${method} = (...args) => { real(...args); if (--left === 0) process.kill(process.pid, '${signal}'); };`;
  const preload = folder({ 'signal.cjs': script }, { git: false }).at('signal.cjs');
  return here.exec(process.execPath, ['-r', preload, cli, ...args], { env: { NODE_DISABLE_COMPILE_CACHE: '1' } });
}

const contents = (here) =>
  Object.fromEntries(
    fs.readdirSync(here.directory).flatMap((name) => (name === '.git' ? [] : [[name, here.read(name)]])),
  );

// a.tf and b.tf use each other, so no order of them is safe, and c.tf is deleted.
const CYCLE = {
  'a.tf': 'resource "x" "old" {}\noutput "o" { value = x.b.id }\nresource "x" "stays_a" {}\n',
  'b.tf': 'resource "x" "b" { id = x.old.id }\nresource "x" "stays_b" {}\n',
  'c.tf': 'output "c" { value = x.b.id }\n',
};
const RETIRED = { 'a.tf': 'resource "x" "stays_a" {}\n', 'b.tf': 'resource "x" "stays_b" {}\n' };
const RETIRE = ['retire', 'resource x old', '--also', '*', '--fix'];
const FIRST = ['renameSync', 1];

describe('a signal while files are written', () => {
  it.each(SIGNALS)('%s leaves all of them, and says so', (signal) => {
    const here = folder(CYCLE);
    const stderr = expect.stringContaining('Interrupted. All the changes were written first, to 3 files.');
    expect(signalled(here, signal, FIRST, ...RETIRE)).toMatchObject({ signal, stderr });
    expect(contents(here)).toEqual(RETIRED);
  });

  it('leaves none if they are still to be verified', () => {
    const here = folder(CYCLE);
    const { stderr } = signalled(here, 'SIGINT', FIRST, ...RETIRE, '--verify', 'touch ran');
    expect([stderr, contents(here)]).toEqual(['bracelint: Interrupted. 3 files put back.\n', CYCLE]);
  });

  it.each([
    ['.bracelint-baseline.json', ['fsyncSync', 1], '--update-baseline'],
    ['.bracelint.yml', ['writeFileSync', 1], 'init'],
  ])('leaves %s whole', (name, call, command) => {
    const here = folder();
    const stderr = expect.stringContaining(`Interrupted. Wrote ${name}`);
    expect(signalled(here, 'SIGTERM', call, command)).toMatchObject({ signal: 'SIGTERM', stderr });
    expect(Object.keys(contents(here))).toEqual([name]);
  });
});

describe('the run after one that was killed', () => {
  const killed = (call, options, ...more) => {
    const here = folder(CYCLE, options);
    expect(signalled(here, 'SIGKILL', call, ...RETIRE, ...more).signal).toBe('SIGKILL');
    return here;
  };

  it.each([
    ['fsyncSync', 1, CYCLE],
    ['renameSync', 1, RETIRED],
    ['renameSync', 2, RETIRED],
    ['unlinkSync', 1, RETIRED],
  ])('has all or none, after %s number %i', (method, count, files) => {
    const here = killed([method, count], { git: count === 1 });
    expect(here.bracelint('check')).toMatchObject({ status: 0, stderr: expect.stringContaining('was killed') });
    expect([contents(here), here.bracelint('check').stderr]).toEqual([files, '']);
  });

  it('finishes putting back what --verify refused', () => {
    const here = killed(['renameSync', 3], {}, '--verify', 'false');
    here.bracelint('check');
    expect(contents(here)).toEqual(CYCLE);
  });

  it.each(['a.tf', 'b.tf'])('changes nothing if %s has been edited, and says what is left', (name) => {
    const here = killed(FIRST);
    fs.appendFileSync(here.at(name), '# mine\n');
    const edited = Object.entries(contents(here)).filter(([file]) => file.endsWith('.tf'));
    expect(here.bracelint('check').stderr).toContain(`Edited since: ${name}. To finish,`);
    expect(Object.entries(contents(here))).toEqual(edited);
  });

  it('does not act on a journal that came with a clone', () => {
    const [origin, clone] = [killed(FIRST), folder({}, { git: false })];
    origin.commit();
    clone.git('clone', '--quiet', origin.directory, '.');
    expect(clone.bracelint('check').stderr).toContain('is ignored');
    expect(contents(clone)).toEqual(contents(origin));
  });

  it('leaves alone the journal of a run that is still going', () => {
    const here = killed(FIRST);
    const journal = fs.readdirSync(here.directory).find((name) => name.includes('journal'));
    fs.renameSync(here.at(journal), here.at(journal.replace(/\d+/, process.pid)));
    const before = contents(here);
    expect([here.bracelint('check').stderr, contents(here)]).toEqual(['', before]);
  });
});

it('writes nothing if a file was edited since it was read', () => {
  const here = folder({ a: 'read', b: 'edited' }, { git: false });
  const refused = writeChanges(here.directory, [change('a', 'read', 'new'), change('b', 'read', 'new')]);
  expect([...refused]).toEqual([['b', expect.stringContaining('changed by something else')]]);
  expect([here.read('a'), here.read('b'), fs.readdirSync(here.directory)]).toEqual(['read', 'edited', ['a', 'b']]);
});

it('takes back what it wrote if a later file cannot be replaced', () => {
  const here = folder({ a: 'read', b: 'read' }, { git: false });
  const { renameSync } = fs;
  const spy = vi.spyOn(fs, 'renameSync').mockImplementation((from, to) => {
    if (to.endsWith('b')) throw new Error('busy');
    renameSync(from, to);
  });
  onTestFinished(() => spy.mockRestore());
  expect([...writeChanges(here.directory, [change('a', 'read', 'new'), change('b', 'read', 'new')])]).toEqual([
    ['b', 'busy'],
  ]);
  expect([here.read('a'), here.read('b'), fs.readdirSync(here.directory)]).toEqual(['read', 'read', ['a', 'b']]);
});

it('gives Windows paths to the core with forward slashes', () => {
  expect(relativePath('C:\\repo', 'c:\\repo\\sites\\a b.conf', path.win32)).toBe('sites/a b.conf');
});
