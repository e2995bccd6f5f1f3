import assert from 'node:assert/strict'
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {isMessage} from '@redata/core/internal'
import {fromXml} from '@redata/xml'
import {evaluate, type Item, type XpathOptions} from '@redata/xpath'
import {type Check, readCases} from '../suite.ts'

export {knownFailures} from '../xpath-known-failures.ts'

interface XpathCase {
  id: string
  expr: string
  context?: string
  variables?: Record<string, {file: string} | {expr: string}>
  namespaces?: Record<string, string>
  check?: string
  errors?: string[]
  compat?: boolean
}

export function* checks(folder: string): Iterable<Check> {
  // The cases take UTC for the implicit time zone.
  process.env.TZ = 'UTC'
  const documents = new Map<string, Item | undefined>()

  function load(file: string): Item | undefined {
    if (!documents.has(file)) {
      const tree = fromXml(readFileSync(join(folder, 'suites', 'xpath-docs', file)))
      documents.set(file, evaluate('.', tree, {standard: true})[0])
    }
    return documents.get(file)
  }

  for (const given of readCases<XpathCase>(folder, 'xpath')) {
    yield {id: given.id, run: () => judge(given, load)}
  }
}

function judge(given: XpathCase, load: (file: string) => Item | undefined): void {
  const {expr, check, errors = []} = given
  const variables: Record<string, unknown> = {}
  const options: XpathOptions = {standard: true, namespaces: given.namespaces, variables}
  for (const [name, value] of Object.entries(given.variables ?? {})) {
    variables[name] = 'file' in value ? load(value.file) : evaluate(value.expr, undefined, options)
  }
  const context = given.context === undefined ? undefined : load(given.context)
  const shown = expr.trim().replace(/\s+/g, ' ').slice(0, 200)

  try {
    variables.result = evaluate(expr, context, {...options, xpath1: given.compat})
  } catch (error) {
    if (!isMessage(error)) throw error
    if (errors.includes('*') || errors.includes(error.ruleId ?? '')) return
    assert.fail(`${shown} raised ${error.ruleId} (${error.reason}), expected ${check ?? errors}`)
  }
  const verdict = check === undefined ? [] : evaluate(check, undefined, options)
  if (verdict.length === 1 && verdict[0]?.toJs() === true) return
  const [result] = evaluate('serialize($result, map {"method": "adaptive"})', undefined, options)
  assert.fail(`${shown} gave ${result?.toJs()}, expected ${check ?? errors}`)
}
