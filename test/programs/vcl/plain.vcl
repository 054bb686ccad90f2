vcl 4.0;

import std;
import cookie;
import directors;

probe default {
    .url = "/";
    .timeout = 1s;
}

backend default {
    .host = "192.0.2.1";
}

backend images {
    .host = "192.0.2.2";
    .probe = default;
    .max_connections = 10;
}

acl purge {
    "127.0.0.1";
}

sub vcl_init {
    new spread = directors.hash();
    spread.add_backend(default, 1);
    spread.add_backend(images, 2);
}

sub session {
    cookie.parse(req.http.Cookie);
    cookie.keep("id");
}

sub clean {
    call session;
    set req.http.Cookie = cookie.get_string();
}

sub vcl_recv {
    call clean;
    if (req.method == "BAN" && client.ip ~ purge) {
        ban("req.url ~ " + req.url);
        return (synth(200, std.toupper("done")));
    }
    if (req.url ~ "^/old") {
        return (synth(750, "/new"));
    }
}

sub vcl_backend_fetch {
    if (bereq.url ~ "^/images") {
        set bereq.backend = spread.backend(bereq.url);
    }
}

sub vcl_synth {
    if (resp.status == 750) {
        set resp.status = 301;
        set resp.http.Location = resp.reason;
        return (deliver);
    }
}

sub vcl_hash {
    hash_data(req.http.Host);
}
