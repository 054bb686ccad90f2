rules:
  valid/freeradius-secret:
    dialect: freeradius
    in:
      - '^ client * { re"^ip(?:v[46])?addr$"; not re"^(?:\$template|\$TEMPLATE|tls|dynamic_clients|radiusv1_1)$"; not proto re"^(?:tls|tcp)$" }'
      - '^ home_server * { re"^ip(?:v[46])?addr$"; not re"^(?:\$template|\$TEMPLATE|tls)$" }'
    require: secret
    undecided: ignore
    message: This has no `secret`.
    description: FreeRADIUS refuses a client or a home server that has neither a shared secret nor TLS.
    tests:
      invalid:
        - "client a {\n  ipaddr = 192.0.2.1\n}"
        - "home_server a {\n  ipaddr = 192.0.2.1\n}"
      valid:
        - "client a {\n  ipaddr = 192.0.2.1\n  secret = b\n}"
        - "home_server a {\n  virtual_server = b\n}"

  valid/freeradius-pool:
    dialect: freeradius
    in: '^ re"^(?:home_)?server_pool$" * { not re"^\$(?:template|TEMPLATE)$" }'
    require: home_server
    undecided: ignore
    message: This pool has no `home_server`.
    description: FreeRADIUS refuses it.
    tests:
      invalid:
        - "home_server_pool a {\n  type = fail-over\n}"
      valid:
        - "home_server_pool a {\n  home_server = b\n}"

  valid/freeradius-empty:
    dialect: freeradius
    builtin: freeradius-empty
    undecided: ignore
    message: This `<name>` section is empty.
    description: FreeRADIUS refuses an `update`, `switch`, `foreach`, `redundant` or `load-balance` with nothing in it.
    tests:
      invalid:
        - "authorize {\n  update reply {\n  }\n}"
      valid:
        - "authorize {\n  if (&User-Name) {\n  }\n}"
        - "ldap {\n  update {\n  }\n}"

  valid/freeradius-duplicate:
    dialect: freeradius
    builtin: freeradius-once
    undecided: ignore
    message: "`<name>` is defined already, at <first>."
    description: FreeRADIUS refuses two modules, two virtual servers, or two home servers of one type, that have the same name.
    tests:
      invalid:
        - "server a {\n}\nserver a {\n}"
        - "modules {\n  sql a {\n  }\n  ldap a {\n  }\n}"
      valid:
        - "modules {\n  sql {\n  }\n  sql b {\n  }\n}"
