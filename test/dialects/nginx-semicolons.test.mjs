import { expect, it } from 'vitest';
import { check, parseAs } from '../support/engine.mjs';

it.each([
  'proxy_pass http://a\ndeny all;',
  'proxy_pass http://a\n        deny all;',
  'proxy_pass http://a # the app\n\n# staff only\ninternal;',
  'server_name a.test\nlisten 80;',
  'server_name a.test\n    listen 80;',
  'server_name a.test\nindex index.html;',
  'server_name a.test\ninclude tls.conf;',
  'server_name a.test\nlocation /\n{ }',
  'server_name a.test\nif ($a) { }',
  'server_name a.test\nmore_set_headers "A: b";',
  'server_name a.test\nbrotli on;',
  'index a.html\nauth_basic staff;',
  'index a.html\ncontent_by_lua_block { }',
  'add_header A b\nexpires 1h;',
  'listen 443\nssl on;',
  'try_files $uri =404\nclient_max_body_size 1m;',
  "log_format a '$status'\naccess_log b a;",
  'root /a\npassenger_ruby ruby;',
  'brotli on\ngzip on;',
  'ip_hash\nserver a;',
  'fair\nserver a;',
  'server a\nserver b;',
  'rewrite ^ /a\nreturn 403;',
  'map $a $b { default 0\n~x 1; }',
  'types { text/html html\ntext/css css; }',
])('finds the lost `;` in %j', (text) => {
  expect(() => parseAs('nginx', text)).toThrow('`;` is missing');
});

it.each([
  'server_name a.test\n    mirror mirror.a.test\n    index;',
  'server_name a.test\nmail www;',
  'server_name a.test\nuser admin;',
  'server_name a.test\nweb_1 web_2;',
  'server_name\n    root\n    internal;',
  'listen 443\nssl\nhttp2\ndefault_server reuseport;',
  'rewrite ^ /a\nbreak;',
  'random two\nleast_conn;',
  'access_log a main\ngzip buffer=32k;',
  'proxy_cache_use_stale error\ninvalid_header http_500\nhttp_502 updating;',
  'valid_referers none\nserver_names ~google;',
  'proxy_cache_path /a\nkeys_zone=a:1m\nuse_temp_path=off;',
  'gzip_types\ntext/css\ntext/plain;',
  'add_header A\ninternal;',
  'location /a\n{ }',
  'map $a $b { root\nindex; listen 80\n; }',
  'types { text/html\nhtml\nindex; }',
  'pagespeed EnableFilters\n    combine_css lazy_load;',
])('reads %j as one statement', (text) => {
  const { children } = parseAs('nginx', text).root;
  expect(children.map(({ end }) => end)).toEqual([text.length]);
});

it('names a lost brace as one', () => {
  expect(() => parseAs('nginx', 'location = /a\nroot /a;\n}')).toThrow('`{` is missing');
});

it("lets a template's marker supply the `;`, and nothing else", () => {
  expect(parseAs('nginx', 'root {{ root }}\ndeny all;', 'a.j2').root.children).toHaveLength(2);
  expect(() => parseAs('nginx', 'listen {{ port }};\nroot /a\ndeny all;', 'a.j2')).toThrow('`;` is missing');
});

it('sees the block after a line that envsubst fills in', () => {
  const text = 'http {\n  ${RESOLVER}\n  upstream a { server b; }\n}\n';
  expect(check({ forbid: 'upstream a' }, text)).toEqual(['nginx.conf:3']);
});

it('takes the cases of a switch for branches', () => {
  const text = '{% switch a %}\n{% case "b" %}\nroot /b;\n{% case "c" %}\nroot /c;\n{% endswitch %}\n';
  expect(check({ unique: 'root' }, { 'nginx.conf.j2': text.replace('/c', '/b') })).toEqual([]);
});
