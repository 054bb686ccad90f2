// A step is taken only where it is known to be harmless. Each table has the cases on both sides of that line.
import { describe, expect, it } from 'vitest';
import { memorySource } from '../../src/repository/source.ts';
import { lintAllOrNothing, oneOffRule, retiring } from '../../src/run/retirement.ts';
import { check, configOf, run } from '../support/engine.mjs';

/** As the command does it. Gives the reason for holding back, or the texts afterwards. */
function retire(selector, files, { force, ...options } = {}) {
  const config = { ...configOf({ rules: {} }), rules: [oneOffRule('retire', retiring([selector], options))] };
  const { plans, changes, notes } = lintAllOrNothing({ source: memorySource(files), config, fix: { force } });
  expect(plans).not.toEqual([]);
  const after = {
    ...files,
    ...Object.fromEntries(changes.map(({ path, newText, deleted }) => [path, deleted ? undefined : newText])),
  };
  return {
    held: plans.find(({ heldBack }) => heldBack)?.heldBack,
    after,
    text: Object.values(after).join(''),
    notes,
    plans,
  };
}

/** `reason` is that of the hold-back. A text in its place is what must be gone. */
function expectOutcome({ held, text }, reason) {
  if (reason instanceof RegExp) expect(held).toMatch(reason);
  else expect([held, text.includes(reason)]).toEqual([undefined, false]);
}

