import {type Attribute, build, type Element} from '@redata/core'
import type {Step} from './draft.ts'

/** The prefixes that hold inside an element. */
export interface Scope {
  /** The prefix of each namespace that has one. */
  readonly prefixes: ReadonlyMap<string, string>
  /** The namespace of children that name none, where leaving out the prefix would not give it. */
  readonly inherited?: string | undefined
}

const outermost: Scope = {prefixes: new Map()}

/** Names elements and attributes. A prefix changes how names are spelt, and never their namespace. */
export class Prefixes {
  readonly #scopes = new Map<Element | undefined, Scope>()

  /** Tells what holds inside an element that was not made here. */
  enter(element: Element, scope: Scope): void {
    this.#scopes.set(element, scope)
  }

  element(step: Step, parent?: Element): Element {
    const outer = this.#scopes.get(parent) ?? outermost
    if (step.key.includes(':')) {
      const element = {...build.element(step.key), ...inNamespace(step.namespace)}
      this.enter(element, outer)
      return element
    }
    const namespace = step.namespace ?? outer.inherited
    const prefix = namespace && (step.prefix ?? outer.prefixes.get(namespace))
    const element = {...build.element(qualified(prefix, step.key)), ...inNamespace(namespace)}
    const prefixes = new Map(outer.prefixes)
    if (prefix) prefixes.set(namespace, prefix)
    else if (namespace) prefixes.delete(namespace)
    this.enter(element, {prefixes, inherited: prefix ? namespace : undefined})
    return element
  }

  attribute({key, namespace, prefix}: Step, value: string, owner: Element): Attribute {
    const name = key.slice(1)
    const known = namespace && (prefix || this.#scopes.get(owner)?.prefixes.get(namespace))
    const written = name.includes(':') ? name : qualified(known, name)
    return {...build.attribute(written, value), ...inNamespace(namespace)}
  }
}

function qualified(prefix: string | undefined, name: string): string {
  return prefix ? `${prefix}:${name}` : name
}

function inNamespace(namespace: string | undefined): {namespace?: string | null} {
  return namespace === undefined ? {} : {namespace: namespace || null}
}
