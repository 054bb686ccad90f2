rules:
  guard/nginx-events:
    dialect: nginx
    require: events
    message: The config has no `events` block.
    description: nginx needs an events block.
    tests:
      invalid:
        - http { }
      valid:
        - events { }

  guard/nginx-once:
    dialect: nginx
    builtin: nginx-once
    message: There is a second `<name>` here, and only one is allowed.
    description: Most directives may stand once.
    tests:
      invalid:
        - root a; root b;
      valid:
        - root a;

  guard/nginx-certificate:
    dialect: nginx
    in: server { listen ... ssl }
    require: ssl_certificate
    inherited: true
    message: This server has no certificate.
    description: TLS needs one.
    tests:
      invalid:
        - server { listen 1 ssl; }
      valid:
        - server { listen 1; }

  guard/nginx-certificate-key:
    dialect: nginx
    in: "* { ssl_certificate }"
    require: ssl_certificate_key
    inherited: true
    message: There is no `ssl_certificate_key`.
    description: A certificate needs its key.
    tests:
      invalid:
        - server { ssl_certificate a; }
      valid:
        - server { }
