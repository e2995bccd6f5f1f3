import type {Comment} from '@redata/core'

/** The anchor and tag in front of a value. */
export interface Properties {
  anchor: string | undefined
  tag: string | undefined
  start: number
  end: number
}

/**
 * `object` and `array` are the brackets that open them. `empty` is a value that was left out, and
 * `properties` are those whose value is not on their line. `part` is the start of JSON or XML in
 * the mixed syntax.
 */
export type TokenKind =
  'plain' | 'quoted' | 'block' | 'alias' | 'empty' | 'object' | 'array' | 'properties' | 'part'

/** A scalar, an alias or the start of a flow collection. Its offsets leave out its properties. */
export interface Token {
  kind: TokenKind
  /** A scalar's content, or an alias's name. */
  text: string
  start: number
  end: number
  properties: Properties | undefined
  /** The offset of the text on its last line, if it has several; otherwise -1. */
  lastLine: number
  /** The offset of the `:` that makes it an implicit key, or -1. */
  colon: number
  /** The comment in a block scalar's header. */
  comment: Comment | undefined
}

export function createToken(kind: TokenKind, text: string, start: number, end: number): Token {
  return {
    kind,
    text,
    start,
    end,
    properties: undefined,
    lastLine: -1,
    colon: -1,
    comment: undefined
  }
}

/** Where a token starts, with its properties. */
export function startOf(token: Token): number {
  return token.properties ? token.properties.start : token.start
}

export function opensCollection(token: Token): boolean {
  return token.kind === 'object' || token.kind === 'array'
}
