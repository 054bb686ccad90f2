import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { Files } from '../../src/repository/files.ts';
import { expectFix, expectHeld, remove, run } from '../support/engine.mjs';

/** `definition` stays while another file in its scope says `use`, and goes once that is only a comment. */
function expectReference([definingFile, usingFile], selector, definition, use, wrap = (text) => text) {
  const options = { paths: [definingFile] };
  expectHeld(
    remove(selector),
    { [definingFile]: definition, [usingFile]: wrap(use) },
    new RegExp(`still used at ${usingFile}:\\d`),
    options,
  );
  const commented = { [definingFile]: `-${definition}\n`, [usingFile]: wrap(`# ${use.replaceAll('\n', ' ')}`) };
  expectFix(remove(selector), commented, options);
}

describe('nginx', () => {
  it.each([
    ['upstream', 'upstream a { server b; }', 'proxy_pass http://a:80/x;'],
    ['upstream', 'upstream a { server b; }', 'proxy_pass https://a$request_uri;'],
    ['upstream', 'upstream a { server b; }', 'fastcgi_pass a;'],
    ['upstream', 'upstream a { server b; }', 'proxy_pass ${scheme}://a;'],
    ['map', 'map $host $b { ~(?<a>.) 1; }', 'add_header X $a;'],
    ['upstream', 'upstream a { server b; }', 'map $host $to { default a; }'],
    ['location', 'location @a { }', 'try_files $uri @a;'],
    ['location', 'location @a { }', 'error_page 404 = @a;'],
    ['map', 'map $host $a { }', 'add_header X "b${a}c";'],
    ['geo', 'geo $a { }', 'if ($a) { }'],
    ['map', 'map $host $a { }', 'access_by_lua_block { b(ngx.var.a) }'],
    ['log_format', 'log_format a "b";', 'access_log /b a;'],
    ['limit_req_zone', 'limit_req_zone $b zone=a:1m rate=1r/s;', 'limit_req burst=2 zone=a;'],
    ['limit_conn_zone', 'limit_conn_zone $b zone=a:1m;', 'limit_conn a 1;'],
    ['proxy_cache_path', 'proxy_cache_path /b keys_zone=a:1m;', 'proxy_cache a;'],
  ])('%s: %s is needed by %s', (selector, definition, use) => {
    expectReference(['a.nginx', 'b/b.nginx'], selector, definition, use);
  });

  it('keeps a named location for its own server only', () => {
    expectFix(
      remove('location @a'),
      ' server {\n-  location @a { }\n }\n server {\n   try_files $uri @a;\n   location @a { }\n }\n',
    );
  });

  it('lets a block go if another defines the name', () => {
    const files = {
      'a.nginx': '-upstream a { server b; }\n',
      'b.nginx': 'upstream a { server c; }',
      'c.nginx': 'proxy_pass http://a;',
    };
    expectFix(remove('upstream { server b }'), files);
  });

  it('keeps include graphs apart, though they share a file', () => {
    const main = (more) => ` http {\n   include ../types;\n${more} }\n`;
    const upstream = '  upstream a { server b; }\n';
    const files = {
      'x/nginx.conf': main(`-${upstream}`),
      'y/nginx.conf': main(` ${upstream}   proxy_pass http://a;\n`),
      types: '',
    };
    expectFix(remove('upstream'), files);
  });

  it('counts sites that are enabled only on deployment', () => {
    const files = {
      'nginx.conf': 'http { include types; upstream a { server b; } include sites-enabled/*; }',
      types: '',
      'sites-available/shop': 'server { location / { proxy_pass http://a; } }',
    };
    expectHeld(remove('upstream'), files, /sites-available\/shop:1/);
  });

  it('keeps an include that brings a needed definition', () => {
    expectHeld(
      remove('include'),
      { 'nginx.conf': 'http { include up; proxy_pass http://a; }', up: 'upstream a { server b; }' },
      /nginx.conf:1/,
    );
  });
});

