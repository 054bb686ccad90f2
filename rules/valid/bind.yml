extends:
  - bracelint:bind/duplicate-zone
  - bracelint:bind/zone-without-source
rules:
  valid/bind-empty-list:
    dialect: bind
    forbid:
      - zone > re"^(?<list>primaries|masters|parental-agents)$" { not * }
      - server > re"^(?<list>keys)$" { not * }
      - ^ tls > re"^(?<list>protocols)$" { not * }
    undecided: ignore
    message: "`<list>` is an empty list."
    description: BIND wants an entry in a zone's `primaries` and `parental-agents`, a server's `keys`, and `protocols`.
    tests:
      invalid:
        - zone "a" { type secondary; primaries { }; };
        - server 192.0.2.1 { keys { }; };
        - tls a { protocols { }; };
      valid:
        - zone "a" { type secondary; primaries { 192.0.2.1; }; };

  valid/bind-no-primary:
    dialect: bind
    builtin: bind-no-primary
    undecided: ignore
    message: The lists that this names hold no server.
    description: BIND refuses a zone whose `primaries` comes to no address.
    tests:
      invalid:
        - primaries a { b; }; primaries b { a; }; zone "z" { type secondary; primaries { a; }; };
      valid:
        - primaries a { b; }; primaries b { 192.0.2.1; }; zone "z" { type secondary; primaries { a; }; };

  valid/bind-key:
    dialect: bind
    in: key * {}
    require: [secret, algorithm]
    undecided: ignore
    message: A key needs `secret` and `algorithm`.
    description: BIND refuses a key that lacks either.
    tests:
      invalid:
        - key "a" { algorithm hmac-sha256; };
      valid:
        - key "a" { algorithm hmac-sha256; secret "YWJj"; };

  valid/bind-channel:
    dialect: bind
    forbid: channel * { not re"^(?:file|syslog|stderr|null)$" }
    undecided: ignore
    message: This channel has no destination.
    description: BIND wants one of `file`, `syslog`, `stderr` and `null` in each channel.
    tests:
      invalid:
        - logging { channel a { severity info; }; };
      valid:
        - logging { channel a { stderr; }; };

  valid/bind-forward:
    dialect: bind
    forbid: re"^(?:options|view|zone)$" { not forwarders; not template } > forward
    undecided: ignore
    message: There is `forward` with no `forwarders`.
    description: BIND wants `forwarders` in the same block as `forward`. An inherited list does not count.
    tests:
      invalid:
        - options { forward only; };
        - options { forwarders { 192.0.2.1; }; }; zone "a" { type forward; forward only; };
      valid:
        - options { forward only; forwarders { 192.0.2.1; }; };

  valid/bind-root-forwarders:
    dialect: bind
    builtin: bind-root-forwarders
    undecided: ignore
    message: All queries already have forwarders, at <first>.
    description: BIND refuses `forwarders` in the root zone if its view or `options` has some too.
    tests:
      invalid:
        - options { forwarders { 192.0.2.1; }; }; zone "." { type forward; forwarders { 192.0.2.2; }; };
      valid:
        - options { forwarders { 192.0.2.1; }; }; zone "a" { type forward; forwarders { 192.0.2.2; }; };

  valid/bind-zone-type:
    dialect: bind
    builtin: bind-zone-type
    undecided: ignore
    message: This zone has no `type`.
    description: BIND refuses a zone that has neither a `type` nor `in-view`.
    tests:
      invalid:
        - zone "a" { file "a.db"; };
      valid:
        - zone "a" { type forward; };
        - options { catalog-zones { zone "a" default-primaries { 192.0.2.1; }; }; };

  valid/bind-zone-option:
    dialect: bind
    builtin: bind-zone-option
    undecided: ignore
    message: A zone of the type `<type>` cannot have `<option>`.
    description: Each type of zone has its own options, and BIND refuses any other.
    tests:
      invalid:
        - zone "a" { type forward; allow-transfer { none; }; };
        - zone "." { type hint; file "a"; allow-query { any; }; };
        - zone "a" { in-view "b"; notify no; };
        - zone "a" { type primary; file "a"; primaries { 192.0.2.1; }; };
        - zone "a" { type secondary; primaries { 192.0.2.1; }; allow-update { none; }; };
        - zone "a" { type stub; primaries { 192.0.2.1; }; notify no; };
      valid:
        - zone "a" { type secondary; primaries { 192.0.2.1; }; allow-transfer { none; }; };

  valid/bind-conflict:
    dialect: bind
    builtin: bind-conflict
    undecided: ignore
    message: "`<option>` cannot stand beside `<other>`."
    description: BIND refuses a channel with two destinations, and a zone with both `allow-update` and `update-policy`.
    tests:
      invalid:
        - zone "a" { type primary; file "a"; update-policy local; allow-update { none; }; };
        - logging { channel a { file "a.log"; stderr; }; };
      valid:
        - zone "a" { type primary; file "a"; update-policy local; };

  valid/bind-companion:
    dialect: bind
    forbid:
      - ^ tls * { not key-file } > re"^(?<option>cert-file)$"
      - ^ tls * { not cert-file } > re"^(?<option>key-file)$"
      - zone { type re"^(?:secondary|slave)$"; not file; not template } > re"^(?<option>inline-signing)$" re"^(?:yes|true|1)$"
      - ^ options { not dnstap-output } > re"^(?<option>dnstap)$"
    undecided: ignore
    message: "`<option>` lacks the setting that must go with it."
    description: >-
      BIND wants `cert-file` and `key-file` together, a `file` for a secondary zone with `inline-signing`, and
      `dnstap-output` with `dnstap`.
    tests:
      invalid:
        - tls a { cert-file "a.pem"; };
        - tls a { key-file "a.key"; };
        - zone "a" { type secondary; primaries { 192.0.2.1; }; inline-signing yes; };
        - options { dnstap { all; }; };
      valid:
        - tls a { cert-file "a.pem"; key-file "a.key"; };

  valid/bind-signing-keys:
    dialect: bind
    forbid:
      - ^ dnssec-policy > keys { ksk; not zsk; not csk }
      - ^ dnssec-policy > keys { zsk; not ksk; not csk }
    undecided: ignore
    message: This policy needs a `ksk` and a `zsk`, or a `csk`.
    description: BIND refuses a DNSSEC policy whose keys do not fill both roles.
    tests:
      invalid:
        - dnssec-policy a { keys { ksk lifetime unlimited algorithm 13; }; };
      valid:
        - dnssec-policy a { keys { csk lifetime unlimited algorithm 13; }; };

  valid/bind-once:
    dialect: bind
    builtin: bind-once
    undecided: ignore
    message: "`<name>` is already set, at <first>."
    description: BIND refuses a second `options` or `logging`, and most settings a second time in one block.
    tests:
      invalid:
        - options { notify no; notify yes; };
        - options { }; options { };
        - options { check-names master warn; check-names primary fail; };
      valid:
        - options { listen-on { any; }; listen-on port 5353 { any; }; disable-empty-zone "a"; disable-empty-zone "b"; };

  valid/bind-defined-once:
    dialect: bind
    builtin: bind-defined-once
    undecided: ignore
    message: "`<name>` is already defined, at <first>."
    description: BIND refuses a second ACL, key, view, server, list of servers, `tls`, `http` or DNSSEC policy of one name.
    tests:
      invalid:
        - acl a { }; acl A { };
        - primaries a { 192.0.2.1; }; masters a { 192.0.2.2; };
      valid:
        - view a { }; view a CH { }; acl a { };

  valid/bind-zone-outside-views:
    dialect: bind
    builtin: bind-zone-outside-views
    undecided: ignore
    message: There is a view, at <view>, so every zone must be in one.
    description: BIND refuses a zone at the top level of a config that has views.
    tests:
      invalid:
        - view a { }; zone "b" { type forward; };
      valid:
        - view a { zone "b" { type forward; }; };

  valid/bind-later-view:
    dialect: bind
    builtin: bind-later-view
    undecided: ignore
    message: The view `<view>` must come before the view that shares its zone.
    description: "`in-view` can name only a view that BIND has already read."
    tests:
      invalid:
        - view a { zone "z" { in-view b; }; }; view b { zone "z" { type primary; file "z"; }; };
      valid:
        - view b { zone "z" { type primary; file "z"; }; }; view a { zone "z" { in-view b; }; };

  valid/bind-shared-file:
    dialect: bind
    builtin: bind-shared-file
    undecided: ignore
    message: "`<path>` is also the file of the zone at <first>, and BIND writes to it."
    description: BIND refuses two zones with one file if either is a secondary or takes updates.
    tests:
      invalid:
        - zone "a" { type primary; file "db"; update-policy local; }; zone "b" { type primary; file "db"; };
      valid:
        - zone "a" { type primary; file "db"; allow-update { none; }; }; zone "b" { type primary; file "db"; };

  valid/bind-mirror-without-recursion:
    dialect: bind
    builtin: bind-mirror-without-recursion
    undecided: ignore
    message: A mirror zone needs recursion, which is off at <recursion>.
    description: BIND refuses a mirror zone in a view that does not recurse.
    tests:
      invalid:
        - options { recursion no; }; zone "." { type mirror; };
      valid:
        - options { recursion no; }; view a { recursion yes; zone "." { type mirror; }; };
