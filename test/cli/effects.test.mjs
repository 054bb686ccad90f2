// What a change does to the files that it leaves alone.
import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { folder } from '../support/machine.mjs';

const main = (http) => `events {}\nhttp {\n${http}\n}\n`;
const UPSTREAM = 'upstream billing { server 127.0.0.1:9001; }\n';
const USER = 'server {\n  location /pay { proxy_pass http://billing; }\n}\n';
const AUTH =
  'rules:\n  auth: { in: location /admin, require: auth_basic }\n  index: { forbid: autoindex on, fix: remove }\n';

/** A repository with a commit of `base`, and then these changes. Null deletes a file. */
function changed(base, changes) {
  const here = folder(base);
  here.commit();
  for (const [name, text] of Object.entries(changes)) {
    if (text === null) fs.rmSync(here.at(name));
    else here.write({ [name]: text });
  }
  here.git('add', '--all');
  return here;
}

const said = ({ findings }) =>
  findings.map(({ severity, rule, file, line, message }) => `${severity} ${rule} ${file}:${line} ${message}`);
const effects = (base, changes, ...args) => said(changed(base, changes).json('--since', 'HEAD', ...args));

describe('a name that a change takes away', () => {
  it('is an error where it is still used, even in a fragment, and names the change', () => {
    const here = changed({ 'pools.nginx': UPSTREAM, 'shop.nginx': USER }, { 'pools.nginx': null });
    const expected = [
      'error valid/undefined-reference shop.nginx:2 Nothing defines `upstream billing`. (The change to pools.nginx takes it away.)',
    ];
    expect(said(here.json('--since', 'HEAD'))).toEqual(expected);
    expect(said(here.json('--staged'))).toEqual(expected);
    expect(said(here.json('--since', 'HEAD', '--new-only'))).toEqual(expected);
  });

  it('is one in the changed file too', () => {
    expect(effects({ 'nginx.conf': main(UPSTREAM + USER) }, { 'nginx.conf': main(USER) })).toEqual([
      expect.stringContaining('error valid/undefined-reference nginx.conf:4'),
    ]);
  });

  it("is one in a module's callers, and the caller lacks a variable that the change adds", () => {
    const base = {
      'net/main.tf': 'output "id" { value = 1 }\n',
      'app/main.tf': 'module "net" { source = "../net" }\noutput "id" { value = module.net.id }\n',
    };
    expect(effects(base, { 'net/main.tf': 'variable "size" {}\n' })).toEqual([
      expect.stringMatching(/^error \S+ app\/main.tf:1 .*`size`.*\(Caused by the change to net\/main.tf.\)$/),
      expect.stringMatching(/^error valid\/undefined-reference app\/main.tf:2 .*net\/main.tf takes it away/),
    ]);
  });

  it('is no doubt to a `refer` rule, although an include is out of sight', () => {
    const base = {
      '.bracelint.yml': 'rules:\n  pool: { refer: { from: "use <name>", to: "pool <name>" } }\n',
      'nginx.conf': main('include /opt/far/more.conf;\ninclude pools.conf;\nuse a;\nuse b;'),
      'pools.conf': 'pool a;\n',
    };
    expect(effects(base, { 'pools.conf': 'pool c;\n' })).toEqual([expect.stringMatching(/^error pool nginx.conf:5 /)]);
  });

  it.each([
    [
      'its file is renamed',
      { 'pools.nginx': UPSTREAM, 'shop.nginx': USER },
      { 'pools.nginx': null, 'b.nginx': UPSTREAM },
    ],
    [
      'its user is no longer included',
      { 'nginx.conf': main(`${UPSTREAM}include shop.conf;`), 'shop.conf': USER },
      { 'nginx.conf': main('') },
    ],
    [
      'it becomes a template',
      { 'pools.nginx': UPSTREAM, 'shop.nginx': USER },
      { 'pools.nginx': null, 'pools.nginx.j2': 'upstream {{ name }} { server a; }\n' },
    ],
    [
      'its user now names a host',
      { 'pools.nginx': UPSTREAM, 'shop.nginx': USER },
      { 'pools.nginx': null, 'shop.nginx': USER.replace('billing', 'billing:9001') },
    ],
    [
      'a placeholder only hides it',
      { 'pools.nginx': `$\{RESOLVER}\nupstream a { server b; }\n${UPSTREAM}`, 'shop.nginx': USER },
      { 'pools.nginx': `$\{RESOLVER}\n${UPSTREAM}` },
    ],
    [
      'Terraform does without it',
      {
        'a.tf': 'provider "acme" {}\nresource "acme_x" "new" {}\n',
        'b.tf': 'moved {\n  from = acme_x.old\n  to = acme_x.new\n}\n',
      },
      { 'a.tf': '' },
    ],
  ])('is no error if %s', (_, base, changes) => {
    expect(effects(base, changes)).toEqual([]);
  });

  it('is not blamed on a file that merely does not parse', () => {
    expect(effects({ 'pools.nginx': UPSTREAM, 'shop.nginx': USER }, { 'pools.nginx': 'upstream billing {\n' })).toEqual(
      [expect.stringContaining('error syntax pools.nginx')],
    );
  });
});

