import {
  type DeclarationReflection,
  makeRecursiveVisitor,
  type ProjectReflection,
  ReflectionKind
} from 'typedoc'
import {fieldsOf} from './alias-fields.ts'

/** Types that users only hand from one of our functions to another, and never look into. */
const opaque = ['Builder', 'Expression', 'Trees']

/** typedoc cannot inline a generic type, so the comments of their users say what these stand for. */
const generic = ['Given', 'Source']

/** The exports and fields without a doc comment, and the types in use that have no entry. */
export function undocumented(project: ProjectReflection): string[] {
  const declarations = Object.values(project.reflections).filter((each) => each.isDeclaration())
  return declarations.flatMap((declaration) => {
    const name = declaration.getFriendlyFullName()
    const bareFields = [...fieldsOf(declaration)].filter(([, variants]) => !variants.some(isClear))
    return [
      ...(needsComment(declaration) && !isClear(declaration) ? [`${name} has no doc comment`] : []),
      ...bareFields.map(([field]) => `${name}.${field} has no doc comment`),
      ...hiddenTypes(declaration).map(
        (type) => `${name} uses ${type}, which has no entry; export it, or mark it @inline`
      )
    ]
  })
}

function needsComment(declaration: DeclarationReflection): boolean {
  const {parent, flags} = declaration
  if (declaration.kindOf([ReflectionKind.SomeModule, ReflectionKind.Constructor])) return false
  if (declaration.isReference() || flags.isExternal) return false
  if (parent?.kindOf(ReflectionKind.SomeModule)) return true
  // `ValueMap` and its kin only list node types, which have entries of their own.
  return Boolean(parent?.kindOf(ReflectionKind.ClassOrInterface) && !parent.name.endsWith('Map'))
}

/** A field with one possible value, such as `op: 'set'`, needs no words. */
function isClear(declaration: DeclarationReflection): boolean {
  if (declaration.kindOf(ReflectionKind.Property) && declaration.type?.type === 'literal')
    return true
  return [declaration, ...declaration.getAllSignatures()].some((each) => each.hasComment())
}

function hiddenTypes(declaration: DeclarationReflection): string[] {
  const names = new Set<string>()
  const visitor = makeRecursiveVisitor({
    reference(type) {
      const isOurs = /^@?redata\b/.test(type.package ?? '')
      // A name with a dot is the `typeof` of a field.
      if (isOurs && !type.reflection && !type.refersToTypeParameter && !type.name.includes('.'))
        names.add(type.name)
    }
  })
  const signatures = declaration.getAllSignatures()
  const parameters = signatures.flatMap(({parameters = []}) => parameters)
  for (const {type} of [declaration, ...signatures, ...parameters]) type?.visit(visitor)
  return [...names].filter((name) => ![...opaque, ...generic].includes(name))
}
