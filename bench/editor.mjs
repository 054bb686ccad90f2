// What a keystroke costs the language server, against a full check. Both are processor time, of all threads.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { Client, FULL_CLIENT } from '../test/server/client.mjs';
import { nginxFile } from './inputs.mjs';
import { bracelint, execute } from './measure.mjs';
import { terraformFiles } from './terraform.mjs';

const METER = ['--require', fileURLToPath(new URL('cpu-time.cjs', import.meta.url))];
const KEYSTROKES = 40;

export const EDITOR_CONFIG = `extends: [bracelint:recommended]
rules:
  no-listing: { forbid: autoindex on, fix: remove }
`;

const site = (id) => `upstream app_${id} {
    server 10.0.${id >> 8}.${id & 255}:8080;
}

server {
    listen 80;
    server_name site${id}.example.com;
    include snippets/headers.conf;
    location / {
        proxy_pass http://app_${id};
    }
}
`;

const MAIN = 'events {}\nhttp {\n    include sites/*.conf;\n}\n';
const configMap = (id) =>
  `apiVersion: v1\nkind: ConfigMap\nmetadata:\n  name: web-${id}\ndata:\n  nginx.conf: |\n${nginxFile().replace(/^(?=.)/gm, '    ')}`;
const deployment = (id) =>
  `apiVersion: apps/v1\nkind: Deployment\nmetadata:\n  name: job-${id}\nspec:\n  replicas: 2\n`;
const program = (id) => `import { part } from './part${id}.js';\n${'export const value = part() + 1;\n'.repeat(60)}`;

/** 10,000 files: 2,000 of Terraform, 20 nginx configs of 50 files, 1,000 of YAML, and 6,000 of code and prose. */
export function* editorFiles() {
  yield* terraformFiles(2000);
  for (let edge = 0; edge < 20; edge++) {
    yield [`edge${edge}/nginx.conf`, MAIN];
    yield [`edge${edge}/snippets/headers.conf`, 'add_header X-Frame-Options DENY;\n'];
    for (let id = 0; id < 48; id++) yield [`edge${edge}/sites/site${id}.conf`, site(id)];
  }
  for (let id = 0; id < 1000; id++) yield [`k8s/app${id >> 3}/part${id}.yaml`, (id % 20 ? deployment : configMap)(id)];
  for (let id = 0; id < 6000; id++) yield [`src/p${id >> 4}/part${id}.${['js', 'py', 'md'][id % 3]}`, program(id)];
}

/** Each is a file, the text after which the typing goes on, and a last edit with the rule that must then report. */
const TYPING = {
  nginx: ['edge0/sites/site0.conf', 'server_name site0', '; autoindex on; server_name a', 'no-listing'],
  'an include': ['edge0/sites/site0.conf', 'include snippets/', '; autoindex on; include a', 'no-listing'],
  Terraform: ['modules/m0/variables.tf', 'Controls how', '\n', 'syntax'],
  ConfigMap: ['k8s/app0/part0.yaml', 'server_name shop', '; autoindex on; server_name a', 'no-listing'],
};

/** Gives the work, the time of a keystroke and that of a full check, for each kind of typing. All the files are open. */
export async function keystrokes(cwd) {
  const command = bracelint(cwd, 'check', '--format', 'json');
  const runs = [0, 1, 2].map(() => Number(execute({ ...command, args: [...METER, ...command.args] }).extra));
  const check = Math.min(...runs);
  const client = new Client([...METER, ...bracelint(cwd, 'lsp').args], { stdio: ['pipe', 'pipe', 'inherit', 'pipe'] });
  const spent = async () => {
    client.process.kill('SIGUSR2');
    return Number(String(await once(client.process.stdio[3], 'data')));
  };
  const uriOf = (name) => pathToFileURL(path.join(cwd, name)).href;
  const textOf = (name) => fs.readFileSync(path.join(cwd, name), 'utf8');
  let version = 0;
  const change = (name, text) => {
    const textDocument = { uri: uriOf(name), version: ++version };
    client.notify('textDocument/didChange', { textDocument, contentChanges: [{ text }] });
    return client.published(textDocument.uri, version);
  };
  try {
    await client.request('initialize', { processId: null, rootUri: uriOf('.'), capabilities: FULL_CLIENT });
    client.notify('initialized', {});
    for (const name of new Set(Object.values(TYPING).map(([name]) => name))) {
      client.notify('textDocument/didOpen', { textDocument: { uri: uriOf(name), version, text: textOf(name) } });
      await client.published(uriOf(name));
    }
    const results = [];
    for (const [work, [name, after, last, rule]] of Object.entries(TYPING)) {
      const text = textOf(name);
      const before = await spent();
      for (let count = 1; count <= KEYSTROKES; count++)
        await change(name, text.replace(after, after + 'x'.repeat(count)));
      results.push([work, ((await spent()) - before) / KEYSTROKES, check]);
      const found = await change(name, text.replace(after, after + last));
      assert.ok(found.some(({ code }) => code === rule));
      await change(name, text);
    }
    return results;
  } finally {
    await client.stop();
  }
}
