import { describe, expect, it } from 'vitest';
import { expectFix } from '../support/engine.mjs';
import { expectRemoval, refusals } from '../support/removals.mjs';

const file = (...lines) => ({ 'juniper.conf': `${lines.join('\n')}\n` });
const options = (text) => `policy-options { ${text} }`;
const term = (text) => options(`policy-statement p { term t { ${text} } }`);
const filter = (text) => `firewall { family inet { filter f { term t { ${text} } } } }`;
const inet = (text) => `interfaces { lo0 { unit 0 { family inet { ${text} } } } }`;
const USED = /is still used at/;

describe('references', () => {
  const definitions = {
    'policy-statement A': options('policy-statement A { then accept; }'),
    'policy-options > prefix-list A': options('prefix-list A { 192.0.2.0/24; }'),
    'policy-options > community A': options('community A members 64500:1;'),
    'policy-options > as-path A': options('as-path A ".* 64500";'),
    'firewall > filter A': 'firewall { filter A { term a { then accept; } } }',
    'firewall > policer A': 'firewall { policer A { then discard; } }',
    'groups > A': 'groups { A { system { } } }',
    'interfaces > ge-0/0/1 > unit 0': 'interfaces { ge-0/0/1 { unit 0 { } } }',
    'vlans > A': 'vlans { A { vlan-id 2; } }',
    'routing-instances > A': 'routing-instances { A { } }',
    'address-book >> address A': 'security { address-book { global { address A 192.0.2.1/32; } } }',
  };
  const rows = (table) => Object.entries(table).flatMap(([selector, users]) => users.map((user) => [selector, user]));

  it.each(
    rows({
      'policy-statement A': [
        'protocols { bgp { import [ B A ]; } }',
        'protocols { bgp { export (B&&!A); } }',
        'protocols { bgp { export ( B || A ); } }',
        'protocols { bgp { inactive: export A; } }',
        'routing-options { forwarding-table { export A; } }',
        'routing-options { rib-groups { g { import-policy A; } } }',
        'groups { g { routing-instances { <*> { vrf-import A; } } } }',
        'logical-systems { l { protocols { ospf { export A; } } } }',
        'set protocols bgp group import neighbor 192.0.2.1 import A',
        term('from policy A;'),
      ],
      'policy-options > prefix-list A': [
        term('from { prefix-list-filter A orlonger; }'),
        filter('from { source-prefix-list { A except; } }'),
        'snmp { community c { client-list-name A; } }',
      ],
      'policy-options > community A': [term('from community [ B A ];'), term('then { community add A; }')],
      'policy-options > as-path A': [term('from as-path A;')],
      'firewall > filter A': [inet('filter { input-list [ B A ]; }'), inet('filter output A;'), filter('filter A;')],
      'firewall > policer A': [filter('then policer A;'), inet('policer { input A; }')],
      'groups > A': ['interfaces { apply-groups-except [ B A ]; }'],
      'interfaces > ge-0/0/1 > unit 0': [
        'protocols { ospf { area 0 { interface ge-0/0/1; } } }',
        'security { zones { security-zone z { interfaces { ge-0/0/1.0; } } } }',
        'routing-options { static { route 0.0.0.0/0 next-hop ge-0/0/1.0; } }',
      ],
      'vlans > A': ['set interfaces ae0 unit 0 family ethernet-switching vlan members A'],
      'routing-instances > A': ['routing-options { static { route ::/0 next-table A.inet6.0; } }'],
      'address-book >> address A': ['set security policies global policy p match source-address [ B A ]'],
    }),
  )('%s is needed by %s', (selector, user) => expectRemoval(selector, file(definitions[selector], user), USED));

  it.each(
    rows({
      'policy-statement A': [
        term('from prefix-list A;'),
        'protocols { bgp { group A { description A; } } }',
        'set policy-options policy-statement p term A then accept',
        'security { policies { global { policy A { } } } }',
      ],
      'policy-options > prefix-list A': [term('from community A;')],
      'policy-options > community A': ['snmp { community A; }'],
      'interfaces > ge-0/0/1 > unit 0': [
        'protocols { lldp { interface ge-0/0/1; } }',
        'interfaces { ae0 { description ge-0/0/1.0; } }',
      ],
    }),
  )('%s is not needed by %s', (selector, user) => expectRemoval(selector, file(definitions[selector], user)));

  it('tells the filters of two families apart', () => {
    const files = file(
      'firewall { family inet { filter A { } } family inet6 { filter A { } } }',
      inet('filter input A;'),
    );
    expectRemoval('family inet > filter A {}', files, USED);
    expectRemoval('family inet6 > filter A', files);
  });

  it('lets a flat line go while another defines the same', () => {
    const entry = (prefix) => `set policy-options prefix-list A ${prefix}`;
    const files = file(entry('10.0.0.0/8'), entry('192.0.2.0/24'), term('from prefix-list A;'));
    expectRemoval(entry('10.0.0.0/8'), files);
    expectRemoval(entry('*'), files, USED);
  });

  it.each([
    'protocols { isis { rib-group inet6 A; } }',
    'protocols { pim { rib-group { inet A; } } }',
    'set routing-instances r protocols isis rib-group inet A',
    'routing-options { static { rib-group A; } }',
  ])('finds the rib group in %s', (user) => {
    expectRemoval('rib-groups > A', file('routing-options { rib-groups { A { } } }', user), USED);
  });

  it.each([
    'protocols { new { rib-group unicast A; } }',
    'protocols { new { interface ge-0/0/0.0 chosen-by A; } }',
    'set protocols new chosen-by A interface ge-0/0/0.0',
    'protocols { new { import { chosen-by A; } } }',
    term('then { chosen-by A; }'),
  ])('counts the name that no table explains in %s', (user) => {
    expectRemoval('policy-statement A', file(definitions['policy-statement A'], user), /still stands/);
  });

  it.each(['from protocol direct;', 'then direct;'])('takes no word of the device for a name in %s', (text) => {
    expectRemoval('policy-statement direct', file(options('policy-statement direct { then accept; }'), term(text)));
  });

  it.each([
    ['routing-options { interface-routes { family inet { export lan; } } }', 0],
    ['protocols { mpls { traffic-engineering { database { export { policy A; credibility { } } } } } }', 0],
    ['protocols { new { import { level 2; } } }', 0],
    ['protocols { new { import policy A; } }', 0],
    ['protocols { bgp { import [ policy A ]; } }', 1],
  ])('reports no keyword as an undefined policy in %s', (user, count) => {
    const files = file('version 1;', 'system { }', definitions['policy-statement A'], user);
    expect(refusals(files).filter((message) => message.includes('Nothing defines'))).toHaveLength(count);
  });

  it('looks for a name as text after a keyword that it does not know', () => {
    const files = file(definitions['policy-statement A'], 'protocols { new { chosen-by A; } }');
    expectRemoval('policy-statement A', files, /still stands/);
  });

  it('finds each word of a list, so that a plan can trim it', () => {
    const text = `-${definitions['policy-statement A']}\n-protocols { bgp { import [ BA A ]; } }\n+protocols { bgp { import [ BA ]; } }\n`;
    expectFix({ forbid: 'policy-statement A', fix: 'retire' }, { 'juniper.conf': text });
  });

  it('reports a missing policy only where it is applied in a whole config', () => {
    const whole = 'version 23.4R1; system { }';
    expect(refusals(file(whole, 'protocols { bgp { import A; } }'))).toEqual(['Nothing defines `policy A`.']);
    expect(refusals(file(whole, 'inactive: protocols { bgp { import A; } }'))).toEqual([]);
    expect(refusals(file(whole, 'apply-groups re0;'))).toEqual([]);
    expect(refusals(file('protocols { bgp { import A; } }'))).toEqual([]);
  });
});

