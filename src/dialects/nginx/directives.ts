import { list } from '../dialect.js';

/** Directives of which a block holds a list. A block that has one entry inherits none from its parent. */
export const INHERITED_LISTS = list(`
  add_header add_trailer access_log error_log error_page allow deny index limit_req limit_conn set_real_ip_from
  proxy_set_header proxy_hide_header proxy_pass_header proxy_redirect proxy_cache_valid proxy_cache_bypass proxy_no_cache
  proxy_cookie_domain proxy_cookie_path proxy_cookie_flags proxy_ssl_conf_command grpc_set_header grpc_hide_header
  fastcgi_param fastcgi_hide_header fastcgi_pass_header fastcgi_cache_valid uwsgi_param uwsgi_hide_header scgi_param
  sub_filter ssl_conf_command mirror auth_request_set`);

export const REPEATABLE = new Set([
  ...INHERITED_LISTS,
  ...list(`
    listen server server_name location include set rewrite if map geo upstream log_format load_module env
    limit_req_zone limit_conn_zone proxy_cache_path fastcgi_cache_path more_set_headers more_clear_headers
    split_clients lua_shared_dict js_import js_set debug_connection`),
]);
