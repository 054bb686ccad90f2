import { describe, expect, it } from 'vitest';
import { expectFix, expectHeld, remove, run } from '../support/engine.mjs';

const old = remove('old*', { files: '*' });

describe('its lines', () => {
  it.each([
    ['go with the comment that ends them', ' a;\n-old {\n-} # b\n c;\n'],
    ['go when several removals fill them', ' a;\n-old1; old2; # b\n'],
    ['are left, but for itself and the space after, if shared', '-a; old;  b; # c\n+a; b; # c\n'],
    ['keep no trailing space', '-a { old;\n+a {\n }\n'],
    ['keep their indentation', '-  old; a;\n+  a;\n'],
    ['keep a marker at their end', ' # BEGIN X\n-old; # END X\n+# END X\n'],
  ])('%s', (_title, diff) => {
    expectFix(old, diff);
  });

  it('leave a file without a final line end as it was', () => {
    expect(run(old, 'a;\n\nold;', { fix: true }).after['nginx.conf']).toBe('a;');
  });
});

describe('the comments above', () => {
  it.each([
    ['go', ' a;\n-# b\n-# c\n-old;\n'],
    ['go if another comment follows the node', ' a;\n-# b\n-old;\n # c\n d;\n'],
    ['stay behind a blank line', ' a;\n # b\n-\n-old;\n'],
    ["stay if they begin on the file's first line", ' # a\n # b\n-old;\n'],
    ['stay if they may head a group', ' a;\n # b\n-old;\n c;\n'],
    ['stay if they head a group that loses several', ' a;\n # b\n-old1;\n-old2;\n c;\n'],
    ['go with a whole group', ' a;\n-# b\n-old1;\n-old2;\n'],
    ['stay from a region marker up', ' a;\n # b\n # BEGIN X\n-# c\n-old;\n # END X\n'],
    ['stay from a switch up', ' a;\n # b\n # bracelint-disable x\n-old;\n'],
    ['lose a directive about the node even so', ' # a\n-# bracelint-disable-next-line x\n-old;\n b;\n'],
    ["do not include the previous line's own", ' a;\n b; # c\n-old;\n'],
  ])('%s', (_title, diff) => {
    expectFix(old, diff);
  });

  it('go if they are one delimited comment', () => {
    expectFix(old, { 'a.tf': ' a = 1\n-/* b\n-\n-   c */\n-old = 1\n' });
  });

  it('stay if the rule says so', () => {
    expectFix({ ...old, comments: 'keep' }, ' a;\n # b\n-old;\n');
  });
});

describe('blank lines', () => {
  it.each([
    ['do not double up', ' a;\n \n-old;\n-\n b;\n'],
    ['stay where they part what remains', ' a;\n-old;\n \n b;\n'],
    ['stay once between several removals', ' a;\n-old1;\n \n-old2;\n-\n-old3;\n b;\n'],
    ['do not newly touch an opening brace', ' a { # b\n-  old;\n-\n   c;\n }\n'],
    ['do not newly touch a closing brace', ' a {\n   b;\n-\n-  old;\n }\n'],
    ['may touch a brace that they touched before', ' a {\n \n-  old;\n-\n   b;\n }\n'],
    ['do not newly touch either end of the file', '-old1;\n-\n a;\n-\n-old2;\n'],
    ['are left alone elsewhere', ' a;\n \n \n b;\n-old;\n'],
    ['do not outlast the whole content', '-old1;\n-\n-old2;\n'],
  ])('%s', (_title, diff) => {
    expectFix(old, diff);
  });
});

describe('commas', () => {
  it.each([
    ['a.json', '-{ "old1": 1, "a": 2, "old2": 3 }\n+{ "a": 2 }\n'],
    ['a.json', ' {\n-  "a": 1, // b\n-  "old1": 1,\n-  "old2": 2\n+  "a": 1 // b\n }\n'],
    ['a.json', '-{ "old": 1\n-, "a": 2\n+{\n+"a": 2\n }\n'],
    ['a.tf', ' a = {\n   b = 1,\n-  old = 2\n }\n'],
    ['application.conf', '-a { old = 1, b = 2 }\n+a { b = 2 }\n'],
  ])('stay right in %s: %j', (path, diff) => {
    expectFix(old, { [path]: diff });
  });

  it('go with the last object of a list', () => {
    expectFix(remove('rules > * { port 22 }'), { 'a.tf': ' rules = [\n-  { port = 22 },\n ]\n' });
  });
});

describe('prune', () => {
  const prune = remove('old', { prune: true });

  it('takes each emptied parent, with its comment', () => {
    expectFix(prune, ' a {\n   x;\n-  # b\n-  b {\n-    c {\n-      # own\n-      old;\n-    }\n-  }\n }\n');
  });

  it('leaves a parent that was empty before, or still has a comment', () => {
    expectFix(prune, ' a { }\n b {\n   # c\n-\n-  old;\n }\n');
  });

  it('takes a whole chain, but not a branch that an else follows', () => {
    expectFix(prune, {
      'logstash.conf':
        ' output {\n-  if [a] { old { } } else { old { } }\n   if [b] {\n-    old { }\n   } else { c { } }\n }\n',
    });
  });

  it('leaves a parent that is needed', () => {
    expectFix(prune, ' events {\n-  old;\n }\n');
    expectHeld(remove('server', { prune: true }), 'upstream a { server b; }\nproxy_pass http://a;', /no `server`/);
    expectFix(remove('server', { prune: true }), '-upstream a { server b; }\n');
  });
});

describe('a comment that reaches beyond the node', () => {
  it.each([['old {\n# bracelint-disable x\n}\n'], ['old {\n# BEGIN X\n}\n# END X\n']])(
    'holds it back in %j',
    (text) => {
      expectHeld(old, text, /line 2, which reaches beyond/);
    },
  );
});

it('is held back if it would join what stood on either side', () => {
  expectHeld(old, { 'a.lib': 'a\nold;\n{ b }\n' }, /change how the text/);
});
