import type {
  Context,
  EditContext,
  Format,
  Input,
  Nodes,
  Reader,
  Root,
  Sink,
  WriteOptions
} from '@redata/core'
import {defineFormat} from '@redata/core'
import {walk} from '@redata/kit'
import {definition} from '../definition.ts'
import type {YamlReadOptions} from '../options.ts'
import {readOptions} from '../options.ts'
import {separator} from '../separator.ts'
import {editTemplate} from './edit/edit-template.ts'
import {withoutEmptied} from './edit/emptied.ts'
import {fitTemplate} from './read/misfits.ts'
import {readTemplate} from './read/read-template.ts'
import {isAtAction} from './stands-in.ts'
import type {Template} from './template.ts'
import {createTemplateWriter, partialDocuments} from './write.ts'

const templates = /* @__PURE__ */ new WeakMap<Root, Template>()

/** YAML with the actions of Go's or Jinja's templates in it, as Helm, Ansible and Salt have. */
export const yamlTemplateFormat: Format<YamlReadOptions> = /* @__PURE__ */ createFormat()

/**
 * Reads a template as it stands, without running it. Lines of only actions are kept aside, all
 * branches are seen, and an action in a key or value is text.
 */
export function fromYamlTemplate(input: Input, options?: YamlReadOptions | null): Root {
  return yamlTemplateFormat.parse(input, options)
}

/** Writes a tree as a template. One that was read as a template keeps its actions in their places. */
export function toYamlTemplate(tree: Nodes, options?: WriteOptions | null): string {
  return yamlTemplateFormat.stringify(tree, options)
}

/** The unified plugin that reads a template. It takes the options of `fromYamlTemplate`. */
export const yamlTemplateParse: Format<YamlReadOptions>['parsePlugin'] =
  yamlTemplateFormat.parsePlugin

/** The unified plugin that writes a template. It takes the options of `toYamlTemplate`. */
export const yamlTemplateStringify: Format['stringifyPlugin'] = yamlTemplateFormat.stringifyPlugin

function createFormat(): Format<YamlReadOptions> {
  const {source, keeps, readScalar} = definition
  return defineFormat<YamlReadOptions>({
    ...{source, keeps, separator, readScalar},
    options: readOptions,
    name: 'yaml-template',
    extensions: ['.yaml.j2', '.yml.j2', '.yaml.jinja', '.yml.jinja', '.yaml.gotmpl', '.yaml.tpl'],
    vocabulary: 'values',
    partial: true,
    // A new key goes wherever no condition is in the way.
    ordered: false,
    supersetOf: ['json', 'yaml'],
    standsInFor: 'yaml',
    rescues: isAtAction,
    reader: createReader,
    writer: createTemplateWriter,
    normalize: (tree, context) => withoutEmptied(tree, context, () => templateOf(context)),
    edit: (changes, context) => editTemplate(changes, templateOf(context), context)
  })
}

/** What an action is depends on the lines after it, so the whole text is held. */
function createReader(out: Sink, context: Context): Reader {
  let text = ''
  return {
    write(chunk) {
      text += chunk
      if (text.length > context.limits.maxSize) context.failLimit('maxSize')
    },
    end() {
      const template = fitTemplate(text, context)
      const tree = readTemplate(template, context)
      for (const misfit of template.misfits) {
        const reason =
          'This branch fits no one YAML with the branch above, so it is kept as it is, but not read or edited'
        context.warn('branch-aside', reason, misfit)
      }
      const [aside] = template.asides
      if (aside) {
        const reason = 'Lines of only actions are kept aside, and all their branches are read'
        context.note('actions-aside', reason, aside)
        for (const document of tree.children) partialDocuments.add(document)
      }
      walk(tree, out)
    }
  }
}

function templateOf(context: EditContext): Template {
  const template = templates.get(context.original) ?? fitTemplate(context.text, context)
  templates.set(context.original, template)
  return template
}
