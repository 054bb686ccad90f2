extends:
  - bracelint:terraform/duplicate-block
rules:
  valid/hcl-argument-once:
    dialect: hcl
    builtin: hcl-argument-once
    undecided: ignore
    message: "`<name>` is already set, at <first>."
    description: HCL allows each argument once in a block.
    tests:
      invalid:
        - "a = 1\na = 2"
      valid:
        - "a = 1\nb = 2"
