rules:
  valid/nftables-separator:
    dialect: nftables
    builtin: nftables-separator
    undecided: ignore
    message: A `;` or a line end is missing after this.
    description: In a table or a chain, nft needs one after each thing, even before a `}`.
    tests:
      invalid:
        - "chain a { accept }"
        - "table inet t { chain a { accept; } }"
      valid:
        - "table inet t { chain a { accept; }; }"

  valid/nftables-empty-set:
    dialect: nftables
    builtin: nftables-empty-set
    undecided: ignore
    message: This set has no element.
    description: nft refuses `{ }` in a rule and after `elements`. Only a variable may be an empty set.
    tests:
      invalid:
        - tcp dport { } accept
      valid:
        - tcp dport { 22 } comment "{ }"
        - define none = { }

  valid/nftables-set-type:
    dialect: nftables
    in: 'table > re"^(?:set|map)$" {}'
    require: 're"^(?:type|typeof)$"'
    undecided: ignore
    message: This set has no `type`.
    description: nft refuses a set or a map that does not say what its keys are.
    tests:
      invalid:
        - "table t {\n  set a { flags interval; }\n}"
      valid:
        - "table t {\n  set a { typeof ip saddr; }\n}"

  valid/nftables-interval:
    dialect: nftables
    in: 'set { elements ... re"^[\d.]+[/-][\d.]+$|^[\da-f]*:[\da-f:]*/\d+$" }'
    require: flags ... interval
    undecided: ignore
    message: This set has a range or a prefix, but not `flags interval`.
    description: nft refuses such an element in a set of single values.
    tests:
      invalid:
        - "set a { type ipv4_addr; elements = { 192.0.2.1, 10.0.0.0/8 }; }"
      valid:
        - "set a { type ipv4_addr; flags constant, interval; elements = { 10.0.0.0/8 }; }"
        - "set a { type ipv4_addr; elements = { 192.0.2.1 }; }"

  valid/nftables-policy-twice:
    dialect: nftables
    builtin: nftables-once
    undecided: ignore
    message: This chain has a `policy` already, at <first>.
    description: nft refuses a second one.
    tests:
      invalid:
        - "chain a { type filter hook input priority 0; policy drop; policy accept; }"
      valid:
        - "chain a { type filter hook input priority 0; policy drop; }"

  valid/nftables-early-variable:
    dialect: nftables
    builtin: nftables-early-variable
    undecided: ignore
    message: "`<name>` is used before it is defined, at <first>."
    description: nft knows a variable only from its `define` on.
    tests:
      invalid:
        - "define a = $b\ndefine b = 1"
      valid:
        - "define b = 1\ndefine a = $b"

  valid/nftables-variable-twice:
    dialect: nftables
    builtin: nftables-variable-twice
    undecided: ignore
    message: "`<name>` is defined already, at <first>."
    description: nft refuses a second `define` of a name. `redefine` gives it another value.
    tests:
      invalid:
        - "define a = 1\ndefine a = 2"
      valid:
        - "define a = 1\nredefine a = 2"
        - "define a = 1\nundefine a\ndefine a = 2"
        - "chain a { define p = 1; }\nchain b { define p = 2; }"
