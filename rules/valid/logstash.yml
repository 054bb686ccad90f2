extends:
  - bracelint:logstash/duplicate-id
