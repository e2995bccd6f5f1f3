export {isMessage, type Message} from '@redata/core'
export {
  fromFrontmatter,
  frontmatterFormat,
  frontmatterParse,
  frontmatterStringify,
  toFrontmatter
} from './format.ts'
export {dump, load, loadAll} from './plain.ts'
