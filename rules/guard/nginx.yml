# What no fix may bring about in an nginx config. How one setting rests on another is in src/dialects/nginx/invariants.ts.
rules:
  guard/nginx-events:
    dialect: nginx
    require: events
    message: The config has no `events` block.
    description: nginx does not start without one. A file that lacks it may be a fragment, so this is no finding.
    tests:
      invalid:
        - http { }
      valid:
        - events { }

  guard/nginx-password-file:
    dialect: nginx
    in: location { auth_basic !off }
    require: auth_basic_user_file
    inherited: true
    message: With no `auth_basic_user_file`, `auth_basic` lets everyone in.
    description: nginx starts without the file's name, and then asks nobody for a password.
    tests:
      invalid:
        - location / { auth_basic staff; }
      valid:
        - server { auth_basic_user_file a; location / { auth_basic staff; } }
        - location / { auth_basic off; }

  guard/nginx-map-hostnames:
    dialect: nginx
    forbid: map { not hostnames } > re"^(?:\*?\.[\w-]+\.|[\w.-]+\.\*$)"
    message: Without `hostnames`, this key is no wildcard.
    description: A `map` compares such a key letter by letter unless it has `hostnames`.
    tests:
      invalid:
        - map $host $a { *.shop.test 1; }
      valid:
        - map $host $a { hostnames; *.shop.test 1; }

  guard/nginx-geo-ranges:
    dialect: nginx
    forbid: geo { not ranges } > re"^[\d.]+-[\d.]+$"
    message: Without `ranges`, nginx refuses a range of addresses.
    description: A `geo` block takes networks unless it begins with `ranges`.
    tests:
      invalid:
        - geo $a { 10.0.0.1-10.0.0.9 1; }
      valid:
        - geo $a { ranges; 10.0.0.1-10.0.0.9 1; }

  guard/nginx-hash-size:
    dialect: nginx
    builtin: nginx-hash-sizes
    message: This name is too long for the `<directive>` in force.
    description: nginx does not start if a name does not fit a bucket. The default depends on the processor, so this is no finding.
    tests:
      invalid:
        - http { map $uri $a { /a/path/that/is/longer/than/a/bucket/of/the/usual/size 1; } }
      valid:
        - http { map_hash_bucket_size 128; map $uri $a { /a/path/that/is/longer/than/a/bucket/of/the/usual/size 1; } }
