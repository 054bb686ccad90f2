rules:
  valid/dhcpd-shared-network:
    dialect: dhcpd
    in: shared-network {}
    require: '>> re"^subnet6?$"'
    undecided: ignore
    message: This `shared-network` has no subnet.
    description: dhcpd refuses it.
    tests:
      invalid:
        - shared-network a { }
      valid:
        - shared-network a { subnet6 b { } }

  valid/dhcpd-pool-range:
    dialect: dhcpd
    in: 're"^pool6?$" {}'
    require: 're"^(?:range6?|prefix6)$"'
    undecided: ignore
    message: This pool has no range.
    description: dhcpd refuses it.
    tests:
      invalid:
        - pool { }
      valid:
        - pool { range 192.0.2.1; }
