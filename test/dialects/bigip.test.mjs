import { describe, expect, it } from 'vitest';
import { run } from '../support/engine.mjs';
import { expectRemoval, refusals } from '../support/removals.mjs';

/** A `;` stands for a line end. */
const file = (...objects) => ({ 'bigip.conf': `${objects.join('\n').replaceAll(';', '\n')}\n` });
const rule = (code) => `ltm rule /Common/r {;when HTTP_REQUEST {;${code};};}`;
const USED = /is still used at/;

describe('references', () => {
  it.each([
    ['sys file ssl-cert /Common/a.crt', 'ltm profile client-ssl p { cert-key-chain { x { chain a.crt } } }'],
    ['sys file ssl-key /Common/a.key', 'ltm profile server-ssl p { cert x.crt; key /Common/a.key }'],
    ['sys crypto cert a.crt', 'sys crypto ca-bundle-manager m { include-bundle { b.crt; a.crt } }'],
    ['cm cert /Common/a.crt', 'cm trust-domain /Common/Root { ca-cert /Common/a.crt }'],
    ['ltm virtual /Common/a', rule('virtual a')],
    ['ltm virtual /Common/a', 'ltm policy p { rules { r { actions { 0 { forward; select; virtual /Common/a } } } } }'],
    ['ltm virtual /Common/a', 'gtm server /Common/s { virtual-servers { /Common/a { } } }'],
    ['ltm virtual-address /Common/192.0.2.1', 'ltm virtual v { destination /Common/192.0.2.1:80 }'],
    ['ltm virtual-address /Common/2001:db8::1', 'ltm virtual v { destination /Common/2001:db8::1.443 }'],
    ['ltm snat-translation /Common/192.0.2.1', 'ltm snatpool s { members { /Common/192.0.2.1 } }'],
    ['ltm persistence cookie a', 'ltm virtual v { persist { a { default yes } } }'],
    ['ltm profile http a', 'ltm virtual v { pool p profiles { tcp { } a { } } rules { b c } }'],
    ['ltm rule c', 'ltm virtual v { pool p profiles { tcp { } } rules { b c } }'],
    ['ltm ifile a', rule('HTTP::respond 200 content [ifile get a]')],
    ['ltm pool /Shop/a', rule('HSL::send [HSL::open -proto UDP -pool /Shop/a] x')],
    ['gtm pool a /Common/a', 'gtm wideip a /Common/w { last-resort-pool a /Common/a }'],
    ['gtm wideip a /Common/a.test', 'gtm pool cname /Common/p { members { a.test { } } }'],
    ['ltm html-rule tag-remove /Common/a', 'ltm profile html p { rules { /Common/a } }'],
    ['ltm lsn-pool /Common/a', 'ltm virtual v { source-address-translation { pool /Common/a } }'],
    ['ltm message-routing sip peer /Common/a', 'ltm message-routing sip route r { profiles { /Common/a } }'],
    ['net vlan /Common/a', 'net self s { address 192.0.2.1/24; vlan a }'],
    ['net trunk a', 'net vlan v { interfaces { a { tagged } } }'],
    ['sys folder /Common/a', 'ltm pool /Common/a/p { }'],
    ['security firewall port-list /Common/a', 'security firewall policy p { port-lists { /Common/a } }'],
  ])('%s is needed by %s', (head, user) => {
    expectRemoval(`^ ${head}`, file(`${head} { }`, user), USED);
  });

  it.each([
    ['ltm virtual-address /Common/192.0.2.1', 'gtm server s { virtual-servers { v { destination 192.0.2.1:80 } } }'],
    ['ltm rule a', 'ltm policy p { rules { a { ordinal 1 } } }'],
    ['ltm pool /Common/a', 'ltm policy p { rules { r { conditions { 0 { values { /Common/a } } } } } }'],
    ['ltm pool /Common/a', rule('log local0. "sent to /Common/a"')],
    ['ltm profile tcp tcp', 'ltm virtual v { ip-protocol tcp }'],
    ['ltm monitor http a', 'ltm virtual a { profiles { a { } } }'],
    ['ltm persistence cookie a', 'ltm virtual v { profiles { a { } } }'],
    ['ltm data-group internal /Common/a', rule('if { [class match $a equals b] } { }')],
    ['gtm pool aaaa /Common/a', 'gtm pool a /Common/a { };gtm wideip a /Common/w { pools { /Common/a { } } }'],
  ])('%s is not needed by %s', (head, user) => {
    expectRemoval(`^ ${head}`, file(`${head} { }`, user));
  });

  it('knows a virtual server of GTM, a route domain by its number, and an unknown property by text', () => {
    const gtm = file(
      'gtm server /Common/s { virtual-servers { v { } } }',
      'gtm pool a p { members { /Common/s:v { } } }',
    );
    expectRemoval('virtual-servers > v', gtm, USED);
    expectRemoval('net route-domain', file('net route-domain d { id 2 }', 'ltm node n { address 192.0.2.1%2 }'), USED);
    expectRemoval('ltm pool', file('ltm pool web { }', 'apm aaa http a { servers-from web }'), /still stands/);
  });

  it.each([
    ['pool b', ['warning']],
    ['set p b;pool $p', ['warning']],
    ['set p [LB::server pool];pool $p', ['warning']],
    ['pool "app_[HTTP::host]"', ['notice']],
    ['set p [HTTP::host];pool $p', ['notice']],
  ])('tells from `%s` whether a pool is unused', (code, severities) => {
    const files = file('ltm pool a { }', rule(code), 'ltm virtual v { rules { r } }');
    const { findings } = run({ unused: 'ltm pool', severity: 'warning' }, files);
    expect(findings.map(({ severity }) => severity)).toEqual(severities);
  });

  it('reports a missing pool only in a file that a device saved', () => {
    const virtual = 'ltm virtual /Shop/v { pool /Shop/p; rules { /Common/r } }';
    expect(refusals(file('#TMSH-VERSION: 17.1.0', virtual))).toEqual(['Nothing defines `pool /Shop/p`.']);
    expect(refusals(file(virtual))).toEqual([]);
    const both = run({ extends: ['bracelint:valid', 'bracelint:bigip'] }, file('#TMSH-VERSION: 17.1.0', virtual));
    expect(both.findings.map(({ rule: id }) => id)).toEqual(['bigip/missing-pool']);
  });
});

