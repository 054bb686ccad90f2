rules:
  valid/vcl-unused:
    dialect: vcl
    builtin: unused-definition
    undecided: ignore
    message: Nothing uses `<name>`, which Varnish refuses.
    description: Varnish refuses an unused sub, ACL, probe or backend.
    tests:
      file: default.vcl
      invalid:
        - "vcl 4.1;\nbackend a { .host = \"a\"; }\nsub b { }"
      valid:
        - "vcl 4.1;\nbackend a { .host = \"a\"; }\nsub b { }\nsub vcl_recv { call b; }"
        - "vcl 4.1;\nsub b { }"

  valid/vcl-once:
    dialect: vcl
    builtin: vcl-once
    undecided: ignore
    message: "`<name>` is already there, at <first>."
    description: A name is declared once, and an attribute is set once. Only the built-in subs may be repeated.
    tests:
      invalid:
        - backend a { .host = "a"; .host = "b"; }
        - probe a { .url = "/"; .request = "b"; }
        - sub a { } sub a { }
      valid:
        - backend a { .host = "a"; }
        - sub vcl_recv { } sub vcl_recv { }

  valid/vcl-defined-first:
    dialect: vcl
    builtin: vcl-defined-first
    undecided: ignore
    message: "`<name>` is used before its definition, at <definition>."
    description: Varnish knows a module or an object only after its `import` or `new`.
    tests:
      invalid:
        - "sub vcl_recv { std.log(\"a\"); }\nimport std;"
      valid:
        - "import std;\nsub vcl_recv { std.log(\"a\"); }"
        - "sub vcl_recv { call a; }\nsub a { }"

  valid/vcl-backend-address:
    dialect: vcl
    in: ^ backend {}
    require: 're"^\.(?:host|path)$"'
    whole: true
    undecided: ignore
    message: This backend has no `.host` or `.path`.
    description: Varnish refuses a backend without an address.
    tests:
      file: default.vcl
      invalid:
        - "vcl 4.1;\nbackend a { }"
      valid:
        - "vcl 4.1;\nbackend a { .host = \"a\"; }\n"
        - backend a { }

  valid/vcl-probe-threshold:
    dialect: vcl
    in: 're"^\.?probe$" { .window }'
    require: .threshold
    whole: true
    undecided: ignore
    message: This probe has a `.window` and no `.threshold`.
    description: Varnish refuses a window without a threshold.
    tests:
      file: default.vcl
      invalid:
        - "vcl 4.1;\nbackend a { .host = \"a\"; }\nprobe default { .window = 5; }"
      valid:
        - "vcl 4.1;\nbackend a { .host = \"a\"; }\nprobe default { .window = 5; .threshold = 3; }"
