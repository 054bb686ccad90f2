import { describe, expect, it } from 'vitest';
import { remove, run } from '../support/engine.mjs';
import { refusals } from '../support/removals.mjs';

const pool = (name) => `upstream ${name} { server 192.0.2.1; }\n`;
const site = (name) => `server { location / { proxy_pass http://${name}; } }\n`;
const whole = (text) => `events {}\nhttp {\n${text}}\n`;

/** The files that keep a definition in the first file from being removed. */
function usersOf(selector, files) {
  const { findings, changes } = run(remove(selector), files, { fix: true, paths: [Object.keys(files)[0]] });
  const reason = findings.find(({ heldBack }) => heldBack)?.heldBack ?? '';
  expect(reason !== '' || changes.length > 0).toBe(true);
  return Object.keys(files).filter((path) => reason.includes(` ${path}:`));
}

describe('whole configs', () => {
  it.each([
    ['include nothing', ''],
    ['include what is not in the repository', 'include /srv/made/on/deploy.conf;\n'],
  ])('that %s share no names', (_, more) => {
    const [defines, uses] = [whole(pool('api') + more), whole(site('api') + more)];
    expect(usersOf('upstream api', { 'a.nginx': defines, 'b.nginx': uses })).toEqual([]);
    const both = whole(pool('api') + site('api') + more);
    expect(usersOf('upstream api', { 'a.nginx': both, 'b.nginx': defines })).toEqual(['a.nginx']);
  });

  it('serve a fragment only if they include something that is not in sight', () => {
    const files = (more) => ({ 'a/nginx.conf': whole(pool('api') + more), 'b/site.nginx': site('api') });
    expect(usersOf('upstream api', files(''))).toEqual([]);
    expect(usersOf('upstream api', files('include /srv/sites/*;\n'))).toEqual(['b/site.nginx']);
  });

  it('do not take a name from their neighbor in a directory', () => {
    const rules = (text) => `flush ruleset\n${text}table inet t { chain c { ip saddr $office accept; }; }\n`;
    const files = { 'a.nft': rules('define office = 192.0.2.1\n'), 'b.nft': rules('') };
    expect(refusals(files)).toEqual([expect.stringContaining('office')]);
  });
});

describe('fragments', () => {
  it('use the nearest definition, and a farther one does not stand in for it', () => {
    const files = {
      'x/a.nginx': pool('api'),
      'x/b.nginx': site('api'),
      'y/c.nginx': pool('api'),
      'y/d.nginx': site('api'),
    };
    expect(usersOf('upstream api', files)).toEqual(['x/b.nginx']);
  });

  it('look past a spare copy', () => {
    const files = { 'x/a.nginx': pool('api'), 'y/nginx.conf.bak': pool('api'), 'y/d.nginx': site('api') };
    expect(usersOf('upstream api', files)).toEqual(['y/d.nginx']);
  });

  it.each([
    ['eu/conf.d/a.nginx', 'us/conf.d/b.nginx', false],
    ['env/eu/web/a.nginx', 'env/us/web/b.nginx', false],
    ['common/conf.d/a.nginx', 'us/conf.d/b.nginx', true],
    ['pools/shop.nginx', 'sites/shop.nginx', true],
    ['roles/proxy/templates/a.nginx', 'roles/shop/templates/b.nginx', true],
    ['a.nginx', 'us/conf.d/b.nginx', true],
  ])('a definition in %s serves %s: %s', (definer, user, serves) => {
    expect(usersOf('upstream api', { [definer]: pool('api'), [user]: site('api') })).toEqual(serves ? [user] : []);
  });

  it('are of two environments if the same file defines the same name in both', () => {
    const files = { 'eu/a.nginx': pool('api') + pool('web'), 'us/a.nginx': pool('web'), 'us/b.nginx': site('api') };
    expect(usersOf('upstream api', files)).toEqual([]);
  });
});

describe('letter case in nginx', () => {
  it.each([
    ['upstream', pool('Api'), site('api'), true],
    ['map', 'map $host $Tier { default 1; }', 'add_header X $tier;', true],
    ['log_format', 'log_format Short "x";', 'access_log /a short;', true],
    ['limit_conn_zone', 'limit_conn_zone $host zone=Each:1m;', 'limit_conn each 1;', false],
    ['proxy_cache_path', 'proxy_cache_path /a keys_zone=Pages:1m;', 'proxy_cache pages;', false],
    ['thread_pool', 'thread_pool Disk threads=2;', 'aio threads=disk;', false],
    ['location', 'location @App { }', 'try_files $uri @app;', false],
  ])('%s', (selector, definition, use, isIgnored) => {
    expect(usersOf(selector, { 'a.nginx': definition, 'b.nginx': use })).toEqual(isIgnored ? ['b.nginx'] : []);
  });
});

describe('a fragment that environments share', () => {
  it('needs the definition of each', () => {
    const files = { 'staging/a.nginx': pool('api'), 'prod/a.nginx': pool('api'), 'common/b.nginx': site('api') };
    expect(usersOf('upstream api', files)).toEqual(['common/b.nginx']);
  });

  it.each([
    ['common/conf.d/b.conf', true],
    ['prod/extra/conf.d/b.conf', true],
    ['staging/conf.d/b.conf', false],
  ])('in %s may be deployed into the folder that a main config reads: %s', (path, counts) => {
    const files = {
      'prod/nginx.conf': whole(`${pool('api')}include /etc/nginx/conf.d/*.conf;\n`),
      'prod/conf.d/a.conf': site('other'),
      [path]: site('api'),
    };
    expect(usersOf('upstream api', files)).toEqual(counts ? [path] : []);
  });
});
