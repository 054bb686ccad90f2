import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it, onTestFinished } from 'vitest';
import { parse } from 'yaml';
import { env } from './support/machine.mjs';

const root = fileURLToPath(new URL('..', import.meta.url));
const MINIMUM = { nginx: 20, terraform: 12, logstash: 5, bigip: 5, bind: 5 };
const FILE_NAME = {
  nginx: 'nginx.conf',
  hcl: 'main.tf',
  logstash: 'logstash.conf',
  bigip: 'bigip.conf',
  bind: 'named.conf',
};

const readPack = (name) => parse(fs.readFileSync(path.join(root, 'rules', `${name}.yml`), 'utf8'));
const node = (args, cwd) => spawnSync(process.execPath, args, { cwd, env, encoding: 'utf8', timeout: 50_000 });
const bracelint = (args, cwd) => node([path.join(root, 'dist/cli.js'), ...args], cwd);

function folderOf(files) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'bracelint-packs-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
  return folder;
}

/** Checks the files with what is named, or with no config. */
function check(files, ...names) {
  const config = names.length > 0 && { '.bracelint.yml': `extends: [${names.map((name) => `bracelint:${name}`)}]` };
  const { stdout, stderr, status } = bracelint(['check', '--format', 'json'], folderOf({ ...files, ...config }));
  expect(status, stderr).toBeOneOf([0, 1]);
  return JSON.parse(stdout);
}

const places = ({ findings }) => findings.map(({ rule, file }) => `${rule} ${file}`);

it('knows every pack', () => {
  const names = fs
    .readdirSync(path.join(root, 'rules'))
    .filter((file) => file.endsWith('.yml'))
    .map((file) => path.basename(file, '.yml'));
  expect(names.sort()).toEqual([...Object.keys(MINIMUM), 'recommended', 'suppressions', 'valid'].sort());
});

it('has a current reference page', () => {
  expect(node(['scripts/rule-reference.mjs', '--check'], root)).toMatchObject({ status: 0, stderr: '' });
});

describe.each(Object.entries(MINIMUM))('bracelint:%s', (name, minimum) => {
  const rules = Object.entries(readPack(name).rules);
  const examples = rules.flatMap(([, { tests }]) => [...tests.valid, ...tests.invalid]);
  const passing = { status: 0, stdout: `${examples.length} passed, 0 failed\n` };

  it(`has ${minimum} rules or more`, () => {
    expect(rules.length).toBeGreaterThanOrEqual(minimum);
  });

  // Only a pack that is read as a config is validated.
  it('is a valid config whose examples pass', () => {
    expect(bracelint(['test', '--config', `rules/${name}.yml`], root)).toMatchObject(passing);
  });

  it('passes its examples as it is built into the command', () => {
    expect(bracelint(['test'], folderOf({ '.bracelint.yml': `extends: bracelint:${name}` }))).toMatchObject(passing);
  });

  it.each(rules)('%s is explained and has examples', (id, { dialect, message, description, fix, tests }) => {
    expect(id).toMatch(new RegExp(`^${name}/[a-z\\d-]+$`));
    expect(dialect).toBe(name === 'terraform' ? 'hcl' : name);
    expect(message).toMatch(/\.$/);
    expect(description).toMatch(/\.$/);
    expect(tests.valid.length).toBeGreaterThan(0);
    expect(tests.invalid.length).toBeGreaterThan(0);
    expect(tests.invalid.some(({ output }) => output !== undefined)).toBe(fix !== undefined);
  });

  // `bracelint test` takes an undecided finding for a report, and does not read its message.
  it("reports each invalid example at the rule's severity, with every capture filled in", () => {
    const cases = rules.flatMap(([id, rule]) =>
      rule.tests.invalid.map((example, index) => ({
        ...rule,
        id,
        file: `${id}-${index}/${FILE_NAME[rule.dialect]}`,
        text: example.code ?? example,
      })),
    );
    const { findings } = check(Object.fromEntries(cases.map(({ file, text }) => [file, text])), name);
    for (const { id, file, severity = 'error' } of cases) {
      const finding = findings.find((found) => found.rule === id && found.file === file);
      expect(finding, file).toMatchObject({ severity, message: expect.not.stringMatching(/<\w+>/) });
    }
  });
});

