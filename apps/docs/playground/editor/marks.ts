import {type Range, StateEffect, StateField, type Text} from '@codemirror/state'
import {Decoration, type DecorationSet, EditorView} from '@codemirror/view'
import type {Marks, Span} from '../task.ts'

const maxMarkedLines = 10_000

export const setMarks = StateEffect.define<Marks>()

/** The matches and the changed lines. They follow the text while it is typed in. */
export const marksField = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(decorations, {effects, changes, newDoc}) {
    const effect = effects.find((each) => each.is(setMarks))
    return effect ? decorate(effect.value, newDoc) : decorations.map(changes)
  },
  provide: (field) => EditorView.decorations.from(field)
})

function decorate({match = [], removed = [], added = []}: Marks, text: Text): DecorationSet {
  const mark = Decoration.mark({class: 'mark-match'})
  const matches = match.filter(({from, to}) => from < to && to <= text.length)
  return Decoration.set(
    [
      ...matches.map(({from, to}) => mark.range(from, to)),
      ...markLines(removed, 'mark-removed', text),
      ...markLines(added, 'mark-added', text)
    ],
    true
  )
}

function markLines(spans: readonly Span[], name: string, text: Text): Array<Range<Decoration>> {
  const mark = Decoration.line({class: name})
  const ranges: Array<Range<Decoration>> = []
  for (const {from, to} of spans) {
    const end = Math.min(to, text.length)
    for (let at = from; at < end && ranges.length < maxMarkedLines; at = text.lineAt(at).to + 1) {
      ranges.push(mark.range(at))
    }
  }
  return ranges
}
