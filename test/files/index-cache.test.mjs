// What is kept between runs may make one quicker, and never different.
import fs from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { expect, it, onTestFinished, vi } from 'vitest';
import { WorkingTree } from '../../src/files/working-tree.ts';
import { memorySource } from '../../src/repository/source.ts';
import { lint } from '../../src/run/lint.ts';
import { configOf, places } from '../support/engine.mjs';
import { folder } from '../support/machine.mjs';

const RULES = { inner: { forbid: 'http > server > autoindex on' }, lone: { unused: 'upstream' } };
const SITE = 'upstream app { server a; }\nserver {\n  autoindex on;\n}\n';
const MAIN = 'events {}\nhttp {\n  include web/*.conf;\n}\n';
const USER = 'server {\n  location / { proxy_pass http://app; }\n}\n';

function repository(files = {}) {
  const others = Array.from({ length: 120 }, (_, id) => [`parts/${id}/notes.conf`, `level = ${id}\n`]);
  const here = folder({ ...Object.fromEntries(others), 'web/site.conf': SITE, '.gitignore': '/made\n', ...files });
  here.git('add', '--all');
  const cache = { directory: folder({}, { git: false }).directory, build: 'one' };
  const open = (kept) => new WorkingTree({ root: here.directory, inGit: true }, { cache: kept });
  const outcome = (kept, config, over = {}) => {
    const tree = open(kept);
    const source = Object.keys(over).length > 0 ? memorySource(over, tree) : tree;
    const result = lint({ source, config: configOf({ rules: RULES, ...config }), files: { paths: ['web/site.conf'] } });
    return { listed: tree.list(), nested: tree.submodules(), places: places(result), failures: result.failures };
  };
  return {
    ...here,
    cache,
    stored: () => fs.readdirSync(cache.directory).map((name) => `${cache.directory}/${name}`),
    /** Checks the site with what is stored and without, and gives the findings, on which both must agree. */
    check(config, over) {
      const kept = outcome(cache, config, over);
      expect(kept).toEqual(outcome(undefined, config, over));
      return kept.places.map((place) => place.replace(' notice', ''));
    },
    /** The files and directories below `parts` that a run with the cache looks into. */
    reads() {
      const spies = ['openSync', 'readFileSync', 'readdirSync'].map((name) => vi.spyOn(fs, name));
      outcome(cache);
      const paths = spies.flatMap((spy) => spy.mock.calls.map(([path]) => String(path)));
      vi.restoreAllMocks();
      return [...new Set(paths.flatMap((path) => /\/(parts\/.*)/.exec(path)?.[1] ?? []))];
    },
  };
}

/** Longer than the time for which a change is too new to be trusted. */
const settle = () => setTimeout(130);
const [INNER, LONE] = ['web/site.conf:3', 'web/site.conf:1'];

it('reads only what has changed since the last run', async () => {
  const here = repository({ 'nginx.conf': MAIN });
  await settle();
  expect(here.reads()).toHaveLength(240);
  expect(here.reads()).toEqual([]);
  here.write({ 'parts/7/notes.conf': 'level = 0\n', 'parts/8/new.conf': 'level = 1\n' });
  here.git('add', '--all');
  await settle();
  expect(here.reads().sort()).toEqual(['parts/7/notes.conf', 'parts/8', 'parts/8/new.conf']);
  expect(here.reads()).toEqual([]);
  here.cache.build = 'two';
  expect(here.reads()).toHaveLength(241);
});

it('follows every kind of change to who includes a file, and to who uses its names', async () => {
  const here = repository({ 'parts/1/notes.conf': ' '.repeat(MAIN.length) });
  const sameSizeAndTime = (name, text) => {
    here.exec('cp', ['-p', name, '.git/was']);
    here.write({ [name]: text });
    here.exec('touch', ['-r', '.git/was', name]);
  };
  const steps = [
    [() => {}, [LONE]],
    [() => sameSizeAndTime('parts/1/notes.conf', MAIN), [LONE, INNER]],
    [() => fs.rmSync(here.at('parts/1'), { recursive: true }), [LONE]],
    [() => here.write({ 'parts/2/deep/main.conf': MAIN }), [LONE, INNER]],
    [() => here.write({ '.git/info/exclude': 'deep\n' }), [LONE]],
    [() => here.git('add', '--force', 'parts/2/deep'), [LONE, INNER]],
    [() => here.write({ 'parts/2/deep/main.conf': MAIN.replace('web', 'www') }), [LONE]],
    [() => fs.symlinkSync('web', here.at('www')), [LONE, INNER]],
    [() => here.shell('rm www && ln -s parts www'), [LONE]],
    [() => here.write({ 'parts/3/notes.conf': USER }), []],
    [() => here.write({ 'parts/3/notes.conf': '', 'k8s.yaml': 'a: b\n' }), [LONE]],
    [() => here.write({ 'k8s.yaml': `data:\n  nginx.conf: |\n${USER.replace(/^(?=.)/gm, '    ')}` }), []],
  ];
  for (const [change, expected] of steps) {
    change();
    expect(here.check(), String(change)).toEqual(expected);
    await settle();
    expect(here.check(), String(change)).toEqual(expected);
  }
});

