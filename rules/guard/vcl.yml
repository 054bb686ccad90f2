rules:
  guard/vcl-backend:
    dialect: vcl
    require: backend
    message: The config has no backend.
    description: Varnish refuses it.
    tests:
      invalid:
        - vcl 4.1;
      valid:
        - backend a { }

  guard/vcl-version:
    dialect: vcl
    require: vcl
    message: The config has no version.
    description: Varnish refuses it.
    tests:
      invalid:
        - backend a { }
      valid:
        - vcl 4.1;

  guard/vcl-host:
    dialect: vcl
    in: backend {}
    require: 're"^\.(?:host|path)$"'
    message: This backend has no `.host` or `.path`.
    description: Varnish refuses it.
    tests:
      invalid:
        - backend a { }
      valid:
        - backend a { .host = "a"; }
