import assert from 'node:assert/strict'
import {type Root, toJs} from '@redata/core'
import {fromYaml, toYaml, yamlFormat} from '@redata/yaml'
import {type FormatCase, formatChecks} from '../format-checks.ts'
import {type Check, readCases} from '../suite.ts'

interface YamlCase extends FormatCase {
  /** One value for each document. */
  json?: unknown[]
}

const layoutFields = new Set(['start', 'end', 'comments', 'spelling'])

/** The YAML test suite. What it accepts must also read back the same when written afresh. */
export function checks(folder: string): Iterable<Check> {
  return formatChecks(yamlFormat, readCases<YamlCase>(folder, 'yaml'), (tree, {json}) => {
    const values = json && tree.children.map((document) => toJs(document))
    assert.deepEqual(values, json)
    for (const indent of [2, 0]) {
      const written = toYaml(tree, {reformat: true, indent})
      assert.deepEqual(contentOf(fromYaml(written, {strict: true})), contentOf(tree))
    }
  })
}

function contentOf(tree: Root): unknown {
  return JSON.parse(
    JSON.stringify(tree.children, (key, value) => (layoutFields.has(key) ? undefined : value))
  )
}
