import {mkdirSync, rmSync, writeFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import ts from 'typescript'
import {expect, test} from 'vitest'
import {blocksOf, pages, repository} from './markdown.ts'
import {createScratch} from './scratch.ts'

const options = {
  strict: true,
  noEmit: true,
  allowJs: true,
  checkJs: true,
  skipLibCheck: true,
  allowImportingTsExtensions: true,
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2024,
  lib: ['lib.es2024.d.ts'],
  customConditions: ['redata-source'],
  types: ['node'],
  typeRoots: [join(repository, 'node_modules/@types')]
}

/** TypeScript reads the types in comments only in a JavaScript file. */
const typedInComments = /\/\*\*[^/]*@(?:type|param|import|satisfies)\b/

/** The front page may leave types out, to stay short. */
const manual = pages.filter((page) => page !== 'README.md')

test('every JavaScript example of the manual compiles under `strict`', () => {
  const folder = createScratch()
  try {
    const examples = manual.flatMap((page) => writeExamples(page, join(folder, page)))
    const program = ts.createProgram(
      examples.map(({path}) => path),
      options
    )
    const faults = examples.flatMap(({path, page, line}) => {
      const file = program.getSourceFile(path)
      const found = [
        ...program.getSyntacticDiagnostics(file),
        ...program.getSemanticDiagnostics(file)
      ]
      return found.map(({start, messageText}) => {
        const at = line + 1 + file.getLineAndCharacterOfPosition(start).line
        return `${page}:${at}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`
      })
    })
    expect(examples.length).toBeGreaterThan(0)
    expect(faults.join('\n')).toBe('')
  } finally {
    rmSync(folder, {recursive: true})
  }
})

/** Writes each example under its line, and also under its title, by which others import it. */
function writeExamples(page, folder) {
  const blocks = blocksOf(page).filter(({language}) => language === 'js')
  return blocks.map(({title = '', code, line}) => {
    const extension = typedInComments.test(code) ? '.mjs' : '.mts'
    const path = join(folder, dirname(title), line + extension)
    mkdirSync(dirname(path), {recursive: true})
    writeFileSync(path, code)
    if (title) writeFileSync(join(folder, title), code)
    return {path, page, line}
  })
}
