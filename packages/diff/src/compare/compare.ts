import {compact, type Value} from '@redata/core'
import {type CompactSettings, compactSettings} from '@redata/core/internal'
import type {Operand} from '../operand.ts'
import {type DiffOptions, keysOption, listOption} from '../options.ts'
import {Ignored} from '../outline/ignored.ts'
import {outlineMarkup} from '../outline/markup.ts'
import {listOf, type Outline} from '../outline/outline.ts'
import {ValueOutliner, type Viewpoint} from '../outline/values.ts'
import {differences, type Pair, type Rules} from './differences.ts'
import {reshape, unwrap} from './reshape.ts'

/** The differences between two trees. The outermost pair of each is that of their lists of documents. */
export function compare(first: Operand, second: Operand, options: DiffOptions): Pair[] {
  const keys = keysOption(options)
  const {unordered} = options
  const ignored = new Ignored(listOption(options, 'ignore'))
  if (first.isMarkup && second.isMarkup) {
    return differences(
      outlineOfMarkup(first, ignored, unordered),
      outlineOfMarkup(second, ignored, unordered),
      {keys, unordered}
    )
  }

  const {mapping = compact(), onMessage} = options
  // What the mapping loses of meaning cannot be compared; its notes are of no interest here.
  const seeing: DiffOptions = {
    mapping,
    onMessage: onMessage && ((message) => void (message.fatal === false && onMessage(message)))
  }
  let before = first.values(seeing)
  let after = second.values(seeing)
  const settings = first.isMarkup || second.isMarkup ? compactSettings(mapping) : undefined
  if (settings && first.isMarkup) before = unwrap(before, after, second.aliases, settings)
  else if (settings) after = unwrap(after, before, first.aliases, settings)

  const viewpoint = {ignored, compact: settings, unordered}
  return differences(
    outlineOfValues(before, first, viewpoint),
    outlineOfValues(after, second, viewpoint),
    {keys, unordered, reshape: settings && reshaping(first.isMarkup ? 'before' : 'after', settings)}
  )
}

export function outlineOfMarkup(
  {root, context}: Operand,
  ignored: Ignored,
  unordered = false
): Outline {
  return listOf(
    root.children.map((document) => outlineMarkup(document, ignored, context, unordered))
  )
}

export function outlineOfValues(documents: Value[], from: Operand, viewpoint: Viewpoint): Outline {
  const outliner = new ValueOutliner(from.aliases, from.context, viewpoint)
  return listOf(documents.map((value) => outliner.outline(value)))
}

/** The rule for a comparison in which one side is the compact view of markup. */
export function reshaping(
  viewSide: 'before' | 'after',
  {textKey}: Pick<CompactSettings, 'textKey'>
): Rules['reshape'] {
  return viewSide === 'before'
    ? (before, after) => [reshape(before, after, textKey), after]
    : (before, after) => [before, reshape(after, before, textKey)]
}
