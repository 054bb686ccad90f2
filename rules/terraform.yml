# Checks of TFLint that are not here:
# - Empty `variables.tf` and `outputs.tf` files in every module: they tell a reader nothing.
# - The legacy splat `.*.`: `[*]` treats an index after it differently, and Terraform takes both without a warning.

# Nomad, Packer and Terragrunt files are hcl too, so a rule about blocks that they share has `files`.
rules:
  terraform/variable-description:
    dialect: hcl
    files: &terraform ["*.tf", "*.tofu"]
    ignore: &overrides ["override.{tf,tofu}", "*_override.{tf,tofu}"]
    severity: warning
    in: ^ variable <name>
    require: description re"\S"
    message: The variable `<name>` has no description. Say what it is for.
    description: A variable's description is what callers see in prompts, editors and generated documentation.
    url: https://developer.hashicorp.com/terraform/language/values/variables
    tests:
      invalid:
        - |
          variable "region" {
            type = string
          }
        - variable "region" { description = "" }
      valid:
        - |
          variable "region" {
            description = "Where the cluster runs."
            type        = string
          }

  terraform/variable-type:
    dialect: hcl
    files: *terraform
    ignore: *overrides
    severity: warning
    in: ^ variable <name>
    require: type
    message: The variable `<name>` has no type. Give it one, or `any` if it takes anything.
    description: Without a type, a wrong value fails deep inside the module and not where it was passed.
    url: https://developer.hashicorp.com/terraform/language/expressions/type-constraints
    tests:
      invalid:
        - |
          variable "zones" {
            default = []
          }
        - variable "zones" {}
      valid:
        - |
          variable "zones" {
            type    = list(string)
            default = []
          }

  terraform/quoted-type:
    dialect: hcl
    files: *terraform
    in: ^ variable > type
    code: '(?<=^type\s{0,80}=\s{0,80})"(?<type>string|list|map)"'
    fix: { replace: <type> }
    message: The type `"<type>"` is quoted, as in Terraform 0.11. Write it without quotes.
    description: Terraform 1.0 and later reject a type in quotes.
    url: https://developer.hashicorp.com/terraform/language/expressions/type-constraints
    tests:
      invalid:
        - code: |
            variable "region" {
              type = "string"
            }
          output: |
            variable "region" {
              type = string
            }
      valid:
        - |
          variable "region" {
            type = string
          }
        - variable "field" { type = object({ type = optional(string, "map") }) }

  terraform/sensitive-variable:
    dialect: hcl
    files: *terraform
    ignore: *overrides
    severity: warning
    in: ^ variable re"^(?<name>(?:.*_)?(?:password|passphrase|secret_key|client_secret|api_key|(?:api|auth|access)_token))$" { not type bool; not type number; not ephemeral true }
    require: sensitive true
    message: The variable `<name>` looks like a secret. Set `sensitive = true`.
    description: Terraform prints a variable's value in plans, and so in CI logs, unless it is marked sensitive.
    url: https://developer.hashicorp.com/terraform/language/values/variables
    tests:
      invalid:
        - |
          variable "db_password" {
            type = string
          }
      valid:
        - |
          variable "db_password" {
            type      = string
            sensitive = true
          }
        - variable "create_password" { type = bool }
        - variable "password_length" { default = 24 }

  terraform/output-description:
    dialect: hcl
    files: *terraform
    ignore: *overrides
    severity: warning
    in: ^ output <name>
    require: description re"\S"
    message: The output `<name>` has no description. Say what it holds.
    description: Outputs are a module's interface, and callers should not need its source to understand them.
    url: https://developer.hashicorp.com/terraform/language/values/outputs
    tests:
      invalid:
        - |
          output "address" {
            value = aws_lb.web.dns_name
          }
      valid:
        - |
          output "address" {
            description = "The load balancer's DNS name."
            value       = aws_lb.web.dns_name
          }

  terraform/naming:
    dialect: hcl
    files: *terraform
    severity: warning
    forbid:
      - ^ re"^(?:resource|data|ephemeral)$" * re"^(?![a-z_][a-z\d_]*$)(?<name>.+)" {}
      - ^ re"^(?:variable|output|module)$" re"^(?![a-z_][a-z\d_]*$)(?<name>.+)" {}
      - ^ locals > re"^(?![a-z_][a-z\d_]*$)(?<name>[\w-]+)$"
    message: The name `<name>` is not snake_case. Use lower-case letters, digits and `_`.
    description: >-
      Providers name everything in snake_case, and one style makes references easy to guess. Rename a resource or
      module together with a `moved` block, or Terraform will replace it.
    url: https://developer.hashicorp.com/terraform/language/style
    tests:
      invalid:
        - resource "aws_sqs_queue" "dead-letters" {}
        - variable "instanceCount" {}
        - locals { Owner = "platform" }
      valid:
        - resource "aws_sqs_queue" "dead_letters" {}
        - locals { tags = { CostCentre = "a" } }

  terraform/duplicate-block:
    dialect: hcl
    ignore: [override.tf, override.tofu, "*_override.tf", "*_override.tofu"]
    unique:
      - ^ resource <type> <name> {}
      - ^ data <type> <name> {}
      - ^ variable <name> {}
      - ^ output <name> {}
      - ^ module <name> {}
    undecided: ignore
    message: A block of this kind named `<name>` is already in this file. Rename or remove one.
    description: >-
      Terraform rejects two resources, data sources, variables, outputs or modules with one address. The rule
      compares the blocks of one file. An override file may have several.
    tests:
      invalid:
        - |
          resource "aws_sqs_queue" "jobs" {}
          resource "aws_sqs_queue" "jobs" {}
        - |
          variable "region" {}
          variable region {}
      valid:
        - |
          resource "aws_sqs_queue" "jobs" {}
          resource "aws_sns_topic" "jobs" {}
        - |
          variable "region" {}
          output "region" { value = var.region }
        - |
          provider "aws" {}
          provider "aws" { alias = "west" }

  terraform/module-version:
    dialect: hcl
    files: *terraform
    ignore: *overrides
    in: ^ module <name> { source re"^(?!\${|github\.com/|bitbucket\.org/)(?:\w[\w-]*\.[\w.:-]+/)?[\w-]+/[\w-]+/[a-z\d]+(?://|$)" }
    require: version
    message: The registry module `<name>` has no `version`. Pin it.
    description: >-
      Without a version, every fresh `terraform init` takes a module's newest release. The lock file does not cover
      modules.
    url: https://developer.hashicorp.com/terraform/language/modules/syntax
    tests:
      invalid:
        - |
          module "network" {
            source = "example/network/aws"
          }
        - module "a" { source = "registry.example.com/team/network/aws//modules/subnet" }
      valid:
        - |
          module "network" {
            source  = "example/network/aws"
            version = "~> 5.1"
          }
        - module "a" { source = "./modules/network" }
        - module "a" { source = "../../network/aws" }
        - module "a" { source = "github.com/example/network/aws" }

  terraform/module-pinned-source:
    dialect: hcl
    forbid:
      - ^ re"^(?:module|terraform)$" > source re"^(?!.*\${)(?:git::|git@|hg::|github\.com/|bitbucket\.org/)(?!.*[?&](?:ref|rev)=[^&])"
      - ^ re"^(?:module|terraform)$" > source re"^.*[?&](?:ref|rev)=(?:main|master|develop|dev|trunk|default|HEAD)(?:&|$)"
    undecided: ignore
    message: This source follows a branch. Pin it with `?ref=` and a tag or commit.
    description: >-
      A module fetched from a branch changes whenever someone pushes to it, with no change in your repository.
      Terragrunt's `terraform { source }` is checked too.
    url: https://developer.hashicorp.com/terraform/language/modules/sources
    tests:
      invalid:
        - |
          module "network" {
            source = "git::https://example.com/network.git"
          }
        - module "a" { source = "github.com/example/network//vpc?depth=1&ref=main" }
        - terraform { source = "git@example.com:team/network.git" }
      valid:
        - |
          module "network" {
            source = "git::https://example.com/network.git?ref=v1.4.0"
          }
        - module "a" { source = "./network" }
        - terraform { source = "git::https://example.com/network.git?ref=${local.release}" }
        - terraform { source = local.source }

  terraform/provider-version:
    dialect: hcl
    severity: warning
    forbid: ^ terraform > required_providers > <name> { not version; not source terraform.io/builtin/* }
    message: The provider `<name>` has no `version`. Say which versions this code works with.
    description: With no constraint, an upgrade or a new checkout with no lock file can take a new major version.
    url: https://developer.hashicorp.com/terraform/language/providers/requirements
    tests:
      invalid:
        - |
          terraform {
            required_providers {
              aws = { source = "hashicorp/aws" }
            }
          }
      valid:
        - |
          terraform {
            required_providers {
              aws = { source = "hashicorp/aws", version = "~> 5.0" }
            }
          }
        - |
          terraform {
            required_providers {
              aws = "~> 3.0"
            }
          }

  terraform/aws-secret-key:
    dialect: hcl
    forbid:
      - ^ provider aws > secret_key re"^(?!\${|.*EXAMPLE)(?=.*[a-z])(?=.*[A-Z])[A-Za-z\d/+]{40}$"
      - ^ terraform > backend s3 > secret_key re"^(?!\${|.*EXAMPLE)(?=.*[a-z])(?=.*[A-Z])[A-Za-z\d/+]{40}$"
    secret: true
    message: An AWS secret key is written here. Revoke it, and take credentials from the environment or a role.
    description: >-
      A key in a repository can be read by everyone who ever clones it, even after it is deleted. Only a value shaped
      like a real key is reported, so placeholders for local emulators pass.
    tests:
      invalid:
        - |
          provider "aws" {
            secret_key = "NotARealKeyNotARealKeyNotARealKey0000000"
          }
        - |
          terraform {
            backend "s3" { secret_key = "NotARealKeyNotARealKeyNotARealKey0000000" }
          }
      valid:
        - |
          provider "aws" {
            profile = "deploy"
          }
        - provider "aws" { secret_key = var.secret_key }
        - provider "aws" { secret_key = "test" }

  terraform/aws-unencrypted-storage:
    dialect: hcl
    forbid:
      - ^ resource aws_ebs_volume { not encrypted true; not snapshot_id }
      - ^ resource aws_efs_file_system { not encrypted true }
      - ^ resource re"^aws_(?:instance|launch_configuration)$" > re"^(?:root|ebs)_block_device$" { not encrypted true; not snapshot_id }
      - ^ resource aws_launch_template > block_device_mappings > ebs { not encrypted true; not snapshot_id }
      - ^ resource aws_redshift_cluster > encrypted false
    message: This storage is not encrypted. Set `encrypted = true`.
    description: >-
      EBS volumes and EFS file systems are not encrypted unless you ask, and nor are their snapshots. Turning it on
      later can replace the resource, so there is no fix. The rule cannot see an account's default for EBS.
    tests:
      invalid:
        - |
          resource "aws_ebs_volume" "data" {
            size = 100
          }
        - resource "aws_efs_file_system" "a" { encrypted = false }
        - |
          resource "aws_instance" "a" {
            root_block_device { volume_size = 20 }
          }
        - |
          resource "aws_launch_template" "a" {
            block_device_mappings {
              ebs { encrypted = "false" }
            }
          }
        - resource "aws_redshift_cluster" "a" { encrypted = false }
      valid:
        - |
          resource "aws_ebs_volume" "data" {
            size      = 100
            encrypted = true
          }
        - resource "aws_efs_file_system" "a" { encrypted = "true" }
        - resource "aws_ebs_volume" "a" { snapshot_id = var.snapshot }
        - data "aws_ebs_volume" "a" {}

  terraform/aws-unencrypted-database:
    dialect: hcl
    in: >-
      ^ resource re"^aws_(?:db_instance|(?:rds|docdb|neptune)_cluster)$" {
      not replicate_source_db; not replication_source_identifier;
      not snapshot_identifier; not restore_to_point_in_time; not engine_mode serverless }
    require: storage_encrypted true
    message: This database is not encrypted. Set `storage_encrypted = true`.
    description: >-
      RDS, DocumentDB and Neptune storage is not encrypted unless you ask, and nor are the backups. Turning it on
      later replaces the database, so there is no fix. Replicas and restores follow their source and are skipped.
    tests:
      invalid:
        - |
          resource "aws_db_instance" "orders" {
            engine = "postgres"
          }
        - resource "aws_rds_cluster" "a" { storage_encrypted = false }
      valid:
        - |
          resource "aws_db_instance" "orders" {
            engine            = "postgres"
            storage_encrypted = true
          }
        - resource "aws_db_instance" "a" { replicate_source_db = aws_db_instance.orders.identifier }
        - resource "aws_rds_cluster_instance" "a" {}
        - resource "aws_rds_cluster" "a" { replication_source_identifier = var.source }

  terraform/aws-public-database:
    dialect: hcl
    forbid: ^ resource re"^aws_(?:db_instance|(?:rds|neptune)_cluster_instance|redshift_cluster|redshiftserverless_workgroup|dms_replication_instance)$" > publicly_accessible true
    message: This database gets a public address. Set `publicly_accessible = false`.
    description: A database with a public address is one security group mistake away from the internet.
    tests:
      invalid:
        - |
          resource "aws_db_instance" "orders" {
            publicly_accessible = true
          }
        - resource "aws_rds_cluster_instance" "a" { publicly_accessible = "true" }
      valid:
        - |
          resource "aws_db_instance" "orders" {
            publicly_accessible = false
          }
        - resource "aws_db_instance" "a" {}

  terraform/aws-public-bucket:
    dialect: hcl
    forbid: ^ resource re"^aws_s3_bucket(?:_acl)?$" > acl re"^(?<acl>public-read(?:-write)?|authenticated-read)$"
    follow: true
    undecided: ignore
    message: The ACL `<acl>` opens this bucket to strangers. Keep it private, and share objects through a policy.
    description: >-
      A public ACL lets anyone list the bucket, and `public-read-write` lets them change it. `authenticated-read`
      means any AWS account, not only yours.
    tests:
      invalid:
        - |
          resource "aws_s3_bucket_acl" "reports" {
            acl = "public-read"
          }
        - resource "aws_s3_bucket" "a" { acl = "authenticated-read" }
        - |
          locals { acl = "public-read" }
          resource "aws_s3_bucket_acl" "a" { acl = local.acl }
      valid:
        - |
          resource "aws_s3_bucket_acl" "reports" {
            acl = "private"
          }

  terraform/aws-mutable-image-tags:
    dialect: hcl
    severity: warning
    in: ^ resource aws_ecr_repository
    require: image_tag_mutability IMMUTABLE*
    message: Tags in this repository can be overwritten. Set `image_tag_mutability = "IMMUTABLE"`.
    description: If a tag can be pushed again, the image that was tested need not be the one that runs.
    tests:
      invalid:
        - |
          resource "aws_ecr_repository" "api" {
            name = "api"
          }
        - resource "aws_ecr_repository" "a" { image_tag_mutability = "MUTABLE" }
      valid:
        - |
          resource "aws_ecr_repository" "api" {
            name                 = "api"
            image_tag_mutability = "IMMUTABLE"
          }

  terraform/aws-key-rotation:
    dialect: hcl
    severity: warning
    in: ^ resource aws_kms_key { not customer_master_key_spec !SYMMETRIC_DEFAULT; not custom_key_store_id }
    require: enable_key_rotation true
    message: This KMS key is never rotated. Set `enable_key_rotation = true`.
    description: >-
      Rotation limits how much data one version of a key protects, and old data stays readable. Keys that AWS cannot
      rotate automatically, such as asymmetric ones, are skipped.
    tests:
      invalid:
        - |
          resource "aws_kms_key" "backups" {
            description = "Backups"
          }
        - resource "aws_kms_key" "a" { customer_master_key_spec = "SYMMETRIC_DEFAULT" }
      valid:
        - |
          resource "aws_kms_key" "backups" {
            description         = "Backups"
            enable_key_rotation = true
          }
        - resource "aws_kms_key" "a" { customer_master_key_spec = "RSA_4096" }

  terraform/aws-metadata-tokens:
    dialect: hcl
    severity: warning
    in:
      - ^ resource aws_instance { not launch_template; not metadata_options > http_endpoint disabled }
      - ^ resource aws_instance { metadata_options > http_tokens; not metadata_options > http_endpoint disabled }
      - ^ resource re"^aws_launch_(?:template|configuration)$" { not metadata_options > http_endpoint disabled }
    require: metadata_options > http_tokens required
    message: Instance metadata may be read without a token. Set `http_tokens = "required"` in `metadata_options`.
    description: >-
      Without tokens (IMDSv2), an application that can be tricked into fetching a URL gives away the instance's
      credentials. The default depends on the image and the account.
    tests:
      invalid:
        - |
          resource "aws_instance" "web" {
            instance_type = "t3.small"
          }
        - |
          resource "aws_launch_template" "a" {
            metadata_options { http_tokens = "optional" }
          }
        - |
          resource "aws_instance" "a" {
            launch_template { id = var.template }
            metadata_options { http_tokens = "optional" }
          }
      valid:
        - |
          resource "aws_instance" "web" {
            instance_type = "t3.small"
            metadata_options {
              http_tokens = "required"
            }
          }
        - |
          resource "aws_instance" "a" {
            metadata_options { http_endpoint = "disabled" }
          }
        - |
          resource "aws_instance" "a" {
            launch_template { id = var.template }
          }

  terraform/aws-open-ssh:
    dialect: hcl
    forbid:
      - >-
        ^ resource aws_*security_group > ingress {
        *cidr_blocks ... re"^(?:0\.0\.0\.0|::)/0$";
        protocol re"(?i)^(?:tcp|6)$"; from_port ..22; to_port 22.. }
      - >-
        ^ resource aws_*security_group > ingress {
        *cidr_blocks ... re"^(?:0\.0\.0\.0|::)/0$";
        protocol re"(?i)^(?:-1|all)$" }
      - >-
        ^ resource aws_*security_group > ... ingress > * {
        *cidr_blocks ... re"^(?:0\.0\.0\.0|::)/0$";
        protocol re"(?i)^(?:tcp|6)$"; from_port ..22; to_port 22.. }
      - >-
        ^ resource aws_*security_group > ... ingress > * {
        *cidr_blocks ... re"^(?:0\.0\.0\.0|::)/0$";
        protocol re"(?i)^(?:-1|all)$" }
      - >-
        ^ resource aws_security_group_rule { type ingress;
        *cidr_blocks ... re"^(?:0\.0\.0\.0|::)/0$";
        protocol re"(?i)^(?:tcp|6)$"; from_port ..22; to_port 22.. }
      - >-
        ^ resource aws_security_group_rule { type ingress;
        *cidr_blocks ... re"^(?:0\.0\.0\.0|::)/0$";
        protocol re"(?i)^(?:-1|all)$" }
      - >-
        ^ resource aws_vpc_security_group_ingress_rule {
        cidr_ipv* re"^(?:0\.0\.0\.0|::)/0$";
        ip_protocol re"(?i)^(?:tcp|6)$"; from_port ..22; to_port 22.. }
      - >-
        ^ resource aws_vpc_security_group_ingress_rule {
        cidr_ipv* re"^(?:0\.0\.0\.0|::)/0$";
        ip_protocol re"(?i)^(?:-1|all)$" }
    undecided: ignore
    message: Port 22 is open to the whole internet. Allow only your own addresses.
    description: >-
      SSH that is open to every address is under attack within minutes. The rule reads `ingress` blocks and both
      kinds of rule resource, with port ranges and IPv6.
    tests:
      invalid:
        - |
          resource "aws_security_group" "web" {
            ingress {
              protocol    = "tcp"
              from_port   = 22
              to_port     = 22
              cidr_blocks = ["0.0.0.0/0"]
            }
          }
        - |
          resource "aws_default_security_group" "a" {
            ingress = [{ protocol = "TCP", from_port = "20", to_port = "25", cidr_blocks = [var.office, "0.0.0.0/0"] }]
          }
        - |
          resource "aws_security_group" "a" {
            dynamic "ingress" {
              for_each = var.ssh ? [1] : []
              content {
                protocol         = "-1"
                ipv6_cidr_blocks = ["::/0"]
              }
            }
          }
        - |
          resource "aws_security_group_rule" "a" {
            type             = "ingress"
            protocol         = 6
            from_port        = 0
            to_port          = 1024
            ipv6_cidr_blocks = ["::/0"]
          }
        - |
          resource "aws_vpc_security_group_ingress_rule" "a" {
            ip_protocol = "tcp"
            from_port   = 22
            to_port     = 22
            cidr_ipv4   = "0.0.0.0/0"
          }
      valid:
        - |
          resource "aws_security_group" "web" {
            ingress {
              protocol    = "tcp"
              from_port   = 22
              to_port     = 22
              cidr_blocks = ["10.0.0.0/8"]
            }
          }
        - |
          resource "aws_security_group" "a" {
            ingress = [
              { protocol = "tcp", from_port = 443, to_port = 443, cidr_blocks = ["0.0.0.0/0"] },
              { protocol = "udp", from_port = 0, to_port = 53, cidr_blocks = ["0.0.0.0/0"] },
              { protocol = "tcp", from_port = 22, to_port = 22, cidr_blocks = var.office },
            ]
            egress = [{ protocol = "-1", from_port = 0, to_port = 0, cidr_blocks = ["0.0.0.0/0"] }]
          }
        - |
          resource "aws_security_group_rule" "a" {
            type        = "egress"
            protocol    = "-1"
            cidr_blocks = ["0.0.0.0/0"]
          }

  terraform/aws-open-all-ports:
    dialect: hcl
    forbid:
      - >-
        ^ resource aws_*security_group > ingress {
        *cidr_blocks ... re"^(?:0\.0\.0\.0|::)/0$";
        from_port re"^[01]$"; to_port 65535; protocol re"(?i)^(?:tcp|6)$" }
      - >-
        ^ resource aws_*security_group > ingress {
        *cidr_blocks ... re"^(?:0\.0\.0\.0|::)/0$";
        protocol re"(?i)^(?:-1|all)$" }
      - >-
        ^ resource aws_*security_group > ... ingress > * {
        *cidr_blocks ... re"^(?:0\.0\.0\.0|::)/0$";
        from_port re"^[01]$"; to_port 65535; protocol re"(?i)^(?:tcp|6)$" }
      - >-
        ^ resource aws_*security_group > ... ingress > * {
        *cidr_blocks ... re"^(?:0\.0\.0\.0|::)/0$";
        protocol re"(?i)^(?:-1|all)$" }
      - >-
        ^ resource aws_security_group_rule { type ingress;
        *cidr_blocks ... re"^(?:0\.0\.0\.0|::)/0$";
        from_port re"^[01]$"; to_port 65535; protocol re"(?i)^(?:tcp|6)$" }
      - >-
        ^ resource aws_security_group_rule { type ingress;
        *cidr_blocks ... re"^(?:0\.0\.0\.0|::)/0$";
        protocol re"(?i)^(?:-1|all)$" }
      - >-
        ^ resource aws_vpc_security_group_ingress_rule {
        cidr_ipv* re"^(?:0\.0\.0\.0|::)/0$";
        from_port re"^[01]$"; to_port 65535; ip_protocol re"(?i)^(?:tcp|6)$" }
      - >-
        ^ resource aws_vpc_security_group_ingress_rule {
        cidr_ipv* re"^(?:0\.0\.0\.0|::)/0$";
        ip_protocol re"(?i)^(?:-1|all)$" }
    undecided: ignore
    message: Every port is open to the whole internet. Allow only the ports and addresses that need it.
    description: >-
      An ingress rule for every port and every address turns the security group off. It is often a copy of the usual
      egress rule.
    tests:
      invalid:
        - |
          resource "aws_security_group" "web" {
            ingress {
              protocol    = "-1"
              from_port   = 0
              to_port     = 0
              cidr_blocks = ["0.0.0.0/0"]
            }
          }
        - |
          resource "aws_security_group" "a" {
            ingress = [{ protocol = "tcp", from_port = 1, to_port = 65535, ipv6_cidr_blocks = ["::/0"] }]
          }
        - |
          resource "aws_security_group_rule" "a" {
            type        = "ingress"
            protocol    = "all"
            cidr_blocks = ["0.0.0.0/0"]
          }
        - |
          resource "aws_vpc_security_group_ingress_rule" "a" {
            ip_protocol = -1
            cidr_ipv6   = "::/0"
          }
      valid:
        - |
          resource "aws_security_group" "web" {
            ingress {
              protocol    = "tcp"
              from_port   = 443
              to_port     = 443
              cidr_blocks = ["0.0.0.0/0"]
            }
          }
        - |
          resource "aws_security_group" "a" {
            ingress = [
              { protocol = "-1", from_port = 0, to_port = 0, cidr_blocks = [var.vpc] },
              { protocol = var.protocol, from_port = var.port, to_port = var.port, cidr_blocks = ["0.0.0.0/0"] },
            ]
            egress = [{ protocol = "-1", from_port = 0, to_port = 0, cidr_blocks = ["0.0.0.0/0"] }]
          }

  terraform/required-version:
    dialect: hcl
    files: *terraform
    ignore: *overrides
    severity: warning
    require: terraform > required_version
    among: scope
    whole: true
    undecided: ignore
    message: This module has no `required_version`. Say in a `terraform` block which versions it works with.
    description: Without it, a Terraform that is too old fails with errors that do not name the cause.
    url: https://developer.hashicorp.com/terraform/language/terraform
    tests:
      file: main.tf
      invalid:
        - resource "terraform_data" "a" {}
      valid:
        - |
          terraform {
            required_version = ">= 1.7"
          }

  terraform/unused-provider:
    dialect: hcl
    severity: warning
    builtin: hcl-unused-provider
    undecided: ignore
    message: Nothing in this module, or in those that it calls, uses the provider `<name>`. Remove it.
    description: >-
      Terraform installs every provider that is required. A module that calls a remote one may be pinning a version
      for it, and is not judged. A state that still has the provider's objects needs it, so there is no fix.
    url: https://developer.hashicorp.com/terraform/language/providers/requirements
    tests:
      file: main.tf
      invalid:
        - |
          terraform {
            required_providers {
              random = { source = "hashicorp/random" }
            }
          }
      valid:
        - |
          terraform {
            required_providers {
              random = { source = "hashicorp/random" }
            }
          }
          resource "random_id" "a" {}
        - |
          terraform {
            required_providers {
              time = { source = "hashicorp/time" }
            }
          }
          output "a" { value = provider::time::rfc3339_parse("") }
        - |
          terraform {
            required_providers {
              aws = { source = "hashicorp/aws" }
            }
          }
          module "a" { source = "example/network/aws" }

  terraform/module-structure:
    dialect: hcl
    files: [main.tf, main.tofu]
    severity: warning
    require: ..3 of re"^(?:variable|output)$"
    undecided: ignore
    message: Move this file's variables to `variables.tf` and its outputs to `outputs.tf`, where readers look for them.
    description: >-
      By convention a module's interface is in `variables.tf` and `outputs.tf`. The rule reports a `main.tf` that has
      more than three of them, and leaves other layouts alone.
    url: https://developer.hashicorp.com/terraform/language/modules/develop/structure
    tests:
      file: main.tf
      invalid:
        - |
          variable "a" {}
          variable "b" {}
          variable "c" {}
          variable "d" {}
      valid:
        - variable "a" {}

  terraform/duplicate-key:
    dialect: hcl
    severity: warning
    builtin: hcl-key-once
    undecided: ignore
    message: The key `<name>` is already in this object, at <first>, and that value is lost. Keep one.
    description: Of two equal keys in an object the last one wins, and Terraform says nothing.
    tests:
      invalid:
        - |
          locals {
            ports = { web = 80, web = 443 }
          }
        - locals { tags = merge(var.tags, { Name = "a", "Name" = "b" }) }
      valid:
        - |
          locals {
            ports = { web = 80, tls = 443 }
          }
        - locals { tags = merge({ Name = "a" }, { Name = "b" }) }

  terraform/comment-syntax:
    dialect: hcl
    files: *terraform
    severity: warning
    code: '(?<=^[ \t]*)//(?!/)'
    where: comments
    fix: { replace: "#" }
    message: Start a comment with `#`.
    description: Terraform takes `//` too, but `#` is its usual style.
    url: https://developer.hashicorp.com/terraform/language/syntax/configuration#comments
    tests:
      invalid:
        - code: |
            // The web tier.
            locals {}
          output: |
            # The web tier.
            locals {}
      valid:
        - "# See https://example.com/"
        - locals { a = "//b" }

  terraform/legacy-index:
    dialect: hcl
    files: *terraform
    severity: warning
    # After `.*`, a dotted index applies to each element and one in brackets to the list.
    code: '\.(?<=[A-Za-z_][\w-]*\.|\]\.)(?<!(?:^|[^\w-])[\d-]+\.|\.\*\.(?:[\w-]+\.)*)(?<index>\d+)(?![\w-])'
    where: bare
    fix: { replace: "[<index>]" }
    message: Write the index `.<index>` as `[<index>]`.
    description: The dotted index is left over from Terraform 0.11. One inside a string's `${ }` is not looked for.
    url: https://developer.hashicorp.com/terraform/language/expressions/types#indices-and-attributes
    tests:
      invalid:
        - code: locals { first = local.zones.0.name }
          output: locals { first = local.zones[0].name }
      valid:
        - locals { first = local.zones[0].name }
        - locals { ratio = 1.5 }
        - locals { a = aws_instance.web.*.ips.0 }

  terraform/interpolation-only:
    dialect: hcl
    files: *terraform
    severity: warning
    in: '* re"^\$\{[\w.*\[\]-]+\}$" $'
    code: '(?<=^[\w-]+[ \t]*=[ \t]*)"\$\{(?<expression>(?:var|local|data|module|each|count|self|path|[a-z\d]+_\w+)(?:\.[\w*-]+|\[\d+\])+)\}"(?![^])'
    fix: { replace: <expression> }
    undecided: ignore
    message: This string is just `<expression>`. Write it without `"${ }"`.
    description: >-
      Terraform 0.11 needed the quotes, and later versions give the same value without them. The rule reports an
      argument that is one reference. Turn it off for code that still runs on 0.11.
    url: https://developer.hashicorp.com/terraform/language/expressions/strings#interpolation
    tests:
      invalid:
        - code: locals { name = "${var.name}" }
          output: locals { name = var.name }
      valid:
        - locals { name = "${var.name}-web" }
        - locals { name = "$${var.name}" }

  terraform/empty-list-equality:
    dialect: hcl
    files: *terraform
    severity: warning
    code: '[=!]=\s*\[\]|(?<![\w\])])\[\]\s*[=!]='
    where: bare
    message: No list or set is equal to `[]`, even an empty one. Compare its `length` with 0.
    description: "`[]` is a tuple, and values of different types are not equal. The right test changes the result, so there is no fix."
    url: https://developer.hashicorp.com/terraform/language/expressions/operators#equality-operators
    tests:
      invalid:
        - "locals { size = var.zones == [] ? 0 : 1 }"
      valid:
        - "locals { size = length(var.zones) == 0 ? 0 : 1 }"
        - locals { a = var.zones == ["a"] }

  terraform/lookup-without-default:
    dialect: hcl
    files: *terraform
    severity: warning
    code: '(?<![\w.:-])lookup\([ \t]*(?<map>[a-z][\w-]*(?:\.[\w-]+|\[[\w. "-]*\])*)[ \t]*,[ \t]*(?<key>" *"|[a-z][\w.-]*)[ \t]*\)'
    where: bare
    fix: { replace: "<map>[<key>]" }
    message: "`lookup` without a default is deprecated. Write `<map>[<key>]`."
    description: With two arguments it does what an index does. The rule reports a call whose arguments are references or plain strings.
    url: https://developer.hashicorp.com/terraform/language/functions/lookup
    tests:
      invalid:
        - code: locals { size = lookup(var.sizes, "web") }
          output: locals { size = var.sizes["web"] }
      valid:
        - locals { size = lookup(var.sizes, "web", 1) }
        - locals { note = "lookup(a, b)" }

  terraform/shallow-clone:
    dialect: hcl
    files: *terraform
    severity: warning
    forbid: ^ module > source re"^(?<address>(?:git::|git@|github\.com/|bitbucket\.org/)[^?$]+)\?ref=(?<tag>v?\d+\.\d+[\w.-]*)$"
    undecided: ignore
    message: This clones the whole history for the tag `<tag>`. Add `&depth=1`.
    description: >-
      Each `terraform init` clones a module's repository again. A shallow clone works for a tag, but not for a commit
      or from every server, so there is no fix.
    url: https://developer.hashicorp.com/terraform/language/modules/sources#shallow-clone
    tests:
      invalid:
        - module "network" { source = "git::https://example.com/network.git?ref=v1.4.0" }
      valid:
        - module "network" { source = "git::https://example.com/network.git?ref=v1.4.0&depth=1" }
        - module "network" { source = "git::https://example.com/network.git?ref=51d462976d84fdea54b47d80dcabbf680badcdb8" }

  terraform/unused:
    dialect: hcl
    files: *terraform
    severity: warning
    undecided: ignore
    unused: "*"
    message: No working thing uses `<name>`. `bracelint unused --fix` removes it.
    description: >-
      A variable, local or data source that nothing uses is left over. Callers go on setting the variable to no effect,
      and the data source is still read in every plan.
    tests:
      file: main.tf
      invalid:
        - |
          variable "size" {}
          locals {
            doubled = var.size * 2
          }
      valid:
        - |
          variable "size" {}
          output "size" {
            value = var.size
          }
