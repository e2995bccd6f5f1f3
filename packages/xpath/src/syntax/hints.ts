import {nearest} from '@redata/core/internal'

const reach = 40
const quoteKey = 'put a key that is no XML name in quotes, as in `/a/"my key"`'

/** Common mistakes: the text before the place of the error, the text from there on, and the remedy. */
const syntaxHints: ReadonlyArray<[before: RegExp, after: RegExp, hint: string]> = [
  [/\$$/, /^[.[]/, 'a path starts with `/`, so JSONPath’s `$.a.b` is `/a/b`'],
  [/\.$/, /^[\p{L}_"]/u, 'steps are joined by `/`, so jq’s `.a.b` is `/a/b`'],
  [/[\])]$/, /^\.[\p{L}_]/u, 'steps are joined by `/`, so jq’s `.a[0].b` is `/a[1]/b`'],
  [/\[\s*$/, /^\]/, 'a step already gives every entry of a list, so jq’s `.a[]` is `/a`'],
  [/\[\s*\d*$/, /^:/, 'for a slice, write `a[position() = 2 to 4]`'],
  [/!=$/, /^=/, 'write `!=`'],
  [/=$/, /^=/, 'compare with a single `=`'],
  [/=$/, /^~/, 'test a regular expression with `matches(text, pattern)`'],
  [/<$/, /^>/, 'write `!=`'],
  [/(?:)/, /^&&/, 'write `and`'],
  [/(?:)/, /^%/, 'write `mod`'],
  [/(?:^|[[(\s])$/, /^!/, 'negate with `not(…)`'],
  [/(?:^|[[(|,!]|return)\s*$/, /^\{/, 'build an object with `map {"key": value}`'],
  [/\\["']$/, /^./, 'a quote inside a string is doubled, not escaped'],
  [/(?:)/, /^[‘’“”`]/, 'strings take straight quotes'],
  [/\s$/, /^where\s/, 'XPath has no `where`; use a predicate, as in `for $x in /a[n > 1]`'],
  [/\s$/, /^order\s+by\s/, 'XPath has no `order by`; use `sort(items, (), function($item) {…})`'],
  [/\bif\s+(?:[^\s(].*)?$/, /^./, 'a condition takes brackets, as in `if (a) then b else c`'],
  [/\s$/, /^as\s+\$/, 'bind a variable with `let $x := /a return …`'],
  [/[\p{L}\d]$/u, /^\?/, 'in a tree, steps are joined by `/`, and a missing key is no error'],
  [/\/\d+$/, /^[\p{L}_.]/u, quoteKey],
  [/\/@?$/, /^[^\s\])]/, quoteKey],
  [/\/[\p{L}\d_-]+ ?$/u, /^[\p{L}@#$]/u, quoteKey]
]

export function syntaxHint(before: string, after: string): string | undefined {
  const near = before.slice(-reach)
  return syntaxHints.find(([left, right]) => left.test(near) && right.test(after))?.[2]
}

/** What to write for the functions of jq and of other languages. */
export const equivalents: ReadonlyMap<string, string> = new Map([
  ['length', '`length(…)`'],
  ['len', '`length(…)`'],
  ['select', 'a predicate, as in `a[b > 1]`'],
  ['keys', '`keys(…)`'],
  ['keys_unsorted', '`keys(…)`'],
  ['has', '`keys(…) = "name"`'],
  ['add', '`sum(…)`'],
  ['unique', '`distinct-values(…)`'],
  ['join', '`string-join(…)`'],
  ['split', '`tokenize(…)`'],
  ['test', '`matches(…)`'],
  ['trim', '`normalize-space(…)`'],
  ['first', '`[1]`'],
  ['sort_by', '`sort(items, (), function($item) {…})`'],
  ['tostring', '`string(…)`'],
  ['tonumber', '`number(…)`'],
  ['tojson', '`serialize(…, map {"method": "json"})`'],
  ['fromjson', '`parse-json(…)`'],
  ['ascii_downcase', '`lower-case(…)`'],
  ['ascii_upcase', '`upper-case(…)`'],
  ['gsub', '`replace(…)`'],
  ['to_entries', '`entries(…)`'],
  ['group_by', '`group-by(items, function($item) {…})`'],
  ['from_yaml', '`parse-yaml(…)`'],
  ['input_filename', '`file-name()`'],
  ['load', '`doc(…)`'],
  ['strenv', '`environment-variable(…)`'],
  ['del', 'the edit `delete`']
])

/** What a whole expression that selected nothing may have meant, if it is a habit from jq. */
export function hintOnNothing(expression: string): string | undefined {
  const equivalent = equivalents.get(expression)
  if (equivalent) return `There is no such key; for the function of that name, use ${equivalent}`
  if (!/^\/?[\w-]+(?:\.[\w-]+)+$/.test(expression)) return undefined
  return `There is no such key; steps are joined by \`/\`, as in \`${expression.replaceAll('.', '/')}\``
}

/** The end of a reason about an unknown name. */
export function suggestion(name: string, known: Iterable<string>): string {
  const near = nearest(name, known)
  return near === undefined ? '' : `; did you mean \`${near}\`?`
}

export function functionHint(name: string, known: Iterable<string>): string {
  const equivalent = equivalents.get(name)
  return equivalent ? `; use ${equivalent}` : suggestion(name, known)
}