describe('what stays keeps its meaning', () => {
  const applied = (terms) => `${options(`policy-statement p { ${terms} }`)} protocols { bgp { import p; } }`;
  const own = 'term own { from protocol static; then accept; }';
  const flat = (...rests) => rests.map((rest) => `set firewall filter f term t ${rest}`).join('\n');

  it.each([
    ['from', term('from protocol bgp; then accept;'), /match everything/],
    ['protocol', term('from { protocol bgp; inactive: tag 1; } then accept;'), /match everything/],
    ['protocol', term('from { protocol bgp; tag 1; } then accept;')],
    ['from', options('policy-statement p { from protocol bgp; then accept; }'), /match everything/],
    ['set ... from', flat('from protocol tcp', 'then accept'), /match everything/],
    ['set ... tcp', flat('from protocol tcp', 'from port 22', 'then accept')],
    ['set ... term t', flat('from protocol tcp', 'then accept')],
    ['route-filter', term('from { protocol static; route-filter ::/0 exact; }'), /no prefixes left/],
    ['route-filter ::/0', term('from { route-filter ::/0 exact; route-filter 0.0.0.0/0 exact; }')],
    ['10.0.0.0/8', filter('from { source-address { 10.0.0.0/8; } port 22; }'), /no sources left/],
    ['10.1.0.0/16', filter('from { source-address { 10.0.0.0/8; 10.1.0.0/16 except; } }'), /excepts/],
    ['discard', filter('from port 23; then { log; discard; }'), /no longer refuse/],
    ['log', filter('from port 23; then { log; discard; }')],
    ['term rest', applied(`${own} term rest { then reject; }`), /reject the rest/],
    ['term own', applied(`${own} term rest { then reject; }`)],
    ['term own', applied(own), /no term left/],
    ['term own', options(`policy-statement p { ${own} }`)],
    ['10.0.0.0/8', 'snmp { community c { clients { 10.0.0.0/8; } } }', /Any host/],
    ['class', 'system { login { user a { class operator; } } }', /needs `class`/],
    ['set ... class', 'set system login user a class operator\nset system login user a uid 2001', /needs `class`/],
    ['set ... uid', 'set version 1\nset system login user a uid 2001\nset system login user a full-name A'],
    ['root-authentication', 'system { host-name a; root-authentication { ssh-rsa "a"; } }', /root-authentication/],
    ['peer-as', 'protocols { bgp { group g { type external; neighbor ::1 { peer-as 1; } } } }', /needs `peer-as`/],
    ['neighbor', 'protocols { bgp { group g { type external; neighbor ::1 { peer-as 1; } } } }'],
  ])('%s, from %s', (selector, text, reason) => expectRemoval(selector, file(text), reason));
});
