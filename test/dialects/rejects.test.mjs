import { it } from 'vitest';
import { expectFix, expectHeld, remove } from '../support/engine.mjs';

it.each([
  ['nginx.conf', 'upstream a { server b; server c; keepalive 2; }', 'server', /no `server`/],
  ['nginx.conf', 'events { }\nhttp { }', 'events', /no `events`/],
  [
    'nginx.conf',
    'server { ssl_certificate a; ssl_certificate_key b; }',
    'ssl_certificate_key',
    /no `ssl_certificate_key`/,
  ],
  ['logstash.conf', 'filter { if [a] { }\n# b\nelse { } }', 'if', /orphan the `else`/],
  ['named.conf', 'zone "a" { type secondary; primaries { 192.0.2.1; }; };', '192.0.2.1', /empty list/],
  ['named.conf', 'zone "a" { type primary; file "b"; };', 'file', /no `file`/],
  ['dhcpd.conf', 'shared-network a { subnet 192.0.2.0 netmask 255.255.255.0 { } }', 'subnet', /no subnet/],
  ['dhcpd.conf', 'pool { RANGE 192.0.2.1 192.0.2.9; }', 'range', /no range/],
  ['dhcpd.conf', 'if a { } elsif b { }', 'if', /orphan the `elsif`/],
  ['a.vcl', 'backend a { }', 'backend', /no backend/],
  ['a.vcl', 'sub a { }\nsub vcl_recv { call a; }', 'call', /last use of `sub a`/],
  ['Caddyfile', '(a) {\n}\nb {\n  import a\n}', '(a)', /Caddyfile:4/],
  ['Caddyfile', 'b {\n  @a path /a\n  respond @a 204\n}', '@a', /Caddyfile:3/],
  ['application.conf', 'a { b = 1 }\nc = ${a.b}', 'a', /application.conf:2/],
  [
    'keepalived.conf',
    'vrrp_script a { }\nvrrp_instance b {\n  track_script {\n    a\n  }\n}',
    'vrrp_script',
    /keepalived.conf:4/,
  ],
  ['juniper.conf', 'groups { a { } }\napply-groups a;', 'groups > a', /juniper.conf:2/],
  ['icinga2.conf', 'template Host "a" { }\nobject Host "b" { import "a" }', 'template', /icinga2.conf:2/],
  ['Jenkinsfile', "stages { stage('a') { steps { sh 'b' } } }", 'stage', /no `stage`/],
  ['Jenkinsfile', "steps { sh 'b' }", 'sh', /empty `steps`/],
  ['a.pp', "package { 'a': }\n-> service { 'a': }", 'package', /arrow/],
  ['a.pp', "package { 'a': } ~> service { 'a': }", 'service', /arrow/],
  ['a.swift', 'switch a {\ncase 1:\n  old()\ndefault:\n  break\n}', 'old', /`case`/],
  ['a.c', 'void f() { if (a) b(); else c(); }', 'if', /orphan the `else`/],
])('%s: in %j, keeps %s', (path, text, selector, reason) => {
  expectHeld(remove(selector, { files: '*' }), { [path]: text }, reason);
});

it('counts a server that an include brings to an upstream, and one that goes with an include', () => {
  expectFix(remove('server b'), {
    'nginx.conf': ' upstream a {\n-  server b;\n   include more;\n }\n',
    more: 'server c;',
  });
  expectHeld(remove('include'), { 'nginx.conf': 'upstream a { include more; }', more: 'server c;' }, /no `server`/);
});

it('holds back a replacement that has the same effect', () => {
  expectHeld({ forbid: 'server', fix: { replace: 'keepalive 2;' } }, 'upstream a { server b; }', /no `server`/);
  expectHeld({ code: 'server b;', fix: { replace: '' } }, 'upstream a { server b; }', /no `server`/);
  expectHeld({ forbid: 'server', fix: 'comment-out' }, 'upstream a {\n  server b;\n}', /no `server`/);
});

it('removes a whole chain, or a later branch of one', () => {
  expectFix(remove(['if', 'else']), { 'logstash.conf': ' filter {\n-  if [a] {\n-  } else {\n-  }\n }\n' });
  expectFix(remove('else $'), { 'logstash.conf': ' if [a] {\n-} else {\n }\n' });
});
