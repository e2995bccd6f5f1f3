import {type Fields, isFields, type Subschema} from '../data.ts'
import type {Engine} from '../engine/engine.ts'
import type {Fault} from './fault.ts'

/** How to check a table, such as a CSV file, one row at a time. */
export interface RowPlan {
  row: Subschema
  /** The limits on the number of rows. */
  minItems?: number | undefined
  maxItems?: number | undefined
}

const rowByRow = ['type', 'items', 'minItems', 'maxItems']

/**
 * A schema for a table may describe a row or the list of rows. There is no plan for one that needs
 * all rows at once, as `uniqueItems` does.
 */
export function rowPlanOf(engine: Engine): RowPlan | undefined {
  const top = withoutReferences(engine.part(0), engine)
  if (!isFields(top) || !wantsList(top, engine)) return {row: top}
  if (!Object.keys(top).every((keyword) => rowByRow.includes(keyword))) return undefined
  const {items = true, minItems, maxItems} = top
  return {row: withoutReferences(items as Subschema, engine), minItems, maxItems} as RowPlan
}

/** The name of the column, if a fault says that every row lacks it or that none may have it. */
export function columnAtFault({pointer, schema, params}: Fault, row: Subschema): unknown {
  if (pointer !== '' || schema !== row || 'property' in params) return undefined
  return params.missingProperty ?? params.additionalProperty
}

function withoutReferences(schema: Subschema, engine: Engine): Subschema {
  let top = schema
  // More steps than there are parts would go round in a circle.
  for (let left = engine.linked.parts.length; left > 0; left--) {
    if (!isFields(top) || top.$ref === undefined || Object.keys(top).length > 1) break
    top = engine.part(top.$ref)
  }
  return top
}

function wantsList(schema: Fields, engine: Engine): boolean {
  return engine.combinedIn(schema).some((each) => each.type === 'array' || 'items' in each)
}
