# `script` runs the committed bundle as it is. `language: node` would install the package first, which is slow and
# breaks with several pairs of pre-commit and npm versions. The hooks are serial because a fix can span files.
# They always run, because pre-commit names no file for a commit that only deletes.
- id: bracelint
  name: bracelint
  description: Check brace-structured config against .bracelint.yml.
  entry: dist/cli.js check --pre-commit
  always_run: true
  language: script
  require_serial: true
- id: bracelint-fix
  name: bracelint --fix
  description: Check brace-structured config, and make the fixes that are safe.
  entry: dist/cli.js check --pre-commit --fix
  always_run: true
  language: script
  require_serial: true
