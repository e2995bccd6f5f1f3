import type {CompactOptions, Limits} from '@redata/core'
import {InvalidArgumentError} from 'commander'

/** The flags of every command, as parsed. Most are named after the option that they set. */
export interface Flags extends Limits, Omit<CompactOptions, 'arrays'> {
  strict?: boolean
  encoding?: string
  from?: string
  to?: string
  mapping?: string
  indent?: number | 'tab'
  sortKeys?: boolean
  check?: boolean
  use?: string[]
  array?: string[]
  output?: string
  outDir?: string
  inPlace?: boolean
  records?: string
  slurp?: boolean
  nullInput?: boolean
  withFilename?: boolean
  nul?: boolean
  exclude?: string[]
  expandAliases?: boolean
  exitStatus?: boolean
  var?: Array<[name: string, value: string]>
  ns?: Array<[prefix: string, uri: string]>
  standard?: boolean
  xpath1?: boolean
  /** In milliseconds. */
  timeout?: number
  create?: boolean
  before?: string
  after?: string
  sorted?: boolean
  comment?: string
  optional?: boolean
  diff?: boolean
  inside?: string
  insideFormat?: string
  fromFile?: boolean
  /** The flags that are `isStep`, in the order of the command line. */
  steps?: Step[]
  string?: boolean
  json?: boolean
  yaml?: boolean
  xml?: boolean
  as?: string
  expr?: boolean
  patch?: boolean
  key?: string[]
  ignore?: string[]
  unordered?: boolean
  append?: boolean
  followAnchors?: boolean
  base?: string
  path?: string
  markerSize?: number
  schema?: string
  schemaMap?: Array<[address: string, path: string]>
  report?: 'github' | 'json' | 'sarif'
  verbose?: boolean
  quiet?: boolean
  failOnWarning?: boolean
}

/** One use of a flag whose order among others matters, such as `--set /a 1`. */
export interface Step {
  name: string
  operands: string[]
}

/** How one flag is spelt, explained and read. */
export type FlagSpec = readonly [
  spelling: string,
  description: string,
  more?: {
    parse?: (text: string, previous: never) => unknown
    choices?: readonly string[] | undefined
    conflicts?: string[]
    /** It goes into `steps`, and takes an argument for each placeholder. */
    isStep?: boolean
  }
]

/** Flags under one heading of the help. */
export interface FlagGroup {
  heading: string
  flags: readonly FlagSpec[]
}

/** For a flag that may be given several times. */
export const repeated = {
  parse: (text: string, previous: string[] = []): string[] => [...previous, text]
}

export const assignments = {
  parse(text: string, previous: string[][] = []): string[][] {
    const index = text.indexOf('=')
    if (index === -1) throw new InvalidArgumentError('Expected a name, `=` and a value.')
    return [...previous, [text.slice(0, index), text.slice(index + 1)]]
  }
}

const amount = {
  parse(text: string): number {
    if (text === 'none') return Number.POSITIVE_INFINITY
    const [, digits, unit = '', binary] =
      /^(\d+(?:\.\d+)?(?:e\d+)?)(?:([kmg])(i)?b?)?$/i.exec(text) ?? []
    if (!digits)
      throw new InvalidArgumentError('Expected a number such as 5000, 20M or 1GiB, or `none`.')
    const power = unit === '' ? 0 : 'kmg'.indexOf(unit.toLowerCase()) + 1
    return Math.round(Number(digits) * (binary ? 1024 : 1000) ** power)
  }
}

const seconds = {
  parse(text: string): number {
    if (text === 'none') return Number.POSITIVE_INFINITY
    const [, digits, unit] = /^(\d*\.?\d+)(m?s)?$/.exec(text) ?? []
    if (Number(digits) > 0) return Number(unit === 'ms' ? digits : `${digits}e3`)
    throw new InvalidArgumentError('Expected seconds above 0, such as 5 or 0.5, or `none`.')
  }
}

const width = {
  parse(text: string): number | 'tab' {
    if (text === 'tab') return text
    if (/^\d+$/.test(text) && Number(text) <= 16) return Number(text)
    throw new InvalidArgumentError('Expected a whole number from 0 to 16, or `tab`.')
  }
}

export const markerSize: FlagSpec = [
  '--marker-size <length>',
  "with --base: the length of a conflict's markers (git's %L)",
  {
    parse(text: string): number {
      if (/^[1-9]\d{0,2}$/.test(text)) return Number(text)
      throw new InvalidArgumentError('Expected a whole number from 1 to 999.')
    }
  }
]

export const output: FlagSpec = ['-o, --output <file>', 'write to a file, whole or not at all']

export const inPlace: FlagSpec = [
  '-i, --in-place',
  'change the files themselves',
  {conflicts: ['output', 'to']}
]

export const diff: FlagSpec = [
  '--diff',
  'print the change as a unified diff, and leave the files alone',
  {conflicts: ['to']}
]

