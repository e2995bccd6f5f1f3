import {fileURLToPath} from 'node:url'
import ts from 'typescript'
import {expect, test} from 'vitest'

const pathOf = (name: string): string => fileURLToPath(new URL(name, import.meta.url))

test('infers the types that inference.test-d.ts expects', () => {
  const file = pathOf('inference.test-d.ts')
  const {config} = ts.readConfigFile(pathOf('../../../tsconfig.json'), ts.sys.readFile)
  const {options} = ts.parseJsonConfigFileContent(config, ts.sys, pathOf('../../..'))
  const program = ts.createProgram([file], options)
  expect(program.getRootFileNames().map((name) => program.getSourceFile(name))).not.toContain(
    undefined
  )
  const errors = program.getSemanticDiagnostics(program.getSourceFile(file))
  expect(errors.map(({messageText}) => ts.flattenDiagnosticMessageText(messageText, '\n'))).toEqual(
    []
  )
})
