import { describe, expect, it } from 'vitest';
import { block } from '../support/engine.mjs';
import { folder } from '../support/machine.mjs';

const SITE = {
  'nginx.conf': 'upstream billing { server a; }\nserver {\n  location /a { proxy_pass http://billing; }\n}\n',
};

describe('query', () => {
  it('prints each match with its place, or as a template says', () => {
    const here = folder(SITE);
    expect(here.bracelint('query', 'proxy_pass')).toMatchObject({
      status: 0,
      stdout: 'nginx.conf:3: proxy_pass http://billing;\n',
    });
    expect(here.bracelint('query', 'location <path> > *', '--print', '<path> <args>').stdout).toBe(
      '/a http://billing\n',
    );
    expect(here.json('query', 'upstream <name>').matches).toMatchObject([
      { file: 'nginx.conf', line: 1, name: 'upstream', args: ['billing'], captures: { name: 'billing' } },
    ]);
  });

  it('reads a named file of any dialect, and else as generic', () => {
    const here = folder({ 'a.json': '{"a": {"b": 1}}', 'notes.md': 'a { b 2 }' });
    expect(here.bracelint('query', 'a > b', '--print', '<args>', 'a.json', 'notes.md').stdout).toBe('1\n2\n');
    expect(here.bracelint('query', 'a > b').status).toBe(1);
    expect(here.bracelint('query', 'b', '-', '--print', '<args>', { input: 'a { b 3 }' }).stdout).toBe('3\n');
  });

  it('suggests the nearest names if nothing matches', () => {
    const here = folder(SITE);
    expect(here.bracelint('query', 'upstrem')).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining('nearest: `upstream`'),
    });
    expect(here.bracelint('remove', 'upstream biling').stderr).toContain('nearest: `billing`');
  });

  it('does not pass over a file that does not parse, or a value that is unknown', () => {
    const here = folder({ 'a.tf': 'a = true\nb { a = var.a }', 'b.tf': 'a {' });
    expect(here.bracelint('query', 'a true')).toMatchObject({
      status: 1,
      stdout: 'a.tf:1: a = true\n',
      stderr: expect.stringMatching(/b.tf:1.*syntax[\s\S]*a.tf:2 may match/),
    });
  });

  it('extracts a region although braces and quotes do not balance', () => {
    const here = folder({ 'a.bat': 'echo "{\r\n:: <{X}>\r\none\r\n:: <{/X}>\r\n' });
    expect(here.bracelint('query', '--region', 'X', '--print', '<match>', 'a.bat').stdout).toBe('one\n');
  });
});

describe('remove', () => {
  it('holds back what is still used, unless forced', () => {
    const here = folder(SITE);
    expect(here.bracelint('remove', 'upstream')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('nginx.conf:3'),
    });
    expect(here.read('nginx.conf')).toBe(SITE['nginx.conf']);
    expect(here.bracelint('remove', 'upstream', '--force').status).toBe(0);
    expect(here.read('nginx.conf')).toMatch(/^server/);
  });

  it('takes several selectors, prunes, and can print a patch instead', () => {
    const here = folder(SITE);
    const args = ['remove', '-e', 'upstream', '-e', 'proxy_pass', '--prune'];
    expect(here.bracelint(...args, '--diff')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('@@ -1,4 +0,0 @@'),
    });
    expect(here.read('nginx.conf')).toBe(SITE['nginx.conf']);
    expect(here.bracelint(...args).status).toBe(0);
    expect(here.read('nginx.conf')).toBe('');
  });

  it('shows a bad selector with a caret, and touches nothing', () => {
    const here = folder(SITE);
    expect(here.bracelint('remove', '-e', 'location', '-e', 'a { b')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('\n  a { b\n    ^\n'),
    });
    expect(here.read('nginx.conf')).toBe(SITE['nginx.conf']);
  });
});

