import { pattern, quoted, toLineEnd } from '../../syntax/lexemes.js';
import type { Node } from '../../syntax/node.js';
import { anyOf, type Dialect, list, needs, type Removal } from '../dialect.js';
import { luaBlock } from './lua.js';
import { nginxReferences } from './references.js';

/** Directives of which a block holds a list. A block that has one entry inherits none from its parent. */
const INHERITED_LISTS = list(`
  add_header add_trailer access_log error_log error_page allow deny index limit_req limit_conn set_real_ip_from
  proxy_set_header proxy_hide_header proxy_pass_header proxy_redirect proxy_cache_valid proxy_cache_bypass proxy_no_cache
  proxy_cookie_domain proxy_cookie_path proxy_cookie_flags proxy_ssl_conf_command grpc_set_header grpc_hide_header
  fastcgi_param fastcgi_hide_header fastcgi_pass_header fastcgi_cache_valid uwsgi_param uwsgi_hide_header scgi_param
  sub_filter ssl_conf_command mirror auth_request_set`);

const REPEATABLE = new Set([
  ...INHERITED_LISTS,
  ...list(`
    listen server server_name location include set rewrite if map geo upstream log_format load_module env
    limit_req_zone limit_conn_zone proxy_cache_path fastcgi_cache_path more_set_headers more_clear_headers
    split_clients lua_shared_dict js_import js_set debug_connection`),
]);

/** These repeat as a list, but users mean "the one" when they set them. */
const USUALLY_SINGLE = new Set(list('access_log error_log index server_name'));

/** Directives that nginx takes twice without complaint. */
const TOLERATED =
  /^(?:return|break|ssl_certificate(?:_key)?|ssl_protocols|valid_referers|\w+_types|gzip_disable|more_\w+)$/;

const quote = { at: 'word', followedBy: /[\s;{)]|$/y } as const;

function withoutParentheses(words: string[]): string[] {
  if (words[0] !== 'if' || !words[1]?.startsWith('(') || !words[words.length - 1].endsWith(')')) return words;
  const inner = words.slice(1);
  if (inner[0] === '(') inner.shift();
  else inner[0] = inner[0].slice(1);
  const last = inner.pop() ?? '';
  return ['if', ...inner, ...(last === ')' ? [] : [last.slice(0, -1)])];
}

const listensWithTls = ({ words }: Node): boolean => words[0] === 'listen' && words.includes('ssl');
const isPrimary = ({ name, words }: Node): boolean =>
  name === 'state' || (name === 'server' && !words.includes('backup'));

function lostCertificate({ node, stays, anySibling, inherits }: Removal): string | undefined {
  const { name } = node;
  if (!/^ssl_certificate(?:_key)?$/.test(name) || stays.has(name) || inherits(name)) return undefined;
  if (stays.has('ssl_certificate')) return 'nginx rejects an `ssl_certificate` with no `ssl_certificate_key`.';
  return anySibling(listensWithTls)
    ? 'nginx rejects a server that listens with `ssl` and has no certificate.'
    : undefined;
}

function onlyBackups({ node, parent, anySibling }: Removal): string | undefined {
  if (parent.name !== 'upstream' || !isPrimary(node)) return undefined;
  return anySibling(isPrimary) ? undefined : 'nginx rejects an `upstream` that has only `backup` servers.';
}

