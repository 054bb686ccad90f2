import { describe, expect, it } from 'vitest';
import { remove, run } from '../support/engine.mjs';

/** Why the removal is held back, or `gone`. */
function outcome(selector, files) {
  const { findings, changes } = run(remove(selector), files, { fix: true });
  return findings.find(({ heldBack }) => heldBack)?.heldBack ?? (changes.length > 0 ? 'gone' : 'no match');
}
const valid = (files) =>
  run({ extends: ['bracelint:valid'] }, files).findings.map(({ rule, file, line }) => `${rule} ${file}:${line}`);
const out = (value) => `output "o" { value = ${value} }\n`;
const call = (source, more = '') => `module "m" {\n  source = "${source}"\n${more}}\n`;

describe('keys', () => {
  const teams = 'locals {\n  teams = {\n    red  = { size = 1 }\n    blue = { size = 2 }\n  }\n}\n';
  it.each([
    ['red', out('local.teams.red'), /b.tf:1/],
    ['red', out('"${local.teams["red"].size}"'), /b.tf:1/],
    ['red', out('lookup(local.teams, "red")'), /b.tf:1/],
    ['red', out('lookup(local.teams, "red", 0)'), /gone/],
    ['red', out('try(local.teams.red, 0)'), /gone/],
    ['red', out('local.teams.blue'), /gone/],
    ['red', out('[for team in local.teams : team.size]'), /gone/],
    ['red > size', out('[for name, team in local.teams : team.size]'), /a.tf:3: `size` is read/],
    ['red > size', out('local.teams[terraform.workspace].size'), /a.tf:3: `size` is read/],
    [
      'red > size',
      'resource "a_b" "c" {\n  for_each = local.teams\n  n = each.value.size\n}',
      /a.tf:3: `size` is read/,
    ],
    [
      'red > size',
      'resource "a_b" "c" {\n dynamic "d" {\n for_each = local.teams\n content { n = d.value.size }\n}\n}',
      /a.tf:3: `size` is read/,
    ],
    ['red > size', `locals { one = local.teams.red }\n${out('local.one.size')}`, /b.tf:2/],
    ['red > size', out('local.teams.blue.size'), /gone/],
  ])('%s, with %j', (selector, reader, expected) => {
    expect(outcome(`teams > ${selector}`, { 'a.tf': teams, 'b.tf': reader })).toMatch(expected);
  });

  it.each([
    ['m > a', `locals { m = merge({ a = 1 }, {}) }\n${out('local.m.a')}`, /a.tf:2/],
    ['m > a 1', `locals { m = merge({ a = 1 }, { a = 2 }) }\n${out('local.m.a')}`, /gone/],
    ['m > a 1', `locals { m = true ? { a = 1 } : { a = 2 } }\n${out('local.m.a')}`, /a.tf:2/],
    ['m >> a', `locals { m = [{ a = 1 }] }\n${out('local.m[0].a')}`, /`a` is read/],
    ['type > a', `variable "v" { type = object({ a = string }) }\n${out('var.v.a')}`, /a.tf:2/],
    ['type > a', `variable "v" { type = map(object({ a = string })) }\n${out('var.v["k"].a')}`, /a.tf:2/],
    ['for_each > k', `resource "a_b" "c" { for_each = { k = 1 } }\n${out('a_b.c["k"].id')}`, /a.tf:2/],
  ])('%s in %j', (selector, text, expected) => {
    expect(outcome(selector, { 'a.tf': text })).toMatch(expected);
  });

  it('reports one that a map which is written out lacks', () => {
    expect(valid({ 'a.tf': teams, 'b.tf': out('local.teams.green') })).toEqual(['valid/undefined-reference b.tf:1']);
    expect(valid({ 'a.tf': teams, 'b.tf': out('false ? local.teams.green : 1') })).toEqual([]);
    expect(valid({ 'a.tf': `locals { m = merge({ a = 1 }, {}) }\n${out('local.m.b')}` })).toEqual([]);
  });
});

