import { describe, expect, it } from 'vitest';
import { check, configOf, expectFix, expectHeld, run } from '../support/engine.mjs';

/** The lines that a rule reports in one text. A notice is negative. */
const lines = (rule, text, file = 'nginx.conf') =>
  run(rule, { [file]: text }).findings.map(({ line, severity }) => (severity === 'notice' ? -line : line));

describe('inherited', () => {
  const rule = { forbid: 'location { inherited gzip on }' };

  it('asks the nearest block that has the name', () => {
    const text = `gzip on;
      server { location /a { }
        location /b { gzip off; } }
      server { gzip off; location /c { }
        location /d { gzip on; } }`;
    expect(lines(rule, text)).toEqual([2, 5]);
  });

  it('is undecided under an include that is absent', () => {
    const text = 'http { server { include /srv/x/y.conf; location / { } } }';
    expect(lines(rule, text)).toEqual([]);
    expect(lines({ forbid: 'location { not inherited gzip on }' }, text)).toEqual([-1]);
  });

  it('looks for the name that was captured', () => {
    const forbid = 'location { set $x <name>; inherited <name> on }';
    expect(lines({ forbid }, 'gzip on;\nlocation /a { set $x gzip; }\nlocation /b { set $x etag; }')).toEqual([2]);
  });

  it.each(['a { inherited }', 'a { inherited = true }', 'a { "inherited" true }'])('is a name in %s', (forbid) => {
    expect(lines({ forbid }, 'a {\n  inherited = true\n}\n', 'a.hcl')).toEqual([1]);
  });
});

describe('counts', () => {
  const text = 'upstream a { }\nupstream b { server x; }\nupstream c { server x; server y; }';

  it.each([
    ['0 of server', [1]],
    ['1 of server', [2]],
    ['..1 of server', [1, 2]],
    ['2.. of server', [3]],
    ['not 1..2 of server', [1]],
    ['2.. of server <same>', []],
  ])('%s', (condition, expected) => expect(lines({ forbid: `upstream { ${condition} }` }, text)).toEqual(expected));

  it('counts the nodes of the last step', () => {
    const nested = 'http { server { location /a { location /a/b { } } } server { location /c { } } }';
    expect(lines({ forbid: 'http { 3 of >> location }' }, nested)).toEqual([1]);
    expect(lines({ forbid: 'http { 2 of server > location }' }, nested)).toEqual([1]);
  });

  it('starts a requirement', () => {
    expect(lines({ in: 'upstream', require: '2.. of server' }, text)).toEqual([1, 2]);
  });

  it('is undecided where a template or an include may change the number', () => {
    const rule = { in: 'upstream', require: '2.. of server' };
    expect(lines(rule, 'upstream a { {% for x in y %}server {{ x }};{% endfor %} }', 'nginx.conf.j2')).toEqual([-1]);
    expect(lines(rule, 'upstream a { server x; include /srv/x/y.conf; }')).toEqual([-1]);
  });
});

describe('captures', () => {
  const headers = 'add_header Vary a;\nadd_header vary b;';

  it.each([
    ['add_header <name>', []],
    ['add_header <~name>', [2]],
    ['add_header re"(?i)(?<name>.+)"', [2]],
  ])('unique: %s', (unique, expected) => expect(lines({ unique }, headers)).toEqual(expected));

  it('ignore case from one selector to another', () => {
    const text = 'upstream App { server a; }\nlocation / { proxy_pass http://app; }';
    const refer = (to) => ({ refer: { from: 'proxy_pass http://<name>', to } });
    expect(lines(refer('upstream <name>'), text)).toEqual([2]);
    expect(lines(refer('upstream <~name>'), text)).toEqual([]);
  });

  it('agree among many', () => {
    const names = Array.from({ length: 40 }, (_, n) => `a X${n};`).join(' ');
    const text = `s { ${names}\nb X7;\nb x8;\nb y; }`;
    expect(lines({ forbid: 's { a <n> } > b <n>' }, text)).toEqual([2]);
    expect(lines({ forbid: 's { a <n> } > b <~n>' }, text)).toEqual([2, 3]);
  });

  it('end a range', () => {
    const text = 'a { low 5;\nb 5;\nb 6; }\na { low x; b 9; }';
    expect(lines({ forbid: 'a { low <n> } > b <n+1>..' }, text)).toEqual([3]);
    expect(lines({ forbid: 'a { low <n> } > b ..<n>' }, text)).toEqual([2]);
    expect(lines({ forbid: 'b <n>..' }, 'b 1;\nb x..;')).toEqual([2]);
  });

  it('tie a node to the sibling that it follows', () => {
    const rule = { forbid: 'allow <who>', after: 'deny <who>' };
    expect(lines(rule, 'allow a;\ndeny a;\nallow b;\nallow a;')).toEqual([4]);
    expect(lines(rule, '{% if x %}deny a;{% else %}allow a;{% endif %}', 'nginx.conf.j2')).toEqual([]);
  });
});

