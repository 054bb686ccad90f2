variable "host" {
  type    = string
  default = "db.example.test"
}

variable "shards" {
  type    = set(string)
  default = ["a", "b"]
}

variable "retries" {
  type    = number
  default = 3

  validation {
    condition     = var.retries >= 0
    error_message = "It cannot be negative."
  }

  validation {
    condition     = var.retries <= length(var.shards) * 5
    error_message = "At most five for each shard."
  }
}

locals {
  script = <<-EOT
    %{for shard in var.shards~}
    migrate --host ${var.host} --shard ${shard}
    %{endfor~}
    echo $${HOME}
  EOT
}

locals {
  folder  = "${path.module}/${terraform.workspace}"
  by_name = { for shard in var.shards : shard => { name = upper(shard) } }
}

resource "terraform_data" "schema" {
  triggers_replace = {
    script = sha1(local.script)
    folder = local.folder
  }

  connection {
    type = "ssh"
    host = var.host
    user = "deploy"
  }

  provisioner "local-exec" {
    command     = local.script
    working_dir = local.folder
    on_failure  = continue
    environment = {
      RETRIES = var.retries
      ID      = self.id
    }
  }

  provisioner "file" {
    content     = local.script
    destination = "/tmp/migrate.sh"
  }

  provisioner "remote-exec" {
    inline = ["sh /tmp/migrate.sh"]

    connection {
      host = var.host
      port = 2222
    }
  }
}

resource "terraform_data" "shard" {
  for_each = local.by_name
  input    = each.value.name
}

resource "terraform_data" "adopted" {
  input = terraform_data.schema.id
}

resource "terraform_data" "renamed" {}

import {
  to = terraform_data.adopted
  id = "adopted-1"
}

import {
  for_each = var.shards
  to       = terraform_data.shard[each.key]
  id       = each.value
}

moved {
  from = terraform_data.former
  to   = terraform_data.renamed
}

removed {
  from = terraform_data.retired

  lifecycle {
    destroy = false
  }
}

check "schema_is_applied" {
  assert {
    condition     = terraform_data.schema.id != ""
    error_message = "The schema is not applied."
  }
}

check "shards" {
  assert {
    condition     = alltrue([for shard in terraform_data.shard : shard.output != ""])
    error_message = "A shard has no name."
  }

  assert {
    condition     = length(var.shards) > 1
    error_message = "One shard is too few."
  }
}

output "shards" {
  value = values(terraform_data.shard)[*].id
}
