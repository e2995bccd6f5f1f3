// A quoted string or a number that stands alone on its line is JSON; before a colon it is YAML.
// `{{`, `{%` and `{#` start a template.
const jsonStart =
  /^(?:\[|\{(?![{%#])|\/[/*]|(?:"(?:[^"\\\r\n]|\\.)*"|-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null)[ \t]*(?:[\r\n]|$))/
const twoLines = /^(?:\{.*\}|\[.*\])[ \t]*[\r\n]\s*[{[]/

export function looksLikeJson(head: string): boolean {
  return jsonStart.test(head.trimStart())
}

export function looksLikeJsonLines(head: string): boolean {
  const text = head.trimStart()
  return (
    jsonStart.test(text) && twoLines.test(text) && isBalanced(text.slice(0, text.search(/[\r\n]/)))
  )
}

function isBalanced(line: string): boolean {
  const outsideStrings = line.replace(/"(?:[^"\\]|\\.)*"?/g, '')
  return outsideStrings.split(/[{[]/).length === outsideStrings.split(/[}\]]/).length
}
