import {
  Comment,
  type DeclarationReflection,
  type ProjectReflection,
  ReflectionKind,
  type SomeType
} from 'typedoc'
import {table} from './markdown-table.ts'

/** The fields of a type alias by their names, each as every variant of a union declares it. */
export function fieldsOf(alias: DeclarationReflection): Map<string, DeclarationReflection[]> {
  const fields = new Map<string, DeclarationReflection[]>()
  for (const field of alias.kindOf(ReflectionKind.TypeAlias) ? fieldsIn(alias.type) : [])
    fields.set(field.name, [...(fields.get(field.name) ?? []), field])
  return fields
}

/** typedoc prints a union of objects as code alone, so this adds a table of what its fields mean. */
export function explainFields(project: ProjectReflection): void {
  for (const alias of project.getReflectionsByKind(ReflectionKind.TypeAlias)) {
    if (!alias.isDeclaration()) continue
    const rows = [...fieldsOf(alias)].flatMap(([name, variants]) => {
      const texts = new Set(
        variants.map(({comment}) => Comment.combineDisplayParts(comment?.summary))
      )
      const text = [...texts].join(' ').trim()
      return text === '' ? [] : [[`\`${name}\``, text]]
    })
    if (rows.length === 0) continue
    alias.comment?.summary.push({
      kind: 'text',
      text: `\n\n${table(['Field', 'Description'], rows)}`
    })
  }
}

function fieldsIn(type: SomeType | undefined): DeclarationReflection[] {
  if (type?.type === 'union' || type?.type === 'intersection') return type.types.flatMap(fieldsIn)
  return (type?.type === 'reflection' && type.declaration.children) || []
}
