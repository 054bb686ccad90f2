# What runs when there is no config: only what is nearly always a real mistake, and silent about the unknown.
extends:
  - bracelint:valid
  - bracelint:nginx/old-tls
  - bracelint:nginx/alias-traversal
  - bracelint:nginx/allow-without-deny
  - bracelint:nginx/unreachable-access-rule
  - bracelint:nginx/return-skips-access
  - bracelint:nginx/reflected-origin
  - bracelint:nginx/error-log-off
  - bracelint:nginx/proxy-pass-uri
  - bracelint:terraform/aws-secret-key
  - bracelint:terraform/aws-open-all-ports
  - bracelint:logstash/removed-option
  - bracelint:logstash/old-event-api
  - bracelint:logstash/multiline-on-beats
  - bracelint:bind/open-update
