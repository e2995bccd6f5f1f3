import {defaultKeymap, history, historyKeymap} from '@codemirror/commands'
import {type Diagnostic, setDiagnostics} from '@codemirror/lint'
import {
  Annotation,
  type ChangeSet,
  Compartment,
  EditorState,
  type Extension,
  type Text,
  type TransactionSpec
} from '@codemirror/state'
import {
  drawSelection,
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
  type ViewUpdate
} from '@codemirror/view'
import type {Field, Marks, Message, Span} from '../task.ts'
import {LineEnds} from './line-ends.ts'
import {marksField, setMarks} from './marks.ts'
import {colours, languageOf} from './syntax.ts'

/** An expression and a value have no line numbers, and a result cannot be typed in. */
export type EditorKind = Field | 'result'

export interface EditorOptions {
  kind: EditorKind
  label: string
  hint: string
  onChange(text: string): void
  /** The user has replaced or deleted all of the text, but for blank space. */
  onReplace(): void
}

const severities = {error: 'error', warning: 'warning', note: 'info'} as const
/** Beyond this, the parsers that colour a text hold up the page for seconds. */
const longestColoured = 300_000
const fromOutside = Annotation.define<true>()

/** A CodeMirror editor in the playground's terms. Tab leaves it, as it does any other field. */
export class Editor {
  readonly #view: EditorView
  readonly #options: EditorOptions
  readonly #language = new Compartment()
  #languageName: string | undefined
  #lines = new LineEnds('')
  /** What is being pasted, with the line ends that CodeMirror is about to drop. */
  #pasted = ''

  constructor(parent: HTMLElement, options: EditorOptions) {
    this.#options = options
    this.#view = new EditorView({
      parent,
      extensions: [
        extensionsOf(options),
        this.#language.of([]),
        EditorState.transactionExtender.of(({startState, newDoc}) =>
          isColoured(newDoc) === isColoured(startState.doc) ? null : this.#colouring(newDoc)
        ),
        EditorView.clipboardInputFilter.of((text) => {
          this.#pasted = text
          return text
        }),
        EditorView.clipboardOutputFilter.of((text) => this.#lines.restore(text)),
        EditorView.updateListener.of((update) => this.#report(update))
      ]
    })
  }

  setText(text: string): void {
    if (text === this.#lines.text) return
    // A text that begins otherwise is a new one, in which the old place means nothing.
    if (text[0] !== this.#lines.text[0]) this.#view.scrollDOM.scrollTo(0, 0)
    this.#lines = new LineEnds(text)
    this.#view.dispatch({
      changes: {from: 0, to: this.#view.state.doc.length, insert: text},
      selection: {anchor: 0},
      annotations: fromOutside.of(true)
    })
  }

  setLanguage(name: string | undefined): void {
    this.#languageName = name
    this.#view.dispatch(this.#colouring(this.#view.state.doc))
  }

  /** Shows marks, and scrolls to the first unless the user is at work here. */
  setMarks(marks: Marks): void {
    const placed = Object.entries(marks).map(([name, spans]) => [
      name,
      spans.map((span) => this.#inEditor(span))
    ])
    this.#view.dispatch({effects: setMarks.of(Object.fromEntries(placed))})
    const first = marks.match?.[0] ?? marks.removed?.[0] ?? marks.added?.[0]
    if (first && !this.#view.hasFocus) this.#scrollTo(first)
  }

  /** Underlines the messages that have a place in this kind of editor. */
  setMessages(messages: readonly Message[]): void {
    const diagnostics = messages.flatMap(({level, reason, place}): Diagnostic[] =>
      place?.field === this.#options.kind
        ? [{...this.#inEditor(place), severity: severities[level], message: reason}]
        : []
    )
    this.#view.dispatch(setDiagnostics(this.#view.state, diagnostics))
  }

  select(span: Span): void {
    const {from, to} = this.#inEditor(span)
    this.#view.dispatch({selection: {anchor: to, head: from}})
    this.#scrollTo(span)
  }

  focus(): void {
    this.#view.focus()
    this.#view.dom.scrollIntoView({block: 'center'})
  }

  destroy(): void {
    this.#view.destroy()
  }

  #colouring(text: Text): TransactionSpec {
    const language = isColoured(text) ? languageOf(this.#languageName) : []
    return {effects: this.#language.reconfigure(language)}
  }

  #scrollTo(span: Span): void {
    const effects = EditorView.scrollIntoView(this.#inEditor(span).from, {
      xMargin: 160,
      yMargin: 48
    })
    this.#view.dispatch({effects})
  }

  #inEditor({from, to}: Span): Span {
    return {from: this.#lines.toEditor(from), to: this.#lines.toEditor(to)}
  }

  #report({docChanged, transactions, changes, startState, state}: ViewUpdate): void {
    if (!docChanged || transactions.some((each) => each.annotation(fromOutside))) return
    const isReplaced = leavesOnlySpace(changes, startState.doc)
    const isPaste = transactions.some((each) => each.isUserEvent('input.paste'))
    // A text that is pasted over everything brings its own line ends. Any other takes those around it.
    const text =
      isReplaced && isPaste
        ? new LineEnds(this.#pasted).restore(String(state.doc))
        : this.#lines.apply(changes)
    this.#lines = new LineEnds(text)
    this.#options.onChange(text)
    if (isReplaced) this.#options.onReplace()
  }
}

function isColoured({length}: Text): boolean {
  return length <= longestColoured
}

/** A selection that is made by dragging tends to miss the last line end. */
function leavesOnlySpace(changes: ChangeSet, before: Text): boolean {
  let isBlank = true
  changes.iterGaps((from, _, length) => {
    for (const part of before.iterRange(from, from + length)) {
      isBlank &&= part.trim() === ''
      if (!isBlank) return
    }
  })
  return isBlank
}

function extensionsOf({kind, label, hint}: EditorOptions): Extension {
  return [
    kind === 'expression' || kind === 'value' ? EditorView.lineWrapping : lineNumbers(),
    kind === 'result' ? EditorState.readOnly.of(true) : history(),
    EditorView.contentAttributes.of({'aria-label': label}),
    // A file is for the page to decode; CodeMirror would read it as UTF-8.
    EditorView.domEventHandlers({drop: ({dataTransfer}) => Boolean(dataTransfer?.files.length)}),
    keymap.of([...defaultKeymap, ...historyKeymap]),
    placeholder(hint),
    drawSelection(),
    highlightSpecialChars(),
    colours,
    marksField
  ]
}
