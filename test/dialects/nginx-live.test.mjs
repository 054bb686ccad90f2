// Removes each node of a running site in turn, and asks nginx itself what became of the paths that had no part in it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import net from 'node:net';
import { setTimeout as pause } from 'node:timers/promises';
import { expect, onTestFinished } from 'vitest';
import { eachNode } from '../../src/syntax/node.ts';
import { parseAs, remove, run } from '../support/engine.mjs';
import { folder, itWith } from '../support/machine.mjs';

const sites = (directory) => `
server {
    listen unix:${directory}/web default_server;
    return 421;
}
server {
    listen unix:${directory}/web;
    server_name shop.test;
    root ${directory}/site;
    add_header X-Site shop always;
    proxy_set_header Authorization private;
    error_page 410 /gone;
    location = /_check { internal; return 401; }
    location /staff/ { auth_request /_check; }
    location /reports/ { auth_basic staff; auth_basic_user_file ${directory}/passwords; }
    location /office/ { allow 192.0.2.1; deny all; }
    location ~ /\\.git { deny all; }
    location ~ \\.php$ { proxy_pass http://unix:${directory}/app; }
    location /partner/ { proxy_set_header X-Partner 1; proxy_pass http://unix:${directory}/app; }
    location /pages/ { try_files $uri /front; }
    location = /front { return 200 front; }
    location /old/ { return 410; }
    location = /gone { return 200 gone; }
    location /moved/ { rewrite ^/moved/(.*) /api/$1 last; }
    location /api/ { proxy_pass http://unix:${directory}/app; }
    location /one { set $word one; return 200 $word; }
    location /two { set $word two; return 200 $word; }
    location /plain { expires epoch; add_header X-A 1; add_header X-B 1; }
}
server {
    listen unix:${directory}/web;
    server_name status.test;
    return 200 status;
}`;

const SECRETS = ['/staff/a', '/reports/a', '/office/a', '/.git/config', '/index.php'];
const OTHERS = ['/_check', '/partner/a', '/pages/a', '/front', '/old/a', '/gone', '/moved/a', '/api/a', '/one', '/two'];
const FILES = [...SECRETS, '/_check', '/plain'];
const REQUESTS = [
  ...[...SECRETS, ...OTHERS, '/plain'].map((path) => ['shop.test', path]),
  ['status.test', '/'],
  ['unknown.test', '/plain'],
];

/** What a fix may change: the requests of the block that it is in. A whole server's are those for its name. */
function isInside(node, [host, path]) {
  const around = (name) => {
    for (let at = node; at; at = at.parent) if (at.name === name) return at;
  };
  const server = around('server').children.find(({ name }) => name === 'server_name')?.words[1] ?? 'unknown.test';
  const pattern = around('location')?.words.at(-1);
  return host === server && (!pattern || path.startsWith(pattern) || (pattern.includes('\\') && !!path.match(pattern)));
}

function ask(socketPath, [host, path]) {
  return new Promise((done, fail) => {
    const request = http.get({ socketPath, path, headers: { host }, agent: false }, async (response) => {
      done(`${response.statusCode} ${Buffer.concat(await response.toArray())}`);
    });
    request.on('error', fail);
  });
}

const accepts = (path) =>
  new Promise((done) => {
    const socket = net.connect(path, () => done(socket.destroy()));
    socket.on('error', () => done(false));
  });

/** Starts nginx on the servers in `text`, and gives its answer to each request. */
async function answersOf(here, text) {
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((name) => `${name}_temp_path temp;`);
  const top = 'daemon off; master_process off; pid pid; error_log stderr emerg; events { }';
  here.write({ 'nginx.conf': `${top} http { access_log off; ${temporary.join(' ')} ${text} }` });
  fs.rmSync(here.at('web'), { force: true });
  const env = { PATH: `${process.env.PATH}:/usr/sbin` };
  const nginx = spawn('nginx', ['-p', here.directory, '-e', 'stderr', '-c', 'nginx.conf'], { env });
  const exit = once(nginx, 'exit');
  try {
    while (!(await accepts(here.at('web')))) {
      if (nginx.exitCode !== null) throw new Error(`nginx refuses this:\n${text}`);
      await pause(2);
    }
    return await Promise.all(REQUESTS.map((request) => ask(here.at('web'), request)));
  } finally {
    nginx.kill('SIGKILL');
    await exit;
  }
}

const stepOf = ({ name, words, children }) =>
  name === 'server'
    ? `server { ${stepOf(children.find((child) => child.name !== 'listen'))} }`
    : `${words.map((word) => `'${word}'`).join(' ')} $`;
const selectorOf = (node) => (node.parent.parent ? `${selectorOf(node.parent)} > ${stepOf(node)}` : stepOf(node));

itWith('nginx', 'changes no answer outside the block of a removal, and gives no secret away', async () => {
  const here = folder({ passwords: 'ann:x\n' }, { git: false });
  here.write(Object.fromEntries(FILES.map((path) => [`site${path}`, `file ${path}`])));
  const app = http.createServer(({ url, headers }, response) => response.end(`app ${url} ${headers.authorization}`));
  await once(app.listen(here.at('app')), 'listening');
  onTestFinished(() => app.close());

  const text = sites(here.directory);
  const before = await answersOf(here, text);
  expect(before.slice(0, 5).map((answer) => answer.slice(0, 3))).toEqual(['401', '401', '403', '403', '200']);
  const nodes = [];
  eachNode(parseAs('nginx', text).root, (node) => nodes.push(node));

  /** A barrier that is itself what was asked to go is meant to open its paths. */
  const harmOf = (node, after) =>
    REQUESTS.filter((request, index) => {
      if (after[index] === before[index]) return false;
      const leaks = SECRETS.includes(request[1]) && after[index].includes('file /');
      const starts = request[1] === '/partner/a' && after[index].includes('private');
      const isMeant = /^(?:auth_request|auth_basic|deny)$/.test(node.name) && !node.parent.children.some(isAllow);
      return !isInside(node, request) || starts || (leaks && !isMeant);
    });
  const isAllow = ({ name }) => name === 'allow';

  const totals = { allowed: 0, held: 0, harmful: 0 };
  for (const node of nodes) {
    const selector = selectorOf(node);
    const { fixed, after, findings } = run(remove(selector), { 'nginx.conf': Buffer.from(text) }, { fix: true });
    expect(fixed.length + findings.length, selector).toBe(1);
    // A server with no `listen` would open port 80 of this machine, so that is never started.
    if (node.name === 'listen') expect(fixed).toEqual([]);
    if (fixed.length > 0) {
      totals.allowed++;
      expect(harmOf(node, await answersOf(here, after['nginx.conf'])), selector).toEqual([]);
      continue;
    }
    totals.held++;
    if (node.name === 'listen') continue;
    const forced = text.slice(0, node.start) + text.slice(node.end);
    if (harmOf(node, await answersOf(here, forced)).length > 0) totals.harmful++;
  }
  expect(totals.allowed).toBeGreaterThan(25);
  expect(totals.harmful).toBeGreaterThan(12);
});
