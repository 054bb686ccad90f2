import { describe, expect, it } from 'vitest';
import { expectKept, expectRemoved, invalidIn, lines } from '../support/short-configs.mjs';

const site = (body, before = '') => ({ Caddyfile: lines(`${before} a.test { ${body} }`) });

describe('a removal', () => {
  it.each([
    [site('@a { path /a } respond @a 410'), 'path', /no condition/],
    [site('@a { path /a ; not { remote_ip b } } abort @a'), 'remote_ip', /no condition/],
    [site('import s ; header @a b c', '(s) { @a path /a }'), 'import', /define `@a`/],
    [site('@a path /a ; import s', '(s) { abort @a }'), '@a', /still used at Caddyfile:2/],
    [site('@a path /a ; import s @a', '(s) { abort {args[0]} }'), '@a', /still used at Caddyfile:6/],
    [site('handle /a { @a path /a ; abort @a } handle /b { @a path /b }'), '@a path /a', /still used/],
    [site('reverse_proxy b { @a status 5xx ; replace_status @a 200 } @a path /a'), '@a status', /still used/],
    [site('invoke /a r', '&(r) { abort }'), '&(r)', /`route r` is still used/],
    [site('map {host} {b} { default c } respond {b}'), 'map', /\{b\}/],
    [site('vars b c ; respond {vars.b}'), 'vars', /\{vars.b\}/],
    [site('root * /a ; import php ; file_server', '(php) { php_fastcgi b }'), 'import', /source of its PHP/],
    [site('root * /a ; handle { file_server }'), 'root', /working directory/],
    [site('rewrite /a /b/c ; handle /b/* { respond 200 } handle { abort }'), 'handle /b/*', /rewritten/],
    [site('cache', '{ order cache before rewrite ; debug }'), 'order', /needs an `order`/],
    [site('acme_server { ca b }', '{ pki { ca b { name c } } }'), 'pki', /still used/],
    [site('auth with b', '{ security { portal b { c } } }'), 'portal', /name `b` still stands/],
    [site('reverse_proxy { to b }'), 'to', /no upstream/],
    [{ Caddyfile: lines('a.test ; file_server') }, 'a.test', /no site address/],
    [{ Caddyfile: lines('a.test, b.test { abort } c.test { abort }') }, 'a.test', /also serves `b.test`/],
  ])('from %j of %s is held back', expectKept);

  it.each([
    [site('@a { path /a ; method GET } abort @a'), 'method'],
    [site('@a path /a ; abort', '(s) { abort @a } b.test { @a path /b ; import s }'), '@a path /a'],
    [site('reverse_proxy b { transport http { tls } } redir http://c'), 'reverse_proxy'],
    [site('php_fastcgi b ; log'), 'php_fastcgi'],
    [site('rewrite /a /b/c ; handle /b/* { abort } handle /d/* { abort }'), 'handle /d/*'],
    [site('abort', 'b.test, www.b.test, http://b.test { abort }'), 'b.test'],
  ])('from %j of %s is made', expectRemoved);
});

it('reports a matcher or a snippet that nothing defines', () => {
  expect(invalidIn(site('handle { @a path /a } abort @a'))).toEqual(['undefined-reference Caddyfile:5']);
  expect(invalidIn(site('import s'))).toEqual(['undefined-reference Caddyfile:2']);
});

it.each([
  site('tls @a.test ; respond 200 @b'),
  site('abort', '(idle) { import gone ; abort @a }'),
  site('import /etc/other/matchers.caddy ; abort @a'),
  site('import s b ; abort @b', '(s) { @{args[0]} path /b }'),
  site('import s ; abort @a', '{$MORE} ; b.test { abort }'),
  site('bind 192.0.2.1', 'a.test { bind 192.0.2.2 }'),
  site('import s', '(s) { import s ; import s }'),
  { 'a.caddy': lines('a.test { import s ; abort @a }') },
])('finds nothing wrong in %j', (files) => {
  expect(invalidIn(files)).toEqual([]);
});
