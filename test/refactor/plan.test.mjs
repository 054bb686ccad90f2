import { describe, expect, it } from 'vitest';
import { everyStep } from '../../src/refactor/plan.ts';
import { check, expectFix, expectHeld, run } from '../support/engine.mjs';

const retire = (forbid, more = {}) => ({ forbid, fix: 'retire', also: '*', ...more });
const remarks = ({ plans }) => plans.flatMap((plan) => plan.remarks.map(({ message }) => message));
const deleted = ({ changes }) => changes.filter((change) => change.deleted).map(({ path }) => path);
const gone = (text) => text.replace(/^(?=.)/gm, '-');

describe('terraform', () => {
  const old = '-resource "t_x" "old" {}\n';
  const user = (diff) => ({ 'a.tf': `${old} resource "t_x" "user" {\n${diff} }\n` });

  it.each([
    ['a list', '-  a = [t_x.old.id, 1]\n+  a = [1]\n'],
    ['a list in a call', '-  a = toset([1, "${t_x.old.id}/*"])\n+  a = toset([1])\n'],
    ['an argument of concat', '-  a = concat(t_x.old[*].id, [1])\n+  a = concat([1])\n'],
    ['a list that would be left empty, from concat', '-  a = concat([t_x.old.id], [1])\n+  a = concat([1])\n'],
    ['a map', '   a = {\n-    b = t_x.old.id\n     c = 1\n   }\n'],
    ['a map in merge', '   a = merge({}, {\n-    b = t_x.old.id\n     c = 1\n   })\n'],
    ['a record, from its list', '   a = [\n-    { b = t_x.old.id, c = 1 },\n     { b = 2, c = 1 },\n   ]\n'],
    ['a record, from its map', '   a = {\n-    x = { b = t_x.old.id, c = 1 }\n     y = { b = 2, c = 1 }\n   }\n'],
    ['a repeated block', '-  rule { a = t_x.old.id }\n   rule { a = 1 }\n'],
    [
      'a statement, from a policy',
      '   a = jsonencode({\n     Statement = [\n-      { Resource = [t_x.old.id], b = 1 },\n       { b = 2 },\n     ]\n   })\n',
    ],
    ['depends_on, whole', '   a = 1\n-\n-  depends_on = [t_x.old]\n'],
  ])('trims %s', (_what, diff) => {
    expectFix(retire('resource t_x old'), user(diff));
  });

  it.each([
    ['a value', 'a = t_x.old.id'],
    ['the only element', 'a = [t_x.old.id]'],
    ['an element that is picked by position', 'a = element([t_x.old.id, 1], 1)'],
    ['an argument of another function', 'a = max(t_x.old.id, 1)'],
    ['the only block of its name', 'rule { a = t_x.old.id }\n  other { a = 1 }'],
    ['a block that narrows', 'condition { a = t_x.old.id }\n  condition { a = 1 }'],
    ["a template's variable", 'a = templatefile("b", { c = t_x.old.id, d = 1 })'],
  ])('takes the resource that needs it for %s', (_what, body) => {
    expectFix(retire('resource t_x old'), {
      'a.tf': ` locals {}\n${old}${gone(`resource "t_x" "user" {\n  ${body}\n}\n`)}`,
    });
  });

  it('follows an output to callers, and an orphan variable to its setters and on', () => {
    const result = expectFix(retire('resource t_x old'), {
      'm/a.tf': ` resource "t_x" "kept" {}\n${gone('variable "size" {}\nresource "t_x" "old" { a = var.size }\noutput "id" { value = t_x.old.id }\n')}`,
      'live/a.tf': `-variable "big" {}\n variable "idle" {}\n module "m" {\n   source = "../m"\n-  size   = var.big\n }\n-output "id" { value = module.m.id }\n`,
      'live/prod.tfvars': '-big = 1\n',
    });
    expect(deleted(result)).toEqual(['live/prod.tfvars']);
    expect(new Set(result.changes.flatMap(({ edits }) => edits.map(({ set }) => set))).size).toBe(1);
  });

  it('lists what nothing uses any more, and leaves a called module its last file', () => {
    const files = {
      'a.tf': ' resource "t_x" "key" {}\n-module "old" {\n-  source = "./m"\n-  a      = t_x.key.id\n-}\n',
      'm/a.tf': 'variable "a" {}\n',
    };
    expect(remarks(expectFix(retire('module old'), files))).toEqual([
      'Nothing calls the module in m any more',
      expect.stringContaining('`t_x.key`'),
    ]);
    expect(
      deleted(expectFix(retire('resource'), { 'a.tf': 'module "m" { source = "./m" }\n', 'm/a.tf': old })),
    ).toEqual([]);
  });

  it('forgets in spite of prevent_destroy, keeps `moved`, and drops `import`', () => {
    const guarded = 'resource "t_x" "old" {\n  lifecycle {\n    prevent_destroy = true\n  }\n}\n';
    const moved = 'moved {\n  from = t_x.older\n  to   = t_x.old\n}\n';
    const files = { 'a.tf': guarded, 'b.tf': `${moved}import {\n  to = t_x.old\n  id = 1\n}\n` };
    expectHeld(retire('resource'), files, /prevent_destroy/);
    const { after, notes } = run(retire('resource', { forget: true }), files, { fix: true });
    expect(after).toEqual({
      'a.tf': 'removed {\n  from = t_x.old\n\n  lifecycle {\n    destroy = false\n  }\n}\n',
      'b.tf': moved,
    });
    expect(notes).toEqual([]);
    expect(run(retire('resource', { force: true }), files, { fix: true }).notes.at(-1).subjects).toEqual(['t_x.old']);
  });
});

