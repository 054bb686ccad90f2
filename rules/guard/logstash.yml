rules:
  guard/logstash-certificate:
    dialect: logstash
    forbid:
      - ^ input > re"^(?:beats|elastic_agent|http)$" { not re"^(?:ssl_certificate|ssl_keystore_path|keystore)$" } > re"^ssl(?:_enabled)?$" true
      - ^ input > re"^(?:beats|elastic_agent|http|tcp)$" { not ssl_key } > re"^ssl_cert(?:ificate)?$"
    message: An input that uses TLS needs a certificate and its key.
    description: The plugin does not start without both.
    tests:
      invalid:
        - input { beats { port => 5044 ssl_enabled => true ssl_key => "a.key" } }
        - input { tcp { port => 514 ssl_certificate => "a.crt" } }
      valid:
        - input { beats { port => 5044 ssl_enabled => true ssl_certificate => "a.crt" ssl_key => "a.key" } }

  guard/logstash-half-a-login:
    dialect: logstash
    forbid:
      - ^ input > http { not password } > user
      - ^ input > http { not user } > password
    message: The `http` input asks for a login only if it has both `user` and `password`.
    description: With one of the two, it takes requests from anyone.
    tests:
      invalid:
        - input { http { user => "a" } }
      valid:
        - input { http { user => "a" password => "${PASSWORD}" } }

  guard/logstash-address-twice:
    dialect: logstash
    unique: ^ input > pipeline { address <address> }
    among: file
    message: The address `<address>` is already taken, at <first>.
    description: Only one input can listen on a pipeline address.
    tests:
      invalid:
        - input { pipeline { address => a } pipeline { address => a } }
      valid:
        - input { pipeline { address => a } pipeline { address => b } }
