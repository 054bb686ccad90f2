// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the hosts' own markers
import { describe, expect, it } from 'vitest';
import { FileTree } from '../../src/repository/file-tree.ts';
import { Files } from '../../src/repository/files.ts';
import { memorySource } from '../../src/repository/source.ts';
import { block, check, newOnly, run } from '../support/engine.mjs';

const RECOMMENDED = { extends: ['bracelint:recommended'] };
const SITE = 'server {\n  listen 80;\n  location / { root /srv; }\n}\n';
const indented = (text, width) => text.replace(/^(?=.)/gm, ' '.repeat(width));
const under = (key, text) => `data:\n  ${key}: |\n${indented(text, 4)}`;

function documents(path, text) {
  const files = new Files(new FileTree(memorySource({ [path]: block(text) })), { selects: () => true });
  return files.embeddedIn(path).filter(({ info }) => info.dialect && !info.frame);
}

const dialects = (path, text) => documents(path, text).map(({ info }) => info.dialect.name + (info.isNamed ? '' : '?'));

describe('the dialect of an embedded document', () => {
  it.each([
    ['a key', under('nginx.conf', SITE), 'nginx'],
    ['a quoted key', under('"nginx.conf"', SITE), 'nginx'],
    ['a key without a dot', under('nginx_conf', SITE), 'nginx'],
    ['a key in camel case', under('nginxConfig', SITE), 'nginx'],
    ['a key, with no brace in the text', under('Caddyfile', ':80\nrespond "hi"\n'), 'caddy'],
    ['an annotation', under('nginx.org/server-snippets', 'gzip on;\n'), 'nginx'],
    ['a `dest` after it', '- copy:\n    content: |\n      gzip on;\n    dest: /etc/nginx/nginx.conf\n', 'nginx'],
    [
      'a `path`',
      'write_files:\n- path: "/etc/logrotate.d/app"\n  content: |\n    /a {\n      daily\n    }\n',
      'logrotate',
    ],
    ['a `target`', '- target: /etc/varnish/default.vcl\n  content: |\n    vcl 4.1;\n', 'vcl'],
    ['the key above', 'configs:\n  nginx_conf:\n    content: |\n      gzip on;\n', 'nginx'],
    ["Butane's `path`", '- path: /etc/nginx/nginx.conf\n  contents:\n    inline: |\n      gzip on;\n', 'nginx'],
    ['a flow mapping', 'data: { a: "b", nginx.conf: "gzip on;" }\n', 'nginx'],
    ['the content', under('site', SITE), 'nginx?'],
    ['the content of an item', `sites:\n  - |\n${indented(SITE, 4)}`, 'nginx?'],
    ['YAML inside YAML', under('values', under('nginx.conf', SITE)), 'nginx'],
  ])('comes from %s', (_, text, dialect) => expect(dialects('a.yaml', text)).toEqual([dialect]));

  it.each([
    [
      'a `filename`',
      'resource "a" "b" {\n  content = <<EOT\ngzip on;\nEOT\n  filename = "${path.module}/nginx.conf"\n}\n',
      'nginx',
    ],
    ['a key', 'data = {\n  "nginx.conf" = <<-EOT\n    gzip on;\n  EOT\n}\n', 'nginx'],
    ['the tag', 'a = <<VCL\nset req.http.A = "b";\nVCL\n', 'vcl'],
    ['the content', `a = trimspace(<<EOT\n${SITE}EOT\n)\n`, 'nginx?'],
    ['YAML inside it', `values = [<<EOT\n${under('nginx.conf', SITE)}EOT\n]\n`, 'nginx'],
  ])('of a heredoc comes from %s', (_, text, dialect) => expect(dialects('main.tf', text)).toEqual([dialect]));

  it("of a fenced block is its language's, and never a guess", () => {
    const text = `\`\`\`nginx\n${SITE}\`\`\`\n\n~~~\n${SITE}~~~\n\n\`\`\`\`md\n\`\`\`nginx\na;\n\`\`\`\n\`\`\`\`\n`;
    expect(dialects('a.md', text)).toEqual(['nginx']);
  });

  it("is found in cloud-init's files, whatever their ending", () => {
    const text = `#cloud-config\nwrite_files:\n  - path: /etc/nginx/nginx.conf\n    content: |\n${indented(SITE, 6)}`;
    expect(dialects('boot.tpl', text)).toEqual(['nginx']);
    expect(check(RECOMMENDED, { 'nginx/user-data': text })).toEqual([]);
  });
});

