import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { devNull } from 'node:os';
import path from 'node:path';
import { deflateSync } from 'node:zlib';

const NAME = 'test';
const EMAIL = 'test@example.com';

/** An environment in which git reads nobody's settings. */
export const gitEnvironment = {
  PATH: process.env.PATH,
  GIT_CONFIG_GLOBAL: devNull,
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: NAME,
  GIT_AUTHOR_EMAIL: EMAIL,
  GIT_COMMITTER_NAME: NAME,
  GIT_COMMITTER_EMAIL: EMAIL,
};

const QUESTIONS = new Set(['cat-file', 'diff', 'ls-tree', 'merge-base', 'merge-tree', 'rev-list', 'show']);

export const executable = (content) => ({ mode: '100755', content });
export const linkTo = (content) => ({ mode: '120000', content });

/** A real git repository in `directory`. */
export class Git {
  #answers = new Map();
  #isBare;

  constructor(directory, ...flags) {
    this.#isBare = flags.includes('--bare');
    this.directory = directory;
    execFileSync('git', ['init', '-q', '--template=', '-b', 'main', ...flags, directory], { env: gitEnvironment });
  }

  bytes(args, input, env) {
    const { status, stdout, stderr } = this.#run(args, input, env);
    if (status !== 0) throw new Error(`git ${args.join(' ')}: ${stderr}`);
    return stdout;
  }

  /** A question about commits has the same answer for as long as the branches that it names stay where they are. */
  #run(args, input, env) {
    const tips = () => args.flatMap((arg) => arg.split(/\.{2,3}|[:~^]/)).map((name) => this.tip(name));
    const key = this.#isBare && QUESTIONS.has(args[0]) ? JSON.stringify([args, tips()]) : undefined;
    const options = { cwd: this.directory, input, env: { ...gitEnvironment, ...env }, maxBuffer: 2 ** 28 };
    const result = this.#answers.get(key) ?? spawnSync('git', args, options);
    if (key && result.status === 0) this.#answers.set(key, result);
    return result;
  }

  text(args, input, env) {
    return this.bytes(args, input, env).toString().trimEnd();
  }

  /** A command's output, or undefined if it fails. */
  attempt(...args) {
    const { status, stdout } = this.#run(args);
    return status === 0 ? stdout.toString().trim() : undefined;
  }

  tip(branch) {
    // Nothing here packs refs, and this is asked for several times in each request.
    const file = `${this.directory}/refs/heads/${branch}`;
    return fs.existsSync(file) && fs.statSync(file).isFile() ? fs.readFileSync(file, 'utf8').trim() : undefined;
  }

  branches() {
    return this.text(['for-each-ref', '--format=%(refname:short)', 'refs/heads']).split('\n');
  }

  isAncestor(older, newer) {
    return this.attempt('merge-base', '--is-ancestor', older, newer) !== undefined;
  }

  read(commit, file) {
    return this.bytes(['cat-file', 'blob', `${commit}:${file}`]).toString('latin1');
  }

  changedFiles(from, to) {
    return this.text(['diff', '--name-only', '-z', from, to]).split('\0').slice(0, -1);
  }

  /** Commits to a branch, which starts from `main` if it is new. A file's value is its content, or null to delete it. */
  commit(branch, files, { parents = [this.tip(branch) ?? this.tip('main')], message = 'Change' } = {}) {
    const data = (content) => [`data ${Buffer.byteLength(content)}\n`, content, '\n'];
    const stream = [
      `reset refs/heads/${branch}\ncommit refs/heads/${branch}\ncommitter ${NAME} <${EMAIL}> 1700000000 +0000\n`,
      ...data(message),
      ...parents.filter(Boolean).map((parent, index) => `${index === 0 ? 'from' : 'merge'} ${parent}\n`),
      ...Object.entries(files).flatMap(([file, value]) => {
        const name = JSON.stringify(file);
        if (value === null) return [`D ${name}\n`];
        const { mode = '100644', content = value } = value;
        return mode === '160000'
          ? [`M ${mode} ${content} ${name}\n`]
          : [`M ${mode} inline ${name}\n`, ...data(content)];
      }),
    ];
    this.bytes(
      ['-c', 'fastimport.unpackLimit=0', 'fast-import', '--quiet', '--force'],
      Buffer.concat(stream.map((part) => Buffer.from(part))),
    );
    return this.tip(branch);
  }

  /** Stores a blob as git does, and gives its id. */
  store(content) {
    const bytes = Buffer.concat([Buffer.from(`blob ${Buffer.byteLength(content)}\0`), Buffer.from(content)]);
    const id = createHash('sha1').update(bytes).digest('hex');
    const file = `${this.directory}/objects/${id.slice(0, 2)}/${id.slice(2)}`;
    fs.mkdirSync(path.dirname(file), { recursive: true });
    if (!fs.existsSync(file)) fs.writeFileSync(file, deflateSync(bytes));
    return id;
  }

  /** The merge of two commits, on no branch; undefined if they conflict. */
  merge(first, second) {
    const tree = this.attempt('merge-tree', '--write-tree', first, second);
    return tree && this.text(['commit-tree', tree, '-p', first, '-p', second, '-m', 'Merge']);
  }

  moveBranch(branch, commit) {
    this.text(['update-ref', `refs/heads/${branch}`, commit]);
  }

  /** The changes between two commits, in the form of GitHub's diff entries. */
  diff(from, to) {
    const statuses = { A: 'added', D: 'removed', M: 'modified', R: 'renamed', T: 'changed' };
    const fields = this.text(['diff', '-M', '--name-status', '-z', from, to]).split('\0').slice(0, -1);
    const patches = this.text(['diff', '-M', from, to]).split(/\n(?=diff --git )/);
    const entries = [];
    while (fields.length > 0) {
      const status = statuses[fields.shift()[0]];
      const previous_filename = status === 'renamed' ? fields.shift() : undefined;
      const patch = /\n(@@ .*)/s.exec(patches.shift())?.[1];
      entries.push({ filename: fields.shift(), status, previous_filename, patch });
    }
    return entries;
  }
}
