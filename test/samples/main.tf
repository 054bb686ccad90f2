/* variable "old" { */
locals {
  path   = "a/*b"
  text   = "${join("}", ["{"])} $${ %{if true}x%{endif}"
  script = <<-SH
    echo "${var.kept} }
    SH is not the end
  SH
  names  = [for name in var.kept : upper(name)]
  rules = [
    { port = 80, open = true },
    { port = 443 },
  ]
}

// Its own note.
variable "old" {
  default = { "a" : "}" }
}

variable "kept" {}
