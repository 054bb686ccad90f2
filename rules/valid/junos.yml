rules:
  valid/junos-mandatory:
    dialect: junos
    builtin: junos-mandatory
    undecided: ignore
    message: The <what> needs `<setting>`.
    description: >-
      A commit fails without a mandatory statement. It is reported in a whole config that applies no groups, since a
      group or the device's own config may supply it.
    tests:
      invalid:
        - version 23.4R1; system { login { user a { uid 2001; } } }
        - version 23.4R1; system { } policy-options { community a { } }
        - version 23.4R1; system { } protocols { bgp { group a { type external; neighbor 192.0.2.1; } } }
        - >-
          version 23.4R1; system { } security { policies { from-zone a to-zone b {
          policy c { match { source-address any; application any; } then { permit; } } } } }
      valid:
        - version 23.4R1; system { login { user a { class operator; } } }
        - version 23.4R1; system { } protocols { bgp { group a { type external; peer-as 64500; neighbor 192.0.2.1; } } }
        - version 23.4R1; groups { a { } } apply-groups a; system { login { user a { uid 2001; } } }
        - "version 23.4R1; system { login { inactive: user a { uid 2001; } } }"
        - system { login { user a { uid 2001; } } }
