/** The two directions of one encoding. Each throws rather than replace what it cannot convert. */
export interface Codec {
  decode(bytes: Uint8Array): string
  encode(text: string): Uint8Array
}
