import {aggregateFunctions} from './aggregates.ts'
import {arrayFunctions} from './arrays.ts'
import {contextFunctions} from './context.ts'
import {dateFunctions} from './dates.ts'
import type {Definition} from './define.ts'
import {durationFunctions} from './durations.ts'
import {formatFunctions} from './format.ts'
import {higherOrderFunctions} from './higher-order.ts'
import {mapFunctions} from './maps.ts'
import {mathFunctions} from './math.ts'
import {numericFunctions} from './numeric.ts'
import {randomFunctions} from './random.ts'
import {regexFunctions} from './regex.ts'
import {sequenceFunctions} from './sequences.ts'
import {stringFunctions} from './strings.ts'
import {uriFunctions} from './uris.ts'

/** Every family of built-in functions. */
export const families: ReadonlyArray<readonly Definition[]> = [
  contextFunctions,
  numericFunctions,
  mathFunctions,
  aggregateFunctions,
  durationFunctions,
  dateFunctions,
  randomFunctions,
  arrayFunctions,
  mapFunctions,
  sequenceFunctions,
  stringFunctions,
  uriFunctions,
  regexFunctions,
  formatFunctions,
  higherOrderFunctions
]
