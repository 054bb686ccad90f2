rules:
  guard/nftables-policy:
    dialect: nftables
    in: chain { policy }
    require: type * hook
    message: This chain has a `policy`, but no hook.
    description: The kernel refuses a policy on a regular chain. A chain that another file has declared may be given one.
    tests:
      invalid:
        - "chain a { policy drop; }"
      valid:
        - "chain a { type filter hook input priority 0; policy drop; }"

  guard/nftables-timeout:
    dialect: nftables
    in: 're"^(?:set|map)$" { elements ... timeout; not timeout }'
    require: flags ... timeout
    message: An element of this set has a timeout, but the set has none.
    description: The kernel refuses such an element unless the set has `timeout` or `flags timeout`.
    tests:
      invalid:
        - "set a { type ipv4_addr; elements = { 192.0.2.1 timeout 1h }; }"
      valid:
        - "set a { type ipv4_addr; timeout 2h; elements = { 192.0.2.1 timeout 1h }; }"

  guard/nftables-object:
    dialect: nftables
    forbid:
      - "flowtable { not hook }"
      - "ct helper { not type }"
      - 'table > quota { not re"^(?:over|until|\d+)$" }'
      - "table > limit { not rate }"
      - table > synproxy { mss * $; not wscale }
      - table > synproxy { not mss }
    message: This object lacks the line that says what it is.
    description: A flowtable needs its `hook`, a helper its `type`, a quota its size, a limit its `rate`, and a SYN proxy `mss` and `wscale`.
    tests:
      invalid:
        - "table t {\n  ct helper a { l3proto ip; }\n}"
      valid:
        - "table t {\n  ct helper a { type \"ftp\" protocol tcp; }\n}"