describe('scopes', () => {
  const net = { 'net/main.tf': `variable "size" { default = 1 }\n${out(1)}resource "a_b" "c" {}\n` };
  const unit = (source) => ({ 'live/net/terragrunt.hcl': `terraform {\n  source = ${source}\n}\n` });
  const runs = 'terraform { source = "./net" }\n';
  const remote = (written, backend, read) => ({
    'net/backend.tf': `terraform {\n backend "s3" { ${written} }\n}`,
    'app/a.tf': `data "terraform_remote_state" "n" {\n backend = "${backend}"\n config = { ${read} }\n}\n${out('data.terraform_remote_state.n.outputs.o')}`,
  });
  const reader = {
    'live/app/terragrunt.hcl': 'dependency "net" { config_path = "../net" }\ninputs = { a = dependency.net.outputs.o }',
  };
  it.each([
    ['variable', { 'net/env/eu/prod.tfvars': 'size = 3' }, /prod.tfvars:1/],
    ['variable', { 'net/env/prod.tfvars.json': '{"size": 3}' }, /prod.tfvars.json/],
    ['variable', { 'net/sub/main.tf': 'locals {}', 'net/sub/prod.tfvars': 'size = 3' }, /gone/],
    ['variable', { 'net/tests/a.tftest.hcl': 'variables {\n  size = 3\n}' }, /a.tftest.hcl:2/],
    ['variable', { 'net/more.tofu.json': '{"a": "${var.size}"}' }, /more.tofu.json/],
    ['variable', { 'net/more.tofu.json': '{"a": "${var.sizes}"}' }, /gone/],
    ['variable', { 'net/image.pkr.hcl': 'locals { a = var.size }' }, /gone/],
    ['variable', { 'net/job.nomad': 'locals { a = var.size }' }, /gone/],
    ['variable { default }', { 'net/a_override.tf': 'variable "size" {}' }, /a_override.tf:1/],
    [
      'variable',
      { 'live/terragrunt.hcl': 'terraform { source = "..//net" }\ninputs = { size = 1 }' },
      /terragrunt.hcl:2/,
    ],
    ['output', { 'net/tests/a.tftest.hcl': 'run "a" {\n  assert { condition = output.o }\n}' }, /a.tftest.hcl:2/],
    [
      'output',
      { 'a.tf': '', 'tests/a.tftest.hcl': 'run "a" {\n module { source = "./net" }\n}\nx = run.a.o' },
      /hcl:4/,
    ],
    ['^ output { value 1 }', { 'a.tf': call('./net', 'for_each = {}\n') + out('module.m.k.o') }, /a.tf:5/],
    ['^ output { value 1 }', { 'a.tf': call('./net') + out('module.m["o"]') }, /a.tf:4/],
    ['^ output { value 1 }', { 'a.tf': call('./net') + out('module.m') }, /a.tf:4/],
    ['output', { ...reader, ...unit('"${get_repo_root()}/net"') }, /app\/terragrunt.hcl:2/],
    ['output', { ...reader, ...unit('local.a ? "git::https://a.test/b//net?ref=${local.b}" : "../..//net"') }, /hcl:2/],
    ['output', { ...reader, ...unit('"git::https://a.test/b//net?ref=v1"') }, /gone/],
    [
      'output',
      {
        ...reader,
        'live/net/terragrunt.hcl': 'include "root" { path = find_in_parent_folders("root.hcl") }',
        'live/root.hcl':
          'locals { top = "${get_parent_terragrunt_dir()}/.." }\nterraform { source = "${local.top}/${path_relative_to_include()}" }',
      },
      /app\/terragrunt.hcl:2/,
    ],
    ['^ output { value 1 }', remote('key = "net.tfstate"', 's3', 'key = "net.tfstate"'), /app\/a.tf:5/],
    ['^ output { value 1 }', remote('key = "eu/net.tfstate"', 's3', 'key = "${var.a}/net.tfstate"'), /app\/a.tf:5/],
    ['^ output { value 1 }', remote('key = "net.tfstate"', 's3', 'key = "env:/live/net.tfstate"'), /app\/a.tf:5/],
    ['^ output { value 1 }', remote('key = "net.tfstate"', 's3', 'key = "dns.tfstate"'), /gone/],
    ['^ output { value 1 }', remote('', 'local', 'path = "../net/terraform.tfstate"'), /app\/a.tf:5/],
    ['variable', { 'terragrunt.hcl': `${runs}generate "a" { contents = "b = var.size" }` }, /terragrunt.hcl:2/],
    ['variable', { 'terragrunt.hcl': runs, 'extra.tf': out('var.size') }, /extra.tf:1/],
    [
      'variable shared',
      {
        'terragrunt.hcl': `${runs}generate "a" { contents = file("common/shared.tf") }`,
        'common/shared.tf': 'variable "shared" {}',
        'net/b.tf': 'locals { a = var.shared }',
      },
      /net\/b.tf:1/,
    ],
    ['resource', { 'a.tf': `${call('./net')}import { to = module.m.a_b.c }` }, /a.tf:4/],
    ['resource', { 'a.tf': `${call('./net')}moved { from = module.m.a_b.c }` }, /gone/],
    [
      'resource',
      { 'a.tf': `${call('./b')}moved { to = module.m["k"].module.m.a_b.c }`, 'b/b.tf': call('../net') },
      /a.tf:4/,
    ],
  ])('%s, with %j', (selector, others, expected) => {
    expect(outcome(selector, { ...net, ...others })).toMatch(expected);
  });

  it.each([
    ['include "root" { path = find_in_parent_folders("root.hcl") }\ninputs = { a = include.root.locals.a }', /hcl:2/],
    ['locals { all = read_terragrunt_config("../root.hcl") }\ninputs = { a = local.all.locals.a }', /hcl:2/],
    ['locals { all = read_terragrunt_config("../root.hcl") }\ninputs = local.all.locals', /hcl:2/],
    ['inputs = { b = read_terragrunt_config(find_in_parent_folders("root.hcl")).locals.a }', /hcl:1/],
    ['locals { all = read_terragrunt_config("../root.hcl") }\ninputs = { b = local.all.locals.b }', /gone/],
  ])('a local of another Terragrunt file, with %j', (text, expected) => {
    const files = { 'root.hcl': 'locals {\n  a = 1\n  b = 2\n}', 'app/terragrunt.hcl': text };
    expect(outcome('locals > a', files)).toMatch(expected);
  });
});

