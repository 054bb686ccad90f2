import { describe, expect, it } from 'vitest';
import { block, expectFix, expectHeld, run } from '../support/engine.mjs';

/** Writes what a diff adds, with a rule that asks for it, and expects the diff. */
function expectWritten(kind, path, within, require, diff, more = {}) {
  const added = diff.split('\n').flatMap((line) => (line.startsWith('+') ? line.slice(1) : []));
  const fix = { [kind]: block(`\n${added.join('\n')}`), ...more };
  expectFix({ files: path, ...(within && { in: within }), require, fix }, { [path]: `${diff}\n`, 'part.conf': '' });
}

describe('new text goes where it takes effect', () => {
  it.each([
    ['nginx.conf', 'a', 'allow ::1', ' a {\n   allow ::2;\n+  allow ::1;\n \n   # The rest.\n   deny all;\n }'],
    ['nginx.conf', 'a', 'deny', ' a {\n   allow 10.1.0.0/16;\n+  deny 10.2.0.1;\n   allow 10.0.0.0/8;\n }'],
    ['nginx.conf', 'upstream', 'least_conn', ' upstream a {\n   server b;\n+  least_conn;\n   keepalive 8;\n }'],
    ['nginx.conf', 'a', 'rewrite', ' a {\n+  rewrite ^/b /c;\n   return 404;\n }'],
    ['nginx.conf', 'a', 'set', ' a {\n   root /b;\n+  set $c 1;\n   if ($c) { }\n }'],
    ['nginx.conf', '', 'load_module', ' # Main.\n+load_module a.so;\n user b;'],
    ['nginx.conf', 'a', 'log_format', ' a {\n   b;\n+  log_format c $uri;\n   d { access_log /e c; }\n }'],
    ['nginx.conf.j2', 'a', 'allow', ' a {\n+  allow ::1;\n   {% if b %}\n   deny all;\n   {% endif %}\n }'],
    [
      'a.vcl',
      'sub',
      'unset',
      ' sub vcl_recv {\n   if (a) { return (pass); }\n+  unset req.url;\n   return (hash);\n }',
    ],
    ['a.vcl', '', 'import std', ' vcl 4.1;\n import a;\n+import std;\n \n backend b none;'],
    [
      'a.vcl',
      '',
      'backend b',
      ' backend a { .host = "b.test"; }\n+backend b { .host = "c"; }\n sub vcl_recv { d(b); }',
    ],
    ['nginx.conf', '', 'map', ' a $b;\n map_hash_max_size 64;\n+map $c $b { }\n d;'],
    ['named.conf', 'acl', '10.0.0.1', ' acl a {\n   ::1;\n+  10.0.0.1;\n   none;\n };'],
    ['named.conf', 'acl', '"!10.0.0.1"', ' acl a {\n+  !10.0.0.1;\n   10/8;\n };'],
    [
      'named.conf',
      '',
      'view b',
      ' view a { match-clients { c; }; };\n+view b { match-clients { ::1; }; };\n view e { };',
    ],
    ['juniper.conf', 'filter', 'term b', ' filter a {\n+  term b { from { c; } }\n   term d { then discard; }\n }'],
    ['juniper.conf', 'a', 'term b', ' a {\n+  term b { from c; }\n   /* The rest. */\n   then reject;\n }'],
    ['Caddyfile', '', '""', '+{\n+\tdebug\n+}\n+\n a.test {\n \tlog\n }\n \n b.test {\n }'],
    ['Caddyfile', 'route', 'header', ' a.test {\n \troute {\n+\t\theader B c\n \t\trespond d\n \t}\n }'],
    ['logrotate.conf', '', 'compress', ' weekly\n+compress\n \n include part.conf\n /a {\n }'],
    ['dhcpd.conf', '', 'option a b', ' authoritative;\n+option a b;\n \n group { }'],
    ['dhcpd.conf', '', 'option a b', ' group { }\n option a code 200 = text;\n+option a b;\n host c { }'],
    ['dhcpd.conf', 'a', 'subnet', ' a {\n+  subnet b { }\n   pool { range c; }\n }'],
    ['keepalived.conf', '', 'vrrp_script', '+vrrp_script a {\n+  script b\n+}\n c {\n   track_script { a }\n }'],
    ['keepalived.conf', 'a', 'lb_algo', ' a {\n+  lb_algo sh\n   sh-port\n }'],
    ['keepalived.conf', 'a', 'sorry_server', ' a {\n+  sorry_server b\n   sorry_server_inhibit\n }'],
    ['dhcpd.conf', '', 'group', '+group "a" { }\n host b { group "a"; }'],
    ['a.vcl', '', 'sub vcl_init', '+sub vcl_init { }\n sub vcl_recv { }'],
    ['dovecot.conf', '', 'a', ' b = 1\n+a = c\n protocol imap {\n   a = $a d\n }'],
    ['zones.d/a.conf', 'object', 'import b', ' object Host "h" {\n   import "a"\n+  import "b"\n   c = 1\n }'],
    ['a.swift', '', 'import B', ' import A\n+import B\n let c = 1'],
    ['a.c', 'int', 'b', ' int a() {\n+  b();\n   return 0;\n }'],
    ['icinga2.conf', '', 'const', ' a = 1\n+const B = 2\n c = B'],
  ])('in %s %s %s', (path, within, require, diff) => {
    expectWritten('insert', path, within, require, diff);
  });

  it('before the include that holds what would undo it', () => {
    const rule = { in: 'a', require: 'allow', fix: { insert: 'allow ::1;' } };
    expectFix(rule, { 'nginx.conf': '-a { include b; }\n+a { allow ::1; include b; }\n', b: 'deny all;\n' });
  });
});

