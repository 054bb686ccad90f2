import type { Node } from '../../syntax/node.js';
import { type Dialect, list } from '../dialect.js';
import { builtIns } from './built-ins.js';
import { inheritedList } from './directives.js';
import { route, routes } from './facts.js';
import { grammar } from './grammar.js';
import { invariants } from './invariants.js';
import { refactoring } from './refactoring.js';
import { nginxReferences } from './references.js';
import { writing } from './writing.js';

/** The Docker image writes `templates/NAME.template` to `conf.d/NAME`, and `.stream-template` to `stream-conf.d/NAME`. */
function dockerTemplates(target: string): string[] {
  const [, home, stream, name] = /^(\/etc\/nginx\/|)(stream-)?conf\.d\/(.+)$/.exec(target) ?? [];
  return name ? [`${home}templates/${name}.${stream ?? ''}template`] : [];
}

/** A server's names, less `_` and those that are only another of them with `www.` or `*.` before it. */
function hostNames({ name, children }: Node): string[] {
  const lists = name === 'server' ? children.filter((child) => child.name === 'server_name') : [];
  const names = new Set(lists.flatMap(({ words }) => words.slice(1)));
  const isTwin = (host: string): boolean => /^(?:www|\*)\./.test(host) && names.has(host.slice(host.indexOf('.') + 1));
  return [...names].filter((host) => host !== '' && host !== '_' && !isTwin(host));
}

export const nginx: Dialect = {
  name: 'nginx',
  detection: {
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
  },
  grammar: { ...grammar, variable: /\$/ },
  includes: {
    names: ['include'],
    from: 'main',
    shipped: /(?:^|\/)(?:mime\.types|(?:fastcgi|uwsgi|scgi|proxy)_params|fastcgi\.conf|koi-utf|koi-win|win-utf)$/,
    generatedFrom: dockerTemplates,
    homes: list(`
      /etc/nginx /usr/local/etc/nginx /usr/local/nginx/conf /opt/nginx/conf /etc/openresty /usr/local/openresty/nginx/conf`),
    main: /^[ \t]*(?:events|http|stream)\s*\{/m,
  },
  symbols: nginxReferences,
  names: {
    of: ({ name }, usual) => (/^(?:location|limit_except|charset_map)$|_by_lua/.test(name) ? undefined : usual),
    aliases: hostNames,
  },
  semantics: { invariants, routes, route },
  validation: {
    isWhole: (root) => root.someChild(({ name, type }) => name === 'events' && type === 'block'),
    checks: builtIns,
  },
  writing: {
    ...writing,
    inheritedList,
    write: ([name, ...args], isBlock, asWord) =>
      name === 'if' && isBlock ? `if (${args.map(asWord).join(' ')})` : undefined,
  },
  refactoring,
};
