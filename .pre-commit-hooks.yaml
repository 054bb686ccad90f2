# `script` runs the committed bundle as it is. `language: node` would install the package first, which is slow and
# breaks with several pairs of pre-commit and npm versions. The hooks are serial because a fix can span files.
- id: bracelint
  name: bracelint
  description: Check brace-structured config against .bracelint.yml.
  entry: dist/cli.js check
  language: script
  require_serial: true
- id: bracelint-fix
  name: bracelint --fix
  description: Check brace-structured config, and make the fixes that are safe.
  entry: dist/cli.js check --fix
  language: script
  require_serial: true
