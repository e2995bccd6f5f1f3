import {isAbsolute} from 'node:path'
import {pathToFileURL} from 'node:url'
import manifest from '../../package.json' with {type: 'json'}
import {listItem, pathOf, type Report} from './report.ts'

const run = {
  tool: {driver: {name: 'redata', version: manifest.version}},
  columnKind: 'utf16CodeUnits',
  results: []
}

const [head, tail] = JSON.stringify({
  $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
  version: '2.1.0',
  runs: [run]
}).split('[]')

/** SARIF 2.1.0, which code scanning services read. */
export const sarif: Report = {
  head: `${head}[`,
  entry({file, line, column, endLine, endColumn, level, ruleId, message}, isFirst) {
    const region = line && {startLine: line, startColumn: column, endLine, endColumn}
    const locations = file && [{physicalLocation: {artifactLocation: {uri: uriOf(file)}, region}}]
    return listItem({ruleId, level, message: {text: asPlainText(message)}, locations}, isFirst)
  },
  tail: `\n]${tail}\n`
}

function uriOf(file: string): string {
  const path = pathOf(file)
  if (isAbsolute(path)) return pathToFileURL(path).href
  return path.toWellFormed().split('/').map(encodeURIComponent).join('/')
}

/** In SARIF, `[a](b)` is a link and `{0}` a placeholder. */
function asPlainText(message: string): string {
  const unlinked = message.includes('](') ? message.replace(/[\\[\]]/g, '\\$&') : message
  return /\{\d+\}/.test(unlinked) ? unlinked.replace(/[{}]/g, '$&$&') : unlinked
}
