rules:
  guard/junos-next-hop:
    dialect: junos
    forbid: static > route * { not re"^(?:(?:qualified-|lsp-|p2mp-lsp-|static-lsp-)?next-hop|next-table|discard|reject|receive|apply-groups)$" }
    message: This static route has no next hop.
    description: A route needs somewhere to lead, or `discard`, `reject` or `receive`.
    tests:
      invalid:
        - routing-options { static { route 192.0.2.0/24 { preference 10; } } }
      valid:
        - routing-options { static { route 192.0.2.0/24 { next-hop 198.51.100.1; } route 0.0.0.0/0 discard; } }

  guard/junos-vrf:
    dialect: junos
    forbid:
      - routing-instances > * { instance-type vrf; not route-distinguisher }
      - routing-instances > * { instance-type vrf; not vrf-target; not vrf-import }
      - routing-instances > * { instance-type vrf; not vrf-target; not vrf-export }
    message: A VRF needs a `route-distinguisher`, and a `vrf-target` or both of its policies.
    description: Without them it cannot exchange routes. It is no finding, as they may be set elsewhere.
    tests:
      invalid:
        - routing-instances { a { instance-type vrf; vrf-target target:64500:1; } }
        - routing-instances { a { instance-type vrf; route-distinguisher 64500:1; vrf-import b; } }
      valid:
        - routing-instances { a { instance-type vrf; route-distinguisher 64500:1; vrf-target target:64500:1; } }

  guard/junos-defined-twice:
    dialect: junos
    unique:
      - re"^(?:policy-statement|filter)$" > re"^(?<kind>term)$" <name> {}
      - re"^(?:from-zone|global)$" > re"^(?<kind>policy)$" <name> {}
    message: The <kind> `<name>` is already there, at <first>, and Junos would merge the two.
    description: The merged one has the conditions and actions of both, and the place of the first.
    tests:
      invalid:
        - policy-options { policy-statement a { term b { then accept; } term b { then reject; } } }
      valid:
        - policy-options { policy-statement a { term b { then accept; } term c { then reject; } } }
