# What Terraform and OpenTofu refuse without asking a provider for its schema.
extends:
  - bracelint:terraform/duplicate-block
rules:
  valid/hcl-layout:
    dialect: hcl
    builtin: hcl-layout
    undecided: ignore
    message: "`<name>` <fault>. HCL takes one argument or block a line, written `name = value`."
    description: >-
      A line end is what parts the arguments of a block. A block may be on one line only if it holds one argument.
    tests:
      invalid:
        - |
          resource "terraform_data" "a" {
            input = 1 count = 2
          }
        - |
          resource "terraform_data" "a" {
            input = 1, count = 2
          }
        - |
          resource "terraform_data" "a" {
            input: 1
          }
        - |
          resource "terraform_data" "a" {
            "input" = 1
          }
        - resource "terraform_data" "a" { lifecycle {} }
        - |
          locals {
            a = 1 }
        - |
          locals
          {
          }
        - locals { a = { b = 1 c = 2 } }
        - locals { a = { , b = 1 } }
      valid:
        - |
          locals { a = { b = 1, "c" : (1 == 2 ? 3 : 4) } }
        - |
          resource "terraform_data" "a" {
            input = 1 == 2 ? { for k, v in {} : k => v } : {} # a = 1
          }
        - |
          locals { a = {
            b = 1
          } }

  valid/hcl-argument-once:
    dialect: hcl
    builtin: hcl-argument-once
    undecided: ignore
    message: "`<name>` is already set, at <first>."
    description: >-
      HCL allows each argument once in a block. In an object the last key wins, which is no finding, but no fix may
      repeat one.
    tests:
      invalid:
        - |
          resource "terraform_data" "a" {
            input = 1
            input = 2
          }
      valid:
        - |
          resource "terraform_data" "a" {
            input = true ? { a = 1 } : { a = 2 }
          }
        - |
          resource "terraform_data" "a" {
            input = { a = 1, a = 2 }
          }
        - |
          resource "terraform_data" "a" {
            input = merge({ a = 1, a = 2 })
          }

  valid/hcl-block-once:
    dialect: hcl
    files: &terraform ["*.tf", "*.tofu"]
    unique:
      - ^ re"^(?:resource|data|ephemeral|removed)$" > lifecycle {}
      - ^ re"^(?:resource|removed)$" > connection {}
      - ^ re"^(?:resource|removed)$" > provisioner > connection {}
      - dynamic * {} > content {}
    undecided: ignore
    message: This block may stand only once here. Merge the two.
    description: >-
      Terraform allows one `lifecycle`, one `connection` and one `content` in a block.
    tests:
      invalid:
        - |
          resource "terraform_data" "a" {
            lifecycle {}
            lifecycle {}
          }
      valid:
        - |
          resource "terraform_data" "a" {
            lifecycle {
              precondition {}
              precondition {}
            }
          }

  valid/hcl-duplicate-declaration:
    dialect: hcl
    builtin: hcl-duplicate-declaration
    undecided: ignore
    message: "`<name>` is already declared in this module, at <first>."
    description: >-
      The files of a directory are one module, in which a local, a resource, a variable, an output, a module call, a
      check, a provider configuration, the backend and `required_providers` may each be declared once. Override files
      aside.
    tests:
      invalid:
        - |
          locals { a = 1 }
          locals { a = 2 }
        - |
          provider "aws" {}
          provider "aws" {}
        - |
          terraform {
            backend "local" {}
          }
          terraform {
            cloud {}
          }
      valid:
        - |
          provider "aws" {}
          provider "aws" { alias = "west" }

  valid/hcl-labels:
    dialect: hcl
    files: *terraform
    forbid:
      - ^ re"^(?:resource|data|ephemeral)$" $ {}
      - ^ re"^(?:resource|data|ephemeral)$" * $ {}
      - ^ re"^(?:resource|data|ephemeral)$" * * * {}
      - ^ re"^(?:variable|output|module|provider|check)$" $ {}
      - ^ re"^(?:variable|output|module|provider|check)$" * * {}
      - ^ re"^(?:locals|terraform|moved|removed|import)$" * {}
    undecided: ignore
    message: This block has the wrong number of labels.
    description: >-
      A resource or data source has a type and a name. A variable, output, module, provider or check has a name. The
      others have none.
    tests:
      invalid:
        - resource "terraform_data" {}
        - variable {}
        - locals "a" {}
      valid:
        - |
          resource "terraform_data" "a" {}
          variable "a" {}

  valid/hcl-output-value:
    dialect: hcl
    files: *terraform
    ignore: &overrides ["override.{tf,tofu}", "*_override.{tf,tofu}"]
    in: ^ output <name> {}
    require: value
    undecided: ignore
    message: The output `<name>` has no `value`.
    description: >-
      Terraform refuses an output without a value.
    tests:
      invalid:
        - output "a" {}
      valid:
        - output "o" { value = 1 }

  valid/hcl-module-source:
    dialect: hcl
    files: *terraform
    ignore: *overrides
    in: ^ module <name> {}
    require: source
    undecided: ignore
    message: The module `<name>` has no `source`.
    description: >-
      Terraform refuses a module call that does not say where the module is.
    tests:
      invalid:
        - module "a" {}
      valid:
        - module "a" { source = "./a" }

  valid/hcl-local-module-version:
    dialect: hcl
    files: *terraform
    forbid: ^ module { source re"^\.\.?/" } > version
    undecided: ignore
    message: A local module cannot have a `version`.
    description: >-
      Only a module from a registry has versions.
    tests:
      invalid:
        - |
          module "a" {
            source  = "./a"
            version = "1.0.0"
          }
      valid:
        - |
          module "a" {
            source  = "example/a/aws"
            version = "1.0.0"
          }

  valid/hcl-addresses:
    dialect: hcl
    files: *terraform
    forbid:
      - ^ re"^(?:moved|removed)$" { not from }
      - ^ re"^(?:moved|import)$" { not to }
      - ^ import { not id; not identity }
    undecided: ignore
    message: This block is not complete. `moved` needs `from` and `to`, `removed` needs `from`, and `import` needs `to` and an `id` or `identity`.
    description: >-
      These blocks say what happens to an object in the state, and must name it.
    tests:
      invalid:
        - moved { to = a_b.c }
        - removed {}
        - import { to = a_b.c }
      valid:
        - |
          import {
            to = a_b.c
            id = "1"
          }
        - removed { from = a_b.c }

  valid/hcl-condition:
    dialect: hcl
    files: *terraform
    in:
      - ^ variable > validation {}
      - ^ output > precondition {}
      - ^ * > lifecycle > re"^p(?:re|ost)condition$" {}
      - ^ check > assert {}
    require: [condition, error_message]
    undecided: ignore
    message: This check needs both a `condition` and an `error_message`.
    description: >-
      Terraform refuses a validation, precondition, postcondition or assertion that lacks either.
    tests:
      invalid:
        - |
          variable "a" {
            validation { condition = var.a > 0 }
          }
      valid:
        - |
          variable "a" {
            validation {
              condition     = var.a > 0
              error_message = "It must be positive."
            }
          }

  valid/hcl-check-assert:
    dialect: hcl
    files: *terraform
    in: ^ check <name> {}
    require: assert
    undecided: ignore
    message: The check `<name>` has no `assert` block.
    description: >-
      Terraform refuses a check that asserts nothing.
    tests:
      invalid:
        - check "a" {}
      valid:
        - |
          check "a" {
            assert {}
          }

  valid/hcl-dynamic-block:
    dialect: hcl
    files: *terraform
    in: dynamic <name> $ {}
    require: [for_each, content]
    undecided: ignore
    message: The dynamic block `<name>` needs both `for_each` and `content`.
    description: >-
      `for_each` says how many blocks there are, and `content` what is in each.
    tests:
      invalid:
        - |
          resource "terraform_data" "a" {
            dynamic "rule" {
              content {}
            }
          }
      valid:
        - |
          resource "terraform_data" "a" {
            dynamic "rule" {
              for_each = []
              content {}
            }
          }

  valid/hcl-count-or-for-each:
    dialect: hcl
    files: *terraform
    forbid: ^ re"^(?:resource|data|ephemeral|module)$" { count } > for_each
    undecided: ignore
    message: This block has both `count` and `for_each`. Keep one.
    description: >-
      Each of them makes instances, and Terraform takes only one.
    tests:
      invalid:
        - |
          resource "terraform_data" "a" {
            count    = 1
            for_each = {}
          }
      valid:
        - |
          resource "terraform_data" "a" {
            count = 1
          }

  valid/hcl-provisioner-arguments:
    dialect: hcl
    files: *terraform
    forbid:
      - ^ * > provisioner local-exec { not command }
      - ^ * > provisioner file { not destination }
      - ^ * > provisioner file { not source; not content }
      - ^ * > provisioner remote-exec { not inline; not script; not scripts }
    undecided: ignore
    message: This provisioner lacks a required argument. `local-exec` needs `command`; `file` needs `destination`, and `source` or `content`; `remote-exec` needs `inline`, `script` or `scripts`.
    description: >-
      Terraform knows the arguments of its built-in provisioners.
    tests:
      invalid:
        - |
          resource "terraform_data" "a" {
            provisioner "local-exec" {}
          }
        - |
          resource "terraform_data" "a" {
            provisioner "file" { destination = "/a" }
          }
      valid:
        - |
          resource "terraform_data" "a" {
            provisioner "remote-exec" { script = "a.sh" }
          }

  valid/hcl-remote-state-backend:
    dialect: hcl
    files: *terraform
    ignore: *overrides
    in: ^ data terraform_remote_state <name> {}
    require: backend
    undecided: ignore
    message: The remote state `<name>` has no `backend`.
    description: >-
      Terraform cannot read a state without knowing where it is kept.
    tests:
      invalid:
        - data "terraform_remote_state" "a" {}
      valid:
        - data "terraform_remote_state" "a" { backend = "local" }

  valid/hcl-null-default:
    dialect: hcl
    files: *terraform
    forbid: ^ variable <name> { nullable false } > default null $
    undecided: ignore
    message: The variable `<name>` is not nullable, and its default is `null`.
    description: >-
      Terraform refuses a default that the variable may not have.
    tests:
      invalid:
        - |
          variable "a" {
            nullable = false
            default  = null
          }
      valid:
        - variable "a" { default = null }

  valid/hcl-out-of-context:
    dialect: hcl
    builtin: hcl-out-of-context
    undecided: ignore
    message: "`<name>` needs <needs>."
    description: >-
      `each` exists only in a block with `for_each`, `count` in one with `count`, and `self` in a provisioner, a
      connection or a postcondition.
    tests:
      invalid:
        - |
          resource "terraform_data" "a" {
            input = each.key
          }
        - locals { a = count.index }
        - |
          resource "terraform_data" "a" {
            input = self.id
          }
      valid:
        - |
          resource "terraform_data" "a" {
            for_each = {}
            input    = each.key
          }
        - |
          locals { a = [for each in [] : each.key] }

  valid/hcl-instance-key:
    dialect: hcl
    builtin: hcl-instance-key
    undecided: ignore
    message: "`<address>` <fault>."
    description: >-
      A resource with `count` or `for_each` is a collection of instances, and any other is one object.
    tests:
      invalid:
        - |
          resource "terraform_data" "a" {}
          output "o" { value = terraform_data.a[0].id }
        - |
          resource "terraform_data" "a" {
            count = 1
          }
          output "o" { value = terraform_data.a.id }
      valid:
        - |
          resource "terraform_data" "a" {}
          output "o" { value = terraform_data.a[*].id }
        - |
          resource "terraform_data" "a" {
            count = 1
          }
          output "o" { value = length(terraform_data.a) }

  valid/hcl-destroy-time-reference:
    dialect: hcl
    builtin: hcl-destroy-time-reference
    undecided: ignore
    message: A destroy-time provisioner and its connection cannot refer to `<name>`. Use `self`, `count.index` or `each.key`.
    description: >-
      When a resource is destroyed, the rest of the module may be gone already.
    tests:
      invalid:
        - |
          resource "terraform_data" "a" {
            provisioner "local-exec" {
              when    = destroy
              command = var.a
            }
          }
      valid:
        - |
          resource "terraform_data" "a" {
            provisioner "local-exec" {
              when    = destroy
              command = self.input
            }
          }

  valid/hcl-cycle:
    dialect: hcl
    builtin: hcl-cycle
    undecided: ignore
    message: "`<name>` depends on itself, by way of `<other>`."
    description: >-
      Terraform cannot order locals, resources and data sources that need each other.
    tests:
      invalid:
        - |
          locals {
            a = local.b
            b = local.a
          }
      valid:
        - |
          locals {
            a = local.b
            b = 1
          }

  valid/hcl-exposed-value:
    dialect: hcl
    builtin: hcl-exposed-value
    undecided: ignore
    message: This output gives away `<variable>`, which is <mark>. Set `<mark> = true`.
    description: >-
      Terraform refuses an unmarked output with an ephemeral value, and in a root module one with a sensitive value. A
      module with a backend is taken to be a root module.
    tests:
      invalid:
        - |
          terraform {
            backend "local" {}
          }
          variable "a" { sensitive = true }
          output "o" { value = var.a }
      valid:
        - |
          variable "a" { sensitive = true }
          output "o" { value = var.a }
        - |
          terraform {
            backend "local" {}
          }
          variable "a" { sensitive = true }
          output "o" { value = nonsensitive(var.a) }

  valid/hcl-missing-attribute:
    dialect: hcl
    builtin: hcl-missing-attribute
    undecided: ignore
    message: This object lacks `<name>`, which the type of its variable requires.
    description: >-
      A default, or an argument of a local module, must have each attribute of an object type that is not `optional`.
    tests:
      invalid:
        - |
          variable "a" {
            type    = list(object({ b = string }))
            default = [{}]
          }
      valid:
        - |
          variable "a" {
            type    = map(object({ b = optional(string) }))
            default = { c = {} }
          }

  valid/hcl-missing-argument:
    dialect: hcl
    builtin: hcl-missing-argument
    undecided: ignore
    message: <subject> needs <name>.
    description: >-
      A caller must set each variable of a local module that has no default, and pass each provider configuration in
      its `configuration_aliases`. Nor may a fix take such a value from a `.tfvars` file or from `inputs`,
      or one that a template reads from `templatefile`.
    tests:
      invalid:
        - |
          variable "a" {}
          module "again" { source = "./" }
      valid:
        - |
          variable "a" { default = 1 }
          module "again" { source = "./" }

  valid/hcl-own-provider:
    dialect: hcl
    builtin: hcl-own-provider
    undecided: ignore
    message: The module `<module>` has a provider block of its own, so it cannot be called with `<meta>`.
    description: >-
      Terraform refuses `count`, `for_each` and `depends_on` for a module that configures a provider.
    tests:
      invalid:
        - |
          provider "aws" { region = "a" }
          module "again" {
            source = "./"
            count  = 0
          }
      valid:
        - |
          module "again" {
            source = "./"
            count  = 0
          }

  valid/hcl-missing-provider:
    dialect: hcl
    builtin: hcl-missing-provider
    undecided: ignore
    message: No provider block has the alias `<name>`.
    description: >-
      A root module must configure each alias that it uses. A module with a backend is taken to be one.
    tests:
      invalid:
        - |
          terraform {
            backend "local" {}
          }
          resource "terraform_data" "a" {
            provider = terraform.west
          }
      valid:
        - |
          terraform {
            backend "local" {}
          }
          provider "terraform" { alias = "west" }
          resource "terraform_data" "a" {
            provider = terraform.west
          }

  valid/hcl-still-declared:
    dialect: hcl
    builtin: hcl-still-declared
    undecided: ignore
    message: "`<name>` is still declared, at <block>."
    description: The plan fails if the `from` of a `moved` or `removed` block is still in the module.
    tests:
      invalid:
        - |
          resource "terraform_data" "a" {}
          removed { from = terraform_data.a }
      valid:
        - |
          resource "terraform_data" "a" { count = 1 }
          moved {
            from = terraform_data.a
            to   = terraform_data.a[0]
          }
