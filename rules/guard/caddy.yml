rules:
  guard/caddy-address:
    dialect: caddy
    builtin: caddy-address
    message: The file has no site address.
    description: Caddy refuses an empty Caddyfile, and directives that no address comes before. An imported file may be either.
    tests:
      file: Caddyfile
      invalid:
        - file_server
        - ""
      valid:
        - "a.test\nfile_server"

  guard/caddy-matcher:
    dialect: caddy
    forbid:
      - 're"^(?:@.*|match|lb_retry_match|not)$" $ { not * }'
      - 're"^@" not $ { not * }'
    message: This matcher has no condition.
    description: An empty matcher matches every request, and an empty `not` none.
    tests:
      invalid:
        - "@a {\n}"
        - "@a {\nnot {\n}\n}"
      valid:
        - "@a {\npath /a\n}"
        - "@a file {\n}"

  guard/caddy-upstream:
    dialect: caddy
    in:
      - 're"^(?:reverse_proxy|php_fastcgi|forward_auth)$" $ {}'
      - 're"^(?:reverse_proxy|php_fastcgi|forward_auth)$" re"^[@/*]" $ {}'
    require: 're"^(?:to|dynamic)$"'
    message: This proxy has no upstream.
    description: Caddy takes it, and answers every request with an error.
    tests:
      invalid:
        - "reverse_proxy /a {\n}"
      valid:
        - "reverse_proxy a {\n}"
        - "reverse_proxy {\nto a\n}"

  guard/caddy-client-trust:
    dialect: caddy
    in: client_auth { not mode re"^(?:request|require)$" }
    require: 're"^(?:trust|verifier)"'
    message: This `client_auth` names nothing to trust.
    description: Caddy would check no certificate, or take any that the system's authorities have signed.
    tests:
      invalid:
        - "client_auth {\nmode require_and_verify\n}"
      valid:
        - "client_auth {\ntrust_pool file a\n}"
        - "client_auth {\nmode require\n}"
