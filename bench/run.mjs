// `npm run bench [-- NAME…]` measures dist/cli.js against its targets. It fails if an output is wrong, not if it is slow.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { EDITOR_CONFIG, editorFiles, keystrokes } from './editor.mjs';
import { AST_GREP_RULE, bigipFile, DESCRIBED, MANY_RULES, nginxFile, repository, yamlFiles } from './inputs.mjs';
import { bracelint, peakMemory, race, scratch } from './measure.mjs';
import { terraformFile, terraformFiles, UNDESCRIBED_A_FILE } from './terraform.mjs';

const cache = path.join(scratch, `bracelint-cache-${process.getuid?.() ?? 'user'}`);
const made = new Map();
const repo = (name, files, config) => {
  if (!made.has(name)) made.set(name, repository(path.join(scratch, name), files(), config));
  return made.get(name);
};
/** So many files of Terraform are 12 MB, and 120 MB. */
const [SOME, MANY] = [4000, 40_000];
const terraform = (count) => repo(`terraform-${count}`, () => terraformFiles(count), DESCRIBED);
const check = (cwd, ...args) => bracelint(cwd, 'check', '--format', 'json', ...args);
const findings = ({ stdout }) =>
  JSON.parse(stdout)
    .findings.map(({ file, line }) => `${file}:${line}`)
    .sort();
const summary = ({ stdout }) => JSON.parse(stdout).summary;

function report(work, value, unit, target, detail = '') {
  const met = target?.atLeast ? value >= target.atLeast : value <= target?.atMost;
  const goal = target?.atLeast ? `≥ ${target.atLeast}` : `≤ ${target?.atMost}`;
  const verdict = target ? `${goal.padEnd(7)} ${met ? 'met' : 'MISSED'}` : '';
  const figure = `${value.toFixed(unit === '×' ? 2 : 0)} ${unit}`;
  console.log(`${work.padEnd(58)} ${figure.padStart(9)}  ${verdict.padEnd(14)}  ${detail}`);
}

function ratio(work, [first, second], target) {
  report(
    work,
    first.median / second.median,
    '×',
    target,
    `${first.median.toFixed(0)} ms against ${second.median.toFixed(0)} ms`,
  );
}

/** The package's own launcher would add a start of Node to the peer's time. */
function astGrepBinary() {
  const folder = path.dirname(path.dirname(createRequire(import.meta.url).resolve('@ast-grep/cli/package.json')));
  const native = fs.readdirSync(folder).find((name) => name.startsWith(`cli-${process.platform}-${process.arch}`));
  return path.join(folder, native, process.platform === 'win32' ? 'ast-grep.exe' : 'ast-grep');
}

function removingPools(groups) {
  const text = bigipFile(groups);
  const cwd = repo(
    `pools-${groups}`,
    () => [['bigip.conf', text]],
    'rules:\n  spare: { forbid: ltm pool /Common/spare_*, fix: remove }\n',
  );
  return { ...check(cwd, '--fix'), before: () => fs.writeFileSync(path.join(cwd, 'bigip.conf'), text) };
}

function againstPeer(files, rounds) {
  const cwd = terraform(files);
  const peer = { file: astGrepBinary(), args: ['scan', '--inline-rules', AST_GREP_RULE, '--json=compact'], cwd };
  const [theirs, ours] = race([peer, check(cwd)], rounds);
  const found = JSON.parse(theirs.stdout).map(({ file, range }) => `${file}:${range.start.line + 1}`);
  assert.deepEqual(findings(ours), found.sort());
  assert.equal(found.length, Math.round(files * UNDESCRIBED_A_FILE));
  ratio(`ast-grep against bracelint, ${files} files`, [theirs, ours], { atLeast: 2 });
}

/** Real files are not ours to keep here, so name a folder of some. */
function againstPeerOn(folder) {
  if (!folder) return console.log('Set BENCH_TERRAFORM to a folder of real Terraform to compare on that too.');
  const files = fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.tf') && fs.lstatSync(path.join(folder, name)).isFile())
    .map((name) => [name, fs.readFileSync(path.join(folder, name))]);
  const cwd = repo('real', () => files, DESCRIBED);
  const peer = { file: astGrepBinary(), args: ['scan', '--inline-rules', AST_GREP_RULE, '--json=compact'], cwd };
  const results = race([peer, check(cwd)], 5);
  assert.ok(summary(results[1]).files > 0);
  ratio(`ast-grep against bracelint, ${files.length} real files`, results, { atLeast: 2 });
}

const HOOK_CONFIG =
  'extends: [bracelint:recommended]\nrules:\n  retired:\n    forbid: location /app3/\n    message: Gone.\n';

/** The file is edited before each run, as it is between a user's. */
function oneFile(name, others, atMost) {
  const cwd = repo(`hook ${name}`, () => [...others(), ['nginx.conf', nginxFile()]], HOOK_CONFIG);
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=bench', '-c', 'user.email=bench@example.com', ...args], { cwd });
  git('commit', '--quiet', '--message', 'All');
  let edits = 0;
  const edit = () => {
    fs.writeFileSync(path.join(cwd, 'nginx.conf'), `${nginxFile()}# ${++edits}\n`);
    git('add', 'nginx.conf');
  };
  const addFile = () => {
    fs.writeFileSync(path.join(cwd, `new-${++edits}.txt`), '');
    git('add', `new-${edits}.txt`);
  };
  const forget = () => {
    for (const name of fs.readdirSync(cache)) if (name.startsWith('index-')) fs.rmSync(path.join(cache, name));
  };
  const command = (before, ...flags) => ({ ...bracelint(cwd, 'check', ...flags, 'nginx.conf'), before });
  const against = (work, own, target) => {
    const results = race([own, { file: process.execPath, args: ['-e', '0'], cwd }], 31);
    assert.match(results[0].stdout, /1 error in 1 file/);
    ratio(work, results, target);
  };
  against(`one nginx file ${name}, against \`node -e 0\``, command(edit), { atMost });
  against('  with --pre-commit', command(edit, '--pre-commit'));
  if (atMost === 2) return;
  against('  with nothing changed since', command());
  against('  after a file is added', command(addFile));
  against('  with no file index stored', command(forget));
}

