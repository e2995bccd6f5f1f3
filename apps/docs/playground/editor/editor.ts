import {defaultKeymap, history, historyKeymap} from '@codemirror/commands'
import {type Diagnostic, setDiagnostics} from '@codemirror/lint'
import {Annotation, Compartment, EditorState, type Extension} from '@codemirror/state'
import {
  drawSelection,
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
  type ViewUpdate
} from '@codemirror/view'
import type {Marks, Message, Span} from '../task.ts'
import {marksField, setMarks} from './marks.ts'
import {colours, languageOf} from './syntax.ts'

/** An expression is a field without line numbers, and a result cannot be typed in. */
export type EditorKind = 'source' | 'expression' | 'result'

export interface EditorOptions {
  kind: EditorKind
  label: string
  hint: string
  onChange(text: string): void
  /** The user has replaced or deleted all of the text. */
  onReplace(): void
}

const severities = {error: 'error', warning: 'warning', note: 'info'} as const
const fromOutside = Annotation.define<true>()

/** A CodeMirror editor in the playground's terms. Tab leaves it, as it does any other field. */
export class Editor {
  readonly #view: EditorView
  readonly #options: EditorOptions
  readonly #language = new Compartment()
  #text = ''

  constructor(parent: HTMLElement, options: EditorOptions) {
    this.#options = options
    this.#view = new EditorView({
      parent,
      extensions: [
        extensionsOf(options),
        this.#language.of([]),
        EditorView.updateListener.of((update) => this.#report(update))
      ]
    })
  }

  setText(text: string): void {
    if (text === this.#text) return
    // A text that begins otherwise is a new one, in which the old place means nothing.
    if (text[0] !== this.#text[0]) this.#view.scrollDOM.scrollTo(0, 0)
    this.#text = text
    this.#view.dispatch({
      changes: {from: 0, to: this.#view.state.doc.length, insert: text},
      selection: {anchor: 0},
      annotations: fromOutside.of(true)
    })
  }

  setLanguage(name: string | undefined): void {
    this.#view.dispatch({effects: this.#language.reconfigure(languageOf(name))})
  }

  /** Shows marks, and scrolls to the first unless the user is at work here. */
  setMarks(marks: Marks): void {
    this.#view.dispatch({effects: setMarks.of(marks)})
    const first = marks.match?.[0] ?? marks.removed?.[0] ?? marks.added?.[0]
    if (first && !this.#view.hasFocus) this.#scrollTo(first)
  }

  /** Underlines the messages that have a place in this kind of editor. */
  setMessages(messages: readonly Message[]): void {
    const diagnostics = messages.flatMap(({level, reason, place}): Diagnostic[] =>
      place?.field === this.#options.kind
        ? [{...this.#clamp(place), severity: severities[level], message: reason}]
        : []
    )
    this.#view.dispatch(setDiagnostics(this.#view.state, diagnostics))
  }

  select(span: Span): void {
    const {from, to} = this.#clamp(span)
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

  #scrollTo(span: Span): void {
    const effects = EditorView.scrollIntoView(this.#clamp(span).from, {xMargin: 160, yMargin: 48})
    this.#view.dispatch({effects})
  }

  #clamp({from, to}: Span): Span {
    const {length} = this.#view.state.doc
    return {from: Math.min(from, length), to: Math.min(to, length)}
  }

  #report({docChanged, transactions, changes, startState, state}: ViewUpdate): void {
    if (!docChanged || transactions.some((each) => each.annotation(fromOutside))) return
    this.#text = state.doc.toString()
    this.#options.onChange(this.#text)
    changes.iterChangedRanges((from, to) => {
      if (to - from === startState.doc.length) this.#options.onReplace()
    })
  }
}

function extensionsOf({kind, label, hint}: EditorOptions): Extension {
  return [
    kind === 'expression' ? EditorView.lineWrapping : lineNumbers(),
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
