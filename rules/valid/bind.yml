extends:
  - bracelint:bind/duplicate-zone
  - bracelint:bind/zone-without-source
rules:
  valid/bind-empty-server-list:
    dialect: bind
    forbid: 're"^(?:primaries|masters|remote-servers|parental-agents)$" { not * }'
    undecided: ignore
    message: This is an empty list of servers.
    description: BIND refuses it.
    tests:
      invalid:
        - primaries a { };
      valid:
        - primaries a { 192.0.2.1; };

  valid/bind-key:
    dialect: bind
    in: key * {}
    require: [secret, algorithm]
    undecided: ignore
    message: A key needs `secret` and `algorithm`.
    description: BIND refuses it.
    tests:
      invalid:
        - key a { };
      valid:
        - key a { algorithm b; secret c; };

  valid/bind-channel:
    dialect: bind
    in: channel {}
    require: 're"^(?:file|syslog|stderr|null)$"'
    undecided: ignore
    message: This channel has no destination.
    description: BIND refuses it.
    tests:
      invalid:
        - channel a { };
      valid:
        - channel a { stderr; };

  valid/bind-forward:
    dialect: bind
    in: 're"^(?:options|view)$" { forward }'
    require: forwarders
    undecided: ignore
    message: There is `forward` with no `forwarders`.
    description: BIND refuses it.
    tests:
      invalid:
        - options { forward only; };
      valid:
        - options { };

  valid/bind-zone-type:
    dialect: bind
    in: zone * { not in-view; not template }
    require: type
    undecided: ignore
    message: This zone has no `type`.
    description: BIND refuses it.
    tests:
      invalid:
        - zone a { };
      valid:
        - zone a { type forward; };

  valid/bind-once:
    dialect: bind
    builtin: bind-once
    undecided: ignore
    message: "`<name>` is already set, at <first>."
    description: BIND refuses it.
    tests:
      invalid:
        - options { notify no; notify no; };
      valid:
        - options { notify no; };
