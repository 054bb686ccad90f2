import { describe, expect, it } from 'vitest';
import { itemsAround, planElementRemoval } from '../../src/edit/elements.ts';
import { rewrite } from '../../src/edit/rewrite.ts';
import { check, expectFix, expectHeld, parseAs, remove, run } from '../support/engine.mjs';

const old = (forbid, more) => remove(forbid, { element: '*old*', files: '*', ...more });

describe('wordRanges', () => {
  it.each([
    ['nginx', `if ($a = 'b c') { }`, `if|$a|=|'b c'`],
    ['nginx', 'a a # a\n "a" "";', 'a|a|"a"|""'],
    ['hcl', 'a = [\n"a", # "b"\n f(1, "b"), [b], "b${c}"]', 'a|"a"|f(1, "b")|b|"b${c}"'],
    ['hcl', 'a = <<E\nb\nE', 'a|<<E\nb\nE'],
    ['logstash', 'if [a] in ["a", "b"] { }', 'if|[a]|in|"a"|"b"'],
    ['logstash', 'a => ["b", ",", "["]', 'a|"b"|","|"["'],
    ['junos', 'inactive: in [ a "b c" ];', 'in|a|"b c"'],
    ['bind', 'inet a allow { keys; } keys { k; };', 'inet|a|allow|keys'],
    ['caddy', 'a.test, b.test {\n}', 'a.test|b.test'],
    ['dovecot', 'a = <b {c} d"e f"', 'a|<b|{c}|d"e f"'],
    ['json', '{"a":[1,"1"]}', ''],
  ])('in %s %j', (dialect, text, expected) => {
    const doc = parseAs(dialect, text);
    expect(doc.wordRanges(doc.root.children[0]).map((range) => doc.slice(range))).toEqual(expected.split('|'));
  });
});

describe('an element goes with its separator', () => {
  it.each([
    ['nginx.conf', 'a old b old2 old3 c old4;', 'a b c;'],
    ['nginx.conf', 'a old\n  b\n  old2 # why\n  c\n  old3\n  old4;', 'a b\n  c;'],
    ['nginx.conf', 'a b # why\n  old;', 'a b # why\n  ;'],
    ['a.tf', 'a = ["old", "b", "old2", "c", "old3"]', 'a = ["b", "c"]'],
    ['a.tf', 'a = [ "b", "old" ] # c', 'a = [ "b" ] # c'],
    ['a.tf', 'a = ["b", "old",]', 'a = ["b",]'],
    ['a.tf', 'a = ["old", "old2"]', 'a = []'],
    ['a.tf', 'a = [\n  "b", # b\n  "old" # c\n]', 'a = [\n  "b", # b\n]'],
    ['a.tf', 'a = [\n  "b",\n\n  # Closed.\n  "old",\n\n  "c",\n]', 'a = [\n  "b",\n\n  "c",\n]'],
    ['a.tf', 'a = [\n  # All.\n  "old",\n  "b",\n]', 'a = [\n  # All.\n  "b",\n]'],
    ['a.tf', 'a = [\n  "b", "old",\n  "old2", "c"\n]', 'a = [\n  "b",\n  "c"\n]'],
    ['a.tf', 'a = [ "b"\n, "old"\n, "c"\n]', 'a = [ "b"\n, "c"\n]'],
    ['a.tf', 'a = toset(concat(["old", "b"], [x.old.id]))', 'a = toset(concat(["b"], []))'],
    ['a.tf', 'a = [{ b = 1 }, "old", "c"]', 'a = [{ b = 1 }, "c"]'],
    ['a.tf', 'a = [["b", "old"], ["old2", "c"]]', 'a = [["b"], ["c"]]'],
    ['logstash.conf', 'a => [\n  "b", # b\n  "old"\n]', 'a => [\n  "b" # b\n]'],
    ['a.json', '{"a": [\n  "b",\n  "old",\n  "old2"\n]}', '{"a": [\n  "b"\n]}'],
    ['juniper.conf', 'a [ old b old2 ];', 'a [ b ];'],
    ['application.conf', 'a = [\n  b\n  old\n  c d\n]', 'a = [\n  b\n  c d\n]'],
    ['icinga2.conf', 'a = [ "old", "b" ]', 'a = [ "b" ]'],
    ['icinga2.conf', 'assign where a in [ "b", "old" ]', 'assign where a in [ "b" ]', 'assign'],
    ['dovecot.conf', 'a = old, b, old2\nprotocols = old', 'a = b\nprotocols =', '*'],
    ['dovecot.conf', 'a = b \\\n  old \\\n  c \\\n  old2\nd = 1', 'a = b \\\n  c\nd = 1'],
    ['named.conf', 'a { b; old; };', 'a { b; };'],
    ['bigip.conf', 'x {\n  vlans { b old }\n}', 'x {\n  vlans { b }\n}', 'vlans'],
    ['dhcpd.conf', 'option routers old, b, old2;', 'option routers b;', 'option'],
    ['Caddyfile', 'old.test, b.test,\nold2.test {\n}', 'b.test {\n}', '* {}'],
    ['logrotate.conf', '/old\n/b\n/old2 {\n}\n/c /old3\n{\n}', '/b {\n}\n/c\n{\n}', '* {}'],
    ['a.pp', "$a = ['b', 'old']", "$a = ['b']", '$a'],
    ['Jenkinsfile', "a('b', 'old')", "a('b')"],
  ])('in %s %j', (path, before, after, selector = 'a') => {
    const { after: texts } = run(old(selector), { [path]: `${before}\n` }, { fix: true });
    expect(texts[path]).toBe(`${after}\n`);
  });
});

