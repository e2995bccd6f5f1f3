// The names that people bring along from HTML, so that an error can say what to write instead.

/** Runs of names for consecutive characters, each after the code point of its first. */
const runs: ReadonlyArray<readonly [first: number, names: string]> = [
  [0xa0, 'nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr'],
  [0xb0, 'deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo'],
  [0xbc, 'frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil'],
  [0xc8, 'Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc'],
  [0xd5, 'Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig'],
  [0xe0, 'agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml'],
  [0xec, 'igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash'],
  [0xf9, 'ugrave uacute ucirc uuml yacute thorn yuml'],
  [0x152, 'OElig oelig'],
  [0x2002, 'ensp emsp'],
  [0x2009, 'thinsp hairsp ZeroWidthSpace zwnj zwj lrm rlm'],
  [0x2013, 'ndash mdash'],
  [0x2018, 'lsquo rsquo sbquo'],
  [0x201c, 'ldquo rdquo bdquo'],
  [0x2020, 'dagger Dagger bull'],
  [0x2026, 'hellip'],
  [0x2039, 'lsaquo rsaquo'],
  [0x20ac, 'euro'],
  [0x2122, 'trade'],
  [0x2190, 'larr uarr rarr darr harr'],
  [0x2212, 'minus'],
  [0x2260, 'ne equiv'],
  [0x2264, 'le ge']
]

/** The character that HTML means by a name, if it is a common one. */
export function htmlCodePoint(name: string): number | undefined {
  for (const [first, names] of runs) {
    const index = names.split(' ').indexOf(name)
    if (index !== -1) return first + index
  }
  return undefined
}
