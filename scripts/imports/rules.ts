import {isBuiltin} from 'node:module'
import {dirname, join, relative, sep} from 'node:path'
import {entryPointsOf, isPublic, type Package, repository, targetsOf} from '../workspace.ts'
import {findCycles, reachableFrom} from './graph.ts'
import {type Import, type Module, modulesOf} from './modules.ts'

const core = '@redata/core'
const kit = '@redata/kit'

/** These are plugins like anyone's: they stand on the public entry points of core and the kit. */
const formats = [
  'json',
  'xml',
  'yaml',
  'toml',
  'ini',
  'env',
  'properties',
  'csv',
  'hcl',
  'mappings'
].map((name) => `@redata/${name}`)

/** A format that is made of others, through their public entry points. */
const composedFormats = ['@redata/frontmatter']

/** The folders of core from the bottom up. Each may import only those before it. */
const coreLayers = `
  contracts messages markup pattern tree aliases encoding mapping compact read write edit
  packed revise tidy plain format stream node testing`
  .trim()
  .split(/\s+/)

/** What the lower layers may depend on. Any other library may depend on any, short of a cycle. */
const layers: Readonly<Record<string, readonly string[]>> = {
  [core]: [],
  [kit]: [core],
  ...Object.fromEntries(formats.map((name) => [name, [core, kit]])),
  '@redata/diff': [core, '@redata/xpath'],
  '@redata/xpath': [core, '@redata/json', '@redata/xml', '@redata/mappings']
}

/**
 * The modules that may be imported back. Expressions nest, so the parts of their parser and of their
 * compiler call the function that called them.
 */
const recursive: Readonly<Record<string, readonly string[]>> = {
  '@redata/xpath': ['src/syntax/parse.ts', 'src/compile/compile.ts']
}

/** What unpublished packages may import by path. The site lists flags from the command's tables. */
const sharedWithPrivate = ['test/support', 'apps/cli/src']

/** The name or extension of a format. A bare `xml` is not one: it is markup's reserved prefix. */
const formatName = /^(?:\.?(?:json[cl]?|ndjson|ya?ml|toml|ini|[ct]sv|hcl|mixed)|\.xml)$/

type Modules = ReadonlyMap<string, Module>

/** Each way in which packages break the rules for imports. */
export function importFaults(packages: readonly Package[]): string[] {
  const byName = new Map(packages.map((each) => [each.manifest.name, each]))
  const uses = (name: string): string[] => {
    const user = byName.get(name)
    return user ? declaredBy(user).filter((other) => byName.has(other)) : []
  }
  const cycles = findCycles(byName.keys(), uses).map((cycle) => `Cycle: ${cycle.join(' → ')}`)

  const faults = packages.flatMap((owner) => {
    const {name} = owner.manifest
    const modules = modulesOf(owner)
    const upward = uses(name).filter(
      (other) =>
        (owner.isLibrary && !byName.get(other)?.isLibrary) ||
        layers[name]?.includes(other) === false
    )
    return [
      ...upward.map((other) => `depends on ${other}, which is not below it`),
      ...moduleCycles(owner, modules),
      ...undeclaredImports(owner, modules),
      ...(owner.isLibrary ? nodeImports(owner, modules) : []),
      ...([...formats, ...composedFormats].includes(name) ? internalImports(owner, modules) : []),
      ...(name === core ? upwardImports(owner, modules) : []),
      ...(name === core || name === kit ? formatNames(owner, modules) : [])
    ].map((fault) => `${name}: ${fault}`)
  })
  return [...cycles, ...faults]
}

/** Apps are bundled or private, so what they need only to be built counts too. */
function declaredBy(owner: Package): string[] {
  const {dependencies, peerDependencies, devDependencies} = owner.manifest
  const isInstalled = isPublic(owner) && owner.manifest.exports !== undefined
  return Object.keys({
    ...dependencies,
    ...peerDependencies,
    ...(isInstalled ? {} : devDependencies)
  })
}

