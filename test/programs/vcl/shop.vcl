vcl 4.1;

import std;
import directors;
import purge;

probe health {
    .url = "/health";
    .interval = 5s;
    .window = 5;
    .threshold = 3;
    .initial = 2;
}

backend one {
    .host = "192.0.2.1";
    .port = "8080";
    .probe = health;
}

backend two {
    .host = "192.0.2.2";
    .connect_timeout = 1s;
    .probe = {
        .request = "GET / HTTP/1.1" "Host: example.org";
        .expected_response = 204;
        .threshold = 10;
        .window = 12;
    }
}

backend socket {
    .host = "192.0.2.3";
}

backend nothing none;

acl staff {
    "192.0.2.0"/24;
    ! "192.0.2.66";
    "127.0.0.1";
}

sub vcl_init {
    new pool = directors.round_robin();
    pool.add_backend(one);
    pool.add_backend(two);
}

sub tidy {
    set req.url = std.querysort(req.url);
    unset req.http.Cookie;
}

sub vcl_recv {
    set req.backend_hint = pool.backend();
    call tidy;
    if (req.method == "PURGE") {
        if (client.ip !~ staff) {
            return (synth(403, "Forbidden"));
        }
        return (purge);
    } elsif (req.url ~ "^/socket") {
        set req.backend_hint = socket;
    } else {
        set req.http.X-Kind = "plain";
    }
    if (req.url == "/none") {
        set req.backend_hint = nothing;
    }
}

sub vcl_hit {
    if (req.http.X-Soft) {
        purge.soft(0s);
    }
}

sub vcl_backend_response {
    set beresp.grace = 1h;
    return (deliver);
}

sub vcl_synth {
    synthetic({"<p>Sorry</p>"});
    return (deliver);
}
