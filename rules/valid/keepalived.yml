rules:
  valid/keepalived-script:
    dialect: keepalived
    in: vrrp_script { not re"^(?:\$|$)" }
    require: script
    undecided: ignore
    message: This `vrrp_script` has no `script`.
    description: keepalived drops it.
    tests:
      invalid:
        - "vrrp_script a {\n}"
      valid:
        - "vrrp_script a {\nscript b\n}"
        - "vrrp_script a {\n$SCRIPT\n}"

  valid/keepalived-router-id:
    dialect: keepalived
    in: vrrp_instance { not re"^(?:\$|$)" }
    require: virtual_router_id
    undecided: ignore
    message: This instance has no `virtual_router_id`.
    description: keepalived does not start without it.
    tests:
      invalid:
        - "vrrp_instance a {\n}"
      valid:
        - "vrrp_instance a {\nvirtual_router_id 1\n}"

  valid/keepalived-file:
    dialect: keepalived
    in:
      - 're"^(?:(?:vrrp_)?track_file)$" * { not re"^(?:\$|$)" }'
    require: file
    undecided: ignore
    message: This tracked file has no `file`.
    description: keepalived drops it.
    tests:
      invalid:
        - "track_file a {\n}"
      valid:
        - "track_file a {\nfile /b\n}"
        - "track_file {\na\n}"

  valid/keepalived-neighbor:
    dialect: keepalived
    in: bfd_instance { not re"^(?:\$|$)" }
    require: neighbor_ip
    undecided: ignore
    message: This BFD instance has no `neighbor_ip`.
    description: keepalived disables it.
    tests:
      invalid:
        - "bfd_instance a {\n}"
      valid:
        - "bfd_instance a {\nneighbor_ip 192.0.2.1\n}"

  valid/keepalived-group:
    dialect: keepalived
    forbid:
      - vrrp_sync_group * { not group; not re"^(?:\$|$)" }
      - 're"^(?:vrrp_sync_group|track_group)$" > group { not * }'
      - virtual_server_group { not * }
    undecided: ignore
    message: This group has no member.
    description: keepalived drops an empty group.
    tests:
      invalid:
        - "vrrp_sync_group a {\n}"
        - "vrrp_sync_group a {\ngroup {\n}\n}"
        - "virtual_server_group a {\n}"
      valid:
        - "vrrp_sync_group a {\ngroup {\nb\n}\n}"

  valid/keepalived-real-server:
    dialect: keepalived
    in: virtual_server { not re"^(?:\$|$)" }
    require: real_server
    undecided: ignore
    message: This virtual server has no `real_server`.
    description: keepalived ignores it.
    tests:
      invalid:
        - "virtual_server 192.0.2.1 80 {\n}"
      valid:
        - "virtual_server 192.0.2.1 80 {\nreal_server 192.0.2.2 80 {\n}\n}"

  valid/keepalived-check:
    dialect: keepalived
    forbid:
      - 're"^(?:HTTP_GET|SSL_GET)$" { not url; not re"^(?:\$|$)" }'
      - 're"^(?:HTTP_GET|SSL_GET)$" > url { not path; not re"^(?:\$|$)" }'
      - MISC_CHECK { not misc_path; not re"^(?:\$|$)" }
      - FILE_CHECK { not track_file; not re"^(?:\$|$)" }
      - BFD_CHECK { not name; not re"^(?:\$|$)" }
    undecided: ignore
    message: This check does not say what to check.
    description: keepalived drops a check without its `url` and `path`, `misc_path`, `track_file` or `name`, and the server then counts as up.
    tests:
      invalid:
        - "HTTP_GET {\n}"
        - "SSL_GET {\nurl {\n}\n}"
        - "MISC_CHECK {\n}"
      valid:
        - "HTTP_GET {\nurl {\npath /\n}\n}"
        - "TCP_CHECK {\n}"

  valid/keepalived-once:
    dialect: keepalived
    builtin: keepalived-once
    undecided: ignore
    message: "`<name>` is already there, at <first>."
    description: keepalived ignores a second instance, group, real server, tracked name or notify script.
    tests:
      invalid:
        - "vrrp_instance a {\n}\nvrrp_instance a {\n}"
      valid:
        - "@one vrrp_instance a {\n}\n@two vrrp_instance a {\n}"

  valid/keepalived-router-once:
    dialect: keepalived
    builtin: keepalived-router-once
    undecided: ignore
    message: The router id <name> is already taken, at <first>.
    description: keepalived refuses two instances of one id and address family on an interface.
    tests:
      invalid:
        - "vrrp_instance a {\ninterface eth0\nvirtual_router_id 1\nvirtual_ipaddress {\n192.0.2.1\n}\n}\nvrrp_instance b {\ninterface eth0\nvirtual_router_id 1\nvirtual_ipaddress {\n192.0.2.2\n}\n}"
      valid:
        - "vrrp_instance a {\ninterface eth0\nvirtual_router_id 1\nvirtual_ipaddress {\n192.0.2.1\n}\n}\nvrrp_instance b {\ninterface eth0\nvirtual_router_id 1\nvirtual_ipaddress {\nfe80::1\n}\n}"

  valid/keepalived-defined-first:
    dialect: keepalived
    builtin: keepalived-defined-first
    undecided: ignore
    message: "`<name>` is used before its definition, at <definition>."
    description: keepalived does not track a script, file, process or BFD instance that it has not yet read.
    tests:
      invalid:
        - "vrrp_instance a {\ntrack_script {\nb\n}\n}\nvrrp_script b {\n}"
      valid:
        - "vrrp_script b {\n}\nvrrp_instance a {\ntrack_script {\nb\n}\n}"
        - "vrrp_sync_group a {\ngroup {\nb\n}\n}\nvrrp_instance b {\n}"
