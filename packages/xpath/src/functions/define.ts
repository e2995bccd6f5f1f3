import type {XArray} from '../model/array.ts'
import type {Atomic, Family, Numeric, Payloads} from '../model/atomic.ts'
import type {CallContext} from '../model/context.ts'
import type {Callable, XFunction} from '../model/function.ts'
import type {XMap} from '../model/map.ts'
import type {XNode} from '../model/node.ts'
import type {Sequence, XItem} from '../model/sequence.ts'

/**
 * One row of the function library. Its signature is written in XPath, and the engine converts the
 * arguments to it, so that a body deals in plain values: `xs:string?` is `string | undefined`.
 */
export interface Definition {
  /** With its usual prefix: `fn:substring`, `map:get`. */
  readonly name: string
  /**
   * Sequence types. ` = expression` makes one optional and is evaluated in the caller's place, as in
   * `node()? = .`; with ` = absent` the body gets `undefined`. A last one that ends in `...` may be
   * repeated, and the body gets an array.
   */
  readonly parameters: readonly string[]
  readonly result: string
  /** Whether an argument that ends in a bare name gives a list as a whole, not its entries. */
  readonly takesWhole?: boolean
  /** Takes one value for each parameter, and then the context. */
  readonly body: (...args: never[]) => unknown
}

export function define<const Parameters extends readonly string[], const Result extends string>(
  name: string,
  parameters: Parameters,
  result: Result,
  body: (...args: [...Arguments<Parameters>, context: CallContext]) => Returned<Result>
): Definition {
  return {name, parameters, result, body: body as Definition['body']}
}

type Arguments<Parameters extends readonly string[]> = {
  -readonly [Index in keyof Parameters]: Argument<Parameters[Index]>
}

type Argument<Parameter> = Parameter extends `${infer Type} = absent`
  ? Argument<Type> | undefined
  : Parameter extends `${infer Type} = ${string}`
    ? Argument<Type>
    : Parameter extends `${infer Type}...`
      ? Argument<Type>[]
      : Parameter extends `function(${string}) as ${string}`
        ? Callable
        : Parameter extends 'item()*' | 'item()+'
          ? Sequence
          : Parameter extends `${infer Type}${'*' | '+'}`
            ? readonly One<Type>[]
            : Parameter extends `${infer Type}?`
              ? One<Type> | undefined
              : One<Parameter>

type Returned<Result> = Result extends 'none'
  ? never
  : Result extends 'empty-sequence()'
    ? undefined
    : Result extends 'item()*' | 'item()+'
      ? Sequence
      : Result extends `${infer Type}${'*' | '+'}`
        ? readonly OneReturned<Type>[]
        : Result extends `${infer Type}?`
          ? OneReturned<Type> | undefined
          : OneReturned<Result>

type OneReturned<Type> = Type extends 'xs:integer' ? bigint | number : One<Type>

/** A type of one family is passed as its payload, and any other as the item itself. */
type One<Type> = Type extends `xs:${infer Name extends Family}`
  ? Payloads[Name]
  : Type extends 'xs:dayTimeDuration' | 'xs:yearMonthDuration'
    ? Payloads['duration']
    : Type extends 'xs:dateTimeStamp'
      ? Payloads['dateTime']
      : Type extends 'xs:NCName' | 'xs:language'
        ? string
        : Type extends 'xs:numeric'
          ? Numeric
          : Type extends 'xs:anyAtomicType'
            ? Atomic
            : Type extends 'item()'
              ? XItem
              : Type extends `map(${string}`
                ? XMap
                : Type extends `array(${string}`
                  ? XArray
                  : Type extends `function(${string}`
                    ? XFunction | XMap | XArray
                    : XNode