describe('an element stays', () => {
  it('if it is the last that the program needs, whichever rules ask', () => {
    const rules = { one: old('a'), two: old('a', { element: 'b' }) };
    const { findings } = expectFix({ rules }, '-a old old2 b;\n+a b;\n');
    expect(findings).toMatchObject([{ rule: 'two', heldBack: expect.stringMatching(/last element/) }]);
  });

  it.each([
    ['a.tf', 'a', 'a = "old"', /last element/],
    ['a.tf', 'a', 'a "old" "b" {}', /not an element/],
    ['nginx.conf', 'error_page', 'error_page 404 /old;', /not an element/],
    ['nginx.conf', 'proxy_set_header', 'proxy_set_header old 1;', /not an element/],
    ['nginx.conf', 'try_files', 'try_files /old =404;', /At least 2/],
    ['nginx.conf.j2', 'a', 'a old {% if b %} c {% endif %};', /last element/],
    ['juniper.conf', 'a', 'a [ old ];', /last element/],
    ['dhcpd.conf', 'option', 'option static-routes old b, c d;', /not an element/],
    ['logstash.conf', 'if', 'if [a] in ["old", "b"] { }', /At least 2/],
    ['logstash.conf', 'rename', 'rename => ["old", "b"]', /not an element/],
    ['a.vcl', 'synth', 'synth(1, "old");', /not an element/],
    ['logstash.conf', 'hosts', 'hosts => ["old"]', /last element/],
  ])('in %s %s %j', (path, selector, text, reason) => {
    expectHeld(old(selector), { [path]: text }, reason);
  });
});

describe('the finding', () => {
  it('is the word, never the name, and undecided where the word is unknown', () => {
    expect(run(old('*'), 'old b\n  "old";').findings).toMatchObject([{ line: 2, column: 3, endColumn: 8 }]);
    expect(check(old('a'), { 'a.tf': 'a = [\n"b",\nvar.c]' })).toEqual(['a.tf:3 notice']);
  });

  it('is decided by the items, where an expression is made of lists alone', () => {
    const text = 'a = toset(["b"])\na = toset([\nvar.c])\na = concat(var.d, ["b"])';
    expect(check(old('a'), { 'a.tf': text })).toEqual(['a.tf:3 notice', 'a.tf:4 notice']);
  });

  it('can be replaced, and a string stays a string', () => {
    const rule = (replace) => ({ forbid: 'a', element: 'old-<n>', fix: { replace } });
    expectFix(rule('new-<n>'), { 'a.tf': '-a = ["old-1", "b"]\n+a = ["new-1", "b"]\n' });
    expectFix(rule('f(<n>)'), { 'a.tf': '-a = ["old-1", "b"]\n+a = [f(1), "b"]\n' });
    expectFix(rule('new-<n>'), '-a old-1 old-2;\n+a new-1 new-2;\n');
  });
});

describe('inside an expression', () => {
  it('the items around a place are found, innermost first', () => {
    const doc = parseAs('hcl', 'a = [{ b = concat(c, [d.id, e]) }, f]');
    const items = itemsAround(doc, doc.text.indexOf('id')).filter(({ list }) => list.bracket);
    expect(items.map((item) => doc.slice(item))).toEqual(['d.id', '[d.id, e]', '{ b = concat(c, [d.id, e]) }']);
  });

  /** Takes out each text that stands between « and ». */
  function without(marked) {
    const doc = parseAs('hcl', marked.replace(/[«»]/g, ''));
    const plans = [...marked.matchAll(/«(.*?)»/gs)].map(({ 1: text, index }, at) =>
      planElementRemoval(doc, doc.root.children[0], { start: index - 2 * at, end: index - 2 * at + text.length }),
    );
    const result = plans.find((plan) => typeof plan === 'string') ?? rewrite(doc, plans);
    return result.after?.text ?? result;
  }

  it.each([
    ['a = concat(«x.a», y, «[z]»)', 'a = concat(y)'],
    ['a = merge(\n  «{ b = 1 }», # c\n  d,\n)', 'a = merge(\n  d,\n)'],
    ['a = merge(b, { «c = 1», d = 2 })', 'a = merge(b, { d = 2 })'],
    ['a = "${join(",", [«b», "c,"])}-d"', 'a = "${join(",", ["c,"])}-d"'],
    ['a = [«{ b = 1 }», { c = [«d»] }]', 'a = [{ c = [] }]'],
    ['a = concat(«b», «c»)', 'It is the last element, and one is needed.'],
    ['a = b[«c»]', 'It is not an element of a list.'],
    ['a = [for k, «v» in b : v]', 'It is not an element of a list.'],
    ['a = f(«b».c, d)', 'It is not an element of a list.'],
  ])('%j', (marked, expected) => {
    expect(without(marked)).toBe(expected);
  });
});
