// The web's codecs are supersets: its `gb2312` is GBK, and its `euc-kr` is Windows-949. That suits
// reading, but iconv, Python and Java take a label at its word and refuse the added characters.

/** What sets the encoding that a label names apart from the codec that serves it. */
export interface Repertoire {
  /** Matches the bytes, in hexadecimal, of a character that only the codec has. */
  added?: RegExp
  /** Matches a character whose bytes other programs read as a look-alike: `～` as `〜`. */
  disputed?: RegExp
}

const jisDisputed = /[―～∥－￠￡￢]/
const big5Disputed = /[‧﹑╴¯￣ˍ～⊕⊙／＼∕﹨￥￠￡]/

/** By label, or else by the codec's name. The first match counts. */
const repertoires: ReadonlyArray<[RegExp, Repertoire]> = [
  [
    /gb_?2312|^(chinese|iso-ir-58|csiso58gb231280|euc-?cn)$/,
    {
      added: /^([89]|a0|..[4-9]|..a0|a2(a|b0|e3)|a6(d[9a-f]|[ef])|a8(b[b-f]|c[0-4])|f[89a-f])/,
      disputed: /[·—]/
    }
  ],
  [/^gbk$/, {added: /^(80|a6(d[9a-f]|e[cd]|f3)|a8b[cf]|a9(8[9a-f]|9[0-5])|fe)/, disputed: /⊕/}],
  [/^gb18030$/, {disputed: /[\u1e3f\u9fb4-\u9fbb\ufe10-\ufe19]/}],
  [/^((cp|ms|windows-)932|windows-31j|(cp|ms|windows-)949|uhc)$/, {}],
  [/^shift_jis$/, {added: /^(87|e[d-f]|f)/, disputed: jisDisputed}],
  [/^euc-jp$/, {added: /^(8f|ad|f[9a-c])/, disputed: jisDisputed}],
  [/^iso-2022-jp$/, {added: /^1b2442(2d|7[9a-c])/, disputed: jisDisputed}],
  [/^euc-kr$/, {added: /^([89]|a0|..[4-9]|..a0|a4d4)/}],
  [
    /^big5-hkscs$/,
    {added: /^([89]|a0|a3[c-e]|c6(cf|d[357f])|fb48|fbf9|fc6c|fe52)/, disputed: big5Disputed}
  ],
  [
    /^big5$/,
    {added: /^([89]|a0|a3[c-e]|c6[a-f]|c[78]|f9(d[6-9a-f]|[ef])|f[a-e])/, disputed: big5Disputed}
  ],
  [/^tis-?620$/, {added: /^([89]|a0)/}],
  [/^iso-?8859-?11$/, {added: /^[89]/}],
  [/^koi8-ru$/, {}],
  [/^koi8-u$/, {added: /^[ab]e/}],
  [/^windows-1255$/, {added: /^ca/}],
  [/^macintosh$/, {disputed: /∆/}]
]

/** The repertoire of a label, if it has one of its own, and otherwise that of its codec. */
export function repertoireOf(name: string, label: string = name): Repertoire | undefined {
  const find = (key: string): Repertoire | undefined =>
    repertoires.find(([labels]) => labels.test(key))?.[1]
  return find(label.trim().toLowerCase()) ?? find(name)
}

/** Whether a codec has a character, which is stored as `bytes`, though its encoding does not. */
export function isAdded(
  character: string,
  bytes: Uint8Array,
  name: string,
  repertoire?: Repertoire
): boolean {
  // The web fills the gaps of a table with control and private characters.
  if (/[\p{Cc}\p{Co}]/u.test(character) && !name.startsWith('iso-8859-')) return true
  const digits = Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0'))
  return repertoire?.added?.test(digits.join('')) ?? false
}