describe('what only quotes config', () => {
  it.each([
    ['a description', under('description', SITE)],
    ['a script by its key', under('start.sh', SITE)],
    ['a script by its first line', under('nginx.conf', `#!/bin/sh\ncat <<EOF\n${SITE}EOF\n`)],
    ['a script by its commands', under('setup', `cat > /etc/nginx/conf.d/a.conf <<EOF\n${SITE}EOF\n`)],
    ['a command', `command:\n  - sh\n  - |\n${indented(SITE, 4)}`],
    ['a step', under('run', `printf '\n${SITE}' > a.conf\n`)],
    ['prose', under('motd', `Put this in the config:\n\n${SITE}`)],
    ['prose beside a path', `path: nginx.conf\nbody: |\n  This adds a site.\n${indented(SITE, 2)}`],
    ['a key that only ends like a file', under('start_nginx', 'nginx -t; nginx\n')],
    ['YAML under a borrowed name', under('nginx.conf', 'targets:\n  - url: http://a/{x}\n')],
    ['a Corefile', under('Corefile', '.:53 {\n  forward . /etc/resolv.conf\n  log\n  reverse_proxy a\n}\n')],
    ['a path', 'nginx.conf: "{{ root }}/nginx.conf"\n'],
    ['a scalar that a marker fills', under('nginx.conf', '{{ .Values.config | indent 4 }}\n')],
    ['the inside of another scalar', under('notes', under('nginx.conf', SITE))],
    ['the inside of a quoted scalar', 'a: "b\n  nginx.conf: |\n    gzip on;\n  "\n'],
    ['a comment', `# nginx.conf: |\n#   gzip on;\n`],
  ])('is not config: %s', (_, text) => expect(dialects('a.yaml', text)).toEqual([]));

  it('gives no finding in the other files that a glob takes in with the hosts', () => {
    const files = { 'k8s/a.yml': 'a: {{ "b }}\n', 'k8s/b.md': 'old {\n', 'k8s/c.yml': under('nginx.conf', 'old;\n') };
    expect(check({ forbid: 'old', files: ['k8s/**'] }, files)).toEqual(['k8s/c.yml:3']);
  });

  it('gives no finding in YAML that does not parse', () => {
    expect(run(RECOMMENDED, { 'a.yaml': 'a: [b;\n\t"c: |\n{{ {\n' })).toMatchObject({ findings: [], failures: [] });
  });
});

describe('the text of a scalar', () => {
  it.each([
    ['"a \\"b\\";\\n\\tc\\x20\\\n  \\ d;"', 'a "b";\n\tc  d;'],
    ["'a ''b'';\n  c;\n\n  d;'", "a 'b'; c;\nd;"],
    ['>-\n  a {\n    b;\n  }\n  c;\n\n  d;\n', 'a {\n  b;\n} c;\nd;\n'],
    ['|2\n    a;\n  b;\n\n# c\n', '  a;\nb;\n'],
    ['&x !!str | # why\r\n  a;\r\n\r\n  b;\r\n', 'a;\r\n\r\nb;\r\n'],
    ['a;\n  b; # c\n', 'a; b;'],
    ['\n  "a;"\n', 'a;'],
  ])('%j', (written, text) => expect(documents('a.yml', `nginx.conf: ${written}`)[0].text).toBe(text));

  it("takes in a template's lines, wherever they start, but not those of the next key", () => {
    const text = `
      data:
      {{- if .Values.a }}
        nginx.conf: |
      {{- if .Values.b }}
          a;
      {{- end }}
          b;
      {{ .Values.more | indent 4 }}
      {{- end }}
      {{- if .Values.c }}
        other: 1
      {{- end }}`;
    expect(documents('a.yaml', text)[0].text).toBe(
      '{{- if .Values.b }}\na;\n{{- end }}\nb;\n{{ .Values.more | indent 4 }}\n',
    );
  });
});

