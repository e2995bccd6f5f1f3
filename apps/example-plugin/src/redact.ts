import {build, type Root} from '@redata/core'
import type {Plugin} from 'unified'
import {visit} from 'unist-util-visit'

export interface RedactOptions {
  /** The members and elements whose content is hidden. */
  names?: string[]
}

export const redact: Plugin<[RedactOptions?], Root> = (options) => {
  const names = new Set(options?.names)
  if (names.size === 0) return undefined
  return (tree) => {
    visit(tree, (node) => {
      if (node.type === 'member' && names.has(node.name)) node.children = [build.string('hidden')]
      if (node.type === 'element' && names.has(node.name)) node.children = [build.text('hidden')]
    })
  }
}
