import {type Root, toJs} from '@redata/core'
import {builtin} from 'redata/internal'
import {oddLayouts} from '../../../../test/support/odd-layouts.ts'
import {checkRandomEdits} from '../edits/check-edit.ts'
import {editLines} from '../edits/line-edits.ts'
import {Random} from '../edits/random.ts'
import {editsOf} from '../templates/edits.ts'
import {checkBreakingOut} from './checks/breaking-out.ts'
import {checkExpression} from './checks/expressions.ts'
import {checkHcl} from './checks/hcl.ts'
import {compareWithJsonParse, compareWithXmllint, compareWithYamlReaders} from './checks/oracles.ts'
import {assertSame, outcomeOf} from './checks/outcome.ts'
import {checkReading} from './checks/reading.ts'
import {checkTable} from './checks/tables.ts'
import {checkTomlEdits, compareWithTomllib} from './checks/toml.ts'
import {checkWriting} from './checks/writing.ts'
import {csv} from './grammars/csv.ts'
import {hcl} from './grammars/hcl.ts'
import {hostile} from './grammars/hostile.ts'
import {json} from './grammars/json.ts'
import {lines} from './grammars/lines.ts'
import {mixed} from './grammars/mixed.ts'
import {template} from './grammars/template.ts'
import {toml} from './grammars/toml.ts'
import {xml} from './grammars/xml.ts'
import {xpath} from './grammars/xpath.ts'
import {yaml} from './grammars/yaml.ts'
import {derive, inputsFrom} from './inputs.ts'
import type {Target} from './target.ts'

const inputs = {
  json: inputsFrom(json, oddLayouts.json),
  jsonl: inputsFrom(json, oddLayouts.jsonl),
  xml: inputsFrom(xml, oddLayouts.xml),
  yaml: inputsFrom(yaml, oddLayouts.yaml),
  toml: inputsFrom(toml),
  mixed: inputsFrom(mixed, Object.values(oddLayouts).flat())
}

/** In a comment that is written anew these are spelt out, and in an anchor they are refused. */
const unprintable = /[\0\x07\x1b\x7f-\x9f\u2028\ufeff\ufffe\uffff\p{Cs}]/u

/** What `pnpm fuzz` runs, by name. */
export const targets: Record<string, Target> = {
  json: reading('json', compareWithJsonParse),
  jsonl: reading('jsonl'),
  xml: {...reading('xml'), checkBatch: compareWithXmllint},
  yaml: reading('yaml', compareWithYamlReaders),
  toml: {...reading('toml'), checkBatch: compareWithTomllib},
  mixed: reading('mixed'),
  csv: {
    generate: inputsFrom(csv),
    check: (input, seed) => checkTable(builtin.format('csv', 'format'), input, new Random(seed))
  },
  ini: ofLines('ini'),
  gitconfig: ofLines('gitconfig'),
  env: ofLines('env'),
  properties: ofLines('properties'),
  hcl: {generate: inputsFrom(hcl), check: checkHcl},
  'yaml-template': {
    generate: inputsFrom(template),
    async check(input, seed) {
      const format = builtin.format('yaml-template', 'format')
      const tree = await checkReading(format, input, new Random(seed))
      if (!tree) return
      assertSame(format.stringify(tree), input, 'An untouched tree changes')
      // Each edit has to read back, or else be refused with its reason.
      if (input.length < 400 && !unprintable.test(input)) Array.from(editsOf(input, seed, 8))
    }
  },
  xpath: {
    generate: inputsFrom(xpath),
    check: (input, seed) => checkExpression(input, new Random(seed))
  },
  'reprint-json': reprinting('json'),
  'reprint-xml': reprinting('xml'),
  'reprint-yaml': reprinting('yaml'),
  'reprint-toml': {generate: inputs.toml, check: checkTomlEdits},
  writers: {
    generate: (random) => derive(hostile, random),
    check: (input, seed) => checkBreakingOut(input, new Random(seed))
  }
}

function reading(name: keyof typeof inputs, compare?: (input: string) => void): Target {
  const format = builtin.format(name, 'format')
  return {
    generate: inputs[name],
    async check(input, seed) {
      const random = new Random(seed)
      const tree = await checkReading(format, input, random)
      if (tree) checkWriting(tree, format, random)
      compare?.(input)
    }
  }
}

function reprinting(name: keyof typeof inputs): Target {
  const format = builtin.format(name, 'format')
  return {
    generate: inputs[name],
    check(input, seed) {
      const {result: tree} = outcomeOf(() => format.parse(input))
      if (!tree) return
      assertSame(format.stringify(tree), input, 'An untouched tree changes')
      if (!unprintable.test(input)) checkRandomEdits(format, input, seed)
    }
  }
}

/** A format of keys and values, which may refuse to write afresh what it has read. */
function ofLines(name: keyof typeof lines): Target {
  const format = builtin.format(name, 'format')
  return {
    generate: inputsFrom(lines[name]),
    async check(input, seed) {
      const random = new Random(seed)
      const tree = await checkReading(format, input, random)
      // As bytes, a text with a null character at its start reads as UTF-16.
      if (!tree || input.includes('\0')) return
      assertSame(format.stringify(tree), input, 'An untouched tree changes')
      const {result: fresh} = outcomeOf(() => format.stringify(tree, {reformat: true}))
      if (fresh !== undefined) assertSame(toJs(format.parse(fresh)), toJs(tree), 'The data changes')
      if (input.isWellFormed() && !hasTwinNames(tree)) editLines(format, input, random)
    }
  }
}

/** Whether a key and a section have one name, so that plain data holds only one of them. */
function hasTwinNames(tree: Root): boolean {
  const ruleIds: unknown[] = []
  toJs(tree, {onMessage: ({ruleId}) => ruleIds.push(ruleId)})
  return ruleIds.includes('duplicate-key')
}
