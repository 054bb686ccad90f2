import { describe, expect, it } from 'vitest';
import { outline } from '../../src/report/outline.ts';
import { check, expectFix, parseAs, remove } from '../support/engine.mjs';

const shape = (node) => {
  const inside = node.children
    .filter((child) => child.hasWords)
    .map(shape)
    .join(' ');
  return node.type === 'block' ? `${node.name}{${inside}}` : node.name + (inside && `(${inside})`);
};
const tf = (text) => ({ 'main.tf': text });

it.each([
  ['x = merge(var.a, { a = 1, "b": 2 }, {\n c = { d = 1 }\n})', 'x(a b c{d})'],
  ['x = var.on ? { a = 1 } : {}', 'x(a)'],
  ['x = concat([{ a = 1 }, { a = 2 },], var.b)', 'x({a} {a})'],
  ['x = jsonencode({ a = [{ b = merge({ c = 1 }) }] })', 'x(a{{b(c)}})'],
  ['x = [for k in var.a : { a = k }]', 'x(a)'],
  ['x = { for k, v in var.a : k => { a = v } if v }', 'x(a)'],
  ['x = { a = f({ b = 1 }) }["a"]', 'x(a(b))'],
  ['x = [f({ a = 1 }), "{ b = 1 }"]', 'x(a)'],
  ['x = [f({a=1}), { b = 1 }]', 'x{f({a=1})(a) {b}}'],
  ['x = "${merge(var.a, { a = "${f({ b = 1 })}" })}"', 'x(a(b))'],
  ['x = f(/* { a = 1 } */ { b = <<E\n{ c = 1 }\nE\n})', 'x(b)'],
  ['x = f({ not an object }, { a = 1 })', 'x(a)'],
  ['x = f({ a = }, {})\ny = f({ b = 1 })', 'x y(b)'],
])('reads the objects in %j', (text, expected) => {
  expect(parseAs('hcl', text).root.children.map(shape).join(' ')).toBe(expected);
});

it('keeps the type and words of the statement, and prints its children below it', () => {
  const doc = parseAs('hcl', 'tags = merge(var.a, { A = "${b}" })\n');
  expect(doc.root.children[0]).toMatchObject({ type: 'statement', words: ['tags', 'merge(var.a, { A = "${b}" })'] });
  expect(doc.parsed.holes).toHaveLength(1);
  expect(outline(doc)).toBe('tags = merge(var.a, { A = "${b}" })\n  A = "${b}"\n');
});

it('reads expressions that are nested as deep as brackets may be', () => {
  const text = `x = ${'a ? b : { x = '.repeat(990)}1${' }'.repeat(990)}`;
  expect(check({ forbid: 'x 1', undecided: 'ignore' }, tf(text))).toEqual(['main.tf:1']);
});

describe('rules', () => {
  const owner = { in: 'resource', require: 'tags > Owner' };
  it.each([
    [owner, 'tags = merge(var.a, { Owner = 1 })', []],
    [owner, 'tags = merge(var.a, { Name = 1 })', ['main.tf:1 notice']],
    [owner, 'tags = var.on ? { Owner = 1 } : {}', ['main.tf:1 notice']],
    [owner, 'tags = merge(var.on ? { A = 1 } : {}, { Owner = 1 })', []],
    [{ in: 'resource', require: '>> Owner' }, 'policy = f({ A = 1 })', ['main.tf:1']],
    [{ forbid: 'tags > Legacy' }, 'tags = var.on ? { Legacy = 1 } : {}', ['main.tf:2']],
    [{ forbid: 'resource { >> Legacy }' }, 'tags = f({ a = { Legacy = 1 } })', ['main.tf:1']],
    [{ forbid: 'tags { Legacy }' }, 'tags = f({ Legacy = 1 })', ['main.tf:2']],
    [{ forbid: 'tags { not Owner }' }, 'tags = f({ A = 1 })', ['main.tf:2 notice']],
    [{ forbid: 'tags {}' }, 'tags = f({ A = 1 })', []],
    [{ forbid: 'provider old' }, 'provider = acme.west', []],
    [{ forbid: 'depends_on old' }, 'depends_on = [acme_a.b]', []],
    [{ forbid: 'to old' }, 'to = var.a', ['main.tf:2 notice']],
  ])('%j on %j', (rule, line, expected) => {
    expect(check(rule, tf(`resource "a_b" "c" {\n  ${line}\n}\n`))).toEqual(expected);
  });
});

describe('fixes', () => {
  it('removes entries', () => {
    expectFix(
      remove('tags > Legacy'),
      tf(`
         tags = merge({ A = 1 }, {
        -  Legacy = 1 # old
           B = 2
        -}, { Legacy = 2, C = 3 })
        +}, { C = 3 })`),
    );
  });

  it('removes an element of a list', () => {
    expectFix(
      remove('policy > Statement > * { Sid Old }'),
      tf(`
         policy = jsonencode({
           Statement = concat([
        -    { Sid = "Old" },
             { Sid = "New" },
           ], [])
         })`),
    );
    expectFix(remove('x > "" { b }'), tf('-x = [{ b = 1 }, f({ a = 1 })]\n+x = [f({ a = 1 })]\n'));
  });

  it('replaces, comments out and inserts', () => {
    expectFix({ forbid: 'x > a 1', fix: { replace: 'a = 2' } }, tf('-x = f({ a = 1 })\n+x = f({ a = 2 })\n'));
    expectFix({ forbid: 'x > a', fix: 'comment-out' }, tf(' x = f({\n-  a = 1\n+  # a = 1\n })\n'));
    expectFix(
      { in: 'x > a', require: 'c', fix: { insert: 'c = 2' } },
      tf(' x = f({\n   a = {\n     b = 1\n+    c = 2\n   }\n })\n'),
    );
  });

  it('lets a text replacement reshape the expression', () => {
    expectFix(
      { code: 'one\\(', fix: { replace: 'f({ b = 1 }, ' } },
      tf('-x = one({ a = 1 })\n+x = f({ b = 1 }, { a = 1 })\n'),
    );
  });
});
