import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { it, onTestFinished } from 'vitest';
import { block } from './text.mjs';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const cli = path.join(root, 'dist/cli.js');

// Extra certificates slow every start of Node.
const {
  NODE_EXTRA_CA_CERTS: _certificates,
  GITHUB_ACTIONS: _actions,
  FORCE_COLOR: _force,
  NO_COLOR: _noColour,
  ...inherited
} = process.env;
const identity = { NAME: 'Test', EMAIL: 'test@example.com' };
export const env = {
  ...inherited,
  PATH: [process.env.PATH, '/usr/sbin'].join(path.delimiter),
  GIT_CONFIG_GLOBAL: os.devNull,
  ...Object.fromEntries(
    Object.entries(identity).flatMap(([key, value]) =>
      ['AUTHOR', 'COMMITTER'].map((role) => [`GIT_${role}_${key}`, value]),
    ),
  ),
};

/** A folder that lasts for one test, with ways to run things in it. */
export function folder(files = {}, { git = true } = {}) {
  const directory = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'bracelint-test-')));
  onTestFinished(() => fs.rmSync(directory, { recursive: true, force: true }));
  const at = (name) => path.join(directory, name);
  const exec = (command, args, options = {}) =>
    spawnSync(command, args, {
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
      ...options,
      cwd: at(options.cwd ?? '.'),
      env: { ...env, ...options.env },
    });
  const here = {
    directory,
    at,
    exec,
    read: (name, encoding = 'utf8') => fs.readFileSync(at(name), encoding),
    write(more) {
      for (const [name, value] of Object.entries(more)) {
        fs.mkdirSync(path.dirname(at(name)), { recursive: true });
        fs.writeFileSync(at(name), typeof value === 'string' ? block(value) : value);
      }
    },
    bracelint: (...args) =>
      exec(
        process.execPath,
        [cli, ...args.filter((arg) => typeof arg === 'string')],
        args.find((arg) => typeof arg === 'object'),
      ),
    json: (...args) => JSON.parse(here.bracelint(...args, '--format', 'json').stdout),
    /** Runs a shell line, in which `bracelint` is the built command. */
    shell: (line, options) =>
      exec('bash', ['-c', `bracelint() { "${process.execPath}" "${cli}" "$@"; }\n${line}`], options),
    git(...args) {
      const { status, stdout, stderr } = exec('git', args);
      if (status !== 0) throw new Error(`git ${args.join(' ')}: ${stderr}`);
      return stdout;
    },
    commit() {
      here.git('add', '--all');
      here.git('commit', '--quiet', '--message', 'Change');
    },
  };
  here.write(files);
  if (git) here.git('init', '--quiet', '--initial-branch', 'main');
  return here;
}

/** A test that needs a program. Where that is absent it is skipped by name, except in CI, which must have any that Debian packages. */
export function itWith(program, title, test) {
  const present = env.PATH.split(path.delimiter).some((directory) => fs.existsSync(path.join(directory, program)));
  const isRequired = process.env.BRACELINT_SKIP_NOTHING && program !== 'terraform';
  it.skipIf(!present && !isRequired)(`${title} (needs ${program})`, test);
}
