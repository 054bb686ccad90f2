rules:
  valid/caddy-once:
    dialect: caddy
    builtin: caddy-once
    undecided: ignore
    message: "`<name>` is already defined, at <first>."
    description: Caddy refuses a second site of one address, and a second snippet, named route or matcher of one name.
    tests:
      invalid:
        - "a.test {\n}\nb.test, a.test {\n}"
        - "a.test {\n@a path /a\nhandle {\n@a path /b\n}\n}"
        - "(s) {\n@a path /a\n}\na.test {\nimport s\n@a path /b\n}"
      valid:
        - "a.test {\n@a path /a\n}\nb.test {\n@a path /a\n}"
        - "a.test {\nhandle /a {\n@a path /a\n}\nhandle /b {\n@a path /b\n}\n}"

  valid/caddy-defined-first:
    dialect: caddy
    builtin: caddy-defined-first
    undecided: ignore
    message: The snippet `<name>` is imported before its definition, at <definition>.
    description: Caddy takes the name for that of a file unless it has read the snippet.
    tests:
      invalid:
        - "a.test {\nimport s\n}\n(s) {\n}"
      valid:
        - "(s) {\nimport t\n}\n(t) {\n}\na.test {\nimport s\n}"

  valid/caddy-options-first:
    dialect: caddy
    builtin: caddy-options-first
    undecided: ignore
    message: The global options must come before every site.
    description: Caddy refuses a block without an address anywhere else.
    tests:
      invalid:
        - "a.test {\n}\n{\ndebug\n}"
      valid:
        - "(s) {\n}\n{\ndebug\n}\na.test {\n}"

  valid/caddy-option-once:
    dialect: caddy
    unique:
      - reverse_proxy {} > re"^(?<name>lb_policy|dynamic)$"
      - map {} > re"^(?<name>default)$"
    undecided: ignore
    message: "`<name>` is already there, at <first>."
    description: Caddy refuses a second policy or source of upstreams for a proxy, and a second default of a map.
    tests:
      invalid:
        - "reverse_proxy a {\nlb_policy first\nlb_policy random\n}"
      valid:
        - "reverse_proxy a {\nlb_policy first\n}"

  valid/caddy-forward-auth:
    dialect: caddy
    in: forward_auth {}
    require: uri
    undecided: ignore
    message: This `forward_auth` has no `uri`.
    description: Caddy refuses it without the URI to ask.
    tests:
      invalid:
        - "forward_auth a {\n}"
      valid:
        - "forward_auth a {\nuri /b\n}"

  valid/caddy-storage-root:
    dialect: caddy
    in: storage file_system $ {}
    require: root
    undecided: ignore
    message: This storage has no `root`.
    description: Caddy refuses `file_system` storage without a path.
    tests:
      invalid:
        - "{\nstorage file_system {\n}\n}"
      valid:
        - "{\nstorage file_system {\nroot /a\n}\n}"
        - "{\nstorage file_system /a\n}"

  valid/caddy-empty-options:
    dialect: caddy
    forbid: 're"^(?:tls|on_demand_tls|preferred_chains)$" $ { not * }'
    whole: true
    undecided: ignore
    message: This block may not be empty.
    description: Caddy refuses `tls`, `on_demand_tls` and `preferred_chains` with neither an argument nor an option.
    tests:
      file: Caddyfile
      invalid:
        - "a.test {\ntls {\n}\n}"
      valid:
        - "a.test {\ntls internal {\n}\n}"
