const module = `# About the file

# The till
module "till" {
  source  = "./till" # local
  version = "1.4.0"  # pinned

  zones = ["a", "é😀", ""]
  tags = {
    team       = "bakery" // owner
    "cost/pot" = var.pot
  }
  ports = [
    80, # web
    443,
  ]
  pair = { left = 1, right = null }
  note = <<-EOT
    One
      two
  EOT

  rule { port = 22 }
  empty {}
}

locals {
  /* inline */
  names = [for s in var.shops : upper(s)]
}
`

/** Files with most of what the syntax has. */
export const samples = [
  module,
  module.replaceAll('\n', '\r\n'),
  'a=1\nb {\n\tc="\\n"\n\td={e:1\n\t\tf:[1,2]}\n}\ng=true'
]
