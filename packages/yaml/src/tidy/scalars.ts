/** A plain or quoted scalar with its later lines at an indent, which is no part of its value. */
export function indentFlowScalar(text: string, indent: string): string {
  return text.replace(/([\r\n])[ \t]*(?=([^ \t]))/g, (_, lineEnd: string, next: string) =>
    next === '\r' || next === '\n' ? lineEnd : lineEnd + indent
  )
}

/**
 * The lines below a block scalar's header, moved to `step` more than their collection. `old` and
 * `column` are where that was and is.
 */
export function indentBlockScalar(
  header: string,
  body: string,
  {old, column}: {old: number; column: number},
  step: number
): string {
  const given = Number(/\d/.exec(header)?.[0] ?? 0)
  const width = given ? old + given : (/[\r\n]( *)[^ \r\n]/.exec(body)?.[1]?.length ?? Infinity)
  const indent = ' '.repeat(column + (given || step))
  return body.replace(/[^\r\n]+/g, (line) =>
    line.length > width ? indent + line.slice(width) : ''
  )
}
