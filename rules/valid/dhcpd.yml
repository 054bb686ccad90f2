rules:
  valid/dhcpd-shared-network:
    dialect: dhcpd
    in: shared-network {}
    require: '>> re"^subnet6?$"'
    undecided: ignore
    message: This `shared-network` has no subnet.
    description: dhcpd refuses an empty shared network.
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
    description: dhcpd refuses a pool that has no addresses to give.
    tests:
      invalid:
        - pool { }
      valid:
        - pool { range 192.0.2.1; }

  valid/dhcpd-range-outside:
    dialect: dhcpd
    builtin: dhcpd-range-outside
    undecided: ignore
    message: This range is not in its subnet.
    description: A range must lie in its subnet or, in a pool of a shared network, in a subnet that stands before it.
    tests:
      invalid:
        - subnet 192.0.2.0 netmask 255.255.255.0 { range 198.51.100.1; }
        - shared-network a { pool { range 192.0.2.1; } subnet 192.0.2.0 netmask 255.255.255.0 { } }
      valid:
        - shared-network a { subnet 192.0.2.0 netmask 255.255.255.0 { } pool { range 192.0.2.1 192.0.2.255; } }
        - pool { range 192.0.2.1; }

  valid/dhcpd-range-overlap:
    dialect: dhcpd
    builtin: dhcpd-range-overlap
    undecided: ignore
    message: This range overlaps the one at <first>.
    description: dhcpd refuses an address that is in two ranges.
    tests:
      invalid:
        - range 192.0.2.1 192.0.2.9; range dynamic-bootp 192.0.2.9;
      valid:
        - range 192.0.2.1 192.0.2.9; range 192.0.2.10;

  valid/dhcpd-failover-peer:
    dialect: dhcpd
    in: ^ failover peer * $ {}
    require: peer address
    undecided: ignore
    message: This failover peer has no `peer address`.
    description: dhcpd refuses a failover peer without the address of its partner.
    tests:
      invalid:
        - failover peer "a" { secondary; }
      valid:
        - failover peer "a" { secondary; peer address b; }

  valid/dhcpd-failover-primary:
    dialect: dhcpd
    in: ^ failover peer * $ { not secondary }
    require:
      - mclt
      - 're"^(?:split|hba)$"'
    undecided: ignore
    message: A primary failover peer needs `mclt`, and `split` or `hba`.
    description: A peer is the primary unless it says `secondary`, and dhcpd refuses one without these.
    tests:
      invalid:
        - failover peer "a" { primary; split 128; }
        - failover peer "a" { mclt 1; }
      valid:
        - failover peer "a" { primary; mclt 1; split 128; }
        - failover peer "a" { secondary; }

  valid/dhcpd-failover-secondary:
    dialect: dhcpd
    forbid: failover peer {} > re"^(?:split|hba)$"
    after: secondary
    undecided: ignore
    message: A secondary failover peer may not share out the load.
    description: dhcpd takes `split` and `hba` only from the primary.
    tests:
      invalid:
        - failover peer "a" { secondary; split 128; }
      valid:
        - failover peer "a" { primary; split 128; }

  valid/dhcpd-unused:
    dialect: dhcpd
    builtin: unused-definition
    undecided: ignore
    message: No pool uses `<name>`.
    description: dhcpd refuses a failover peer that no pool refers to.
    tests:
      file: dhcpd.conf
      invalid:
        - failover peer "a" { }
      valid:
        - failover peer "a" { } pool { failover peer "a"; }

  valid/dhcpd-key:
    dialect: dhcpd
    in: key * {}
    require:
      - algorithm
      - secret
    undecided: ignore
    message: A key needs `algorithm` and `secret`.
    description: dhcpd refuses a key that lacks either.
    tests:
      invalid:
        - key a { secret b; }
      valid:
        - key a { algorithm hmac-md5; secret b; }

  valid/dhcpd-duplicate-host:
    dialect: dhcpd
    unique: host <name> {}
    among: file
    undecided: ignore
    message: The host `<name>` is already declared, at <first>.
    description: Host declarations are global wherever they stand, and dhcpd refuses two of one name.
    tests:
      invalid:
        - host a { } group { host a { } }
      valid:
        - host a { } host b { }

  valid/dhcpd-once:
    dialect: dhcpd
    builtin: dhcpd-once
    undecided: ignore
    message: "`<name>` is already there, at <first>."
    description: dhcpd refuses a second address or identifier of a host, match of a class, or part of a key or zone.
    tests:
      invalid:
        - host a { fixed-address b; fixed-address c; }
        - class "a" { match hardware; spawn with hardware; }
      valid:
        - class "a" { match if b; match hardware; }

  valid/dhcpd-defined-first:
    dialect: dhcpd
    builtin: dhcpd-defined-first
    undecided: ignore
    message: "`<name>` is used before its definition, at <definition>."
    description: dhcpd reads its config in one pass, so an option, option space, class, key, group or failover peer must be defined first.
    tests:
      invalid:
        - option a "b"; option a code 200 = text;
        - subclass "a" "b"; class "a" { }
      valid:
        - class "a" { } subclass "a" "b";
        - option routers a; option routers code 3 = text;

  valid/dhcpd-misplaced:
    dialect: dhcpd
    forbid:
      - 're"^(?:subnet6?|shared-network|group|host|class|pool6?)$" {} > option * code'
      - 're"^(?:subnet6?|shared-network|group|host|class|pool6?)$" {} > option space'
      - host {} > re"^(?:host|group|subnet6?|shared-network|class)$" {}
      - 're"^subnet6?$" {} > re"^(?:subnet6?|shared-network)$" {}'
    undecided: ignore
    message: dhcpd does not allow this here.
    description: An option or option space is defined at the top level, a host holds no declaration, and a subnet no other network.
    tests:
      invalid:
        - group { option a code 200 = text; }
        - host a { host b { } }
      valid:
        - option a code 200 = text; group { host a { } }
