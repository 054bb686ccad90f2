import { describe, expect, it } from 'vitest';
import { planRemoval } from '../../src/edit/plan.ts';
import { pruneConditionals } from '../../src/edit/prune.ts';
import { rewrite } from '../../src/edit/rewrite.ts';
import { expectFix, parseAs, remove, run } from '../support/engine.mjs';

const prune = remove('old', { prune: true, files: '*' });
const pruned = (path, text) => run(prune, { [path]: text }, { fix: true }).after[path];

describe('prune', () => {
  it.each([
    ['a.tf', 'resource "a" "b" {\n  lifecycle {\n    old = 1\n  }\n}\n', 'resource "a" "b" {\n}\n'],
    ['a.tf', 'resource "a" "b" {\n  tags = {\n    old = 1\n  }\n}\n', 'resource "a" "b" {\n}\n'],
    ['a.tf', 'locals {\n  old = 1\n}\n', ''],
    ['Caddyfile', 'a.test {\n  header {\n    old 1\n  }\n}\n', 'a.test {\n}\n'],
    ['juniper.conf', 'system { ntp { old; } }\n', ''],
    ['bigip.conf', 'ltm pool p {\n  members {\n    old { }\n  }\n}\n', 'ltm pool p {\n}\n'],
    ['logstash.conf', 'filter { mutate { add_field => { old => 1 } } }\n', ''],
  ])('takes what only groups in %s %j', (path, before, after) => {
    expect(pruned(path, before)).toBe(after);
  });

  it.each([
    ['a.tf', 'variable "a" {\n«  old = 1\n»}\nmodule "b" {\n  tags = {\n«    old = 1\n»  }\n}\n'],
    ['a.tf', 'provider "a" {\n  features {\n«    old = 1\n»  }\n}\n'],
    ['nginx.conf', 'location /a { «old; »}'],
    ['Caddyfile', 'a.test {\n  reverse_proxy b {\n«    old\n»  }\n  file_server {\n«    old\n»  }\n}\n'],
    ['named.conf', 'options { allow-transfer { «old; »}; };'],
    ['dhcpd.conf', 'subnet 10.0.0.0 netmask 255.0.0.0 { «old; »}'],
    ['juniper.conf', 'services { ssh { «old; »} }'],
    ['a.vcl', 'probe default { «old; »}'],
    ['keepalived.conf', 'TCP_CHECK {\n«  old 1\n»}\n'],
    ['dovecot.conf', 'unix_listener a {\n«  old = 1\n»}\n'],
    ['logrotate.conf', '/a {\n«  old\n»}\n'],
    ['icinga2.conf', 'object Zone "a" {\n«  old = 1\n»}\n'],
    ['logstash.conf', 'output { stdout { «old => 1 »} }'],
    ['a.json', '{ «"old": 1 »}'],
  ])('leaves what means something when empty in %s %j', (path, marked) => {
    expect(pruned(path, marked.replace(/[«»]/g, ''))).toBe(marked.replace(/«.*?»/gs, ''));
  });

  it("takes a template's conditionals that it has emptied, and then their parent", () => {
    const inner =
      '-  {% for b in c %}\n-  {% if b %}\n-  old;\n-  {% else %}\n-  old 2;\n-  {% endif %}\n-  {% endfor %}\n';
    expectFix(prune, { 'nginx.conf.j2': ` x;\n-a {\n${inner}-}\n` });
  });

  it('can take those conditionals alone', () => {
    const doc = parseAs('nginx', 'a {\n<% if b -%>\n  old;\n<% end -%>\n}\n', 'nginx.conf.erb');
    const removal = planRemoval(doc, doc.root.children[0].children[1], false);
    expect(rewrite(doc, pruneConditionals(doc, [removal])).after.text).toBe('a {\n}\n');
  });

  it('leaves a conditional with a branch that stays, one that was empty before, and a named block', () => {
    const kept = ' {% if a %}\n-old;\n {% else %}\n b;\n {% endif %}\n {% if c %}{% endif %}\n';
    expectFix(prune, { 'nginx.conf.j2': `${kept} {% block d %}\n-old;\n {% endblock %}\n` });
  });
});

describe("another tool's waiver", () => {
  it('goes with its node, though the comments around it stay', () => {
    expectFix(remove('old'), { 'a.tf': '-# tflint-ignore: a\n # Both.\n-#tfsec:ignore:b\n-old {}\n c {}\n' });
    expectFix(remove('old', { comments: 'keep' }), ' a;\n # Why.\n-# nosemgrep\n-old;\n');
  });

  it('stays if it is for the file, or for the block that it opens', () => {
    expectFix(remove('old'), {
      'a.tf': ' # tflint-ignore-file: a\n-old {}\n b {\n   #checkov:skip=C\n-  old = 1\n }\n',
    });
  });

  it('is not parted from its node by new text', () => {
    const rule = { require: 'b', fix: { insert: 'b {}', before: 'a' } };
    expectFix(rule, { 'a.tf': ' # Title.\n+b {}\n #trivy:ignore:c\n a {}\n' });
  });
});

it('takes a Junos annotation with its statement', () => {
  expectFix(remove('old'), { 'juniper.conf': ' a {\n-  /* Why. */\n-  old;\n-  /* Why. */ old 2;\n   b;\n }\n' });
});
