# A plugin is a block directly in a section or a branch. Blocks inside a plugin are hashes and codecs.
rules:
  logstash/plugin-id:
    dialect: logstash
    severity: warning
    in:
      - ^ re"^(?:input|filter|output)$" > re"^(?!(?:if|else)$)(?<plugin>\w+)$" {}
      - re"^(?:if|else)$" > re"^(?!(?:if|else)$)(?<plugin>\w+)$" {}
    require: id
    message: This `<plugin>` plugin has no `id`. Give it one that says what it does.
    description: Logs and the monitoring API name a plugin by its id, and a generated id says nothing about which it is.
    tests:
      invalid:
        - |
          filter {
            json { source => "message" }
          }
        - output { if [a] { } else { stdout { } } }
      valid:
        - |
          filter {
            json { id => "parse-body" source => "message" }
          }
        - filter { if [a] { mutate { id => "m" add_field => { "b" => "c" } } } }
        - input { stdin { id => "s" codec => json { } } }

  logstash/duplicate-id:
    dialect: logstash
    unique: re"^(?:input|filter|output|if|else)$" > * { id <id> }
    among: file
    undecided: ignore
    message: The id `<id>` is already used at <first>. Give each its own.
    description: >-
      Logstash does not start a pipeline in which two plugins have one id. The rule compares the plugins of one
      file.
    tests:
      invalid:
        - |
          filter {
            mutate { id => "tidy" strip => ["user"] }
            mutate { id => "tidy" lowercase => ["user"] }
          }
        - output { if [a] { file { id => out } stdout { id => 'out' } } }
      valid:
        - |
          filter {
            mutate { id => "strip-user" strip => ["user"] }
            mutate { id => "lower-user" lowercase => ["user"] }
          }
        - filter { mutate { add_field => { "id" => "a" } replace => { "id" => "a" } } }

  logstash/plain-text-password:
    dialect: logstash
    forbid:
      - >-
        re"^(?:input|filter|output|if|else)$" > !re"^(?:if|else)$"
        > re"^(?<setting>(?:\w*_)?(?:password|passphrase|secret|token|api_key|secret_access_key|cloud_auth))$"
        re"^(?!.*(?:\${|%{|{[{%]|<%)|(?:[A-Z_]*(?:PASS(?:WORD|PHRASE)|SECRET|TOKEN|KEY)|.*[_-](?:here|HERE)|<.*>|[xX*]{3,})$)."
      - re"^(?<setting>hosts|url|proxy|jdbc_connection_string)$" ... re"^[\w:]+//[^/:@]+:[^/@${<]+@"
      - re"^(?<setting>sasl_jaas_config|jdbc_connection_string)$" re"^.*\bpassword=[\x22\x27]?[^\x22\x27\\$<{;&\s]"
    undecided: ignore
    secret: true
    message: "`<setting>` holds a secret in plain text. Write `${NAME}`, and keep the value in the keystore."
    description: A password in a pipeline can be read by everyone who ever clones the repository. A plain placeholder is accepted.
    url: https://www.elastic.co/guide/en/logstash/current/keystore.html
    tests:
      invalid:
        - |
          output {
            elasticsearch { user => "writer" password => "not-a-real-one" }
          }
        - input { jdbc { jdbc_password => made_up } }
        - output { if [a] { elasticsearch { hosts => ["https://a", "https://writer:made-up@b:9200"] } } }
        - input { kafka { sasl_jaas_config => "Plain required username='a' password='made-up';" } }
      valid:
        - |
          output {
            elasticsearch { user => "writer" password => "${ES_PASSWORD}" }
          }
        - input { jdbc { jdbc_password_filepath => "/run/secrets/db" jdbc_password => "" } }
        - output { http { url => "https://writer:${PASSWORD}@b/" } }
        - input { kafka { sasl_jaas_config => "Plain required username='a' password='${PASSWORD}';" } }
        - filter { mutate { replace => { "password" => "hidden" } } }
        - output { http { password => "PASSWORD" api_key => "key_goes_here" token => "<token>" } }

  logstash/unverified-tls:
    dialect: logstash
    severity: warning
    forbid:
      - ssl_verification_mode none
      - ssl_certificate_verification false
    undecided: ignore
    message: This plugin accepts any certificate. Check it, and name your CA in `ssl_certificate_authorities`.
    description: Without a certificate check, whoever can intercept the connection gets the events and the credentials.
    tests:
      invalid:
        - |
          output {
            elasticsearch { ssl_verification_mode => "none" }
          }
        - output { elasticsearch { ssl_certificate_verification => false } }
      valid:
        - |
          output {
            elasticsearch { ssl_certificate_authorities => ["/etc/logstash/ca.pem"] }
          }
        - output { elasticsearch { ssl_verification_mode => full } }

  logstash/removed-option:
    dialect: logstash
    forbid:
      - output >> elasticsearch > re"^(?<option>flush_size|idle_flush_time|max_retries|retry_max_items|host|port|protocol|cluster|embedded|index_type)$"
      - input > kafka > re"^(?<option>zk_connect|topic_id|white_list|black_list|reset_beginning)$"
      - input > beats > re"^(?<option>congestion_threshold|target_field_for_codec)$"
      - output >> kafka > re"^(?<option>broker_list|block_on_buffer_full)$"
    message: This plugin no longer has `<option>`. Remove it, or use its successor.
    description: >-
      Logstash does not start a pipeline that sets an option which its plugin has dropped. These live on in old
      tutorials.
    tests:
      invalid:
        - |
          output {
            elasticsearch { host => "search" flush_size => 500 }
          }
        - input { kafka { topic_id => "logs" } }
        - input { beats { congestion_threshold => 40 } }
        - output { if [a] { kafka { broker_list => "k:9092" } } }
      valid:
        - |
          output {
            elasticsearch { hosts => ["search"] }
          }
        - output { kafka { topic_id => "logs" } tcp { host => "a" port => 514 } }

  logstash/removed-ssl-option:
    dialect: logstash
    forbid:
      - input > re"^(?:beats|elastic_agent)$" > re"^(?<option>ssl|cipher_suites|ssl_peer_metadata|ssl_verify_mode|tls_m(?:in|ax)_version)$"
      - input > http > re"^(?<option>ssl|cipher_suites|keystore(?:_password)?|(?:ssl_)?verify_mode|tls_m(?:in|ax)_version)$"
      - elasticsearch > re"^(?<option>ssl|ca_file|cacert|(?:key|trust)store(?:_password)?|ssl_certificate_verification)$"
      - re"^(?:filter|output)$" >> http > re"^(?<option>cacert|client_(?:cert|key)|(?:key|trust)store(?:_password|_type)?)$"
      - http_poller > re"^(?<option>cacert|client_(?:cert|key)|(?:key|trust)store(?:_password|_type)?)$"
      - tcp > re"^(?<option>ssl_(?:cacert|cert|enable|verify))$"
    message: Logstash 9 removed `<option>`. Use the `ssl_` option that replaces it, such as `ssl_enabled` for `ssl`.
    description: >-
      Logstash 9 does not start with the old names of the TLS options. The new names need a late 8.x release, so
      there is no fix.
    tests:
      invalid:
        - |
          input {
            beats { port => 5044 ssl => true }
          }
        - input { http { keystore => "a.jks" } }
        - output { elasticsearch { cacert => "ca.pem" } }
        - filter { if [a] { http { client_key => "a.key" } } }
        - input { http_poller { truststore_type => "JKS" } }
        - output { tcp { ssl_enable => true } }
      valid:
        - |
          input {
            beats { port => 5044 ssl_enabled => true }
          }
        - input { redis { ssl => true } }

  logstash/old-event-api:
    dialect: logstash
    forbid: ruby > code re"^[^]*?(?:^|\n)[^#\n]{0,200}?(?<![\w.@])event\[[\x22\x27]"
    undecided: ignore
    message: This Ruby code indexes `event[...]`, which Logstash 5 removed. Use `event.get` and `event.set`.
    description: >-
      Indexing an event raises an exception for each one that passes. The pipeline keeps running, and the events only
      gain a `_rubyexception` tag.
    url: https://www.elastic.co/guide/en/logstash/current/event-api.html
    tests:
      invalid:
        - |
          filter {
            ruby { code => "event['size'] = event['message'].length" }
          }
      valid:
        - |
          filter {
            ruby { code => "event.set('size', event.get('message').length)" }
          }
        - filter { ruby { code => "raw_event['a'] = 1" } }
        - |
          filter { ruby { code => "event.cancel # was event['drop']" } }

  logstash/multiline-on-beats:
    dialect: logstash
    forbid: input > beats > codec multiline
    undecided: ignore
    message: The `beats` input cannot use the `multiline` codec. Join the lines in the shipper.
    description: Logstash does not start with this codec on a Beats input, as it would mix the lines of different hosts.
    tests:
      invalid:
        - |
          input {
            beats { codec => multiline { pattern => "^\s" what => "previous" } }
          }
      valid:
        - |
          input {
            file { codec => multiline { pattern => "^\s" what => "previous" } }
          }
        - input { beats { codec => "${CODEC}" } }

  logstash/forgotten-position:
    dialect: logstash
    severity: warning
    forbid: input > file { not mode read } > sincedb_path re"(?i)^(?:/dev/null|nul)$"
    undecided: ignore
    message: This input does not remember how far it has read. Give `sincedb_path` a real file, or leave it out.
    description: With no record of its position, a file input repeats or skips lines at every restart.
    tests:
      invalid:
        - |
          input {
            file { path => "/var/log/app.log" sincedb_path => "/dev/null" }
          }
      valid:
        - |
          input {
            file { path => "/var/log/app.log" }
          }
        - input { file { mode => "read" sincedb_path => "/dev/null" } }
