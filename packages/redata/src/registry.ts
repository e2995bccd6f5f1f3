import type {Format, Input, Mapping} from '@redata/core'
import {badOption, isMessage, nearest, peekText} from '@redata/core/internal'
import {jsonFormat} from '@redata/json'
import {yamlFormat} from '@redata/yaml'

const source = 'redata'

/** Enough to see past a licence header, or to the second line of JSON Lines. */
const headLength = 1 << 16

/** The formats and mappings that are known by name, and the way that an input's format is told. */
export class Registry {
  readonly formats: readonly Format[]
  readonly mappings: readonly Mapping[]

  constructor(formats: readonly Format[], mappings: readonly Mapping[]) {
    this.formats = formats
    this.mappings = mappings
  }

  /** A registry with more in it. What is added comes first, and so wins. */
  with(formats: readonly Format[], mappings: readonly Mapping[]): Registry {
    return new Registry([...formats, ...this.formats], [...mappings, ...this.mappings])
  }

  /** A format by its name, or else by one of its extensions. `option` is for the error. */
  format(given: Format | string, option: string): Format {
    if (typeof given === 'object' && given !== null) return given
    const name = String(given).toLowerCase()
    const format =
      this.formats.find((each) => each.name.toLowerCase() === name) ?? this.byExtension(`.${name}`)
    if (format) return format
    throw unknownName(option, given, this.formats)
  }

  mapping(given: Mapping | string | undefined, option: string): Mapping | undefined {
    if (typeof given !== 'string') return given
    const mapping = this.mappings.find(({name}) => name.toLowerCase() === given.toLowerCase())
    if (mapping) return mapping
    throw unknownName(option, given, this.mappings)
  }

  byExtension(filename: string | undefined): Format | undefined {
    const lowered = filename?.toLowerCase() ?? ''
    return this.formats.find(({extensions}) => extensions.some((each) => lowered.endsWith(each)))
  }

  /** The format that claims a file by its name, such as `Cargo.lock`. */
  byFilename(filename: string | undefined): Format | undefined {
    const path = `/${filename?.replaceAll('\\', '/')}`
    const claims = ({definition: {filenames}}: Format): boolean =>
      filenames?.some((pattern) => patternOf(pattern).test(path)) === true
    return filename === undefined ? undefined : this.formats.find(claims)
  }

  /** The format that the start of an input looks like, if any. */
  byContent(head: Input): Format | undefined {
    const text = peekText(head, headLength)
    return this.formats.find((format) => format.definition.detect?.(text))
  }

  /**
   * The format to read an input in: by extension, else by name or content. What looks like nothing
   * is YAML, which reads any plain scalar, unless it is blank, for which JSON has the clearer error.
   * `onFolded` hears of lines that YAML would only join into one string.
   */
  detect(head: Input, filename: string | undefined, onFolded?: (reason: string) => void): Format {
    const known = this.byExtension(filename)
    if (known) return known
    const text = peekText(head, headLength)
    const [claimant, likely] = [this.byFilename(filename), this.byContent(head)]
    if (claimant) return likely && isRather(likely, claimant, text) ? likely : claimant
    if (likely) return likely
    if (text.trim() === '') return jsonFormat
    if (onFolded && isFoldedText(text)) {
      onFolded('The format is unknown, and as YAML these lines are joined into one string')
    }
    return yamlFormat
  }
}

function patternOf(filename: string): RegExp {
  const body = filename.replace(/[^\w*]/g, '\\$&').replaceAll('*', '[^/]*')
  return new RegExp(`/${body}$`, 'i')
}

/**
 * Whether a text is in the format that it looks like, rather than the one that claims its name. In
 * an INI file, `[core]` and `[1]` only look like JSON, and comments or `!include a` like YAML.
 */
function isRather(likely: Format, claimant: Format, text: string): boolean {
  try {
    const [first] = likely.parse(text).children
    return first !== undefined && !(first.children[0]?.type === 'string' && reads(claimant, text))
  } catch (error) {
    if (/^\[.+\][ \t]*$/m.test(text) && reads(claimant, text)) return false
    const place = isMessage(error) ? error.place : undefined
    const offset = (place && 'start' in place ? place.start : place)?.offset ?? 0
    return /^[ \t]*[^\s#].*[\r\n]/m.test(text.slice(0, offset))
  }
}

function reads(format: Format, text: string): boolean {
  try {
    format.parse(text)
    return true
  } catch {
    return false
  }
}

/** Whether YAML reads a text as one unquoted string of several lines, as it does most prose. */
function isFoldedText(text: string): boolean {
  try {
    const node = yamlFormat.parse(text).children[0]?.children[0]
    return node?.type === 'string' && /^[^"'|>].*[\r\n]/s.test(text.slice(node.start, node.end))
  } catch {
    // Reading the input itself gives this error, with the caller's options and file name.
    return false
  }
}

function unknownName(option: string, given: unknown, known: ReadonlyArray<{name: string}>): Error {
  const names = [...new Set(known.map(({name}) => name))].sort()
  const near = nearest(String(given), names)
  const expected = `one of ${names.join(', ')}${near ? `; did you mean \`${near}\`?` : ''}`
  return badOption(source, option, given, expected)
}
