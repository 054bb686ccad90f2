export const HELP = `bracelint: lint and safely fix brace-structured config

Usage
  bracelint [check] [paths]           check files against .bracelint.yml
  bracelint query SELECTOR [paths]    print what a selector matches
  bracelint remove SELECTOR [paths]   remove what a selector matches
  bracelint retire SELECTOR [paths]   plan its removal with all that follows from it
  bracelint unused [paths]            list the definitions that nothing uses
  bracelint refs SELECTOR [paths]     print what uses each match, and what it uses
  bracelint search REGEX [paths]      find or replace text outside comments
  bracelint tree FILE                 print a file as bracelint reads it
  bracelint init                      write a starter .bracelint.yml
  bracelint rules [ID]                list the rules, or explain one
  bracelint test [IDs]                run the rules' own examples
  bracelint lsp [--stdio]             serve an editor on standard input and output

With no paths, a command covers the working directory, less what git ignores. "-" is standard input.

Options for every command
  --config FILE            use this config
  --dialect NAME           read the files as nginx, hcl, bigip, logstash, bind, generic, …
  --stdin-filename PATH    the name that standard input goes by
  -h, --help               print this
  -v, --version            print the version

check
  --fix                    make the fixes that are safe, and say why any other is held back
  --diff                   print those fixes as a patch for "git apply", and write nothing
  --force                  make them although that leaves a problem, and list it
  --verify COMMAND         run this once the fixes are written, and undo them if it fails
  --since REF              only files changed since the merge base with REF
  --new-only               with --since: only findings that the merge base lacks
  --staged                 only staged files, as they are in git's index
  --update-baseline        record the findings in .bracelint-baseline.json, which hides them from then on
  --pre-commit             for pre-commit's hook: also judge what the commit does to other files
  --max-warnings N         fail if there are more warnings than this
  --today YYYY-MM-DD       the date to compare enforce-from with
  --shard I/N              only part I of N of the files
  --format FORMAT          text, json, sarif, github or gitlab

query
  --print TEMPLATE         print this for each match: <match>, <args>, <file>, <line>, or a <capture>
  --element PATTERN        each word of the match that fits, in place of the match
  --region                 SELECTOR is the name of a marked region
  -e SELECTOR              one of several selectors, in place of the first argument
  --format FORMAT          text or json

remove
  --prune                  also remove each parent that is left empty
  -e, --element, --region, --diff, --force, --verify, --format: as above

retire
  --fix, --diff            make the change, or print it as a patch; with neither, only show the plan
  --also SELECTOR          this may go too, although it stands by itself (repeatable; '*' for any)
  --keep SELECTOR          this must stay (repeatable)
  --forget                 Terraform: write "removed" blocks, so that nothing is destroyed
  --format FORMAT          text, json, mermaid, or rule (a config that makes the same change)
  -e, --force, --verify: as above

unused
  --fix, --diff, --force, --verify, --max-warnings, --format: as above

refs
  --format FORMAT          text, json or mermaid
  -e: as above

search
  --fixed                  REGEX is plain text
  --where WHERE            code (all but comments), bare (no strings either), strings or comments
  --replace TEMPLATE       replace each match in place, in one pass
  --print, --diff, --force, --verify, --format: as above

tree
  --format FORMAT          text or json

rules
  --all                    list the rules of every pack

Examples
  bracelint check --fix
  bracelint check --since origin/main --new-only
  bracelint remove 'upstream billing_v1' --diff
  bracelint retire 'module billing' --fix --verify 'terraform validate'
  bracelint remove -e 'output >> elasticsearch { hosts ... *es-old* }' --prune pipelines/
  bracelint query 'ltm virtual <vs> > pool' --print '<vs> <args>' bigip.conf
  bracelint search 'weight=(?<n>\\d+)' --replace 'weight=<n+1>' nginx.conf

Exit status
  0  no error remains (the one-off commands: something matched and nothing was held back;
     unused: its findings are warnings)
  1  otherwise
  2  the run itself failed: usage, config, or a file that could not be read or written
`;
