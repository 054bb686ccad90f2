import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { folder } from '../support/machine.mjs';
import { CONFIG_MAP, editor, MODULE, NO_LISTING, SHOP } from './editor.mjs';

const LISTING = 'server {\n  listen 80;\n  autoindex on;\n}\n';
const FOUND = ['no-listing: autoindex on;'];

it('shows no secret in a message', async () => {
  const rules = 'rules: { key: { forbid: auth, secret: true }, quoting: { forbid: auth } }';
  const e = await editor({ '.bracelint.yml': rules, 'a.nginx': 'auth hunter2;\n' });
  await e.open('a.nginx');
  expect(e.diagnostics('a.nginx').map(({ message }) => message)).toEqual([
    'Unexpected secret.',
    'Unexpected `auth ***`.',
  ]);
});

describe('as the user types', () => {
  it('shows in other open files what an unsaved edit does to them, until it is closed', async () => {
    const e = await editor(MODULE);
    expect(await e.open('main.tf')).toEqual([]);
    await e.open('variables.tf');
    await e.type('variables.tf', 'size', 'sizes');
    expect(e.shown('main.tf')).toEqual(['valid/undefined-reference: var.size']);
    await e.close('variables.tf');
    expect(e.shown('main.tf')).toEqual([]);
    await e.type('main.tf', 'var.zone', 'var.region');
    await e.open('new.tf', '');
    expect(e.shown('main.tf')).toEqual(['valid/undefined-reference: var.region']);
    await e.type('new.tf', '', 'variable "region" {}\n');
    expect(e.shown('main.tf')).toEqual([]);
  });

  it('gives one diagnostic for half-typed text, and none in other files', async () => {
    const e = await editor({
      ...MODULE,
      ...SHOP,
      '.bracelint.yml': 'extends: [bracelint:valid, bracelint:terraform/unused, bracelint:nginx/unused]\n',
    });
    const names = Object.keys({ ...MODULE, ...SHOP });
    for (const name of names) expect(await e.open(name)).toEqual([]);
    for (const name of names) {
      const whole = e.textOf(name);
      await e.type(name, whole, whole.slice(0, whole.indexOf('{') + 1));
      expect(names.flatMap((other) => e.diagnostics(other).map(({ code }) => `${other} ${code}`))).toEqual([
        `${name} syntax`,
      ]);
      expect(await e.type(name, e.textOf(name), whole)).toEqual([]);
    }
  });

  it('follows an include as it is typed, and a dialect as it becomes clear', async () => {
    const rules = 'rules:\n  deep: { forbid: http > gzip on }\n  plain: { dialect: nginx, forbid: listen 80 }\n';
    const e = await editor({
      '.bracelint.yml': rules,
      'nginx.conf': 'events {}\nhttp {\n}\n',
      'extra.inc': 'gzip on;\n',
      'a.conf': '',
    });
    expect(await e.open('extra.inc')).toEqual([]);
    await e.open('nginx.conf');
    await e.type('nginx.conf', 'http {', 'http { include extra.inc;');
    expect(e.shown('extra.inc')).toEqual(['deep: gzip on;']);
    await e.type('nginx.conf', 'extra.inc', 'extra.in');
    expect(e.shown('extra.inc')).toEqual([]);
    await e.open('a.conf');
    expect(await e.type('a.conf', '', SHOP['sites/shop.conf'])).toEqual(['plain: listen 80;']);
  });

  it('checks embedded config, at its place in the host', async () => {
    const e = await editor({ '.bracelint.yml': NO_LISTING, 'map.yaml': CONFIG_MAP });
    expect(await e.open('map.yaml')).toEqual(FOUND);
    expect(await e.type('map.yaml', 'autoindex on', 'autoindex off')).toEqual([]);
    expect(await e.type('map.yaml', 'listen 80;', 'if ($a) {')).toEqual([expect.stringMatching(/^syntax/)]);
  });

  it('counts UTF-16 units, with CRLF and after a byte-order mark', async () => {
    const e = await editor({ '.bracelint.yml': NO_LISTING });
    const text = '\ufeffserver { add_header A "😀"; autoindex on;\r\n  location /😀 { autoindex on; }\r\n}\r\n';
    expect(await e.open('nginx.conf', text)).toEqual([...FOUND, ...FOUND]);
    expect(e.diagnostics('nginx.conf').map(({ range }) => range.start)).toEqual([
      { line: 0, character: 29 },
      { line: 1, character: 17 },
    ]);
    const [all] = await e.actions('nginx.conf', 'server', ['source.fixAll']);
    expect(e.outcome(all)['nginx.conf']).toBe(text.replaceAll(' autoindex on;', ''));
  });

  it('takes a link and its file for one', async () => {
    const e = await editor({
      ...SHOP,
      '.bracelint.yml': 'rules:\n  no-listing: { forbid: http >> autoindex on }\n',
      'available/b': LISTING,
    });
    fs.symlinkSync('../available/b', e.at('sites/b.conf'));
    expect(await e.open('sites/b.conf')).toEqual(FOUND);
    expect(await e.type('sites/b.conf', 'autoindex on', 'autoindex off')).toEqual([]);
  });
});

