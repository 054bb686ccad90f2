import { describe, expect, it } from 'vitest';
import { expectFix, expectHeld, parseAs, remove, sketch } from '../support/engine.mjs';

const gone = (selector, more) => remove(selector, { files: '*', ...more });

it.each([
  ['a = [ "x", "y" ]', 'a|=|[|x,|y|];'],
  ['a = [\n  "x", # ]\n  "]"\n]\nb 1', 'a|=|[|x,|]|]; b|1;'],
  ['A =\n  (B =\n    (C = 1)\n  )\nD = 2', 'A|=|(B|=|(C|=|1)|); D|=|2;'],
  ['A=\n(B=1)\nD=2', 'A=|(B=1); D=2;'],
  ['a =\nvalue\nb = 1', 'a|=|value; b|=|1;'],
  ['a =\nb = 1', 'a|=; b|=|1;'],
  ['a =\n[b]\nc {\n d =\n}', 'a|=; [b]; c{d|=;}'],
  ['key YWJj==\nnext 1', 'key|YWJj==; next|1;'],
  ['a (x\nb 1\nc { d [\n e 1 }', 'a|(x; b|1; c{d|[; e|1;}'],
  ['a [^(]\nb 1)', 'a|[^(]; b|1);'],
  ['a = ( { x = 1; },\n { y = 2; } );\nb 1', 'a|=|(|,|){x|=|1; y|=|2;} b|1;'],
  ['for (i; j; k) { a }', 'for|(i;|j;|k){a;}'],
  ['a x,\\\n  y\nb C:\\\nc 1', 'a|x,\\|y; b|C:\\; c|1;'],
  ['a = 1,\nb = 2,\n  3', 'a|=|1,; b|=|2,|3;'],
  ['if $a then\n  stop\nb', 'if|$a|then|stop; b;'],
])('reads %j', (text, tree) => {
  expect(sketch(parseAs('generic', text))).toBe(tree);
});

describe('takes a statement whole', () => {
  it.each([
    ['tnsnames.ora', 'OLD', '-OLD =\n-  (DESCRIPTION =\n-    (ADDRESS = (HOST = a))\n-  )\n NEW = (A = b)\n'],
    ['krb5.conf', 'keytab', ' [libdefaults]\n-  keytab = FILE:%{LIBDIR}/keytab\n   a = 1\n'],
    ['rsyslog.conf', 'action*', '-action(type="omfwd"\n-  target="old")\n module(load="imudp")\n'],
    ['syslog-ng.conf', 'file*', ' source s {\n-  file("/a"\n-    flags(b));\n   internal();\n };\n'],
    ['hosts.cfg', 'use', ' define host {\n-  use old ; the (old\n   address a ; one)\n }\n'],
  ])('in %s', (path, selector, diff) => {
    expectFix(gone(selector), { [path]: diff });
  });

  it('when it sets a list', () => {
    expectFix(
      { files: '*', in: 'devices', require: 'filter ... c', fix: { set: 'filter = [ "c" ]' } },
      { 'lvm.conf': ' devices {\n-  filter = [\n-    "a",\n-    "b"\n-  ]\n+  filter = [ "c" ]\n }\n' },
    );
  });

  it('or not at all', () => {
    expectHeld(gone('auth.none'), { 'a.conf': '*.*;auth.none /var/log/all\n' }, /part of one value/);
    expectHeld(gone('mail.*'), { 'a.conf': 'kern.* /a\nmail.* /b\n& stop\n' }, /carry on another/);
    expectFix(gone('a'), { 'a.conf': '-x{a 1;b 2}\n+x{b 2}\n' });
  });
});

it('takes an element out of a list that spans lines', () => {
  expectFix(gone('filter', { element: 'a' }), { 'lvm.conf': ' filter = [\n-  "a",\n   "b"\n ]\n' });
});

it.each([
  ['source s_old', 'source s_old { a(); };\nlog { source(s_old); };\n'],
  ['OLD.ORG', 'default_realm = OLD.ORG\nOLD.ORG = {\n  kdc = a\n}\n'],
  ['pools > guests', 'pools {\n  guests {\n  }\n}\nconn {\n  pools = guests\n}\n'],
  ['define host', 'define host {\n  host_name web1\n}\ndefine service {\n  host_name web1,web2\n}\n'],
  ['template*', 'template(name="short" type="string")\naction(template="short")\n'],
])('keeps %s while its name stands', (selector, text) => {
  expectHeld(gone(selector), { 'a.cfg': text }, /still stands at a\.cfg/);
});
