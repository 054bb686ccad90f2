import { describe, expect, it } from 'vitest';
import { expectFix, expectHeld, run } from '../support/engine.mjs';

const retire = (forbid, more = {}) => ({ forbid, fix: 'retire', also: '*', ...more });

describe('the smallest edit', () => {
  it.each([
    ['old and tcp', 'tcp'],
    ['tcp and old', 'tcp'],
    ['tcp and old and http', 'tcp and http'],
    ['min 1 of { old tcp }', 'min 1 of { tcp }'],
  ])("trims a pool's `monitor %s`", (before, after) => {
    expectFix(retire('ltm monitor http old'), {
      'bigip.conf': `-ltm monitor http old { }\n ltm pool p {\n-    monitor ${before}\n+    monitor ${after}\n }\n`,
    });
  });

  it('leaves a pool and its member serving without their monitor', () => {
    expectFix(retire('ltm monitor http old'), {
      'bigip.conf': `-ltm monitor http old { }\n ltm pool p {\n     members {\n         192.0.2.1:80 {\n-            monitor old\n         }\n     }\n-    monitor old\n }\n`,
    });
  });

  it('takes a virtual server with its only VLAN, but not with one that it shuts out', () => {
    expectFix(retire('net vlan old'), {
      'bigip.conf': `-net vlan old { }\n ltm virtual a {\n-    vlans { old }\n }\n-ltm virtual b {\n-    vlans { old }\n-    vlans-enabled\n-}\n`,
    });
  });

  it("takes BIND's control channel with its only key", () => {
    expectFix(retire('key old'), {
      'named.conf': `-key old { algorithm hmac-sha256; secret "AA=="; };\n controls {\n-    inet ::1 allow { localhost; } keys { old; };\n };\n`,
    });
  });

  it("takes an upstream's share of `split_clients`", () => {
    expectFix(retire('upstream old'), {
      'nginx.conf': ` events {}\n http {\n-  upstream old { server 192.0.2.1; }\n   split_clients $uri $to {\n-    10% old;\n     * 192.0.2.2;\n   }\n   server { location / { proxy_pass http://$to; } }\n }\n`,
    });
  });

  it('leaves a wide IP without its last resort', () => {
    expectFix(retire('gtm pool a old'), {
      'bigip_gtm.conf':
        '-gtm pool a old { }\n gtm wideip a w {\n-    last-resort-pool a old\n     pools { new { } }\n }\n',
    });
  });

  it("takes one line of a chain of policies in Junos's `set` form", () => {
    expectFix(retire('set policy-options policy-statement OLD'), {
      'juniper.conf':
        '-set protocols bgp import OLD\n set protocols bgp import NEW\n-set policy-options policy-statement OLD then accept\n set policy-options policy-statement NEW then accept\n',
    });
  });

  it('takes one assertion of a test, and the condition of a resource that otherwise works', () => {
    expectFix(retire('resource t_x old'), {
      'a.tf': `-resource "t_x" "old" {}\n resource "t_x" "new" {\n   a = 1\n-  lifecycle {\n-    precondition { condition = t_x.old.ok }\n-  }\n }\n`,
      'a.tftest.hcl': ` run "a" {\n-  assert { condition = t_x.old.ok }\n   assert { condition = t_x.new.ok }\n }\n`,
    });
  });

  it('takes an action from a Junos term, and a filter from its interface', () => {
    expectFix(retire(['policy-options > community', 'firewall > filter']), {
      'juniper.conf': ` interfaces {
     lo0 {
         unit 0 {
             family inet {
-                filter {
-                    input OLD;
-                }
                 address 192.0.2.1/32;
             }
         }
     }
 }
 policy-options {
     policy-statement OUT {
         term a {
             then {
-                community add TAG;
                 accept;
             }
         }
     }
-    community TAG members 64500:1;
 }
-firewall {
-    filter OLD {
-        term a { then accept; }
-    }
-}
`,
    });
  });
});

it('tells of a file that loses its last include, and not of one that keeps another', () => {
  const { plans } = expectFix(retire('location /old'), {
    'nginx.conf': ` events {}\n http {\n   server {\n     location /a { include both.conf; }\n-    location /old { include both.conf; include own.conf; }\n   }\n }\n`,
    'both.conf': 'gzip on;\n',
    'own.conf': 'expires 1d;\n',
  });
  const told = plans[0].remarks.filter(({ message }) => message.startsWith('Nothing includes'));
  expect(told.map(({ file }) => file)).toEqual(['own.conf']);
});

describe('terraform', () => {
  it('takes every `moved` that led to the resource', () => {
    const moved = (from, to) => `-moved {\n-  from = t_x.${from}\n-  to   = t_x.${to}\n-}\n`;
    expectFix(retire('resource t_x old'), {
      'a.tf': ` resource "t_x" "new" {}\n-resource "t_x" "old" {}\n${moved('a', 'b')}${moved('b', 'old')}`,
    });
  });

  it('forgets a resource once, and takes its override', () => {
    expectFix(retire('resource t_x old', { forget: true }), {
      'a.tf':
        '-resource "t_x" "old" {}\n+removed {\n+  from = t_x.old\n+\n+  lifecycle {\n+    destroy = false\n+  }\n+}\n',
      'override.tf': '-resource "t_x" "old" {\n-  a = 1\n-}\n',
    });
  });

  it('leaves a variable that a file in JSON names, and takes the rest', () => {
    const { plans } = expectFix(retire('resource t_x old'), {
      'a.tf': ' variable "size" {}\n-resource "t_x" "old" { a = var.size }\n',
      'b.tf.json': '{"output": {"o": {"value": "${var.size}"}}}\n',
    });
    expect(plans[0].remarks[0].message).toContain('something out of sight may');
  });

  it("takes a test's `variables` with its last value", () => {
    expectFix(retire('variable old'), {
      'a.tf': '-variable "old" {}\n variable "new" {}\n',
      'a.tftest.hcl': '-variables {\n-  old = 1\n-}\n run "a" {}\n',
    });
  });
});

describe('a root that only names another', () => {
  it('takes the list that it leaves empty', () => {
    expectFix(retire('key old'), {
      'named.conf': `-key old { algorithm hmac-sha256; secret "AA=="; };\n zone "a" {\n     type primary;\n     file "a";\n-    allow-update { key old; };\n };\n`,
    });
  });

  it('is not one that the user names apart, to save its block', () => {
    expectFix(retire(['resource t_x old', 'resource > a']), {
      'a.tf': '-resource "t_x" "old" {}\n resource "t_x" "new" {\n-  a = t_x.old.id\n   b = 1\n }\n',
    });
  });

  it('takes the term that would match more without it', () => {
    expectFix(retire('prefix-list OLD'), {
      'juniper.conf': ` policy-options {\n-    prefix-list OLD { 192.0.2.0/24; }\n     policy-statement IN {\n-        term a { from { prefix-list OLD; protocol bgp; } then accept; }\n         then reject;\n     }\n }\n`,
    });
  });
});

describe('a list that is read by position', () => {
  const files = (read) => ({
    'a.tf': `resource "t_x" "old" {}\nlocals { l = [0, t_x.old.id, 2] }\noutput "o" { value = ${read} }\n`,
  });

  it.each(['local.l[2]', 'local.l.1', 'element(local.l, 2)', '"a${local.l[1]}"'])('is not shifted under %s', (read) => {
    expectHeld(retire('resource t_x old'), files(read), /by position|order matters/);
  });

  it('is trimmed behind the position', () => {
    expect(run(retire('resource t_x old'), files('local.l[0]'), { fix: true }).changes).toHaveLength(1);
  });
});
