rules:
  guard/logrotate-compressor:
    dialect: logrotate
    forbid: '* { compressext re"^(?!.gz$)"; not compresscmd }'
    message: This block has a `compressext` and no `compresscmd`.
    description: Its logs would be compressed by gzip, under another program's ending.
    tests:
      invalid:
        - "/a {\ncompressext .xz\n}"
      valid:
        - "/a {\ncompresscmd /usr/bin/xz\ncompressext .xz\n}"
