// Writes datasets a piece at a time. These writers share no code with the ones that they check,
// and handle only what the datasets hold.
import type {Data, Dataset, Entry} from './datasets.ts'

/** A text that may be too long for one string. */
export type Pieces = Iterable<string>

export const texts = {json, jsonl, xml, yaml, toml}

export type FormatName = keyof typeof texts

export function* json({name, entryName, entries}: Dataset): Pieces {
  yield `{"${name}":{"${entryName}":[\n`
  yield* separated(entries(), ',\n', (entry) => JSON.stringify(entry, null, 2))
  yield '\n]}}\n'
}

export function* minifiedJson({name, entryName, entries}: Dataset): Pieces {
  yield `{"${name}":{"${entryName}":[`
  yield* separated(entries(), ',', (entry) => JSON.stringify(entry))
  yield ']}}\n'
}

export function* jsonl({entries}: Dataset): Pieces {
  for (const entry of entries()) yield `${JSON.stringify(entry)}\n`
}

export function* yaml({name, entryName, entries}: Dataset): Pieces {
  yield `${name}:\n  ${entryName}:\n`
  for (const entry of entries()) yield yamlItem(entry, '    ')
}

/** Lists of objects get headers, and other objects are inline tables. */
export function* toml({name, entryName, entries}: Dataset): Pieces {
  for (const entry of entries()) yield tomlEntry(`${name}.${entryName}`, entry)
}

export function* xml(dataset: Dataset): Pieces {
  yield '<?xml version="1.0" encoding="UTF-8"?>\n'
  yield* rootElement(dataset)
}

/** What the dataset's JSON becomes in XML: no declaration and no attributes. */
export function elementsOnly(dataset: Dataset): Pieces {
  return rootElement({...dataset, attributes: []})
}

/** The dataset in the `dotnet` mapping, not indented. */
export function* dotnetXml({name, entryName, entries}: Dataset): Pieces {
  yield `<root type="object"><${name} type="object"><${entryName} type="array">`
  for (const entry of entries()) yield typedElement('item', entry)
  yield `</${entryName}></${name}></root>\n`
}

/** One object whose members are `k0: 0`, `k1: 1` and so on. The last has the value `last`. */
export function* wideObject(format: 'json' | 'yaml', count: number, last = count - 1): Pieces {
  for (let index = 0; index < count; index++) {
    const value = index === count - 1 ? last : index
    yield format === 'yaml' ? `k${index}: ${value}\n` : `${index ? ',' : '{'}"k${index}":${value}`
  }
  if (format === 'json') yield '}\n'
}

/** The lines `k0=0`, `k1=1` and so on, or all with one value. */
export function* keyLines(count: number, value?: string): Pieces {
  for (let index = 0; index < count; index++) yield `k${index}=${value ?? index}\n`
}

export function joined(pieces: Pieces): string {
  return [...pieces].join('')
}

function* separated(
  entries: Iterable<Entry>,
  separator: string,
  write: (entry: Entry) => string
): Pieces {
  let before = ''
  for (const entry of entries) {
    yield before + write(entry)
    before = separator
  }
}

function tomlEntry(key: string, entry: Entry): string {
  let pairs = ''
  let tables = ''
  for (const [name, value] of Object.entries(entry)) {
    if (Array.isArray(value) && typeof value[0] === 'object')
      tables += value.map((item) => tomlEntry(`${key}.${name}`, item as Entry)).join('')
    else pairs += `${name} = ${tomlValue(value)}\n`
  }
  return `[[${key}]]\n${pairs}\n${tables}`
}

function tomlValue(data: Data): string {
  if (typeof data !== 'object' || Array.isArray(data)) return JSON.stringify(data)
  const pairs = Object.entries(data).map(([name, value]) => `${name} = ${tomlValue(value)}`)
  return `{ ${pairs.join(', ')} }`
}

function yamlItem(data: Data, indent: string): string {
  return `${indent}- ${yamlBlock(data, `${indent}  `).trimStart()}`
}

function yamlBlock(data: Data, indent: string): string {
  if (typeof data !== 'object') return `${data}\n`
  if (Array.isArray(data)) return data.map((item) => yamlItem(item, indent)).join('')
  let text = ''
  for (const [key, value] of Object.entries(data)) {
    text += `${indent}${key}:${typeof value === 'object' ? '\n' : ' '}${yamlBlock(value, `${indent}  `)}`
  }
  return text
}

function* rootElement({name, entryName, attributes, entries}: Dataset): Pieces {
  yield `<${name}>\n`
  for (const entry of entries()) yield element(entryName, entry, attributes, '  ')
  yield `</${name}>\n`
}

function element(name: string, data: Data, attributes: readonly string[], indent: string): string {
  if (typeof data !== 'object') return `${indent}<${name}>${escaped(data)}</${name}>\n`
  if (Array.isArray(data))
    return data.map((item) => element(name, item, attributes, indent)).join('')
  let tag = `${indent}<${name}`
  let content = ''
  for (const [key, value] of Object.entries(data)) {
    if (attributes.includes(key)) tag += ` ${key}="${escaped(value)}"`
    else content += element(key, value, attributes, `${indent}  `)
  }
  return content ? `${tag}>\n${content}${indent}</${name}>\n` : `${tag}/>\n`
}

function typedElement(name: string, data: Data): string {
  const wrap = (type: string, content: string): string =>
    `<${name} type="${type}">${content}</${name}>`
  if (typeof data !== 'object') return wrap(typeof data, escaped(data))
  if (Array.isArray(data))
    return wrap('array', data.map((item) => typedElement('item', item)).join(''))
  const members = Object.entries(data).map(([key, value]) => typedElement(key, value))
  return wrap('object', members.join(''))
}

function escaped(data: Data): string {
  return String(data).replaceAll('&', '&amp;').replaceAll('<', '&lt;')
}