function filesLoadedBy(module: Module | undefined, kinds: readonly Import['kind'][]): string[] {
  return module?.imports.flatMap(({kind, files}) => (kinds.includes(kind) ? files : [])) ?? []
}

function moduleCycles({folder, manifest}: Package, modules: Modules): string[] {
  const excused = recursive[manifest.name]?.map((path) => join(folder, path)) ?? []
  const isWayBack = (from: string, to: string): boolean =>
    excused.includes(to) && dirname(from) === dirname(to)
  const loads = (file: string): string[] =>
    filesLoadedBy(modules.get(file), ['static']).filter((other) => !isWayBack(file, other))
  return findCycles(modules.keys(), loads).map(
    (cycle) => `has the cycle ${cycle.map((file) => relative(folder, file)).join(' → ')}`
  )
}

function undeclaredImports(owner: Package, modules: Modules): string[] {
  const declared = new Set([owner.manifest.name, ...declaredBy(owner)])
  const shared = isPublic(owner) ? [] : sharedWithPrivate.map((path) => join(repository, path))
  const reach = [owner.folder, ...shared]
  function isAllowed({specifier, kind, files}: Import): boolean {
    if (files.length > 0)
      return files.every((file) => reach.some((top) => file.startsWith(top + sep)))
    const name = specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/')
    const hasTypes = kind === 'type' && declared.has(`@types/${name}`)
    return isBuiltin(specifier) || declared.has(name) || hasTypes
  }
  return [...modules.values()].flatMap(({file, imports}) =>
    imports
      .filter((each) => !isAllowed(each))
      .map(
        ({specifier}) =>
          `${relative(owner.folder, file)} imports ${specifier}, which is no declared dependency`
      )
  )
}

/** Only what nothing but a `/node` entry point leads to may need Node. */
function nodeImports({folder, manifest}: Package, modules: Modules): string[] {
  const isForNode = (specifier: string): boolean =>
    isBuiltin(specifier) || specifier.endsWith('/node')
  const reachedFrom = (forNode: boolean): Set<string> =>
    reachableFrom(
      entryPointsOf(manifest)
        .filter(({specifier}) => isForNode(specifier) === forNode)
        .flatMap(({conditions}) => targetsOf(conditions['redata-source']))
        .map((path) => join(folder, path)),
      (file) => filesLoadedBy(modules.get(file), ['type', 'static', 'dynamic'])
    )
  const [onNode, anywhere] = [reachedFrom(true), reachedFrom(false)]
  return [...modules.values()]
    .filter(({file}) => anywhere.has(file) || !onNode.has(file))
    .flatMap(({file, imports}) =>
      imports
        .filter(({specifier}) => isForNode(specifier))
        .map(
          ({specifier}) => `${relative(folder, file)} imports ${specifier} outside a /node subpath`
        )
    )
}

function formatNames({folder}: Package, modules: Modules): string[] {
  return [...modules.values()].flatMap(({file, strings}) =>
    strings
      .filter((text) => formatName.test(text))
      .map((text) => `${relative(folder, file)} names the format ${text}`)
  )
}

function internalImports({folder}: Package, modules: Modules): string[] {
  return [...modules.values()].flatMap(({file, imports}) =>
    imports
      .filter(({specifier}) => specifier.endsWith('/internal'))
      .map(({specifier}) => `${relative(folder, file)} imports ${specifier}, which is not public`)
  )
}

function upwardImports({folder}: Package, modules: Modules): string[] {
  function layerOf(file: string): number {
    const [top = '', below] = relative(join(folder, 'src'), file).split(sep)
    // Entry points stand above all, and so does a folder that nobody has given a place.
    return below === undefined || !coreLayers.includes(top) ? Infinity : coreLayers.indexOf(top)
  }
  return [...modules.values()].flatMap((module) =>
    filesLoadedBy(module, ['type', 'static', 'dynamic'])
      .filter((other) => layerOf(other) > layerOf(module.file))
      .map(
        (other) =>
          `${relative(folder, module.file)} imports ${relative(folder, other)}, which is above it`
      )
  )
}
