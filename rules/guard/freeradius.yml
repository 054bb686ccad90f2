rules:
  guard/freeradius-address:
    dialect: freeradius
    in:
      - 'client * { not re"^\$(?:template|TEMPLATE)$" }'
      - 'home_server * { not re"^(?:\$template|\$TEMPLATE|virtual_server)$" }'
      - 'listen { type re"^(?:auth|acct|auth\+acct|coa|status|proxy)$" }'
    require: 're"^ip(?:v[46])?addr$"'
    message: This has no address.
    description: FreeRADIUS refuses a socket or a home server without one, and takes a client's name for its address.
    tests:
      invalid:
        - "client a {\n  secret = b\n}"
      valid:
        - "client a {\n  ipv6addr = ::1\n}"

  guard/freeradius-client-secret:
    dialect: freeradius
    in: 'client * { not re"^\$(?:template|TEMPLATE)$"; not proto tls }'
    require: secret
    message: This client has no `secret`.
    description: Only a client that uses TLS may do without.
    tests:
      invalid:
        - "clients a {\n  client b {\n  }\n}"
      valid:
        - "clients a {\n  client b {\n    proto = tls\n  }\n}"

  guard/freeradius-listen-type:
    dialect: freeradius
    in: listen {}
    require: type
    message: This `listen` section has no `type`.
    description: FreeRADIUS 3 refuses it.
    tests:
      invalid:
        - "listen {\n  port = 0\n}"
      valid:
        - "listen {\n  type = auth\n}"

  guard/freeradius-placement:
    dialect: freeradius
    forbid:
      - 'switch > re"^(?!case$|default$|\$)"'
      - 're"^(?!switch$)" > case {}'
    message: A `switch` holds only `case` sections, and a `case` stands only there.
    description: FreeRADIUS refuses anything else.
    tests:
      invalid:
        - "switch &User-Name {\n  ok\n}"
      valid:
        - "switch &User-Name {\n  case a {\n  }\n}"
