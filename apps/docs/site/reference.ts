import {writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {Application, Comment, type ProjectReflection, type TypeDocOptions} from 'typedoc'
import type {PluginOptions} from 'typedoc-plugin-markdown'
import {explainFields} from './alias-fields.ts'
import {type EntryPoint, entryPoints, pageOf} from './entry-points.ts'
import {FlatRouter} from './flat-router.ts'
import {table} from './markdown-table.ts'
import {app} from './places.ts'
import {undocumented} from './undocumented.ts'

const options: TypeDocOptions & PluginOptions = {
  plugin: [import.meta.resolve('typedoc-plugin-markdown')],
  tsconfig: join(app, 'site/tsconfig.reference.json'),
  name: 'API reference',
  readme: 'none',
  router: 'flat',
  logLevel: 'Warn',
  skipErrorChecking: true,
  excludeInternal: true,
  excludePrivate: true,
  disableSources: true,
  validation: {notExported: false},
  groupOrder: ['Functions', 'Variables', 'Namespaces', 'Classes', '*', 'References'],
  entryFileName: 'index',
  hidePageHeader: true,
  hideBreadcrumbs: true,
  useHTMLAnchors: true,
  useCodeBlocks: true,
  expandParameters: true,
  parametersFormat: 'table',
  propertiesFormat: 'table',
  typeDeclarationFormat: 'table',
  tableColumnSettings: {hideInherited: true, hideOverrides: true, hideSources: true}
}

/** Writes the reference as Markdown, and gives what is wrong with the doc comments. */
export async function writeReference(folder: string): Promise<string[]> {
  const entries = entryPoints()
  const typedoc = await Application.bootstrapWithPlugins({
    ...options,
    entryPoints: entries.map(({file}) => file),
    out: folder
  })
  typedoc.renderer.defineRouter('flat', FlatRouter)
  const project = await typedoc.convert()
  if (!project) throw new Error('typedoc could not read the packages')

  nameModules(project, entries)
  explainFields(project)
  typedoc.validate(project)
  await typedoc.generateOutputs(project)
  writeFileSync(join(folder, 'index.md'), overview(entries))

  const faults = undocumented(project)
  const {logger} = typedoc
  if (logger.hasErrors() || logger.hasWarnings()) faults.push('typedoc found the faults above')
  return faults
}

/** typedoc names a module by its path, and users know it by what they import and what it is for. */
function nameModules(project: ProjectReflection, entries: readonly EntryPoint[]): void {
  for (const module of project.children ?? []) {
    const {packageName, packagePath} = project.getSymbolIdFromReflection(module) ?? {}
    const entry = entries.find(
      ({name, file}) =>
        `${name}/`.startsWith(`${packageName}/`) && file.endsWith(join('/', packagePath ?? ''))
    )
    if (!entry) continue
    module.name = entry.name
    module.comment ??= new Comment([{kind: 'text', text: `${entry.description}.`}])
  }
}

function overview(entries: readonly EntryPoint[]): string {
  const rows = entries.map(({name, description}) => [
    `[\`${name}\`](${pageOf(name)}.md)`,
    description
  ])
  return `# API reference\n\n${table(['Import from', 'For'], rows)}`
}
