// A live nginx, which listens on sockets in a test's folder.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import { setTimeout as pause } from 'node:timers/promises';
import { expect, onTestFinished } from 'vitest';
import { env } from './machine.mjs';

export function ask(socketPath, host, path, headers = {}) {
  return new Promise((resolve, reject) => {
    const request = http.get({ socketPath, path, headers: { host, ...headers }, agent: false }, (response) => {
      const chunks = [];
      response.on('data', (chunk) => chunks.push(chunk));
      response.on('end', () =>
        resolve({ status: response.statusCode, headers: response.headers, body: chunks.join('') }),
      );
    });
    request.on('error', reject);
  });
}

/** Runs until the test ends, with `body` in its `http` block. */
export async function startNginx(here, body) {
  const paths = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((name) => `${name}_temp_path ${name};`);
  const common = `access_log off; absolute_redirect off; root /srv/site; auth_basic_user_file /dev/null; ${paths.join(' ')}`;
  here.write({
    'nginx.conf': Buffer.from(
      `daemon off; master_process off; pid pid; events { worker_connections 4096; } http { ${common} ${body} }`,
    ),
  });
  const nginx = spawn('nginx', ['-p', here.directory, '-e', 'errors', '-c', 'nginx.conf'], { env, stdio: 'ignore' });
  onTestFinished(async () => {
    if (nginx.exitCode === null && nginx.kill()) await once(nginx, 'exit');
  });
  while (nginx.exitCode === null && !fs.existsSync(here.at('pid'))) await pause(10);
  expect(nginx.exitCode, here.read('errors')).toBeNull();
}
