rules:
  valid/icinga-required:
    dialect: icinga
    builtin: icinga-required
    undecided: ignore
    message: This object has no `<attribute>`.
    description: Icinga refuses an object that gets a required attribute neither from itself nor from a template.
    tests:
      file: icinga2.conf
      invalid:
        - "object Host \"a\" {\n}"
        - "template Host \"t\" {\n}\nobject Host \"a\" {\nimport \"t\"\n}"
        - "object Notification \"a\" {\nhost_name = \"b\"\ncommand = \"c\"\n}"
      valid:
        - "template Host \"t\" {\ncheck_command = \"b\"\n}\nobject Host \"a\" {\nimport \"t\"\n}"
        - "template Host \"t\" default {\ncheck_command = \"b\"\n}\nobject Host \"a\" {\n}"
        - "object Host \"a\" {\nimport \"elsewhere\"\n}"

  valid/icinga-assign:
    dialect: icinga
    builtin: icinga-assign
    undecided: ignore
    message: This has no `assign where`.
    description: Icinga refuses an apply rule with neither `assign where` nor `for`, and a group with `ignore where` alone.
    tests:
      invalid:
        - "apply Service \"a\" {\n}"
        - "object HostGroup \"a\" {\nignore where true\n}"
      valid:
        - "apply Service \"a\" {\nassign where true\n}"
        - "apply Service \"a\" for (b in c) {\n}"

  valid/icinga-endpoint-zone:
    dialect: icinga
    builtin: icinga-endpoint-zone
    undecided: ignore
    message: This endpoint is in no zone.
    description: Icinga refuses an endpoint that no zone's `endpoints` lists.
    tests:
      file: icinga2.conf
      invalid:
        - "object Endpoint \"a\" {\n}"
      valid:
        - "object Endpoint \"a\" {\n}\nobject Zone \"b\" {\nendpoints = [ \"a\" ]\n}"

  valid/icinga-dictionary:
    dialect: icinga
    forbid:
      - object ApiUser > permissions > "" { filter; not permission }
      - object re"Writer$" > basic_auth { not username }
      - object re"Writer$" > basic_auth { not password }
    undecided: ignore
    message: This dictionary lacks an item that Icinga requires.
    description: A grant with a `filter` needs its `permission`, and `basic_auth` a `username` and a `password`.
    tests:
      invalid:
        - "object InfluxdbWriter \"a\" {\nbasic_auth = {\nusername = \"b\"\n}\n}"
      valid:
        - "object InfluxdbWriter \"a\" {\nbasic_auth = {\nusername = \"b\"\npassword = \"c\"\n}\n}"

  valid/icinga-once:
    dialect: icinga
    builtin: icinga-once
    undecided: ignore
    message: "`<name>` is already defined, at <first>."
    description: Icinga refuses two objects or templates of one type and name.
    tests:
      invalid:
        - "object User \"a\" {\n}\ntemplate User \"a\" {\n}"
      valid:
        - "object User \"a\" {\n}\nobject UserGroup \"a\" {\n}"
        - "object Service \"a\" {\nhost_name = \"b\"\n}\nobject Service \"a\" {\nhost_name = \"c\"\n}"
