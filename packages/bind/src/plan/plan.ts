import {quote} from '@redata/core/internal'
import {Program, textKey} from '@redata/xpath/internal'
import {type $ZodShape, type $ZodType, type $ZodTypes, $ZodUnknown, util} from 'zod/v4/core'
import {type Annotation, annotationOn} from '../annotate.ts'
import {badSchema} from '../problems.ts'
import {intersectObjects} from './intersect.ts'
import {once} from './once.ts'
import type {ChoiceShape, Container, Field, Later, Plan, Shape, Stage} from './types.ts'

type Definition = $ZodTypes['_zod']['def']

const plans = new WeakMap<$ZodType, Plan>()
const shapes = new WeakMap<$ZodType, Shape>()
const schemas = new WeakMap<Shape, $ZodType>()

/** The plan of a value that no schema describes. */
export const anything: Plan = planOf(new $ZodUnknown({type: 'unknown'}))

export function planOf(schema: $ZodType): Plan {
  const plan = plans.get(schema) ?? compile(schema)
  plans.set(schema, plan)
  return plan
}

/** The innermost schema, which a shape was made from. */
export function schemaOf(shape: Shape): $ZodType | undefined {
  return schemas.get(shape)
}

/** The plans that a value may end up with: the options of a union, however nested, or the plan. */
export function alternativesOf(plan: Plan): readonly Plan[] {
  return plan.shape.kind === 'union' ? plan.shape.options.flatMap(alternativesOf) : [plan]
}

function compile(outermost: $ZodType): Plan {
  const stages: Stage[] = []
  let annotation: Annotation = {}
  let [isNullable, isOptional, hasDefault, isRequired] = [false, false, false, false]
  let target: Plan['target']

  function peel(schema: $ZodType): Shape {
    const def = definitionOf(schema)
    const {type} = def
    if (def.type === 'pipe' && def.in._zod.def.type === 'transform') target = later(def.out)
    const inner = innerOf(schema)
    const shape = inner ?? shapeOf(schema)
    const stage = '_zod' in shape || isContainer(shape) ? shellOf(schema) : schema
    if (stage) stages.unshift({schema: stage, isNullable, isOptional})
    annotation = {...annotationOn(schema), ...annotation}
    isRequired ||= type === 'nonoptional'
    isNullable ||= type === 'nullable'
    isOptional ||= type === 'optional' && !isRequired
    hasDefault ||= type === 'default' || type === 'prefault'
    return '_zod' in shape ? peel(shape) : shape
  }

  const shape = peel(outermost)
  const options = shape.kind === 'union' ? shape.options : []
  const values = shape.kind === 'choice' ? shape.values : undefined
  isNullable ||= values?.has(null) || options.some((option) => option.isNullable)
  isOptional ||= values?.has(undefined) || options.some((option) => option.isOptional)
  return {schema: outermost, annotation, shape, stages, isNullable, isOptional, hasDefault, target}
}

function definitionOf(schema: $ZodType): Definition {
  return (schema as $ZodTypes)._zod.def
}

/** The schema that another one wraps. */
function innerOf(schema: $ZodType): $ZodType | undefined {
  const def = definitionOf(schema)
  if (def.type === 'pipe') return def.in
  if (def.type === 'lazy') return def.getter()
  return 'innerType' in def && def.type !== 'promise' && def.type !== 'success'
    ? def.innerType
    : undefined
}

export function isContainer(shape: Shape): shape is Container {
  const {kind} = shape
  return kind === 'object' || kind === 'list' || kind === 'record' || kind === 'union'
}

/** A schema that does all that this one does to a value, but takes what is inside on trust. */
function shellOf(schema: $ZodType): $ZodType | undefined {
  const {type, checks, error} = schema._zod.def
  if (type === 'pipe' || type === 'readonly' || type === 'catch') {
    const trusted = {[type === 'pipe' ? 'in' : 'innerType']: new $ZodUnknown({type: 'unknown'})}
    return util.clone(schema, util.mergeDefs(schema._zod.def, trusted))
  }
  const def = definitionOf(schema)
  const sides = def.type === 'intersection' ? [def.left, def.right] : []
  const all = [...sides.flatMap((side) => shellOf(side)?._zod.def.checks ?? []), ...(checks ?? [])]
  return all.length > 0 ? new $ZodUnknown({type: 'unknown', checks: all, error}) : undefined
}

