import {$ZodIntersection} from 'zod/v4/core'
import {once} from './once.ts'
import type {Field, ObjectShape, Plan, Shape} from './types.ts'

/** The fields of two objects. A key that both have is one field, which reads what either wants. */
export function intersectObjects(left: ObjectShape, right: ObjectShape): ObjectShape {
  const fields = once(() => {
    const all: Field[] = [...left.fields()]
    for (const field of right.fields()) {
      const index = all.findIndex(({key, name}) => key === field.key && name === field.name)
      const other = all[index]
      const plan = other && intersectPlans(other.plan, field.plan)
      if (plan) all[index] = {...field, plan}
      else all.push(field)
    }
    return all
  })
  return {kind: 'object', fields, rest: left.rest ?? right.rest}
}

/** Nothing for plans without fields to join, such as scalars: those are read one after the other. */
function intersectPlans(left: Plan, right: Plan): Plan | undefined {
  if (left === right) return left
  const stages = [...left.stages, ...right.stages]
  const shape = intersectShapes(left.shape, right.shape)
  if (!shape || stages.some(({schema}) => ['pipe', 'catch'].includes(schema._zod.def.type)))
    return undefined
  const mayBeAbsent = (plan: Plan): boolean => plan.hasDefault || plan.isOptional
  return {
    schema: new $ZodIntersection({type: 'intersection', left: left.schema, right: right.schema}),
    annotation: {...left.annotation, ...right.annotation},
    shape,
    stages,
    isNullable: left.isNullable && right.isNullable,
    isOptional: left.isOptional && right.isOptional,
    hasDefault: (left.hasDefault || right.hasDefault) && mayBeAbsent(left) && mayBeAbsent(right)
  }
}

function intersectShapes(left: Shape, right: Shape): Shape | undefined {
  if (left.kind === 'object' && right.kind === 'object') return intersectObjects(left, right)
  if (left.kind === 'record' && right.kind === 'record') {
    const value = intersectPlans(left.value(), right.value())
    return value && {...right, value: () => value}
  }
  if (left.kind !== 'list' || right.kind !== 'list' || !left.rest || !right.rest) return undefined
  if (left.first().length + right.first().length > 0) return undefined
  const rest = intersectPlans(left.rest(), right.rest())
  return rest && {...right, rest: () => rest}
}
