import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { cli, folder, itWith, root } from '../support/machine.mjs';

const OLD = { '.bracelint.yml': 'rules:\n  old: { forbid: old, fix: remove }\n' };
const where = ({ findings }) => findings.map(({ file, line }) => `${file}:${line}`);

it('prints its version, and help with examples', () => {
  const here = folder();
  expect(here.bracelint('--version').stdout.trim()).toBe(JSON.parse(fs.readFileSync(`${root}package.json`)).version);
  expect(here.bracelint('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('Examples') });
});

describe('the report', () => {
  const files = { ...OLD, 'b/nginx.conf': 'a {\n\told x {\n\t}\n}\n', 'a.tf': 'old = 1\n', 'README.md': '' };

  it('as text has code frames and a summary', () => {
    const { status, stdout } = folder(files).bracelint('b');
    expect(stdout).toBe(
      'b/nginx.conf:2:2  error  Unexpected `old x`.  old\n\n  2 │ \told x {\n    │ \t^^^^^\n\n1 error in 1 file. 1 can be fixed with --fix.\n',
    );
    expect(status).toBe(1);
  });

  it('has colour only if asked, in a pipe', () => {
    const here = folder(files);
    const coloured = (env) => here.bracelint({ env }).stdout.includes('\x1b[');
    expect([coloured({}), coloured({ FORCE_COLOR: '1' }), coloured({ FORCE_COLOR: '1', NO_COLOR: '1' })]).toEqual([
      false,
      true,
      false,
    ]);
  });

  it('as JSON is sorted, with paths from the working directory', () => {
    const common = { rule: 'old', severity: 'error', fixable: true };
    expect(folder(files).json('..', { cwd: 'b' })).toEqual({
      version: 1,
      findings: [
        { ...common, message: 'Unexpected `old 1`.', file: '../a.tf', line: 1, column: 1, endLine: 1, endColumn: 8 },
        { ...common, message: 'Unexpected `old x`.', file: 'nginx.conf', line: 2, column: 2, endLine: 3, endColumn: 3 },
      ],
      summary: { files: 2, skipped: 2, errors: 2, warnings: 0, notices: 0, fixed: 0 },
    });
  });

  it('as SARIF has a result for each finding', () => {
    expect(JSON.parse(folder(files).bracelint('--format', 'sarif').stdout).runs[0].results).toHaveLength(2);
  });

  it.each(['text', 'json', 'github'])('as %s never passes on a control character or a workflow command', (format) => {
    const here = folder({ ...OLD, 'a\x1b[2J\n::error::,b.tf': 'old = "\x1b[2J\x9b%0A ##[error]x"\n' });
    const { stdout } = here.bracelint('--format', format, { env: { GITHUB_ACTIONS: 'true' } });
    expect(stdout).toContain('[2J');
    expect([...stdout].filter((char) => '\x1b\x9b'.includes(char))).toEqual([]);
    if (format === 'github') expect(stdout).toMatch(/^::error file=a[^,:\n]*,line=1,[^\n]*%250A[^\n]*\n$/);
    else expect(stdout).not.toMatch(/^\s*::|##\[/m);
  });
});

describe('the exit status', () => {
  it('counts warnings only against --max-warnings', () => {
    const here = folder({ '.bracelint.yml': 'rules: { old: { forbid: old, severity: warning } }', 'a.tf': 'old = 1' });
    expect([[], ['--max-warnings', '1'], ['--max-warnings=0']].map((flags) => here.bracelint(...flags).status)).toEqual(
      [0, 0, 1],
    );
  });

  it.each([
    [['missing.conf'], /missing.conf: no such file/],
    [['--fx'], /no option --fx. Did you mean "--fix"/],
    [['--format', 'xml'], /text, json, sarif, github/],
    [['--dialect', 'terraform'], /Did you mean "hcl"/],
    [['--today', '1.3.2027'], /a date/],
    [['--shard', '3/2'], /I\/N/],
    [['--new-only'], /needs --since/],
    [['--since', 'nowhere'], /"nowhere" is not a commit/],
    [['--config', 'none.yml'], /none.yml/],
    [['--config'], /needs a value/],
  ])('is 2 for %j, with one line', (args, message) => {
    const { status, stdout, stderr } = folder(OLD).bracelint(...args);
    expect({ status, stdout, lines: stderr.trimEnd().split('\n') }).toEqual({
      status: 2,
      stdout: '',
      lines: [expect.stringMatching(message)],
    });
  });

  it('is 2 for a file beyond the limits, after the others have been reported', () => {
    const here = folder({ ...OLD, 'a.tf': 'old = 1', 'deep.tf': 'a {\n'.repeat(1001), 'huge.tf': '' });
    fs.truncateSync(here.at('huge.tf'), (256 << 20) + 1);
    const { status, stdout, stderr } = here.bracelint();
    expect({ status, stdout, stderr }).toMatchObject({
      status: 2,
      stdout: expect.stringMatching(/a.tf:1.*Incomplete: 2 files could not be processed/s),
      stderr: expect.stringMatching(/deep.tf: .*1000[\s\S]*huge.tf: .*256 MB/),
    });
  });

  it.each([
    [2_000_000, [], 'not checked'],
    [300_000, ['--fix'], 'not fixed'],
  ])('is 2 for %i statements that would exhaust the heap with %j', (count, flags, outcome) => {
    const here = folder({ ...OLD, 'nginx.conf': Buffer.from(`old;\n${'a b;\n'.repeat(count)}`) });
    const { status, stderr } = here.exec(process.execPath, ['--max-old-space-size=300', cli, ...flags]);
    expect({ status, stderr }).toEqual({
      status: 2,
      stderr: expect.stringContaining(`nginx.conf: ${outcome}, because it needs more memory`),
    });
  });

  it('is told in SARIF too, for a file that was refused', () => {
    const { stdout } = folder({ ...OLD, 'deep.tf': 'a {\n'.repeat(1001) }).bracelint('--format', 'sarif');
    expect(JSON.parse(stdout).runs[0].invocations).toMatchObject([{ executionSuccessful: false }]);
  });

  it('is 2 for a regex that runs away, and the other rules still run', () => {
    const here = folder({
      '.bracelint.yml': `rules: { slow: { forbid: 'old re"(a+)+b"' }, old: { forbid: old } }`,
      'a.tf': `old = "${'a'.repeat(80)}"`,
    });
    expect(here.bracelint()).toMatchObject({
      status: 2,
      stdout: expect.stringContaining('1 error'),
      stderr: expect.stringContaining('"slow"'),
    });
  });

  it('is not disturbed by a closed pipe', () => {
    const here = folder({ ...OLD, 'a.tf': 'old = 1\n'.repeat(5000) });
    expect(here.shell('bracelint | head -c 4; exit ${PIPESTATUS[0]}')).toMatchObject({
      status: 1,
      stdout: 'a.tf',
      stderr: '',
    });
  });
});

describe('the files', () => {
  it('are those of the working directory, less what git ignores unless it is named', () => {
    const here = folder({
      ...OLD,
      '.gitignore': 'build\n',
      'build/a.tf': 'old = 1',
      'a/a.tf': 'old = 1',
      'b/a.tf': 'old = 1',
    });
    expect(where(here.json())).toEqual(['a/a.tf:1', 'b/a.tf:1']);
    expect(where(here.json({ cwd: 'a' }))).toEqual(['a.tf:1']);
    expect(where(here.json('build', here.at('a/a.tf')))).toEqual(['a/a.tf:1', 'build/a.tf:1']);
  });

  it("do not include a disk image, and a binary one with a config's name is mentioned", () => {
    const here = folder({ ...OLD, 'disk.img': '', 'nginx.conf': 'old; # \0' });
    fs.truncateSync(here.at('disk.img'), 300 << 20);
    expect(here.bracelint()).toMatchObject({ status: 0, stderr: expect.stringMatching(/nginx.conf: skipped/) });
  });

  it('need no repository', () => {
    expect(
      where(folder({ ...OLD, 'a/a.tf': 'old = 1', 'node_modules/a.tf': 'old = 1' }, { git: false }).json()),
    ).toEqual(['a/a.tf:1']);
  });

  it('may have spaces, accents or a leading dash in their names', () => {
    const names = ['-e.tf', 'a b/é.tf'];
    const here = folder({ ...OLD, ...Object.fromEntries(names.map((name) => [name, 'old = 1'])) });
    expect(where(here.json('check', ...names))).toEqual(['-e.tf:1', 'a b/é.tf:1']);
  });

  it('may be standard input, which --fix then passes through', () => {
    const here = folder(OLD);
    expect(here.bracelint('--fix', '-', '--stdin-filename', 'a.tf', { input: 'a = 1\nold = 1\n' })).toMatchObject({
      status: 0,
      stdout: 'a = 1\n',
    });
    expect(fs.existsSync(here.at('a.tf'))).toBe(false);
  });

  it('are said to be none for a rule with a mistyped glob', () => {
    const here = folder({ '.bracelint.yml': "rules: { old: { forbid: old, files: '*.ft' } }", 'a.tf': 'old = 1' });
    expect(here.bracelint()).toMatchObject({ status: 0, stderr: expect.stringContaining('"old" applied to no file') });
  });
});

describe('--diff', () => {
  const text = 'old;\na é;\n\nold;\nb;\n1;\n2;\n3;\n4;\n5;\n6;\n7;\nold;';
  const saved = {
    'plain "é".nginx': Buffer.from(text),
    'bom.nginx': Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`),
    'cr.nginx': Buffer.from(text.replaceAll('\n', '\r')),
    'a b/latin.nginx': Buffer.from(text, 'latin1'),
    'wide.nginx': Buffer.from(`\ufeff${text}`, 'utf16le'),
    'emptied.nginx': Buffer.from('old;\n'),
  };

  it('writes nothing, and git makes of its patch what --fix makes', () => {
    const [patched, fixed] = [folder({ ...OLD, ...saved }), folder({ ...OLD, ...saved })];
    const { stdout, status } = patched.bracelint('--diff', { encoding: 'buffer' });
    expect(status).toBe(1);
    for (const [name, bytes] of Object.entries(saved)) expect(patched.read(name, null)).toEqual(bytes);
    expect(patched.exec('git', ['apply', '--whitespace=nowarn'], { input: stdout })).toMatchObject({
      status: 0,
      stderr: '',
    });
    expect(fixed.json('--fix').summary).toMatchObject({ errors: 0, fixed: 16 });
    for (const name of Object.keys(saved)) expect(patched.read(name, null)).toEqual(fixed.read(name, null));
  });
});

describe('with git', () => {
  function branched() {
    const body = 'x {\n  old = 1\n}\nfiller = "so that git sees the rename"\n';
    const here = folder({ ...OLD, 'same.tf': body, 'moved.tf': `${body}# moved\n`, 'main.tf': '' });
    here.commit();
    here.git('checkout', '--quiet', '-b', 'work');
    here.git('mv', 'moved.tf', 'renamed.tf');
    here.write({ 'renamed.tf': `old = 1\n${body}x {\n  old = 1\n}\n# moved\n` });
    here.commit();
    here.git('checkout', '--quiet', 'main');
    here.write({ 'main.tf': 'old = 1\n' });
    here.commit();
    here.git('checkout', '--quiet', 'work');
    here.write({ 'new.tf': 'old = 1\n' });
    return here;
  }

  it('--since takes what changed since the merge base, and new files', () => {
    expect(where(branched().json('--since', 'main'))).toEqual([
      'new.tf:1',
      'renamed.tf:1',
      'renamed.tf:3',
      'renamed.tf:7',
    ]);
  });

  it('--new-only follows renames, takes the last of equal findings as new, and fixes only those', () => {
    const here = branched();
    expect(where(here.json('--since', 'main', '--new-only'))).toEqual(['new.tf:1', 'renamed.tf:1', 'renamed.tf:7']);
    expect(here.json('--since', 'main', '--new-only', '--fix').summary).toMatchObject({ fixed: 3, errors: 0 });
    expect(here.read('renamed.tf').match(/old/g)).toHaveLength(1);
  });

  it('--new-only knows an old finding that a rule reaches through a link', () => {
    const here = folder({
      '.bracelint.yml': 'rules: { old: { forbid: old, files: on/* } }',
      'all/a.tf': 'old = 1\n',
      'on/.keep': '',
    });
    fs.symlinkSync('../all/a.tf', here.at('on/a.tf'));
    here.commit();
    here.write({ 'all/a.tf': 'old = 1\nold = 2\n' });
    expect(where(here.json('--since', 'main', '--new-only'))).toEqual(['all/a.tf:2']);
  });

  it('--staged reads the index, and does not fix a file that differs from it', () => {
    const here = folder({ ...OLD, 'a.tf': 'old = 1\n', 'b.tf': 'old = 1\n' });
    here.git('add', '.');
    here.write({ 'a.tf': 'mine = 1\n', 'c.tf': 'old = 1\n' });
    expect(here.json('--staged', '--fix').findings).toMatchObject([
      { file: 'a.tf', heldBack: expect.stringContaining('not staged') },
    ]);
    expect(['a.tf', 'b.tf', 'c.tf'].map((name) => here.read(name))).toEqual(['mine = 1\n', '', 'old = 1\n']);
  });
});

itWith('script', 'on a terminal has colour, and progress once a second has passed', () => {
  const here = folder({ ...OLD, 'a.tf': 'old = 1', 'slow.cjs': 'let now = 0; Date.now = () => (now += 2000);' });
  const onTerminal = (preload) =>
    here.exec('script', ['-qec', `"${process.execPath}" ${preload} "${cli}"`, '/dev/null'], { env: { TERM: 'xterm' } })
      .stdout;
  expect(onTerminal('-r ./slow.cjs')).toContain('Checking… 0%');
  expect(onTerminal('')).toContain('\x1b[31merror');
  expect(here.exec(process.execPath, ['-r', './slow.cjs', cli]).stderr).toBe('');
});

it('does not load the GitHub client', () => {
  expect(fs.readFileSync(`${root}dist/command.js`, 'utf8')).not.toMatch(/octokit/i);
});

it('carries the licences of what it bundles', () => {
  const licences = fs.readFileSync(`${root}dist/licenses.txt`, 'utf8');
  for (const name of ['yaml', 'micromatch', '@actions/core', '@actions/github'])
    expect(licences).toMatch(new RegExp(`^${name}\\b`, 'm'));
  expect(licences).toContain('Permission is hereby granted');
});

it('keeps file indexes of a large repository in its cache, unless told not to', () => {
  const others = Array.from({ length: 120 }, (_, id) => [`parts/${id}/notes.conf`, '']);
  const here = folder({ ...Object.fromEntries(others), 'nginx.conf': 'events {}\n' });
  const indexesWith = (off) => {
    const { directory, exec } = folder({}, { git: false });
    here.bracelint('nginx.conf', { env: { TMPDIR: directory, NODE_DISABLE_COMPILE_CACHE: off } });
    return exec('find', ['-name', 'index-*']).stdout;
  };
  expect([indexesWith('1'), indexesWith('')]).toEqual(['', expect.stringContaining('bracelint-cache-')]);
});

it('uses its code cache only in a directory that no one else can write to', () => {
  const here = folder({ ...OLD, 'a.tf': 'old = 1', 'tmp/.keep': '' });
  const cache = here.at(`tmp/bracelint-cache-${process.getuid()}`);
  const run = () => here.bracelint('a.tf', { env: { TMPDIR: here.at('tmp'), NODE_DISABLE_COMPILE_CACHE: '' } }).status;
  expect(run()).toBe(1);
  const [file] = fs.readdirSync(cache);
  fs.writeFileSync(`${cache}/${file}`, 'damaged');
  expect(run()).toBe(1);
  fs.rmSync(`${cache}/${file}`);
  fs.chmodSync(cache, 0o777);
  expect([run(), fs.readdirSync(cache)]).toEqual([1, []]);
});

it('makes its compiled code again if that is damaged', () => {
  const here = folder({ ...OLD, 'a.tf': 'old = 1', 'tmp/.keep': '' });
  const cache = here.at(`tmp/bracelint-cache-${process.getuid()}`);
  const run = () => here.bracelint('a.tf', { env: { TMPDIR: here.at('tmp'), NODE_DISABLE_COMPILE_CACHE: '' } });
  const { stdout } = run();
  const file = `${cache}/${fs.readdirSync(cache)[0]}`;
  const damaged = fs.readFileSync(file).fill(0, 20_000, 90_000);
  fs.writeFileSync(file, damaged);
  expect(run()).toMatchObject({ status: 1, stdout, stderr: '' });
  expect(fs.readFileSync(file).equals(damaged)).toBe(false);
});

it.each(['bracelint.yml', '.bracelint.yml.txt', '.bracelintrc', '.BraceLint.YAML', '.braclint.yml', '.bracelint.json'])(
  'points out a config named %s',
  (name) => {
    const here = folder({ [name]: 'rules: {}', 'sub/a.tf': 'old = 1' });
    for (const args of [[], ['--pre-commit', 'a.tf']]) {
      const { status, stdout, stderr } = here.bracelint(...args, '--format', 'json', { cwd: 'sub' });
      expect([status, JSON.parse(stdout).findings, stderr]).toEqual([
        0,
        [],
        expect.stringContaining(`../${name} is not read`),
      ]);
    }
  },
);

it('does not point out a report, nor a config that is read or has the real one beside it', () => {
  const here = folder({
    'bracelint.json': '{}',
    'bracelint.sarif': '{}',
    '.bracelint-baseline.json.old': '',
    'a.tf': 'old = 1',
  });
  expect(here.bracelint().stderr).toBe('');
  here.write({ 'bracelint.yml': 'extends: [bracelint:valid]' });
  expect(here.bracelint('--config', 'bracelint.yml').stderr).toBe('');
  here.write({ '.bracelint.yml': 'extends: [bracelint:valid]' });
  expect(here.bracelint().stderr).toBe('');
});
