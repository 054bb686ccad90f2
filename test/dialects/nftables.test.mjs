import { expect, it } from 'vitest';
import { check, expectFix, expectHeld, parseAs, remove, run, sketch } from '../support/engine.mjs';
import { folder, itWith } from '../support/machine.mjs';
import { sample } from '../support/samples.mjs';

const { text, fixed } = sample('nftables.conf');
const valid = { extends: ['bracelint:valid'] };
const table = (body) => ({ 'a.nft': `table inet t {\n${body}\n}\n` });

it.each([
  ['tcp dport { 22,\n 80 } accept\ndrop', 'tcp|dport|22|80|accept; drop;'],
  ['define a={1}; ip saddr != {a} drop', 'define|a|1; ip|saddr|!=|a|drop;'],
  ['counter ip saddr { a }\ncounter c { packets 0 bytes 0 }', 'counter|ip|saddr|a; counter|c{packets|0|bytes|0;}'],
  ['add chain ip t c { policy drop; }\nadd element t s { 1 }', 'add|chain|ip|t|c{policy|drop;} add|element|t|s|1;'],
  ['iif a jump { accept; } comment "b"', 'iif|a|jump|comment|b{accept;}'],
  ['add @s { ip saddr . { 1 } }#x', 'add|@s|ip|saddr|.|1; comment<#x>'],
])('reads %j', (source, tree) => {
  expect(sketch(parseAs('nftables', source))).toBe(tree);
});

it.each([
  ['set trusted', /still used at nftables\.conf:21/],
  ['define web', /still used at nftables\.conf:22/],
  ['policy drop', /no longer stop/],
  ['type filter', /see no packets|no hook/],
  ['flags interval', /flags interval/],
  ['type ipv4_addr', /no `type`/],
])('holds back the removal of %s', (selector, reason) => {
  expectHeld(remove(selector), { 'nftables.conf': text }, reason);
});

it.each([
  ['chain b', table('chain a { ip saddr vmap { 192.0.2.1 : jump b }; }\nchain b { }')],
  ['counter c {}', table('counter c { }\nchain a { counter name "c"; }')],
  ['ct helper h', table('ct helper h { type "ftp" protocol tcp; }\nchain a { ct helper set "h"; }')],
  ['chain b', { 'a.nft': 'table inet t {\nchain b { }\n}\nadd rule inet t b accept\n' }],
  ['define p', { 'a.nft': 'define p = "x"\nchain a { log prefix "$p y"; }\n' }],
  ['chain b', { ...table('chain b { }\nchain a { include "r.inc"; }'), 'r.inc': 'goto b\n' }],
  [
    'chain b { accept }',
    { ...table('chain b { accept; }\nchain a { jump b; }'), 'b.nft': table('chain b { }')['a.nft'] },
  ],
])('keeps %s while it is used', (selector, files) => {
  expectHeld(remove(selector), files, /still used/);
});

it('keeps the flags that a map needs', () => {
  const map = table('map m {\ntype ipv4_addr : mark\nflags interval\nelements = { 10.0.0.0/8 : 1 }\n}');
  expectHeld(remove('flags'), map, /may need `flags interval`/);
});

it('keeps the last rule that stops what is left', () => {
  expectHeld(remove('counter drop'), table('chain a {\ntcp dport 22 accept\ncounter drop\n}'), /no longer stop/);
  expectFix(remove('drop'), {
    'a.nft': ' chain a {\n   type filter hook input priority 0; policy drop;\n-  drop\n }\n',
  });
});

it('takes an element out of a set, but not its last, nor a part of one', () => {
  const element = (word) => remove(['tcp', 'elements', 'define'], { element: word });
  expectFix(element('23'), {
    'a.nft': '-define a = { 23 }\n-tcp dport { 22, 23 } accept\n+define a = { }\n+tcp dport { 22 } accept\n',
  });
  expectFix(element('23'), { 'a.nft': ' elements = {\n-  23,\n   24\n }\n' });
  expectHeld(element('23'), { 'a.nft': 'tcp dport { 23 } accept\n' }, /last element/);
  expectHeld(element('23'), { 'a.nft': 'tcp dport vmap { 23 : drop }\n' }, /not an element/);
  expectHeld(element('23'), { 'a.nft': 'tcp dport 23 accept\n' }, /not an element/);
});

it('tells the chains of two tables apart', () => {
  expectFix(remove('table ip a > chain c'), {
    'a.nft': ' table ip a {\n-  chain c { }\n }\n table ip b {\n   chain c { }\n   chain d { jump c; }\n }\n',
  });
});

it('reports an undefined name only after `flush ruleset`', () => {
  const broken = text.replace('@trusted', '@nobody');
  expect(check(valid, { 'nftables.conf': text })).toEqual([]);
  expect(check(valid, { 'nftables.conf': broken })).toEqual(['nftables.conf:21']);
  expect(check(valid, { 'nftables.conf': broken.replace('flush ruleset', '') })).toEqual([]);
});

it('writes a rule before the last verdict, in place of one with the same matches', () => {
  expectFix(
    { in: 'chain', require: 'tcp dport 22 accept', fix: { set: 'tcp dport 22 accept' } },
    {
      'a.nft':
        ' chain a {\n   tcp dport 80 accept\n+  tcp dport 22 accept\n   reject\n }\n chain b {\n-  tcp dport 22 drop\n+  tcp dport 22 accept\n }\n',
    },
  );
});

it('retires a chain with the rules that lead to it, but no rule that keeps others out', () => {
  const retire = (selector, files) =>
    run({ forbid: selector, fix: 'retire', also: '*' }, files, { fix: true }).after['a.nft'];
  expect(retire('chain b', table('chain a {\n  tcp dport 1 jump b\n  accept\n}\nchain b {\n}'))).toBe(
    table('chain a {\n  accept\n}')['a.nft'],
  );
  const guarded = table('set s { type ipv4_addr; }\nchain a {\n  ip saddr != @s drop\n}');
  expect(retire('set s', guarded)).toBe(guarded['a.nft']);
});

itWith('nft', 'accepts the fixed sample, and refuses it with a brace missing', ({ skip }) => {
  const here = folder({ good: fixed, bad: fixed.replace(/\}\n$/, '') }, { git: false });
  // nft asks the kernel even when it only checks, so it gets a network of its own.
  const status = (...command) => here.exec('unshare', ['-rn', ...command]).status;
  if (status('nft', '-c', 'flush ruleset') !== 0) skip('There are no network namespaces here.');
  expect([status('nft', '-c', '-f', 'good'), status('nft', '-c', '-f', 'bad')]).toEqual([0, 1]);
});
