export {
  fromFrontmatter,
  frontmatterFormat,
  frontmatterParse,
  frontmatterStringify,
  toFrontmatter
} from './format.ts'
