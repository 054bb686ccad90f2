vcl 4.1;

backend app {
    .host = "192.0.2.1";
    .port = "8080";
    .host_header = "app.example.org";
    .connect_timeout = 1s;
    .first_byte_timeout = 30s;
    .between_bytes_timeout = 5s;
    .max_connections = 200;
    .proxy_header = 2;
}

sub vcl_recv {
    unset req.http.Proxy;
    unset req.http.X-Debug;
    set req.http.Host = regsub(req.http.Host, ":[0-9]+$", "");
    set req.url = regsuball(req.url, "[?&]utm_[a-z]+=[^&]*", "");
    set req.http.X-Client = client.ip;
    if (req.http.Upgrade ~ "(?i)websocket") {
        return (pipe);
    }
    if (req.method != "GET" && req.method != "HEAD") {
        set req.http.X-Write = "1";
        return (pass);
    }
    if (req.url ~ "\.(?:css|js|png)$") {
        unset req.http.Cookie;
        unset req.http.Authorization;
        set req.grace = 1d;
    }
    if (req.restarts > 0) {
        set req.hash_always_miss = true;
    }
}

sub vcl_pipe {
    set bereq.http.Upgrade = req.http.Upgrade;
    set bereq.http.Connection = req.http.Connection;
}

sub vcl_hash {
    hash_data(req.url);
    hash_data(req.http.Host);
    hash_data(req.http.X-Forwarded-Proto);
    return (lookup);
}

sub vcl_backend_fetch {
    unset bereq.http.X-Write;
    set bereq.http.X-Cache = "varnish";
    set bereq.first_byte_timeout = 10s;
}

sub vcl_backend_response {
    set beresp.ttl = 2m;
    set beresp.grace = 1h;
    set beresp.keep = 1d;
    set beresp.do_stream = true;
    if (beresp.http.Surrogate-Control ~ "ESI/1.0") {
        unset beresp.http.Surrogate-Control;
        set beresp.do_esi = true;
    }
    if (beresp.http.Content-Type ~ "^text/") {
        set beresp.do_gzip = true;
    }
    if (beresp.status >= 500 && bereq.retries < 2) {
        set beresp.uncacheable = true;
        return (retry);
    }
}

sub vcl_backend_error {
    set beresp.http.Content-Type = "text/plain";
    set beresp.http.Retry-After = "5";
    set beresp.body = "Later";
    return (deliver);
}

sub vcl_deliver {
    unset resp.http.Server;
    unset resp.http.Via;
    unset resp.http.X-Powered-By;
    unset resp.http.X-Varnish;
    set resp.http.X-Hits = obj.hits;
    set resp.http.X-Frame-Options = "DENY";
    set resp.http.X-Served-By = server.hostname;
}