describe('nginx', () => {
  const upstream = '-upstream old { server a; }\n';

  it('takes a server that is left with only what every site has, and not one that serves files', () => {
    const idle = 'server {\n  root /a;\n  location /.well-known/ { }\n  location / { proxy_pass http://old; }\n}\n';
    const files = ' server {\n   listen 81;\n   root /a;\n-  location /b { proxy_pass http://old; }\n }\n';
    expectFix(retire('upstream'), upstream + files + gone(idle));
  });

  it("trims a map's entry, and only the line that logs in a format", () => {
    expectFix(retire('upstream old'), `${upstream} map $host $to {\n-  a old;\n   default b;\n }\n`);
    expectFix(retire('log_format'), '-log_format a $uri;\n server {\n-  access_log b a;\n }\n');
  });

  it('deletes an emptied file with the include of it, and an emptied conditional', () => {
    const result = expectFix(retire('upstream old'), {
      'nginx.conf.j2':
        ' http {\n-  include pools;\n   server {\n     location / { }\n-{% if a %}\n-    location /a { proxy_pass http://old; }\n-{% endif %}\n   }\n }\n',
      pools: `-# Pools.\n-\n${upstream}`,
    });
    expect(deleted(result)).toEqual(['pools']);
    expect(remarks(result)).toEqual(['Requests for /a will reach `location /`, but that also depends on a template']);
  });

  it.each([
    ['a regex before a shorter prefix', '/a', 'location ~ ^/a { } location / { }', '`location ~ ^/a`'],
    [
      'a regex in the place of an exact location',
      '= /a.ico',
      'location / { } location ~ \\.ico$ { }',
      '`location ~ \\.ico$`',
    ],
    ['no regex under `^~`', '^~ /a/b', 'location ^~ /a { } location ~ b { }', '`location ^~ /a`'],
    ['a nested location', '/a/b', 'location /a { location /a/ { } }', '`location /a/`'],
    ['the location that adds a slash', '/a', 'location /a/ { proxy_pass http://new; }', '`location /a/`'],
    ['not a redirect that it never had', '/a/', 'rewrite ^/(.*)/$ /$1 permanent; location / { }', '`location /`'],
    [
      'each branch, where the disk decides',
      '/a',
      'if (!-e $request_filename) { rewrite ^ /i.php last; } location / { } location ~ \\.php$ { return 204; }',
      '`location /` or `location ~ \\.php$`',
    ],
    [
      'no certainty beside a regex that cannot be translated',
      '/a',
      'location / { } location ~ ^/[[:lower:]]+ { }',
      '`location /`, but that also depends on the regex of `location ~ ^/[[:lower:]]+`',
    ],
    ['not an exact location that had the prefix all along', '/a', 'location = /a { } location / { }', '`location /`'],
  ])('names where requests go as nginx chooses: %s', (_, pattern, others, reached) => {
    const text = `${upstream.replace(/^-/gm, '')}server { root /srv; location ${pattern} { proxy_pass http://old; } ${others} }`;
    const path = pattern.split(' ').at(-1);
    expect(remarks(run(retire('upstream old'), text, { fix: true }))).toEqual([
      `Requests for ${path} will reach ${reached}`,
    ]);
  });

  it('leaves an orphan that an absent include may use', () => {
    const text =
      ' http {\n   upstream a { server b; }\n   include /opt/more/*;\n   server {\n     location / { }\n-    location /a { proxy_pass http://a; }\n   }\n }\n';
    expect(remarks(expectFix(retire('location /a'), text))).toContainEqual(
      expect.stringMatching(/Nothing in sight uses `upstream a`/),
    );
  });

  it('is held back by Lua, and by a snippet that another config still needs', () => {
    expectHeld(
      retire('upstream'),
      'upstream old { server a; }\nlocation / { access_by_lua_block { b("old") } }',
      /nginx.conf:2\) uses it/,
    );
    const main = (host) => `http { upstream old { server ${host}; } server { location / { } include ../pay; } }`;
    const files = {
      'x/nginx.conf': main('a'),
      'y/nginx.conf': main('b'),
      pay: 'location /pay { proxy_pass http://old; }',
    };
    expectHeld(retire('upstream { server a }'), files, /shared with a config/);
  });
});