describe('bracelint:recommended', () => {
  it('is `valid` and a list of single rules, none of which needs globs', () => {
    const {
      extends: [first, ...names],
      ...rest
    } = readPack('recommended');
    expect(first).toBe('bracelint:valid');
    expect(rest).toEqual({});
    for (const name of names) {
      const [, id, pack] = /^bracelint:((\w+)\/.+)$/.exec(name);
      expect(Object.keys(readPack(pack).rules[id]).filter((key) => key === 'files' || key === 'ignore')).toEqual([]);
    }
  });

  it('passes its examples', () => {
    const result = bracelint(['test'], folderOf({}));
    expect(result).toMatchObject({ status: 0, stdout: expect.stringMatching(/^[1-9]\d* passed, 0 failed\n$/) });
  });

  it('names an old protocol, in a template too', () => {
    const { findings } = check({
      'nginx.conf': 'http { ssl_protocols TLSv1.2 SSLv3; }',
      'nginx.conf.j2': 'http { ssl_protocols {{ extra }} TLSv1.1; }',
    });
    expect(findings).toMatchObject([
      { rule: 'nginx/old-tls', severity: 'error', message: expect.stringContaining('SSLv3') },
      { rule: 'nginx/old-tls', severity: 'error', message: expect.stringContaining('TLSv1.1') },
    ]);
  });

  it('is silent about fragments, templates and variables', () => {
    const files = {
      'sites-available/shop': `server {
        listen 443 ssl;
        include /etc/letsencrypt/options.conf;
        location / { try_files $uri @app; }
        location /admin/ { include office.conf; deny all; }
      }`,
      'snippets/staff.conf': 'allow 10.0.0.0/8;\nallow 192.168.0.0/16;\n',
      'nginx.conf.j2': `error_log {{ log }};
      {% for pool in blue %}upstream {{ pool }} { server a; }{% endfor %}
      {% for pool in green %}upstream {{ pool }} { server b; }{% endfor %}
      server {
        ssl_protocols {{ protocols }};
        add_header {{ name }} {{ value }};
        {% if app %}root /srv/app;{% else %}root /srv/site;{% endif %}
        {% for path in open %}location {{ path }} { alias /srv/open/; }{% endfor %}
        {% for path in proxied %}location {{ path }} { proxy_pass http://app/; }{% endfor %}
        location /static { alias {{ directory }}; }
        location /v{{ version }} { alias /srv/docs/; }
        location ~ ^/api { proxy_pass {{ backend }}; }
        location /admin { {% for net in staff %}allow {{ net }};{% endfor %} deny all; return {{ status }}; }
      }`,
      'main.tf': `provider "aws" { secret_key = var.secret_key }
      variable "rules" {}
      variable "secret_key" {}
      variable "type" {}
      resource "aws_security_group_rule" "any" {
        type        = var.type
        protocol    = "-1"
        cidr_blocks = ["0.0.0.0/0"]
      }
      resource "aws_security_group" "web" {
        dynamic "ingress" {
          for_each = var.rules
          content {
            protocol    = ingress.value.protocol
            from_port   = ingress.value.port
            to_port     = ingress.value.port
            cidr_blocks = ingress.value.networks
          }
        }
      }`,
      'logstash.conf.erb': `input { beats { codec => <%= codec %> } }
      filter {
        <% first.each do |step| %>ruby { id => "<%= step %>" code => "<%= code %>" }<% end %>
        <% last.each do |step| %>ruby { id => "<%= step %>" code => "\${CODE}" }<% end %>
      }`,
      'bigip.conf.j2': `{% for name in blue %}
      ltm pool {{ name }} { }
      {% endfor %}{% for name in green %}
      ltm pool {{ name }} { }
      {% endfor %}`,
      'named.conf.j2': `{% for zone in own %}zone "{{ zone }}" { type primary; file "a"; allow-update { {{ acl }}; }; };{% endfor %}
      {% for zone in others %}zone "{{ zone }}" { type forward; };{% endfor %}`,
    };
    expect(check(files)).toMatchObject({ findings: [], summary: { files: Object.keys(files).length } });
  });
});

it('judges an included server by what it inherits from http', () => {
  const files = {
    'nginx.conf': 'http { server_tokens off; ssl_certificate a.pem; gzip on; add_header A 1; include conf.d/*.conf; }',
    'conf.d/shop.conf': 'gzip off;\nserver { listen 443 ssl; add_header B 2; }',
  };
  expect(places(check(files, 'nginx'))).toEqual([
    'nginx/duplicate-directive conf.d/shop.conf',
    'nginx/add-header-drops-parent conf.d/shop.conf',
  ]);
});

it("keeps Terraform's conventions away from Packer files and overrides", () => {
  const variable = 'variable "region" { description = "Where to build." }';
  const files = { 'main.tf': variable, 'image.pkr.hcl': variable, 'local_override.tf': variable };
  expect(places(check(files, 'terraform'))).toEqual([
    'terraform/variable-type main.tf',
    'terraform/required-version main.tf',
    'terraform/unused main.tf',
  ]);
});

it('keeps a secret out of its message', () => {
  const secret = 'NotARealKeyNotARealKeyNotARealKey0000000';
  const files = {
    'main.tf': `provider "aws" { secret_key = "${secret}" }`,
    'logstash.conf': `output { http { password => "${secret}" url => "https://a:${secret}@example.com/" } }`,
  };
  const { findings } = check(files, 'terraform/aws-secret-key', 'logstash/plain-text-password');
  expect(findings).toHaveLength(3);
  expect(JSON.stringify(findings)).not.toContain(secret);
});
