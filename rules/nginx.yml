# Checks of Gixy and nginx-lint that are not here:
# - A directive in the wrong context: `valid/nginx-context` has it, in `bracelint:valid`.
# - Unnamed captures in a `map`: nginx documents them. The flaw that the check is about, CVE-2026-42533, is mended by
#   nginx 1.30.4 and 1.31.3, and a config does not say which version reads it.
# - `proxy_set_header Host $http_host`, and any `map` without `default`: both are usual, and nearly always meant.
# - Twice as many files as connections: that is a rule of thumb. `nginx/worker-file-limit` reports what cannot work.
rules:
  nginx/old-tls:
    dialect: nginx
    # The capture is the first of them, so that a directive has one finding.
    forbid:
      - ssl_protocols ... re"^(?<protocol>SSLv[23]|TLSv1(?:\.1)?)$"
      - proxy_ssl_protocols ... re"^(?<protocol>SSLv[23]|TLSv1(?:\.1)?)$"
      - grpc_ssl_protocols ... re"^(?<protocol>SSLv[23]|TLSv1(?:\.1)?)$"
      - uwsgi_ssl_protocols ... re"^(?<protocol>SSLv[23]|TLSv1(?:\.1)?)$"
    element: <protocol>
    fix: remove
    fix-if: '* ... re"^TLSv1\.[23]$"'
    undecided: ignore
    message: <protocol> is broken. Allow only TLSv1.2 and TLSv1.3.
    description: >-
      SSLv2, SSLv3, TLS 1.0 and TLS 1.1 have known attacks. Current browsers refuse them, so leaving them on serves
      mostly those who want a weak connection. A list with no newer protocol is not fixed.
    url: https://nginx.org/en/docs/http/ngx_http_ssl_module.html#ssl_protocols
    tests:
      invalid:
        - code: ssl_protocols TLSv1 TLSv1.1 TLSv1.2;
          output: ssl_protocols TLSv1.2;
        - code: ssl_protocols TLSv1.2 "SSLv3";
          output: ssl_protocols TLSv1.2;
        - code: location / { proxy_ssl_protocols TLSv1.2 TLSv1.1; }
          output: location / { proxy_ssl_protocols TLSv1.2; }
        - ssl_protocols TLSv1 TLSv1.1;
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
      - ^ re"^(?:http|stream|mail)$" > server { listen ... re"^(?:ssl|quic)$"; not inherited ssl_reject_handshake on }
      - ^ re"^(?:http|mail)$" > server { ssl on }
    require: ssl_certificate
    inherited: true
    undecided: ignore
    message: This server listens for TLS and has no `ssl_certificate`. Set one here or in `http`.
    description: >-
      A TLS server with no certificate stops nginx from starting, or answers with another server's certificate.
      A server whose `http` block is out of sight may inherit one, and is not judged.
    url: https://nginx.org/en/docs/http/configuring_https_servers.html
    tests:
      invalid:
        - |
          http {
              server {
                  listen 443 ssl;
              }
          }
        - http { server { listen [::]:443 default_server quic reuseport; } }
        - http { server { listen 443; ssl on; } }
      valid:
        - |
          server {
              listen 443 ssl;
              ssl_certificate shop.pem;
              ssl_certificate_key shop.key;
          }
        - http { ssl_certificate shop.pem; server { listen 443 ssl; } }
        - http { server { listen 443 ssl default_server; ssl_reject_handshake on; } }
        - server { listen 80; }
        - server { listen 443 ssl; }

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
    fix: remove
    fix-if:
      - server { 1 of listen; 1 of listen ... ssl } > ssl on
      - server { 2 of listen; 2 of listen ... ssl } > ssl on
    message: The `ssl` directive was removed in nginx 1.25.1. Put `ssl` on each `listen` that needs it.
    description: nginx 1.25.1 and later do not start with `ssl on` or `ssl off`. It is removed from a server whose one or two addresses have `ssl` already.
    url: https://nginx.org/en/docs/http/ngx_http_ssl_module.html#ssl
    tests:
      invalid:
        - |
          server {
              listen 443;
              ssl on;
          }
        - code: server { listen 443 ssl; ssl on; }
          output: server { listen 443 ssl; }
        - server { listen 443 ssl; listen 444; ssl on; }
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
      - location re"^~\*?$" re"^\^?(?<path>[^(]*[\w-])(?:/\?)?\((?:\?P?<\w+>)?\.[*+]" > alias re"/\$(?:1|\{1\})"
      - location re"^~\*?$" re"^\^?(?<path>.*[\w-])(?:/\?)?\(\?P?<(?<name>\w+)>\.[*+]" > alias re"/\$\{?(?<name>\w+)"
    undecided: ignore
    message: The alias has a `/` where its location has none, so `<path>../` escapes it. Write `<path>/` in the location.
    description: >-
      An `alias` that ends in a slash, in a location that does not, serves its parent directory too. nginx swaps the
      prefix for the alias, so `/files../secret` becomes `/srv/files/../secret`. A regex that captures what
      follows `/files` does the same.
    url: https://nginx.org/en/docs/http/ngx_http_core_module.html#alias
    tests:
      invalid:
        - |
          location /files {
              alias /srv/files/;
          }
        - location ^~ "/a/b" { alias '/srv/b/'; }
        - location ^~/a { alias /srv/a/; }
        - location ~ ^/pics(.*)$ { alias /srv/pics/$1; }
        - location ~* ^/pics/?(?<file>.+\.png)$ { alias /srv/pics/$file; }
      valid:
        - |
          location /files/ {
              alias /srv/files/;
          }
        - location /files { alias /srv/files; }
        - location / { alias /srv/site/; }
        - location = /files { alias /srv/files/; }
        - location ~ ^/u/(\w+) { alias /home/$1/; }
        - location ~ ^/pics/(.*)$ { alias /srv/pics/$1; }
        - location ~ ^/pics(.*)$ { alias /srv/pics$1; }
        - location ~ ^/pics(/.*)$ { alias /srv/pics/$1; }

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
    forbid:
      - ^ autoindex re"(?i)^on$"
      - re"^(?:http|server)$" { not inherited deny all; not inherited auth_basic !off; not inherited auth_request !off } > autoindex re"(?i)^on$"
      - location / $ { not inherited deny all; not inherited auth_basic !off; not inherited auth_request !off } > autoindex re"(?i)^on$"
    undecided: ignore
    message: "`autoindex on` here lists every directory of the site. Turn it on only in the location of a download area."
    description: >-
      A directory listing shows files that nothing links to, such as backups and dumps. One for a single location, or
      behind a password or an address list, is taken to be meant.
    url: https://nginx.org/en/docs/http/ngx_http_autoindex_module.html
    tests:
      invalid:
        - autoindex on;
        - server { location / { autoindex on; } }
      valid:
        - autoindex off;
        - location /downloads/ { autoindex on; }
        - server { auth_basic staff; location / { autoindex on; } }

  nginx/add-header-drops-parent:
    dialect: nginx
    severity: warning
    forbid: "* { inherited add_header <~header> } > * { add_header; not add_header <~header>; not inherited add_header_inherit !on }"
    message: This block has its own `add_header`, so it no longer sends `<header>` from above. Repeat that header here.
    description: >-
      A block with one `add_header` inherits none from its parent. Adding a caching header to a location silently
      takes the server's security headers away from it. From nginx 1.29.3, `add_header_inherit merge` keeps them.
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
        - http { add_header_inherit merge; server { add_header A 1; location / { add_header_inherit on; add_header B 2; } } }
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
        - http { add_header_inherit merge; server { add_header A 1; location / { add_header B 2; } } }
        - server { add_header Vary A; location / { add_header vary B; } }

  nginx/proxy-header-drops-parent:
    dialect: nginx
    severity: warning
    forbid: "* { inherited proxy_set_header <~header> } > * { proxy_set_header; not proxy_set_header <~header> }"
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
      - location { allow; not deny; not allow all; not inherited satisfy any }
      - server { allow; not deny; not allow all; not inherited satisfy any }
      - limit_except { allow; not deny; not allow all; not inherited satisfy any }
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
        - server { satisfy any; location / { satisfy all; allow 10.0.0.1; } }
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
        - server { satisfy any; auth_basic staff; location / { allow 10.0.0.0/8; } }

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
      - server { listen !re"^(?:127\.|localhost\b|\[::1\]|unix:)" } >> location { stub_status; not internal; not if > return }
      - server { not listen } >> location { stub_status; not internal; not if > return }
      - ^ location { stub_status; not internal; not if > return }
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
        - location /s { if ($outsider) { return 404; } stub_status; }

  nginx/proxy-host-from-client:
    dialect: nginx
    severity: warning
    forbid: re"^(?:proxy|grpc)_set_header$" re"(?i)^(?:x-forwarded-)?host$" re"^.*?\$\{?(?<variable>(?!http_host\b)(?:http|arg|cookie)_\w+)"
    undecided: ignore
    message: The upstream gets its host name from `$<variable>`, which the client chooses. Use `$host`.
    description: >-
      Applications build links, such as those in password reset mails, from the Host they are given. An argument, a cookie
      or another header can name any host; `$host` is the name that nginx chose the server by. `$http_host` is accepted:
      it differs from that only by its port, unless the request line names a host too.
    url: https://nginx.org/en/docs/http/ngx_http_core_module.html#var_host
    tests:
      invalid:
        - proxy_set_header "host" "${arg_site}:8080";
        - proxy_set_header X-Forwarded-Host $http_x_forwarded_host;
      valid:
        - proxy_set_header Host $host;
        - proxy_set_header Host $host:$server_port;
        - proxy_set_header Upgrade $http_upgrade;
        - proxy_set_header Host $http_host;

  nginx/upstream-from-client:
    dialect: nginx
    forbid:
      - re"^(?:proxy|grpc|fastcgi|uwsgi)_pass$" re"^(?:\w+://|\$scheme://)?(?<source>\$\{?(?:http|arg|cookie)_\w+\}?)"
      # The path of an internal location comes from the config, or from the application's X-Accel-Redirect.
      - >-
        * { not inherited internal }
        > re"^(?:proxy|grpc|fastcgi|uwsgi)_pass$" re"^(?:\w+://|\$scheme://|\([^()]*\)://)?(?<source>\((?:\.|\[\^[/:]+\])[*+]\??\))(?:$|[/:($])"
    follow: true
    undecided: ignore
    message: The client chooses the upstream through `<source>`. Pick it from a fixed list with `map`.
    description: >-
      An upstream address taken from the request makes nginx an open proxy. Clients can reach whatever the server
      can, the internal network included. The value is followed through `set`, `map` and the captures of the path.
    url: https://nginx.org/en/docs/http/ngx_http_proxy_module.html#proxy_pass
    tests:
      invalid:
        - proxy_pass http://$arg_backend;
        - proxy_pass $scheme://$http_host$request_uri;
        - proxy_pass "${http_x_target}";
        - location / { set $a $arg_to; set $b http://$a; proxy_pass $b; }
        - location ~ ^/via/([^/]+)/(.*) { proxy_pass http://$1/$2; }
        - location ~ ^/via/(?<to>.+) { proxy_pass https://$to; }
        - map $host $to { default $http_x_to; } server { location / { proxy_pass http://$to; } }
      valid:
        - proxy_pass http://$backend;
        - proxy_pass http://search/?q=$arg_q;
        - map $arg_to $to { default a; ~^[bc]$ $arg_to; } server { location / { proxy_pass http://$to; } }
        - location ~ ^/(blue|green)/(.*) { proxy_pass http://$1/$2; }
        - server { set $to $arg_to; } server { set $to app; location / { proxy_pass http://$to; } }
        - location / { set $to app/$arg_q; proxy_pass http://$to; }
        - location ~ ^/fetch/(.*) { internal; set $url $1; proxy_pass $url; }

  nginx/header-injection:
    dialect: nginx
    forbid:
      - return re"^30[12378]$" re"(?<source>\$(?:(?:document_)?uri\b|\{(?:document_)?uri\})|\([^()]*\[\^(?![^\]]*\\[sn])[^\]]+\][*+][^()]*\))"
      - return re"^(?=https?:|\$scheme).*?(?<source>\$(?:(?:document_)?uri\b|\{(?:document_)?uri\}))"
      - rewrite * re"^(?=https?:|\$scheme).*?(?<source>\$(?:(?:document_)?uri\b|\{(?:document_)?uri\}))"
      - rewrite * re"(?<source>\$(?:(?:document_)?uri\b|\{(?:document_)?uri\}))" re"^(?:permanent|redirect)$"
      - add_header * re"(?<source>\$(?:(?:document_)?uri\b|\{(?:document_)?uri\})|\([^()]*\[\^(?![^\]]*\\[sn])[^\]]+\][*+][^()]*\))"
      - proxy_set_header * re"(?<source>\$(?:(?:document_)?uri\b|\{(?:document_)?uri\})|\([^()]*\[\^(?![^\]]*\\[sn])[^\]]+\][*+][^()]*\))"
      - proxy_pass re"(?<source>\$(?:(?:document_)?uri\b|\{(?:document_)?uri\})|\([^()]*\[\^(?![^\]]*\\[sn])[^\]]+\][*+][^()]*\))"
    follow: true
    undecided: ignore
    message: "`<source>` is decoded, so a request can put a line break in it. Use `$request_uri`, or capture no white space."
    description: >-
      `$uri` turns `%0d%0a` into a real line break, and so does a capture of the path such as `([^/]+)`. In a redirect,
      a header or a proxied request, that lets a link add headers of its own. The value is followed through `set` and `map`.
    url: https://nginx.org/en/docs/http/ngx_http_core_module.html#var_uri
    tests:
      invalid:
        - return 301 https://$host$uri;
        - return "https://example.com${document_uri}";
        - rewrite ^ $uri/ permanent;
        - proxy_pass http://app$uri$is_args$args;
        - add_header X-Path $uri;
        - location / { set $path $uri; return 302 /login?next=$path; }
        - location ~ ^/u/([^/]+)/ { return 301 /users/$1; }
        - location ~ ^/v1/(?<action>[^.]*) { add_header X-Action $action; }
      valid:
        - return 301 https://$host$request_uri;
        - try_files $uri $uri/ =404;
        - return 200 $uri;
        - add_header X-Kind $uri_kind;
        - location ~ ^/u/([^/\s]+)/ { return 301 /users/$1; }
        - location ~ ^/u/(\w+)/([^/]+) { return 301 /users/$1; }
        - if ($request_uri ~ ^/u/([^/]+)) { return 301 /users/$1; }
        - map $uri $to { /a /b; } server { return 301 $to; }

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
    covers: nginx/unreachable-location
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

  nginx/list-drops-parent:
    dialect: nginx
    severity: warning
    forbid:
      - "* { inherited fastcgi_param <name> } > * { fastcgi_param; not fastcgi_param <name> }"
      - "* { inherited uwsgi_param <name> } > * { uwsgi_param; not uwsgi_param <name> }"
      - "* { inherited scgi_param <name> } > * { scgi_param; not scgi_param <name> }"
      - "* { inherited grpc_set_header <~name> } > * { grpc_set_header; not grpc_set_header <~name> }"
      - "* { inherited proxy_hide_header <~name> } > * { proxy_hide_header; not proxy_hide_header <~name> }"
      - "* { inherited fastcgi_hide_header <~name> } > * { fastcgi_hide_header; not fastcgi_hide_header <~name> }"
    undecided: ignore
    message: This block has a list of parameters or headers of its own, so it no longer has `<name>` from above. Repeat it here.
    description: >-
      A block with one `fastcgi_param` inherits none from its parent. The same holds for `uwsgi_param`, `scgi_param`,
      `grpc_set_header`, `proxy_hide_header` and `fastcgi_hide_header`.
    url: https://nginx.org/en/docs/http/ngx_http_fastcgi_module.html#fastcgi_param
    tests:
      invalid:
        - |
          server {
              fastcgi_param QUERY_STRING $query_string;
              location /app {
                  fastcgi_param SCRIPT_FILENAME /srv/app.php;
              }
          }
        - http { proxy_hide_header X-Powered-By; server { location / { proxy_hide_header Vary; } } }
      valid:
        - |
          server {
              fastcgi_param QUERY_STRING $query_string;
              fastcgi_param SCRIPT_FILENAME /srv/app.php;
              location /app { fastcgi_pass app; }
          }
        - server { fastcgi_param HTTPS on; location / { uwsgi_param A b; } }

  nginx/missing-resolver:
    dialect: nginx
    severity: warning
    forbid:
      - ^ http { not upstream *.* } >> location { *_pass *$*; not inherited resolver } > *_pass re"(?i)^(?:\w+://)?(?<host>[\w.-]+\.[a-z]+)(?:$|[:/]|\$request_uri)"
      - ^ http { not upstream } >> location { *_pass *$*; not inherited resolver } > *_pass re"(?i)^(?!unix:|\w+://unix:|\w+://(?![a-z]))(?:\w+://)?(?<host>[a-z][\w-]*)(?:$|:(?!//)|/|\$request_uri)"
    follow: true
    undecided: ignore
    message: With a variable in this address, `<host>` is looked up for each request, and there is no `resolver`. Set one.
    description: >-
      An address with a variable in it is not looked up at start. Without a `resolver`, a host that is no upstream's
      name then gives 502.
    url: https://nginx.org/en/docs/http/ngx_http_proxy_module.html#proxy_pass
    tests:
      invalid:
        - |
          http {
              server {
                  location / {
                      set $app app.example.com;
                      proxy_pass http://$app;
                  }
              }
          }
        - http { server { location / { proxy_pass http://app:8080$request_uri; } } }
      valid:
        - |
          http {
              resolver 127.0.0.53;
              server {
                  location / {
                      set $app app.example.com;
                      proxy_pass http://$app;
                  }
              }
          }
        - http { server { location / { proxy_pass http://app.example.com; } } }
        - http { server { location / { proxy_pass http://127.0.0.1:81$request_uri; } } }
        - http { server { location / { set $app unix:/run/app; proxy_pass http://$app; } } }
        - http { upstream app { server a; } server { location / { proxy_pass http://app$request_uri; } } }
        - location / { proxy_pass http://app.example.com$request_uri; }

  nginx/public-resolver:
    dialect: nginx
    severity: warning
    forbid: resolver ... re"^(?<address>8\.8\.[48]\.[48]|1\.[01]\.[01]\.[1-3]|9\.9\.9\.\d+|149\.112\.112\.\d+|208\.67\.22[02]\.22[02]|\[(?:2001:4860:4860|2606:4700:4700|2620:fe):[\da-f:]+\])(?::53)?$"
    undecided: ignore
    message: Answers from `<address>` cross the internet, and can be forged. Use a resolver on this machine or its network.
    description: >-
      nginx trusts its resolver's answers, so a forged one sends requests to another host. The rule knows the
      best-known public resolvers.
    url: https://nginx.org/en/docs/http/ngx_http_core_module.html#resolver
    tests:
      invalid:
        - resolver 8.8.8.8 valid=30s;
        - resolver 10.0.0.2 [2606:4700:4700::1111];
      valid:
        - resolver 127.0.0.53 valid=30s;

  nginx/stapling-without-resolver:
    dialect: nginx
    severity: warning
    forbid:
      - ^ http > server { not inherited resolver; not inherited ssl_stapling_file } > ssl_stapling on
      - ^ http { not >> resolver; not >> ssl_stapling_file } > ssl_stapling on
    undecided: ignore
    message: OCSP stapling needs a `resolver` to find the responder. Set one.
    description: Without a resolver, nginx cannot follow the OCSP responder to a new address, and stapling stops.
    url: https://nginx.org/en/docs/http/ngx_http_ssl_module.html#ssl_stapling
    tests:
      invalid:
        - http { server { ssl_stapling on; } }
        - http { ssl_stapling on; }
      valid:
        - http { resolver 127.0.0.53; server { ssl_stapling on; } }
        - server { ssl_stapling on; }

  nginx/map-without-default:
    dialect: nginx
    severity: warning
    forbid: >-
      http { >> *_pass re"^(?:\w+://)?(?<variable>\$\w+)"; not >> if <variable> }
      > map * <variable> { not default; not re"^~\*?(?:\^|\^?\.\*\$?)$" }
    undecided: ignore
    message: "`<variable>` names an upstream, and is empty for a request that matches no key. Give this `map` a `default`."
    description: >-
      A `map` with no `default` gives an empty string. That is often meant, but as an upstream's address it makes the
      request fail with 500.
    url: https://nginx.org/en/docs/http/ngx_http_map_module.html#map
    tests:
      invalid:
        - |
          http {
              map $host $app { shop.test shop; }
              server { location / { proxy_pass http://$app; } }
          }
      valid:
        - |
          http {
              map $host $app { shop.test shop; default site; }
              server { location / { proxy_pass http://$app; } }
          }
        - http { map $host $note { a b; } server { add_header Note $note; } }
        - http { map $host $app { a b; } server { if ($app = "") { return 404; } location / { proxy_pass http://$app; } } }

  nginx/missing-hsts:
    dialect: nginx
    severity: warning
    forbid: >-
      ^ http > server { listen ... ssl; server_name !"_"; not return; not inherited ssl_reject_handshake on; not >> *_pass;
      not inherited add_header re"(?i)^strict-transport-security$"; not >> add_header re"(?i)^strict-transport-security$";
      not inherited more_set_headers; not inherited add_header_inherit merge }
    undecided: ignore
    message: This HTTPS server sends no `Strict-Transport-Security`. Add the header once the whole site works over HTTPS.
    description: >-
      Without HSTS, a browser tries plain HTTP first, where it can be kept. A server that passes requests on is not
      judged, as the application may send the header.
    url: https://www.rfc-editor.org/rfc/rfc6797
    tests:
      invalid:
        - |
          http {
              server {
                  listen 443 ssl;
                  server_name shop.test;
              }
          }
      valid:
        - |
          http {
              server {
                  listen 443 ssl;
                  server_name shop.test;
                  add_header Strict-Transport-Security max-age=31536000 always;
              }
          }
        - http { server { listen 443 ssl; server_name a; location / { proxy_pass http://app; } } }

  nginx/multi-line-header:
    dialect: nginx
    severity: warning
    in: [add_header, proxy_set_header, more_set_headers]
    code: '(?<=^\w+\s+(?:[^\s"'']+\s+|"[^"\n]*"\s+|''[^''\n]*''\s+)?)(?:"[^"\n]*\n[^"]*"|''[^''\n]*\n[^'']*'')'
    message: This header's value has a line break in it. Write it on one line, or build it with `set`.
    description: >-
      nginx sends the line break as it is. HTTP/1.1 has given up folded headers, and HTTP/2 forbids them, so clients
      may refuse the response.
    url: https://www.rfc-editor.org/rfc/rfc9113#section-8.2.1
    tests:
      invalid:
        - |
          add_header Content-Security-Policy "default-src 'self';
              img-src *";
      valid:
        - |
          add_header Content-Security-Policy
              "default-src 'self'; img-src *";
        - |
          add_header 'Vary'
              'Origin';

  nginx/content-type-header:
    dialect: nginx
    severity: warning
    forbid: '* { not return re"^(?:204|304)$"; not >> *_pass; not inherited default_type "" } > add_header re"(?i)^content-type$"'
    undecided: ignore
    message: "`add_header` adds a second Content-Type to the one that nginx sends. Use `default_type`."
    description: A response with two types is read differently by different clients.
    url: https://nginx.org/en/docs/http/ngx_http_core_module.html#default_type
    tests:
      invalid:
        - location = /health { add_header Content-Type text/plain; return 200 ok; }
      valid:
        - location = /health { default_type text/plain; return 200 ok; }
        - if ($request_method = OPTIONS) { add_header Content-Type text/plain; return 204; }

  nginx/unanchored-extension:
    dialect: nginx
    severity: warning
    forbid: location re"^~\*?$" re"(?:^|[^/])(?<extension>\\\.(?:\w+|\((?:\?:)?[\w|?]+\)))$" { not deny all; not return; not internal; not inherited fastcgi_split_path_info }
    undecided: ignore
    message: "`<extension>` also matches in the middle of a path. End the regex with `$`."
    description: >-
      A regex matches anywhere in the path, so `\.php` also takes `/a.php.jpg`. A location that refuses requests, or
      splits off path info, is accepted.
    url: https://nginx.org/en/docs/http/ngx_http_core_module.html#location
    tests:
      invalid:
        - location ~ \.php { fastcgi_pass app; }
        - location ~* \.(?:css|js) { expires 1d; }
      valid:
        - location ~ \.php$ { fastcgi_pass app; }
        - location ~ \.bak { deny all; }
        - location ~ /\.git { root /srv; }

  nginx/regex-for-exact-path:
    dialect: nginx
    severity: warning
    forbid: location ~ re"^\^(?<path>/(?:[\w/-]|\\\.)*)\$$" { not location }
    undecided: ignore
    message: This regex matches just one path. Write `location =` with that path.
    description: >-
      An exact location is found at once, and does not depend on the order of the regexes. It then also wins over any
      earlier regex, so there is no fix.
    url: https://nginx.org/en/docs/http/ngx_http_core_module.html#location
    tests:
      invalid:
        - location ~ ^/robots\.txt$ { }
      valid:
        - location = /robots.txt { }
        - location ~* ^/robots\.txt$ { }

  nginx/backtracking-regex:
    dialect: nginx
    severity: warning
    forbid:
      - location ... re"(?<group>\((?:\?:)?(?:(?:\.|\\[wdS]|\[[^\]]+\]|\w)[*+](?:(?:\\.|[/-])[?*])?|\.[*+](?:\\.|[/-]))\)[*+])(?!\+)"
      - rewrite re"(?<group>\((?:\?:)?(?:(?:\.|\\[wdS]|\[[^\]]+\]|\w)[*+](?:(?:\\.|[/-])[?*])?|\.[*+](?:\\.|[/-]))\)[*+])(?!\+)"
      - if * re"~" re"(?<group>\((?:\?:)?(?:(?:\.|\\[wdS]|\[[^\]]+\]|\w)[*+](?:(?:\\.|[/-])[?*])?|\.[*+](?:\\.|[/-]))\)[*+])(?!\+)"
      - server_name ... re"(?<group>\((?:\?:)?(?:(?:\.|\\[wdS]|\[[^\]]+\]|\w)[*+](?:(?:\\.|[/-])[?*])?|\.[*+](?:\\.|[/-]))\)[*+])(?!\+)"
      - map > re"(?<group>\((?:\?:)?(?:(?:\.|\\[wdS]|\[[^\]]+\]|\w)[*+](?:(?:\\.|[/-])[?*])?|\.[*+](?:\\.|[/-]))\)[*+])(?!\+)"
    undecided: ignore
    message: "`<group>` can split one text in very many ways, so a request can keep a worker busy. Repeat it only once."
    description: >-
      A repeated group that is itself one repeated thing takes exponential time to fail. The rule knows this shape
      only, also with an optional or overlapping separator.
    tests:
      invalid:
        - location ~ ^/(\w+)+\.html$ { }
        - rewrite ^/(?:[a-z]+/?)*$ /;
        - if ($http_referer ~ "^(.*/)*x$") { }
      valid:
        - location ~ ^/\w+\.html$ { }
        - location ~ ^/(\w+/)+x$ { }

  nginx/loose-origin:
    dialect: nginx
    severity: warning
    forbid:
      - if re"^\$http_(?:origin|referer)$" re"~" re"[a-z)]\\?\.(?:[a-z]{2,}|\([a-z|]+\))\)*(?:\([^()]*\)\?)?$|[a-z\d]\.[a-z][\w-]+\\?\.[a-z]|\.[*+]\)?[a-z][\w-]+\\?\.[a-z]" { >> add_header re"(?i)^access-control-allow-origin$" }
      - if $http_origin re"~" re"[a-z)]\\?\.(?:[a-z]{2,}|\([a-z|]+\))\)*(?:\([^()]*\)\?)?$|[a-z\d]\.[a-z][\w-]+\\?\.[a-z]|\.[*+]\)?[a-z][\w-]+\\?\.[a-z]"
      - map $http_origin > re"^~(?=.*?(?:[a-z)]\\?\.(?:[a-z]{2,}|\([a-z|]+\))\)*(?:\([^()]*\)\?)?$|[a-z\d]\.[a-z][\w-]+\\?\.[a-z]|\.[*+]\)?[a-z][\w-]+\\?\.[a-z]))"
    undecided: ignore
    message: This regex also matches origins that anyone can register. Escape each dot, and end it with `$`.
    description: >-
      Without `$`, `example\.com` matches `example.com.evil.test`. With a bare dot, `www.example.com` matches
      `wwwxexample.com`, and `.*example\.com` matches `badexample.com`.
    url: https://nginx.org/en/docs/http/ngx_http_rewrite_module.html#if
    tests:
      invalid:
        - if ($http_origin ~ ^https://shop\.example\.com) { set $cors 1; }
        - map $http_origin $cors { ~^https://www.example.com$ 1; }
        - map $http_origin $cors { ~^https://.*example\.com$ 1; }
      valid:
        - if ($http_origin ~ ^https://shop\.example\.com$) { set $cors 1; }
        - map $http_origin $cors { ~^https://(.+\.)?example\.com$ 1; https://a.example.com 1; }

  nginx/unreachable-location:
    dialect: nginx
    severity: warning
    # An earlier regex that matches every path has no ending to share.
    forbid:
      - location re"^~\*?$" re"^[^|]+(?<ending>\\\.\w+\$)$"
      - location re"^~\*?$" re"(?<ending>)"
    after: location re"^~\*?$" re"^(?:\^?/|\^|\^?/?\(?\.\*\)?\$?|(?:\^?\.\*)?(?<ending>\\\.\w+\$))$"
    undecided: ignore
    message: An earlier regex location takes these requests. Move this one above it.
    description: >-
      Of the regex locations, the first that matches wins. The rule knows an earlier one that matches every path, or
      every path with this one's extension.
    url: https://nginx.org/en/docs/http/ngx_http_core_module.html#location
    tests:
      invalid:
        - |
          location ~ \.php$ { fastcgi_pass app; }
          location ~ ^/uploads/.*\.php$ { deny all; }
        - location ~ .* { } location ~ ^/a { }
      valid:
        - |
          location ~ ^/uploads/.*\.php$ { deny all; }
          location ~ \.php$ { fastcgi_pass app; }
        - location ~ \.php$ { } location ~ ^/a/.*\.cgi$ { }
        - location ~ ^/$ { } location ~ ^/a { }

  nginx/no-default-server:
    dialect: nginx
    severity: warning
    forbid: >-
      ^ http { 2.. of server { listen re"^(?:\*:|0\.0\.0\.0:)?(?<address>.+)" };
      not server > listen re"^(?:\*:|0\.0\.0\.0:)?(?<address>.+)" ... re"^default(?:_server)?$" }
    undecided: ignore
    message: Several servers listen on `<address>`, and none is its `default_server`. Choose the one for unknown names.
    description: >-
      A request for an unknown name goes to the first server of its address. With included files, a new file's name
      can change which that is.
    url: https://nginx.org/en/docs/http/request_processing.html
    tests:
      invalid:
        - |
          http {
              server { listen 80; server_name a.test; }
              server { listen 80; server_name b.test; }
          }
      valid:
        - |
          http {
              server { listen 80 default_server; return 444; }
              server { listen 80; server_name b.test; }
          }
        - http { server { listen 80; } server { listen 81; } }
        - http { server { listen 443 ssl; listen 443 quic; } }

  nginx/worker-file-limit:
    dialect: nginx
    severity: warning
    forbid: ^ events { inherited worker_rlimit_nofile <limit> } > worker_connections <limit+1>..
    undecided: ignore
    message: A worker may open only <limit> files, which is fewer than these connections. Raise `worker_rlimit_nofile`.
    description: Each connection is an open file, so a worker runs out of files before it has this many.
    url: https://nginx.org/en/docs/ngx_core_module.html#worker_connections
    tests:
      invalid:
        - |
          worker_rlimit_nofile 1024;
          events { worker_connections 4096; }
      valid:
        - |
          worker_rlimit_nofile 8192;
          events { worker_connections 4096; }
        - events { worker_connections 4096; }

  nginx/low-keepalive:
    dialect: nginx
    severity: warning
    forbid: keepalive_requests 2..99
    undecided: ignore
    message: A connection is closed after <args> requests, which one page can use up. Leave it at the default of 1000.
    description: Each closed connection costs the client a new handshake.
    url: https://nginx.org/en/docs/http/ngx_http_core_module.html#keepalive_requests
    tests:
      invalid:
        - keepalive_requests 20;
      valid:
        - keepalive_requests 1000;

  nginx/unused-keepalive:
    dialect: nginx
    severity: warning
    forbid:
      - ^ http { >> location { proxy_pass re"^https?://(?<name>[^/$]+)"; not inherited proxy_http_version !1.0 } } > upstream <name> > keepalive 1..
      - ^ http { >> location { proxy_pass re"^https?://(?<name>[^/$]+)"; not inherited proxy_set_header re"(?i)^connection$" } } > upstream <name> > keepalive 1..
    undecided: ignore
    message: Before nginx 1.29.7, each location that passes to `<name>` needs `proxy_http_version 1.1` and `proxy_set_header Connection ""`, and one lacks them.
    description: >-
      Before 1.29.7, nginx speaks HTTP/1.0 to an upstream and asks it to close each connection, so none is kept. Turn
      the rule off for a later nginx.
    url: https://nginx.org/en/docs/http/ngx_http_upstream_module.html#keepalive
    tests:
      invalid:
        - |
          http {
              upstream app { server 10.0.0.1; keepalive 16; }
              server { location / { proxy_pass http://app; } }
          }
        - http { upstream a { server b; keepalive 2; } server { proxy_http_version 1.1; location / { proxy_pass http://a; } } }
      valid:
        - |
          http {
              upstream app { server 10.0.0.1; keepalive 16; }
              proxy_http_version 1.1;
              proxy_set_header Connection "";
              server { location / { proxy_pass http://app; } }
          }
        - http { upstream a { server b; } server { location / { proxy_pass http://a; } } }

  nginx/missing-host-header:
    dialect: nginx
    severity: warning
    forbid: ^ http >> location { proxy_pass re"^https?://(?<name>[\w-]+)(?:/|$)"; not inherited proxy_set_header re"(?i)^host$"; inherited upstream <name> } > proxy_pass
    undecided: ignore
    message: The application gets `<name>`, the upstream's name, as its Host. Set `proxy_set_header Host $host`.
    description: >-
      By default the Host that nginx passes on is the one in `proxy_pass`. An upstream's name means nothing outside
      the config, so links and redirects that are built from it lead nowhere.
    url: https://nginx.org/en/docs/http/ngx_http_proxy_module.html#proxy_set_header
    tests:
      invalid:
        - |
          http {
              upstream app { server 10.0.0.1; }
              server { location / { proxy_pass http://app; } }
          }
      valid:
        - |
          http {
              upstream app { server 10.0.0.1; }
              server { location / { proxy_pass http://app; proxy_set_header Host $host; } }
          }
        - http { server { location / { proxy_pass https://pay.example.com; } } }

  nginx/try-files-with-proxy:
    dialect: nginx
    severity: warning
    forbid: location { proxy_pass } > try_files re"^\$uri/?$"
    undecided: ignore
    message: With `proxy_pass` here, a file that `try_files` finds is not served. Put `proxy_pass` in a named location.
    description: >-
      `try_files` only chooses the path, and the location's handler answers. So the requests for files that exist are
      the ones that go to the upstream.
    url: https://nginx.org/en/docs/http/ngx_http_core_module.html#try_files
    tests:
      invalid:
        - location / { try_files $uri =404; proxy_pass http://app; }
      valid:
        - |
          location / { try_files $uri @app; }
          location @app { proxy_pass http://app; }

  nginx/http2-directive:
    dialect: nginx
    severity: warning
    in: server { listen ... http2; not inherited http2 }
    require: http2
    fix: { insert: http2 on;, after: listen }
    undecided: ignore
    message: The `http2` of `listen` is deprecated since nginx 1.25.1. Write `http2 on` in the server.
    description: >-
      From 1.25.1, HTTP/2 is a setting of the server. The fix adds it, and `nginx/listen-http2` then takes the old
      word out. An older nginx does not know the directive, so turn the rule off for one.
    url: https://nginx.org/en/docs/http/ngx_http_v2_module.html#http2
    tests:
      invalid:
        - code: |
            server {
                listen 443 ssl http2;
            }
          output: |
            server {
                listen 443 ssl http2;
                http2 on;
            }
      valid:
        - server { listen 443 ssl; http2 on; }

  nginx/listen-http2:
    dialect: nginx
    severity: warning
    forbid: server { inherited http2 on } > listen * ... http2
    element: http2
    fix: remove
    undecided: ignore
    message: The `http2` of `listen` is deprecated, and this server has `http2 on`. Remove it.
    description: nginx 1.25.1 and later warn of it at every start.
    url: https://nginx.org/en/docs/http/ngx_http_core_module.html#listen
    tests:
      invalid:
        - code: server { listen 443 ssl http2; http2 on; }
          output: server { listen 443 ssl; http2 on; }
      valid:
        - server { listen 443 ssl; http2 on; }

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
              log_format left_over $status;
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
