import {
  build,
  type Context,
  defineFormat,
  type EditContext,
  type Format,
  type Input,
  type Nodes,
  type Root,
  type Splice,
  type TidyContext,
  type WriteContext,
  type WriteOptions
} from '@redata/core'
import {type YamlReadOptions, yamlFormat} from '@redata/yaml'
import {formatOf, matterOf, refuseFence, refuseJson} from './matter.ts'

/** The YAML or TOML at the top of a Markdown file. The body is never read or changed. */
export const frontmatterFormat: Format<YamlReadOptions> = defineFormat<YamlReadOptions>({
  name: 'frontmatter',
  source: '@redata/frontmatter',
  extensions: ['.md', '.mdx', '.markdown'],
  vocabulary: 'values',
  partial: true,
  keeps: yamlFormat.definition.keeps,
  ordered: false,
  oneDocument: true,
  canHold: () => false,
  read(text, context) {
    const matter = matterOf(text, context)
    return oneValue(matter ? context.embed(matter.format, matter).read() : build.root(), context)
  },
  readScalar: (text, old, origin) =>
    formatOf(origin.text).definition.readScalar?.(text, old, origin),
  write,
  tidy,
  normalize: oneValue,
  edit: (_, context) => edit(context)
})

function edit(context: EditContext): Splice[] {
  const {text, tree, eol} = context
  const matter = matterOf(text, context)
  if (!matter) {
    refuseJson(text, context)
    return [{start: 0, end: 0, text: `---${eol}${afresh(tree, text, context)}---${eol}`}]
  }
  const splices = context.embed(matter.format, matter).edit(withoutBraces(tree, text))
  for (const splice of splices) refuseFence(splice.text, text, context)
  return splices
}

function tidy(text: string, context: TidyContext): string {
  const matter = matterOf(text, context)
  if (!matter) return text
  const {format, start, end} = matter
  const options = {...context.options, onMessage: undefined}
  const parse = (part: string): Root => format.parse(part, options)
  const tidied = format.definition.tidy?.(text.slice(start, end), {...context, parse})
  return tidied === undefined ? text : text.slice(0, start) + tidied + text.slice(end)
}

/** Only the front matter of a page is written afresh. */
function write(tree: Root, context: WriteContext<WriteOptions>): string {
  const page = tree.origin?.format === frontmatterFormat.name ? tree.origin.text : ''
  const text = afresh(oneValue(tree, context), page, context)
  const matter = matterOf(page, context)
  if (matter) return page.slice(0, matter.start) + text + page.slice(matter.end)
  return page !== '' && text === '' ? page : `---\n${text}---\n${page}`
}

function afresh(tree: Root, page: string, context: WriteContext<WriteOptions>): string {
  const options = {...context.options, reformat: true}
  const text = formatOf(page).stringify(withoutBraces(tree, page), options)
  refuseFence(text, page, context)
  // YAML parts the comments about a whole document from its content by a marker.
  const unmarked = formatOf(page) === yamlFormat ? text.replace(/^---\n/m, '\n') : text
  return unmarked.replaceAll('\n', /\r\n?|\n/.exec(page)?.[0] ?? '\n')
}

/** A page without front matter has an empty object. */
function oneValue(tree: Root, context: Context): Root {
  const [first = build.document(build.object()), second] = tree.children
  if (second) context.fail('several-documents', 'Front matter is one document', second)
  return {...tree, children: [first]}
}

/** In YAML, no keys are no text, where a document would need `{}`. */
function withoutBraces(tree: Root, page: string): Root {
  const top = tree.children[0]?.children[0]
  const isEmpty = top?.type === 'object' && top.children.length === 0
  return isEmpty && formatOf(page) === yamlFormat ? {...tree, children: []} : tree
}

/** Reads the front matter of a page into a tree. Without any, that is an empty object. */
export function fromFrontmatter(input: Input, options?: YamlReadOptions | null): Root {
  return frontmatterFormat.parse(input, options)
}

/** Writes a tree as front matter. One that was read from a page gives that page, body and all. */
export function toFrontmatter(tree: Nodes, options?: WriteOptions | null): string {
  return frontmatterFormat.stringify(tree, options)
}

/** The unified plugin that reads front matter. */
export const frontmatterParse: typeof frontmatterFormat.parsePlugin = frontmatterFormat.parsePlugin

/** The unified plugin that writes front matter. */
export const frontmatterStringify: typeof frontmatterFormat.stringifyPlugin =
  frontmatterFormat.stringifyPlugin
