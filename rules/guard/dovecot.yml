rules:
  guard/dovecot-companion:
    dialect: dovecot
    builtin: dovecot-companions
    message: This needs a fitting `<companion>`.
    description: Dovecot refuses some settings without another. A file that only overrides a few may leave that to the rest.
    tests:
      invalid:
        - ssl_cert = <a
        - "mail_nfs_index = yes\nmmap_disable = yes"
        - last_valid_uid = 200
      valid:
        - "ssl_cert = <a\nssl_key = <b"

  guard/dovecot-section:
    dialect: dovecot
    forbid:
      - 're"^(?:passdb|userdb)$" * { args; not driver }'
      - 're"^(?:passdb|userdb)$" { driver re"^(?:sql|ldap|passwd-file|dict|checkpassword)$"; not args; not re"^(?:sql|ldap|passwd_file|passdb|userdb|query|fields)" }'
      - metric { not re"^(?:filter|event_name)$" }
      - event_exporter { not re"^(?:format|driver)$" }
      - event_exporter { format; not re"^(?:transport|driver)$" }
      - event_exporter { format json; transport; not format_args }
      - local_name { ssl_cert; not ssl_key }
      - local_name { ssl_key; not ssl_cert }
    message: This section lacks a setting that it needs.
    description: A database needs its driver and arguments, a metric its filter, an exporter its format and transport, and a certificate its key. Another file may add them.
    tests:
      invalid:
        - "metric a {\n}"
        - "passdb {\ndriver = sql\n}"
      valid:
        - "metric a {\nfilter = event=b\n}"
        - "passdb {\ndriver = pam\n}"
