// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the hosts' own markers
import { describe, expect, it } from 'vitest';
import { applyEdits } from '../../src/edit/fix.ts';
import { memorySource } from '../../src/repository/source.ts';
import { findReferences } from '../../src/run/references.ts';
import { block, check, configOf, expectFix, expectHeld, remove, run } from '../support/engine.mjs';

const insert = (text, more) => ({ in: 'server', require: text.split(' ')[0], fix: { insert: text }, ...more });
const retire = (forbid) => ({ forbid, fix: 'retire', also: '*' });
const USER = 'data:\n  site.conf: |\n    server {\n      location / { proxy_pass http://app; }\n    }\n';
const UPSTREAM = 'upstream app { server a; }\n';

describe('a fix in a host', () => {
  it('changes several documents, and the HCL around them, in one change', () => {
    const job = `
       job "a" {
      -  old = 1
         template {
           destination = "nginx.conf"
           data        = <<-EOT
             server {
      -        old;
               listen {{ env "PORT" }};
      +        gzip on;
             }
           EOT
         }
         template {
           destination = "b.nginx"
           data        = <<EOT
      -old \${a};
       %{ if b }c;%{ endif }
       EOT
         }
       }`;
    const { changes, fixed } = expectFix({ rules: { a: remove('old'), b: insert('gzip on;') } }, { 'a.nomad': job });
    expect(changes).toHaveLength(1);
    expect(applyEdits(changes[0].oldText, changes[0].edits)).toBe(changes[0].newText);
    expect(fixed.map(({ line }) => line)).toEqual([2, 6, 7, 15]);
  });

  it('places what remains in the fixed host', () => {
    const text = 'a.nginx: |\n  old;\n  old;\n  a;\nb.nginx: |\n  stays;\n';
    expect(check({ rules: { a: remove('old'), b: { forbid: 'stays' } } }, { 'a.yml': text }, { fix: true })).toEqual([
      'a.yml:4',
    ]);
  });

  it('takes a document and its findings with the block that holds it', () => {
    const text = `
      -gone {
      -  a = <<NGINX
      -old;
      -bad;
      -NGINX
      -}
       stays {
         a = <<NGINX
      -old;
       b;
       NGINX
       }`;
    const { findings, fixed } = expectFix(
      { rules: { a: remove(['gone', 'old']), b: { forbid: 'bad' } } },
      { 'a.hcl': text },
    );
    expect([findings.length, fixed.length]).toEqual([0, 4]);
  });

  it("prunes a Helm conditional, and leaves other markers' lines where they are", () => {
    const text = `
       nginx.conf: |
         a;
      -{{- if .old }}
      -  old;
      -{{- end }}
       {{- if .b }}
      -  old;
         b;
       {{- end }}
       c: 1`;
    expectFix(remove('old', { prune: true }), { 'a.yaml': text });
  });

  it('keeps the margin of a fenced block', () => {
    const text = '\n > 1. Add:\n >    ```nginx\n >    server {\n >      a;\n+>      gzip on;\n >    }\n >    ```';
    expectFix(insert('gzip on;', { files: ['*.md'] }), { 'a.md': text });
  });

  it("keeps the host's encoding and line ends", () => {
    const wide = (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');
    const { changes } = run(
      insert('gzip on;'),
      { 'a.yml': wide('nginx.conf: |\n  server {\n    a;\n  }\n') },
      { fix: true },
    );
    expect(changes[0].after).toEqual(wide('nginx.conf: |\n  server {\n    a;\n    gzip on;\n  }\n'));
  });

  it.each([
    ['a.yml', 'nginx.conf: "server {\\n  a;\\n@}"\n', 'b "c";', '  b \\"c\\";\\n'],
    ['a.yml', "nginx.conf: 'server { a; @}'\n", "b 'c';", "b ''c''; "],
    [
      'compose.yml',
      'services:\nconfigs:\n  nginx.conf:\n    content: |\n      server { a $$b ${C}; @}\n',
      'b $host;',
      'b $$host; ',
    ],
    ['a.tf', 'a = <<NGINX\nserver { a ${var.b}; @}\nNGINX\n', 'b "${host}%{c}";', 'b "$${host}%%{c}"; '],
  ])('writes new text as the host needs it (%#)', (path, text, added, written) => {
    const { after } = run(insert(added), { [path]: text.replace('@', '') }, { fix: true });
    expect(after[path]).toBe(text.replace('@', () => written));
  });

  it("keeps the host's own substitution in a capture", () => {
    const rule = { forbid: 'old <a> <b>', fix: { replace: 'new <b> <a>;' } };
    expectFix(
      rule,
      { 'a.tf': '\n a = <<NGINX\n-old ${var.a} $${b}c;\n+new $${b}c ${var.a};\n NGINX' },
      { force: true },
    );
  });

  it('still replaces text of the HCL host itself inside a heredoc', () => {
    const rule = { code: { text: '${var.a}' }, fix: { replace: '${var.b}' } };
    expectFix(rule, { 'a.hcl': '\n a = <<NGINX\n-root ${var.a};\n+root ${var.b};\n NGINX' });
  });

  it.each([
    [
      'a line end in single quotes',
      "nginx.conf: 'server {\n\n  a;\n\n  }'\n",
      insert('b 1;'),
      /exactly into this quoted/,
    ],
    [
      'a line end in a folded scalar',
      'nginx.conf: >\n  server {\n\n  a;\n\n  }\n',
      insert('b 1;'),
      /exactly into this folded/,
    ],
    ['a colon in a plain scalar', 'nginx.conf: server { a; }\n', insert('b "c: d";'), /exactly into this plain/],
    [
      'a first line that sets the indentation',
      'nginx.conf: |\n  old;\n    a;\n  b;\n',
      remove('old'),
      /exactly into this block/,
    ],
  ])('is held back for %s', (_, text, rule, reason) => expectHeld(rule, { 'a.yml': text }, reason));

  it('is held back if it would end the heredoc or the fence', () => {
    const rule = (line) => ({ forbid: 'old', fix: { replace: `new\n${line}\n;` }, files: ['a.*'] });
    expectHeld(rule('NGINX'), { 'a.tf': 'a = <<NGINX\nold;\nNGINX\n' }, /exactly into this heredoc/);
    expectHeld(rule('```'), { 'a.md': '```nginx\nold;\n```\n' }, /exactly into this fenced/);
  });

  it("is held back if the host's fix would leave a document that does not parse", () => {
    const rule = { code: { text: 'a; }' }, dialect: 'hcl', fix: { replace: 'a;' } };
    expectHeld(rule, { 'a.tf': 'a = <<NGINX\nserver { a; }\nNGINX\n' }, /would not parse/);
  });

  it('passes the gate, which names the place in the host', () => {
    expectHeld(remove('server a'), { 'a.yml': `x: 1\nnginx.conf: |\n  ${UPSTREAM}` }, /empty-upstream` at a\.yml:3/);
  });
});

describe('references', () => {
  it.each([
    ['a loose file', { 'a.nginx': UPSTREAM, 'k8s/web.yml': USER }],
    ['another host', { 'a.yml': `nginx.conf: |\n  ${UPSTREAM}`, 'k8s/web.yml': USER }],
    [
      'a config with a glob',
      { 'n/nginx.conf': 'http { include conf.d/*.conf; }', 'n/conf.d/a.conf': UPSTREAM, 'k8s/web.yml': USER },
    ],
    [
      'an embedded config with a glob',
      { 'a.yml': `nginx.conf: |\n  http { include conf.d/*.conf; }\nup.conf: |\n  ${UPSTREAM}`, 'k8s/web.yml': USER },
    ],
  ])('keep an upstream of %s that a ConfigMap uses', (_, files) => {
    expectHeld(remove('upstream app'), files, /k8s\/web\.yml:4\b/);
    expectHeld(remove('upstream app'), files, /k8s\/web\.yml:4\b/, { paths: Object.keys(files).slice(0, -1) });
  });

  it('keep what a file uses of a document, in a dialect whose scope is a directory', () => {
    const files = {
      'a.yml': 'b.vcl: |\n  backend b { .host = "b"; }\n',
      'c.vcl': 'sub vcl_recv { set req.backend_hint = b; }\n',
    };
    expectHeld(remove('backend b'), files, /c\.vcl:1/);
  });

  it("reach from one of an ingress's snippets to another", () => {
    const text =
      'nginx.org/server-snippets: a; location @a { return 404; }\nnginx.org/location-snippets: error_page 404 @a;\n';
    expectHeld(remove('location @a'), { 'a.yml': text }, /a\.yml:2/);
  });

  it('keep the HCL block that holds a definition', () => {
    const text = `gone {\n  a = <<NGINX\n${UPSTREAM}NGINX\n}\n`;
    expectHeld(remove('gone'), { 'a.hcl': text, 'web.yml': USER }, /web\.yml:4/);
  });

  it('do not reach into Markdown, nor into a faulty document that lacks the name', () => {
    const files = {
      'a.nginx': `${UPSTREAM}a;\n`,
      'a.md': '```nginx\nproxy_pass http://app;\n```\n',
      'b.yml': 'nginx.conf: |\n  a {\n',
    };
    expect(run(remove('upstream app', { files: ['*'] }), files, { fix: true }).after['a.nginx']).toBe('a;\n');
    expectHeld(remove('upstream app'), { ...files, 'b.yml': 'nginx.conf: |\n  app {\n' }, /^b\.yml does not parse/);
  });

  it('tie the edits of a definition and its uses together', () => {
    const { changes } = run(
      remove(['upstream app', 'location /']),
      { 'a.nginx': UPSTREAM, 'web.yml': USER },
      { fix: true },
    );
    expect(changes.map(({ path, edits }) => [path, edits[0].set])).toEqual([
      ['web.yml', 0],
      ['a.nginx', 0],
    ]);
  });

  it('are listed by the host', () => {
    const source = memorySource({ 'a.nginx': UPSTREAM, 'web.yml': USER });
    const { matches } = findReferences({ source, config: configOf({ forbid: 'upstream app' }) });
    expect(matches[0].usedBy).toMatchObject([{ file: 'web.yml', line: 4 }]);
  });

  it('count for `unused`', () => {
    const files = { 'a.yml': `nginx.conf: |\n  ${UPSTREAM}  upstream idle { server a; }\n`, 'web.yml': USER };
    expect(check({ unused: 'upstream' }, files)).toEqual(['a.yml:3 notice']);
  });

  it('make a change answer for what it takes from a host, or from a file that a host uses', () => {
    const zone = 'limit_req_zone $host zone=a:1m rate=1r/s;';
    const judged = (base, path, text) =>
      check(
        { extends: ['bracelint:valid'] },
        { ...base, [path]: text },
        { paths: [path], change: { source: memorySource(base), paths: new Set([path]) } },
      );
    expect(judged({ 'a.nginx': zone, 'b.yml': 'nginx.conf: |\n  limit_req zone=a;\n' }, 'a.nginx', 'a;')).toEqual([
      'b.yml:2',
    ]);
    expect(
      judged({ 'a.nginx': 'limit_req zone=a;', 'b.yml': `nginx.conf: |\n  ${zone}\n` }, 'b.yml', 'a: 1\n'),
    ).toEqual(['a.nginx:1']);
  });
});

describe('a retirement', () => {
  it('goes through hosts, and deletes none that it leaves empty', () => {
    const files = {
      'up.yml': '\n up.conf: |\n-  upstream app { server a; keepalive 2; }',
      'web.yml': block(`
         # The site.
         site.conf: |
           server {
             listen 80;
        -    location /app { proxy_pass http://app; }
             location / { root /srv; }
           }`),
    };
    const { plans, changes } = expectFix(retire('upstream app'), files);
    expect(changes.some(({ deleted }) => deleted)).toBe(false);
    expect(plans[0].steps).toMatchObject([{ file: 'up.yml', line: 2, steps: [{ file: 'web.yml', line: 5 }] }]);
  });

  it('cannot take the block around a snippet', () => {
    const files = { 'a.nginx': UPSTREAM, 'b.yml': 'nginx.org/location-snippets: |\n  proxy_pass http://app;\n' };
    expectHeld(retire('upstream app'), files, /b\.yml:2/);
  });

  it('stops at an ignored host', () => {
    expectHeld(
      { ignore: ['web.yml'], rules: { r: retire('upstream app') } },
      { 'a.nginx': UPSTREAM, 'web.yml': USER },
      /ignores/,
    );
  });

  it('tells where the name still stands in the YAML around a document', () => {
    const text = 'name: billing_api\nnginx.conf: |\n  upstream billing_api { server a; }\n  a;\n';
    expect(run(remove('upstream'), { 'a.yml': text }, { fix: true }).notes).toMatchObject([
      { message: expect.stringContaining('a.yml:1.') },
    ]);
  });
});
