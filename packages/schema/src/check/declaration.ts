import type {Comments, Nodes, Place} from '@redata/core'

/** The address of a schema, as a document gives it. */
export interface Declaration {
  address: string
  place: Place
  /** Whether it is a comment, which also counts for the documents after its own. */
  isComment: boolean
}

/** As the language servers of YAML and TOML read it. */
const schemaComment = /^(?:\s*yaml-language-server\s*:.*?\$schema=|:schema\s+)(\S+)/

/** The schema that a comment at the top of a document names, or else its `$schema` key. */
export function declarationOf(document: Nodes, root?: Nodes): Declaration | undefined {
  const top = 'children' in document ? document.children[0] : undefined
  const members = top?.type === 'object' ? top.children : []
  const first = top && 'children' in top ? top.children[0] : undefined
  for (const node of [root, document, top, first, ...members]) {
    const {before = [], inside = []}: Comments = (node && 'comments' in node && node.comments) || {}
    for (const comment of [...before, ...inside]) {
      const address = schemaComment.exec(comment.value)?.[1]
      if (address) return {address, place: comment, isComment: true}
    }
  }
  const value = members.findLast(({name}) => name === '$schema')?.children[0]
  return value?.type === 'string'
    ? {address: value.value, place: value, isComment: false}
    : undefined
}
