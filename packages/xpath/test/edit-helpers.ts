import type {Root} from '@redata/core'
import {fromJson, toJson} from '@redata/json'
import {fromXml, toXml} from '@redata/xml'
import {fromYaml, toYaml} from '@redata/yaml'
import type {Edit, XpathOptions} from '../src/index.ts'
import {applyEdits, type TextEdit} from '../src/internal.ts'

type Editor = (text: string, edit: Edit | TextEdit, options?: XpathOptions) => string

function editor(read: (text: string) => Root, write: (tree: Root) => string): Editor {
  return (text, edit, options) => {
    const tree = read(text)
    applyEdits(tree, [edit], options)
    return write(tree)
  }
}

export const inJson = editor(fromJson, toJson)
export const inXml = editor(fromXml, toXml)
export const inYaml = editor(fromYaml, toYaml)

/** The rule and the reason of the message that `run` throws. */
export function failure(run: () => unknown): string {
  try {
    run()
  } catch (error) {
    const {ruleId, reason} = error as {ruleId: string; reason: string}
    if (ruleId) return `${ruleId}: ${reason}`
    throw error
  }
  return 'no error'
}
