import { expect, it } from 'vitest';
import { check, expectFix, expectHeld, parseAs, remove, run, sketch } from '../support/engine.mjs';
import { folder, itWith } from '../support/machine.mjs';
import { sample } from '../support/samples.mjs';

const home = (name) => `home_server ${name} {\n  ipaddr = 192.0.2.1\n  secret = s\n}\n`;
const pool = (...names) => `home_server_pool p {\n${names.map((name) => `  home_server = ${name}\n`).join('')}}\n`;
const REALM = 'realm example.org {\n  auth_pool = p\n}\n';
const server = {
  'raddb/radiusd.conf':
    'logdir = /log\n$INCLUDE proxy.conf\nmodules {\n  $INCLUDE ${confdir}/mods-enabled/\n}\npolicy {\n  $INCLUDE policy.d/\n}\n$INCLUDE sites-enabled/\n',
  'raddb/proxy.conf': home('a') + pool('a') + REALM,
  'raddb/mods-enabled/sql': 'sql users {\n  file = ${logdir}/sql\n}\nldap {\n}\nexpr {\n}\n',
  'raddb/mods-enabled/eap':
    'eap {\n  default_eap_type = peap\n  tls-config common {\n  }\n  peap {\n    tls = common\n    virtual_server = "inner"\n  }\n}\n',
  'raddb/policy.d/names': 'lower.authorize {\n  if ("%{expr:1}") {\n  }\n}\n',
  'raddb/sites-enabled/default':
    'server default {\n  authorize {\n    users.accounting\n    lower\n    -ldap\n    update control {\n      &Auth-Type := Mine\n    }\n  }\n  authenticate {\n    Auth-Type mine {\n    }\n  }\n}\nserver inner {\n}\n',
};

it.each([
  ['a = b#c{ # d', 'a|b#c{; comment<# d>'],
  ['a =\nok#b', 'a; ok; comment<#b>'],
  ['a { b = 1, c:="}" }', 'a{b|1; c|};}'],
  ['if (&A =~ /[{#"]\\//i) {\n}\nelse {\n}', 'if|&A|=~|[{#"]/i{} else{}'],
  ['if(&A==b||&C[#]>=1){\n}', 'if|&A|==|b||||&C[#]|>=|1{}'],
  ['switch %{%{A}:-b} {\n}', 'switch|%{%{A}:-b}{}'],
  ['A := %md5("a, b)" + %{C})\n&B !* ANY', 'A|%md5("a, b)" + %{C}); &B|ANY;'],
  ['q = "a \\\n b"', 'q|a \\\n b;'],
])('reads %j', (source, tree) => {
  expect(sketch(parseAs('freeradius', source))).toBe(tree);
});

it.each([
  'home_server a {}',
  'home_server_pool',
  'sql users',
  'expr',
  'lower.authorize',
  'server inner',
  'tls-config',
  'Auth-Type mine',
  'logdir',
])('keeps %s while it is used', (selector) => {
  expectHeld(remove(selector), server, /still used at raddb/);
});

it('finds the uses in files that nothing includes', () => {
  const { 'raddb/radiusd.conf': _main, ...loose } = server;
  expectHeld(remove('sql users'), loose, /still used at raddb\/sites-enabled\/default:3/);
});

it.each([
  ['auth_pool', /no longer proxied/],
  ['peap', /default EAP type/],
  ['secret', /no `secret`/],
  ['update > &Auth-Type', /section is empty/],
])('holds back the removal of %s', (selector, reason) => {
  expectHeld(remove(selector), server, reason);
});

it('lets a module go whose call is optional', () => {
  expect(run(remove('ldap'), server, { fix: true }).changes.map(({ path }) => path)).toEqual([
    'raddb/mods-enabled/sql',
  ]);
});

it('reports a pool that nothing defines', () => {
  const valid = { extends: ['bracelint:valid'] };
  expect(check(valid, server)).toEqual([]);
  expect(check(valid, { ...server, 'raddb/proxy.conf': REALM })).toEqual(['raddb/proxy.conf:2']);
  expect(check(valid, { 'proxy.conf': REALM })).toEqual([]);
});

it('writes a module before `pap`, and a server beside the others of its pool', () => {
  expectFix(
    { in: 'authorize', require: 'sql', fix: { insert: 'sql' } },
    { 'radiusd.conf': ' authorize {\n   files\n+  sql\n   pap\n }\n' },
  );
  expectFix(
    { in: 'home_server_pool', require: 'home_server b', fix: { set: 'home_server = b' } },
    { 'proxy.conf': ' home_server_pool p {\n   home_server = a\n+  home_server = b\n }\n' },
  );
});

it('retires a home server from its pool, and with the last one the pool and the realm', () => {
  const retire = (text) =>
    run({ forbid: 'home_server a {}', fix: 'retire', also: '*' }, { 'proxy.conf': text }, { fix: true }).after[
      'proxy.conf'
    ];
  expect(retire(home('a') + home('b') + pool('a', 'b') + REALM)).toBe(home('b') + pool('b') + REALM);
  expect(retire(`${home('a') + pool('a') + REALM}realm LOCAL {\n}\n`)).toBe('realm LOCAL {\n}\n');
});

itWith('freeradius', 'accepts the sample before and after its fix, and refuses it with a brace missing', () => {
  const { text, fixed } = sample('radiusd.conf');
  const here = folder({ 'a.conf': text, 'b.conf': fixed, 'c.conf': fixed.replace(/^\}\n/m, '') }, { git: false });
  const status = (name) => here.exec('freeradius', ['-C', '-l', 'stdout', '-d', here.directory, '-n', name]).status;
  expect(['a', 'b', 'c'].map(status)).toEqual([0, 0, 1]);
});
