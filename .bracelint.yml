# The examples break their own rules on purpose, so here those only warn.
extends: [bracelint:recommended, ./examples/.bracelint.yml]
ignore: [test/samples, dist]
rules:
  retire-billing-v1: warning
  retire-old-search: warning