export const inside: readonly FlagSpec[] = [
  [
    '--inside <path>',
    'work on the documents that these strings hold',
    {conflicts: ['records', 'nullInput']}
  ],
  ['--inside-format <format>', 'their format (default: by the key, else by content)']
]

/** The flags of every edit by a path. */
export const editing: readonly FlagSpec[] = [
  inPlace,
  output,
  diff,
  ['--optional', 'let a path match nothing'],
  ...inside
]

/** The flags of the edits that write a value. */
export const placing: readonly FlagSpec[] = [
  ['--create', 'make the steps of the path that are missing'],
  ['--before <path>', 'put what is new in front of this sibling', {conflicts: ['after', 'sorted']}],
  ['--after <path>', 'put it behind this sibling', {conflicts: ['sorted']}],
  ['--sorted', 'put it where the order of its siblings says'],
  ['--comment <text>', "write this comment with the value; '' removes it"]
]

export const records: FlagSpec = [
  '--records <pattern>',
  'stream each match of a pattern such as /orders/order as a document'
]

export const exclude: FlagSpec = [
  '--exclude <pattern>',
  'leave out these files or folders, as a line of .gitignore does; repeatable',
  repeated
]

export const ns: FlagSpec = [
  '--ns <prefix=uri>',
  'bind a namespace prefix; repeatable',
  assignments
]

export const reading: FlagGroup = {
  heading: 'Reading:',
  flags: [
    ['-f, --from <format>', 'the format of the input (default: by extension, else by content)'],
    ['--strict', 'follow the specification exactly, and forgive nothing'],
    ['--encoding <name>', 'the encoding of input without a byte order mark'],
    ['--expand-aliases', 'write out aliases and merge keys, and drop their anchors'],
    ['--use <plugin>', 'load a file or package, with options as name={"a":1}; repeatable', repeated]
  ]
}

export const layout: readonly FlagSpec[] = [
  ['--indent <number>', 'spaces for each level, or `tab`; 0 minifies (default: 2)', width],
  ['--sort-keys', 'put keys, and the attributes of XML, in the order of their names']
]

export const writing: FlagGroup = {
  heading: 'Writing:',
  flags: [
    ['-t, --to <format>', "the format of the output (default: by -o, else the input's)"],
    ...layout
  ]
}

export const mapping: FlagGroup = {
  heading: 'Between XML and values:',
  flags: [
    ['-m, --mapping <mapping>', 'compact (default), dotnet, items, named, w3c or jsonml'],
    ['--array <name>', 'an element or pattern that always gives a list; repeatable', repeated],
    ['--infer-types', 'read text as numbers and booleans where nothing is lost'],
    ['--strip-namespaces', 'drop prefixes and namespace declarations'],
    ['--root <name>', 'the element around what is not one element (default: root)'],
    ['--attribute-prefix <text>', 'what starts the key of an attribute (default: @)'],
    ['--text-key <text>', "the key of an element's text (default: #text)"],
    ['--cdata-key <text>', 'a key, such as #cdata, for the text of CDATA sections'],
    ['--always-text', 'use that key even where an element has only text'],
    ['--exact', 'refuse what has no plain form as XML, rather than wrap or escape it']
  ]
}

export const xpath: FlagGroup = {
  heading: 'XPath:',
  flags: [
    ['--var <name=value>', 'bind $name to a text; repeatable', assignments],
    ns,
    ['--standard', 'follow XPath 3.1 exactly, with no conveniences'],
    ['--xpath1', 'use the XPath 1.0 compatibility mode'],
    ['--timeout <seconds>', 'stop an expression that runs longer on one document', seconds]
  ]
}

export const value: FlagGroup = {
  heading: 'The value (default: typed like what it replaces):',
  flags: [
    ['--string', 'it is a string', {conflicts: ['json', 'yaml', 'xml', 'expr']}],
    ['--json', 'it is JSON', {conflicts: ['yaml', 'xml', 'expr']}],
    ['--yaml', 'it is YAML', {conflicts: ['xml', 'expr']}],
    ['--xml', 'it is an XML element', {conflicts: ['expr']}],
    [
      '--as <format>',
      'it is in this format',
      {conflicts: ['string', 'json', 'yaml', 'xml', 'expr']}
    ],
    ['--expr', 'it is XPath, evaluated at each match'],
    ['--from-file', 'it names a file that holds the value']
  ]
}

export const messages: FlagGroup = {
  heading: 'Messages and limits:',
  flags: [
    ['-v, --verbose', 'show notes too', {conflicts: ['quiet']}],
    ['-q, --quiet', 'show only errors'],
    ['--fail-on-warning', 'after a warning, write no file and exit with 2'],
    ['--max-depth <number>', 'levels of nesting (default: 1000)', amount],
    ['--max-size <number>', 'bytes held at once (default: 256MiB)', amount],
    ['--max-nodes <number>', 'nodes held at once (default: 15M)', amount],
    [
      '--max-expansion <number>',
      'what entities and aliases may add (default: 10M, or 20 times the input)',
      amount
    ]
  ]
}
