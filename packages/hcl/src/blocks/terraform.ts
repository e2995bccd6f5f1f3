// What Terraform itself says of blocks. The rest is in the schemas of providers, which we lack.

/** How many labels each type of block takes. */
type Blocks = Readonly<Record<string, number>>

const ofResource: Blocks = {lifecycle: 0, provisioner: 1, connection: 0, dynamic: 1, timeouts: 0}
const conditions: Blocks = {precondition: 0, postcondition: 0}

/** The blocks at the top of a file, and within each type of block. */
const language: Readonly<Record<string, Blocks>> = {
  '': {
    ...{resource: 2, data: 2, ephemeral: 2, action: 2},
    ...{module: 1, variable: 1, output: 1, provider: 1, check: 1},
    ...{terraform: 0, locals: 0, moved: 0, import: 0, removed: 0}
  },
  terraform: {required_providers: 0, backend: 1, cloud: 0, provider_meta: 1, encryption: 0},
  backend: {workspaces: 0},
  cloud: {workspaces: 0},
  resource: ofResource,
  data: ofResource,
  ephemeral: ofResource,
  removed: {lifecycle: 0, provisioner: 1, connection: 0},
  provisioner: {connection: 0},
  dynamic: {content: 0},
  lifecycle: conditions,
  output: conditions,
  variable: {validation: 0},
  check: {assert: 0, data: 2}
}

const definedByProviders = new Set(['resource', 'data', 'ephemeral', 'provider'])
const definedByLanguage = new Set(['lifecycle', 'provisioner', 'connection'])

/** Nested blocks that the most used providers have, and that are no attribute in any of them. */
const commonBlocks = new Set([
  ...['assume_role', 'default_tags', 'features', 'identity', 'network_interface', 'statement'],
  ...['ingress', 'egress', 'filter', 'rule', 'versioning', 'versioning_configuration', 'logging'],
  ...['root_block_device', 'ebs_block_device', 'vpc_config', 'health_check', 'boot_disk']
])

/** Whether a name is that of a map by custom: `tags`, `default_labels`. */
export function isCommonMap(name: string): boolean {
  return /(?:^|_)(?:tags|labels|annotations|variables|triggers|keepers|map)$/.test(name)
}

/** How many labels a block takes that the language has within a type of block, `''` for none. */
export function labelsInLanguage(outer: string, type: string): number | undefined {
  const blocks = Object.hasOwn(language, outer) ? language[outer] : undefined
  return blocks && Object.hasOwn(blocks, type) ? blocks[type] : undefined
}

/** The same for a body that a provider defines. */
export function labelsInProviders(type: string): number | undefined {
  return type === 'dynamic' ? 1 : commonBlocks.has(type) ? 0 : undefined
}

/** Whether a provider says what may stand within some nested types of blocks. */
export function isDefinedByProvider(types: readonly string[]): boolean {
  return (
    types.some((type) => definedByProviders.has(type)) &&
    !types.some((type) => definedByLanguage.has(type))
  )
}

/** Whether a path leads to the type of a variable, which has to be an expression. */
export function isVariableType(path: string): boolean {
  return /^\/variable\/[^/]+(?:\/\d+)?\/type$/.test(path)
}