it('follows who calls a Terraform module, and who reads its state', async () => {
  const modules = Array.from({ length: 110 }, (_, id) => [`stacks/${id}/main.tf`, 'locals {}\n']);
  const backend = 'terraform {\n  backend "s3" {\n    key = "net"\n  }\n}\n';
  const here = repository({
    ...Object.fromEntries(modules),
    'net/main.tf': `output "id" {\n  value = 1\n}\n${backend}`,
  });
  const isHeld = (kept) => {
    const source = new WorkingTree({ root: here.directory, inGit: true }, { cache: kept });
    const config = configOf({ forbid: 'output id', fix: 'remove' });
    return lint({ source, config, files: { paths: ['net/main.tf'] }, fix: {} }).changes.length === 0;
  };
  const state = 'data "terraform_remote_state" "n" {\n  backend = "s3"\n  config = { key = "net" }\n}\n';
  for (const [text, expected] of [
    ['locals {}\n', false],
    ['module "n" {\n  source = "../../net"\n}\nlocals {\n  a = module.n.id\n}\n', true],
    [`${state}locals {\n  a = data.terraform_remote_state.n.outputs.id\n}\n`, true],
    ['locals {}\n', false],
  ]) {
    here.write({ 'stacks/5/main.tf': text });
    await settle();
    expect([isHeld(here.cache), isHeld(here.cache), isHeld()]).toEqual([expected, expected, expected]);
  }
});

it('keeps apart what another config or an unsaved text makes of the same files', async () => {
  const here = repository({ 'nginx.conf': MAIN.replace('web', '/srv/sites'), 'main.md': MAIN });
  await settle();
  const isIncluded = (...how) => here.check(...how).includes(INNER);
  expect(isIncluded()).toBe(false);
  expect(isIncluded({ roots: { '/srv/sites': 'web' } })).toBe(true);
  expect(isIncluded({ dialects: { nginx: ['main.md'] } })).toBe(true);
  expect(isIncluded({}, { 'nginx.conf': MAIN })).toBe(true);
  expect(isIncluded()).toBe(false);
});

it('heeds the index that git is told to use, as in a commit of named files', async () => {
  const here = repository({ 'made/nginx.conf': MAIN.replace('web', '../web') });
  here.shell('cp .git/index .git/next && GIT_INDEX_FILE=.git/next git add --force made');
  await settle();
  expect(here.check()).not.toContain(INNER);
  onTestFinished(() => vi.unstubAllEnvs());
  vi.stubEnv('GIT_INDEX_FILE', '.git/next');
  expect(here.check()).toContain(INNER);
});

it('does not trust a file that was written within a tick of the run', () => {
  const here = repository();
  onTestFinished(() => vi.useRealTimers());
  vi.setSystemTime(fs.statSync(here.at('parts/0/notes.conf')).ctimeMs);
  here.reads();
  expect(here.reads()).toHaveLength(240);
});

it('does not remember that a file could not be read', async () => {
  const here = repository({ 'nginx.conf': MAIN });
  await settle();
  const { openSync } = fs;
  vi.spyOn(fs, 'openSync').mockImplementation((path, ...rest) => {
    if (String(path).endsWith('/nginx.conf')) throw new Error('too many open files');
    return openSync(path, ...rest);
  });
  expect(here.check()).not.toContain(INNER);
  vi.restoreAllMocks();
  expect(here.check()).toContain(INNER);
});

it('makes nothing of a store that is damaged, and keeps it from other users', async () => {
  const here = repository({ 'nginx.conf': MAIN });
  await settle();
  const expected = here.check();
  const damages = [
    (bytes) => bytes.subarray(0, bytes.length >> 1),
    (bytes) => Buffer.from(bytes.toString('latin1').replace('"web/site.conf"', '"web/gone.conf"'), 'latin1'),
    (bytes) => Buffer.alloc(bytes.length),
    () => '',
  ];
  for (const damage of damages) {
    expect(here.stored().length).toBeGreaterThan(1);
    for (const file of here.stored()) {
      expect(fs.statSync(file).mode & 0o777).toBe(0o600);
      fs.writeFileSync(file, damage(fs.readFileSync(file)));
    }
    expect(here.check()).toEqual(expected);
  }
  fs.rmSync(here.cache.directory, { recursive: true });
  expect(here.check()).toEqual(expected);
});

it('lists what git lists', () => {
  const here = repository({ 'gone.conf': '', 'was-file': '', 'was-folder/a': '', 'both.conf': 'a\n' });
  const submodule = `160000,${'1'.repeat(40)},module`;
  here.shell(`git commit -qm one && git checkout -qb other && echo b > both.conf && git commit -qam two &&
    git checkout -q main && echo c > both.conf && git commit -qam three && git merge other
    rm -r gone.conf was-file was-folder && mkdir was-file module && touch was-file/b was-folder &&
    git update-index --add --cacheinfo ${submodule} && git init -q inner && ln -s web link`);
  const expectSame = () => {
    const all = here.git('ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
    const kindOf = (path) => here.exec('stat', ['-c', '%F', '--', path]).stdout;
    const files = [...new Set(all)].filter((path) => path.startsWith('parts/') || /regular|link/.test(kindOf(path)));
    const tree = new WorkingTree({ root: here.directory, inGit: true });
    expect(tree.list()).toEqual(files.sort());
    expect(tree.submodules()).toEqual(expect.arrayContaining(['inner', 'module']));
    expect(tree.link('link')).toBe('web');
  };
  here.write({ 'made/a.conf': '', 'new/deep/a.conf': '', '-dash': '' });
  expectSame();
  here.write({ ':odd[1]*.conf': '', 'é/a.conf': '' });
  expectSame();
});

it('keeps only so many file indexes', () => {
  const here = repository();
  for (let age = 1; age <= 60; age++) {
    fs.writeFileSync(`${here.cache.directory}/index-old${age}`, '');
    fs.utimesSync(`${here.cache.directory}/index-old${age}`, 1000 - age, 1000 - age);
  }
  here.check();
  const names = here.stored().map((file) => file.replace(/.*index-/, ''));
  expect([names.length, names.includes('old1'), names.includes('old60')]).toEqual([40, true, false]);
});