describe('search', () => {
  it('looks where it is told, in a file whose braces do not balance', () => {
    const here = folder({ 'src/a.c': '} f(1); "f(2)" // f(3)\n' });
    const found = (...flags) => here.bracelint('search', 'f\\((?<n>\\d)', '--print', '<n>', ...flags).stdout;
    expect([found(), found('--where', 'bare'), found('--where', 'comments')]).toEqual(['1\n2\n', '1\n', '3\n']);
  });

  it('replaces in one pass', () => {
    const here = folder({ 'a.txt': '{ a.b axb # a.b\n' });
    expect(here.bracelint('search', '--fixed', 'a.b', '--replace', '<match>.b', 'a.txt').status).toBe(0);
    expect(here.read('a.txt')).toBe('{ a.b.b axb # a.b\n');
  });

  it('shows a bad regex with a caret', () => {
    expect(folder(SITE).bracelint('search', 'ab(c')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('\n  ab(c\n    ^\n'),
    });
  });
});

describe('tree', () => {
  it('prints one node a line, with words as written', () => {
    const here = folder({ 'named.conf': 'a  "b  c"{d ;/* e */};inet x{y;}keys{z;};' });
    expect(here.bracelint('tree', 'named.conf').stdout).toBe(
      block(`
      a "b  c" {
        d;
        /* e */
      };
      inet x {
        y;
      } keys {
        z;
      };`),
    );
  });

  it('prints the unist tree', () => {
    const position = (line, column, offset, length) => ({
      start: { line, column, offset },
      end: { line, column: column + length, offset: offset + length },
    });
    expect(folder({ 'a.tf': '# a\nb "c" { d = 1 }' }).json('tree', 'a.tf')).toMatchObject({
      type: 'root',
      dialect: 'hcl',
      children: [
        { type: 'comment', value: '# a', position: position(1, 1, 0, 3) },
        {
          type: 'block',
          name: 'b',
          args: ['c'],
          position: position(2, 1, 4, 15),
          children: [{ type: 'statement', name: 'd', args: ['1'] }],
        },
      ],
    });
  });

  it('reads a fragment in the dialect of what includes it, and fails on a syntax error', () => {
    const here = folder({ 'nginx.conf': 'include part;', part: 'a;', 'b.tf': 'a {' });
    expect(here.json('tree', 'part').dialect).toBe('nginx');
    expect(here.bracelint('tree', 'b.tf')).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining('b.tf:1'),
    });
  });
});

it('`test` names each example that fails, and why', () => {
  const here = folder({
    '.bracelint.yml': `
      rules:
        old:
          files: sites/*
          dialect: nginx
          enforce-from: 2999-01-01
          forbid: old
          fix: { replace: new; }
          tests:
            valid: ['new;', 'old;', 'a {']
            invalid: ['new;', { code: 'old;', output: 'new;' }, { code: 'old;', output: 'other;' }]`,
  });
  const { status, stdout } = here.bracelint('test');
  expect(stdout.match(/^FAIL .*|^\d+ passed.*/gm)).toEqual([
    'FAIL old valid[1]',
    'FAIL old valid[2]',
    'FAIL old invalid[0]',
    'FAIL old invalid[2]',
    '2 passed, 4 failed',
  ]);
  expect(status).toBe(1);
});

it('`init` writes a config for what is there, whose example works, and never a second one', () => {
  const here = folder({ 'a.tf': 'module "old_service" { source = "acme/old/aws" }\n' });
  expect(here.bracelint('init')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/1 hcl file[\s\S]*workflows[\s\S]*pre-commit/),
  });
  expect(here.bracelint().status).toBe(0);
  const enabled = here.read('.bracelint.yml').replace(/# (old-service| {2})/g, '$1');
  expect(enabled).toContain('bracelint:terraform');
  here.write({ '.bracelint.yml': enabled });
  expect(here.json('--fix').summary).toMatchObject({ fixed: 1 });
  expect([here.bracelint('init').status, here.read('.bracelint.yml')]).toEqual([2, enabled]);
});

it('`rules` lists the rules in force, and explains any', () => {
  const here = folder({ '.bracelint.yml': 'rules: { mine: { forbid: a, message: No a. } }' });
  expect(here.bracelint('rules').stdout).toMatch(/^mine +error +No a.\n$/);
  expect(here.bracelint('rules', 'nginx/old-tls').stdout).toMatch(/known attacks[\s\S]*Reported:[\s\S]*Accepted:/);
  expect(here.bracelint('rules', 'mien')).toMatchObject({ status: 2, stderr: expect.stringContaining('"mine"') });
});