function shapeOf(schema: $ZodType): Shape {
  const shape = shapes.get(schema) ?? createShape(definitionOf(schema))
  shapes.set(schema, shape)
  schemas.set(shape, schema)
  return shape
}

function createShape(def: Definition): Shape {
  switch (def.type) {
    case 'string':
    case 'template_literal':
      return {kind: 'string', hasFormat: 'format' in def}
    case 'number':
    case 'bigint':
    case 'boolean':
    case 'date':
      return {kind: def.type}
    case 'enum':
      return choiceOf(util.getEnumValues(def.entries), def.entries)
    case 'literal':
      return choiceOf(def.values)
    case 'null':
      return choiceOf([null])
    case 'undefined':
    case 'void':
      return choiceOf([undefined])
    case 'array':
      return {kind: 'list', isSet: false, first: () => [], rest: later(def.element)}
    case 'set':
      return {kind: 'list', isSet: true, first: () => [], rest: later(def.valueType)}
    case 'tuple': {
      const rest = def.rest ? later(def.rest) : undefined
      return {kind: 'list', isSet: false, first: once(() => def.items.map(planOf)), rest}
    }
    case 'object': {
      const {catchall} = def
      const rest = catchall?._zod.def.type === 'never' ? 'refused' : catchall && later(catchall)
      return {kind: 'object', fields: once(() => fieldsOf(def.shape)), rest}
    }
    case 'intersection':
      return intersect(def.left, def.right)
    case 'record':
    case 'map': {
      const isMap = def.type === 'map'
      const isPartial = isMap || ('partial' in def && def.partial)
      const requiredKeys = isPartial ? [] : [...(def.keyType._zod.values ?? [])]
      const key = planOf(def.keyType)
      const isLoose = 'mode' in def && def.mode === 'loose'
      return {kind: 'record', isMap, key, value: later(def.valueType), requiredKeys, isLoose}
    }
    case 'union': {
      const discriminator = 'discriminator' in def ? String(def.discriminator) : undefined
      const isExclusive = def.inclusive === false && discriminator === undefined
      return {kind: 'union', options: def.options.map(planOf), discriminator, isExclusive}
    }
    case 'any':
    case 'unknown':
    case 'never':
    case 'custom':
    case 'transform':
      return {kind: 'any'}
    default:
      throw badSchema(
        `Cannot bind a schema of type ${quote(def.type)}; use a codec from data to it`
      )
  }
}

function choiceOf(values: readonly unknown[], named: object = {}): ChoiceShape {
  const all = new Set(values)
  const names = Object.entries(named).filter(([, value]) => all.has(value))
  const texts = values.flatMap(
    (value): Array<[string, unknown]> =>
      value === null || value === undefined ? [] : [[String(value), value]]
  )
  return {kind: 'choice', values: all, spellings: new Map([...names, ...texts])}
}

/** Only objects have fields to join. Zod gets the plain value for any other intersection. */
function intersect(...sides: [$ZodType, $ZodType]): Shape {
  const [left, right] = sides.map((side) => (innerOf(side) ? undefined : shapeOf(side)))
  const areObjects = left?.kind === 'object' && right?.kind === 'object'
  return areObjects ? intersectObjects(left, right) : {kind: 'any'}
}

function fieldsOf(shape: $ZodShape): Field[] {
  return Object.entries(shape).map(([key, schema]) => {
    const plan = planOf(schema)
    const {name = key, text, wrapper, xpath, namespaces} = plan.annotation
    const query = xpath === undefined ? undefined : compileQuery(xpath, namespaces)
    const isText = text ?? name === textKey
    return {key, name: wrapper ?? name, entryName: wrapper && name, isText, query, plan}
  })
}

function compileQuery(xpath: string, namespaces: Annotation['namespaces']): Program {
  try {
    return new Program(xpath, {namespaces, whole: true})
  } catch (error) {
    throw badSchema(`Cannot use ${quote(xpath)} for \`xpath\`: ${(error as Error).message}`)
  }
}

function later(schema: $ZodType): Later<Plan> {
  return once(() => planOf(schema))
}
