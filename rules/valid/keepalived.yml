rules:
  valid/keepalived-script:
    dialect: keepalived
    in: vrrp_script {}
    require: script
    undecided: ignore
    message: This `vrrp_script` has no `script`.
    description: keepalived refuses it.
    tests:
      invalid:
        - vrrp_script a { }
      valid:
        - vrrp_script a { script b }

  valid/keepalived-router-id:
    dialect: keepalived
    in: vrrp_instance {}
    require: virtual_router_id
    undecided: ignore
    message: This instance has no `virtual_router_id`.
    description: keepalived refuses it.
    tests:
      invalid:
        - vrrp_instance a { }
      valid:
        - vrrp_instance a { virtual_router_id 1 }

  valid/keepalived-group:
    dialect: keepalived
    forbid: group { not * }
    undecided: ignore
    message: This sync group has no member.
    description: keepalived refuses it.
    tests:
      invalid:
        - group { }
      valid:
        - group { a }