describe('an included file', () => {
  const base = {
    '.bracelint.yml': `extends: bracelint:recommended\n${AUTH}`,
    'nginx.conf': main('server {\nautoindex on;\nlocation /admin { include snippets/auth.conf; }\n}'),
    'snippets/auth.conf': 'auth_basic staff;\n',
  };

  it('that is deleted is known to be missing, with its folder', () => {
    expect(effects(base, { 'snippets/auth.conf': null, 'other.nginx': 'gzip on;\n' })).toEqual([
      'error auth nginx.conf:5 Expected `auth_basic` in `location /admin`. (Caused by the change to snippets/auth.conf.)',
      'error valid/missing-include nginx.conf:5 `snippets/auth.conf` is not there. (The change takes snippets/auth.conf away.)',
    ]);
  });

  it('that is deleted leaves its link dangling', () => {
    const here = folder({ 'nginx.conf': main('include enabled/*;'), 'available/shop': USER, 'enabled/.keep': '' });
    fs.symlinkSync('../available/shop', here.at('enabled/shop'));
    here.commit();
    here.git('rm', '--quiet', 'available/shop');
    expect(said(here.json('--staged'))).toEqual([expect.stringMatching(/^error valid\/missing-include nginx.conf:3 /)]);
  });

  it('gets no fix spread to its users, and what its own fix brings about is told', () => {
    const rules = `${AUTH}  basic: { forbid: auth_basic old, fix: remove, force: true }\n`;
    const here = changed({ ...base, '.bracelint.yml': rules }, { 'snippets/auth.conf': 'auth_basic old;\n' });
    expect(said(here.json('--staged', '--fix'))).toEqual([expect.stringContaining('error auth nginx.conf:5')]);
    expect(here.read('nginx.conf')).toBe(base['nginx.conf']);
  });

  it('has its effects told by one shard, and only within the paths that were asked for', () => {
    const here = changed(base, { 'snippets/auth.conf': 'expires 1h;\n' });
    const count = (...args) => here.json('--staged', ...args).findings.length;
    expect([count('--shard', '1/2'), count('--shard', '2/2'), count('snippets')]).toEqual([1, 0, 0]);
  });
});

it('does not call a Git LFS pointer clean', () => {
  const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${'a'.repeat(64)}\nsize 12345\n`;
  expect(folder({ 'bigip.conf': pointer }).bracelint()).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('bigip.conf: not checked, because it is only a pointer to Git LFS'),
  });
});

it('shards loose nginx files evenly, and keeps those together that must be fixed together', () => {
  const files = Object.fromEntries(
    [1, 2, 3, 4].map((n) => [`${n}.nginx`, `server { listen 800${n}; autoindex on; }\n`]),
  );
  const rules = 'rules:\n  old: { forbid: [autoindex on, upstream billing, location /pay], fix: remove }\n';
  const here = folder({ ...files, '.bracelint.yml': rules, 'pools.nginx': UPSTREAM, 'shop.nginx': USER });
  const shards = ['1/3', '2/3', '3/3'];
  expect(shards.map((shard) => here.json('--shard', shard).summary.files)).toEqual([2, 2, 2]);
  expect(shards.map((shard) => here.bracelint('--shard', shard, '--fix').status)).toEqual([0, 0, 0]);
});

it('gives SARIF the same fingerprints from any directory, under a key of its own', () => {
  const here = folder({ '.bracelint.yml': AUTH, 'sites/a.nginx': 'autoindex on;\n' });
  const prints = (cwd) =>
    JSON.parse(here.bracelint('--format', 'sarif', { cwd }).stdout).runs[0].results[0].partialFingerprints;
  expect(prints('sites')).toEqual(prints('.'));
  expect(Object.keys(prints('.'))).toEqual(['bracelint/v1']);
});