describe('valid', () => {
  it.each([[out('var.a')], [out('"${local.a}"')], [out('a_b.c.id')], [out('data.a_b.c.id')], [out('module.a.b')]])(
    'reports %j',
    (text) => {
      expect(valid({ 'a.tf': text })).toEqual(['valid/undefined-reference a.tf:1']);
    },
  );

  it.each([
    [out('[for my_item in [] : my_item.id]')],
    [out('"%{for a_b in []}${a_b.c}%{endfor} $${var.a} ${path.module} ${terraform.workspace}"')],
    [out('[for var in [] : var.name]')],
    [out('tolist([])[0].a_b.c')],
    ['resource "a_b" "c" {\n dynamic "d_e" {\n for_each = []\n iterator = f_g\n content { h = f_g.value }\n}\n}'],
    ['resource "a_b" "c" {\n provider = a_b.west\n lifecycle { ignore_changes = [d_e.f, data.g.h] }\n}'],
    ['moved {\n from = a_b.c\n to = a_b.d\n}'],
    ['check "a" {\n data "b_c" "d" {}\n assert {\n condition = data.b_c.d.e\n error_message = ""\n}\n}'],
    ['terraform {\n encryption {\n method "aes_gcm" "a" { keys = key_provider.pbkdf2.a }\n}\n}'],
  ])('passes %j', (text) => {
    expect(valid({ 'a.tf': text })).toEqual([]);
  });

  it('looks into local modules', () => {
    const files = {
      'm/a.tf': `variable "needed" {}\n${out(1)}`,
      'a.tf': call('./m', '  extra = 1\n') + out('module.m.none'),
    };
    expect(valid(files)).toEqual([
      'valid/hcl-missing-argument a.tf:1',
      'valid/undefined-reference a.tf:3',
      'valid/undefined-reference a.tf:5',
    ]);
    expect(valid({ 'a.tf': files['a.tf'] })).toEqual([]);
  });

  it('reads the files of a module as one', () => {
    const text = 'variable "a" {}\n';
    expect(valid({ 'a.tf': text, 'b.tf': text })).toEqual(['valid/hcl-duplicate-declaration b.tf:1']);
    expect(valid({ 'a.tf': text + text })).toEqual(['terraform/duplicate-block a.tf:2']);
    expect(
      valid({ 'a.tf': text, 'a.tofu': text, 'override.tf': text, 'a.tf.example': text, 'a.pkr.hcl': text }),
    ).toEqual([]);
    const resource = (body) => `resource "a_b" "c" { ${body} }`;
    expect(valid({ 'a.tf': resource('n = count.index'), 'override.tf': resource('count = 1') })).toEqual([]);
  });

  it('does not judge loose pieces, a module that Terragrunt adds to, or one written for Terraform 0.11', () => {
    expect(valid({ 'tests/fixtures/a.tf': out('var.a') })).toEqual([]);
    const unit = 'terraform { source = "../m" }\ngenerate "variables" { path = "variables.tf" }';
    expect(valid({ 'm/a.tf': out('var.a'), 'live/terragrunt.hcl': unit })).toEqual([]);
    expect(valid({ 'a.tf': `resource "a_b" "c" { count = 1, d = 2 }\n${out('"${a_b.c.id}"')}` })).toEqual([]);
  });
});