export const nginx: Dialect = {
  name: 'nginx',
  files: ['nginx.conf', '*.nginx', '*.nginx.conf', '*.nginxconf', 'nginx.*.conf', 'fastcgi_params', 'uwsgi_params'],
  usually: {
    files: ['conf.d/*.conf', 'sites-*/*', 'snippets/*.conf', '*nginx*', '*nginx*/*', '*nginx*/*/*'],
    shape: /^[ \t]*[a-z][a-z0-9_]*[ \t]+[^=\s][^\r\n;]*;[ \t]*(?:#.*)?$/m,
  },
  clues: [
    /(?:http|events|stream|types)\s*\{/,
    /server\s*\{(?=\s*(?:\}|[a-z_]+[ \t]+[^\s=:{]))/,
    /location[ \t]+(?:[=~^*]{1,2}[ \t]*)?[/@"'\\^(.$§][^\r\n;]{0,200}?\s*\{/,
    /(?:upstream|limit_except|geo|split_clients)[ \t]+[^\s={][^\r\n;={]{0,200}\{/,
    /map[ \t]+\S+[ \t]+[$§]\S*\s*\{/,
    /if[ \t]*\([ \t]*!?(?:-[a-z][ \t]+)?\$\w+[^\r\n]{0,300}\{(?=\s*(?:return|set|rewrite|add_header)[ \t][^\r\n=]*;)/,
    /(?:proxy|fastcgi|uwsgi|scgi|grpc|ssl|gzip|limit|client|worker|keepalive|auth|lua|open_file)_[a-z_0-9]+(?=[ \t]+[^\s=:][^\r\n]{0,500};)/,
    /(?:server_name|server_tokens|add_header|access_log|error_log|error_page|try_files|autoindex|sendfile|gzip|expires|default_type|log_format|rewrite|resolver|load_module|charset|root|listen|satisfy|real_ip_header|set_real_ip_from|stub_status|underscores_in_headers)(?=[ \t]+[^\s=:](?:[^;\r\n]|[\r\n]+[ \t]{2}){0,500};)/,
    /(?:alias[ \t]+[/$"§]|(?:allow|deny)[ \t]+(?:all|[\d.:/]+);|return[ \t]+[1-5]\d\d[ \t]+[\w"'$/]|set[ \t]+\$\w+[ \t])(?=[^\r\n]{0,300};|$)/,
    /[a-z]+_[a-z_]+(?=[ \t]+[^\s=:(][^\r\n;(){]{0,200}\$\{?[a-z][^\r\n;()]{0,200};[ \t]*$)/,
    /\w{1,40}_by_lua(?:_block|_file)?[ \t]+\S/,
    /(?:js|more|app_protect|modsecurity|brotli)_[a-z_]+(?=[ \t]+[^\s=:][^\r\n]{0,500};)/,
  ],

  // `#`, quotes and `}` are special only at the start of a token.
  comments: [toLineEnd('#', { at: 'word' })],
  strings: [quoted('"', quote), quoted("'", quote)],
  others: [pattern('opaque', '$', /\$\{/y)],
  stringsStandAlone: true,
  escapes: true,
  braces: 'close-starts-word',
  semicolon: 'strict',
  statementStart:
    /(?:location|listen|server_name|root|alias|return|rewrite|include|add_header|try_files|autoindex|error_page|(?:access|error)_log|(?:proxy|fastcgi)_(?:pass|set_header|param)|ssl_(?:certificate(?:_key)?|protocols|ciphers))[ \t]+[^\s;]/y,
  words: withoutParentheses,
  embedded: ({ name, parent }) => (name.endsWith('_by_lua_block') && parent?.name !== 'map' ? luaBlock : undefined),

  includes: {
    names: ['include'],
    from: 'main',
    stock: /(?:^|\/)mime\.types$/,
    homes: list(`
      /etc/nginx /usr/local/etc/nginx /usr/local/nginx/conf /opt/nginx/conf /etc/openresty /usr/local/openresty/nginx/conf`),
    main: /^[ \t]*(?:events|http|stream)\s*\{/m,
  },
  references: nginxReferences,
  rejects: anyOf(
    needs(['upstream'], ['server', 'state'], 'nginx rejects an `upstream` with no `server`.'),
    needs([''], ['events'], 'nginx rejects a config with no `events` block.'),
    onlyBackups,
    lostCertificate,
  ),
  repeats: ({ name }) => REPEATABLE.has(name) && !USUALLY_SINGLE.has(name),
  identity: ({ name, words, type }) => {
    if (type === 'block') return name === 'location' || name === 'upstream' ? words.join(' ') : undefined;
    return REPEATABLE.has(name) || TOLERATED.test(name) ? undefined : name;
  },
  inheritedList: (name) =>
    [['allow', 'deny'], ...INHERITED_LISTS.map((one) => [one])].find((names) => names.includes(name)),
  write: ([name, ...args], isBlock, asWord) =>
    name === 'if' && isBlock ? `if (${args.map(asWord).join(' ')})` : undefined,
  variable: /\$/,
};