describe('the disk', () => {
  it('is read again when the editor says so', async () => {
    const e = await editor(MODULE);
    await e.open('main.tf');
    expect(e.client.heard[0].params.registrations[0].method).toBe('workspace/didChangeWatchedFiles');
    const tell = (name, type) => {
      e.client.notify('workspace/didChangeWatchedFiles', { changes: [{ uri: e.uriOf(name), type }] });
      return e.settled('main.tf');
    };
    e.write({ 'variables.tf': 'variable "size" {}\n' });
    expect(await tell('variables.tf', 2)).toEqual(['valid/undefined-reference: var.zone']);
    e.write({ 'zone.tf': 'variable "zone" {}\n' });
    expect(await tell('zone.tf', 1)).toEqual([]);
  });

  it('is looked at in a pause, for an editor that does not watch it', async () => {
    const e = await editor(MODULE, { capabilities: {} });
    await e.open('main.tf');
    e.write({ 'variables.tf': 'variable "size" {}\n' });
    expect(await e.settled('main.tf')).toEqual(['valid/undefined-reference: var.zone']);
  });
});

describe('the config', () => {
  it('is reloaded as it is typed, and a fault is shown in it', async () => {
    const e = await editor({ '.bracelint.yml': NO_LISTING, 'nginx.conf': LISTING });
    expect(await e.open('nginx.conf')).toEqual(FOUND);
    expect(await e.open('.bracelint.yml')).toEqual([]);
    expect(await e.type('.bracelint.yml', 'forbid', 'forbit')).toEqual([expect.stringMatching(/^config: +no-listing/)]);
    expect(e.diagnostics('.bracelint.yml')[0].message).toMatch(/forbit/);
    expect(e.shown('nginx.conf')).toEqual(FOUND);
    expect((await e.actions('nginx.conf', 'autoindex'))[0].disabled.reason).toMatch(/config has an error/);
    expect(await e.type('.bracelint.yml', 'forbit: autoindex on', 'forbid: listen')).toEqual([]);
    expect(e.shown('nginx.conf')).toEqual(['no-listing: listen 80;']);
  });

  it('is found when it appears, with a fault in a file that it extends and that is not open', async () => {
    const e = await editor({ 'nginx.conf': LISTING });
    expect(await e.open('nginx.conf')).toEqual([]);
    e.write({ '.bracelint.yml': 'extends: [./base.yml]\n', 'base.yml': '# Ours\nrulez: {}\n' });
    await e.type('nginx.conf', '80', '81');
    expect(e.shown('base.yml')).toEqual([expect.stringMatching(/^config: rulez/)]);
    expect(e.client.heard.filter(({ method }) => method === 'window/showMessage')).toHaveLength(1);
    e.write({ 'base.yml': NO_LISTING });
    expect(await e.type('nginx.conf', '81', '82')).toEqual(FOUND);
    expect(e.shown('base.yml')).toEqual([]);
  });

  it('hides what its baseline holds', async () => {
    const e = await editor({ '.bracelint.yml': NO_LISTING, 'nginx.conf': LISTING });
    expect(await e.open('nginx.conf')).toEqual(FOUND);
    expect(e.bracelint('check', '--update-baseline').status).toBe(0);
    expect(await e.type('nginx.conf', '{', '{\n  location / { autoindex on; }')).toEqual(FOUND);
    expect(e.diagnostics('nginx.conf')[0].range.start.line).toBe(1);
    expect(e.client.heard.map(({ params }) => params.message)).toContainEqual(
      expect.stringMatching(/1 hidden, 0 stale/),
    );
  });
});

