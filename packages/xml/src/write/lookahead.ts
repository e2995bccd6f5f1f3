import type {Element, Leaf, Text} from '@redata/core'
import {Content, isMixed} from './content.ts'
import type {Indenter} from './indenter.ts'

/** About how many characters may wait to learn whether an element has mixed content. */
const mostHeld = 1 << 18
const weightOfNode = 16

/** An open element. `content` follows its children for as long as `isMixed` is not known. */
interface Opening {
  type: 'opening'
  element: Element
  isMixed: boolean
  content: Content | undefined
}

interface Pair {
  type: 'pair'
  element: Element
  text: Text
}

type Step = Opening | Pair | Leaf | 'close'

/** Holds back a stream until it shows which elements have mixed content, within a bound. */
export class Lookahead {
  readonly #out: Indenter
  readonly #open: Opening[] = []
  #steps: Step[] = []
  #next = 0
  #held = 0

  constructor(out: Indenter) {
    this.#out = out
  }

  open(element: Element): void {
    this.#observe(element)
    // An element that comes from a whole tree brings its children along.
    const {children} = element
    const content = children.length > 0 ? undefined : new Content()
    const opening: Opening = {
      type: 'opening',
      element,
      isMixed: !content && isMixed(children),
      content
    }
    this.#open.push(opening)
    this.#add(opening)
  }

  leaf(node: Leaf): void {
    this.#observe(node)
    this.#add(node)
  }

  close(): void {
    const opening = this.#open.pop() as Opening
    opening.content = undefined
    this.#add('close')
  }

  plainPair(element: Element, text: Text): void {
    this.#observe(element)
    if (this.#held === 0) this.#out.plainPair(element, text)
    else this.#add({type: 'pair', element, text})
  }

  #observe(child: Element | Leaf): void {
    const parent = this.#open.at(-1)
    if (!parent?.content || parent.content.accept(child)) return
    parent.isMixed = true
    parent.content = undefined
  }

  #add(step: Step): void {
    if (this.#held === 0 && !isUndecided(step)) {
      this.#send(step)
    } else {
      this.#steps.push(step)
      this.#held += weightOf(step)
      this.#release()
    }
  }

  #release(): void {
    const steps = this.#steps
    for (; this.#next < steps.length; this.#next++) {
      const step = steps[this.#next] as Step
      if (isUndecided(step) && this.#held <= mostHeld) break
      this.#held -= weightOf(step)
      this.#send(step)
    }
    if (this.#next * 2 > steps.length) {
      this.#steps = steps.slice(this.#next)
      this.#next = 0
    }
  }

  #send(step: Step): void {
    if (step === 'close') {
      this.#out.close()
    } else if (step.type === 'opening') {
      step.content = undefined
      this.#out.open(step.element, step.isMixed)
    } else if (step.type === 'pair') {
      this.#out.plainPair(step.element, step.text)
    } else {
      this.#out.leaf(step)
    }
  }
}

function isUndecided(step: Step): boolean {
  return step !== 'close' && step.type === 'opening' && step.content !== undefined
}

function weightOf(step: Step): number {
  if (step === 'close') return 1
  if (step.type === 'pair') return weightOf(step.text) + weightOfNode + step.element.name.length
  if (step.type !== 'opening')
    return weightOfNode + ('value' in step ? String(step.value).length : 0)
  let weight = weightOfNode + step.element.name.length
  for (const {name, value} of step.element.attributes) weight += name.length + value.length
  return weight
}
