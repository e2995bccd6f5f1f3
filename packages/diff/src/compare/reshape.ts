import {isScalar, type Member, type Scalar, type Value} from '@redata/core'
import {
  type Aliases,
  type CompactSettings,
  entryName,
  isBlank,
  isJsonNumber,
  isXmlName,
  type Resolved,
  scalarText,
  trimSpace
} from '@redata/core/internal'
import {none, type Outline} from '../outline/outline.ts'

// The compact mapping gives the same markup for many values: for `5`, `"5"` and `[5]`, say. So what
// markup gives (its *view*) takes the shape of the values that it is compared with (the *guide*),
// wherever that shape would have given the same markup.

/** A view in the shape of its guide, at their top level. */
export function reshape(view: Outline, guide: Outline, textKey: string): Outline {
  if (guide.node.type === 'array') return asList(view, guide)
  const isListOfOne = view.node.type === 'array' && view.children.length === 1
  const single = isListOfOne ? inPlaceOf(view, view.children[0] as Outline) : view
  return guide.node.type === 'object'
    ? asObject(single, guide, textKey)
    : asScalar(single, guide, textKey)
}

/** The documents of a view, without the wrapper that the guide's documents would have been given. */
export function unwrap(
  views: Value[],
  guides: readonly Value[],
  aliases: Aliases,
  settings: CompactSettings
): Value[] {
  const wrapper = views.length === 1 ? onlyMember(views[0] as Value, aliases) : undefined
  if (wrapper?.name !== settings.root) return views
  const held = entriesOf(wrapper)[0] as Value
  if (guides.length !== 1) {
    const items = onlyMember(held, aliases)
    return items?.name === entryName ? entriesOf(items) : held.type === 'null' ? [] : [held]
  }
  const top = onlyElement(guides[0] as Value, aliases, settings)
  const isOwn = top && (top.name === settings.root || onlyElement(held, aliases, settings))
  return isOwn ? views : [held]
}

function onlyMember(value: Value, aliases: Aliases): Member | undefined {
  const members = value.type === 'object' ? aliases.members(value) : []
  return members.length === 1 ? members[0] : undefined
}

/** The member of a value that gives exactly one element, and so needs no wrapper. */
function onlyElement(
  value: Value,
  aliases: Aliases,
  settings: CompactSettings
): Member | undefined {
  const member = onlyMember(value, aliases)
  if (!member) return undefined
  const {name} = member
  const {attributePrefix, textKey} = settings
  const held = aliases.resolve(member.children[0] as Value)
  const isAttribute =
    attributePrefix !== '' &&
    name.startsWith(attributePrefix) &&
    isXmlName(name.slice(attributePrefix.length))
  if (isScalar(held) && (isAttribute || name === textKey)) return undefined
  return held.type === 'array' && held.children.length !== 1 ? undefined : member
}

function entriesOf({children}: Member): Value[] {
  return children[0]?.type === 'array' ? children[0].children : children
}

function asList(view: Outline, guide: Outline): Outline {
  if (view.node.type === 'array') return view
  if (guide.member) {
    const entry = {...view, name: '', member: undefined}
    return withNode(view, {type: 'array', children: [view.node as Value]}, [entry])
  }
  if (isEmpty(view)) return withNode(view, {type: 'array', children: []})
  const [items, second] = view.children
  if (items?.name !== entryName || second) return view
  return inPlaceOf(view, asList(items, items))
}

function asObject(view: Outline, guide: Outline, textKey: string): Outline {
  const {node} = view
  const guideText = guide.children.find(({name}) => name === textKey)
  const hasText = guideText !== undefined && isScalar(guideText.node)
  let {children} = view
  if (isScalar(node) && node.type !== 'null') {
    if (guide.children.length === 0) return view
    const member: Member = {
      type: 'member',
      name: textKey,
      children: [node],
      start: node.start,
      end: node.end
    }
    children = [{...view, name: textKey, member}]
  } else if (node.type === 'array') {
    return view
  }
  const isBlankText = hasText && isBlank(scalarText(guideText.node as Scalar))
  if (isBlankText && !children.some(({name}) => name === textKey))
    children = [...children, guideText]
  if (node.type === 'object' && children === view.children) return view
  const members = children.map(({member}) => member as Member)
  return withNode(view, {type: 'object', children: members}, children)
}

function asScalar(view: Outline, guide: Outline, textKey: string): Outline {
  const [only, second] = view.children
  const {node} = only?.name === textKey && !second ? only : view
  if (!isScalar(node) && !isEmpty(view)) return view
  const text = isScalar(node) ? scalarText(node) : ''
  const wanted = guide.node as Scalar
  const wantedText = scalarText(wanted)
  if (text === wantedText || text === trimSpace(wantedText)) return guide

  if (wanted.type === 'number' && isJsonNumber(text))
    return withNode(view, {type: 'number', value: text})
  if (wanted.type === 'boolean' && (text === 'true' || text === 'false')) {
    return withNode(view, {type: 'boolean', value: text === 'true'})
  }
  return withNode(view, {type: 'string', value: text})
}

function isEmpty({node, children}: Outline): boolean {
  return node.type === 'null' || (node.type === 'object' && children.length === 0)
}

/** An outline under the name of another. */
function inPlaceOf({name, member}: Outline, outline: Outline): Outline {
  return {...outline, name, member}
}

/** A view with other content, which stands where the view stood. */
function withNode(view: Outline, node: Resolved, children = none): Outline {
  return {...view, node: {...node, start: view.node.start, end: view.node.end}, children}
}
