rules:
  valid/dovecot-driver:
    dialect: dovecot
    in: 're"^(?:passdb|userdb)$" $ {}'
    require: driver
    undecided: ignore
    message: This database has no `driver`.
    description: Dovecot refuses a `passdb` or `userdb` that has neither a name nor a driver.
    tests:
      invalid:
        - "passdb {\n}"
      valid:
        - "passdb {\ndriver = pam\n}"
        - "passdb pam {\n}"

  valid/dovecot-nesting:
    dialect: dovecot
    forbid:
      - protocol {} > re"^(?:protocol|local|local_name|remote)$" {}
      - remote {} > re"^(?:local|local_name)$" {}
      - local_name {} > local {}
    undecided: ignore
    message: This filter may not stand inside the one around it.
    description: Dovecot wants `local` outermost, then `local_name`, `remote` and `protocol`.
    tests:
      invalid:
        - "protocol imap {\nlocal 192.0.2.1 {\n}\n}"
      valid:
        - "local 192.0.2.1 {\nprotocol imap {\n}\n}"