describe('before and after', () => {
  it.each([
    ['nginx.conf', { before: 'c' }, ' a {\n   x;\n+  b 1;\n   # C.\n   c;\n   c;\n }'],
    ['nginx.conf', { after: 'c' }, ' a {\n   c;\n   c; # C.\n+  b 1;\n \n   x;\n }'],
    ['nginx.conf', { after: 'c' }, ' a {\n   c;\n+  b 1;\n   # The end.\n }'],
    ['nginx.conf', { before: 'c { d }' }, ' a {\n   c { }\n+  b 1;\n   c { d; }\n }'],
    ['nginx.conf', { before: 'c' }, ' a {\n   x { }\n \n+  b 1;\n+\n   # C.\n   c;\n }'],
    ['nginx.conf', { before: 'absent' }, ' a {\n   x;\n+  b 1;\n }'],
    ['nginx.conf', { before: 'c' }, ' a {\n   # BEGIN r\n   x;\n   # END r\n+  b 1;\n   c;\n }'],
    ['logstash.conf', { after: 'if' }, ' a {\n   if [c] { }\n   else { }\n+  b { }\n   x { }\n }'],
    ['logstash.conf', { before: 'else' }, ' a {\n+  b { }\n   if [c] { }\n   else { }\n }'],
  ])('in %s %j', (path, where, diff) => {
    expectWritten('insert', path, 'a', 'b', diff, where);
  });

  it.each([
    ['a.json', '"b": 1', '{"a": {\n  "c": 0\n}}', '{"a": {\n  "b": 1,\n  "c": 0\n}}'],
    ['a.json', '"b": 1', '{"a": {"c": 0}}', '{"a": {"b": 1, "c": 0}}'],
    ['bigip.conf', 'b', 'x {\n  vlans { c d }\n}', 'x {\n  vlans { b c d }\n}'],
    ['a.tf', 'b = 1', 'a { c = 0 }', 'a {\n  b = 1\n  c = 0\n}'],
    ['a.tf', 'b = 1', 'a = { x = 0, c = 0 }', 'a = { x = 0, b = 1, c = 0 }'],
  ])('keep the commas and lines that %s needs', (path, set, before, after) => {
    const rule = { files: '*', in: ['a', 'vlans'], require: 'b', fix: { set, before: 'c' } };
    expect(run(rule, { [path]: before }, { fix: true }).after[path]).toBe(after);
  });
});

