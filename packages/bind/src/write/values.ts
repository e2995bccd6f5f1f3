import {build, type ObjectNode, type Value} from '@redata/core'
import {call, prefixOf, run, type Task} from '@redata/core/internal'
import {typeKey} from '../xsi.ts'
import {type Draft, type Step, stepsOf} from './draft.ts'

/** A draft in the vocabulary of JSON and YAML. */
export function toValues(draft: Draft): Value {
  return run(nodeOf(draft))
}

function* nodeOf(draft: Draft): Task<Value> {
  if (draft.kind === 'absent') return build.null()
  if (draft.kind === 'scalar') return {...draft.node}
  if (draft.kind === 'list') {
    const array = build.array()
    for (const entry of draft.entries) array.children.push(yield* call(nodeOf(entry)))
    return array
  }
  const {type} = draft.annotation
  const object = build.object(type ? [build.member(typeKey, build.string(type))] : [])
  for (const part of draft.parts) {
    const {name, field, draft: inner} = part
    if (inner.kind === 'absent') continue
    const value = yield* call(nodeOf(inner))
    const steps = part.steps ?? (field?.query && stepsOf(field.plan.annotation))
    if (steps) place(object, part.entry ? [...steps, part.entry] : steps, value)
    else object.children.push(build.member(name, value))
  }
  return object
}

/** Puts a value where a path finds it, with the `@xmlns:` members that give its prefixes meaning. */
function place(start: ObjectNode, steps: readonly Step[], value: Value): void {
  let object = start
  for (const [index, {key, namespace}] of steps.entries()) {
    const prefix = prefixOf(key).replace('@', '')
    const declaration = prefix === '' ? '@xmlns' : `@xmlns:${prefix}`
    if (namespace !== undefined && !memberOf(object, declaration))
      object.children.unshift(build.member(declaration, build.string(namespace)))
    const known = memberOf(object, key)
    const isLast = index === steps.length - 1
    const next = isLast ? value : known?.type === 'object' ? known : build.object()
    if (next !== known) object.children.push(build.member(key, next))
    if (next.type === 'object') object = next
  }
}

function memberOf({children}: ObjectNode, key: string): Value | undefined {
  return children.find(({name}) => name === key)?.children[0]
}
