import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { expect, it, vi } from 'vitest';
import { cli, folder, itWith } from '../support/machine.mjs';

const SITE = 'server {\r\n    location /old { return 410; }\r\n}\r\n';
const removing = (here, command, ...more) => here.bracelint('remove', 'location /old', '--verify', command, ...more);

it('keeps what the command accepts, which sees the fixed files', () => {
  const here = folder({ 'a.nginx': SITE });
  expect(removing(here, '! grep -q /old a.nginx').status).toBe(0);
  expect(here.read('a.nginx')).not.toContain('/old');
});

it('puts every file back if it refuses, whatever it did to them, and shows its output as text', () => {
  const here = folder({ 'a.nginx': SITE, 'b.nginx': SITE });
  fs.chmodSync(here.at('a.nginx'), 0o640);
  const result = removing(
    here,
    "grep -q /old b.nginx || { rm a.nginx; printf 'no\\033[2J'; exit 3; }",
    '--format',
    'json',
  );
  expect(result).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^no\\x1b\[2J\n.*status 3.*2 files put back/),
  });
  expect(JSON.parse(result.stdout)).toMatchObject({
    summary: { fixed: 0, errors: 2 },
    findings: [{ heldBack: /verify/ }, {}],
  });
  expect([here.read('a.nginx'), here.read('b.nginx'), fs.statSync(here.at('a.nginx')).mode & 0o777]).toEqual([
    SITE,
    SITE,
    0o640,
  ]);
});

it.each(['false', 'no-such-program -t'])(
  'exits 2 and changes nothing if `%s` fails without the fixes too',
  (command) => {
    const here = folder({ 'a.nginx': SITE });
    expect(removing(here, command)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('also without the fixes'),
    });
    expect(here.read('a.nginx')).toBe(SITE);
  },
);

it('names every file that it cannot put back, and puts back the rest', () => {
  const here = folder({ 'a.nginx': SITE, 'b.nginx': SITE, 'c.nginx': SITE });
  const { status, stderr } = removing(here, 'rm a.nginx c.nginx; mkdir a.nginx c.nginx; false');
  expect([status, stderr.match(/\w.nginx(?= back)/g), here.read('b.nginx')]).toEqual([2, ['a.nginx', 'c.nginx'], SITE]);
  expect(fs.readdirSync(here.directory)).toHaveLength(4);
});

it('puts back a file and a link that a retirement deleted', () => {
  const here = folder({ 'all/a.nginx': SITE });
  fs.symlinkSync('all/a.nginx', here.at('on.nginx'));
  expect(here.bracelint('retire', 'server', '--fix', '--verify', 'test -e on.nginx').status).toBe(1);
  expect([here.read('on.nginx'), fs.readlinkSync(here.at('on.nginx'))]).toEqual([SITE, 'all/a.nginx']);
});

it.each([[['--diff']], [[]]])('is refused where nothing is written: check %j', (args) => {
  const here = folder({ 'a.nginx': SITE });
  expect(here.bracelint('check', ...args, '--verify', 'touch ran').status).toBe(2);
  expect(fs.existsSync(here.at('ran'))).toBe(false);
});

it.each(['SIGINT', 'SIGTERM'])('puts the files back on %s', async (signal) => {
  const here = folder({ 'a.nginx': SITE });
  const child = spawn(process.execPath, [cli, 'remove', 'location', '--verify', 'touch began; sleep 60'], {
    cwd: here.directory,
  });
  await vi.waitFor(() => fs.accessSync(here.at('began')), { timeout: 30_000 });
  expect(here.read('a.nginx')).not.toBe(SITE);
  child.kill(signal);
  expect(await once(child, 'exit')).toEqual([null, signal]);
  expect(here.read('a.nginx')).toBe(SITE);
});

itWith('nginx', 'has the last word over a forced fix', () => {
  const text = 'events {}\nhttp { access_log off; upstream a { server 127.0.0.1; } }\n';
  const here = folder({ 'nginx.conf': text });
  const command = 'nginx -t -p . -e stderr -g "pid nginx.pid;" -c nginx.conf';
  const result = here.bracelint('remove', 'server', '--force', '--verify', command);
  expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('no servers are inside upstream') });
  expect(here.read('nginx.conf')).toBe(text);
});
