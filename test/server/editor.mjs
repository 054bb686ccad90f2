import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { expect, onTestFinished } from 'vitest';
import { cli, folder } from '../support/machine.mjs';
import { Client, FULL_CLIENT } from './client.mjs';

function offsetIn(text, { line, character }) {
  const lines = text.split(/(?<=\n)/);
  return lines.slice(0, line).join('').length + character;
}

function positionIn(text, offset) {
  const lines = text.slice(0, offset).split('\n');
  return { line: lines.length - 1, character: lines.at(-1).length };
}

export function applied(text, edits) {
  return edits.reduceRight(
    (rest, { range, newText }) =>
      rest.slice(0, offsetIn(text, range.start)) + newText + rest.slice(offsetIn(text, range.end)),
    text,
  );
}

/** The built server in a new folder, driven as a user would: by names of files, and by the words under the cursor. */
export async function editor(files, { git = true, capabilities = FULL_CLIENT, args = ['--stdio'] } = {}) {
  const here = folder(files, { git });
  const client = new Client([cli, 'lsp', ...args], { cwd: here.directory });
  onTestFinished(() => {
    client.process.kill();
    expect(client.heard.filter(({ params }) => /Internal error/.test(params.message))).toEqual([]);
  });
  const buffers = new Map();
  const uriOf = (name) => pathToFileURL(path.resolve(here.directory, name)).href;
  const nameOf = (uri) => path.relative(here.directory, fileURLToPath(uri));
  const textOf = (name) => buffers.get(name)?.text ?? fs.readFileSync(path.resolve(here.directory, name), 'utf8');
  const slice = (name, { start, end }) =>
    textOf(name).slice(offsetIn(textOf(name), start), offsetIn(textOf(name), end));
  const cursor = (name, words) => {
    expect(textOf(name)).toContain(words);
    return { textDocument: { uri: uriOf(name) }, position: positionIn(textOf(name), textOf(name).indexOf(words)) };
  };
  /** A round's diagnostics are sent together, so all are in once a later request has been answered. */
  const settled = async (name, version) => {
    await client.published(uriOf(name), version);
    await client.ask('test/barrier');
    return self.shown(name);
  };
  const self = {
    ...here,
    client,
    uriOf,
    textOf,
    settled,
    diagnostics: (name) =>
      client.heard.findLast(({ params }) => params.uri === uriOf(name) && params.diagnostics)?.params.diagnostics,
    /** Each diagnostic as its code and the first line of the text that it marks. */
    shown: (name) =>
      self.diagnostics(name).map(({ code, range }) => `${code}: ${slice(name, range).split(/\r?\n/)[0]}`),
    open(name, text = textOf(name)) {
      buffers.set(name, { text, version: 1 });
      client.notify('textDocument/didOpen', { textDocument: { uri: uriOf(name), languageId: '', version: 1, text } });
      return settled(name, 1);
    },
    close(name) {
      buffers.delete(name);
      client.notify('textDocument/didClose', { textDocument: { uri: uriOf(name) } });
      return settled(name);
    },
    /** Types `text` over the first `old`. */
    type(name, old, text) {
      const buffer = buffers.get(name);
      const start = cursor(name, old).position;
      const range = { start, end: positionIn(buffer.text, buffer.text.indexOf(old) + old.length) };
      buffer.text = applied(buffer.text, [{ range, newText: text }]);
      const textDocument = { uri: uriOf(name), version: ++buffer.version };
      client.notify('textDocument/didChange', { textDocument, contentChanges: [{ range, text }] });
      return settled(name, buffer.version);
    },
    ask: (method, name, words, more) => client.request(`textDocument/${method}`, { ...cursor(name, words), ...more }),
    async places(method, name, words, more) {
      const found = await self.ask(method, name, words, more);
      return found.map(({ uri, range }) =>
        `${nameOf(uri)}:${range.start.line + 1} ${slice(nameOf(uri), range)}`.trim(),
      );
    },
    actions(name, words, only) {
      const { position } = cursor(name, words);
      return self.ask('codeAction', name, words, {
        range: { start: position, end: position },
        context: { diagnostics: [], only },
      });
    },
    /** What an action would make of each file: its new text, or null. */
    outcome({ edit: { changes = {}, documentChanges = [] } }) {
      const all = [
        ...Object.entries(changes),
        ...documentChanges.map((one) => [one.uri ?? one.textDocument.uri, one.edits]),
      ];
      return Object.fromEntries(
        all.map(([uri, edits]) => [nameOf(uri), edits ? applied(textOf(nameOf(uri)), edits) : null]),
      );
    },
  };
  await client.request('initialize', { processId: null, rootUri: uriOf('.'), capabilities });
  client.notify('initialized', {});
  return self;
}

/** A whole nginx config in three files. */
export const SHOP = {
  'nginx.conf': 'events {}\nhttp {\n  include upstreams.conf;\n  include sites/*.conf;\n}\n',
  'upstreams.conf': 'upstream billing {\n  server 10.0.0.1;\n}\nupstream shop {\n  server 10.0.0.2;\n}\n',
  'sites/shop.conf':
    'server {\n  listen 80;\n  location / {\n    proxy_pass http://shop;\n  }\n  location /pay {\n    proxy_pass http://billing;\n  }\n}\n',
};

export const MODULE = {
  'main.tf': 'resource "terraform_data" "a" {\n  input = [var.size, var.zone]\n}\n',
  'variables.tf': 'variable "size" {}\nvariable "zone" {}\n',
};

export const CONFIG_MAP = `apiVersion: v1
kind: ConfigMap
data:
  site.conf: |
    upstream app {
      server 10.0.0.1;
    }
    server {
      listen 80;
      autoindex on;
      location / {
        proxy_pass http://app;
      }
    }
`;

export const NO_LISTING =
  'rules:\n  no-listing: { forbid: autoindex on, fix: remove, description: It shows every file. }\n';
