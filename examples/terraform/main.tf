module "search" {
  source = "./search"
  nodes  = 5
}

module "search_old" {
  source = "./search"
  nodes  = 3
}

output "search_url" {
  value = module.search.url
}
