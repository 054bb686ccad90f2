import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { expectFix } from '../support/engine.mjs';
import { root } from '../support/machine.mjs';
import { expectRemoval, refusals } from '../support/removals.mjs';

const file = (...lines) => ({ 'named.conf': `${lines.join('\n')}\n` });
const zone = (text, name = 'z') => `zone "${name}" { type primary; file "${name}"; ${text} };`;
const key = 'key "a" { algorithm hmac-sha256; secret "YWJj"; };';
const USED = /is still used at/;

describe('references', () => {
  it.each([
    ['acl a { };', 'options { allow-query { !{ !A; any; }; }; };'],
    ['acl a { };', 'controls { inet * allow { a; } keys { b; }; };'],
    [key, 'controls { inet * allow { b; } keys { "a."; }; };'],
    [key, zone('allow-transfer { ! key a; };')],
    [key, zone('update-policy { grant a zonesub ANY; };')],
    [key, 'primaries p { 192.0.2.1 port 53 key a; };'],
    ['masters a { 192.0.2.1; };', zone('also-notify { a; };')],
    ['tls a { };', 'options { forwarders { 192.0.2.1 tls a; }; };'],
    ['http a { };', 'options { listen-on tls none http a { any; }; };'],
    ['dnssec-policy a { };', 'options { dnssec-policy a; };'],
    ['view a { };', 'view b { zone z { in-view a; }; };'],
    [zone('', 'a'), 'options { response-policy { zone "a." policy given; }; };'],
    [zone('', 'a'), 'options { catalog-zones { zone a default-primaries { 192.0.2.1; }; }; };'],
  ])('%s is needed by %s', (definition, user) => {
    expectRemoval(`^ ${definition.split(' ')[0]} a`, file(definition, user), USED);
  });

  it.each([
    ['acl a { };', 'controls { inet * allow { b; } keys { a; }; };'],
    ['acl a { };', 'options { deny-answer-addresses { b; } except-from { a; }; };'],
    [key, 'controls { inet * allow { a; }; };'],
    [zone('', 'a'), 'options { validate-except { a; }; };'],
  ])('%s is not needed by %s', (definition, user) => {
    expectRemoval(`^ ${definition.split(' ')[0]} a`, file(definition, user));
  });

  it('wants the policy zone of `options` in each view', () => {
    const files = file(
      'options { response-policy { zone z; }; };',
      `view a { ${zone('')} };`,
      `view b { ${zone('')} };`,
    );
    expectRemoval('view a > zone', files, USED);
  });

  it('does not let the key in rndc.conf stand in', () => {
    const files = { ...file(key, 'controls { inet * allow { any; } keys { a; }; };'), 'rndc.conf': key };
    expectFix({ forbid: 'key a', fix: 'remove', files: 'named.conf' }, files);
  });

  it.each([
    ['options { blackhole { a; localnets; 10/8; ::1; geoip country NL; }; };', 'acl a'],
    [`options { also-notify { a; }; }; ${zone('')}`, 'primaries a'],
    ['server ::1 { keys a; };', 'key a'],
    ['zone z { type secondary; primaries { a; 192.0.2.1 key b; }; };', 'primaries a'],
    ['options { listen-on tls a http default { any; }; };', 'tls a'],
    ['logging { category default { a; default_debug; }; };', 'channel a'],
    [zone('dnssec-policy a;'), 'dnssec-policy a'],
    ['options { response-policy { zone a; }; };', 'zone a'],
  ])('%s lacks %s', (text, name) => {
    expect(refusals(file(text))).toEqual([`Nothing defines \`${name}\`.`]);
    expect(refusals({ 'named.conf.local': text })).toEqual([]);
  });
});

describe('what stays keeps its meaning', () => {
  const closed = 'allow-transfer { 192.0.2.1; };';

  it.each([
    ['allow-transfer', zone(closed), /anyone could transfer/],
    ['allow-transfer', zone('allow-transfer { any; };')],
    ['zone > allow-transfer', `options { allow-transfer { none; }; }; ${zone(closed)}`],
    ['zone > allow-transfer', `options { allow-transfer { any; }; }; ${zone(closed)}`, /anyone could transfer/],
    ['allow-transfer > *', zone(closed)],
    ['zone', zone(closed)],
    ['zone > allow-update', `options { allow-update { any; }; }; ${zone('allow-update { none; };')}`, /updates/],
    ['allow-update', zone('allow-update { 192.0.2.1; };')],
    ['match-clients', 'view a { match-clients { 10/8; }; };', /every client/],
    ['listen-on', 'options { listen-on { 127.0.0.1; }; };', /every address/],
    ['listen-on port', 'options { listen-on port 5353 { 127.0.0.1; }; listen-on { 127.0.0.1; }; };'],
    ['allow-recursion', 'options { allow-query { any; }; allow-recursion { 10/8; }; };', /as a resolver/],
    ['recursion', 'options { allow-query { any; }; recursion no; };', /as a resolver/],
    ['recursion', 'options { recursion no; };'],
    ['"!10.0.0.1"', 'acl a { !10.0.0.1; 10.0.0.0/8; };', /later entry/],
    ['"!10.0.0.1"', 'acl a { !10.0.0.1; 192.0.2.0/24; };'],
    ['acl', 'acl a { !10.0.0.1; 10.0.0.0/8; };'],
    ['any', zone('allow-transfer { !{ !10/8; any; }; key k; };'), /later entry/],
    ['deny', zone('update-policy { deny k name a ANY; grant k zonesub ANY; };'), /later `grant`/],
    ['dnssec-policy', zone('dnssec-policy default; inline-signing yes;'), /insecure/],
    ['192.0.2.1', 'zone z { type forward; forwarders { 192.0.2.1; }; };', /no forwarders/],
    ['192.0.2.1', 'zone z { type forward; forwarders { 192.0.2.1; 192.0.2.2; }; };'],
  ])('%s, from %s', (selector, text, reason) => expectRemoval(selector, file(text), reason));

  it('lets a list be opened on purpose', () => {
    const rule = { in: 'zone', require: 'allow-transfer > any', fix: { set: 'allow-transfer { any; };' } };
    expectFix(rule, file(`-${zone(closed)}`, `+${zone('allow-transfer { any; };')}`));
  });
});

it.each(fs.readdirSync(`${root}test/programs/bind`))('finds nothing in %s, which BIND accepts', (name) => {
  expect(refusals({ 'named.conf': fs.readFileSync(`${root}test/programs/bind/${name}`) })).toEqual([]);
});

it('does not compare the branches of a template', () => {
  const text = 'zone "a" {\n{% if a %}\ntype forward;\n{% else %}\ntype primary;\nfile "a";\n{% endif %}\n};\n';
  expect(refusals({ 'named.conf.j2': text })).toEqual([]);
});
