import {join, sep} from 'node:path'
import ts from 'typescript'
import {entryPointsOf, type Package, targetsOf} from '../workspace.ts'
import {printDeclaration} from './print.ts'

interface Entry {
  specifier: string
  folder: string
  /** Its built declarations. */
  file: string
}

/** The text of each public entry point's exports, by specifier. */
export function snapshotsOf(packages: readonly Package[]): Map<string, string> {
  const entries = packages.flatMap(({folder, manifest}) =>
    entryPointsOf(manifest)
      .filter(({specifier}) => !specifier.endsWith('/internal'))
      .map(({specifier, conditions}) => ({
        specifier,
        folder,
        file: join(folder, targetsOf(conditions.types)[0] ?? '')
      }))
  )
  const api = new Api(entries)
  return new Map(entries.map((entry) => [entry.specifier, api.describe(entry)]))
}

class Api {
  readonly #entries: readonly Entry[]
  readonly #program: ts.Program
  readonly #checker: ts.TypeChecker
  /** The entry point that shows each export in full: the first of its own package to have it. */
  readonly #homes = new Map<ts.Symbol, Entry>()

  constructor(entries: readonly Entry[]) {
    this.#entries = entries
    this.#program = ts.createProgram(
      entries.map(({file}) => file),
      {module: ts.ModuleKind.NodeNext, types: []}
    )
    this.#checker = this.#program.getTypeChecker()
    for (const entry of entries) this.#claim(this.#moduleOf(entry), entry)
  }

  describe(entry: Entry): string {
    // A type that is not exported still binds us, once a signature mentions it.
    const mentioned = new Set<ts.Symbol>()
    const print = (node: ts.Node): string =>
      printDeclaration(node, (name) => {
        const symbol = this.#checker.getSymbolAtLocation(name)
        if (symbol && this.#isUnexported(this.#resolve(symbol)))
          mentioned.add(this.#resolve(symbol))
      })

    const exports = this.#describeExports(this.#moduleOf(entry), entry, print)
    const augmentations = this.#augmentationsOf(entry).map((node) => `declare ${print(node)}`)
    const others: string[] = []
    for (const symbol of mentioned) others.push((symbol.declarations ?? []).map(print).join('\n'))
    const rest = others.length > 0 ? ['// Mentioned above, but not exported', ...others.sort()] : []
    return `${[`// ${entry.specifier}`, ...exports, ...augmentations, ...rest].join('\n\n')}\n`
  }

  #claim(module: ts.Symbol, entry: Entry): void {
    for (const symbol of this.#exportsOf(module).map((exported) => this.#resolve(exported))) {
      const [node] = symbol.declarations ?? []
      if (!node || !isIn(entry, node) || this.#homes.has(symbol)) continue
      this.#homes.set(symbol, entry)
      if (ts.isSourceFile(node)) this.#claim(symbol, entry)
    }
  }

  #describeExports(module: ts.Symbol, entry: Entry, print: (node: ts.Node) => string): string[] {
    return this.#exportsOf(module).map((exported) => {
      const {name} = exported
      const symbol = this.#resolve(exported)
      const declarations = symbol.declarations ?? []
      const isType = exported.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration)
      const isNamespace = declarations.some(ts.isSourceFile)
      const renaming = symbol.name === name || isNamespace ? '' : `${symbol.name} as `
      const clause = `export ${isType ? 'type ' : ''}{${renaming}${name}}`
      const home = this.#homes.get(symbol) ?? entry
      if (home !== entry) return `${clause} from '${home.specifier}'`
      if (isNamespace) {
        const members = this.#describeExports(symbol, entry, print).join('\n')
        return `export namespace ${name} {\n${members.replace(/^/gm, '  ')}\n}`
      }
      const texts = declarations.map(print)
      const needsClause = renaming !== '' || (isType && symbol.flags & ts.SymbolFlags.Value)
      return (needsClause ? [...texts, clause] : texts.map((text) => `export ${text}`)).join('\n')
    })
  }

  /** What a package adds to the types of others, shown with its first entry point. */
  #augmentationsOf(entry: Entry): ts.Node[] {
    if (this.#entries.find(({folder}) => folder === entry.folder) !== entry) return []
    return this.#program
      .getSourceFiles()
      .filter((file) => isIn(entry, file))
      .flatMap(({statements}) => statements.filter(ts.isModuleDeclaration))
      .filter(({name}) => ts.isStringLiteral(name))
  }

  #isUnexported(symbol: ts.Symbol): boolean {
    const [node] = symbol.declarations ?? []
    if (!node || this.#homes.has(symbol)) return false
    const statement = ts.isVariableDeclaration(node) ? node.parent.parent : node
    const isTopLevel = statement.parent !== undefined && ts.isSourceFile(statement.parent)
    const isOurs = this.#entries.some((entry) => isIn(entry, node))
    return isTopLevel && isOurs && ts.getNameOfDeclaration(node)?.getText() === symbol.name
  }

  #moduleOf({file}: Entry): ts.Symbol {
    const source = this.#program.getSourceFile(file)
    const module = source && this.#checker.getSymbolAtLocation(source)
    if (!module) throw new Error(`Cannot read ${file}; run \`pnpm build\` first`)
    return module
  }

  #exportsOf(module: ts.Symbol): ts.Symbol[] {
    return this.#checker.getExportsOfModule(module).sort((a, b) => (a.name < b.name ? -1 : 1))
  }

  #resolve(symbol: ts.Symbol): ts.Symbol {
    return symbol.flags & ts.SymbolFlags.Alias ? this.#checker.getAliasedSymbol(symbol) : symbol
  }
}

function isIn({folder}: Entry, node: ts.Node): boolean {
  return join(node.getSourceFile().fileName).startsWith(join(folder, 'dist') + sep)
}