describe('terraform', () => {
  const OLD = 'resource "aws_s3_bucket" "old" {}\nresource "aws_s3_bucket" "live" {}\n';
  const retireOld = (text, options, more) =>
    retire('resource aws_s3_bucket old', { 'a.tf': OLD + text, ...more }, options);
  const ALONE = /stands by itself/;

  it.each([
    ['a part of it', 'resource "aws_s3_bucket_versioning" "a" { bucket = aws_s3_bucket.old.id }', 'versioning'],
    ['its record', 'resource "aws_route53_record" "a" { records = [aws_s3_bucket.old.domain] }', 'record'],
    ['its alarm', 'resource "x_alarm" "a" { dimensions = { Bucket = aws_s3_bucket.old.id } }', 'alarm'],
    [
      'a policy that cannot be trimmed, and grants more',
      'resource "x_policy" "a" {\n  policy = <<E\n[{"Effect": "Allow", "To": "${aws_s3_bucket.old.arn}"}, {"Effect": "Allow"}]\nE\n}',
      ALONE,
    ],
    ['what is named after it', 'resource "x_report" "old_usage" { of = aws_s3_bucket.old.id }', 'report'],
    ['a workload of the same name', 'resource "x_function" "old" { code = aws_s3_bucket.old.id }', ALONE],
    [
      'a part of another',
      'resource "aws_s3_bucket_logging" "a" {\n  bucket = aws_s3_bucket.live.id\n  target = aws_s3_bucket.old.id\n}',
      ALONE,
    ],
    ['a record that names it in passing', 'resource "x_record" "a" { description = aws_s3_bucket.old.id }', ALONE],
    [
      'a module, by way of a local',
      'locals { a = aws_s3_bucket.old.id }\nmodule "web" {\n  source = "x/web/aws"\n  logs = local.a\n}',
      ALONE,
    ],
    ['only the tags', 'resource "x_server" "a" {\n  size = 1\n  tags = { Logs = aws_s3_bucket.old.id }\n}', 'tags'],
  ])('judges a dependent: %s', (_, text, outcome) => {
    expectOutcome(retireOld(`${text}\n`), outcome);
  });

  it('offers an `also` that lets all that stand by themselves go', () => {
    const text = ['a', 'b'].map((name) => `resource "x_server" "${name}" { image = aws_s3_bucket.old.id }\n`).join('');
    const also = [...retireOld(text).held.matchAll(/--also '(.*?)'/g)].map(([, selector]) => selector);
    expect(retireOld(text, { also }).text).toBe('resource "aws_s3_bucket" "live" {}\n');
    expect(retireOld(text, { also: also.slice(1) }).held).toMatch(/x_server a/);
    expect(retireOld(text, { force: true }).notes[0].message).toMatch(/^Forced: `resource x_server a`: It stands/);
  });

  const policy = (statement) =>
    `resource "aws_iam_policy" "staff" {\n  policy = jsonencode({\n    Statement = [\n      { Effect = "Allow", Resource = "*" },\n      ${statement},\n    ]\n  })\n}\n`;
  it.each([
    ['a Deny of only what is destroyed', '{ Effect = "Deny", Resource = [aws_s3_bucket.old.arn] }', {}, 'Deny'],
    ['the same, forgotten', '{ Effect = "Deny", Resource = [aws_s3_bucket.old.arn] }', { forget: true }, /guarded/],
    ['one of a Deny', '{ Effect = "Deny", Resource = [aws_s3_bucket.old.arn, "b"] }', {}, 'old'],
    ['the exception to a Deny', '{ Effect = "Deny", NotResource = [aws_s3_bucket.old.arn] }', {}, /guarded/],
    [
      'a condition beside another',
      '{ Effect = "Allow", Condition = { A = { b = [aws_s3_bucket.old.arn, "c"] } } }',
      {},
      /has something that stays/,
    ],
  ])('judges %s', (_, statement, options, outcome) => {
    expectOutcome(retireOld(policy(statement), options), outcome);
  });

  it.each([
    ['aws_iam_policy', 'policy = "{\\"Effect\\": \\"Deny\\"}"', 'aws_iam_role_policy_attachment', /guarded/],
    ['aws_iam_policy', 'policy = "{\\"Effect\\": \\"Allow\\"}"', 'aws_iam_role_policy_attachment', 'attachment'],
    ['aws_wafv2_web_acl', '', 'aws_wafv2_web_acl_association', /guarded/],
    ['aws_wafv2_web_acl', '', 'aws_wafv2_web_acl_logging_configuration', 'logging'],
  ])('judges the %s with `%s` that an %s names, even with any dependent allowed', (type, body, user, outcome) => {
    const text = `resource "${type}" "a" { ${body} }\nresource "${user}" "b" { arn = ${type}.a.arn }\n`;
    expectOutcome(retire(`resource ${type}`, { 'a.tf': text }, { also: ['*'] }), outcome);
  });

  it.each([
    ['action { target = aws_s3_bucket.old.id }\n  action { target = 1 }', 'old'],
    [
      'action {\n    type = "authenticate-oidc"\n    keys = aws_s3_bucket.old.id\n  }\n  action { target = 1 }',
      /who they are/,
    ],
    ['blocked_origins = [concat(["a"], [aws_s3_bucket.old.id]), "b"]', /refusal/],
    ['redrive_policy = jsonencode({ target = aws_s3_bucket.old.id, tries = 4 })', /field of a document/],
  ])('judges a trim of `%s`', (body, outcome) => {
    expectOutcome(retireOld(`resource "x_front" "a" {\n  ${body}\n}\n`), outcome);
  });

  it.each([
    ['resource "x_attachment" "a" { for_each = var.old }', 'attachment'],
    ['resource "x_record" "a" { ttl = var.old }', ALONE],
    [
      'resource "x_job" "a" {\n  env = {\n    a = coalesce(var.old, var.live)\n    b = var.live\n  }\n}',
      /has something that stays/,
    ],
  ])('judges what goes with a variable in `%s`', (text, outcome) => {
    expectOutcome(retire('variable old', { 'a.tf': `variable "old" {}\nvariable "live" {}\n${text}\n` }), outcome);
  });

  it('does not trim a set that a rule blocks, nor lose an instance that is named', () => {
    const retireVariable = (text) => retire('variable', { 'a.tf': `variable "v" {}\n${text}\n` });
    const set = 'resource "x_ip_set" "a" { addresses = [var.v, "b"] }';
    const rule = (action) =>
      `${set}\nresource "x_acl" "a" {\n  rule {\n    action { ${action} {} }\n    set = x_ip_set.a.arn\n  }\n}`;
    expectOutcome(retireVariable(rule('block')), /refuses by this list/);
    expectOutcome(retireVariable(rule('allow')), 'var.v');
    const reading = (key) =>
      `resource "x_job" "a" { for_each = toset([var.v, "b"]) }\noutput "o" { value = x_job.a["${key}"].id }`;
    expectOutcome(retireVariable(reading('a')), /names the instance `a`/);
    expectOutcome(retireVariable(reading('b')), 'var.v');
  });

  it("leaves a listener's rule for a target that stays", () => {
    const text = `resource "x_lb_listener" "a" { target = aws_s3_bucket.old.id }
resource "x_lb_listener_rule" "a" {\n  listener_arn = x_lb_listener.a.arn\n  target = aws_s3_bucket.live.id\n}\n`;
    expectOutcome(retireOld(text), /listener_rule a.*stands by itself/);
    expectOutcome(retire('resource x_lb_listener', { 'a.tf': OLD + text }), 'listener');
  });

  const LIST = 'locals { all = [aws_s3_bucket.live.id, aws_s3_bucket.old.id, "c"] }\n';
  const reader = (body) => `${LIST}resource "x_job" "a" {\n  ${body}\n}\n`;
  it.each([
    ['a = local.all[0]', 'old'],
    ['a = local.all[1]', /by position/],
    ['a = concat(["z"], local.all)[3]', /by position/],
    ['a = templatefile("a.tftpl", { all = local.all })', /to a template/],
    ['name = join("-", local.all)', /would be replaced/],
    ['policy = <<E\n{"Effect": "Deny", "Resource": ${jsonencode(local.all)}}\nE', /refusal/],
    ['a = zipmap(["x", "y", "z"], local.all)', /`zipmap`/],
    ['a = [for name in local.all : upper(name)]', 'old'],
    ['count = length(local.all)', /`length`/],
    ['count = length(local.all) == 0 ? 0 : 1', 'old'],
    ['keepers = { a = join(",", local.all) }', /would be replaced/],
    ['statement {\n    effect = "Deny"\n    principals = local.all\n  }', /refusal/],
  ])('judges a list that is read by `%s`', (body, outcome) => {
    expectOutcome(retireOld(reader(body)), outcome);
  });

  it('follows a list into a local module, and doubts one that is not here', () => {
    const call = (source) => `${LIST}module "m" {\n  source = "${source}"\n  ids = local.all\n}\n`;
    const callee = (use) => ({ 'm/a.tf': `variable "ids" {}\nresource "x_job" "a" { ${use} }\n` });
    expect(retireOld(call('./m'), {}, callee('a = var.ids[2]')).held).toMatch(/Change m\/a.tf:2 first/);
    expectOutcome(retireOld(call('./m'), {}, callee('a = var.ids')), 'old');
    expect(retireOld(call('x/y/z')).held).toMatch(/module that is not here.*--also/);
  });

  it('announces a lost instance and those that follow it, and cannot forget one', () => {
    const text = `locals {\n  of = {\n    old = aws_s3_bucket.old.id\n    b = 1\n  }\n}\nresource "x_job" "a" { for_each = local.of }\nresource "x_job" "b" { for_each = x_job.a }\n`;
    expect(retireOld(text).notes.at(-1).subjects).toEqual(['aws_s3_bucket.old', 'x_job.a["old"]', 'x_job.b["old"]']);
    expect(retireOld(text, { forget: true }).held).toMatch(/cannot name one instance/);
  });

  it('says which instance a replaced key of a set destroys', () => {
    const files = { 'a.tf': 'resource "x_job" "a" { for_each = toset(["old", "b"]) }\n' };
    const { notes } = run({ code: 'old', where: 'strings', fix: { replace: 'new' } }, files, { fix: true });
    expect(notes.flatMap(({ subjects }) => subjects)).toEqual(['x_job.a["old"]']);
  });

  it('leaves a variable that checks something, and a check of what stays', () => {
    const checked = 'variable "v" {\n  validation { condition = var.v != "" }\n}\n';
    expect(retire('resource', { 'a.tf': `${checked}resource "x_job" "a" { b = var.v }\n` }).text).toBe(checked);
    expect(
      check({ unused: '*' }, { 'a.tf': `${checked}locals { a = var.v == "" ? tobool("It is empty.") : true }` }),
    ).toEqual([]);
    const guarded =
      'resource "x_job" "a" {\n  lifecycle {\n    precondition { condition = aws_s3_bucket.old.id != aws_s3_bucket.live.id }\n  }\n}\n';
    expect(retireOld(guarded).held).toMatch(/also checks something that stays/);
  });
});

