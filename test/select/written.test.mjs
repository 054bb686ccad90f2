import { expect, it } from 'vitest';
import { run } from '../support/engine.mjs';

const found = (dialect, forbid, text, message = '<line>') =>
  run({ forbid, message, dialect }, { file: text }, { dialect }).findings.map((finding) => finding.message);
const CONDITIONS = 'if ($x) { }\nif ($x = b) { }\nif (!-f $x) { }\nif ( $x ~ "a b" ) { }';

it.each([
  ['nginx', 'if ($x)', CONDITIONS, [1]],
  ['nginx', 'if $x', CONDITIONS, [1, 2, 4]],
  ['nginx', 'if ($x = b)', CONDITIONS, [2]],
  ['nginx', 'if (!-f $x)', CONDITIONS, [3]],
  ['nginx', 'if ($x ~ "a b")', CONDITIONS, [4]],
  ['nginx', 'location /a', 'location = /a { }\nlocation /a { }', [2]],
  ['nginx', 'a b=c #d', 'a b=c;', []],
  ['generic', 'kdc host', 'kdc = host\nkdc host\nkdc = other', [1, 2]],
  ['generic', 'kdc = host', 'kdc = host\nkdc = other', [1]],
  ['generic', 'kdc !host', 'kdc = host\nkdc = other', [2]],
  ['groovy', "stage('Build')", "stage('Build') { }\nstage('Build all') { }\nstage(\"Build\") { }", [1, 3]],
  ['logstash', 'hosts => x', 'hosts => "x"\nhosts => "y"', [1]],
  ['logstash', 'hosts=>["a", "b"]', 'hosts => ["a","b"]\nhosts => ["a", "b", "c"]', [1]],
  ['logstash', 'hosts => []', 'hosts => []\nhosts => ["a"]', [1]],
  ['logstash', 'if ([a] == "b")', 'if ([a] == "b") { }\nif [a] == "c" { }', [1]],
  ['hcl', 'n = max(1, 2)', 'n = max(1, 2)\nm = max(1, 2)', [1]],
  ['hcl', 'a = ["b", "c"]', 'a = ["b", "c"]\na = ["b"]', [1]],
  ['hcl', 'a="b"', 'a = "b"\na = "c"', [1]],
  ['json', '"a": 1', '{ "a": 1,\n"b": { "a": 2 } }', [1]],
  ['hocon', 'a += 1', 'a += 1\na = 1', [1]],
  ['vcl', 'if (req.url ~ "^/a" && !req.http.b)', 'if (req.url ~ "^/a" && !req.http.b) { }\nif (req.url) { }', [1]],
  ['vcl', 'return (pass)', 'return(pass);\nreturn (pipe);', [1]],
  ['dhcpd', 'option routers a, b', 'option routers a, b;\noption routers a;', [1]],
  ['junos', 'members [ a b ]', 'members [ a b ];\nmembers [ a b c ];', [1]],
  ['junos', 'inactive: unit 0', 'inactive: unit 0 { }\nunit 0 { }', [1]],
  ['keepalived', '@high priority 1', '@high priority 1\n@low priority 1', [1]],
  ['caddy', 'a.test, b.test', 'a.test, b.test {\n}\na.test {\n}', [1]],
  ['dovecot', 'ssl=yes', 'ssl = yes\nssl = no', [1]],
])('%s: %s', (dialect, selector, text, lines) => {
  expect(found(dialect, selector, text)).toEqual(lines.map(String));
});

it.each([
  ['nginx', 'if ($<v> = b)', 'if ($a = b) { }'],
  ['groovy', 'stage(<v>)', "stage('a') { }"],
  ['hcl', 'x = [<v>, "b"]', 'x = ["a", "b"]'],
  ['generic', 'kdc <v>', 'kdc = a'],
])('%s: %s captures', (dialect, selector, text) => {
  expect(found(dialect, selector, text, '<v>')).toEqual(['a']);
});
