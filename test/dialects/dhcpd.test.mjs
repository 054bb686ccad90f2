import { describe, expect, it } from 'vitest';
import { expectKept, expectRemoved, invalidIn } from '../support/short-configs.mjs';

const conf = (text) => ({ 'dhcpd.conf': text });
const NET = 'subnet 192.0.2.0 netmask 255.255.255.0';

describe('a removal', () => {
  it.each([
    [conf('option a code 200 = text;\nif exists A { }'), '^ option', /dhcpd.conf:2/],
    [conf('option a code 200 = text;\nsupersede dhcp.a "b";'), '^ option', /dhcpd.conf:2/],
    [conf('option space s;\noption s.a code 1 = text;'), 'option space', /`option space s` is still used/],
    [conf('option space s;\nvendor-option-space s;'), 'option space', /dhcpd.conf:2/],
    [conf('group "g" { }\nhost a { group "g"; }'), '^ group', /`group g` is still used/],
    [conf('set a = "b";\non commit { set a = "c"; log(info, a); }'), 'on > set', /`variable a` is still used/],
    [conf('class "a" { } pool { allow members of "a"; range 192.0.2.1; }'), 'allow', /serves every client/],
    [conf('class "a" { match if b; } pool { deny members of "a"; range c; }'), 'match', /no members/],
    [conf('class "a" { match if b; spawn with hardware; }'), 'match', /every client/],
    [conf('switch (a) { case "b": c; break; default: d; }'), 'break', /run on/],
    [
      conf(`shared-network a { ${NET} { } subnet 10.0.0.0 netmask 255.0.0.0 { } pool { range 10.0.0.1; } }`),
      'subnet 10.*',
      /not in its subnet/,
    ],
    [conf(`failover peer "a" { } ${NET} { pool { failover peer "a"; range 192.0.2.1; } }`), 'subnet', /No pool uses/],
  ])('from %j of %s is held back', expectKept);

  it.each([
    [conf('host a { } host b { option host-name "a"; }'), 'host a'],
    [conf('pool { allow known-clients; allow members of "a"; range b; }'), 'allow members'],
    [conf('option a code 200 = text; if "option" = a { }'), '^ option'],
  ])('from %j of %s is made', expectRemoved);
});

it.each([
  [conf('ddns-update-style none;\noption gone "a";\noption routers b;'), ['undefined-reference dhcpd.conf:2']],
  [conf('option space s;\noption s.a "b";'), ['undefined-reference dhcpd.conf:2']],
  [conf('option autoproxy-script "a";\noption dhcp6.name-servers b;'), []],
  [conf('omapi-key k;\nkey k { algorithm hmac-md5; secret b; }'), []],
  [conf('include "/etc/other/classes.conf";\nsubclass "a" "b";'), []],
  [{ 'dhcpd-hosts.conf': 'subclass "a" "b";' }, []],
])('in %j, finds %j', (files, found) => {
  expect(invalidIn(files)).toEqual(found);
});