describe('nginx', () => {
  const site = (tables, body) => ({
    'nginx.conf': `events {}\nhttp {\n${tables}\nserver {\nlisten 80;\nlocation /live/ { proxy_pass http://192.0.2.1; }\n${body}\n}\n}\n`,
  });
  const MAP = 'map $arg_a $old { default 0; }';

  it.each([
    ['if ($old) { return 302 /login; }', /stands by itself/],
    ['if ($old) { add_header X-A b; }', '$old'],
    ['set $stop 0; if ($old) { set $stop 1; } if ($stop) { return 403; }', /decides who gets in/],
    ['location /a { proxy_set_header X-Remote-User $old; proxy_pass http://192.0.2.2; }', /client's own/],
    ['location /a { fastcgi_param REMOTE_USER $old; fastcgi_pass 192.0.2.2:1; }', /who asks/],
    ['location /a { proxy_set_header X-Variant $old; proxy_pass http://192.0.2.2; }', '$old'],
    ['location /a { expires $old; proxy_pass http://192.0.2.2; }', '$old'],
    ['access_log a.log combined if=$old;', /whole log/],
    ['location /a { proxy_no_cache $old; proxy_pass http://192.0.2.2; }', /may depend on it/],
    ['location /a { auth_basic $old; auth_basic_user_file a; }', /stands by itself|guards|without/],
  ])('judges what goes with a map in `%s`', (body, outcome) => {
    expectOutcome(retire('map', site(MAP, body)), outcome);
  });

  const UPSTREAM = 'upstream old { server localhost:81; }';
  const guarded = 'location /a/ { auth_basic a; auth_basic_user_file b; proxy_pass http://old; }';
  it.each([
    [`${guarded} location / { proxy_pass http://127.0.0.1:81; }`, /`auth_basic` guards/],
    [`${guarded} location / { proxy_pass http://127.0.0.1:82; }`, 'old'],
    [`${guarded} location / { proxy_pass http://$arg_to; }`, /depends on a variable/],
    [`root /srv/www; ${guarded}`, /server's own root/],
    ['location / { root /srv/www; try_files $uri @a; } location @a { proxy_pass http://old; }', /stands by itself/],
    [`${guarded} include /opt/more.conf;`, /depends on `include \/opt\/more.conf`/],
    [
      'location /a/ { include /opt/sso.conf; proxy_pass http://old; } location / { proxy_pass http://localhost:81; }',
      /may guard it/,
    ],
    ['location /a/ { proxy_pass http://old; location /a/b/ { proxy_pass http://192.0.2.2; } }', /backend that stays/],
  ])('judges where requests go from `%s`', (body, outcome) => {
    expectOutcome(retire('upstream', site(UPSTREAM, body)), outcome);
  });

  it('weighs a location whose server would go with it', () => {
    const text = `${MAP}\nserver { location / { proxy_cache_key $old; proxy_pass http://192.0.2.2; } }\n`;
    expectOutcome(retire('map', { 'nginx.conf': text }), /`location \/`.*stands by itself/);
  });

  it('keeps a location that serves files when only its fallback is retired', () => {
    const files = site(UPSTREAM, 'location / { try_files $uri @app; } location @app { proxy_pass http://old; }');
    expectOutcome(retire('location @app', files), /stands by itself/);
    expectOutcome(retire('upstream', files), '@app');
  });

  it('is undecided about a variable that a page may read', () => {
    const unused = (body) => check({ unused: 'map' }, site(MAP, body));
    expect([unused(''), unused('ssi on;')]).toEqual([['nginx.conf:3'], ['nginx.conf:3 notice']]);
  });

  it('takes a name in a template for a use only where it is written out', () => {
    const template = (marker) => ({
      'nginx.conf.j2': site(UPSTREAM, `location / { return 200 "${marker}"; }`)['nginx.conf'],
    });
    expectOutcome(retire('upstream', template("{{ to | default('old') }}")), /uses it/);
    expectOutcome(retire('upstream', template("{{ ports['old'] }}{{ old }}")), 'upstream');
    expect(check({ unused: '*' }, template("{{ to | default('old') }}"))).toEqual([]);
  });

  it.each([
    ['Dockerfile', 'COPY sites/old.conf /etc/nginx/\n', true],
    ['Dockerfile', 'COPY sites /etc/nginx/sites\n', true],
    ['Dockerfile', 'COPY sites/o*.conf /etc/nginx/\n', true],
    ['deploy/play.yml', '- copy: { src: old.conf, dest: /etc }\n', true],
    ['Dockerfile', '# COPY sites/old.conf /etc/nginx/\nCOPY other/old.conf /etc/\n', false],
    ['README.md', 'See sites/old.conf.\n', false],
  ])('leaves an emptied file that %s names with %j: %s', (path, text, stays) => {
    const files = {
      'nginx.conf': 'events {}\nhttp { include sites/*.conf; }\n',
      'sites/old.conf': `${UPSTREAM}\n`,
      [path]: text,
    };
    const { after, plans } = retire('upstream', files);
    expect(after['sites/old.conf']).toBe(stays ? '' : undefined);
    expect(plans[0].remarks.map(({ file }) => file)).toEqual(stays ? [path] : []);
  });
});

describe('other dialects', () => {
  it.each([
    ['HTTP::header insert X-A b', '/Common/r'],
    ['HTTP::respond 403', /keep clients out/],
    ['if { [IP::client_addr] ne "192.0.2.1" } { HTTP::redirect /no }', /keep clients out/],
    ['HTTP::header remove X-User', /keep clients out/],
    ['ACCESS::disable', /keep clients out/],
  ])('bigip: judges an iRule that does `%s`', (tcl, outcome) => {
    const text = `ltm rule /Common/r {\nwhen HTTP_REQUEST {\n  ${tcl}\n}\n}\nltm virtual /Common/v {\n  mask any\n  rules { /Common/r }\n}\n`;
    expectOutcome(retire('ltm rule', { 'bigip.conf': text }), outcome);
  });

  it('bigip: a virtual server stands by itself beside its SNAT pool, and a changed built-in is at work', () => {
    const text =
      'ltm snatpool /Common/s { }\nltm virtual /Common/v {\n  source-address-translation { pool /Common/s }\n}\n';
    expectOutcome(retire('ltm snatpool', { 'bigip.conf': text }), /stands by itself/);
    const profiles = 'ltm profile client-ssl /Common/clientssl { }\nltm profile client-ssl /Common/own { }\n';
    expect(check({ unused: '*' }, { 'bigip.conf': profiles })).toEqual(['bigip.conf:2']);
  });

  it.each([
    ['term a { from { protocol tcp; } then accept; }', /guarded/],
    ['term a { then { count all; accept; } }', 'filter'],
  ])('junos: judges an applied filter with `%s`', (terms, outcome) => {
    const text = `interfaces { lo0 { unit 0 { family inet { address 192.0.2.1/32; filter { input f; } } } } }\nfirewall { family inet { filter f { ${terms} } } }\n`;
    expectOutcome(retire('firewall >> filter f', { 'juniper.conf': text }), outcome);
  });

  it('junos: a filter that would lose its last term stays applied', () => {
    const text = `interfaces { lo0 { unit 0 { family inet { filter { input f; } } } } }
policy-options { prefix-list old { 192.0.2.0/24; } }
firewall { family inet { filter f { term a { from { source-prefix-list { old; } } then accept; } } } }\n`;
    expectOutcome(retire('prefix-list old', { 'juniper.conf': text }), /guarded/);
  });

  it.each([
    ['options { allow-query { old; localhost; }; };', 'old'],
    ['options { blackhole { old; bogons; }; };', /shuts out/],
    ['acl bad { old; 10/8; };\noptions { allow-query { !bad; any; }; };', /shuts out/],
    ['view a { match-clients { old; ::1; }; };\nview b { match-clients { any; }; };', /later view/],
    ['zone "a" { type primary; file "a"; allow-query { old; }; };', /stands by itself/],
  ])('bind: judges an ACL in `%s`', (text, outcome) => {
    expectOutcome(retire('acl old', { 'named.conf': `acl old { 192.0.2.1; };\n${text}\n` }), outcome);
  });

  it.each([
    ['encode gzip', 'old'],
    ['basic_auth {\n\t\ta b\n\t}', /keeps clients out/],
    ['crowdsec', /not known what `crowdsec` does/],
  ])('caddy: judges a snippet that has `%s`', (directive, outcome) => {
    const text = `(old) {\n\t${directive}\n}\n\na.test {\n\timport old\n\tfile_server\n}\n`;
    expectOutcome(retire('"(old)"', { Caddyfile: text }), outcome);
  });

  it.each([
    ['set req.http.X-A = "b";', 'old'],
    ['if (req.url ~ "^/admin") { return (synth(403)); }', /keep clients out/],
  ])('vcl: judges a subroutine that does `%s`', (code, outcome) => {
    const text = `vcl 4.1;\nbackend a { .host = "192.0.2.1"; }\nsub old { ${code} }\nsub vcl_recv {\n  call old;\n}\n`;
    expectOutcome(retire('sub old', { 'default.vcl': text }), outcome);
  });

  it.each([
    ['accept', 'old'],
    ['drop', /let through/],
  ])('nftables: judges a set that a rule is to %s', (verdict, outcome) => {
    const text = `table inet t {\n  set old { type ipv4_addr; }\n  chain c {\n    type filter hook input priority 0; policy drop;\n    ip saddr @old ${verdict}\n    tcp dport 22 accept\n  }\n}\n`;
    expectOutcome(retire('set old', { 'nftables.conf': text }), outcome);
  });
});

describe('what is at work without a user', () => {
  const settings = 'ltm rule /Common/a {\nwhen RULE_INIT {\n  set static::most 1\n  log $static::most\n}\n}\n';
  const reader = 'ltm rule /Common/b {\nwhen CLIENT_ACCEPTED {\n  log $static::most\n}\n}\n';

  it.each([
    ['an iRule that sets what another reads', { 'bigip.conf': settings + reader }, ['bigip.conf:7']],
    ['not one that only reads it itself', { 'bigip.conf': settings }, ['bigip.conf:1']],
    ['a data source that runs a program', { 'a.tf': 'data "external" "a" {}\ndata "x_image" "b" {}\n' }, ['a.tf:2']],
  ])('%s', (_, files, unused) => {
    expect(check({ unused: '*' }, files)).toEqual(unused);
  });
});

describe('who would get more', () => {
  it('cuts one source from a firewall rule that has others', () => {
    const rule = 'ingress {\n    security_groups = [x_group.old.id]\n    cidr_blocks     = ["10.0.0.0/8"]\n  }';
    const { text } = retire('resource x_group old', {
      'a.tf': `resource "x_group" "old" {}\nresource "x_group" "a" {\n  ${rule}\n}\n`,
    });
    expect(text).toBe('resource "x_group" "a" {\n  ingress {\n    cidr_blocks = ["10.0.0.0/8"]\n  }\n}\n');
  });

  it("does not send a `geo`'s clients to its default", () => {
    const text = 'upstream old { server a; }\ngeo $to { default live; 192.0.2.0/24 old; }\n';
    expectOutcome(retire('upstream', { 'nginx.conf': text }), /what the others do/);
  });

  it('does not take a Junos term that limits a rate', () => {
    const terms =
      'term a { from { source-prefix-list { old; } } then { policer slow; accept; } } term b { then accept; }';
    const text = `policy-options { prefix-list old { 192.0.2.0/24; } }\nfirewall { family inet { filter f { ${terms} } } }\n`;
    expectOutcome(retire('prefix-list old', { 'juniper.conf': text }), /limits the rate/);
  });
});