describe('set replaces only the same setting', () => {
  it.each([
    ['nginx.conf', '', ' limit_conn_zone $a zone=b:1m;\n+limit_conn_zone $a zone=c:1m;', '* * zone=c*'],
    ['nginx.conf', '', '-map $a $b { }\n+map $c $b { }', 'map $c'],
    ['nginx.conf', 'upstream', ' upstream a {\n-  ip_hash;\n+  least_conn;\n   server b;\n }', 'least_conn'],
    ['nginx.conf', '', ' server { server_name a; }\n+server { server_name b; }', 'server { * b }'],
    ['juniper.conf', 'ntp', ' ntp {\n   server a;\n+  server b;\n }', 'server b'],
    ['juniper.conf', 'ntp', ' ntp {\n-  server a;\n+  server a prefer;\n   server b;\n }', '* a prefer'],
    ['juniper.conf', 'a', ' a {\n-  host-name b;\n+  host-name c;\n }', '* c'],
    ['icinga2.conf', '', '-const A = 1\n+const A = 2\n const B = 1', 'const A = 2'],
    ['icinga2.conf', '', ' groups += [ "a" ]\n+groups += [ "b" ]', 'groups b'],
    ['named.conf', 'update-policy', ' update-policy {\n   grant a zonesub;\n+  grant b zonesub;\n };', 'grant b'],
    ['named.conf', 'options', ' options {\n-  forwarders port 5 { a; };\n+  forwarders { b; };\n };', '* > b'],
    ['Caddyfile', 'a.test', ' a.test {\n   respond /a 200\n+  respond /b 200\n }', 'respond /b'],
    ['Caddyfile', 'a.test', ' a.test {\n   root /a/* /b\n-  root /c\n+  root * /d\n }', 'root ... /d'],
    ['Caddyfile', 'a.test', ' a.test {\n   header /a B 1\n+  header /a C 1\n }', 'header /a C'],
    ['dhcpd.conf', '', ' option a code 200 = text;\n-option a "b";\n+option a "c";', 'option a c'],
    ['dhcpd.conf', '', ' allow booting;\n-allow bootp;\n+deny bootp;', 'deny'],
    ['keepalived.conf', '*_routes', ' virtual_routes {\n   src a to b\n+  src a to c\n }', '... c'],
    ['dovecot.conf', '', ' a = b\n+a = $a c', 'a ... c'],
    ['dovecot.conf', '', ' !include_try part.conf\n+!include_try b', '* b'],
    ['bigip.conf', 'ltm', ' ltm pool p {\n-  monitor min 1 of { a b }\n+  monitor c\n }', 'monitor c'],
    ['a.vcl', 'sub', ' sub vcl_recv {\n-  set req.http.a = "1";\n+  set req.http.A = "2";\n }', '... 2'],
    ['a.vcl', 'sub', ' sub vcl_recv {\n   ban("a");\n+  ban("b");\n }', 'ban b'],
    ['a.vcl', '', ' import a;\n+import b;', 'import b'],
    ['bigip.conf', 'profile', ' profile a b {\n   cache size 1\n+  cache timeout 2\n }', 'cache timeout'],
    ['a.tf', '', ' removed { from = a.b }\n+removed { from = a.c }', 'removed { from a.c }'],
    ['logstash.conf', 'filter', ' filter {\n   kv { a => 1 }\n+  kv { b => 1 }\n }', 'kv { b }'],
    ['a.swift', '', ' let a = 1\n+let b = 2', 'let b'],
    ['logrotate.conf', '/a', ' /a {\n-  daily\n+  weekly\n   nocompress\n }', 'weekly'],
    ['application.conf', '', ' include "part"\n+include "b"', 'include b'],
  ])('in %s %s %j', (path, within, diff, require) => {
    expectWritten('set', path, within, require, diff);
  });
});

