import {isScalar, type Nodes} from '@redata/core'
import {scalarText} from '@redata/core/internal'
import {decimal, isFields, setOwn} from '../data.ts'
import type {Leniency} from './closest-branch.ts'
import type {Fault} from './fault.ts'
import type {Found, Instance} from './instance.ts'

/** The key of the text in an element that could also have attributes. */
const textKey = '#text'

interface Reading {
  type: string
  value: unknown
}

/**
 * Reads the text of a format without types as what the schema wants. Ajv's own coercion takes
 * `0x10` and blanks for numbers, and leaves behind what it changed for an alternative that failed.
 */
export class TextReading implements Leniency {
  readonly #instance: Instance
  /** Each node is read as each type at most once, so that two schemas cannot take turns for ever. */
  readonly #tried = new Map<Nodes, string[]>()

  constructor(instance: Instance) {
    this.#instance = instance
  }

  remedyFor(fault: Fault): 'retype' | 'wrap' | undefined {
    if (!fault.wanted || fault.isKey) return undefined
    const found = this.#instance.find(fault.pointer)
    const type = this.#readingFor(fault, found)?.type
    // Text that became a number for one alternative has failed those that want a string.
    if (type === undefined || (type === 'string' && found.node.type === 'string')) return undefined
    return type === 'array' ? 'wrap' : 'retype'
  }

  /** Changes the data where that may end a fault, and says whether it changed anything. */
  apply(faults: readonly Fault[]): boolean {
    // A list around a value changes the pointers into it, so all are followed first.
    const open = faults
      .filter(({wanted, isKey}) => wanted && !isKey)
      .map((fault) => ({fault, found: this.#instance.find(fault.pointer)}))
    let hasChanged = false
    for (const {fault, found} of open) {
      const {node, holder, key} = found
      const reading = holder[key] === fault.data && this.#readingFor(fault, found)
      if (!reading) continue
      this.#tried.set(node, [...(this.#tried.get(node) ?? []), reading.type])
      const isNumber = reading.type === 'number' && isScalar(node)
      const digits = isNumber && scalarText(node).replace('+', '')
      setOwn(holder, key, digits ? this.#instance.numberOf(digits, node) : reading.value)
      hasChanged = true
    }
    return hasChanged
  }

  #readingFor({wanted, data, schema}: Fault, {node, holder, member}: Found): Reading | undefined {
    const {types = [], values = []} = wanted ?? {}
    const readings = isScalar(node) && !Array.isArray(data) ? readingsOf(scalarText(node)) : []
    if (node.type === 'null') {
      readings.push({type: 'object', value: {}})
    } else if (isScalar(node) && isFields(schema.properties) && textKey in schema.properties) {
      readings.push({type: 'object', value: {[textKey]: node.value}})
    }
    if (member && !Array.isArray(holder) && !Array.isArray(data)) {
      readings.push({type: 'array', value: [data]})
    }
    const tried = this.#tried.get(node)
    return readings.find(
      ({type, value}) =>
        value !== data &&
        !tried?.includes(type) &&
        (types.includes(type) ||
          values.includes(value) ||
          (Number.isInteger(value) && types.includes('integer')))
    )
  }
}

/** The scalars that a text spells. */
function readingsOf(text: string): Reading[] {
  const readings: Reading[] = [{type: 'string', value: text}]
  if (decimal.test(text)) readings.push({type: 'number', value: Number(text)})
  else if (/^true$/i.test(text)) readings.push({type: 'boolean', value: true})
  else if (/^false$/i.test(text)) readings.push({type: 'boolean', value: false})
  else if (text === '' || text === 'null') readings.push({type: 'null', value: null})
  return readings
}