function* filesOf(folder) {
  for (const name of execFileSync('git', ['ls-files', '-z'], { cwd: folder, maxBuffer: 2 ** 28 })
    .toString()
    .split('\0'))
    if (name && fs.lstatSync(path.join(folder, name)).isFile()) yield [name, fs.readFileSync(path.join(folder, name))];
}

/** The rules that apply with no config. `BENCH_BASELINE` names the dist/cli.js of another build to race against. */
function defaultRules(name, files) {
  const cwd = repo(`default ${name}`, files, 'extends: [bracelint:recommended]\n');
  const own = check(cwd);
  const other = process.env.BENCH_BASELINE && {
    ...own,
    args: own.args.with(0, path.resolve(process.env.BENCH_BASELINE)),
  };
  const results = race(other ? [own, other] : [own], 7);
  assert.ok(summary(results[0]).files > 0);
  report(`the default rules on ${name}`, results[0].median, 'ms');
  if (!other) return;
  assert.equal(results[0].stdout, results[1].stdout);
  ratio('  against the other build', results, { atMost: 1 });
}

const benchmarks = {
  default() {
    defaultRules('3 MB of Terraform', () => terraformFiles(1000));
    defaultRules('10,000 mixed files', editorFiles);
    if (process.env.BENCH_REPOSITORY) defaultRules('a real repository', () => filesOf(process.env.BENCH_REPOSITORY));
  },

  peer: () => againstPeer(SOME, 9),
  'peer-large': () => againstPeer(MANY, 3),

  'peer-real': () => againstPeerOn(process.env.BENCH_TERRAFORM),

  hook: () => oneFile('alone', () => [], 2),
  'hook-large': () => oneFile('among 10,000', editorFiles, 4),
  'hook-real'() {
    const folder = process.env.BENCH_REPOSITORY;
    if (folder) oneFile('in a real repository', () => filesOf(folder), 4);
    else console.log('Set BENCH_REPOSITORY to a large checkout to time the hook in a copy of that too.');
  },

  yaml() {
    const cwd = repo('yaml', () => yamlFiles(10_000), 'extends: [bracelint:recommended]\n');
    const script = `for (const path of fs.readdirSync('apps', { recursive: true }))
      if (path.endsWith('.yaml')) fs.readFileSync('apps/' + path, 'utf8')`;
    const results = race([check(cwd), { file: process.execPath, args: ['-e', script], cwd }], 9);
    assert.deepEqual(summary(results[0]), { ...summary(results[0]), files: 0, skipped: 10_001 });
    ratio('10,000 YAML files against reading them', results, { atMost: 2 });
  },

  async editor() {
    for (const [work, keystroke, whole] of await keystrokes(repo('editor', editorFiles, EDITOR_CONFIG)))
      ratio(`full check against a keystroke, ${work}`, [{ median: whole }, { median: keystroke }], { atLeast: 20 });
  },

  rules() {
    const cwd = terraform(SOME);
    fs.writeFileSync(path.join(cwd, 'many.yml'), MANY_RULES);
    const results = race([check(cwd, '--config', 'many.yml'), check(cwd)], 5);
    assert.deepEqual(findings(results[0]), findings(results[1]));
    ratio('200 rules against 1', results, { atMost: 2 });
  },

  scale() {
    const single = (parts) => repo(`single-${parts}`, () => [['main.tf', terraformFile(parts)]], DESCRIBED);
    const pairs = [
      ['ten times the files', 'errors', check(terraform(MANY)), check(terraform(SOME))],
      ['one file ten times as large', 'errors', check(single(1000)), check(single(100))],
      ['ten times the fixes: 25,000 pools', 'fixed', removingPools(25_000), removingPools(2500)],
    ];
    for (const [work, count, ...commands] of pairs) {
      const results = race(commands, 3);
      assert.equal(summary(results[0])[count], 10 * summary(results[1])[count]);
      assert.ok(summary(results[1])[count] > 0);
      ratio(work, results, { atMost: 12 });
    }
  },

  memory() {
    const large = repo(
      'bigip',
      () => [['bigip.conf', bigipFile(100_000)]],
      'rules:\n  pooled: { in: ltm virtual, require: pool }\n',
    );
    const runs = [
      ['peak memory, 120 MB in 40,000 files', check(terraform(MANY)), 400, MANY],
      ['peak memory, one 50 MB bigip.conf', check(large), 1500, 1],
      ['peak memory, removing 25,000 pools', removingPools(25_000), 1000, 1],
    ];
    for (const [work, command, atMost, files] of runs) {
      const result = peakMemory(command);
      assert.equal(summary(result).files, files);
      report(work, result.megabytes, 'MB', { atMost });
    }
  },
};

console.log(
  `Node ${process.version}, ${os.availableParallelism()} cores, ${os.cpus()[0]?.model}. Times are medians.\n`,
);
try {
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(benchmarks)) {
    assert.ok(benchmarks[name], `The benchmarks are ${Object.keys(benchmarks).join(', ')}.`);
    await benchmarks[name]();
  }
} finally {
  fs.rmSync(scratch, { recursive: true });
}
