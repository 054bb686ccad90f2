# What the programs themselves refuse. Each of these rules also holds back any fix that would break it.
# The rules for one program are in valid/.
rules:
  valid/undefined-reference:
    builtin: undefined-reference
    undecided: ignore
    message: Nothing defines `<name>`.
    description: The program refuses a name that nothing defines. It is reported only where the whole config is in the repository, and the name can be neither built in nor a host.
    tests:
      file: main.tf
      invalid:
        - output "size" { value = var.size }
      valid:
        - "variable \"size\" {}\noutput \"size\" { value = var.size }"

  valid/missing-include:
    builtin: missing-include
    severity: warning
    undecided: ignore
    message: "`<path>` is not there, although its folder is."
    description: The program does not start if a file that it includes by name is missing. This is a warning because deployment may supply the file.
    tests:
      file: nginx.conf
      invalid:
        - "events {}\nhttp { include gone.conf; }"
      valid:
        - "events {}\nhttp { include mime.types; include /etc/letsencrypt/options.conf; }"
