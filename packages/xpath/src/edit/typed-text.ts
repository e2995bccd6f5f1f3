import {build, isScalar, type Scalar} from '@redata/core'
import {formatOfOrigin, isJsonNumber, quote} from '@redata/core/internal'
import type {NodeView} from '../nodes/view.ts'
import {holdsMarkup} from './markup-edits.ts'
import {workspaceOf} from './workspace.ts'

/** The command's untyped VALUE, in the type of `model`, which it replaces or joins, where it can be. */
export function typedText(text: string, model: NodeView): Scalar {
  const own = typedByFormat(text, model)
  if (own) return own
  const {type} = model.content
  if (type === 'string' || holdsMarkup(model.root)) return build.string(text)
  if (text === 'null') return build.null()
  if (text === 'true' || text === 'false') return build.boolean(text === 'true')
  if (type === 'number' && /^0(?:x[\da-fA-F]+|o[0-7]+)$/.test(text))
    return build.number(String(BigInt(text)))
  if (!isJsonNumber(text)) {
    if (type === 'boolean' && /^(?:yes|no|on|off)$/i.test(text)) {
      const reason = `${quote(text)} is written as a string, though it stands for a boolean; write \`true\` or \`false\`, or use \`--string\``
      workspaceOf(model).context.warn('doubtful-type', reason, model.slot)
    }
    if (type === 'number' && /^[+-]?(?:\d+\.?\d*|\.\d+)$/.test(text)) {
      const reason = `${quote(text)} is written as a string, though it stands for a number; spell it as JSON does, or use \`--string\``
      workspaceOf(model).context.warn('doubtful-type', reason, model.slot)
    }
    return build.string(text)
  }
  if (type !== 'number' && /[.e]/i.test(text) && String(Number(text)) !== text) {
    const reason = `${quote(text)} is written as a number; if it is text, such as a version, use \`--string\``
    workspaceOf(model).context.warn('doubtful-type', reason, model.slot)
  }
  return build.number(text)
}

/** What the format that read the tree makes of the text, if it has rules of its own. */
function typedByFormat(text: string, model: NodeView): Scalar | undefined {
  const {content} = model
  const {tree} = workspaceOf(model)
  const origin = tree.type === 'root' ? tree.origin : undefined
  if (!origin || !isScalar(content)) return undefined
  return formatOfOrigin(origin)?.readScalar?.(text, content, origin)
}