describe('bigip', () => {
  const virtual = (text) => `ltm virtual /Common/v {\n${text}\n}`;
  const rule = (text) => `ltm rule /Common/r {\n${text}\n}`;

  it.each([
    ['pool', 'pool a', virtual],
    ['pool', 'destination 192.0.2.1:80 pool a', virtual],
    ['pool', 'records { b { data a } }', (text) => `ltm data-group internal g {\n${text}\n}`],
    ['node', 'members { /Common/a:80 { } }', (text) => `ltm pool p {\n${text}\n}`],
    ['monitor http', 'monitor /Common/b and /Common/a', virtual],
    ['monitor http', 'monitor min 1 of { b a }', virtual],
    ['profile http', 'profiles { /Common/a { } }', virtual],
    ['profile http', 'defaults-from a', (text) => `ltm profile http b {\n${text}\n}`],
    ['rule', 'rules {\nb\na\n}', virtual],
    ['pool', 'if { $b } { pool "a" }', rule],
    ['pool', 'if { [active_members a] < 1 } { }', rule],
    ['rule', 'call a::b', rule],
    ['data-group internal', 'if { [class match -- [HTTP::uri] equals a] } { }', rule],
  ])('%s is needed by %j', (kind, use, wrap) => {
    expectReference(['bigip.conf', 'bigip_base.conf'], `ltm ${kind} /Common/a`, `ltm ${kind} /Common/a { }`, use, wrap);
  });

  it("looks for a bare name in the referrer's partition first", () => {
    const text = '-ltm pool /Common/a { }\n ltm pool /Shop/a { }\n ltm virtual /Shop/v { pool a }\n';
    expectFix(remove('ltm pool'), { 'bigip.conf': text });
  });

  it('tells kinds, prose and other directories from references', () => {
    const files = {
      'bigip.conf': `-ltm pool /Common/a { }\n ltm virtual /Common/a {\n description /Common/a\n rules { a }\n }\n`,
      'b/bigip.conf': virtual('pool a'),
    };
    expectFix(remove('ltm pool'), files);
  });

  it('knows the older syntax, and partitions in their own directories', () => {
    expectHeld(remove('^ pool'), { 'bigip.conf': 'pool a { }\nvirtual v {\n pool a\n}' }, /bigip.conf:3/);
    expectHeld(
      remove('ltm pool'),
      { 'bigip.conf': 'ltm pool /Common/a { }', 'partitions/b/bigip.conf': virtual('pool /Common/a') },
      /partitions/,
    );
  });
});

describe('hcl', () => {
  it.each([
    ['resource', 'resource "t_x" "a" {}', 'b = t_x.a[0].id'],
    ['data', 'data "t" "a" {}', 'b = "${data.t.a.id}"'],
    ['module', 'module "a" {}', 'depends_on = [module.a]'],
    ['variable', 'variable "a" {}', 'b = t_x.c[-var.a].id'],
    ['variable', 'variable "a" {}', 'b = <<E\n%{ if var.a }c%{ endif }\nE'],
    ['locals', 'locals { a = 1 }', 'b = [for c in local.a : c]'],
  ])('%s: %s is needed by %j', (selector, definition, use) => {
    expectReference(['a.tf', 'b.tf'], selector, definition, use);
  });

  it.each([
    'b = "t_x.a"',
    'b = data.t_x.a.id',
    'b = t_x.ab.id',
    'moved {\n from = t_x.a\n}',
    'removed {\n from = t_x.a\n}',
  ])('%j is no reference', (text) => {
    expectFix(remove('resource'), { 'a.tf': '-resource "t_x" "a" {}\n', 'b.tf': text });
  });

  it('counts .tfvars and the callers of a local module', () => {
    expectHeld(remove('variable'), { 'a.tf': 'variable "a" {}', 'prod.tfvars': 'a = 1' }, /prod.tfvars:1/);
    const caller = { 'live/main.tf': 'module "m" {\n source = "../m"\n a = 1\n}', 'live/out.tf': 'b = module.m[0].a' };
    expectHeld(remove('variable'), { ...caller, 'm/a.tf': 'variable "a" {}' }, /live\/main.tf:3/);
    expectFix(remove('output'), { ...caller, 'm/a.tf': ' output "a" {}\n-output "c" {}\n' });
  });

  it("removes a variable together with its caller's argument", () => {
    const files = { 'm/a.tf': '-variable "a" {}\n', 'z/main.tf': ' module "m" {\n   source = "../m"\n-  a = 1\n }\n' };
    expectFix(remove(['variable a', 'module > a']), files);
  });
});

describe('bind and vcl', () => {
  it.each([
    ['acl "a" { };', 'options { allow-query { !a; }; };'],
    ['key "a." { };', 'zone "z" { allow-update { key A; }; };'],
    ['key a { };', 'controls { inet * allow { any; } keys { "a"; }; };'],
    ['primaries a { 192.0.2.1; };', 'zone "z" { primaries { a; }; };'],
  ])('%s is needed by %s', (definition, use) => {
    expectReference(['named.conf.options', 'named.conf.local'], '^ * a*', definition, use);
  });

  it.each([
    ['acl a { }', 'sub vcl_recv { if (client.ip ~ a) { } }'],
    ['probe a { }', 'backend b { .probe = a; }'],
    ['sub a { }', 'sub vcl_recv { call a; }'],
  ])('%s is needed by %s', (definition, use) => {
    expectReference(['a.vcl', 'b.vcl'], '^ * a', definition, use);
  });
});