describe('findings', () => {
  const old = { forbid: 'old', message: '<file>:<line>' };

  it.each([
    ['a.yaml', 'x: 1\nnginx.conf: |\n   a;\n   b; old\n     1;\n', [4, 7, 5, 8]],
    ['a.yaml', 'nginx.conf: "a \\"b\\";\\nold 1;"\n', [1, 24, 1, 30]],
    ['a.tf', 'a = <<-NGINX\n\tb $${c}; old;\n\tNGINX\n', [2, 11, 2, 15]],
  ])("are at the host's lines and columns in %s", (file, text, [line, column, endLine, endColumn]) => {
    const excerpt = text.split('\n')[line - 1];
    expect(run(old, { [file]: text })).toMatchObject({
      files: 1,
      findings: [{ file, line, column, endLine, endColumn, excerpt, message: `${file}:${line}` }],
    });
  });

  it("name other places by the host's lines", () => {
    const text = `\n\n${under('nginx.conf', 'a;\na;\n')}`.replace('\n', '#\n');
    expect(run({ unique: 'a' }, { 'a.yml': text }).findings[0].message).toContain('the first is at a.yml:5');
  });

  it('can be suppressed', () => {
    expect(check(old, { 'a.yml': under('nginx.conf', '# bracelint-disable-next-line\nold;\nold;\n') })).toEqual([
      'a.yml:5',
    ]);
  });

  it('go by the host for `files`, `ignore` and the paths that were asked for', () => {
    const files = { 'a/x.yml': under('nginx.conf', 'old;\n'), 'b/x.yml': under('nginx.conf', 'old;\n') };
    expect(check({ ...old, files: ['a/*.yml'] }, files)).toEqual(['a/x.yml:3']);
    expect(check({ ...old, files: ['*.conf'] }, files)).toEqual([]);
    expect(check({ ignore: ['a/**'], rules: { old } }, files)).toEqual(['b/x.yml:3']);
    expect(check(old, files, { paths: ['b/x.yml'] })).toEqual(['b/x.yml:3']);
    expect(check({ embedded: false, rules: { old } }, files)).toEqual([]);
  });

  it('are new or not by their words, although the document has moved', () => {
    const change = newOnly({ 'a.yml': under('nginx.conf', 'old 1;\n') });
    const head = { 'a.yml': `${under('b.nginx', 'b;\n')}---\n${under('nginx.conf', 'old 1;\nold 2;\n')}` };
    expect(check(old, head, { change })).toEqual(['a.yml:8']);
  });

  it('of a rule about text come once, from the host and its documents', () => {
    const text = `note: legacy\n${under('nginx.conf', 'root /legacy;\n')}`;
    expect(check({ code: 'legacy', files: ['*.yml'] }, { 'a.yml': text })).toEqual(['a.yml:1', 'a.yml:4']);
    expect(check({ code: '^ *root', files: ['*.yml'] }, { 'a.yml': text })).toEqual(['a.yml:4']);
    expect(check({ code: 'legacy' }, { 'a.tf': 'a = <<NGINX\nroot /legacy;\nNGINX\n' })).toEqual(['a.tf:2']);
  });

  it("of a rule about a Terraform file's top level are not about its heredocs", () => {
    const text = 'terraform {}\nlocals {\n  a = <<NGINX\ngzip on;\nNGINX\n}\n';
    expect(check({ require: 'terraform', files: ['*.tf'] }, { 'a.tf': text })).toEqual([]);
  });

  it('in Markdown come only from the rules that select it', () => {
    const files = { 'a.md': "It's {\n\n```nginx\nold;\nroot a b;\n```\n" };
    expect(check({ ...RECOMMENDED, rules: { old } }, files)).toEqual([]);
    expect(check({ ...RECOMMENDED, rules: { old: { ...old, files: ['*.md'] }, all: old } }, files)).toEqual(['a.md:4']);
  });
});

describe('a document that does not parse', () => {
  const cut = 'http {\n  server {\n    listen 80;\n    root /srv;\n}\n';

  it('is an error if its name says what it is', () => {
    expect(run(RECOMMENDED, { 'a.yml': under('nginx.conf', cut) }).findings).toMatchObject([
      { rule: 'syntax', severity: 'error', line: 4, column: 7, message: expect.stringContaining('on line 7') },
    ]);
    const helm = under('nginx.conf', `{{- if .a }}\nuser {{ .b }};\n{{- end }}\n${cut}`);
    expect(check(RECOMMENDED, { 'a.yml': helm })).toEqual(['a.yml:7']);
  });

  it.each([
    ['only its content identified it', under('site.conf', cut)],
    ['it is only a part of its file', `path: /etc/nginx/nginx.conf\nblock: |\n${indented(cut, 2)}`],
    ['a marker may supply the rest', under('nginx.conf', `${cut}{{ include "footer" . }}\n`)],
    ['a branch may supply the rest', under('nginx.conf', `${cut}{{ range .a }}\n} a {\n{{ else }}\na {\n{{ end }}\n`)],
    ['it is too deep', under('site.conf', `${SITE}${'a {\n'.repeat(1001)}${'}\n'.repeat(1001)}`)],
  ])('is a warning if %s', (_, text) => {
    expect(run(RECOMMENDED, { 'a.yml': text })).toMatchObject({
      findings: [{ rule: 'syntax', severity: 'warning', message: expect.stringContaining('was not checked') }],
      failures: [],
    });
  });
});

