extends:
  - bracelint:bigip/duplicate-object
  - bracelint:bigip/duplicate-member