describe('what stays keeps its meaning', () => {
  const policy = (conditions) => `ltm policy p { rules { r { conditions { ${conditions} } } } }`;
  const firewall = (addresses) =>
    `security firewall rule-list l { rules { r { source { addresses { ${addresses} } } } } }`;
  const virtual = (body) => `ltm virtual v { destination /Common/192.0.2.1:443; ${body} }`;

  it.each([
    ['conditions > 0', policy('0 { http-host }'), /match everything/],
    ['conditions > 0', policy('0 { http-host };1 { http-uri }')],
    ['rules > r', policy('0 { http-host }')],
    ['values > a', policy('0 { values { a } }'), /needs an entry/],
    ['addresses > 192.0.2.1', firewall('192.0.2.1 { }'), /any source address/],
    ['addresses > 192.0.2.1', firewall('192.0.2.1 { };192.0.2.2 { }')],
    ['source', virtual('source 10.0.0.0/8'), /from anywhere/],
    ['source', virtual('source 0.0.0.0/0')],
    ['destination', virtual('pool p'), /no address/],
    ['vlans-enabled', virtual('vlans { a };vlans-enabled'), /every VLAN/],
    ['vlans > a', virtual('vlans { a b };vlans-enabled')],
    ['profiles > clientssl', virtual('profiles { clientssl { };http { } }'), /plain HTTP/],
    ['profiles > clientssl', virtual('profiles { clientssl { };shop-clientssl { };http { } }')],
    ['profiles > http', `${virtual('profiles { http { };tcp { } };rules { r }')};${rule('')}`, /HTTP profile/],
    ['profiles > http', virtual('profiles { http { };tcp { } }')],
    ['allow', 'sys sshd { allow { 10.0.0.0/8 } }', /Any host/],
    ['gtm wideip a /Common/a.test', 'gtm wideip a /Common/a.test { aliases { b.test } }', /b\.test/],
    ['members > a:80', 'ltm pool p { members { a:80 { } } }'],
  ])('%s, from %s', (selector, text, reason) => expectRemoval(selector, file(text), reason));
});
