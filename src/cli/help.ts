export const HELP = `bracelint: lint and safely fix brace-structured config

Usage
  bracelint [check] [paths]           check files against .bracelint.yml
  bracelint query SELECTOR [paths]    print what a selector matches
  bracelint remove SELECTOR [paths]   remove what a selector matches
  bracelint search REGEX [paths]      find or replace text outside comments
  bracelint tree FILE                 print a file as bracelint reads it
  bracelint init                      write a starter .bracelint.yml
  bracelint rules [ID]                list the rules, or explain one
  bracelint test [IDs]                run the rules' own examples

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
  --since REF              only files changed since the merge base with REF
  --new-only               with --since: only findings that the merge base lacks
  --staged                 only staged files, as they are in git's index
  --max-warnings N         fail if there are more warnings than this
  --today YYYY-MM-DD       the date to compare enforce-from with
  --shard I/N              only part I of N of the files
  --format FORMAT          text, json, sarif or github

query
  --print TEMPLATE         print this for each match: <match>, <args>, <file>, <line>, or a <capture>
  --region                 SELECTOR is the name of a marked region
  -e SELECTOR              one of several selectors, in place of the first argument
  --format FORMAT          text or json

remove
  --prune                  also remove each parent that is left empty
  --force                  remove a block although something still refers to it
  -e, --region, --diff, --format: as above

search
  --fixed                  REGEX is plain text
  --where WHERE            code (all but comments), bare (no strings either), strings or comments
  --replace TEMPLATE       replace each match in place, in one pass
  --print, --diff, --force, --format: as above

tree
  --format FORMAT          text or json

rules
  --all                    list the rules of every pack

Examples
  bracelint check --fix
  bracelint check --since origin/main --new-only
  bracelint remove 'upstream billing_v1' --diff
  bracelint remove -e 'output >> elasticsearch { hosts ... *es-old* }' --prune pipelines/
  bracelint query 'ltm virtual <vs> > pool' --print '<vs> <args>' bigip.conf
  bracelint search 'weight=(?<n>\\d+)' --replace 'weight=<n+1>' nginx.conf

Exit status
  0  no error remains (query, remove, search: something matched and nothing was held back)
  1  otherwise
  2  the run itself failed: usage, config, or a file that could not be read or written
`;