describe('among: scope', () => {
  const rule = { require: 'terraform > required_version', among: 'scope', dialect: 'hcl', files: '*.tf' };
  const pinned = 'terraform {\n  required_version = ">= 1.7"\n}\n';

  it('reports a module once, in the first file that the rule covers', () => {
    const files = { 'a/a.tf': 'locals {}', 'a/v.tf': pinned, 'b/a.tfvars': 'a = 1', 'b/y.tf': '', 'b/z.tf': '' };
    expect(check(rule, files)).toEqual(['b/y.tf:1']);
  });

  it('is undecided beside a file that is not read', () => {
    expect(check(rule, { 'main.tf': 'locals {}', 'versions.tf.json': '{}' })).toEqual(['main.tf:1 notice']);
  });

  it('inserts once', () => {
    const { changes } = run({ ...rule, fix: { insert: pinned } }, { 'a.tf': 'locals {}\n', 'b.tf': '' }, { fix: true });
    expect(changes.map(({ path, newText }) => [path, newText.includes(pinned)])).toEqual([['a.tf', true]]);
  });
});

describe('follow', () => {
  const rule = { forbid: 'proxy_pass http://$arg_*', follow: true };

  it('goes through included files and chains', () => {
    const files = {
      'nginx.conf': 'events {}\nhttp { map $host $a { default $arg_a; } server { set $b $a; include site.conf; } }',
      'site.conf': 'location /a { proxy_pass http://$b; }\nlocation /b { set $b app; proxy_pass http://$b; }',
    };
    expect(check(rule, files)).toEqual(['site.conf:1']);
  });

  it('ends where variables are set from each other, or multiply', () => {
    expect(lines(rule, 'location / { set $a $b; set $b $a$a; proxy_pass http://$a; }')).toEqual([]);
    const sets = Array.from({ length: 40 }, (_, n) => `set $v${n} $v${n + 1}$v${n + 1}; set $v${n} x$v${n + 1};`);
    expect(lines(rule, `location / { ${sets.join(' ')} proxy_pass http://$v0; }`)).toEqual([]);
  });

  it('reads a local from another file, and no variable', () => {
    const files = {
      'a.tf': 'locals {\n  a = "public"\n  b = "${local.a}-read"\n}\nvariable "c" { default = "public-read" }',
      'b.tf': 'x { acl = local.b }\nx { acl = var.c }',
    };
    expect(check({ forbid: 'acl public-read', follow: true }, files)).toEqual(['b.tf:1', 'b.tf:2 notice']);
  });
});

it('leaves a reference undecided in an excerpt that defines nothing of its kind', () => {
  const rule = { extends: ['bracelint:bigip/missing-pool'] };
  const virtual = 'ltm virtual a { pool b }\n';
  expect(lines(rule, virtual, 'bigip.conf')).toEqual([-1]);
  expect(lines(rule, `#TMSH-VERSION: 17.1.0\n${virtual}`, 'bigip.conf')).toEqual([2]);
});

it.each([
  [{ require: 'a', in: 'b', among: 'scope' }, /"in" does not go/],
  [{ require: '2 of a', fix: { insert: 'a;' } }, /count does not go with "fix"/],
  [{ forbid: 'a', element: 'b', follow: true }, /"follow" does not go/],
  [{ forbid: 'a { 3..2 of b }' }, /range is empty/],
])('refuses %j', (rule, message) => expect(() => configOf(rule)).toThrow(message));

it('fixes only what `fix-if` matches too', () => {
  const rule = { forbid: 'gzip', fix: 'remove', 'fix-if': 'server > gzip off' };
  expect(run(rule, 'gzip off;\nserver { gzip off; }', { fix: true }).after['nginx.conf']).toMatch(
    /^gzip off;\nserver \{\s*\}$/,
  );
});

describe('the packs', () => {
  const tls = { extends: ['bracelint:nginx/old-tls'] };
  const http2 = { extends: ['bracelint:nginx/http2-directive', 'bracelint:nginx/listen-http2'] };

  it('report a list of old protocols once, and fix it only if a newer one stays', () => {
    expect(lines(tls, 'ssl_protocols TLSv1 TLSv1.1 TLSv1.2;')).toEqual([1]);
    const { changes, findings } = run(tls, 'ssl_protocols TLSv1 TLSv1.1;', { fix: true });
    expect([changes, findings]).toMatchObject([[], [{ fixable: false }]]);
  });

  it('move http2 from each listen to its server', () => {
    expectFix(
      http2,
      `
       server {
      -    listen 443 ssl http2;
      -    listen [::]:443 ssl http2;
      +    listen 443 ssl;
      +    listen [::]:443 ssl;
      +    http2 on;
       }
      `,
    );
  });

  it('keep the http2 that a neighbour relies on', () => {
    expectHeld(http2, 'server { listen 443 ssl http2; http2 on; }\nserver { listen 443 ssl; }', /443/);
  });

  it('let an override file repeat a block', () => {
    const twice = 'variable "a" { default = 1 }\nvariable "a" { default = 2 }\n';
    expect(check({ extends: ['bracelint:valid'] }, { 'main.tf': 'variable "a" {}', 'x_override.tf': twice })).toEqual(
      [],
    );
    expect(check({ extends: ['bracelint:valid'] }, { 'main.tf': twice })).toEqual(['main.tf:2']);
  });
});
