rules:
  nginx/old-tls:
    dialect: nginx
    forbid: 'ssl_protocols ... re"^(?<protocol>SSLv[23]|TLSv1(\.1)?)$"'
    message: <protocol> is broken. Allow only TLSv1.2 and TLSv1.3.