describe('other dialects', () => {
  it('bigip: a node is trimmed from one pool, and takes another with its virtual server', () => {
    const text = `
      -ltm node /Common/a { }
       ltm node /Common/b { }
       ltm pool /Common/both {
           members {
      -        /Common/a:80 { }
               /Common/b:80 { }
           }
       }
      -ltm pool /Common/one {
      -    members { /Common/a:80 { } }
      -}
      -ltm virtual /Common/v {
      -    pool /Common/one
      -}`;
    expectFix(retire('ltm node /Common/a'), { 'bigip.conf': text });
  });

  it('bigip: a virtual server outlives its last iRule, and an iRule holds back its pool', () => {
    const rule = 'ltm rule /Common/r {\n  pool /Common/p\n}\n';
    const virtual = ' ltm virtual /Common/v {\n   mask any\n-  rules {\n-    /Common/r\n-  }\n }\n';
    expectFix(retire('ltm rule'), { 'bigip.conf': `-ltm pool /Common/p { }\n${gone(rule)}${virtual}` });
    expectHeld(
      retire('ltm pool'),
      { 'bigip.conf': `ltm pool /Common/p { }\n${rule}` },
      /can be neither trimmed nor removed/,
    );
  });

  it('bind: a zone takes its ACL and key, and an ACL is trimmed but never from a negation', () => {
    const zone = 'zone "a" { type primary; file "a"; allow-transfer { peers; }; };\n';
    const key = 'key "k" { algorithm hmac-sha256; secret "YQ=="; };\n';
    expectFix(retire('zone'), { 'named.conf': ` options { };\n${gone(`${key}acl peers { key k; };\n${zone}`)}` });
    expectFix(retire('acl'), {
      'named.conf':
        '-acl a { any; };\n-options { allow-query { a; localhost; }; };\n+options { allow-query { localhost; }; };\n',
    });
    expectHeld(
      retire('acl'),
      { 'named.conf': 'acl a { none; };\noptions { allow-query { !a; any; }; };' },
      /named.conf:2/,
    );
  });

  it('junos: a policy is trimmed from a list, and takes its prefix list', () => {
    const text = `
       protocols {
           bgp {
      -        export [ OLD NEW ];
      +        export [ NEW ];
           }
       }
       policy-options {
      -    prefix-list NETS { 192.0.2.0/24; }
      -    policy-statement OLD {
      -        from { prefix-list NETS; }
      -        then accept;
      -    }
           policy-statement NEW { then reject; }
       }`;
    expectFix(retire('policy-statement OLD'), { 'juniper.conf': text });
  });
});

