import {momentToString} from '../atomic/moments.ts'
import {atomicToString} from '../atomic/to-string.ts'
import {xsDouble, xsString} from '../model/atomic.ts'
import {createFunction} from '../model/function.ts'
import {XMap} from '../model/map.ts'
import {empty, type Sequence, toArray} from '../model/sequence.ts'
import {type Definition, define} from './define.ts'

const generatorType = {
  item: {
    kind: 'map',
    key: {kind: 'atomic', name: 'string'},
    value: {item: {kind: 'item'}, least: 1, most: 1, text: 'item()'}
  },
  least: 1,
  most: 1,
  text: 'map(xs:string, item())'
} as const

export const randomFunctions: Definition[] = [
  define(
    'fn:random-number-generator',
    ['xs:anyAtomicType? = ()'],
    generatorType.text,
    (seed, {now}) =>
      generatorAt(stateOf(seed ? atomicToString(seed) : momentToString(now, 'dateTime')))
  )
]

function generatorAt(state: bigint): XMap {
  const next = {...createFunction(0, () => [generatorAt(advance(state))]), result: generatorType}
  return XMap.of([
    [xsString('number'), [xsDouble(fractionOf(state))]],
    [xsString('next'), [next]],
    [xsString('permute'), [createFunction(1, ([items = empty]) => permute(items, state))]]
  ])
}

function permute(items: Sequence, start: bigint): Sequence {
  let state = start
  const ranked = toArray(items).map((item) => {
    state = advance(state)
    return {item, rank: fractionOf(state)}
  })
  return ranked.sort((left, right) => left.rank - right.rank).map(({item}) => item)
}

function stateOf(seed: string): bigint {
  let state = 0n
  for (let index = 0; index < seed.length; index++)
    state = mix(advance(state) ^ BigInt(seed.charCodeAt(index)))
  return advance(state)
}

// The generator is SplitMix64: even and repeatable, but of no use for secrets.
function advance(state: bigint): bigint {
  return BigInt.asUintN(64, state + 0x9e3779b97f4a7c15n)
}

function mix(state: bigint): bigint {
  const first = BigInt.asUintN(64, (state ^ (state >> 30n)) * 0xbf58476d1ce4e5b9n)
  const second = BigInt.asUintN(64, (first ^ (first >> 27n)) * 0x94d049bb133111ebn)
  return second ^ (second >> 31n)
}

function fractionOf(state: bigint): number {
  return Number(mix(state) >> 11n) / 2 ** 53
}
