rules:
  guard/vcl-backend:
    dialect: vcl
    require: backend
    message: The config has no backend.
    description: Varnish needs one, but a fragment may leave that to its main config.
    tests:
      invalid:
        - vcl 4.1;
      valid:
        - backend a { }

  guard/vcl-version:
    dialect: vcl
    require: vcl
    message: The config has no version.
    description: Varnish needs it, but a fragment and Fastly's VCL have none.
    tests:
      invalid:
        - backend a { }
      valid:
        - vcl 4.1;
