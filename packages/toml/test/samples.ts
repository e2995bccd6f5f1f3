const manifest = `# The till

name    = "till é😀"  # shown
version = '1.0'
oven.fuel = "gas"
opens = 06:30:00
oven.racks = [
  # top
  0x1F,
  2, # bottom
]

[deps]
scale = { version = "1\\t0", git.branch = "" }

# the kiosk
[[bin]]
note = """
two
lines"""

[deps.printer]
optional = true

[[bin]]
sizes = [1_000, -inf]
`

export const samples = [manifest, manifest.replaceAll('\n', '\r\n').trimEnd(), 'a={\nb=1,\nc=2,}']
