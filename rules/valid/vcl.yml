rules:
  valid/vcl-unused:
    dialect: vcl
    builtin: unused-definition
    undecided: ignore
    message: Nothing uses `<name>`, which Varnish refuses.
    description: Varnish refuses an unused sub, ACL, probe or backend.
    tests:
      invalid:
        - "vcl 4.1;\nsub a { }"
      valid:
        - "vcl 4.1;\nsub vcl_recv { }"

  valid/vcl-attribute-once:
    dialect: vcl
    unique: 're"^(?<name>\..*)"'
    undecided: ignore
    message: "`<name>` is already set, at <first>."
    description: Varnish refuses it.
    tests:
      invalid:
        - backend a { .host = "a"; .host = "b"; }
      valid:
        - backend a { .host = "a"; }
