import { describe, expect, it } from 'vitest';
import { configOfPacks } from '../../src/config/load.ts';
import { dialectByContent, dialectByName } from '../../src/dialects/detect.ts';
import { builtInDialects } from '../../src/dialects/registry.ts';
import { check, expectFix, remove, run } from '../support/engine.mjs';
import { folder } from '../support/machine.mjs';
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

it.each(samples.filter(({ dialect }) => !builtInDialects.get(dialect).detection.optIn))(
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

const firstRun = (files, options) =>
  run({ forbid: 'x' }, files, { config: configOfPacks(['recommended']), ...options });
const TCL = 'if [catch {open $path} handle] {\n  puts "no"\n} else if [eof $handle] {\n}\n';

describe('a first run', () => {
  it.each([
    ['login', `#! /usr/bin/expect --\n${TCL}`],
    ['login.in', `#! @EXPECT@ --\n${TCL}`],
    ['login', `#!expect\n${TCL}`],
    ['part', `# Usage\nset usage "login host"\n${TCL}`],
    ['report', `use strict;\n${'if ($a) { server {\n'.repeat(1100)}`],
    ['logrotate.d/run', '#!/bin/sh\nfor a in b; do { c\n'],
    ['nginx.conf', '# The agent.\njobs:\n  - name: a\n    url: http://b\n'],
    ['application.conf', '---\na:\n  - b: "c\n'],
    ['supervisor/nginx.conf', '; A program.\n[program:nginx]\ncommand=nginx -g "daemon off;"\n'],
    ['tmpfiles.d/named.conf', 'd /run/named 0755 named named -\n'],
    ['test_nginx.aug', `module Test =\nlet conf = "${SITE}`],
    ['nginx.Dockerfile', `RUN cat <<E\n${SITE}`],
    ['proxy.inc', 'upstream "local" {\n  self_scan = yes;\n  timeout = 120s;\n}\n'],
    ['tests/configs/bad-args/nginx.conf', 'user;\n'],
    ['tests/configs/quotes/nginx.conf', '"a"b;\n'],
    ['testdata/a.tf', 'a {'],
  ])('skips %s', (path, text) => {
    expect(firstRun({ [path]: text })).toMatchObject({ files: 0, skipped: 1, findings: [], failures: [] });
  });

  it.each([
    ['firewall', '#!/usr/sbin/nft -f\ntable inet a {\n}\n'],
    ['nginx.conf', '#!! Do not edit\nevents {}\n'],
    ['application.conf', 'a: 1\nb: "c"\n'],
    ['files/nginx.conf', '{% if tls %}\nssl_protocols {{ versions }};\n{% endif %}\n'],
    ['files/nginx.conf', 'server {\n  listen {{ port }};\n}\n'],
    ['proxy.conf', 'home_server_pool a {\n[% servers %]\n}\n'],
    ['rotate/nginx.conf', '/var/log/nginx/*.log {\n  daily\n  rotate 7\n  missingok\n}\n'],
    ['test/error_pages.conf', SITE],
  ])('finds nothing wrong with %s', (path, text) => {
    expect(firstRun({ [path]: text })).toMatchObject({ files: 1, findings: [], failures: [] });
  });

  it.each([
    [{ 'templates/site_header.erb': 'server {\n  listen <%= @port %>;\n' }, /half of a block.*`ignore`/],
    [{ '10.conf.j2': 'server {\n  listen 80;\n', '90.conf.j2': '  gzip on;\n}\n' }, /half of a block/],
    [{ 'header.conf': 'server {\n  listen 80;\n', 'footer.conf': '}\n' }, /half of a block/],
    [{ 'notes.vcc': 'server {\n  listen 80;\n' }, /looks like nginx/],
    [{ deep: `server {\n  listen 80;\n${'a {'.repeat(1100)}` }, /looks like nginx.*nested deeper/],
    [{ 'a.lang': 'x := 1\nif [a] {\n  y z\n  w\n}\n' }, /looks like logstash/],
    [{ 'init/nginx.conf': 'description "web"\nstart on boot\nrespawn\nexec nginx\n' }, /looks like nginx/],
  ])('only warns of %j', (files, message) => {
    const { findings, failures } = firstRun(files);
    expect(failures).toEqual([]);
    expect(findings.length).toBeGreaterThan(0);
    for (const finding of findings)
      expect(finding).toMatchObject({ severity: 'warning', message: expect.stringMatching(message) });
  });

  it.each([
    ['sites-available/example.org', 'server {\n  listen 80;\n'],
    ['templates/site.conf.j2', 'server {\n  listen {{ port }};\n'],
    ['templates/header.conf.j2', 'server {\n  location / {\n    root /a;\n}\n'],
    ['nginx.conf', 'user www\n'],
    ['web/example.com', 'server {\n  listen 80;\n'],
    ['nginx.conf', 'http {\n  log_format a "{{ b }}"\n}\n'],
    ['a.tfvars', 'a 1\nb = 2\n'],
    ['a.tf', 'locals {\n  a = <<E\n{{ if .b }}\nE\n  c =\n}\n'],
  ])('fails on the broken %s', (path, text) => {
    expect(firstRun({ [path]: text }).findings).toMatchObject([{ rule: 'syntax', severity: 'error' }]);
  });

  it('fails on a file that the user has assigned, whatever it looks like', () => {
    expect(firstRun({ a: 'jobs:\n  - b\n' }, { dialect: 'nginx' }).findings).toMatchObject([{ severity: 'error' }]);
  });
});

it('says why it skipped each file that was named, and that a config has no rules', () => {
  const here = folder({
    '.bracelint.yml': 'ignore: [old.conf]\nrules:\n  r: { forbid: x, dialect: nginx }\n',
    'empty.yml': 'rules: {}\n',
    'old.conf': SITE,
    'site.conf': SITE,
    'nginx.conf': 'jobs:\n  - a\n',
    'main.tf': '',
    'a.cfg': 'b\n',
    'c.md': '',
  });
  const { status, stderr } = here.bracelint('check', 'old.conf', 'site.conf', 'nginx.conf', 'main.tf', 'a.cfg', 'c.md');
  expect(status).toBe(0);
  expect(stderr.trim().split('\n').sort()).toEqual([
    expect.stringMatching(/a\.cfg: skipped, because its dialect was not recognised.*--dialect/),
    expect.stringMatching(/c\.md: skipped, because its name/),
    expect.stringMatching(/main\.tf: skipped, because no rule applies to it as hcl/),
    expect.stringMatching(/nginx\.conf: skipped, because it is YAML/),
    expect.stringMatching(/old\.conf: skipped, because `ignore`/),
  ]);
  expect(here.bracelint('check').stderr).toBe('');
  expect(here.bracelint('check', '--config', 'empty.yml').stderr).toMatch(/The config has no rules/);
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