describe('values keep their form', () => {
  it.each([
    ['a.tf', 'a', 'b = <args>', 'a = "1"\na = 1\na = []\na = { c = 1 }', 'b = "1"\nb = 1\nb = []\nb = { c = 1 }'],
    ['a.tf', 'a', 'b = <args>', 'a = [\n  "c", # d\n]\na = <<E\nc\nE', 'b = [\n  "c", # d\n]\nb = <<E\nc\nE'],
    ['a.tf', 'a', 'b = [<args>, 1]', 'a = ["c", d,]\na = "c"', 'b = ["c", d, 1]\nb = ["c", 1]'],
    ['a.tf', 'a <v>', 'b = <v> # <v>', 'a = "c"\na = var.c', 'b = "c" # c\nb = var.c # var.c'],
    ['a.tf', 'a <v>', 'b = "<v>-x"', 'a = "c"\na = var.c\na = 1', 'b = "c-x"\nb = "${var.c}-x"\nb = "1-x"'],
    ['a.tf', 'a <v>', 'b = "x${f(<v>)}"', 'a = "c"\na = var.c', 'b = "x${f("c")}"\nb = "x${f(var.c)}"'],
    ['a.tf', 'a git::<v>', 'b = <v>', 'a = "git::c"', 'b = "c"'],
    ['a.tf', 'x <n> > a', 'b = <n>', 'x "c" { a = 1 }', 'x "c" { b = "c" }'],
    ['logstash.conf', 'a', 'b => <args>', "a => ['c', 'd'] a => 'c'", "b => ['c', 'd'] b => 'c'"],
    ['juniper.conf', 'a', 'b <args>;', 'a [ c "d" ];', 'b [ c "d" ];'],
    ['dhcpd.conf', 'a', 'b <args>;', 'a "c", d;', 'b "c", d;'],
    ['named.conf', 'a <v>', 'b <v>;', 'a "c";', 'b "c";'],
    ['a.vcl', 'set * = <v>', 'ban(<v>);', 'sub vcl_recv { set a = {"c"}; }', 'sub vcl_recv { ban({"c"}); }'],
    ['a.json', 'a <v>', '"b": <v>', '[{"a": "1"}, {"a": 1}]', '[{"b": "1"}, {"b": 1}]'],
    ['Jenkinsfile', 'a', 'b(<args>)', "a('c', d(1))", "b('c', d(1))"],
    ['nginx.conf', 'a', 'b <args>/d;', 'a "/c";', 'b /c/d;'],
    ['a.vcl', 'a <v>', '<v>;', 'acl x { a "c"; }', 'acl x { "c"; }'],
    ['a.tf', 'a <v>', '<v> = 1', 'a = "c"', 'c = 1'],
    ['nginx.conf', 'if', 'b <args>;', 'if ($a = "c") { }', 'b $a = "c";'],
  ])('in %s %s as %s', (path, forbid, replace, before, after) => {
    // Each line stands in a block of its own, where the names cannot clash.
    const apart = (text) => (path === 'a.tf' ? `y {\n${text.replace(/\n(?=[ab] =)/g, '\n}\ny {\n')}\n}` : text);
    const result = run({ files: '*', forbid, fix: { replace } }, { [path]: apart(before) }, { fix: true });
    expect(result.after[path]).toBe(apart(after));
  });

  it('and a file has no arguments', () => {
    expectFix({ require: 'b', fix: { insert: 'b <args>;' } }, ' a;\n+b ;\n');
  });

  it('or the fix is held back, where a string cannot hold a reference', () => {
    expectHeld({ forbid: 'a <v>', fix: { replace: 'b = "<v>"' } }, { 'icinga2.conf': 'a = Name' }, /<v>/);
  });
});

describe('layout', () => {
  const nested = (insert) => ({ in: 'a', require: 'b', fix: { insert } });

  it.each(['b {\n  c {\n    d;\n  }\n}', 'b {\nc {\nd;\n}\n}'])("takes the file's indentation for %j", (text) => {
    expectFix(nested(text), ' a {\n \tx;\n+\tb {\n+\t\tc {\n+\t\t\td;\n+\t\t}\n+\t}\n }\n');
  });

  it('indents the text that a replacement wraps', () => {
    const rule = { forbid: '^ a', fix: { replace: 'b {\n    <match>\n}' } };
    expectFix(rule, '-a {\n-  c "d\n-e";\n-}\n+b {\n+  a {\n+    c "d\n+e";\n+  }\n+}\n');
  });

  it('sets a block apart as its neighbours are, or those of a block like its own', () => {
    expectFix(nested('b { }'), ' a {\n   x;\n \n   c { }\n   d { }\n+  b { }\n }\n');
    expectFix(nested('b { }'), ' a {\n   x;\n \n   c { }\n+\n+  b { }\n }\n a {\n   x;\n+\n+  b { }\n }\n');
    const between = { in: 'a', require: 'b', fix: { insert: 'b { }', before: 'd' } };
    expectFix(between, ' a {\n   c { }\n \n+  b { }\n+\n   # D.\n   d { }\n }\n');
  });
});
