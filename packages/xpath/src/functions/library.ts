import {arrayFunctions} from './arrays.ts'
import {contextFunctions} from './context.ts'
import type {Definition} from './define.ts'
import {higherOrderFunctions} from './higher-order.ts'
import {mapFunctions} from './maps.ts'
import {sequenceFunctions} from './sequences.ts'
import {stringFunctions} from './strings.ts'
import {uriFunctions} from './uris.ts'

/** Every family of built-in functions. */
export const families: ReadonlyArray<readonly Definition[]> = [
  contextFunctions,
  arrayFunctions,
  mapFunctions,
  sequenceFunctions,
  stringFunctions,
  uriFunctions,
  higherOrderFunctions
]
