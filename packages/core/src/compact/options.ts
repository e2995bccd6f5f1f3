import {isNcName} from '../markup/names.ts'
import {badOption} from '../messages/bad-option.ts'
import {coreSource} from '../messages/limits.ts'
import {Pattern} from '../pattern/pattern.ts'

/** The options of `compact`. */
export interface CompactOptions {
  /** Refuse values that have no plain form as XML, instead of wrapping and escaping them. */
  exact?: boolean | undefined
  /** The element around what does not give exactly one. Default: `root`. */
  root?: string | undefined
  /** Names or patterns of the elements that always give an array, even when there is one. */
  arrays?: readonly string[] | undefined
  /** Read text as a number or boolean where it would come back unchanged, so never `007`. */
  inferTypes?: boolean | undefined
  /** What starts the key of an attribute. Default: `@`. */
  attributePrefix?: string | undefined
  /** The key of an element's text. Default: `#text`. */
  textKey?: string | undefined
  /** A key, such as `#cdata`, for the text of CDATA sections. Default: they are text like any other. */
  cdataKey?: string | undefined
  /** Put text under `textKey` even in an element that has nothing else. */
  alwaysText?: boolean | undefined
  /** Drop prefixes and namespace declarations when reading markup. */
  stripNamespaces?: boolean | undefined
}

/** The options, checked and with their defaults. */
export interface Settings extends Omit<CompactOptions, 'arrays'> {
  root: string
  arrays: Pattern[]
  attributePrefix: string
  textKey: string
}

export function settingsOf(options: CompactOptions): Settings {
  const {root = 'root', arrays = [], attributePrefix = '@', textKey = '#text'} = options
  if (typeof root !== 'string' || !isNcName(root)) {
    throw badOption(coreSource, 'root', root, 'an XML name without a prefix')
  }
  if (!Array.isArray(arrays) || arrays.some((each) => typeof each !== 'string')) {
    throw badOption(coreSource, 'arrays', arrays, 'a list of names or patterns')
  }
  if (typeof attributePrefix !== 'string') {
    throw badOption(coreSource, 'attributePrefix', attributePrefix, 'a string')
  }
  if (typeof textKey !== 'string') throw badOption(coreSource, 'textKey', textKey, 'a string')
  const {cdataKey} = options
  if (cdataKey !== undefined && (typeof cdataKey !== 'string' || cdataKey === textKey)) {
    throw badOption(coreSource, 'cdataKey', cdataKey, 'a string other than `textKey`')
  }
  const patterns = arrays.map((each) => new Pattern(each, true))
  return {...options, root, arrays: patterns, attributePrefix, textKey}
}
