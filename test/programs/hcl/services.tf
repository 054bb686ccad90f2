terraform {
  required_version = ">= 1.7"

  required_providers {
    terraform = {
      source = "terraform.io/builtin/terraform"
    }
  }
}

variable "environment" {
  description = "Which stage this is."
  type        = string
  default     = "staging"
  nullable    = false

  validation {
    condition     = contains(["staging", "production"], var.environment)
    error_message = "The stage is staging or production."
  }
}

variable "services" {
  type = map(object({
    port     = number
    replicas = optional(number, 1)
    public   = optional(bool, false)
  }))
  default = {
    shop = { port = 8080, replicas = 3 }
    mail = { port = 2525 }
  }
}

variable "signing_key" {
  type      = string
  sensitive = true
  default   = "none"
}

variable "spare" {}

locals {
  prefix = "${var.environment}-eu"
  common = {
    Team  = "platform"
    Stage = var.environment
  }
  limits = {
    small = { cpu = 1, memory = 512 }
    large = { cpu = 4, memory = 4096 }
    idle  = { cpu = 0, memory = 0 }
  }
  ports  = [for name, service in var.services : service.port]
  unread = 7
}

# One for each service.
resource "terraform_data" "service" {
  for_each = var.services

  input = merge(local.common, {
    Name   = "${local.prefix}-${each.key}"
    Port   = each.value.port
    Legacy = true
  })
  triggers_replace = [local.limits.small.cpu, local.limits["large"].memory]

  lifecycle {
    create_before_destroy = true
    ignore_changes        = [input]

    precondition {
      condition     = each.value.port > 1024
      error_message = "The port of ${each.key} is privileged."
    }

    postcondition {
      condition     = self.id != ""
      error_message = "It has no id."
    }
  }
}

resource "terraform_data" "worker" {
  count = 2

  input = jsonencode({
    name  = "worker-${count.index}"
    ports = local.ports
    mounts = [
      { path = "/data", size = 20 },
      { path = "/cache", size = 5 },
    ]
  })

  depends_on = [terraform_data.service]
}

resource "terraform_data" "release" {
  provider = terraform
  input    = var.environment == "production" ? { channel = "stable" } : { channel = "beta" }

  lifecycle {
    replace_triggered_by = [terraform_data.worker[0].id]
  }
}

output "first_worker" {
  description = "The id of the first worker."
  value       = terraform_data.worker[0].id
}

output "shop" {
  value      = terraform_data.service["shop"].output
  depends_on = [terraform_data.release]

  precondition {
    condition     = length(terraform_data.worker) > 0
    error_message = "There is no worker."
  }
}

output "signing_key" {
  value     = var.signing_key
  sensitive = true
}
