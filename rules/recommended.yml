extends: [bracelint:nginx/old-tls]
