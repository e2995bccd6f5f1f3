import type {Subschema} from '../data.ts'
import type {Engine} from '../engine/engine.ts'
import {Explainer} from './explain.ts'
import type {Fault} from './fault.ts'
import type {Instance} from './instance.ts'
import {readAhead} from './read-ahead.ts'
import {TextReading} from './text-reading.ts'

/** What to check a value with. */
export interface Check {
  engine: Engine
  schema: Subschema
  /** `false` if text that spells the wanted type will do. */
  typed: boolean
}

/** The faults of an instance, or of the part of it at `pointer`. */
export function faultsOf(
  instance: Instance,
  {engine, schema, typed}: Check,
  pointer = ''
): Fault[] {
  const {holder, key} = instance.find(pointer)
  if (!typed) readAhead(holder[key], schema, engine)
  let reading: TextReading | undefined
  // Each round reads more of the text as what the last one wanted.
  for (;;) {
    const errors = engine.run(schema, holder[key], pointer, typed)
    if (errors.length === 0) return []
    if (!typed) reading ??= new TextReading(instance)
    const faults = new Explainer(engine, reading).explain(errors)
    if (!reading?.apply(faults)) return faults
  }
}
