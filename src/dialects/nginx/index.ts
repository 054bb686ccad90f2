import type { Node } from '../../syntax/node.js';
import { anyOf, type Dialect, list, needs, type Removal } from '../dialect.js';
import { inheritedList, REPEATABLE } from './directives.js';
import { grammar } from './grammar.js';
import { nginxReferences } from './references.js';
import { writing } from './writing.js';

/** Directives that nginx takes twice without complaint. */
const TOLERATED =
  /^(?:return|break|ssl_certificate(?:_key)?|ssl_protocols|valid_referers|\w+_types|gzip_disable|more_\w+)$/;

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

  ...grammar,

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
  identity: ({ name, words, type }) => {
    if (type === 'block') return name === 'location' || name === 'upstream' ? words.join(' ') : undefined;
    return REPEATABLE.has(name) || TOLERATED.test(name) ? undefined : name;
  },
  inheritedList,
  write: ([name, ...args], isBlock, asWord) =>
    name === 'if' && isBlock ? `if (${args.map(asWord).join(' ')})` : undefined,
  variable: /\$/,
  writing,
};
