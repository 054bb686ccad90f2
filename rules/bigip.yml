rules:
  bigip/missing-pool:
    dialect: bigip
    covers: valid/undefined-reference
    refer:
      from: ^ ltm virtual > pool re"^(?!none$)(?:/Common/)?(?<pool>.+)"
      to:
        - ^ ltm pool re"^(?:/Common/)?(?<pool>.+)"
        - ^ ltm pool */<pool>
        # A device keeps /Common in another directory, out of sight of a partition's file.
        - ^ ltm virtual re"^/(?!Common/)" > pool /Common/<pool>
      needs-any: true
    message: This virtual server uses the pool `<pool>`, which no file in this directory defines. Define it, or correct the name.
    description: >-
      BIG-IP refuses to load a config in which a virtual server names a pool that does not exist. A use of `/Common`
      from another partition is not checked, and an excerpt with no pool at all is undecided.
    tests:
      invalid:
        - |
          ltm pool /Common/web { }
          ltm virtual /Common/shop {
              pool /Common/wbe
          }
        - |
          ltm pool /Common/web { }
          ltm virtual /Sales/shop { pool /Sales/web }
      valid:
        - |
          ltm pool /Common/web { }
          ltm virtual /Common/shop {
              pool /Common/web
          }
        - |
          ltm pool web { }
          ltm virtual a { pool /Common/web }
        - |
          ltm pool /Sales/web { }
          ltm virtual /Sales/a { pool web }
        - ltm virtual /Sales/a { pool /Common/web }
        - ltm virtual a { pool none }
        - ltm virtual a { source-address-translation { pool /Common/outbound } }

  bigip/missing-irule:
    dialect: bigip
    covers: valid/undefined-reference
    refer:
      from: ^ ltm virtual > rules > re"^(?!(?:/Common/)?_sys_)(?:/Common/)?(?<rule>.+)"
      to:
        - ^ ltm rule re"^(?:/Common/)?(?<rule>.+)"
        - ^ ltm rule */<rule>
        - ^ ltm virtual re"^/(?!Common/)" > rules > /Common/<rule>
      needs-any: true
    message: This virtual server uses the iRule `<rule>`, which no file in this directory defines. Define it, or correct the name.
    description: >-
      BIG-IP refuses to load a config in which a virtual server names an iRule that does not exist. The built-in
      `_sys_` rules and a use of `/Common` from another partition are not checked, and an excerpt with no iRule at
      all is undecided.
    tests:
      invalid:
        - |
          ltm rule /Common/redirect { }
          ltm virtual /Common/shop {
              rules { /Common/redirct }
          }
      valid:
        - |
          ltm rule /Common/redirect {
              when HTTP_REQUEST { HTTP::redirect https://shop.example.com/ }
          }
          ltm virtual /Common/shop {
              rules { /Common/redirect }
          }
        - ltm virtual a { rules { /Common/_sys_https_redirect } }

  bigip/pool-without-monitor:
    dialect: bigip
    severity: warning
    forbid:
      - ^ ltm pool <pool> { members > *; not monitor !none; not members > * > monitor }
      - ^ ltm pool <pool> { not monitor !none; members > * { not monitor !re"^(?:none|default)$" } }
    message: The pool `<pool>` has members that nothing monitors. Give it a `monitor`.
    description: Without a monitor, BIG-IP keeps sending connections to a member whose service is down.
    tests:
      invalid:
        - |
          ltm pool /Common/web {
              members {
                  /Common/10.0.0.1:80 { address 10.0.0.1 }
              }
          }
        - |
          ltm pool web {
              members { 10.0.0.1:80 }
              monitor none
          }
        - |
          ltm pool web {
              members {
                  a:80 { monitor /Common/http }
                  b:80 { }
              }
          }
      valid:
        - |
          ltm pool /Common/web {
              members {
                  /Common/10.0.0.1:80 { address 10.0.0.1 }
              }
              monitor /Common/http
          }
        - |
          ltm pool web {
              members { a:80 { } }
              monitor min 1 of { /Common/http /Common/tcp }
          }
        - ltm pool web { members { a:80 { monitor /Common/http } } }
        - ltm pool spare { }

  bigip/monitor-accepts-anything:
    dialect: bigip
    severity: warning
    forbid:
      - ^ ltm monitor re"^https?$" <monitor> { defaults-from re"^(?:/Common/)?https?$"; not recv re"^(?!none$)."; not recv-status-code !none }
    message: The monitor `<monitor>` has no `recv`, so an error page counts as healthy. Say what a good answer holds.
    description: An HTTP monitor with no receive string marks a member up on any answer, a 500 included.
    tests:
      invalid:
        - |
          ltm monitor http /Common/health {
              defaults-from /Common/http
              recv none
          }
        - ltm monitor https health { defaults-from https }
      valid:
        - |
          ltm monitor http /Common/health {
              defaults-from /Common/http
              recv "200 OK"
          }
        - ltm monitor http /Common/slow { defaults-from /Common/health }

  bigip/duplicate-object:
    dialect: bigip
    unique:
      - ^ ltm re"^(?<kind>virtual|pool|node|rule|snatpool|policy)$" re"^(?:/Common/)?(?<name>.+)" $ {}
      - ^ ltm re"^(?<kind>monitor|profile|persistence|data-group)$" <type> re"^(?:/Common/)?(?<name>.+)" $ {}
      - ^ net re"^(?<kind>self|vlan|route)$" re"^(?:/Common/)?(?<name>.+)" $ {}
    undecided: ignore
    message: The <kind> `<name>` is already defined in this file. Merge or rename them.
    description: >-
      Two definitions of one object leave it unclear which settings the device ends up with. It is the usual result
      of a bad merge or a pasted block.
    tests:
      invalid:
        - |
          ltm pool /Common/web { monitor /Common/http }
          ltm pool /Common/web { monitor /Common/tcp }
        - |
          ltm profile http /Common/web { }
          ltm profile http web { }
        - |
          net vlan inside { }
          net vlan inside { }
      valid:
        - |
          ltm pool /Common/web { monitor /Common/http }
          ltm pool /Sales/web { monitor /Common/tcp }
        - |
          ltm pool web { }
          ltm virtual web { }

  bigip/duplicate-member:
    dialect: bigip
    unique: ^ ltm pool > members > re"^(?:/Common/)?(?<member>.+)"
    undecided: ignore
    message: "`<member>` is already a member of this pool. Remove one, or correct its address."
    description: A member that is listed twice is usually a copy whose address was never changed.
    tests:
      invalid:
        - |
          ltm pool /Common/web {
              members {
                  /Common/10.0.0.1:80 { }
                  /Common/10.0.0.1:80 { }
              }
          }
      valid:
        - |
          ltm pool /Common/web {
              members {
                  /Common/10.0.0.1:80 { }
                  /Common/10.0.0.2:80 { }
              }
          }

  bigip/open-self-ip:
    dialect: bigip
    forbid: ^ net self <name> > allow-service all
    message: The self IP `<name>` accepts every service. Use `allow-service none`, or list the ports it needs.
    description: With port lockdown off, the web interface, the REST API and SSH answer on a traffic network.
    tests:
      invalid:
        - |
          net self /Common/outside {
              allow-service all
          }
      valid:
        - |
          net self /Common/outside {
              allow-service none
          }
        - net self sync { allow-service { tcp:4353 udp:1026 } }

  bigip/default-snmp-community:
    dialect: bigip
    severity: warning
    forbid: ^ sys snmp > communities > * > community-name re"^(?:public|private)$"
    message: This SNMP community has a well-known name. Choose another, or use SNMPv3.
    description: The community name is the only password that SNMP 1 and 2c have, and scanners try the defaults first.
    tests:
      invalid:
        - |
          sys snmp {
              communities {
                  /Common/monitoring { community-name public }
              }
          }
      valid:
        - |
          sys snmp {
              communities {
                  /Common/monitoring { community-name not-a-real-one }
              }
          }

  bigip/weak-ciphers:
    dialect: bigip
    forbid:
      - ^ ltm profile *-ssl !*-insecure-compatible > ciphers re"(?i)^(?!(?:.*:)?[!-]RC4(?::|$))(?:.*:)?(?:\w+[-+]){0,5}(?<cipher>RC4)\b"
      - ^ ltm profile *-ssl !*-insecure-compatible > ciphers re"(?i)^(?!(?:.*:)?[!-]3DES(?::|$))(?:.*:)?(?:\w+[-+]){0,5}(?<cipher>3DES|DES-CBC3)\b"
      - ^ ltm profile *-ssl !*-insecure-compatible > ciphers re"(?i)(?:^|:)(?<cipher>SSLv[23]|EXP|EXPORT|NULL)(?::|$)"
    message: The cipher string turns on <cipher>, which is weak. Take it out.
    description: >-
      RC4, 3DES, SSLv3 and export ciphers can be broken, and NULL ciphers do not encrypt. The `insecure-compatible`
      profiles that every device ships with are skipped.
    tests:
      invalid:
        - |
          ltm profile client-ssl /Common/shop {
              ciphers DEFAULT:RC4-SHA
          }
        - ltm profile server-ssl a { ciphers "ECDHE+AES:rsa+3des" }
        - ltm profile client-ssl a { ciphers DEFAULT:SSLv3 }
      valid:
        - |
          ltm profile client-ssl /Common/shop {
              ciphers DEFAULT:!RC4:!3DES:!SSLv3
          }
        - ltm profile client-ssl a { ciphers none }
        - ltm profile client-ssl /Common/clientssl-insecure-compatible { ciphers RC4-SHA }

  bigip/unused:
    dialect: bigip
    severity: warning
    undecided: ignore
    unused: "*"
    message: No working thing uses `<name>`. `bracelint unused --fix` removes it.
    description: >-
      A pool, node, monitor, profile, iRule or data group that no virtual server leads to is left over, and a pool's
      monitors go on probing its members. What comes with the device is not reported.
    tests:
      file: bigip.conf
      invalid:
        - |
          ltm pool /Common/old { }
      valid:
        - |
          ltm pool /Common/shop { }
          ltm virtual /Common/shop {
              pool /Common/shop
          }
