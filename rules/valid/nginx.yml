# What nginx refuses. A directive that is not one of nginx's own is never an error.
extends:
  - bracelint:nginx/duplicate-location
  - bracelint:nginx/duplicate-upstream
  - bracelint:nginx/duplicate-directive
  - bracelint:nginx/empty-upstream
  - bracelint:nginx/proxy-pass-uri
rules:
  valid/nginx-context:
    dialect: nginx
    builtin: nginx-context
    undecided: ignore
    message: "`<name>` is not allowed here. It belongs in <where>."
    description: Each directive has its contexts. The top level of a fragment may be any of them.
    tests:
      invalid:
        - server { proxy_pass http://app; location / { listen 80; } }
        - location / { if ($a) { try_files $uri =404; } }
        - "events { }\nserver { }"
        - stream { server { listen 53; root /srv; } }
      valid:
        - listen 80;
        - server { listen 53; proxy_pass dns; }
        - location / { brotli on; }
        - map $uri $page { listen 1; }
        - rtmp { server { application live { allow publish all; } } }

  valid/nginx-arguments:
    dialect: nginx
    builtin: nginx-arguments
    undecided: ignore
    message: "`<name>` takes <expected>."
    description: nginx checks how many arguments a directive has, whether it has a block, and each flag, number, size and time.
    tests:
      invalid:
        - root /a /b;
        - proxy_set_header Host;
        - sendfile yes;
        - client_max_body_size 10mb;
        - proxy_read_timeout 5min;
        - set name value;
        - server { location /a; }
      valid:
        - proxy_set_header Connection "";
        - proxy_read_timeout "1m 30s";
        - worker_connections $CONNECTIONS;
        - upstream app { server a; }

  valid/nginx-condition:
    dialect: nginx
    forbid:
      - if re"^\$\w+$" * $ {}
      - if re"^\$\w+$" * * re"^(?:&&|\|\||and|or)$" {}
      - if re"^\$\w+$" re"^(?:==|[<>]=?|=~)$" {}
    undecided: ignore
    message: nginx has no such condition. It takes a variable, alone or with one of `=`, `!=`, `~`, `~*`, `!~` and `!~*` and a value.
    description: An `if` makes one test. There is no `==`, no order and no `&&`, and an operator needs spaces around it.
    tests:
      invalid:
        - if ($host == a) { }
        - if ($host =a) { }
        - if ($a = 1 && $b = 2) { }
      valid:
        - if ($host = "") { }
        - if ( $a ) { }
        - if (!-f $request_filename) { }

  valid/nginx-duplicate-name:
    dialect: nginx
    builtin: nginx-duplicate-name
    undecided: ignore
    message: The <what> is already defined at <first>.
    description: A zone, a log format, a thread pool and a key of a `map` may each be defined once.
    tests:
      invalid:
        - log_format main $status; log_format main $uri;
        - limit_req_zone $host zone=a:1m rate=1r/s; limit_conn_zone $host zone=a:1m;
        - proxy_cache_path /a keys_zone=a:1m; proxy_cache_path /b keys_zone=a:1m;
        - map $host $a { default 0; default 1; }
        - map $host $a { shop.test 0; Shop.test 1; }
      valid:
        - http { log_format main $status; } stream { log_format main $status; }
        - map $uri $a { ~x 0; ~x 1; }

  valid/nginx-duplicate-listen:
    dialect: nginx
    builtin: nginx-duplicate-listen
    undecided: ignore
    message: This is a second <what>. The first is at <first>.
    description: >-
      A server may listen on an address once. Of the servers that share an address, one may be its default, and one may
      give options such as `reuseport` or `backlog`.
    tests:
      invalid:
        - server { listen 80; listen *:80; }
        - server { listen 80 default_server; } server { listen 0.0.0.0:80 default; }
        - server { listen [::]:443 ipv6only=on; } server { listen [::]:443 reuseport; }
      valid:
        - server { listen 443 ssl; listen 443 quic; listen [::]:443 ssl; }
        - server { listen 80 default_server; } server { listen 127.0.0.1:80 default_server; }

  valid/nginx-location:
    dialect: nginx
    builtin: nginx-location
    undecided: ignore
    message: "nginx refuses this: <why>."
    description: A nested location lies within the path of the one around it, which is neither exact nor named.
    tests:
      invalid:
        - location /a/ { location /b/ { } }
        - location = /a { location ~ a { } }
        - location / { location @a { } }
        - location @a { alias /a; }
        - location == /a { }
      valid:
        - location /a/ { location = /a/b { } location ~ \.php$ { } }

  valid/nginx-certificate:
    dialect: nginx
    builtin: nginx-certificate
    undecided: ignore
    message: This server answers TLS and has no certificate. Set `ssl_certificate` here or in `http`.
    description: >-
      The default server of an address with `ssl` needs a certificate. If it has `ssl_reject_handshake on` instead, each
      of the others does.
    tests:
      invalid:
        - http { server { listen 443 ssl; } }
        - http { server { listen 443; } server { listen 443 ssl; ssl_certificate a; } }
        - http { server { listen 443 ssl; ssl_reject_handshake on; } server { listen 443; } }
      valid:
        - server { listen 443 ssl; }
        - http { ssl_certificate a; server { listen 443 ssl; } }
        - http { server { listen 443 ssl; ssl_certificate a; } server { listen 443 ssl; } }

  valid/nginx-companion:
    dialect: nginx
    builtin: nginx-companion
    undecided: ignore
    message: "`<name>` needs <needs>."
    description: >-
      Each certificate needs its key, and verification needs a CA. A server of `stream` or `mail` needs a `listen` and
      somewhere to send its connections.
    tests:
      invalid:
        - http { server { ssl_certificate a; } }
        - http { server { ssl_certificate a; ssl_certificate b; ssl_certificate_key a; } }
        - http { ssl_certificate a; ssl_certificate_key b; server { ssl_verify_client on; } }
        - http { proxy_ssl_verify on; server { location / { proxy_pass https://app; } } }
        - stream { server { proxy_pass app:53; } }
        - stream { server { listen 53; } }
        - mail { server { listen 25; } }
      valid:
        - server { ssl_certificate a; }
        - http { ssl_certificate a; ssl_certificate_key b; server { ssl_verify_client optional_no_ca; } }
        - http { proxy_ssl_verify on; server { location / { proxy_pass http://app; } } }
        - stream { server { listen 53; js_preread check; } }

  valid/nginx-order:
    dialect: nginx
    builtin: nginx-order
    undecided: ignore
    message: "nginx refuses this: <why>."
    description: Most directives may come in any order, but a few look at what has been read so far.
    tests:
      invalid:
        - access_log a.log main; log_format main $status;
        - events { } load_module a.so;
        - map $host $a { } map_hash_bucket_size 128;
        - upstream a { ip_hash; server a; server b backup; }
        - location / { proxy_redirect default; proxy_pass http://a; }
        - location / { proxy_pass http://$a; proxy_redirect default; }
      valid:
        - log_format main $status; access_log a.log main;
        - load_module a.so; events { }
        - location / { proxy_pass http://a; proxy_redirect default; }

  valid/nginx-buffers:
    dialect: nginx
    builtin: nginx-buffers
    undecided: ignore
    message: "The buffer sizes here do not fit together: <why>."
    description: The sizes of the proxy, FastCGI, uwsgi and SCGI buffers limit each other, whether they are set or default.
    tests:
      invalid:
        - http { server { proxy_buffer_size 128k; } }
        - http { fastcgi_buffers 4 256k; fastcgi_busy_buffers_size 128k; server { } }
      valid:
        - server { proxy_buffer_size 128k; }
        - http { proxy_buffers 4 256k; server { proxy_buffer_size 128k; } }

  valid/nginx-upstream-port:
    dialect: nginx
    builtin: nginx-upstream-port
    undecided: ignore
    message: "nginx refuses this: <why>."
    description: The ports of an upstream belong to its servers. Unlike `http`, `stream` has no default port.
    tests:
      invalid:
        - stream { upstream dns { server 10.0.0.1; } }
        - upstream app { server a; } server { location / { proxy_pass http://app:8080; } }
      valid:
        - stream { upstream dns { server 10.0.0.1:53; server unix:/run/dns; } }
        - http { upstream app { server 10.0.0.1; } }

  valid/nginx-shares:
    dialect: nginx
    builtin: nginx-shares
    undecided: ignore
    message: With this line the shares add up to more than 100%.
    description: The shares of `split_clients` may come to 100% at most, and `*` takes all that is left.
    tests:
      invalid:
        - split_clients $uri $a { 60% a; 40.5% b; }
        - split_clients $uri $a { * a; 10% b; }
      valid:
        - split_clients $uri $a { 33.3% a; 66.7% b; * c; }

  valid/nginx-value:
    dialect: nginx
    forbid:
      - limit_req re"^(?:burst=\d+|nodelay)$" $
      - limit_req re"^burst=\d+$" nodelay $
      - rewrite * * re"^(?!(?:last|break|redirect|permanent)$)[a-z\d]+$" $
      - location > return re"^/"
      - error_page re"^(?:[0-2]?\d\d?|[6-9]\d\d)$" *
      - location > proxy_pass re"^[a-z\d][a-z\d.-]*(?::\d+)?(?:/[\w/]*)?$"
    undecided: ignore
    message: nginx refuses the arguments `<args>` here.
    description: >-
      `limit_req` needs a `zone=`. The flag of `rewrite` is `last`, `break`, `redirect` or `permanent`. `return` needs a
      code before a path, and `error_page` one from 300 to 599. In `http`, `proxy_pass` needs a scheme.
    tests:
      invalid:
        - limit_req burst=5 nodelay;
        - rewrite ^ /a 301;
        - location / { return /a; }
        - error_page 200 /a;
        - location / { proxy_pass app:8080; }
      valid:
        - limit_req burst=5 zone=a;
        - rewrite ^ /a permanent;
        - location / { return https://shop.test/a; }
        - location / { proxy_pass $app; }
        - server { proxy_pass app:53; }

  valid/nginx-fixed-variable:
    dialect: nginx
    forbid:
      - set re"^\$(?<name>host|hostname|uri|request_(?:uri|method|id|filename)|query_string|scheme|status|remote_(?:addr|user)|server_(?:name|port)|document_root)$" *
      - map * re"^\$(?<name>host|hostname|uri|request_(?:uri|method|id|filename)|query_string|scheme|status|remote_(?:addr|user)|server_(?:name|port)|document_root)$" {}
    undecided: ignore
    message: "`$<name>` is nginx's own, and cannot be defined again. Choose another name."
    description: Most of nginx's variables are read-only. The rule knows the most used of them.
    tests:
      invalid:
        - map $http_host $host { default a; }
        - set $scheme https;
      valid:
        - map $host $site { default a; }
        - set $site $host;
        - set $args a;
