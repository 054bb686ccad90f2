rules:
  valid/logrotate-duplicate:
    dialect: logrotate
    builtin: logrotate-once
    undecided: ignore
    message: "`<path>` is already rotated, at <first>."
    description: logrotate skips a block that lists a log which an earlier one has, unless `ignoreduplicates` applies.
    tests:
      invalid:
        - "/a {\n}\n/b /a {\n}"
      valid:
        - "/a {\n}\n/b {\n}"
        - "/a {\nignoreduplicates\n}\n/a {\n}"

  valid/logrotate-taboo:
    dialect: logrotate
    forbid: '* {} > re"^(?:tabooext|taboopat)$"'
    undecided: ignore
    message: This may not stand inside a log's block.
    description: logrotate takes `tabooext` and `taboopat` only as global directives.
    tests:
      invalid:
        - "/a {\ntabooext .b\n}"
      valid:
        - tabooext .b
