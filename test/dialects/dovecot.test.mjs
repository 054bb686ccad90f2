import { describe, expect, it } from 'vitest';
import { expectKept, expectRemoved, invalidIn, lines } from '../support/short-configs.mjs';

const conf = (text) => ({ 'dovecot.conf': lines(text) });

describe('a removal', () => {
  it.each([
    [conf('passdb { driver = pam ; deny = yes }'), 'deny', /ordinary users/],
    [conf('passdb { driver = pam } userdb { driver = passwd }'), 'passdb', /nobody could log in/],
    [
      conf('mail_plugins = quota ; protocol imap { mail_plugins = $mail_plugins imap_quota }'),
      '^ mail_plugins',
      /needs `quota`/,
    ],
    [conf('a = b ; c = $a'), 'a', /lose its value/],
    [conf('dict { q = sql:a } plugin { quota = dict:User::proxy::q }'), 'dict > q', /`dict q` is still used/],
    [conf('namespace a { prefix = A/ } namespace b { alias_for = A/ }'), 'namespace a', /still used/],
    [conf('namespace a { inbox = yes } namespace b { prefix = B/ }'), 'namespace a', /inbox = yes/],
    [
      conf('service w { unix_listener w { mode = 0600 } } plugin { quota_warning = storage=95%% w }'),
      'service',
      /name `w`/,
    ],
    [conf('ssl_cert = <a ; ssl_key = <b'), 'ssl_key', /fitting `ssl_key`/],
  ])('from %j of %s is held back', expectKept);

  it.each([
    [conf('protocols = imap ; protocol imap { a = b }'), 'protocol imap'],
    [conf('protocols = lmtp ; service lmtp { unix_listener lmtp { mode = 0600 } }'), 'service'],
    [conf('ssl = no ; ssl_cert = <a ; ssl_key = <b'), 'ssl_key'],
  ])('from %j of %s is made', expectRemoved);
});

it.each([
  [conf('userdb { args = a }'), ['dovecot-driver dovecot.conf:1']],
  [conf('!include_try local.conf ; passdb sql { query = a } metric b { }'), []],
])('in %j, finds %j', (files, found) => {
  expect(invalidIn(files)).toEqual(found);
});
