import { describe, expect, it } from 'vitest';
import { dialectByContent, dialectByName } from '../../src/dialects/detect.ts';
import { builtInDialects } from '../../src/dialects/registry.ts';
import { check, expectFix, remove, run } from '../support/engine.mjs';
import { samples } from '../support/samples.mjs';

const detect = (path, text = '') => (dialectByName(path) ?? dialectByContent(path, text))?.name;
const SITE = 'server {\n  listen 80;\n}\n';

it.each([
  ['a/nginx.conf.j2', 'nginx'],
  ['nginx.conf.sample', 'nginx'],
  ['named.conf.local', 'bind'],
  ['config/bigip_base.conf', 'bigip'],
  ['license.tf', 'hcl'],
  ['etc/logrotate.d/php', 'logrotate'],
  ['zones.d/main/hosts.conf', 'icinga'],
  ['src/a.hpp', 'c'],
  ['a.conf', undefined],
  ['named.conf.md', undefined],
  ['logrotate.d/README', undefined],
])('knows %s by its name as %s', (path, dialect) => {
  expect(detect(path)).toBe(dialect);
});

it.each(samples.filter(({ dialect }) => !builtInDialects.get(dialect).optIn))(
  'knows $path by its content',
  ({ path, text, dialect }) => {
    expect(detect(`file${/\.(j2|erb|tmpl)$/.exec(path)?.[0] ?? ''}`, text)).toBe(dialect);
  },
);

it.each([
  'sites-available/example.org',
  'sites-enabled/example.pl',
  'sites/example.cc',
  'conf.d/changes.conf',
  'a.txt',
])('reads the site in %s', (path) => {
  expect(detect(path, SITE)).toBe('nginx');
});

it.each([
  ['README.md', SITE],
  ['Dockerfile', `RUN cat <<E\n${SITE}E\n`],
  ['deploy', `#!/bin/sh\ncat <<E\n${SITE}E\n`],
  ['sysctl.conf', 'net.ipv4.ip_forward = 1\n'],
  ['sites-available/000-default.conf', '<VirtualHost *:80>\n  ServerName ${HOST}\n</VirtualHost>\n'],
  ['notes.txt', 'To serve the files you first have to tell it where they are:\nroot /srv;\nThen it\'s "done".\n'],
  ['syslog-ng.conf', '@version: 3.38\noptions { a(no); };\n'],
  ['README.nginx', SITE],
  ['app.cfg', 'server {\n  port 80\n}\n'],
  ['nginx/notes.txt', "It's best to say\nserver_tokens off;\nthere."],
  ['profile', "alias ll='ls -l';\ncase $a in\n  b) c;;\nesac\n"],
])('leaves %s alone', (path, text) => {
  expect(detect(path, text)).toBeUndefined();
});

it('knows a Dovecot fragment that has no block', () => {
  expect(detect('conf.d/10-auth.conf', 'auth_mechanisms = plain\n')).toBe('dovecot');
});

it('reports a broken file that only its content identifies', () => {
  expect(run({ forbid: 'x' }, { site: 'server {\n  listen 80;\n' }).findings).toMatchObject([{ rule: 'syntax' }]);
});

describe('a rule', () => {
  const files = { 'nginx.conf': 'old { }', 'a.json': '{ "old": {} }', 'b.lib': 'old { }' };

  it('covers config dialects unless it asks for more', () => {
    expect(run({ forbid: 'old' }, files)).toMatchObject({ files: 1, skipped: 2 });
    expect(check({ forbid: 'old', dialect: 'json' }, files)).toEqual(['a.json:1']);
    expect(check({ forbid: 'old', files: '*.{lib,json}' }, files)).toEqual(['a.json:1', 'b.lib:1']);
    expect(check({ forbid: 'old', files: '*', dialect: 'nginx' }, files)).toEqual(['nginx.conf:1']);
  });

  it('covers a file that is assigned, whatever its name says', () => {
    expect(check({ dialects: { json: '*.json' }, rules: { r: { forbid: 'old' } } }, files)).toEqual([
      'a.json:1',
      'nginx.conf:1',
    ]);
    expect(
      check({ dialects: { hcl: 'nginx.conf' }, rules: { r: { forbid: 'old', dialect: 'nginx' } } }, files),
    ).toEqual([]);
    expect(check({ forbid: 'old' }, files, { dialect: 'generic', paths: ['b.lib'] })).toEqual(['b.lib:1']);
  });

  it('reads plain text if it asks for that', () => {
    expect(check({ code: 'old', files: '*.txt', dialect: 'text' }, { 'a.txt': '# " old {' })).toEqual(['a.txt:1']);
  });
});

it('reads a dialect that the config defines, whose lists replace the inherited ones', () => {
  const dialects = {
    wave: { extends: 'generic', files: '*.wave', comments: ['--', ['--[', ']']], strings: [['«', '»']] },
  };
  expectFix({ dialects, rules: { r: remove('old') } }, { 'a.wave': ' a "b { --[ }\n ] c «}»\n-  old { # }\n }\n' });
});
