# A file may be merged into a running config, which then has what the file lacks. So these are no findings.
rules:
  guard/bigip-mandatory:
    dialect: bigip
    forbid:
      - ^ net self * { not address }
      - ^ net self * { not vlan }
      - ^ net route * { not re"^(?:gw|pool|interface|blackhole)$" }
      - ^ ltm data-group internal * { not type }
      - ^ ltm data-group external * { not external-file-name }
      - ^ ltm snat * { not origins > * }
      - ^ gtm server * { not datacenter }
    message: This object lacks a property that it cannot work without.
    description: >-
      A self IP needs its address and VLAN, a route somewhere to lead, a data group its type or file, a SNAT its
      origins, and a GTM server its data center.
    tests:
      invalid:
        - net self a { address 192.0.2.1/24 }
        - net route a { network default }
        - ltm data-group internal a { }
        - ltm snat a { origins { } }
        - gtm server a { }
      valid:
        - net route a { gw 192.0.2.1 }
        - ltm data-group internal a { type string }

  guard/bigip-companion:
    dialect: bigip
    forbid:
      - source-address-translation { not pool } > type re"^(?:snat|lsn)$"
      - ^ ltm profile *-ssl > cert-key-chain > * { not key } > cert !none
      - ^ ltm profile *-ssl > cert-key-chain > * { not cert } > key !none
      - ^ ltm profile *-ssl { not key; not cert-key-chain } > cert !none
      - ^ ltm profile *-ssl { not cert; not cert-key-chain } > key !none
      - ^ ltm profile client-ssl { not ca-file !none } > peer-cert-mode require
    message: This lacks the property that must go with it.
    description: >-
      Translation by a SNAT pool needs the pool, a certificate and its key go together, and client certificates need a
      CA to be checked against.
    tests:
      invalid:
        - ltm virtual a { source-address-translation { type snat } }
        - ltm profile client-ssl a { cert-key-chain { b { cert b.crt } } }
        - ltm profile server-ssl a { key b.key }
        - ltm profile client-ssl a { peer-cert-mode require }
      valid:
        - ltm virtual a { source-address-translation { type automap } }
        - |
          ltm profile client-ssl a {
              cert b.crt
              key b.key
          }

  guard/bigip-empty-list:
    dialect: bigip
    forbid:
      - ^ ltm policy >> conditions > * > values { not * }
      - monitor min * of { not * }
      - ^ ltm snatpool > members { not * }
    message: This list needs an entry.
    description: A condition needs a value, a rule of monitors a monitor, and a SNAT pool an address.
    tests:
      invalid:
        - ltm policy a { rules { b { conditions { 0 { values { } } } } } }
        - ltm pool a { monitor min 1 of { } }
        - ltm snatpool a { members { } }
      valid:
        - ltm pool a { monitor min 1 of { http } }

  guard/bigip-set-twice:
    dialect: bigip
    unique:
      - ^ ltm virtual <name> > pool
      - ^ ltm virtual <name> > destination
      - ^ ltm virtual <name> > source
      - ^ ltm pool <name> > monitor
      - ^ ltm pool <name> > load-balancing-mode
    message: "`<name>` already has this property, at <first>."
    description: An object has each property once, so one of the two would be lost.
    tests:
      invalid:
        - |
          ltm virtual a {
              pool b
              pool c
          }
      valid:
        - ltm virtual a { pool b }
