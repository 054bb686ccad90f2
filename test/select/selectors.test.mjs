import { describe, expect, it } from 'vitest';
import { compileSelector } from '../../src/select/compile.ts';
import { requiredText } from '../../src/select/regex.ts';
import { check, run } from '../support/engine.mjs';

const messages = (forbid, text, message, path = 'nginx.conf') =>
  run({ forbid, message }, { [path]: text }).findings.map((found) => found.message);

it.each([
  ['pool 1', 'pool 1 { } pool 10 { } pool 1 b;', ['pool 1 { }', 'pool 1 b;']],
  ['a > b', 'a { b 1; c { b 2; } } b 3;', ['b 1;']],
  ['a >> b', 'a { b 1; c { b 2; } } b 3;', ['b 1;', 'b 2;']],
  ['^ b', 'a { b 1; } b 2;', ['b 2;']],
  ['a > b >> c', 'a { b { b { c; } } }', ['c;']],
  ['a {}', 'a; a { }', ['a { }']],
  ['a { b 1; not c; >> d }', 'a { b 1; e { d; } } a { b 1; c; d; } a { b 1; }', ['a { b 1; e { d; } }']],
  ['a { b > c }', 'a { b { c; } } a { b; c; }', ['a { b { c; } }']],
  ['a { not >> b }', 'a { c { b; } } a { }', ['a { }']],
  ['a /old*', 'a /old/b/c; a /new/old;', ['a /old/b/c;']],
  ['a ... b', 'a b; a c d b e; a c;', ['a b;', 'a c d b e;']],
  ['a ... b $', 'a b c; a b c b;', ['a b c b;']],
  ['a !off', 'a off; a on; a;', ['a on;']],
  ['a !*.b', 'a c.b; a c.d;', ['a c.d;']],
  ['if $a != b', 'if ($a != b) { } if ($a = b) { }', ['if ($a != b) { }']],
  ['if !-f', 'if (!-f a) { } if (-d a) { }', ['if (!-f a) { }']],
  ['a 1..35', 'a 0; a 1; a 35; a 36; a 2s;', ['a 1;', 'a 35;']],
  [['a ..-1', 'a 10..'], 'a -2; a 5; a 10.5;', ['a -2;', 'a 10.5;']],
  ['a "b *"', 'a "b *"; a "b c";', ['a "b *";']],
  ["a '>' '...'", 'a > ...;', ['a > ...;']],
  ['a re"^v[12]{1}$"', 'a v1; a v3;', ['a v1;']],
  ['a re"(?i)^on$"', 'a ON;', ['a ON;']],
  ['a>b $c ^~', 'a>b $c ^~;', ['a>b $c ^~;']],
  ['not a', 'not a;', ['not a;']],
  ['p { a <x>; b <x> }', 'p { a 1; a 2; b 2; } p { a 1; b 2; }', ['p { a 1; a 2; b 2; }']],
  ['* { h <x> } > * { not h <x> }', 'p { h 1; h 2; q { h 1; } r { h 1; h 2; } }', ['q { h 1; }']],
])('%j in %j', (selector, text, expected) => {
  expect(messages(selector, text, '<match>')).toEqual(expected);
});

it('ignores the case of names only where the language does', () => {
  expect(check({ forbid: 'zone a' }, { 'named.conf': 'ZONE a { };\nzone A { };', 'nginx.conf': 'ZONE a;' })).toEqual([
    'named.conf:1',
  ]);
});

it('may spell the operator that the config has', () => {
  expect(check({ forbid: 'a = true' }, { 'a.tf': 'a = true\na = false' })).toEqual(['a.tf:1']);
});

it('takes many wildcards in its stride', () => {
  const words = `a ${'b '.repeat(2000)}${'b'.repeat(2000)};`;
  expect(check({ forbid: [`a ${'... b '.repeat(50)}c`, `a ... ${'*b'.repeat(50)}*c`] }, words)).toEqual([]);
  const deep = `${'a {'.repeat(300)}${'}'.repeat(300)}`;
  expect(check({ forbid: [`b${' >> a'.repeat(40)}`, `a { ${'>> a '.repeat(40)}>> b }`] }, deep)).toEqual([]);
});

describe('a template', () => {
  it.each([
    ['up <u> > server http://<host>/*', '<u> <host>', 'web a'],
    ['port *:<n>', '<n+10> <n-100>', '90 -20'],
    ['port re"(?<n>\\d+)$"', '<n>', '80'],
    ['up { port <n> }', '<n>', '[::]:80'],
    ['server', '<args> at <file>:<line>', 'http://a/b/c <u> at nginx.conf:2'],
    ['up <u>', '<other> <u+1> <b', '<other> <u+1> <b'],
  ])('for %s fills in %s', (selector, template, expected) => {
    expect(messages(selector, 'up web {\n server http://a/b/c <u>; port [::]:80; }', template)).toEqual([expected]);
  });
});

describe('an unknown value', () => {
  it.each([
    ['acl public', 'acl = var.acl', 'notice'],
    ['acl !private', 'acl = "${var.acl}"', 'notice'],
    ['size 1..9', 'size = max(1, 2)', 'notice'],
    ['acl var.acl', 'acl = var.acl', 'error'],
    ['acl var.other', 'acl = var.acl', undefined],
    ['name old', 'name = "web-${var.env}"', undefined],
    ['type string', 'type = list(string)', undefined],
    ['a { not tags > Owner }', 'a { tags = var.tags }', 'notice'],
    ['a { not ingress }', 'a {\n dynamic "ingress" { }\n}', 'notice'],
    ['a { ingress }', 'a {\n dynamic "ingress" { }\n}', undefined],
  ])('makes %s in %j a %s', (forbid, text, severity) => {
    expect(run({ forbid }, { 'a.tf': text }).findings[0]?.severity).toBe(severity);
  });
});

it.each([
  ['a { b', 2],
  ['a }', 2],
  ['a >', 3],
  ['a "b', 2],
  ['a $ b', 4],
  ['a ^ b', 2],
  ['a b;', 3],
  ['a {} b', 5],
  ['a 9..1', 2],
  ['a re"b(c"', 6],
  ['a re"b**"', 7],
])('refuses %j at offset %i', (selector, offset) => {
  expect(() => compileSelector(selector)).toThrow(expect.objectContaining({ offset }));
});

it.each([
  [/\bold_call\(/, 'old_call('],
  [/colou?r_name/, 'r_name'],
  [/(?:a|b)prefix\d+/, 'prefix'],
  [/one|two/, undefined],
  [/(?!never)[abc]{3}/, undefined],
  [/\x41bc\u0041bc/, undefined],
  [/text/i, undefined],
])('knows that a match of %s holds %s', (regex, text) => {
  expect(requiredText(regex)).toBe(text);
});