describe('all or nothing', () => {
  const chain =
    'variable "v" {}\nresource "t_x" "a" { b = var.v }\nlocals { l = t_x.a.id }\nresource "t_x" "c" {\n  d = local.l\n}\n';
  const root = 'resource t_x a';

  it.each([
    [
      '`also` does not name',
      { also: [] },
      {},
      /t_x a` \(a.tf:2\) → .*`local.l` \(a.tf:3\) → .*t_x c` \(a.tf:5\)\. .*`also`/,
    ],
    ['is kept', { keep: 'resource t_x c' }, {}, /a.tf:5\)\. It is to be kept/],
    ['holds something kept', { keep: 'resource > d' }, {}, /`d` in it is to be kept/],
    ['is suppressed', {}, { 'a.tf': chain.replace('"c" {', '"c" { # bracelint-disable-line') }, /suppressed/],
    ['may be in a file that does not parse', {}, { 'b.tf': 'x {' }, /b.tf does not parse/],
  ])('a dependent that %s holds the plan back', (_why, keys, more, reason) => {
    expectHeld(retire(root, keys), { 'a.tf': chain, ...more }, reason);
  });

  it('a step in a file that cannot be written, or is ignored, holds it back', () => {
    const files = { 'a.tf': 'resource "t_x" "a" {}', 'b.tf': 'output "b" { value = t_x.a.id }' };
    expectHeld(retire(root), files, /b.tf:1\)\. Locked/, {
      locked: (path) => (path === 'b.tf' ? 'Locked.' : undefined),
    });
    expectHeld({ ignore: 'b.tf', rules: { r: retire(root) } }, files, /ignores/);
  });

  it('a kept orphan just stays, and paths choose only the roots', () => {
    const files = {
      'a.tf': ' variable "v" {}\n-resource "t_x" "a" { b = var.v }\n',
      'b.tf': '-output "b" { value = t_x.a.id }\n',
      'c/a.tf': 'resource "t_x" "a" {}',
    };
    expectFix(retire(root, { keep: 'variable' }), files, { paths: ['a.tf'] });
  });

  it("a rule's plans in unrelated directories stand apart, and other rules' fixes go on", () => {
    const rules = { r: retire(root, { also: [] }), other: { forbid: 'b 1', fix: { replace: 'b = 2' } } };
    const result = expectFix(
      { rules },
      { 'x/a.tf': chain, 'y/a.tf': '-resource "t_x" "a" {}\n-locals { b = 1 }\n+locals { b = 2 }\n' },
    );
    expect(result.plans.map(({ heldBack }) => heldBack !== undefined)).toEqual([true, false]);
  });

  it('ends on a cycle', () => {
    const text = 'resource "t_x" "a" { b = t_x.c.id }\nresource "t_x" "c" { b = t_x.a.id }\n';
    expect(everyStep(expectFix(retire(root), { 'a.tf': gone(text) }).plans[0].steps)).toHaveLength(3);
  });
});

describe('unused', () => {
  const rule = { unused: '*', fix: 'remove' };

  it('finds what only unused things use, or only a setter names, and removes the setter with it', () => {
    expectFix(rule, {
      'a.tf':
        ' variable "used" {}\n-variable "set" {}\n-variable "far" {}\n-locals { a = var.far }\n output "b" { value = var.used }\n',
      'a.tfvars': ' used = 1\n-set  = 1\n',
    });
  });

  it.each([
    ['', 'http://$arg_to', false],
    ['set $to app_$arg_to;', 'http://$to', false],
    ['set $colour blue;', 'http://app_$colour/a', false],
    ['set_by_lua $to "return 1";', '$scheme://${to}:81', false],
    ['set $to http://other/$1;', '$to', true],
    ['set $to other;', 'http://${to}$request_uri', true],
    ['', 'http://other/$arg_to', true],
  ])('knows whether `%s proxy_pass %s` may name any upstream', (setting, address, isSure) => {
    const text = `events {}\nhttp { upstream a { server b; } server { location / { ${setting} proxy_pass ${address}; } } }`;
    const { findings } = run({ unused: '*' }, text);
    expect(findings.map(({ severity }) => severity)).toEqual([isSure ? 'error' : 'notice']);
  });

  it('finds a cycle that nothing else uses', () => {
    expect(check(rule, 'events {}\nhttp {\nmap $a $b { }\nmap $b $a { }\n}')).toEqual(['nginx.conf:3', 'nginx.conf:4']);
  });

  it('is undecided in a fragment, and where a name may be built at run time', () => {
    expect(check(rule, 'upstream a { server b; }')).toEqual(['nginx.conf:1 notice']);
    const pool = 'ltm pool /Common/a { }\nltm virtual /Common/v { rules { r } }\nltm rule /Common/r {\n  ';
    expect(check(rule, { 'bigip.conf': `${pool}pool $b\n}` })).toEqual(['bigip.conf:1 notice']);
    expect(check(rule, { 'bigip.conf': `${pool}drop\n}` })).toEqual(['bigip.conf:1']);
  });

  it('counts a use by any config that shares the file', () => {
    const main = (use) => `events {}\nhttp { include ../pools; ${use} }`;
    const files = {
      'x/nginx.conf': main(''),
      'y/nginx.conf': main('server { proxy_pass http://a; }'),
      pools: 'upstream a { server b; }',
    };
    expect(check(rule, files)).toEqual([]);
  });

  it('reports a resource only if a selector names it', () => {
    const files = { 'a.tf': 'resource "t_x" "a" {}' };
    expect([check(rule, files), check({ unused: 'resource' }, files)]).toEqual([[], ['a.tf:1']]);
  });
});
