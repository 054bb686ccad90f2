rules:
  guard/keepalived-interface:
    dialect: keepalived
    in: vrrp_instance {}
    require: interface
    message: This instance has no `interface`.
    description: keepalived refuses that, except for unicast in its newer versions.
    tests:
      invalid:
        - "vrrp_instance a {\n}"
      valid:
        - "vrrp_instance a {\ninterface eth0\n}"

  guard/keepalived-address:
    dialect: keepalived
    in: vrrp_instance { not no_virtual_ipaddress }
    require: virtual_ipaddress > *
    message: This instance has no virtual address.
    description: keepalived refuses that in version 3 of the protocol, and otherwise warns.
    tests:
      invalid:
        - "vrrp_instance a {\n}"
        - "vrrp_instance a {\nvirtual_ipaddress {\n}\n}"
      valid:
        - "vrrp_instance a {\nvirtual_ipaddress {\n192.0.2.1\n}\n}"

  guard/keepalived-peers:
    dialect: keepalived
    in: vrrp_instance { re"^(?:unicast_|check_unicast_src)" }
    require: unicast_peer > *
    message: This unicast instance has no peer.
    description: It would fall back to multicast.
    tests:
      invalid:
        - "vrrp_instance a {\nunicast_src_ip 192.0.2.1\n}"
      valid:
        - "vrrp_instance a {\nunicast_peer {\n192.0.2.2\n}\n}"

  guard/keepalived-password:
    dialect: keepalived
    in: authentication { auth_type }
    require: auth_pass
    message: This `authentication` has no `auth_pass`.
    description: keepalived would run without authentication.
    tests:
      invalid:
        - "authentication {\nauth_type PASS\n}"
      valid:
        - "authentication {\nauth_type PASS\nauth_pass a\n}"

  guard/keepalived-balancing:
    dialect: keepalived
    forbid:
      - virtual_server { not re"^(?:lb_algo|lvs_sched)$" }
      - virtual_server !fwmark { not protocol }
      - virtual_server { not re"^(?:lb_kind|lvs_method)$"; real_server { not re"^(?:lb_kind|lvs_method)$" } }
    message: This virtual server has no scheduler, forwarding method or protocol.
    description: keepalived warns, and falls back on `wlc`, NAT and UDP.
    tests:
      invalid:
        - "virtual_server 192.0.2.1 80 {\nlb_algo rr\n}"
      valid:
        - "virtual_server fwmark 1 {\nlb_algo rr\nlb_kind DR\n}"

  guard/keepalived-companion:
    dialect: keepalived
    forbid:
      - virtual_server { re"^sorry_server_"; not sorry_server }
      - vrrp_instance { vmac_xmit_base; not re"^(?:use_vmac|use_ipvlan)$" }
      - vrrp_instance { use_vmac; unicast_peer; not vmac_xmit_base }
      - vrrp_instance { state MASTER; re"^track_"; not priority }
      - vrrp_instance { state MASTER; re"^(?:nopreempt|preempt_delay)$" }
      - vrrp_track_process { not process }
      - virtual_server * 0 { not persistence_timeout }
      - garp_group { not re"_interval$" }
      - 're"^(?:notification_email|interfaces)$" { not * }'
    message: A setting here would be ignored, for want of another.
    description: "`keepalived -t` fails on a setting that has lost its companion. A `MASTER` with no `priority` owns its address, and ignores what it tracks."
    tests:
      invalid:
        - "virtual_server 192.0.2.1 80 {\nsorry_server_inhibit\n}"
        - "notification_email {\n}"
      valid:
        - "vrrp_instance a {\nuse_vmac\nvmac_xmit_base\n}"
