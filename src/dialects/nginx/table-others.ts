/** The directives of the top level, `events`, `stream` and `mail`. `directives.ts` explains the notation. */
export const OTHERS = `
[main]
once {}: events http mail stream
once flag: daemon master_process pcre_jit quic_bpf ssl_object_cache_inheritable
once number: worker_rlimit_nofile
once size: worker_rlimit_core
once text: debug_points google_perftools_profiles lock_file pid ssl_engine worker_priority worker_processes
  working_directory
once text text?: user
once text+: worker_cpu_affinity
once time: timer_resolution worker_shutdown_timeout
many text: env load_module
many text text text?: thread_pool
list text+: error_log

[events]
once flag: accept_mutex multi_accept
once number: worker_aio_requests worker_connections
once text: use
once time: accept_mutex_delay
many text: debug_connection

[stream]
once number: map_hash_bucket_size map_hash_max_size server_names_hash_bucket_size server_names_hash_max_size
  variables_hash_bucket_size variables_hash_max_size
once text text?: geoip_city geoip_country geoip_org
many {}: server
many text value+: log_format
many text {}: upstream
many value text: limit_conn_zone
many value variable {}: map split_clients
many value? variable {}: geo

[stream stream/server]
once flag: limit_conn_dry_run proxy_half_close proxy_next_upstream proxy_socket_keepalive proxy_ssl
  proxy_ssl_server_name proxy_ssl_session_reuse proxy_ssl_verify ssl_certificate_compression ssl_prefer_server_ciphers
  ssl_preread ssl_reject_handshake ssl_session_tickets ssl_stapling ssl_stapling_verify tcp_nodelay
once number: proxy_next_upstream_tries proxy_requests proxy_responses proxy_ssl_verify_depth ssl_verify_depth
once size: preread_buffer_size proxy_buffer_size proxy_downstream_buffer proxy_socket_rcvbuf proxy_socket_sndbuf
  proxy_upstream_buffer
once text: limit_conn_log_level proxy_protocol proxy_ssl_ciphers proxy_ssl_crl proxy_ssl_password_file
  proxy_ssl_trusted_certificate ssl_ciphers ssl_client_certificate ssl_crl ssl_dhparam ssl_ecdh_curve ssl_ocsp
  ssl_ocsp_cache ssl_ocsp_responder ssl_password_file ssl_stapling_file ssl_stapling_responder ssl_trusted_certificate
  ssl_verify_client
once text text?: proxy_bind
once text text? text?: proxy_ssl_certificate_cache ssl_certificate_cache
once text text? text? text?: open_log_file_cache
once text+: proxy_ssl_alpn resolver ssl_alpn
once time: preread_timeout proxy_connect_timeout proxy_next_upstream_timeout proxy_protocol_timeout proxy_timeout
  resolver_timeout ssl_handshake_timeout ssl_session_timeout
once value: proxy_download_rate proxy_ssl_certificate proxy_ssl_certificate_key proxy_ssl_name proxy_upload_rate
again text text?: ssl_session_cache
again text+: proxy_ssl_protocols ssl_protocols
list text: allow deny set_real_ip_from ssl_certificate ssl_certificate_key ssl_ech_file ssl_session_ticket_key
list text text: proxy_ssl_conf_command ssl_conf_command
list text+: error_log
list value format? text*: access_log
list zone number: limit_conn

[stream/server]
once address: proxy_pass
once text: pass
once value: return
many text+: listen server_name
many variable value: set

[stream/upstream]
once text+: resolver
once time: resolver_timeout
again: least_conn
again text text?: least_time zone
again text? text?: random
again value text?: hash
many text+: server

[mail]
many {}: server

[mail mail/server]
once flag: auth_http_pass_client_cert proxy proxy_pass_error_message proxy_smtp_auth ssl ssl_certificate_compression
  ssl_prefer_server_ciphers ssl_session_tickets xclient
once number: max_errors ssl_verify_depth
once size: imap_client_buffer proxy_buffer smtp_client_buffer
once text: proxy_protocol ssl_ciphers ssl_client_certificate ssl_crl ssl_dhparam ssl_ecdh_curve ssl_password_file
  ssl_trusted_certificate ssl_verify_client
once text+: resolver
once time: auth_http_timeout proxy_timeout resolver_timeout smtp_greeting_delay ssl_session_timeout timeout
again text: starttls
again text text?: ssl_session_cache
again text+: imap_auth imap_capabilities pop3_auth pop3_capabilities smtp_auth smtp_capabilities ssl_protocols
many text: auth_http server_name
list text: set_real_ip_from ssl_certificate ssl_certificate_key ssl_session_ticket_key
list text text: auth_http_header ssl_conf_command
list text+: error_log

[mail/server]
again text: protocol
many text+: listen
`;
