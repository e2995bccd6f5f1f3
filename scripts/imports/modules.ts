import {readdirSync, readFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import ts from 'typescript'
import {type Package, targetsOf} from '../workspace.ts'

export interface Import {
  specifier: string
  /** `type` is erased, `static` loads with the module, and `dynamic` later. */
  kind: 'type' | 'static' | 'dynamic'
  /** The files that a relative or `#` import may lead to. */
  files: string[]
}

export interface Module {
  file: string
  imports: Import[]
  /** Every string literal in it. */
  strings: string[]
}

const notSource = new Set(['node_modules', 'dist', 'cache', 'test'])

/** The modules of a package by path, without its tests. */
export function modulesOf(owner: Package): Map<string, Module> {
  return new Map(sourceFiles(owner.folder).map((file) => [file, readModule(file, owner)]))
}

function sourceFiles(folder: string): string[] {
  return readdirSync(folder, {withFileTypes: true}).flatMap((entry) => {
    const path = join(folder, entry.name)
    if (entry.isDirectory()) return notSource.has(entry.name) ? [] : sourceFiles(path)
    return /(?<!\.config)\.[cm]?[jt]s$/.test(entry.name) ? [path] : []
  })
}

function readModule(file: string, {folder, manifest}: Package): Module {
  const module: Module = {file, imports: [], strings: []}

  function add(node: ts.Node | undefined, kind: Import['kind']): void {
    if (!node || !ts.isStringLiteralLike(node)) return
    const specifier = node.text
    const files = specifier.startsWith('.')
      ? [join(dirname(file), specifier)]
      : targetsOf(manifest.imports?.[specifier]?.['redata-source']).map((path) =>
          join(folder, path)
        )
    module.imports.push({specifier, kind, files})
  }

  function visit(node: ts.Node): void {
    if (ts.isImportDeclaration(node)) {
      const isType = node.importClause?.phaseModifier === ts.SyntaxKind.TypeKeyword
      add(node.moduleSpecifier, isType ? 'type' : 'static')
    } else if (ts.isExportDeclaration(node)) {
      add(node.moduleSpecifier, node.isTypeOnly ? 'type' : 'static')
    } else if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) {
      add(node.argument.literal, 'type')
    } else if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) {
      add(node.arguments[0], 'dynamic')
    } else if (ts.isStringLiteralLike(node)) {
      module.strings.push(node.text)
    }
    ts.forEachChild(node, visit)
  }

  visit(ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest))
  return module
}
