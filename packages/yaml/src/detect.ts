const firstContent = /^[ \t]*[^\s#].*/m
const structure = /^(?:%YAML |%TAG |(?:---|[-?])(?:\s|$)|[&!][\w!<])/
const key = /^(?:"[^"]*"|'[^']*'|<<|[^"'<[{/][^"=]*?):(?:\s|$)|^\/[^/*\s]\S*:(?:\s|$)/

/**
 * Whether the first line with content starts a document, a list or a mapping. Almost any text is a
 * YAML scalar, and text in brackets is more likely JSON, so neither counts.
 */
export function looksLikeYaml(head: string): boolean {
  const line = firstContent.exec(head)?.[0].trimStart()
  if (line === undefined) return head.trimStart().startsWith('#')
  return structure.test(line) || key.test(line)
}