describe('`bracelint:valid`', () => {
  const whole = (inside) => `events {}\nhttp {\n  server {\n    ${inside}\n  }\n}\n`;
  const snippet = (kind, text) => ({ 'a.yml': under(`nginx.ingress.kubernetes.io/${kind}-snippet`, `${text}\n`) });

  it('judges a whole config as whole, and a fragment as a fragment', () => {
    expect(check(RECOMMENDED, { 'a.yml': under('nginx.conf', whole('limit_req zone=a;')) })).toEqual(['a.yml:6']);
    expect(check(RECOMMENDED, { 'a.yml': under('nginx.conf', 'server { limit_req zone=a; }\n') })).toEqual([]);
  });

  it.each([
    ['a.yml', under('nginx.conf', whole('include /etc/nginx/zones.conf; limit_req zone=a;'))],
    ['a.yml', under('nginx.conf', whole('listen {{ .port }}; sendfile {{ .on }}; proxy_read_timeout ${wait};'))],
    ['a.yml', under('nginx.conf', whole('{% if a %} root /a; {% else %} root /b; {% endif %}'))],
    [
      'a.yml',
      `services: {}\nconfigs:\n  nginx.conf:\n    content: |\n${indented(whole('set $$a 1; return 200 $$a$$uri;'), 6)}`,
    ],
    [
      'a.hcl',
      'generate "p" {\n  path = "p.tf"\n  contents = <<EOT\nterraform {}\nprovider "a" { b = var.c }\nEOT\n}\n',
    ],
    [
      'a.nomad',
      'a = <<NGINX\n[[ var "more" . ]]\n{{ range service "a" }}\nserver {{ .Address }}:${b};\n{{ end }}\nNGINX\n',
    ],
  ])('finds no fault in what is filled in or mounted later (%#)', (path, text) => {
    expect(run(RECOMMENDED, { [path]: text })).toMatchObject({ findings: [], files: 1 });
  });

  it('does not join what is never deployed together', () => {
    const site = (name) => `  ${name}.conf: |\n    server { listen 80 default_server; }\n`;
    const main = under('nginx.conf', 'events {}\nhttp { include conf.d/*.conf; }\n');
    expect(check(RECOMMENDED, { 'a.yml': main + site('a') + site('b') })).toEqual(['a.yml:8']);
    expect(
      check(RECOMMENDED, { 'a.yml': `${main}{{ if .a }}\n${site('a')}{{ else }}\n${site('b')}{{ end }}\n` }),
    ).toEqual([]);
    const both = 'nginx.org/location-snippets: gzip on;\nnginx.ingress.kubernetes.io/configuration-snippet: gzip on;\n';
    expect(run(RECOMMENDED, { 'a.yml': both })).toMatchObject({ findings: [], files: 1 });
  });

  it('judges a snippet as the inside of its block', () => {
    expect(check(RECOMMENDED, snippet('configuration', 'proxy_set_header A $req_id; error_page 404 @a;'))).toEqual([]);
    expect(check(RECOMMENDED, snippet('server', 'listen 8443 ssl; location /a { return 404; }'))).toEqual([]);
    expect(check(RECOMMENDED, snippet('configuration', 'listen 80;'))).toEqual(['a.yml:3']);
    expect(check({ forbid: 'server > old' }, snippet('server', 'old;'))).toEqual(['a.yml:3']);
    expect(check({ forbid: 'location > old' }, snippet('configuration', 'old;'))).toEqual(['a.yml:3']);
    expect(check({ forbid: ['server', 'include', 'location > old'] }, snippet('server', 'old;'))).toEqual([]);
    expect(check({ in: 'server', require: 'listen' }, snippet('server', 'old;'))).toEqual([]);
  });
});

describe('documents of one ConfigMap', () => {
  const map = (entries) => ({
    'a.yml': `data:\n${Object.entries(entries)
      .map(([key, text]) => `  ${key}: |\n    ${text}\n`)
      .join('')}`,
  });
  const rule = { forbid: 'http >> old' };

  it('include each other by name, even one that nothing else identifies', () => {
    expect(check(rule, map({ extra: 'old;', 'nginx.conf': 'http { include /etc/nginx/more/extra; }' }))).toEqual([
      'a.yml:3',
    ]);
  });

  it('are found by a glob, unless another include may mean them', () => {
    const site = { 'site.conf': 'server { listen 80; old; }' };
    const glob = 'include /etc/nginx/conf.d/*.conf;';
    expect(check(rule, map({ ...site, 'nginx.conf': `http { ${glob} }` }))).toEqual(['a.yml:3']);
    expect(check(rule, map({ ...site, 'nginx.conf': `http { ${glob} } stream { include tcp/*.conf; }` }))).toEqual([]);
  });

  it("do not include another ConfigMap's", () => {
    const text = `${map({ 'nginx.conf': 'http { include a.nginx; }' })['a.yml']}---\n${map({ 'a.nginx': 'old;' })['a.yml']}`;
    expect(check(rule, { 'a.yml': text })).toEqual([]);
  });
});
