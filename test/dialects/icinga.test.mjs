import { describe, expect, it } from 'vitest';
import { expectKept, expectRemoved, invalidIn, lines } from '../support/short-configs.mjs';

const conf = (text) => ({ 'icinga2.conf': lines(text) });
const host = (more = '') => `object CheckCommand "c" { } object Host "h" { check_command = "c" ; ${more} }`;
const PAGE = 'apply Notification "n" to Host { user_groups = host.vars.mail.groups ; assign where true }';
const service = (on) => `object Service "s" { host_name = "${on}" ; check_command = "c" }`;

describe('a removal', () => {
  it.each([
    [conf(`${host()} object Dependency "d" { parent_host_name = "h" }`), 'object Host', /`Host h` is still used/],
    [conf(`object HostGroup "g" { } ${host('groups += [ "f", "g" ]')}`), 'object HostGroup', /still used/],
    [
      conf(`${service('a')} ${service('b')} object Notification "n" { host_name = "a" ; service_name = "s" }`),
      'object Service { host_name a }',
      /still used/,
    ],
    [
      conf('object Endpoint NodeName { } object Zone "z" { endpoints = [ NodeName ] }'),
      'object Endpoint',
      /still used/,
    ],
    [
      conf('const A = "e" ; object Endpoint A { } object Zone "z" { endpoints = [ "e" ] }'),
      'object Endpoint',
      /still used/,
    ],
    [conf('const A = "/a" ; object CheckCommand "c" { command = [ A + "/b" ] }'), 'const', /`constant A`/],
    [conf('const PluginDir = "/a" ; include <plugins>'), 'const', /`constant PluginDir`/],
    [
      conf(`object UserGroup "g" { } ${host('vars.mail = { groups = [ "g" ] }')} ${PAGE}`),
      'object UserGroup',
      /variable still names `UserGroup g`/,
    ],
    [
      conf('template Host "t" { check_command = "c" } object Host "h" { import "t" }'),
      'check_command',
      /no `check_command`/,
    ],
    [
      conf('object HostGroup "g" { } apply Service "s" { assign where "g" in host.groups }'),
      'object',
      /name `g` still stands/,
    ],
    [
      conf(
        `${host()} template Host "t" { vars += { up = [ "h" ] } } apply Dependency "d" for (p in host.vars.up) to Host { parent_host_name = p }`,
      ),
      'object Host',
      /names `Host h`/,
    ],
    [conf('apply Service "s" for (a in b) { assign where c }'), 'assign', /every object/],
    [conf('apply Service "s" { assign where a ; ignore where b }'), 'ignore', /left out/],
    [conf('object ApiUser "u" { permissions = [ { permission = "a" ; filter = b } ] }'), 'filter', /every object/],
    [
      {
        'icinga2.conf': 'include "zones.conf"\n',
        'zones.conf': 'template Host "t" { }\n',
        'zones.d/a/b.conf': 'object Host "h" { import "t" }\n',
      },
      'template',
      /zones.d\/a\/b.conf:1/,
    ],
    [
      { 'zones.d/a/b.conf': 'object TimePeriod "t" { }\n', 'zones.d/c/d.conf': 'object User "u" { period = "t" }\n' },
      'object TimePeriod',
      /zones.d\/c\/d.conf:1/,
    ],
  ])('from %j of %s is held back', expectKept);

  it.each([
    [conf(`${host()} object Endpoint "h" { host = "h" } object Zone "h" { endpoints = [ "h" ] }`), 'object Host'],
    [conf(`${host()} apply Service "c" to Host { check_command = "c" ; assign where true }`), 'apply'],
    [conf('apply Service "s" { assign where a ; assign where b }'), 'assign where b'],
    [conf(`object UserGroup "g" { } ${host('vars.os = "g"')} ${PAGE}`), 'object UserGroup'],
    [conf('function f() { var a = 1 } function g(a) { return a }'), 'var'],
  ])('from %j of %s is made', expectRemoved);
});

it.each([
  [conf(host('check_period = "gone"')), ['undefined-reference icinga2.conf:5']],
  [conf('include <itl> ; object Host "h" { check_command = "dummy" }'), []],
  [conf('object ApiListener "api" { } object Host "h" { import "synced" }'), []],
  [conf(`for (a in [ "b" ]) { object Host a { check_command = "c" } } ${host()} ${service('b')}`), []],
  [
    {
      'icinga2.conf': 'include_recursive "d"\n',
      'd/u.conf': 'object User "u" { }\n',
      'd/win/u.conf': 'object User "u" { }\n',
    },
    [],
  ],
  [conf('apply Service "s" { import "gone" ; assign where false }'), []],
  [{ 'zones.d/a/b.conf': lines('object Host "h" { check_command = "c" } object Endpoint "e" { }') }, []],
])('in %j, finds %j', (files, found) => {
  expect(invalidIn(files)).toEqual(found);
});
