import {below, type Fields, type Subschema} from '../data.ts'
import type {Engine} from '../engine/engine.ts'
import {type AjvError, repeatsIn} from '../engine/keywords.ts'
import {closestBranch, type Leniency} from './closest-branch.ts'
import type {Fault} from './fault.ts'

/** Turns the errors of one run of Ajv into the faults that a person would name. */
export class Explainer {
  readonly #engine: Engine
  readonly #leniency: Leniency | undefined
  /** Alternatives share the errors of a recursive part, so each is explained once. */
  #closest: Map<AjvError, Fault[]> | undefined

  constructor(engine: Engine, leniency?: Leniency) {
    this.#engine = engine
    this.#leniency = leniency
  }

  explain(errors: readonly AjvError[]): Fault[] {
    const faults: Fault[] = []
    for (const error of errors) {
      if (error.keyword === 'propertyNames') moveToKey(faults, error)
      else for (const fault of this.#faultsOf(error)) faults.push(fault)
    }
    return faults.length > 1 ? this.#withoutEchoes(faults) : faults
  }

  #faultsOf(error: AjvError): Fault[] {
    const {keyword, instancePath: pointer, data, params} = error
    const fault: Fault = {keyword, pointer, data, params, schema: error.parentSchema as Fields}
    switch (keyword) {
      case 'if':
        return []
      case 'type':
      case 'finite':
      case 'textBounds': {
        const types = [fault.schema.type ?? 'number'].flat() as string[]
        return [{...fault, keyword: 'type', wanted: {types, values: []}}]
      }
      case 'enum':
      case 'const': {
        const values = params.allowedValues ?? [params.allowedValue]
        return [{...fault, keyword: 'type', wanted: {types: [], values}}]
      }
      case 'required':
        return [{...fault, missing: [params.missingProperty]}]
      case 'uniqueItems':
        return repeatsIn(data as unknown[]).map(([index, first]) => ({
          ...fault,
          pointer: below(pointer, index),
          params: {first}
        }))
      case 'anyOf':
      case 'oneOf':
        return params.passingSchemas ? [fault] : this.#closestOf(error)
      default:
        return [fault]
    }
  }

  #closestOf(error: AjvError): Fault[] {
    this.#closest ??= new Map()
    let faults = this.#closest.get(error)
    if (!faults) {
      const schemas = error.schema as Subschema[]
      const branches = (error.branches ?? []).map((errors, index) => ({
        faults: this.explain(errors),
        names: (key: string) => this.#engine.keysOf(schemas[index] ?? true).includes(key)
      }))
      faults = closestBranch(branches, error.instancePath, this.#leniency)
      this.#closest.set(error, faults)
    }
    return faults
  }

  /** Leaves out the faults that only follow from another. */
  #withoutEchoes(faults: Fault[]): Fault[] {
    const withValues = new Set<string>()
    const failed = new Set<string>()
    for (const {keyword, pointer, wanted} of faults) {
      if (wanted?.values.length && wanted.types.length === 0) withValues.add(pointer)
      if (!this.#engine.linked.hasUnevaluated) continue
      const isUnevaluated = keyword === 'unevaluatedProperties'
      if (!isUnevaluated) failed.add(pointer)
      for (const {index} of pointer.matchAll(/\//g)) failed.add(pointer.slice(0, index))
    }
    return faults.filter(({keyword, pointer, wanted, schema, params}) => {
      if (wanted?.values.length === 0) return !withValues.has(pointer)
      // A schema that fails has evaluated none of its keys.
      if (keyword !== 'unevaluatedProperties' || !failed.has(pointer)) return true
      return !this.#engine.keysOf(schema).includes(params.unevaluatedProperty as string)
    })
  }
}

/** The error of `propertyNames` follows those of the key, which point at the whole object. */
function moveToKey(faults: Fault[], {instancePath, params}: AjvError): void {
  for (let index = faults.length - 1; index >= 0; index--) {
    const fault = faults[index] as Fault
    if (fault.pointer !== instancePath || fault.data !== params.propertyName) return
    faults[index] = {...fault, pointer: below(instancePath, params.propertyName), isKey: true}
  }
}
