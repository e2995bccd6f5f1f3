import {aggregateFunctions} from './aggregates.ts'
import {arrayFunctions} from './arrays.ts'
import {contextFunctions} from './context.ts'
import {convenienceFunctions} from './conveniences.ts'
import {dateFunctions} from './dates.ts'
import type {Definition} from './define.ts'
import {durationFunctions} from './durations.ts'
import {formatFunctions} from './format.ts'
import {higherOrderFunctions} from './higher-order.ts'
import {jsonFunctions} from './json.ts'
import {mapFunctions} from './maps.ts'
import {mathFunctions} from './math.ts'
import {nodeFunctions} from './nodes.ts'
import {numericFunctions} from './numeric.ts'
import {qNameFunctions} from './qnames.ts'
import {randomFunctions} from './random.ts'
import {regexFunctions} from './regex.ts'
import {sequenceFunctions} from './sequences.ts'
import {stringFunctions} from './strings.ts'
import {uriFunctions} from './uris.ts'
import {xmlFunctions} from './xml.ts'

/** Every family of built-in functions. */
export const families: ReadonlyArray<readonly Definition[]> = [
  contextFunctions,
  nodeFunctions,
  qNameFunctions,
  jsonFunctions,
  xmlFunctions,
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
  higherOrderFunctions,
  convenienceFunctions
]
