import { describe, expect, it } from 'vitest';
import { compareByHand, described } from '../support/model.mjs';

const changesOf = (...given) => described(compareByHand(...given).all());

describe('nginx', () => {
  const admin = 'location /admin/ { auth_basic staff; auth_basic_user_file users; proxy_pass http://app; }';
  const site = (body) =>
    `server {\nlisten 80;\nserver_name shop.test;\nlocation / { proxy_pass http://app; }\n${body}\n}\n`;
  const main = 'events {}\nhttp {\nupstream app { server 127.0.0.1; }\ninclude sites/*.conf;\n}\n';
  const files = { 'nginx.conf': main, 'sites/shop.conf': site(admin) };
  const requestsOf = (before, after) =>
    described(
      compareByHand({ ...files, 'sites/shop.conf': site(before) }, { 'sites/shop.conf': site(after) }).requests(),
    );

  it('shows that deleting a guarded location opens its paths', () => {
    expect(changesOf(files, { 'sites/shop.conf': site('') })).toEqual([
      'altered invariant behind /admin/ of location /',
      'opened request shop.test/admin/x auth_basic',
      'removed route shop.test:80/admin/',
    ]);
  });

  it('finds nothing when a location is reformatted and moved to an included file', () => {
    const moved = {
      'sites/shop.conf': site('include admin.inc; # Staff only.'),
      'admin.inc': admin.replaceAll('; ', ';\n'),
    };
    expect(changesOf(files, moved)).toEqual([]);
  });

  it('finds nothing when a file is renamed', () => {
    const renamed = { 'sites/shop.conf': undefined, 'sites/store.conf': site(admin) };
    expect(changesOf(files, renamed, new Map([['sites/store.conf', 'sites/shop.conf']]))).toEqual([]);
  });

  it.each([
    [
      'a regex that takes requests from under a password',
      admin,
      `${admin} location ~ \\.php$ { proxy_pass http://app; }`,
      ['opened request shop.test/admin/x.php auth_basic'],
    ],
    [
      'another target',
      'location /a { proxy_pass http://one; }',
      'location /a { proxy_pass http://two; }',
      ['rerouted request shop.test/a', 'rerouted request shop.test/a/x'],
    ],
    [
      'a longer list of addresses',
      'location /a { allow ::1; deny all; }',
      'location /a { allow ::1; allow ::2; deny all; }',
      ['opened request shop.test/a deny all', 'opened request shop.test/a/x deny all'],
    ],
    [
      'a shorter one',
      'location /a { allow ::1; allow ::2; deny all; }',
      'location /a { allow ::1; deny all; }',
      ['closed request shop.test/a deny all', 'closed request shop.test/a/x deny all'],
    ],
    [
      'a change that an absent include may decide',
      'location /a { include x.inc; return 204; }',
      'location /a { include x.inc; }',
      ['unknown request shop.test/a', 'unknown request shop.test/a/x'],
    ],
    [
      'a change beside an index file that is tried again',
      'location = /a/ { try_files $uri $uri/ =404; } location /a/i { try_files $uri $uri/ =404; }',
      'location = /a/ { try_files $uri $uri/ =410; } location /a/i { try_files $uri $uri/ =404; }',
      ['rerouted request shop.test/a/'],
    ],
    [
      'the same branches',
      'location /a { try_files $uri =404; }',
      'location /a { expires 1h; try_files $uri =404; }',
      [],
    ],
  ])('judges %s', (_, before, after, expected) => {
    expect(requestsOf(before, after)).toEqual(expected);
  });

  it('shows an endpoint that goes, and a reference that is left without its upstream', () => {
    const changes = changesOf(files, {
      'nginx.conf': main.replace(/upstream.*/, ''),
      'sites/shop.conf': site(admin).replace('80', '81'),
    });
    expect(changes.filter((line) => !/request|route/.test(line))).toEqual([
      'added endpoint shop.test:81',
      'altered reference upstream app at sites/shop.conf:4',
      'altered reference upstream app at sites/shop.conf:5',
      'removed definition upstream app',
      'removed endpoint shop.test:80',
    ]);
  });

  it('never takes a file that does not parse for unchanged', () => {
    expect(changesOf(files, { 'sites/shop.conf': site('location /a {') })).toContain(
      'unknown file unreadable sites/shop.conf',
    );
  });

  it('says so when it cannot tell which block became which', () => {
    const twins = (first, second) => `server { return ${first}; }\nserver { return ${second}; }\n`;
    expect(changesOf({ 'a.nginx': twins(201, 202) }, { 'a.nginx': twins(203, 204) })).toContain(
      'unknown file ambiguous a.nginx',
    );
  });
});

describe('Terraform', () => {
  const disk = (name, body = '') => `resource "acme_disk" "${name}" {\n${body}\n}\n`;
  const guarded = 'lifecycle {\nprevent_destroy = true\n}';
  const resourcesOf = (before, after) =>
    described(compareByHand({ 'main.tf': before }, { 'main.tf': after }).resources());

  it.each([
    ['deleting a protected resource', disk('a', guarded), '', ['destroyed resource acme_disk.a prevent_destroy']],
    ['deleting its protection', disk('a', guarded), disk('a'), ['opened resource acme_disk.a prevent_destroy']],
    [
      'renaming without `moved`',
      disk('a'),
      disk('b'),
      ['added resource acme_disk.b', 'destroyed resource acme_disk.a'],
    ],
    [
      'renaming with it',
      disk('a'),
      `${disk('b')}moved {\nfrom = acme_disk.a\nto = acme_disk.b\n}\n`,
      ['moved resource acme_disk.a'],
    ],
    [
      'forgetting',
      disk('a'),
      'removed {\nfrom = acme_disk.a\nlifecycle {\ndestroy = false\n}\n}\n',
      ['removed resource acme_disk.a'],
    ],
    [
      'losing a key',
      disk('a', 'for_each = { x = 1, y = 2 }'),
      disk('a', 'for_each = { y = 2 }'),
      ['destroyed resource acme_disk.a["x"]'],
    ],
  ])('judges %s', (_, before, after, expected) => {
    expect(resourcesOf(before, after)).toEqual(expected);
  });

  it('finds nothing when a resource moves to another file of its module', () => {
    const output = 'output "id" {\nvalue = acme_disk.a.id\n}\n';
    expect(
      changesOf({ 'main.tf': disk('a', guarded) + output }, { 'main.tf': output, 'disks.tf': disk('a', guarded) }),
    ).toEqual([]);
  });
});
