vcl 4.1;
backend kept { .host = "127.0.0.1"; .probe = { .url = "/"; } }
backend old {
    .host = "127.0.0.2"; // }
}
sub vcl_synth {
    set resp.http.Drive = "D:\";
    if (resp.status == 404) {
        synthetic({"<p>}"} + "{</p>");
    } elsif (resp.status == 500) {
        synthetic({"
            } "quoted"
        "});
    }
    else { return (deliver); }
}
