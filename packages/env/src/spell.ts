import type {SpellContext} from '@redata/kit'

const shellName = /^[A-Za-z_]\w*$/
/** What neither a shell nor dotenv gives a meaning to outside quotes. */
const plain = /^[\p{L}\p{N}_@%+=:,./-]*$/u
/** What a shell gives a meaning to in double quotes. */
const special = /["$`\\]/g

export function spellKey(key: string, context: SpellContext): string {
  if (shellName.test(key)) return key
  const reason = 'the name of a variable has only letters, digits and `_`, and starts with no digit'
  // A file that has such names already is not one that a shell reads.
  if (!/^[\w.-]+$/.test(key) || !context.findExample(/^\w*[.-]/)) context.refuse(reason)
  context.warn(`in a shell, ${reason}`)
  return key
}

export function spellValue(value: string, context: SpellContext): string {
  if (/[\0\r]/.test(value)) context.refuse('it has a null character or a carriage return')
  if (value.endsWith('\\'))
    context.refuse('dotenv would take its last backslash to escape the closing quote')

  const usualQuote = /^["']/.exec(context.neighbor ?? '')?.[0]
  // python-dotenv reads a comment as the value if nothing stands before it.
  const isPlain = plain.test(value) && (value !== '' || !context.hasComment)
  if (isPlain && !usualQuote) return value
  if (endsReference(value, context.neighbor))
    context.warn('it is quoted as plain text, so its `$` no longer refers to a variable')
  const escaped = value.replace(special, '\\$&')
  if (escaped === value && (usualQuote === '"' || value.includes("'"))) return `"${value}"`
  if (value.includes("'")) {
    context.warn('it needs escapes in double quotes, and dotenv keeps some of their backslashes')
    return `"${escaped}"`
  }
  if (/\$\{[^}]*\}/.test(value))
    context.warn('it is quoted as plain text, but python-dotenv expands references even so')
  if (value.includes('\\\\')) context.warn('python-dotenv reads two backslashes as one')
  return `'${value}'`
}

/** Whether a value repeats a reference that was in force in the text which it replaces or follows. */
function endsReference(value: string, old = "'"): boolean {
  const reference = /(?<!\\)\$\w+/.exec(old)?.[0]
  return !old.startsWith("'") && reference !== undefined && value.includes(reference)
}
