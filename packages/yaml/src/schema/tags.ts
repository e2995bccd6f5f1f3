import type {Value} from '@redata/core'

/** What `!!` stands for. */
export const coreTagPrefix = 'tag:yaml.org,2002:'
export const mergeTag = 'tag:yaml.org,2002:merge'
export const integerTag = 'tag:yaml.org,2002:int'
export const floatTag = 'tag:yaml.org,2002:float'

const settledTypes: ReadonlyMap<string, Value['type']> = new Map([
  ['tag:yaml.org,2002:str', 'string'],
  [integerTag, 'number'],
  [floatTag, 'number'],
  ['tag:yaml.org,2002:bool', 'boolean'],
  ['tag:yaml.org,2002:null', 'null'],
  ['tag:yaml.org,2002:map', 'object'],
  ['tag:yaml.org,2002:seq', 'array']
])

/**
 * The type that a tag asks of a value, if that is all the tag does. A node's `type` says as much,
 * so such a tag is not kept.
 */
export function typeSettledBy(tag: string, type: Value['type']): Value['type'] | undefined {
  if (tag === '!') return type === 'object' || type === 'array' ? type : 'string'
  return settledTypes.get(tag)
}

/** A tag as it is written in front of a value. */
export function spellTag(tag: string): string {
  const handle = tag.startsWith(coreTagPrefix) ? '!!' : '!'
  const prefix = handle === '!!' ? coreTagPrefix : '!'
  if (tag.startsWith(prefix) && tag !== prefix) {
    return handle + tag.slice(prefix.length).replace(/[^\w#;/?:@&=+$.~*'()-]/gu, percentEncode)
  }
  return `!<${tag.replace(/[^\w#;/?:@&=+$,.!~*'()[\]-]/gu, percentEncode)}>`
}

function percentEncode(character: string): string {
  return character === '!' ? '%21' : encodeURIComponent(character.toWellFormed())
}