describe('bad input', () => {
  it('serves a workspace with no repository, and a file outside it', async () => {
    const { 'sites/shop.conf': _, ...rest } = SHOP;
    const e = await editor(
      { ...rest, 'sites/a.conf': 'server { proxy_pass http://shop; }\n' },
      { git: false, args: [] },
    );
    await e.open('sites/a.conf');
    expect(await e.places('definition', 'sites/a.conf', 'shop')).toEqual(['upstreams.conf:4 upstream shop']);
    const elsewhere = folder({ '.bracelint.yml': NO_LISTING, 'a b%/nginx.conf': LISTING }, { git: false });
    expect(await e.open(elsewhere.at('a b%/nginx.conf'))).toEqual(FOUND);
    expect(await e.open(elsewhere.at('no/such/folder/nginx.conf'), LISTING)).toEqual(FOUND);
  });

  it('survives any message, and ends as the protocol says', async () => {
    const e = await editor({ '.bracelint.yml': NO_LISTING, 'nginx.conf': LISTING });
    const { client } = e;
    await e.open('nginx.conf');
    await e.open('deep.tf', 'a {\n'.repeat(5000));
    expect(e.diagnostics('deep.tf')[0].message).toMatch(/^Not checked, because it is nested/);
    await e.open('binary.tf', 'a\0\0{');
    const uris = ['untitled:1', 'file:///%00', 'file://host/a', '', e.uriOf('.'), e.uriOf('nginx.conf/x')];
    for (const uri of uris) client.notify('textDocument/didOpen', { textDocument: { uri, version: 1, text: '{' } });
    for (const method of ['didOpen', 'didChange', 'didClose', 'didSave']) client.notify(`textDocument/${method}`, {});
    client.notify('textDocument/didOpen', { textDocument: { uri: e.uriOf('textless.tf') } });
    client.notify('workspace/didChangeWatchedFiles', {});
    client.write('{ not JSON');
    expect((await client.ask('no/such/method', {})).error.code).toBe(-32601);
    for (const name of ['hover', 'definition', 'references', 'codeAction', 'documentSymbol']) {
      const method = `textDocument/${name}`;
      expect(await client.ask(method, { textDocument: 7 })).toHaveProperty('id');
      expect(await client.ask(method)).toHaveProperty('error');
      for (const uri of [...uris, ...['nginx.conf', 'deep.tf', 'binary.tf', 'closed.tf'].map(e.uriOf)]) {
        for (const position of [
          { line: 1e9, character: 1e9 },
          { line: -1, character: -1 },
        ]) {
          await client.request(method, { textDocument: { uri }, position, range: { start: position, end: position } });
        }
      }
    }
    expect(await e.type('nginx.conf', '80', '81')).toEqual(FOUND);
    expect(await client.stop()).toBe(0);
  });

  it('refuses paths', () => {
    const { status, stderr } = folder().bracelint('lsp', 'nginx.conf');
    expect([status, stderr]).toEqual([2, expect.stringContaining('takes no paths')]);
  });
});
