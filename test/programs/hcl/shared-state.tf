provider "terraform" {}

provider "terraform" {
  alias = "archive"
}

variable "settings" {
  type = object({
    name  = string
    zones = list(string)
    note  = optional(string)
  })
  default = {
    name  = "edge"
    zones = ["a", "b"]
  }
}

variable "token" {
  type      = string
  ephemeral = true
  default   = null
}

locals {
  networks = {
    public = {
      cidr    = "10.0.0.0/24"
      gateway = true
    }
    private = {
      cidr    = "10.0.1.0/24"
      gateway = false
    }
  }
  names = merge({ first = "one", second = "two" }, {
    third = "three"
  })
  rules = [
    { port = 80, open = true },
    { port = 443, open = true },
  ]
  alias = local.networks.private
}

data "terraform_remote_state" "network" {
  backend = "local"
  config = {
    path = "network.tfstate"
  }
  defaults = { id = "none" }
}

data "terraform_remote_state" "archive" {
  provider = terraform.archive
  count    = length(var.settings.zones)
  backend  = "local"
}

resource "terraform_data" "gateway" {
  provider = terraform.archive
  input = {
    network = data.terraform_remote_state.network.outputs.id
    cidr    = local.networks.public.cidr
    other   = local.alias.cidr
    name    = "${var.settings.name}-${local.names.third}"
    spare   = try(local.names.second, "none")
  }
}

resource "terraform_data" "rule" {
  count = length(local.rules)
  input = local.rules[count.index].port
}

resource "terraform_data" "alone" {
  input = lookup(local.names, "first", "") // with a default
}

output "rules" {
  value = terraform_data.rule[*].output
}

output "archives" {
  value = [for state in data.terraform_remote_state.archive : state.backend]
}
