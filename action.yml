name: bracelint
description: Lint nginx, Logstash, BIG-IP, Terraform and other brace-structured config, and remove retired blocks safely.
branding:
  icon: scissors
  color: purple

inputs:
  config:
    description: The config file. By default, .bracelint.yml in the working directory or the nearest one above it.
  paths:
    description: Files, directories or globs to check, one a line. By default, the working directory.
  working-directory:
    description: The directory that config, paths and sarif-file are relative to.
    default: .
  scope:
    description: '"changed" checks what the event changed, and what that does to other files (every file if a rule file changed, or the event has no diff). "all" checks every file.'
    default: changed
  report:
    description: '"all" reports every finding in those files. "new" reports only findings that the merge base lacks.'
    default: all
  fix:
    description: '"none", "suggest" (review suggestions), "commit" (to the branch) or "pull-request" (one clean-up pull request).'
    default: none
  fail-on:
    description: 'The least severity that fails the step: "error", "warning" or "never".'
    default: error
  rules-from:
    description: '"head" (on a pull request, its merge), or "base" to read the rule files from the base branch, so that a pull request''s edits to them do not count. Each bracelint-disable comment that it adds then gets a warning.'
    default: head
  shard:
    description: I/N checks part I of N, to spread a large repository over a matrix.
  sarif-file:
    description: Also write the findings to this file as SARIF 2.1.0. It covers all selected files, whatever "scope" and "report" say.
  verify:
    description: A shell command, such as "nginx -t -p . -c nginx.conf", that must accept a scratch copy of the fixed files before any fix is committed or suggested.
  commit-message:
    description: The start of a fix commit's message. Its first line is also the title of the clean-up pull request.
    default: Apply bracelint fixes
  token:
    description: The token for GitHub's API.
    default: ${{ github.token }}

outputs:
  errors:
    description: How many errors remain.
  warnings:
    description: How many warnings remain.
  fixed:
    description: How many findings the commit or the clean-up pull request fixes.
  commit-sha:
    description: The fix commit. Empty unless one landed in this run.
  pull-request-url:
    description: The clean-up pull request, whenever it is open.

runs:
  using: node24
  main: dist/action.js
