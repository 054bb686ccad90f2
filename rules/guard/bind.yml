rules:
  guard/bind-empty-server-list:
    dialect: bind
    forbid: ^ re"^(?:primaries|masters|remote-servers|parental-agents)$" * { not * }
    message: This is an empty list of servers.
    description: BIND refuses a zone that has only this list to go by.
    tests:
      invalid:
        - primaries a { };
      valid:
        - primaries a { 192.0.2.1; };

  guard/bind-forward-zone:
    dialect: bind
    forbid: zone { type forward; not forwarders > * }
    message: This forward zone has no forwarders, so its names would be looked up like any other.
    description: BIND accepts it, and sends the queries that were meant for private servers elsewhere.
    tests:
      invalid:
        - zone "a" { type forward; forwarders { }; };
      valid:
        - zone "a" { type forward; forwarders { 192.0.2.1; }; };

  guard/bind-unsignable:
    dialect: bind
    builtin: bind-unsignable
    message: Before BIND 9.20, a signed zone needs `inline-signing yes` or dynamic updates.
    description: BIND 9.18 refuses a zone with `dnssec-policy` or `auto-dnssec` that it has no way to write signatures to.
    tests:
      invalid:
        - options { dnssec-policy default; }; zone "a" { type primary; file "a"; };
      valid:
        - zone "a" { type primary; file "a"; dnssec-policy default; inline-signing yes; };
        - zone "a" { type primary; file "a"; dnssec-policy default; update-policy local; };

  guard/bind-signing-algorithm:
    dialect: bind
    forbid:
      - ^ dnssec-policy > keys { ksk ... algorithm <algorithm>; not re"^[zc]sk$" ... algorithm <algorithm> }
      - ^ dnssec-policy > keys { zsk ... algorithm <algorithm>; not re"^[kc]sk$" ... algorithm <algorithm> }
    message: The algorithm <algorithm> needs a key for each role.
    description: BIND refuses an algorithm with only a KSK or only a ZSK. It is no finding, as an algorithm has several names.
    tests:
      invalid:
        - dnssec-policy a { keys { ksk lifetime P1Y algorithm 8; csk lifetime P1Y algorithm 13; }; };
      valid:
        - dnssec-policy a { keys { ksk lifetime P1Y algorithm 8; zsk lifetime P1Y algorithm 8; }; };
