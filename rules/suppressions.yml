# Keeps `bracelint-disable` comments true. A comment without ids does not turn these rules off.
rules:
  suppressions/unused:
    builtin: unused-suppression
    fix: remove
    description: A suppression that suppresses nothing will hide the next real finding in its place. It is reported only if every rule that it names was run on the file. The fix removes the comment, or just the ids that are not needed.
    tests:
      file: nginx.conf
      invalid:
        - code: |
            server {
                # bracelint-disable-next-line -- once a mirror
                listen 80;
            }
          output: |
            server {
                listen 80;
            }
      valid:
        - |
          # bracelint-disable-next-line terraform/module-version -- that rule is not run here
          listen 80;

  suppressions/unknown-rule:
    builtin: unknown-suppression
    description: A suppression whose id is misspelt suppresses nothing. The ids of the config's rules are known, even if they are off, and so are those of every pack.
    tests:
      file: nginx.conf
      invalid:
        - |
          # bracelint-disable-next-line nginx/directory-listng
          autoindex on;
      valid:
        - |
          # bracelint-disable-next-line nginx/directory-listing -- a mirror
          autoindex on;
