import { it } from 'vitest';
import { expectFix, expectHeld, remove } from '../support/engine.mjs';

it.each([
  ['nginx.conf', 'upstream a { server b; server c; keepalive 2; }', 'server', /no `server`/],
  ['nginx.conf', 'events { }\nhttp { }', 'events', /no `events`/],
  [
    'nginx.conf',
    'server { ssl_certificate a; ssl_certificate_key b; }',
    'ssl_certificate_key',
    /needs `ssl_certificate_key`/,
  ],
  ['nginx.conf', 'upstream a { server b; server c backup; }', 'server b', /only `backup`/],
  ['nginx.conf', 'server { listen 1 ssl; ssl_certificate a; ssl_certificate_key b; }', 'ssl_*', /no certificate/],
  ['nginx.conf.j2', 'upstream a { {% if x %}server b;{% else %}server c;{% endif %} }', 'server b', /no `server`/],
  ['nginx.conf.j2', 'a; # b\nold;\n{%- if c %} d;{% endif %}', 'old', /join its line to a comment/],
  ['nginx.conf.j2', 'old {\n{% set p = 1 %}\n}\nlisten {{ p }};', 'old', /variable `p`/],
  ['nginx.conf.j2', '{% if a %}listen 1{% else %}listen 2{% endif %};', 'listen 1 $', /other side/],
  ['a.json.j2', '{"a": 1,\n{% if b %}"b": 1,{% endif %}\n"z": 1}', 'z', /other side/],
  ['logrotate.conf.j2', '/a\n{% if b %}\n/b\n{% endif %}\n/c {\n}', '/c', /header/],
  ['named.conf', 'logging { channel a { file "b"; }; };', 'file', /no destination/],
  ['named.conf', 'options { forward only; forwarders { }; };', 'forwarders', /no `forwarders`/],
  ['named.conf', 'view a { zone z { }; };\nview b { zone z { in-view a; }; };', 'view a > zone', /named.conf:2/],
  ['dhcpd.conf', 'shared-network a { subnet6 b { } group { } }', 'subnet6', /no subnet/],
  ['dhcpd.conf', 'option a code 93 = text;\nif option a = "b" { }', '^ option', /dhcpd.conf:2/],
  ['a.vcl', 'backend a { .host = "b"; }', '.host', /no `.host`/],
  ['a.vcl', 'import std;\nsub vcl_recv { std.log("a"); }', 'import', /a.vcl:2/],
  ['a.pp', "file { '/a':\n  mode => 1;\n'/b':\n}", 'mode', /parts two/],
  ['a.pp', "file { '/a': mode => 1 }", '/a', /no title/],
  ['a.pp', "case $a { 'b', 'c': { }\n'd': { } }", 'c', /shares this branch/],
  ['logstash.conf', 'filter { if [a] { }\n# b\nelse { } }', 'if', /orphan the `else`/],
  ['named.conf', 'zone "a" { type secondary; primaries { 192.0.2.1; }; };', '192.0.2.1', /empty list/],
  ['named.conf', 'zone "a" { type primary; file "b"; };', 'file', /needs `file`/],
  ['dhcpd.conf', 'shared-network a { subnet 192.0.2.0 netmask 255.255.255.0 { } }', 'subnet', /no subnet/],
  ['dhcpd.conf', 'pool { RANGE 192.0.2.1 192.0.2.9; }', 'range', /no range/],
  ['dhcpd.conf', 'if a { } elsif b { }', 'if', /orphan the `elsif`/],
  ['a.vcl', 'backend a { }', 'backend', /no backend/],
  ['a.vcl', 'sub a { }\nsub vcl_recv { call a; }', 'call', /Nothing uses `sub a`/],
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
