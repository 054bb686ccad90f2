// What stays of an nginx config keeps its meaning, and what is ordinary still just goes.
import { describe, expect, it } from 'vitest';
import { check, expectHeld, remove, run } from '../support/engine.mjs';

const site = (body) => `events { }\nhttp { server { root /srv; ${body} } }`;
const php = 'location ~ \\.php$ { fastcgi_pass a:1; }';
const tls = 'ssl_certificate a; ssl_certificate_key a;';
const insert = (within, text) => ({ in: within, require: text, fix: { insert: `${text};` } });
const ruleOf = (what) => (what.fix ? what : remove(what));

describe.each([
  [
    'internal redirects',
    [
      [site('location /a { auth_request /b; } location = /b { return 401; }'), 'location = /b', /`auth_request`/],
      [site('location /a { mirror /b/c; } location /b { return 204; }'), 'location /b', /`mirror`/],
      [site('try_files $uri /b?$args; location /b { return 204; }'), 'location /b', /`try_files`/],
      [site('rewrite ^/a/(.*) /b/$1 last; location /b/ { return 204; }'), 'location /b/', /`rewrite`/],
      [site('index a.shtml; location ~* \\.SHTML$ { ssi on; }'), 'location', /`index`/],
      [site('location /a { location /a/b { } } error_page 404 /a/b;'), 'location /a/b', /`location \/a` would/],
      [site('location /a { content_by_lua_block { ngx.exec("/b") } } location /b { }'), 'location /b', /`\/b`/],
      [site('auth_request /b; location = /b { proxy_pass http://a; }'), 'proxy_pass', /serve files/],
      [site('try_files $uri @b; location @b { proxy_pass http://a; }'), 'proxy_pass', /serve files/],
      ['http { error_page 404 /b; server { location /b { return 204; } } }', 'location', /`error_page`/],
    ],
    [
      [site('location /a { auth_request /b; alias /a; } location = /b { return 401; }'), 'location'],
      [site('error_page 404 /b; location = /b { } location /b { }'), 'location /b'],
      [site('error_page 404 /b/c.js; location ^~ /b { } location ~ js$ { }'), 'location ~'],
      [site('index index.html; location / { expires 1h; }'), 'location'],
      [site('error_page 404 /a.html; location / { } location ~ html$ { expires 1h; }'), 'location ~'],
      [site('error_page 404 /a.html; location / { } location ~ html$ { expires 1h; }'), 'location /'],
      [site('location /a { rewrite ^ /b break; rewrite ^ /b redirect; } location /b { }'), 'location /b'],
      ['server { error_page 404 /b; } server { location /b { } }', 'location'],
    ],
  ],
  [
    'protection',
    [
      [site(php), 'location', /source of scripts/],
      [site(php), 'fastcgi_pass', /source of its scripts/],
      [site('location ~ ^/(?:app|dev)\\.php(/|$) { proxy_pass http://a; } location / { }'), 'location ~', /app\.php/],
      [site('location / { fastcgi_pass a:1; }'), 'location', /source of scripts/],
      [site('location ~ /\\.ht { deny all; }'), 'location', /without `deny all`/],
      [site('location /.git { return 404; }'), 'location', /without `return 404`/],
      [site('location /private/ { internal; }'), 'location', /without `internal`/],
      [
        site('location / { proxy_pass http://a; } location /b { auth_request /c; proxy_pass http://a; }'),
        'location /b',
        /without `auth_request/,
      ],
      [site('auth_basic a; location /a { auth_basic_user_file b; }'), 'auth_basic_user_file', /lets everyone in/],
      [site('location /a { allow 10.0.0.1; deny all; }'), 'deny', /lets everyone in/],
      [site('valid_referers a.test; if ($invalid_referer) { return 403; }'), 'valid_referers', /tests nothing/],
      [site('resolver 10.0.0.1; location / { proxy_pass http://$host; }'), 'resolver', /look up/],
      [site('set_real_ip_from 10.0.0.1; real_ip_header A;'), 'set_real_ip_from', /its proxy/],
    ],
    [
      [site(php), 'server'],
      [site(`${php} location / { proxy_pass http://a; }`), 'location ~'],
      [site(`${php} location ~ php$ { deny all; }`), 'location { fastcgi_pass }'],
      [site('location /status { fastcgi_pass a:1; }'), 'location'],
      [site('location /status { stub_status; allow ::1; deny all; }'), 'location'],
      [site('location /b { deny all; proxy_pass http://b; } location / { proxy_pass http://a; }'), 'location /b'],
      [site('location /old { return 404; }'), 'location'],
      [site('location /a { auth_basic a; auth_basic_user_file b; }'), 'auth_basic*'],
      [site('location /a { allow 10.0.0.1; allow ::1; deny all; }'), 'allow ::1'],
    ],
  ],
  [
    'ports',
    [
      ['server { listen 81; }', 'listen', /port 80 of every address/],
      ['server { listen *:81 default; } server { listen 81; server_name b; }', 'server { listen *:81 }', /default/],
      ['server { listen 81; return 444; } server { listen 81; server_name b; }', 'server { return }', /default/],
      ['server { listen 81; } server { listen 81 proxy_protocol; }', 'server { listen 81 * }', /`proxy_protocol`/],
      ['server { listen 81; } server { listen 81 reuseport; }', 'server { listen 81 * }', /options/],
      [
        'server { listen 81; } server { listen 82; }',
        insert('server { listen 82 }', 'listen 81 proxy_protocol'),
        /get/,
      ],
      [`server { listen 1 ssl; ${tls} } server { listen 1 ssl; }`, 'server { ssl_certificate }', /certificate/],
      [`server { listen 1 ssl; ${tls} } server { listen 1 ssl; index a; ${tls} }`, '* { index } > ssl_*', /of another/],
      [
        { 'sites-available/a': 'server { listen 81 default_server; }', 'sites-available/b': 'server { listen 81; }' },
        'server { listen 81 * }',
        /default/,
      ],
    ],
    [
      ['server { listen 81; listen 82; }', 'listen 82'],
      ['server { listen 81; http2 on; }', 'http2'],
      ['server { listen 81 default_server; } server { listen 82; }', 'server { listen 81 }'],
      ['server { listen 81; server_name a; } server { listen 81; server_name b; }', 'server { server_name a }'],
      [`server { listen 1 ssl; index a; ${tls} } server { listen 1 ssl; ${tls} }`, 'server { index }'],
    ],
  ],
  [
    'inheritance',
    [
      [site('add_header A 1; location / { add_header B 1; }'), 'add_header B', /start inheriting/],
      [site('deny all; location / { allow all; }'), 'allow', /start inheriting/],
      [site('fastcgi_param A 1; location /a { include fastcgi_params; }'), 'include', /start inheriting/],
      [site('add_header A 1; location / { }'), insert('location', 'add_header B 1'), /stop inheriting/],
      [site('include proxy_params; location / { }'), insert('location', 'proxy_set_header B 1'), /stop inheriting/],
    ],
    [
      [site('add_header A 1; location / { add_header B 1; add_header C 1; }'), 'add_header B'],
      [site('add_header A 1; location / { add_header a 2; }'), 'add_header a'],
      [site('add_header A 1; location / { add_header B 1; }'), 'add_header'],
      [site('access_log a; location / { access_log off; }'), 'access_log off'],
      [site('add_header_inherit merge; add_header A 1; location / { add_header B 1; }'), 'add_header B'],
      [
        'http { add_header_inherit merge; server { add_header A 1; location / { } } }',
        insert('location', 'add_header B 1'),
      ],
      [site('add_header A 1; location / { add_header_inherit off; }'), insert('location', 'add_header B 1')],
    ],
  ],
  [
    'variables',
    [
      [site('location /a { set $v 1; } location /b { set $v 2; return 200 $v; }'), 'set $v 2', /`\$v`/],
      [site('set $v 1; location /b { set $v 2; return 200 $v; }'), 'set $v 2', /`\$v`/],
      [site('add_header V $v; location /a { set $v 1; } location /b { set $v 2; }'), 'set $v 2', /`\$v`/],
      [site('set $v 1; if ($host) { set $v 2; } return 200 $v;'), 'set $v 1', /`\$v`/],
      ['server { set $v 1; } server { set $v 2; location / { return 200 $v; } }', 'set $v 2', /`\$v`/],
    ],
    [
      [site('set $v 1; location /b { set $v 2; return 200 $v; }'), 'set $v 1'],
      [site('set $v 1; if ($host) { set $v 2; } return 200 $v;'), 'if'],
      [site('location /a { set $v 1; return 200 $v; } location /b { set $v 2; return 200 $v; }'), 'location /a'],
    ],
  ],
])('%s', (_kind, held, allowed) => {
  it.each(held)('in %j holds back %j', (files, what, reason) => expectHeld(ruleOf(what), files, reason));

  it.each(allowed)('in %j fixes %j', (files, what) => {
    const { findings, changes } = run(ruleOf(what), files, { fix: true });
    expect(findings.map(({ heldBack, message }) => heldBack ?? message)).toEqual([]);
    expect(changes).toHaveLength(1);
  });
});

it("reads the Docker image's templates where they will be written", () => {
  const files = {
    'nginx.conf': 'events { }\nhttp { upstream app { server a; } include /etc/nginx/conf.d/*.conf; }',
    'templates/site.conf.template': 'server { listen $PORT; location / { proxy_pass http://app; } }',
  };
  expectHeld(remove('upstream'), files, /templates\/site\.conf\.template:1/);
});

it('does not take a template for a second copy of the file that it replaces', () => {
  const server = 'server { listen 80 default_server; }';
  const main = 'events { }\nhttp { include mime.types; include conf.d/*.conf; }';
  const valid = (files) =>
    check({ extends: ['bracelint:valid'] }, { 'nginx.conf': main, 'conf.d/a.conf': server, ...files });
  expect(valid({ 'templates/a.conf.template': server })).toEqual([]);
  expect(valid({ 'conf.d/b.conf': server })).toEqual(['conf.d/b.conf:1']);
  expect(valid({ 'conf.d/b.conf': 'server { listen 443 ssl; }' })).toEqual(['conf.d/b.conf:1']);
});

describe('undefined references', () => {
  const findings = (body, top = '') => check({ extends: ['bracelint:valid'] }, `${top}${site(body)}`);

  it.each([
    'limit_conn gone 1;',
    'proxy_cache gone;',
    'access_log a gone;',
    'aio threads=gone;',
    'error_page 404 @gone;',
    'return 200 $gone;',
    'if ($gone) { }',
  ])('finds %s', (body) => expect(findings(body)).toEqual(['nginx.conf:2']));

  it.each([
    'proxy_cache off;',
    'proxy_cache $host;',
    'access_log a combined;',
    'aio threads=default;',
    'return 200 $HOST$1$upstream_addr$Http_A;',
    'location ~ (?<v>a)$b { return 200 $v; }',
    'error_log a$b;',
    'set_md5 $v a; return 200 $v;',
  ])('does not report %s', (body) => expect(findings(body)).toEqual([]));

  it('leaves variables to a module that is loaded', () => {
    expect(findings('return 200 $country;', 'load_module a.so;')).toEqual([]);
  });
});

it.each([
  ['listen 443 ssl;', 'nginx/tls-without-certificate'],
  ['ssl_certificate a;', 'nginx/certificate-without-key'],
  ['error_page 404 @gone;', 'nginx/missing-named-location'],
  ['root /b;', 'nginx/duplicate-directive'],
])('reports %s once with both packs on', (body, id) => {
  const { findings } = run({ extends: ['bracelint:valid', 'bracelint:nginx'] }, site(`server_tokens off; ${body}`));
  expect(findings.map(({ rule }) => rule)).toEqual([id]);
});

it('chooses the first regex that matches, however each begins', () => {
  const text = site(
    'error_page 404 /A/b; location ~ ^/c|b$ { return 204; } location ~* ^/a/ { return 204; } location ~ ^/Ax?/ { }',
  );
  expectHeld(remove("location ~ '^/c|b$'"), text, /`location ~\* \^\/a\/` would then answer/);
});
