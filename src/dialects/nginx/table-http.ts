/** The directives of `http`, as the modules of nginx 1.31 declare them. `directives.ts` explains the notation. */
export const HTTP = `
[http]
once flag: geoip_proxy_recursive
once number: map_hash_bucket_size map_hash_max_size server_names_hash_bucket_size server_names_hash_max_size
  variables_hash_bucket_size variables_hash_max_size
once size: http2_recv_buffer_size
once text text?: geoip_city geoip_country geoip_org
many {}: server
many text: degradation geoip_proxy perl_modules perl_require
many text text {}: charset_map
many text text+: fastcgi_cache_path proxy_cache_path scgi_cache_path uwsgi_cache_path
many text value+: log_format
many text {}: upstream
many value text: limit_conn_zone
many value text text text?: limit_req_zone
many value variable {}: map split_clients
many value? variable {}: geo
many variable text: perl_set

[http server]
once flag: http2 http3 http3_hq ignore_invalid_headers merge_slashes quic_gso quic_retry ssl ssl_certificate_compression
  ssl_early_data ssl_prefer_server_ciphers ssl_reject_handshake ssl_session_tickets ssl_stapling ssl_stapling_verify
  underscores_in_headers
once number: http2_max_concurrent_streams http2_streams_index_size http3_max_concurrent_streams max_headers
  quic_active_connection_id_limit ssl_verify_depth
once number size: large_client_header_buffers
once size: client_header_buffer_size connection_pool_size http2_body_preread_size http2_pool_size
  http3_stream_buffer_size request_pool_size ssl_buffer_size
once text: quic_host_key ssl_ciphers ssl_client_certificate ssl_crl ssl_dhparam ssl_ecdh_curve ssl_ocsp ssl_ocsp_cache
  ssl_ocsp_responder ssl_password_file ssl_stapling_file ssl_stapling_responder ssl_trusted_certificate
  ssl_verify_client
once text text? text?: ssl_certificate_cache
once time: client_header_timeout ssl_session_timeout
again text: http2_idle_timeout http2_max_concurrent_pushes http2_max_field_size http2_max_header_size http2_max_requests
  http2_recv_timeout
again text text?: ssl_session_cache
again text+: ssl_protocols
list text: ssl_certificate ssl_certificate_key ssl_ech_file ssl_session_ticket_key
list text text: ssl_conf_command
list text+: client_body_early_read

[http server location]
once cache: fastcgi_cache proxy_cache scgi_cache uwsgi_cache
once flag: absolute_redirect aio_write autoindex autoindex_exact_size autoindex_localtime chunked_transfer_encoding
  client_body_in_single_buffer create_full_put_path etag fastcgi_buffering fastcgi_cache_background_update
  fastcgi_cache_lock fastcgi_cache_revalidate fastcgi_force_ranges fastcgi_ignore_client_abort fastcgi_intercept_errors
  fastcgi_keep_conn fastcgi_pass_request_body fastcgi_pass_request_headers fastcgi_request_buffering
  fastcgi_socket_keepalive grpc_intercept_errors grpc_socket_keepalive grpc_ssl_server_name grpc_ssl_session_reuse
  grpc_ssl_verify gunzip gzip_no_buffer gzip_vary image_filter_interlace image_filter_transparency limit_conn_dry_run
  limit_req_dry_run log_not_found log_subrequest memcached_socket_keepalive mirror_request_body mp4_start_key_frame
  msie_padding msie_refresh open_file_cache_errors open_file_cache_events port_in_redirect proxy_buffering
  proxy_cache_background_update proxy_cache_convert_head proxy_cache_lock proxy_cache_revalidate proxy_force_ranges
  proxy_ignore_client_abort proxy_intercept_errors proxy_pass_request_body proxy_pass_request_headers
  proxy_pass_trailers proxy_request_buffering proxy_socket_keepalive proxy_ssl_server_name proxy_ssl_session_reuse
  proxy_ssl_verify real_ip_recursive recursive_error_pages reset_timedout_connection scgi_buffering
  scgi_cache_background_update scgi_cache_lock scgi_cache_revalidate scgi_force_ranges scgi_ignore_client_abort
  scgi_intercept_errors scgi_pass_request_body scgi_pass_request_headers scgi_request_buffering scgi_socket_keepalive
  server_name_in_redirect ssi_ignore_recycled_buffers ssi_last_modified ssi_silent_errors sub_filter_last_modified
  sub_filter_once tcp_nodelay tcp_nopush tunnel_socket_keepalive uwsgi_buffering uwsgi_cache_background_update
  uwsgi_cache_lock uwsgi_cache_revalidate uwsgi_force_ranges uwsgi_ignore_client_abort uwsgi_intercept_errors
  uwsgi_pass_request_body uwsgi_pass_request_headers uwsgi_request_buffering uwsgi_socket_keepalive
  uwsgi_ssl_server_name uwsgi_ssl_session_reuse uwsgi_ssl_verify xml_external_entities xslt_last_modified
once number: fastcgi_cache_min_uses fastcgi_next_upstream_tries grpc_next_upstream_tries grpc_ssl_verify_depth
  gzip_comp_level keepalive_requests limit_conn_status limit_req_status max_ranges memcached_gzip_flag
  memcached_next_upstream_tries min_delete_depth open_file_cache_min_uses proxy_cache_min_uses
  proxy_headers_hash_bucket_size proxy_headers_hash_max_size proxy_next_upstream_tries proxy_ssl_verify_depth
  scgi_cache_min_uses scgi_next_upstream_tries tunnel_next_upstream_tries types_hash_bucket_size types_hash_max_size
  userid_service uwsgi_cache_min_uses uwsgi_modifier1 uwsgi_modifier2 uwsgi_next_upstream_tries uwsgi_ssl_verify_depth
once number size: fastcgi_buffers gunzip_buffers gzip_buffers output_buffers proxy_buffers scgi_buffers uwsgi_buffers
once size: client_body_buffer_size client_max_body_size directio_alignment fastcgi_buffer_size fastcgi_busy_buffers_size
  fastcgi_cache_max_range_offset fastcgi_max_temp_file_size fastcgi_send_lowat fastcgi_socket_rcvbuf
  fastcgi_socket_sndbuf fastcgi_temp_file_write_size grpc_buffer_size grpc_socket_rcvbuf grpc_socket_sndbuf gzip_hash
  gzip_min_length gzip_window http2_chunk_size image_filter_buffer memcached_buffer_size mp4_buffer_size
  mp4_max_buffer_size postpone_gzipping postpone_output proxy_buffer_size proxy_busy_buffers_size
  proxy_cache_max_range_offset proxy_max_temp_file_size proxy_send_lowat proxy_socket_rcvbuf proxy_socket_sndbuf
  proxy_temp_file_write_size read_ahead scgi_buffer_size scgi_busy_buffers_size scgi_cache_max_range_offset
  scgi_max_temp_file_size scgi_socket_rcvbuf scgi_socket_sndbuf scgi_temp_file_write_size send_lowat sendfile_max_chunk
  slice ssi_min_file_chunk ssi_value_length subrequest_output_buffer_size tunnel_buffer_size tunnel_send_lowat
  tunnel_socket_rcvbuf tunnel_socket_sndbuf uwsgi_buffer_size uwsgi_busy_buffers_size uwsgi_cache_max_range_offset
  uwsgi_max_temp_file_size uwsgi_socket_rcvbuf uwsgi_socket_sndbuf uwsgi_temp_file_write_size
once text: aio autoindex_format client_body_in_file_only default_type degrade directio fastcgi_index fastcgi_store
  grpc_ssl_ciphers grpc_ssl_crl grpc_ssl_password_file grpc_ssl_trusted_certificate gzip_http_version gzip_static
  if_modified_since limit_conn_log_level limit_req_log_level lingering_close proxy_http_version proxy_ssl_ciphers
  proxy_ssl_crl proxy_ssl_password_file proxy_ssl_trusted_certificate proxy_store real_ip_header satisfy scgi_store
  secure_link_secret server_tokens userid userid_domain userid_expires userid_mark userid_name userid_p3p userid_path
  uwsgi_ssl_ciphers uwsgi_ssl_crl uwsgi_ssl_password_file uwsgi_ssl_trusted_certificate uwsgi_store uwsgi_string
  xml_entities
once text text?: disable_symlinks fastcgi_bind grpc_bind memcached_bind open_file_cache proxy_bind scgi_bind tunnel_bind
  uwsgi_bind
once text text? text?: dav_access fastcgi_store_access grpc_ssl_certificate_cache proxy_ssl_certificate_cache
  proxy_store_access scgi_store_access uwsgi_ssl_certificate_cache uwsgi_store_access
once text text? text? text?: client_body_temp_path fastcgi_temp_path open_log_file_cache proxy_temp_path scgi_temp_path
  uwsgi_temp_path
once text+: resolver
once time: auth_delay client_body_timeout fastcgi_cache_lock_age fastcgi_cache_lock_timeout fastcgi_connect_timeout
  fastcgi_next_upstream_timeout fastcgi_read_timeout fastcgi_send_timeout grpc_connect_timeout
  grpc_next_upstream_timeout grpc_read_timeout grpc_send_timeout keepalive_min_timeout keepalive_time lingering_time
  lingering_timeout memcached_connect_timeout memcached_next_upstream_timeout memcached_read_timeout
  memcached_send_timeout open_file_cache_valid proxy_cache_lock_age proxy_cache_lock_timeout proxy_connect_timeout
  proxy_next_upstream_timeout proxy_read_timeout proxy_send_timeout resolver_timeout scgi_cache_lock_age
  scgi_cache_lock_timeout scgi_connect_timeout scgi_next_upstream_timeout scgi_read_timeout scgi_send_timeout
  send_timeout tunnel_connect_timeout tunnel_next_upstream_timeout tunnel_read_timeout tunnel_send_timeout
  uwsgi_cache_lock_age uwsgi_cache_lock_timeout uwsgi_connect_timeout uwsgi_next_upstream_timeout uwsgi_read_timeout
  uwsgi_send_timeout
once time time?: keepalive_timeout
once uri: add_after_body add_before_body auth_request
once value: fastcgi_cache_key fastcgi_limit_rate grpc_ssl_certificate grpc_ssl_certificate_key grpc_ssl_name
  proxy_cache_key proxy_limit_rate proxy_method proxy_set_body proxy_ssl_certificate proxy_ssl_certificate_key
  proxy_ssl_name scgi_cache_key scgi_limit_rate secure_link secure_link_md5 uwsgi_cache_key uwsgi_limit_rate
  uwsgi_ssl_certificate uwsgi_ssl_certificate_key uwsgi_ssl_name
again text: ancient_browser_value fastcgi_split_path_info http2_push_preload image_filter_jpeg_quality
  image_filter_sharpen image_filter_webp_quality modern_browser_value
again text text?: keepalive_disable
again text text? text?: userid_flags
again text+: addition_types charset_types dav_methods fastcgi_cache_methods fastcgi_cache_use_stale
  fastcgi_ignore_headers fastcgi_next_upstream grpc_ignore_headers grpc_next_upstream grpc_ssl_protocols gzip_proxied
  gzip_types memcached_next_upstream proxy_cache_methods proxy_cache_use_stale proxy_ignore_headers proxy_next_upstream
  proxy_ssl_protocols scgi_cache_methods scgi_cache_use_stale scgi_ignore_headers scgi_next_upstream ssi_types
  sub_filter_types tunnel_next_upstream uwsgi_cache_methods uwsgi_cache_use_stale uwsgi_ignore_headers
  uwsgi_next_upstream uwsgi_ssl_protocols xslt_types
many {}: types
many text: http2_push
list text: fastcgi_catch_stderr fastcgi_hide_header fastcgi_pass_header grpc_hide_header grpc_pass_header
  proxy_hide_header proxy_pass_header scgi_hide_header scgi_pass_header set_real_ip_from uwsgi_hide_header
  uwsgi_pass_header
list text text: grpc_ssl_conf_command proxy_ssl_conf_command uwsgi_ssl_conf_command xslt_param xslt_string_param
list text text?: modern_browser proxy_cookie_domain proxy_cookie_path proxy_redirect
list text text? text? text?: proxy_cookie_flags
list text value: grpc_set_header proxy_set_header
list text value text?: fastcgi_param scgi_param uwsgi_param
list text+: ancient_browser early_hints error_log fastcgi_cache_valid gzip_disable proxy_cache_valid scgi_cache_valid
  uwsgi_cache_valid
list uri: mirror
list uri+: index
list value value: sub_filter
list value+: fastcgi_cache_bypass fastcgi_no_cache proxy_cache_bypass proxy_no_cache scgi_cache_bypass scgi_no_cache
  uwsgi_cache_bypass uwsgi_no_cache
list variable value: auth_request_set
list zone number: limit_conn
list zone text? text?: limit_req

[http server location server/if location/if]
once flag: rewrite_log uninitialized_variable_warn

[http server location location/if]
once flag: gzip override_charset sendfile ssi
once text: add_header_inherit add_trailer_inherit charset source_charset
once text text?: expires
once uri: post_action
once value: limit_rate limit_rate_after root
list text value text?: add_header add_trailer
list text+ uri: error_page

[http server location location/if limit_except]
list value format? text*: access_log

[http server location limit_except]
once value: auth_basic auth_basic_user_file
list text: allow deny

[server]
many text+: listen server_name

[server location]
once number: referer_hash_bucket_size referer_hash_max_size
once text+ uri: try_files
again text?: stub_status
many text text? {}: location
many text+ {}: if
list text+: valid_referers

[server location server/if location/if]
again: break
again value value?: return
many regex uri text?: rewrite
many variable value: set

[server location location/if]
once text?: tunnel_pass

[location]
once: internal
once flag: random_index
once text+ {}: limit_except
once value: alias
again: empty_gif flv mp4
many text text? text?: image_filter
list text+: xslt_stylesheet

[location location/if]
once address: fastcgi_pass grpc_pass memcached_pass scgi_pass uwsgi_pass

[location location/if limit_except]
once address: proxy_pass

[location limit_except]
once text: perl

[upstream]
once number: keepalive_requests
once number text?: keepalive
once text+: resolver
once time: keepalive_time keepalive_timeout resolver_timeout
again: ip_hash least_conn
again text text?: least_time zone
again text? text?: random
again value text?: hash
many text+: server
`;
