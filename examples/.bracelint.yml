rules:
  retire-billing-v1:
    forbid:
      - upstream billing_v1
      - location { proxy_pass http://billing_v1/* }
    message: The v1 billing service is shut down.
    fix: remove
  retire-old-search:
    forbid:
      - output >> elasticsearch { hosts ... *es-old* }
      - ltm pool /Common/es_old
      - module search_old
    message: The old search cluster is shut down.
    prune: true
    fix: remove
