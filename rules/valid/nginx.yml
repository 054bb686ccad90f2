extends:
  - bracelint:nginx/duplicate-location
  - bracelint:nginx/duplicate-upstream
  - bracelint:nginx/duplicate-directive
rules:
  valid/nginx-upstream-server:
    dialect: nginx
    in: upstream {}
    require: 're"^(?:server|state)$"'
    undecided: ignore
    message: This `upstream` has no `server`.
    description: nginx refuses an upstream with no server.
    tests:
      invalid:
        - upstream a { keepalive 2; }
      valid:
        - upstream a { server b; }

  valid/nginx-only-backups:
    dialect: nginx
    forbid: upstream { server ... backup; not server * $; not server * !backup $; not server * !backup !backup $; not state }
    undecided: ignore
    message: This `upstream` has only `backup` servers.
    description: nginx refuses an upstream that has only backup servers.
    tests:
      invalid:
        - upstream a { server b backup; }
      valid:
        - upstream a { server b; server c backup; }
