rules:
  bind/open-transfer:
    dialect: bind
    forbid:
      - allow-transfer > any
      - allow-transfer > 0.0.0.0/0
      - allow-transfer > 0/0
      - allow-transfer > ::/0
    message: Anyone may transfer whole zones. List your secondaries, or a key.
    description: A zone transfer hands over every name in the zone, which is a map of your network.
    url: https://bind9.readthedocs.io/en/latest/reference.html
    tests:
      invalid:
        - |
          options {
              allow-transfer { any; };
          };
        - zone "example.com" { allow-transfer port 853 { 192.0.2.1; "any"; }; };
        - view "a" { allow-transfer { 0.0.0.0/0; }; };
        - options { allow-transfer { ::/0; }; };
      valid:
        - |
          options {
              allow-transfer { 192.0.2.53; key "secondary"; };
          };
        - options { allow-transfer { none; }; };
        - options { allow-transfer { !{ !10.0.0.0/8; any; }; key "secondary"; }; };

  bind/default-transfer:
    dialect: bind
    severity: warning
    in: ^ options
    require: allow-transfer
    message: "`options` has no `allow-transfer`, so before BIND 9.20 zones are open by default. Set it to `{ none; }`."
    description: >-
      Before BIND 9.20, anyone may transfer a zone unless something says otherwise. A closed default covers the zone
      that someone adds later.
    url: https://bind9.readthedocs.io/en/latest/reference.html
    tests:
      invalid:
        - |
          options {
              directory "/var/cache/bind";
          };
      valid:
        - |
          options {
              directory "/var/cache/bind";
              allow-transfer { none; };
          };
        - zone "example.com" { type primary; file "example.db"; };

  bind/open-recursion:
    dialect: bind
    forbid:
      - >-
        ^ options { not recursion re"(?i)^(?:no|false|0)$"; not allow-query { not re"^(?:any|0[.0]*/0|::/0)$" } }
        > re"^allow-(?:recursion|query-cache)$" { re"^(?:any|0[.0]*/0|::/0)$" }
      # With neither of its own lists, recursion follows allow-query.
      - >-
        ^ options { not recursion re"(?i)^(?:no|false|0)$"; not allow-recursion; not allow-query-cache }
        > allow-query { re"^(?:any|0[.0]*/0|::/0)$" }
      - >-
        ^ view { not recursion re"(?i)^(?:no|false|0)$"; not re"^(?:match-clients|allow-query)$" { not re"^(?:any|0[.0]*/0|::/0)$" } }
        > allow-recursion { re"^(?:any|0[.0]*/0|::/0)$" }
    message: Anyone may use this server as a resolver. List your own networks in `allow-recursion`, or set `recursion no`.
    description: >-
      An open resolver is used to amplify attacks on others, and its cache is easier to poison. Recursion is on by
      default and follows `allow-query` if it has no list of its own. `options` and each view are judged separately.
    url: https://bind9.readthedocs.io/en/latest/reference.html
    tests:
      invalid:
        - |
          options {
              allow-recursion { any; };
          };
        - options { allow-query { any; }; };
        - options { recursion yes; allow-query-cache { 0.0.0.0/0; }; };
        - view "outside" { match-clients { any; }; allow-recursion { any; }; };
      valid:
        - |
          options {
              allow-query { any; };
              allow-recursion { localhost; 10.0.0.0/8; };
          };
        - options { recursion no; allow-query { any; }; };
        - options { allow-query { localnets; }; allow-recursion { any; }; };
        - view "inside" { match-clients { 10.0.0.0/8; }; allow-recursion { any; }; };
        - zone "example.com" { allow-query { any; }; };

  bind/open-update:
    dialect: bind
    forbid:
      - allow-update > any
      - allow-update > 0.0.0.0/0
      - allow-update > 0/0
      - allow-update > ::/0
    message: Anyone may change this zone's records. Allow updates only with a key.
    description: Whoever can send a dynamic update can redirect the zone's web and mail, and get certificates for it.
    url: https://bind9.readthedocs.io/en/latest/reference.html
    tests:
      invalid:
        - |
          zone "example.com" {
              allow-update { any; };
          };
        - options { allow-update { key "dhcp"; 0.0.0.0/0; }; };
      valid:
        - |
          zone "example.com" {
              allow-update { key "dhcp"; };
          };
        - zone "example.com" { allow-update { !{ !10.0.0.0/8; any; }; key "dhcp"; }; };

  bind/open-statistics:
    dialect: bind
    severity: warning
    forbid:
      - statistics-channels > inet !re"^(?:127\.|::1$)" { re"^(?:any|0[.0]*/0|::/0)$" }
      - statistics-channels > inet !re"^(?:127\.|::1$)" $
      - statistics-channels > inet !re"^(?:127\.|::1$)" port * $
    message: Anyone who can reach this address may read the statistics. Add an `allow` list, or listen on loopback.
    description: The statistics channel has no password, and lists the server's version and all its zones.
    url: https://bind9.readthedocs.io/en/latest/reference.html
    tests:
      invalid:
        - |
          statistics-channels {
              inet * port 8053;
          };
        - statistics-channels { inet 192.0.2.1 port 8053 allow { any; }; };
        - statistics-channels { inet 0.0.0.0; };
      valid:
        - |
          statistics-channels {
              inet * port 8053 allow { 10.0.0.9; };
          };
        - statistics-channels { inet 127.0.0.1 port 8053; };

  bind/weak-key-algorithm:
    dialect: bind
    severity: warning
    forbid: key > algorithm re"(?i)^hmac-md5"
    undecided: ignore
    message: This key uses HMAC-MD5. Make a new one with `tsig-keygen -a hmac-sha256`.
    description: The TSIG standard no longer allows HMAC-MD5 to be used, and systems in FIPS mode refuse it.
    url: https://www.rfc-editor.org/rfc/rfc8945
    tests:
      invalid:
        - |
          key "dhcp" {
              algorithm hmac-md5;
          };
        - key dhcp { algorithm "HMAC-MD5.SIG-ALG.REG.INT"; };
      valid:
        - |
          key "dhcp" {
              algorithm hmac-sha256;
          };

  bind/validation-off:
    dialect: bind
    severity: warning
    forbid: '* { not recursion re"(?i)^(?:no|false|0)$" } > dnssec-validation re"(?i)^(?:no|false|0)$"'
    undecided: ignore
    message: This resolver does not check DNSSEC signatures. Set `dnssec-validation auto`.
    description: >-
      A resolver that does not validate accepts forged answers for signed zones. `validate-except` exempts single
      internal domains.
    url: https://bind9.readthedocs.io/en/latest/reference.html
    tests:
      invalid:
        - |
          options {
              dnssec-validation no;
          };
      valid:
        - |
          options {
              dnssec-validation auto;
          };
        - options { recursion no; dnssec-validation no; };

  bind/obsolete-option:
    dialect: bind
    forbid:
      - re"^(?:options|view)$" > re"^(?<option>cleaning-interval|acache-enable|acache-cleaning-interval|max-acache-size|use-id-pool|use-ixfr|fetch-glue|multiple-cnames|statistics-interval|host-statistics|maintain-ixfr-base|named-xfer|fake-iquery|has-old-clients|treat-cr-as-space|serial-queries|deallocate-on-exit|min-roots|use-queryport-pool)$"
      - re"^(?:options|view)$" > re"^(?<option>dnssec-enable)$" re"(?i)^(?:yes|true|1)$"
    fix: remove
    undecided: ignore
    message: "`<option>` has no effect, and BIND 9.18 rejects it. Remove it."
    description: BIND 9.18 and later do not start with these options. They had long stopped making any difference.
    tests:
      invalid:
        - code: |
            options {
                dnssec-enable yes;
                dnssec-validation auto;
            };
          output: |
            options {
                dnssec-validation auto;
            };
        - code: view "a" { cleaning-interval 60; recursion no; };
          output: view "a" { recursion no; };
      valid:
        - |
          options {
              dnssec-validation auto;
          };

  bind/removed-option:
    dialect: bind
    forbid:
      - re"^(?:options|view|zone)$" > re"^(?<option>dnssec-lookaside|additional-from-(?:auth|cache)|filter-aaaa(?:-on-v[46])?|request-sit|geoip-use-ecs|auto-dnssec)$"
      - re"^(?:options|view)$" > re"^(?<option>dnssec-enable)$" re"(?i)^(?:no|false|0)$"
    undecided: ignore
    message: Current BIND has no `<option>`. Remove it, and set up what replaces it if you relied on it.
    description: >-
      BIND 9.20 does not start with these options, and 9.18 rejects all but `auto-dnssec`. They did something, so
      there is no fix: `dnssec-policy` replaces `auto-dnssec`, and a plugin replaces `filter-aaaa`.
    tests:
      invalid:
        - |
          zone "example.com" {
              auto-dnssec maintain;
          };
        - options { dnssec-lookaside auto; };
        - options { dnssec-enable no; };
      valid:
        - |
          zone "example.com" {
              dnssec-policy default;
          };
        - plugin query "filter-aaaa.so" { filter-aaaa-on-v4 yes; };

  bind/duplicate-zone:
    dialect: bind
    unique:
      - zone re"(?i)^(?!\.$)(?<zone>.+?)\.?$" {}
      # Root hints, and a redirect, stand beside a root zone of any other type.
      - zone re"^(?<zone>\.)$" { not type re"(?i)^(?:hint|redirect)$" }
      - zone re"^(?<zone>\.)$" { type re"(?i)^hint$" }
      - zone re"^(?<zone>\.)$" { type re"(?i)^redirect$" }
    undecided: ignore
    message: The zone `<zone>` is already defined in this view. Keep one.
    description: BIND does not start with two zones of one name in a view.
    tests:
      invalid:
        - |
          zone "example.com" { type primary; file "a.db"; };
          zone "example.com" { type primary; file "b.db"; };
        - zone "example.com" { type forward; }; zone example.com. IN { type forward; };
        - zone "." { type hint; file "a"; }; zone "." { type hint; file "b"; };
        - zone "." { type mirror; }; zone "." { type forward; };
        - zone "Example.com" { type forward; }; zone "example.COM" { type forward; };
      valid:
        - zone "." { type hint; file "root.hints"; }; zone "." { type forward; forwarders { 192.0.2.1; }; };
        - zone "." { type hint; file "root.hints"; }; zone "." { type mirror; };
        - |
          view "inside" { zone "example.com" { type primary; file "a.db"; }; };
          view "outside" { zone "example.com" { type primary; file "b.db"; }; };

  bind/zone-without-source:
    dialect: bind
    forbid:
      - zone <zone> { type re"(?i)^(?:primary|master|hint)$"; not file; not database; not dlz; not template }
      - zone <zone> { type re"(?i)^(?:secondary|slave|stub)$"; not primaries; not masters; not template }
      - zone re"^(?<zone>(?!\.$).+)" { type re"(?i)^mirror$"; not primaries; not masters; not template }
    undecided: ignore
    message: The zone `<zone>` has nowhere to load from. A primary needs `file`, and a secondary needs `primaries`.
    description: BIND does not start with a primary zone that has no file, or a secondary that has no primaries.
    tests:
      invalid:
        - |
          zone "example.com" {
              type secondary;
          };
        - zone "example.com" IN { type master; };
        - zone "example.com" { type mirror; };
      valid:
        - |
          zone "example.com" {
              type secondary;
              primaries { 192.0.2.1; };
          };
        - zone "example.com" { type primary; file "example.db"; };
        - zone "example.com" { type forward; forwarders { 192.0.2.1; }; };
