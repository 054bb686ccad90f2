# What no fix may bring about in Terraform. The guards against destruction are invariants, in src/dialects/hcl/invariants.ts.
rules:
  guard/hcl-connection-host:
    dialect: hcl
    files: &terraform ["*.tf", "*.tofu"]
    forbid:
      - ^ * { provisioner } > connection { not host }
      - ^ * { not connection > host } > provisioner > connection { not host }
      - ^ * { not connection } > provisioner re"^(?:file|remote-exec)$" { not connection }
    message: A provisioner that works on another machine needs a `connection` with a `host`.
    description: >-
      Terraform refuses a connection without a host, and the apply fails if there is none. Before 0.12 a provider
      could supply it.
    tests:
      invalid:
        - |
          resource "terraform_data" "a" {
            provisioner "remote-exec" {}
          }
        - |
          resource "terraform_data" "a" {
            connection {}
            provisioner "file" {}
          }
      valid:
        - |
          resource "terraform_data" "a" {
            connection { host = "a" }
            provisioner "file" {
              connection { port = 22 }
            }
          }

  guard/hcl-reserved-variable:
    dialect: hcl
    files: *terraform
    forbid: ^ variable re"^(?<name>source|version|providers|count|for_each|lifecycle|depends_on|locals)$" {}
    message: A variable cannot be named `<name>`.
    description: >-
      Since Terraform 0.12 these names belong to the `module` block.
    tests:
      invalid:
        - variable "count" {}
      valid:
        - variable "size" {}

  guard/hcl-uneven-element:
    dialect: hcl
    builtin: hcl-uneven-element
    message: "`<name>` is read from the elements of this map or list, and this one lacks it."
    description: The plan fails if `each.value`, a `for` or an index reads an attribute that an element does not have.
    tests:
      invalid:
        - |
          locals {
            teams = { red = { size = 1 }, blue = {} }
            sizes = [for team in local.teams : team.size]
          }
      valid:
        - |
          locals {
            teams = { red = { size = 1 }, blue = {} }
            sizes = [for team in local.teams : try(team.size, 0)]
          }

  guard/hcl-terragrunt-path:
    dialect: hcl
    forbid:
      - ^ include { not path }
      - ^ dependency * { not config_path }
      - ^ generate * { not path }
    message: Terragrunt needs the `path` of an `include` or `generate`, and the `config_path` of a `dependency`.
    description: Without it, Terragrunt cannot find the other file or unit.
    tests:
      invalid:
        - include "root" {}
        - dependency "net" {}
      valid:
        - dependency "net" { config_path = "../net" }
