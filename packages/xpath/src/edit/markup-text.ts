import {build, type Element, type Nodes, type Text} from '@redata/core'
import {isBlank, quote} from '@redata/core/internal'
import {textSlotsOf} from '../nodes/string-value.ts'
import type {NodeView} from '../nodes/view.ts'
import {workspaceOf} from './workspace.ts'

/**
 * Gives an element other text, which takes the place, and so the style, of the old. Its other
 * children stay, and so does the blank text between elements.
 */
export function setOwnText(view: NodeView, value: string): void {
  const workspace = workspaceOf(view)
  const element = view.content as Element
  const {children} = element
  const hasElements = children.some(({type}) => type === 'element')
  const texts = children.filter(
    (child) => child.type === 'text' && !(hasElements && isBlank(child.value))
  )
  if (hasElements && texts.length > 1 && value !== '') {
    const reason = `The new text of ${quote(`<${element.name}>`)} is one piece, where the old stood among its elements`
    workspace.context.warn('mixed-content', reason, element)
  }
  if (texts.length > 0) replaceTexts(view, element, texts, value)
  else if (value !== '') workspace.insert(view, element, build.text(value))
}

/** Sets what XPath sees as one text node. */
export function setText(view: NodeView, parent: NodeView, value: string): void {
  replaceTexts(view, parent.content as Element, textSlotsOf(view, parent), value)
}

function replaceTexts(at: NodeView, holder: Element, old: readonly Nodes[], value: string): void {
  const workspace = workspaceOf(at)
  const texts = old.filter((node) => node.type === 'text')
  const model = texts.find(({cdata}) => cdata) ?? texts.find((text) => !isBlank(text.value))
  const kept = model ?? (texts[0] as Text)
  workspace.assign(kept, 'value', value)
  workspace.remove(at, holder, new Set(old.filter((each) => each !== kept || value === '')))
}
