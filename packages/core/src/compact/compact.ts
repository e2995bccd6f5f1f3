import type {Mapping} from '../contracts/mapping.ts'
import {defineMapping} from '../mapping/define-mapping.ts'
import {coreSource} from '../messages/limits.ts'
import {type CompactOptions, type Settings, settingsOf} from './options.ts'
import {ToMarkup} from './to-markup.ts'
import {ToValues} from './to-values.ts'

export type {CompactOptions}

const settingsByMapping = new WeakMap<Mapping, Settings>()

/**
 * The default mapping, and the one that people write by hand: `<r id="1"><a>x</a><a/>t</r>` is
 * `{"r": {"@id": "1", "a": ["x", null], "#text": "t"}}`. It holds one document at a time.
 */
export function compact(options?: CompactOptions | null): Mapping {
  const settings = settingsOf(options ?? {})
  const mapping = defineMapping({
    name: 'compact',
    source: coreSource,
    joinsDocuments: true,
    toMarkup: (out, context) => new ToMarkup(out, context, settings),
    toValues: (out, context) => new ToValues(out, context, settings)
  })
  settingsByMapping.set(mapping, settings)
  return mapping
}

/** The settings of a mapping, if `compact` made it. */
export function compactSettings(mapping: Mapping): Settings | undefined {
  return settingsByMapping.get(mapping)
}
