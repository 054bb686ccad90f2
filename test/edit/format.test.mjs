import { format } from '@cdktf/hcl-tools';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { spacing } from '../../src/dialects/hcl/format.ts';
import { applyEdits } from '../../src/edit/fix.ts';
import { expectFix, remove, run } from '../support/engine.mjs';

const name = fc.constantFrom('a', 'bb', 'old', 'old_and_long', 'naïve', 'x-y');
const tail = fc.constantFrom('', '', '', ' # c', '// c', ' /* c */');
const { body } = fc.letrec((tie) => {
  const few = (item) => fc.array(item, { maxLength: 3 });
  const members = (max, key) =>
    fc.uniqueArray(fc.tuple(key, tie('value'), tail), { maxLength: max, selector: ([first]) => first });
  const lines = (entries) =>
    entries.map(([key, value, end]) => `${key}=${value}${value.endsWith('E') ? '' : end}\n`).join('');
  return {
    plain: fc.constantFrom(
      ...['1', '-1.5e3', '"old"', '"$${a} %%{b} $ \\""', 'var.old [0]', '! a&&b- 1', 'f( a ... )', '{ }'],
      ...['"é👍🏽${ a }${{a=1}.a}%{if a~}b%{endif}"', '[for x in[1]:x]', '{for k,v in a:k=>v...}', 'a?-1:b[*].c'],
    ),
    value: fc.oneof(
      { maxDepth: 3 },
      { arbitrary: tie('plain'), weight: 4 },
      fc.constantFrom('<<E\n a = ${ b }\nE', '<<-E\n  %{ if a }\n${f(\n1\n)} E\n%{endif}\n  E'),
      few(tie('plain')).map((items) => `[${items}]`),
      few(fc.tuple(tie('plain'), tail)).map((items) => `[\n${items.map((item) => `${item.join(',')}\n`).join('')}]`),
      members(4, fc.oneof(name, fc.constant('"👍🏽 é"'))).map((entries) => `{\n${lines(entries)}}`),
      members(3, name).map((entries) => `merge(a,{\n${lines(entries)}})`),
    ),
    block: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom('b "l" {}\n', 'old{a=1}\n', '\n', '# note\n'),
      fc.tuple(fc.constantFrom('b', 'old'), tie('body')).map(([head, inside]) => `${head} {\n${inside}}\n`),
    ),
    body: fc.tuple(members(6, name), few(fc.tuple(fc.nat(6), tie('block')))).map(([entries, blocks]) => {
      const parts = entries.map((entry) => lines([entry]));
      for (const [at, text] of blocks) parts.splice(at, 0, text);
      return parts.join('');
    }),
  };
});
const file = fc.tuple(body, fc.constantFrom('\n', '\n', '\r\n')).map(([text, eol]) => text.replaceAll('\n', eol));

const rule = fc.constantFrom(
  remove('old*'),
  remove('* > bb', { prune: true }),
  { forbid: 'old*', fix: 'comment-out' },
  { forbid: 'old $', fix: { replace: 'new{\n\tx=[ 1,2 ] # c\n\tyy=2 # d\n}' } },
  { forbid: 'a', fix: { replace: 'a_renamed=<args>' } },
  { in: 'b {}', require: 'a_new_name', fix: { insert: 'a_new_name=f( 1 )' } },
  { in: '* {}', require: 'bb 2', fix: { set: 'bb=2' } },
  remove('*', { element: '*old*' }),
  { forbid: 'a', element: '1', fix: { replace: 'f( 1+1 )' } },
  { in: 'b {}', require: 'new', fix: { insert: 'new{\nx=1\n}', before: '*' } },
  { code: 'old', fix: { replace: 'quite_new' } },
);

describe('against the real formatter', () => {
  it('spaces any file as it does', async () => {
    const property = fc.asyncProperty(file, async (text) => {
      expect(applyEdits(text, spacing(text))).toBe(await format(text));
    });
    await fc.assert(property, { seed: 1, numRuns: 150 });
  });

  it('leaves a formatted file formatted after any fix', async () => {
    let changed = 0;
    const property = fc.asyncProperty(file, rule, async (text, config) => {
      for (const { newText } of run(config, { 'a.tf': Buffer.from(await format(text)) }, { fix: true }).changes) {
        expect(newText).toBe(await format(newText));
        changed++;
      }
    });
    await fc.assert(property, { seed: 2, numRuns: 200 });
    expect(changed).toBeGreaterThan(70);
  });
});

describe('the format of a file', () => {
  it('is kept when a removal joins two groups', () => {
    expectFix(remove('old'), { 'a.tf': '-a = 1 # c\n-old {}\n+a   = 1  # c\n bcd = 22 # d\n' });
  });

  it('is not imposed on a file that lacks it, even once its untidy line has gone', () => {
    const rules = { first: { forbid: 'old', fix: { replace: 'bb = 1' } }, second: { forbid: 'bb 1', fix: 'remove' } };
    expectFix({ rules }, { 'a.tf': ' a  = 1\n-old=1\n' });
  });

  it("allows a provider's functions, which are newer than the formatter above", () => {
    expectFix(remove('old'), { 'a.tf': '-a   = provider::p::f()\n-old = 1\n+a = provider::p::f()\n' });
  });

  it('is not imposed on a template', () => {
    expectFix(remove('old'), { 'a.tf.j2': ' a   = {{ a }}\n-old = 1\n' });
  });

  it('covers the spelling of new text, unless the file has the older one', () => {
    const rule = { require: 'variable', fix: { insert: 'variable v {\ntype="list"\ndefault="${[1]}"\n}' } };
    const after = (text) => run(rule, { 'a.tf': text }, { fix: true }).after['a.tf'];
    expect(after('a = 1\n')).toContain('variable "v" {\n  type    = list(string)\n  default = [1]\n}\n');
    expect(after('a = "${b}"\n')).toContain('variable v {\n  type    = "list"\n  default = "${[1]}"\n}\n');
  });

  it('gives a type that loses its quotes the meaning that it had', () => {
    const rule = { code: '"(?<type>list|string)"', fix: { replace: '<type>' } };
    expectFix(rule, { 'a.tf': ' variable "a" {\n-\ttype="list"\n+\ttype=list(string)\n }\n' });
  });

  it('costs small edits, each tied to the fix that caused it', () => {
    const text = 'a   = 1\nbb  = 1\nold = 1\n\nother = 1\nc     = 1\n';
    const { changes } = run({ rules: { x: remove('old'), y: remove('other') } }, { 'a.tf': text }, { fix: true });
    const edits = changes[0].edits.map((edit) => `${edit.rules} ${edit.set} ${text.slice(edit.start, edit.end)}`);
    expect(edits.map((edit) => edit.replace(/ \d+ /, ':'))).toEqual([
      ...['x: ', 'x: ', 'x:old = 1\n'],
      ...['y:other = 1\n', 'y:    '],
    ]);
    expect(new Set(changes[0].edits.map(({ set }) => set)).size).toBe(2);
  });
});
