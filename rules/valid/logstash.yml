extends:
  - bracelint:logstash/duplicate-id
rules:
  valid/logstash-missing-setting:
    dialect: logstash
    builtin: logstash-missing-setting
    undecided: ignore
    message: The `<plugin>` <section> needs `<setting>`.
    description: Logstash does not start a pipeline in which a plugin lacks a required setting.
    tests:
      invalid:
        - input { beats { host => "::" } }
        - output { if [a] { http { url => "https://example.com" } } }
        - input { stdin { codec => multiline { pattern => "^\s" } } }
      valid:
        - input { beats { port => 5044 } http { } }
        - filter { ruby { path => "a.rb" } mutate { add_field => { "json" => { } } } }

  valid/logstash-duplicate-key:
    dialect: logstash
    builtin: logstash-duplicate-key
    undecided: ignore
    message: This hash already has the key `<name>`, at <first>.
    description: Logstash does not start with a key twice in one hash. Give the key a list, or repeat the setting.
    tests:
      invalid:
        - filter { grok { match => { "message" => "a" "message" => "b" } } }
      valid:
        - filter { grok { match => { "message" => "a" } match => { "message" => "b" } } }

  valid/logstash-stray-else:
    dialect: logstash
    builtin: logstash-stray-else
    undecided: ignore
    message: This `else` follows no `if`.
    description: Logstash reads it as a plugin called `else`, or not at all, and does not start.
    tests:
      invalid:
        - filter { if [a] { } drop { } else { } }
        - filter { if [a] { } else { } else { } }
      valid:
        - filter { if [a] { } else if [b] { } else { } }