describe('in any dialect', () => {
  const chain = 'locals { a = local.b }\nlocals { b = local.a + local.c }\nlocals { c = 1 }\n';

  it('blocks that refer only to each other go together', () => {
    expectFix(remove('locals'), { 'a.tf': chain.replace(/^l/gm, '-l') });
  });

  it('a block that is held back keeps what it refers to, and each place is listed', () => {
    const { findings } = run(remove('locals'), { 'a.tf': chain, 'b.tf': 'x = local.a\ny = local.a' }, { fix: true });
    expect(findings.map(({ heldBack }) => /at (.*?)\. `/.exec(heldBack)[1])).toEqual([
      'a.tf:2, b.tf:1, b.tf:2',
      'a.tf:1',
      'a.tf:2',
    ]);
  });

  it('a file in scope that does not parse holds back definitions, and nothing else', () => {
    const files = { 'a.tf': ' variable "a" {}\n-terraform {}\n', 'b.tf': 'x {' };
    expect(expectFix(remove(['variable', 'terraform']), files).findings[0].heldBack).toMatch(/b.tf does not parse/);
  });

  it('a spare copy does not stand in for a definition', () => {
    const text = 'variable "a" {}\nb = var.a';
    expectHeld(remove('variable'), { 'a.tf': text, 'a.tf.example': text }, /a.tf:2/, { paths: ['a.tf'] });
  });

  it('a file that is not searched holds back what it names', () => {
    expectFix(remove('variable'), {
      'a.tf': ' variable "kept" {}\n-variable "gone" {}\n',
      'b.tf.json': '{"a": "${var.kept}"}',
    });
  });

  it('a file that cannot change keeps what it refers to', () => {
    const locked = (path) => (path === 'b.tf' ? 'Locked.' : undefined);
    expectHeld(remove(['variable', 'x']), { 'a.tf': 'variable "a" {}', 'b.tf': 'x = var.a' }, /b.tf:1/, { locked });
  });

  it('a block stays if another fix is about to refer to it', () => {
    const rules = { gone: remove('variable'), moved: { forbid: 'x 1', fix: { replace: 'x = var.a' } } };
    expectFix({ rules }, { 'a.tf': 'variable "a" {}', 'b.tf': '-x = 1\n+x = var.a\n' });
  });

  it('a rename is made everywhere or nowhere', () => {
    const rule = { code: '\\bold\\b', fix: { replace: 'new' } };
    expectFix(rule, { 'a.tf': '-variable "old" {}\n+variable "new" {}\n', 'b.tf': '-x = var.old\n+x = var.new\n' });
    expectHeld(rule, { 'a.tf': 'variable "old" {}\nx = var.old', 'b.tf': 'y = var.old' }, /b.tf:1/, {
      paths: ['a.tf'],
    });
  });

  it('edits that need each other share a set, and the definition is written last', () => {
    const files = { 'a.tf': 'variable "a" {}\nkept = 1\nvariable "b" {}\n', 'b.tf': 'x = var.a\n' };
    const { changes } = run(remove(['variable', 'x']), files, { fix: true });
    const [[use], [needed, alone]] = changes.map(({ edits }) => edits.map(({ set }) => set));
    expect(changes.map(({ path }) => path)).toEqual(['b.tf', 'a.tf']);
    expect([needed === use, alone === use]).toEqual([true, false]);
  });
});

it.each([
  ['a/main.tf', ['a/main.tf', 'a/use.tf']],
  ['a/pools.conf', ['a/nginx.conf', 'a/pools.conf']],
])('fixing %s parses only its scope', (path, scope) => {
  const filesIn = (directory) => ({
    [`${directory}/main.tf`]: 'variable "old" {}',
    [`${directory}/use.tf`]: 'x = 1',
    [`${directory}/nginx.conf`]: 'events {}\nhttp { include pools.conf; }',
    [`${directory}/pools.conf`]: 'upstream old { server b; }',
  });
  const parse = vi.spyOn(Files.prototype, 'parse');
  onTestFinished(() => parse.mockRestore());
  const { fixed } = run(remove('* old'), { ...filesIn('a'), ...filesIn('b') }, { paths: [path], fix: true });
  expect(fixed).toHaveLength(1);
  expect(parse.mock.calls.map(([parsed]) => parsed).sort()).toEqual(scope);
});