describe('guards', () => {
  const resource = (body) => `resource "acme_disk" "a" {\n${body}\n}\n`;
  const kept = resource('lifecycle {\n prevent_destroy = true\n ignore_changes = all\n}');
  const provider = 'provider "acme" { region = "a" }\n';
  const templated = {
    'a.tf': out('templatefile("${path.module}/a.tpl", { hosts = [], host = 1, port = 2 })'),
    'a.tpl': '%{ for host in hosts }${host}:${tostring(port)} $${home}%{ endfor }',
  };
  const west = 'provider "acme" { alias = "west" }\n';
  const requires = (source) => `terraform {\n required_providers {\n acme = { source = "${source}" }\n}\n}\n`;
  it.each([
    ['resource', { 'a.tf': kept }, /prevent_destroy/],
    ['resource', { 'a.tf': kept.replace('true', 'false') }, /gone/],
    ['resource', { 'a.tf': `${kept}moved {\n from = acme_disk.a\n to = acme_disk.b\n}` }, /gone/],
    ['lifecycle', { 'a.tf': kept }, /lose its `prevent_destroy`/],
    ['lifecycle', { 'a.tf': 'removed {\n from = a_b.c\n lifecycle { destroy = false }\n}' }, /would destroy a_b.c/],
    ['value > port', templated, /a.tpl needs the variable `port`/],
    ['value > host', templated, /gone/],
    [
      '^ provider',
      { 'a.tf': `provider "terraform" { alias = "b" }\n${resource('provider = terraform.b')}` },
      /still used/,
    ],
    [
      'configuration_aliases',
      {
        'a.tf': west + call('./m', 'providers = { acme.east = acme.west }\n'),
        'm/a.tf': 'terraform {\n required_providers {\n acme = { configuration_aliases = [acme.east] }\n}\n}',
      },
      /`acme.east` is still used at a.tf:4/,
    ],
    [
      'required_providers',
      { 'a.tf': requires('example/acme') + call('./m', 'providers = { acme = acme }\n') },
      /hashicorp\/acme/,
    ],
    ['prevent_destroy', { 'a.tf': kept }, /gone/],
    [
      'module { source ./m }',
      { 'a.tf': call('./m'), 'm/a.tf': call('./n'), 'm/n/a.tf': kept },
      /in module.m.*m\/n\/a.tf:3/,
    ],
    ['resource', { 'a.tf': resource('provisioner "local-exec" { when = destroy }') }, /destroy-time/],
    ['resource', { 'a.tf': resource('provisioner "local-exec" { command = "a" }') }, /gone/],
    [['resource', 'provider'], { 'a.tf': provider, 'b.tf': resource('') }, /two steps/],
    ['resource', { 'a.tf': provider + resource('') }, /gone/],
    ['provider', { 'a.tf': provider + resource('') }, /would lose the provider/],
    ['provider', { 'a.tf': `provider "acme" {}\n${resource('')}` }, /gone/],
    ['provider', { 'a.tf': provider + call('./m'), 'm/a.tf': resource('') }, /module.m would lose/],
    ['provider', { 'a.tf': provider + call('example/disk/acme') }, /module.m would lose/],
    ['provider', { 'a.tf': provider + call('example/disk/other') }, /gone/],
    ['module', { 'a.tf': call('./m'), 'm/a.tf': provider + resource('') }, /provider block of its own/],
    ['^ provider', { 'a.tf': west + resource('provider = "acme.west"') }, /a.tf:3/],
    ['resource > provider', { 'a.tf': west + resource('provider = acme.west') }, /default `acme`/],
    ['providers', { 'a.tf': west + call('example/disk/acme', 'providers = { acme = acme.west }\n') }, /default `acme`/],
    ['acme > source', { 'a.tf': requires('example/acme') + resource('') }, /hashicorp\/acme/],
    ['required_providers', { 'a.tf': requires('hashicorp/acme') + resource('') }, /gone/],
    ['required_providers', { 'a.tf': requires('hashicorp/acme') + out('provider::acme::f()') }, /a.tf:6/],
    ['default', { 'a.tf': call('./m'), 'm/a.tf': 'variable "a" { default = 1 }' }, /needs the variable `a`/],
    ['count', { 'a.tf': resource('count = 1'), 'b.tf': out('acme_disk.a[0].id') }, /takes no index/],
    [
      '^ a',
      { 'a.tf': `variable "a" {}\n${out('var.a')}`, 'env/a.tfvars': 'a = 1\nb = 2' },
      /a value for the variable `a`/,
    ],
    [
      'inputs > a',
      {
        'm/a.tf': `variable "a" {}\n${out('var.a')}`,
        'terragrunt.hcl': 'terraform { source = "./m" }\ninputs = { a = 1 }',
      },
      /a value for the variable `a`/,
    ],
    ['^ a', { 'a.tf': `variable "a" { default = 1 }\n${out('var.a')}`, 'a.tfvars': 'a = 1' }, /gone/],
  ])('%j in %j', (selector, files, expected) => {
    expect(outcome(selector, files)).toMatch(expected);
  });

  it.each([
    ['resource', resource(''), ['acme_disk.a']],
    ['for_each > k', resource('for_each = { k = { n = 1 }, l = {} }'), ['acme_disk.a["k"]']],
    ['for_each > k > n', resource('for_each = { k = { n = 1 } }'), []],
    ['data', 'data "acme_disk" "a" { for_each = { k = 1 } }', []],
    ['resource', `${resource('')}removed {\n from = acme_disk.a\n lifecycle { destroy = false }\n}`, []],
  ])('says what removing %j from %j destroys', (selector, text, addresses) => {
    const { notes } = run(remove(selector), { 'a.tf': text }, { fix: true });
    const told = JSON.stringify(notes).replaceAll('\\"', '"');
    expect([...new Set(told.match(/acme_disk\.a(?:\["k"\])?/g))]).toEqual(addresses);
  });

  it('lets a `removed` block that forgets take the place of a protected resource', () => {
    const forget = (destroy) => ({
      forbid: 'resource',
      fix: { replace: `removed {\n  from = acme_disk.a\n  lifecycle {\n    destroy = ${destroy}\n  }\n}` },
    });
    const moved = 'moved {\n  from = acme_disk.z\n  to   = acme_disk.a\n}\n';
    expect(run(forget(false), { 'a.tf': kept, 'b.tf': moved }, { fix: true }).changes).toHaveLength(1);
    expect(run(forget(true), { 'a.tf': kept }, { fix: true }).changes).toEqual([]);
  });
});

it('takes an instance for a use of the key that its block loops over, in any file', () => {
  const files = {
    'a.tf': 'locals {\n  sites = { old = 1, new = 2 }\n}\n',
    'b.tf': 'resource "a_b" "c" {\n  for_each = local.sites\n}\n',
    'c.tf': out('a_b.c["old"].id'),
  };
  expect(outcome('sites > old', files)).toMatch(/still used at c.tf:1/);
  expect(outcome('sites > new', files)).toBe('gone');
});
