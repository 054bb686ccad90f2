import { describe, expect, it } from 'vitest';
import { expectKept, expectRemoved, invalidIn, lines } from '../support/short-configs.mjs';

const conf = (text) => ({ 'keepalived.conf': lines(text) });
const instance = (more, name = 'v') =>
  `vrrp_instance ${name} { interface ${name}0 ; virtual_router_id 1 ; virtual_ipaddress { 192.0.2.1 } ${more} }`;
const balancer = (more) =>
  conf(`virtual_server fwmark 1 { ${more} ; real_server 192.0.2.2 { weight 2 } real_server 192.0.2.3 { weight 1 } }`);

describe('a removal', () => {
  it.each([
    [conf(`track_file f { file /f } ${instance('track_file { f weight 5 }')}`), 'track_file f', /still used/],
    [conf('bfd_instance b { neighbor_ip c } real_server d { BFD_CHECK { name b } }'), 'bfd_instance', /still used/],
    [conf(`@one $P=1 ; @two $P=2 ; ${instance('priority $P')}`), '$P=1', /`parameter \$P` is still used/],
    [
      { 'keepalived.conf': 'vrrp_script s { script a }\n$T=track_script { s }\n' },
      'vrrp_script',
      /name `s` still stands/,
    ],
    [
      conf('global_defs { enable_script_security } vrrp_script s { script a }'),
      'global_defs',
      /without `enable_script/,
    ],
    [conf('vrrp_sync_group g { group { a ; b } }'), 'b', /one member/],
    [conf(instance('version 3 ; advert_int 0.5')), 'version', /fraction/],
    [balancer('quorum 2'), 'real_server 192.0.2.2', /`quorum`/],
  ])('from %j of %s is held back', expectKept);

  it.each([
    [balancer('quorum 2'), 'real_server 192.0.2.3'],
    [conf(instance('state MASTER ; priority 100')), 'priority'],
    [conf(`vrrp_script weight { script a } ${instance('track_script { b weight 2 }')}`), 'vrrp_script'],
  ])('from %j of %s is made', expectRemoved);
});

it.each([
  [conf(instance('track_script { s weight 2 }')), ['undefined-reference keepalived.conf:8']],
  [conf(`vrrp_script s$N { script a } ${instance('track_script { s1 }')}`), []],
  [conf('include more.conf ; vrrp_instance v { $ALL }'), []],
  [{ 'keepalived-part.conf': lines(instance('track_script { s }')) }, []],
])('in %j, finds %j', (files, found) => {
  expect(invalidIn(files)).toEqual(found);
});
