// The JSON Schema Test Suite, from Debian's package `json-schema-test-suite`.
import assert from 'node:assert/strict'
import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {fromJson} from '@redata/json'
import {compileSchema, type SchemaFile, validate} from '@redata/schema'
import type {Check} from '../suite.ts'

const top = '/usr/share/json-schema-test-suite'
const drafts = [6, 7]

/** The cases name the files of `remotes/` by this address. They are read from the disk. */
const remotes = 'http://localhost:1234/'

interface Group {
  description: string
  schema: object | boolean
  tests: Array<{description: string; data: unknown; valid: boolean}>
}

export const knownFailures = Object.fromEntries(
  drafts.map((draft) => [
    `draft${draft}/ref.json: ref overrides any sibling keywords: ref valid, maxItems ignored`,
    'As in Ajv and in later drafts, the keywords beside a `$ref` count'
  ])
)

export function* checks(): Iterable<Check> {
  for (const draft of drafts) {
    const folder = join(top, 'tests', `draft${draft}`)
    const $schema = `http://json-schema.org/draft-0${draft}/schema#`
    for (const file of readdirSync(folder).filter((name) => name.endsWith('.json'))) {
      const groups: Group[] = JSON.parse(readFileSync(join(folder, file), 'utf8'))
      for (const {description, schema, tests} of groups) {
        const declared = typeof schema === 'boolean' ? schema : {$schema, ...schema}
        for (const each of tests) {
          yield {
            id: `draft${draft}/${file}: ${description}: ${each.description}`,
            run: () => checkCase(declared, each)
          }
        }
      }
    }
  }
}

function checkCase(schema: Group['schema'], {data, valid}: Group['tests'][number]): void {
  const errors = validate(fromJson(JSON.stringify(data)), compileSchema(schema, {load}))
  assert.equal(errors.length === 0, valid, errors[0]?.reason)
  for (const {line, reason} of errors) {
    assert.equal(line, 1, reason)
    assert.doesNotMatch(reason, /undefined|NaN/)
  }
}

function load(url: string): SchemaFile | undefined {
  if (!url.startsWith(remotes)) return undefined
  return {schema: fromJson(readFileSync(join(top, 'remotes', url.slice(remotes.length))))}
}
