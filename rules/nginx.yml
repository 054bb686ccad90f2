rules:
  nginx/old-tls:
    dialect: nginx
    in: [ssl_protocols, proxy_ssl_protocols, grpc_ssl_protocols, uwsgi_ssl_protocols]
    code: '(?<![\w.])(?<protocol>SSLv[23]|TLSv1(?:\.1)?)(?![\w.])[^;]*'
    message: <protocol> is broken. Allow only TLSv1.2 and TLSv1.3.
    description: >-
      SSLv2, SSLv3, TLS 1.0 and TLS 1.1 have known attacks. Current browsers refuse them, so leaving them on serves
      mostly those who want a weak connection.
    url: https://nginx.org/en/docs/http/ngx_http_ssl_module.html#ssl_protocols
    tests:
      invalid:
        - ssl_protocols TLSv1 TLSv1.1 TLSv1.2;
        - ssl_protocols TLSv1.2 "SSLv3";
        - location / { proxy_ssl_protocols TLSv1.2 TLSv1.1; }
      valid:
        - ssl_protocols TLSv1.2 TLSv1.3;
        - |
          ssl_protocols TLSv1.2 # TLSv1 was turned off
                        TLSv1.3;
        - map $ssl_protocol $outdated { TLSv1 1; }

  nginx/weak-ciphers:
    dialect: nginx
    forbid:
      - '*ssl_ciphers re"^(?!.*!RC4(?![\w+-]))(?:.*[:, ])?(?:\w+[-+]){0,5}(?<cipher>RC4)\b"'
      - '*ssl_ciphers re"^(?!.*!3DES(?![\w+-]))(?:.*[:, ])?(?:\w+[-+]){0,5}(?<cipher>3DES|DES-CBC3)\b"'
      - '*ssl_ciphers re"^(?!.*!(?:EXP|EXPORT)(?![\w+-]))(?:.*[:, ])?(?<cipher>EXP|EXPORT)\b"'
      - '*ssl_ciphers re"^(?!.*!e?NULL(?![\w+-]))(?:.*[:, ])?(?:\w+[-+]){0,5}(?<cipher>e?NULL)\b"'
    undecided: ignore
    message: The cipher list turns on <cipher>, which is weak. List only AES-GCM and ChaCha20 suites.
    description: >-
      RC4, 3DES and export ciphers can be broken, and NULL ciphers do not encrypt. A list that names one and also
      excludes it with `!` is accepted.
    url: https://nginx.org/en/docs/http/ngx_http_ssl_module.html#ssl_ciphers
    tests:
      invalid:
        - ssl_ciphers ECDHE-RSA-AES128-GCM-SHA256:ECDHE-RSA-RC4-SHA;
        - ssl_ciphers "HIGH:DES-CBC3-SHA:!DES";
        - proxy_ssl_ciphers 'EXPORT HIGH';
        - ssl_ciphers HIGH:eNULL:!aNULL;
      valid:
        - ssl_ciphers ECDHE+AESGCM:ECDHE+CHACHA20;
        - ssl_ciphers HIGH:!aNULL:!eNULL:!EXPORT:-RC4:!EDH-RSA-DES-CBC3-SHA;
        - ssl_ciphers "EECDH+AES EECDH+RC4 !RC4";

  nginx/tls-without-certificate:
    dialect: nginx
    covers: valid/nginx-certificate
    in:
      - server { listen ... re"^(?:ssl|quic)$"; not ssl_reject_handshake on }
      - server { ssl on }
    require: ssl_certificate
    inherited: true
    undecided: ignore
    message: This server listens for TLS and has no `ssl_certificate`. Set one here or in `http`.
    description: >-
      A TLS server with no certificate stops nginx from starting, or answers with another server's certificate.
      A certificate in `http` counts if the main config is seen to include the server's file.
    url: https://nginx.org/en/docs/http/configuring_https_servers.html
    tests:
      invalid:
        - |
          server {
              listen 443 ssl;
          }
        - server { listen [::]:443 default_server quic reuseport; }
        - server { listen 443; ssl on; }
      valid:
        - |
          server {
              listen 443 ssl;
              ssl_certificate shop.pem;
              ssl_certificate_key shop.key;
          }
        - http { ssl_certificate shop.pem; server { listen 443 ssl; } }
        - server { listen 443 ssl default_server; ssl_reject_handshake on; }
        - server { listen 80; }

  nginx/certificate-without-key:
    dialect: nginx
    covers: valid/nginx-companion
    in: server { ssl_certificate }
    require: ssl_certificate_key
    inherited: true
    message: This server has an `ssl_certificate` and no `ssl_certificate_key`. Add the key, even if one file holds both.
    description: nginx does not start with a certificate that has no key.
    url: https://nginx.org/en/docs/http/ngx_http_ssl_module.html#ssl_certificate_key
    tests:
      invalid:
        - |
          server {
              ssl_certificate shop.pem;
          }
      valid:
        - |
          server {
              ssl_certificate shop.pem;
              ssl_certificate_key shop.key;
          }
        - http { ssl_certificate_key all.key; server { ssl_certificate shop.pem; } }

  nginx/removed-tls-switch:
    dialect: nginx
    forbid: re"^(?:http|server|mail)$" > ssl
    message: The `ssl` directive was removed in nginx 1.25.1. Put `ssl` on each `listen` that needs it.
    description: nginx 1.25.1 and later do not start with `ssl on` or `ssl off`.
    url: https://nginx.org/en/docs/http/ngx_http_ssl_module.html#ssl
    tests:
      invalid:
        - |
          server {
              listen 443;
              ssl on;
          }
      valid:
        - |
          server {
              listen 443 ssl;
          }
        - map $arg_mode $secure { ssl on; }

  nginx/unverified-upstream:
    dialect: nginx
    severity: warning
    in: location { proxy_pass re"^https://(?!127\.|localhost\b|\[::1\]|unix:)" }
    require: proxy_ssl_verify on
    inherited: true
    undecided: ignore
    message: This location proxies over HTTPS without checking the certificate. Set `proxy_ssl_verify on`.
    description: >-
      By default nginx accepts any certificate from an HTTPS upstream. Whoever can intercept the connection can then
      read and change it.
    url: https://nginx.org/en/docs/http/ngx_http_proxy_module.html#proxy_ssl_verify
    tests:
      invalid:
        - |
          location /pay/ {
              proxy_pass https://pay.example.com;
          }
        - server { proxy_ssl_verify on; location / { proxy_ssl_verify off; proxy_pass https://pay; } }
      valid:
        - |
          location /pay/ {
              proxy_pass https://pay.example.com;
              proxy_ssl_verify on;
              proxy_ssl_trusted_certificate ca.pem;
          }
        - http { proxy_ssl_verify on; server { location / { proxy_pass https://pay; } } }
        - location / { proxy_pass https://127.0.0.1:8443; }

  nginx/version-disclosure:
    dialect: nginx
    severity: warning
    forbid:
      - server_tokens re"^(?:on|build)$"
      - ^ http { not server_tokens; server { not server_tokens } }
      - ^ http { not server_tokens; not server }
    undecided: ignore
    message: nginx shows its version to every client. Set `server_tokens off` in `http`.
    description: >-
      The version in the Server header and on error pages tells a scanner which flaws to try. It is shown unless
      `server_tokens` is off.
    url: https://nginx.org/en/docs/http/ngx_http_core_module.html#server_tokens
    tests:
      invalid:
        - |
          http {
              server { listen 80; }
          }
        - http { server_tokens off; server { server_tokens on; } }
        - server_tokens "build";
        - http { sendfile on; }
      valid:
        - |
          http {
              server_tokens off;
              server { listen 80; }
          }
        - http { server { server_tokens off; } }
        - server { listen 80; }

  nginx/alias-traversal:
    dialect: nginx
    forbid:
      - location re"^(?:\^~)?(?<path>/.*[^/}>])$" $ > alias re"^.*/$"
      - location ^~ re"^(?<path>/.*[^/}>])$" > alias re"^.*/$"
    undecided: ignore
    message: The alias ends in `/` and its location does not, so `<path>../` escapes it. Write `location <path>/`.
    description: >-
      An `alias` that ends in a slash, in a location that does not, serves its parent directory too. nginx swaps the
      prefix for the alias, so `/files../secret` becomes `/srv/files/../secret`.
    url: https://nginx.org/en/docs/http/ngx_http_core_module.html#alias
    tests:
      invalid:
        - |
          location /files {
              alias /srv/files/;
          }
        - location ^~ "/a/b" { alias '/srv/b/'; }
        - location ^~/a { alias /srv/a/; }
      valid:
        - |
          location /files/ {
              alias /srv/files/;
          }
        - location /files { alias /srv/files; }
        - location / { alias /srv/site/; }
        - location = /files { alias /srv/files/; }
        - location ~ ^/u/(\w+) { alias /home/$1/; }

  nginx/system-root:
    dialect: nginx
    forbid:
      - root re"^(?<directory>/|/(?:etc|root|proc)/?)$"
      - alias re"^(?<directory>/|/(?:etc|root|proc)/?)$"
    undecided: ignore
    message: This serves files from `<directory>`. Point it at a directory that holds only the site.
    description: A document root of `/` or `/etc` lets clients download whatever the worker can read there.
    url: https://nginx.org/en/docs/http/ngx_http_core_module.html#root
    tests:
      invalid:
        - root /;
        - location /conf/ { alias "/etc/"; }
      valid:
        - root /srv/site;
        - root /etc/nginx/html;

  nginx/directory-listing:
    dialect: nginx
    severity: warning
    forbid: autoindex re"(?i)^on$"
    undecided: ignore
    message: "`autoindex on` lists every file in the directory. Turn it off unless this is a download area."
    description: A directory listing shows files that nothing links to, such as backups and dumps.
    url: https://nginx.org/en/docs/http/ngx_http_autoindex_module.html
    tests:
      invalid:
        - autoindex on;
      valid:
        - autoindex off;

  nginx/add-header-drops-parent:
    dialect: nginx
    severity: warning
    forbid:
      - "* { add_header <header>; not add_header_inherit } > * { add_header; not add_header <header>; not add_header_inherit }"
      - >-
        * { add_header <header>; not add_header_inherit } > * { not add_header; not add_header_inherit }
        > * { add_header; not add_header <header>; not add_header_inherit }
      - >-
        * { add_header <header>; not add_header_inherit } > * { not add_header; not add_header_inherit }
        > * { not add_header; not add_header_inherit }
        > * { add_header; not add_header <header>; not add_header_inherit }
    message: This block has its own `add_header`, so it no longer sends `<header>` from above. Repeat that header here.
    description: >-
      A block with one `add_header` inherits none from its parent. Adding a caching header to a location silently
      takes the server's security headers away from it. Header names are compared as written.
    url: https://nginx.org/en/docs/http/ngx_http_headers_module.html#add_header
    tests:
      invalid:
        - |
          server {
              add_header X-Frame-Options DENY;
              location /img/ {
                  add_header Cache-Control public;
              }
          }
        - http { add_header A 1; server { location / { add_header B 2; } } }
        - http { add_header A 1; server { location / { if ($b) { add_header B 2; } } } }
        - server { add_header A 1; add_header B 2; location / { add_header A 1; } }
      valid:
        - |
          server {
              add_header X-Frame-Options DENY;
              location /img/ {
                  add_header X-Frame-Options DENY;
                  add_header Cache-Control public;
              }
          }
        - server { add_header A 1; location / { expires 1h; } }
        - server { add_header A 1; location / { add_header A 2; } }
        - server { add_header_inherit merge; add_header A 1; location / { add_header B 2; } }

  nginx/proxy-header-drops-parent:
    dialect: nginx
    severity: warning
    forbid:
      - "* { proxy_set_header <header> } > * { proxy_set_header; not proxy_set_header <header> }"
      - >-
        * { proxy_set_header <header> } > * { not proxy_set_header }
        > * { proxy_set_header; not proxy_set_header <header> }
    message: This block has its own `proxy_set_header`, so it no longer sets `<header>` from above. Repeat it here.
    description: >-
      A block with one `proxy_set_header` inherits none from its parent. The upstream then gets the default Host, and
      whatever X-Forwarded-For the client made up.
    url: https://nginx.org/en/docs/http/ngx_http_proxy_module.html#proxy_set_header
    tests:
      invalid:
        - |
          server {
              proxy_set_header Host $host;
              location /live/ {
                  proxy_set_header Upgrade $http_upgrade;
              }
          }
        - http { proxy_set_header Host $host; server { location / { proxy_set_header A 1; } } }
      valid:
        - |
          server {
              proxy_set_header Host $host;
              location /live/ {
                  proxy_set_header Host $host;
                  proxy_set_header Upgrade $http_upgrade;
              }
          }
        - server { proxy_set_header Host $host; location / { proxy_pass http://app; } }

  nginx/unsafe-if:
    dialect: nginx
    severity: warning
    forbid: location > if { not return; re"^(?!(?:rewrite|set|break)$)(?<directive>\w+)$" }
    message: "`<directive>` is inside an `if` in a location. Keep to `return`, `rewrite` and `set` there, or use a `map`."
    description: >-
      An `if` in a location is a hidden nested location. Only the last one that matches applies, and it does not
      inherit `try_files`. An `if` that ends the request with `return` is accepted.
    url: https://nginx.org/en/docs/http/ngx_http_rewrite_module.html#if
    tests:
      invalid:
        - |
          location / {
              if ($arg_beta) {
                  proxy_pass http://beta;
              }
          }
        - location / { if ($a) { set $b 1; add_header B $b; } try_files $uri =404; }
      valid:
        - |
          location / {
              if ($arg_beta) {
                  rewrite ^ /beta last;
              }
          }
        - location / { if ($request_method = OPTIONS) { add_header Allow GET; return 204; } }
        - server { if ($a) { set $b 1; } }

  nginx/allow-without-deny:
    dialect: nginx
    forbid:
      - location { allow; not deny; not allow all; not satisfy any }
      - server { allow; not deny; not allow all; not satisfy any }
      - limit_except { allow; not deny; not allow all }
      - http { allow; not deny; not allow all; not satisfy any }
    undecided: ignore
    message: This block has `allow` and no `deny`, so it lets everyone in. End the list with `deny all`.
    description: >-
      A client that matches no `allow` or `deny` is let in. A `deny all` further out does not help, because a block
      with its own list inherits none.
    url: https://nginx.org/en/docs/http/ngx_http_access_module.html
    tests:
      invalid:
        - |
          location /admin/ {
              allow 10.0.0.0/8;
          }
        - server { deny all; location / { allow 10.0.0.1; } }
        - location / { limit_except GET { allow ::1; } }
        - http { allow 10.0.0.0/8; }
        - server { allow 10.0.0.0/8; }
      valid:
        - |
          location /admin/ {
              allow 10.0.0.0/8;
              deny all;
          }
        - location = /robots.txt { allow all; }
        - location / { allow 10.0.0.1; deny 10.0.0.0/8; }
        - location / { satisfy any; allow 10.0.0.0/8; auth_basic staff; }
        - allow 10.0.0.0/8;

  nginx/unreachable-access-rule:
    dialect: nginx
    code: '\b(?:deny\s+all\s*;\s*allow|allow\s+all\s*;\s*deny(?!\s+all\b))\s[^;]{1,100};'
    message: The rule after `all` is never reached. Put the rule for `all` last.
    description: nginx stops at the first `allow` or `deny` that matches, and `all` matches everyone.
    url: https://nginx.org/en/docs/http/ngx_http_access_module.html
    tests:
      invalid:
        - |
          deny all;
          allow 10.0.0.0/8;
        - |
          allow all; # but for one
          deny 192.0.2.7;
      valid:
        - |
          allow 10.0.0.0/8;
          deny all;
        - location /a { deny all; } allow 10.0.0.0/8;
        - allow all; deny all;

  nginx/return-skips-access:
    dialect: nginx
    severity: warning
    forbid:
      - location { deny } > return re"^2\d\d$"
      - location { re"^auth_(?:basic|request)$" !off } > return re"^2\d\d$"
    undecided: ignore
    message: "`return` answers before this location checks access, so everyone gets it. Reach it through `try_files`."
    description: >-
      `return` runs before `allow`, `deny`, `auth_basic` and `auth_request`, wherever it is written. The location
      looks protected and is not.
    url: https://nginx.org/en/docs/dev/development_guide.html#http_phases
    tests:
      invalid:
        - |
          location /build {
              allow 10.0.0.0/8;
              deny all;
              return 200 "r1042";
          }
        - location / { auth_basic staff; return 204; }
      valid:
        - |
          location /build {
              allow 10.0.0.0/8;
              deny all;
              try_files /none @build;
          }
          location @build {
              return 200 "r1042";
          }
        - location /.git { deny all; return 404; }
        - location /ping { auth_basic off; return 200; }

  nginx/open-status-page:
    dialect: nginx
    severity: warning
    in:
      - server { listen !re"^(?:127\.|localhost\b|\[::1\]|unix:)" } >> location { stub_status; not internal }
      - server { not listen } >> location { stub_status; not internal }
      - ^ location { stub_status; not internal }
    require: re"^(?:deny|auth_basic|auth_request|auth_jwt)$" !re"^(?:off$|[\da-f]*[.:][\da-f.:/]*$)"
    inherited: true
    message: Anyone can read this status page. Add `allow` and `deny all`, or listen on loopback only.
    description: The status page tells outsiders how busy the server is, and so whether an attack on it is working.
    url: https://nginx.org/en/docs/http/ngx_http_stub_status_module.html
    tests:
      invalid:
        - |
          location = /status {
              stub_status;
          }
        - server { listen 127.0.0.1:81; listen 80; location /s { stub_status on; } }
        - server { auth_basic staff; location /s { stub_status; auth_basic off; } }
        - server { location /s { stub_status; deny 192.0.2.7; } }
      valid:
        - |
          location = /status {
              stub_status;
              allow 127.0.0.1;
              deny all;
          }
        - server { listen 127.0.0.1:81; listen [::1]:81; location /s { stub_status; } }
        - server { allow 10.0.0.0/8; deny all; location /s { stub_status; } }
        - server { location /s { stub_status; auth_basic "Staff only"; } }

  nginx/proxy-host-from-client:
    dialect: nginx
    severity: warning
    forbid: re"^(?:proxy|grpc)_set_header$" re"(?i)^(?:x-forwarded-)?host$" re"^.*?\$\{?(?<variable>(?:http|arg|cookie)_\w+)"
    undecided: ignore
    message: The upstream gets its host name from `$<variable>`, which the client chooses. Use `$host`.
    description: >-
      Applications build links, such as those in password reset mails, from the Host they are given. `$http_host` can
      differ from the name that nginx chose the server by; `$host` is that name.
    url: https://nginx.org/en/docs/http/ngx_http_core_module.html#var_host
    tests:
      invalid:
        - proxy_set_header Host $http_host;
        - proxy_set_header "host" "${arg_site}:8080";
        - proxy_set_header X-Forwarded-Host $http_x_forwarded_host;
      valid:
        - proxy_set_header Host $host;
        - proxy_set_header Host $host:$server_port;
        - proxy_set_header Upgrade $http_upgrade;

  nginx/upstream-from-client:
    dialect: nginx
    forbid: re"^(?:proxy|grpc|fastcgi|uwsgi)_pass$" re"^(?:\w+://|\$scheme://)?\$\{?(?<variable>(?:http|arg|cookie)_\w+)"
    undecided: ignore
    message: The client chooses the upstream through `$<variable>`. Pick it from a fixed list with `map`.
    description: >-
      An upstream address taken from the request makes nginx an open proxy. Clients can reach whatever the server
      can, the internal network included.
    tests:
      invalid:
        - proxy_pass http://$arg_backend;
        - proxy_pass $scheme://$http_host$request_uri;
        - proxy_pass "${http_x_target}";
      valid:
        - proxy_pass http://$backend;
        - proxy_pass http://search/?q=$arg_q;

  nginx/header-injection:
    dialect: nginx
    in:
      - return re"^(?:30[12378]$|https?:|\$scheme)"
      - rewrite * re"^(?:https?:|\$scheme)"
      - rewrite * * re"^(?:permanent|redirect)$"
      - add_header
      - proxy_set_header
      - proxy_pass
    code: '\$\{?(?<variable>(?:document_)?uri)\b\}?'
    undecided: ignore
    message: "`$<variable>` is decoded, so a request can put a line break in it. Use `$request_uri`."
    description: >-
      `$uri` turns `%0d%0a` into a real line break. In a redirect, a header or a proxied request, that lets a link add
      headers of its own.
    url: https://nginx.org/en/docs/http/ngx_http_core_module.html#var_uri
    tests:
      invalid:
        - return 301 https://$host$uri;
        - return "https://example.com${document_uri}";
        - rewrite ^ $uri/ permanent;
        - proxy_pass http://app$uri$is_args$args;
        - add_header X-Path $uri;
      valid:
        - return 301 https://$host$request_uri;
        - try_files $uri $uri/ =404;
        - return 200 $uri;
        - add_header X-Kind $uri_kind;

  nginx/reflected-origin:
    dialect: nginx
    forbid: >-
      re"^(?:http|server|location)$" { add_header re"(?i)^access-control-allow-credentials$" true }
      > add_header re"(?i)^access-control-allow-origin$" re"^\$\{?http_origin\}?$"
    undecided: ignore
    message: Every origin is allowed, with credentials. Pass `$http_origin` through a `map` of the sites you trust.
    description: Echoing the Origin while allowing credentials lets any website read what a signed-in visitor can.
    tests:
      invalid:
        - |
          location /api/ {
              add_header Access-Control-Allow-Origin $http_origin;
              add_header Access-Control-Allow-Credentials true;
          }
        - server { add_header 'access-control-allow-credentials' 'true' always; add_header 'Access-Control-Allow-Origin' "$http_origin" always; }
      valid:
        - |
          location /api/ {
              add_header Access-Control-Allow-Origin $trusted_origin;
              add_header Access-Control-Allow-Credentials true;
          }
        - location / { add_header Access-Control-Allow-Origin $http_origin; }
        - location / { if ($trusted) { add_header Access-Control-Allow-Origin $http_origin; add_header Access-Control-Allow-Credentials true; } }

  nginx/real-ip-from-anyone:
    dialect: nginx
    severity: warning
    forbid: set_real_ip_from re"^(?:0\.0\.0\.0|::)/0$"
    undecided: ignore
    message: "`set_real_ip_from <args>` believes every client about its address. List only your own proxies."
    description: A client that may name its own address gets past `allow`, `deny` and rate limits, and forges the logs.
    url: https://nginx.org/en/docs/http/ngx_http_realip_module.html#set_real_ip_from
    tests:
      invalid:
        - set_real_ip_from 0.0.0.0/0;
        - set_real_ip_from ::/0;
      valid:
        - set_real_ip_from 10.0.0.0/8;

  nginx/valid-referers-none:
    dialect: nginx
    severity: warning
    in: valid_referers
    code: '(?<=[\s"''])none(?=[\s;"''])'
    message: "`valid_referers none` accepts requests with no Referer, which any page can send. List only your own sites."
    description: >-
      A page can tell the browser to send no Referer, so `none` lets every site through the check. It is also what
      admits direct visits: keep it where the check only discourages hotlinking.
    url: https://nginx.org/en/docs/http/ngx_http_referer_module.html#valid_referers
    tests:
      invalid:
        - valid_referers none server_names;
        - valid_referers blocked *.example.com "none";
      valid:
        - valid_referers server_names;
        - valid_referers none.example.com;

  nginx/error-log-off:
    dialect: nginx
    forbid: error_log off
    undecided: ignore
    message: '`error_log off` writes to a file named "off". Give a path, or `/dev/null` to discard the log.'
    description: >-
      Unlike `access_log`, `error_log` has no `off`. nginx takes the word for a file name, and either fills a file
      that nothing rotates or fails to start.
    url: https://nginx.org/en/docs/ngx_core_module.html#error_log
    tests:
      invalid:
        - error_log off;
        - location / { error_log "off" crit; }
      valid:
        - error_log /dev/null crit;
        - access_log off;

  nginx/workers-as-root:
    dialect: nginx
    severity: warning
    forbid: ^ user root
    undecided: ignore
    message: The workers run as root. Name an unprivileged user.
    description: Workers that run as root turn any flaw in request handling into control of the machine.
    url: https://nginx.org/en/docs/ngx_core_module.html#user
    tests:
      invalid:
        - user root;
        - user root wheel;
      valid:
        - user www-data;

  nginx/proxy-pass-uri:
    dialect: nginx
    forbid:
      - location re"^[~@]" > proxy_pass re"^https?://(?!unix:)[^/$<{]+/[^$<{]*$"
      - if > proxy_pass re"^https?://(?!unix:)[^/$<{]+/[^$<{]*$"
      - limit_except > proxy_pass re"^https?://(?!unix:)[^/$<{]+/[^$<{]*$"
    undecided: ignore
    message: "`proxy_pass` cannot have a path here, not even `/`. End it at the host, and change the path with `rewrite`."
    description: >-
      nginx does not start if `proxy_pass` has a fixed path in a regex or named location, an `if` or a
      `limit_except`. There is no prefix there for the path to replace.
    url: https://nginx.org/en/docs/http/ngx_http_proxy_module.html#proxy_pass
    tests:
      invalid:
        - |
          location ~ ^/api/ {
              proxy_pass http://app/;
          }
        - location @app { proxy_pass "https://app:8443/v2"; }
        - location / { if ($a) { proxy_pass http://app/a; } }
        - location / { limit_except GET { proxy_pass http://app/; } }
      valid:
        - |
          location ~ ^/api/ {
              proxy_pass http://app;
          }
        - location /api/ { proxy_pass http://app/; }
        - location ~ ^/api/(.*) { proxy_pass http://app/$1; }
        - location @app { proxy_pass http://unix:/run/app.sock; }

  nginx/missing-named-location:
    dialect: nginx
    covers: valid/undefined-reference
    forbid:
      - server { >> try_files ... @<name> $; not location @<name> } >> try_files ... @<name> $
      - server { >> error_page ... @<name> $; not location @<name> } >> error_page ... @<name> $
    message: This server has no `location @<name>`. Define it, or correct the name.
    description: nginx starts with a named location missing, and answers 500 once a request needs it.
    url: https://nginx.org/en/docs/http/ngx_http_core_module.html#try_files
    tests:
      invalid:
        - |
          server {
              location / { try_files $uri @app; }
          }
        - server { error_page 502 503 = @down; location @dawn { return 503; } }
        - server { location @a { } } server { try_files $uri @b; location / { try_files $uri @a; } location @b { } }
      valid:
        - |
          server {
              location / { try_files $uri @app; }
              location @app { proxy_pass http://app; }
          }

  nginx/empty-upstream:
    dialect: nginx
    builtin: nginx-empty-upstream
    undecided: ignore
    message: The upstream `<name>` has <lack>. Add one that takes requests, or remove the block.
    description: nginx does not start with an upstream that has no server, or only backups.
    url: https://nginx.org/en/docs/http/ngx_http_upstream_module.html#upstream
    tests:
      invalid:
        - |
          upstream app {
              # server 10.0.0.1:8080;
          }
        - upstream app { server 10.0.0.1 backup max_fails=2; }
      valid:
        - |
          upstream app {
              server 10.0.0.1:8080;
          }
        - upstream app { zone app 64k; state /var/lib/nginx/app.state; }
        - upstream app { include /var/lib/members.conf; }

  nginx/duplicate-location:
    dialect: nginx
    builtin: nginx-duplicate-location
    undecided: ignore
    message: "`location <args>` is already defined at <first>. Merge the two."
    description: >-
      nginx does not start with two locations for one prefix or exact path. Of two for one regex or name, the second
      is never used.
    url: https://nginx.org/en/docs/http/ngx_http_core_module.html#location
    tests:
      invalid:
        - |
          server {
              location /api/ { proxy_pass http://old; }
              location /api/ { proxy_pass http://new; }
          }
        - location ~ \.php$ { } location ~ "\.php$" { }
        - location /img/ { } location ^~ /img/ { }
        - location = /a { } location =/a { }
        - location /a { } location ^~/a { }
      valid:
        - |
          server {
              location = /api/ { return 204; }
              location /api/ { proxy_pass http://new; }
          }
        - server { location / { } } server { location / { } }
        - location ^~ /img { } location ~ /img { } location ~* /img { }

  nginx/duplicate-upstream:
    dialect: nginx
    builtin: nginx-duplicate-upstream
    undecided: ignore
    message: The upstream `<args>` is already defined at <first>. Merge or rename them.
    description: nginx does not start with two upstreams of one name.
    url: https://nginx.org/en/docs/http/ngx_http_upstream_module.html#upstream
    tests:
      invalid:
        - |
          upstream app { server 10.0.0.1; }
          upstream app { server 10.0.0.2; }
        - upstream app { server a; } upstream App { server b; }
      valid:
        - |
          upstream app { server 10.0.0.1; server 10.0.0.2; }
        - http { upstream app { server a; } } stream { upstream app { server a:53; } }

  nginx/duplicate-directive:
    dialect: nginx
    builtin: nginx-duplicate-directive
    undecided: ignore
    message: "`<what>` is already set for this block, at <first>. Keep one."
    description: >-
      nginx does not start if a directive that takes one value is set twice in a block. It often happens when a
      snippet and the block that includes it both set it. The rule knows all of nginx's own directives.
    tests:
      invalid:
        - |
          server {
              client_max_body_size 1m;
              client_max_body_size 20m;
          }
        - location / { proxy_pass http://a; proxy_pass http://b; }
        - location / { root /a; alias /b; }
        - server { http2 on; http2 on; }
        - location / { limit_req zone=a; limit_req zone=a burst=2; }
      valid:
        - |
          server {
              client_max_body_size 1m;
              location /upload { client_max_body_size 20m; }
          }
        - server { listen 80; listen 443; gzip on; gzip_vary on; }
        - server { brotli on; brotli on; ssl_protocols TLSv1.2; ssl_protocols TLSv1.3; }

  nginx/unused:
    dialect: nginx
    severity: warning
    undecided: ignore
    unused: "*"
    message: No working thing uses `<name>`. `bracelint unused --fix` removes it.
    description: >-
      An upstream, map, zone, log format or named location that nothing uses is left over, and misleads the next reader.
      It is reported only in a whole config that puts no such name together at run time.
    tests:
      file: nginx.conf
      invalid:
        - |
          events {}
          http {
              upstream left_over { server 127.0.0.1:9001; }
              server { listen 80; }
          }
      valid:
        - |
          events {}
          http {
              upstream app { server 127.0.0.1:9001; }
              server { location / { proxy_pass http://app; } }
          }
        - upstream elsewhere { server 127.0.0.1:9001; }
