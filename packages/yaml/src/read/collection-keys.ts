import {TreeBuilder} from '@redata/kit'
import {flowText} from '../write/flow-writer.ts'
import type {KeyRules} from './composer.ts'

/** A key that is a collection is kept as a tree, and names its member by its text in flow style. */
export const collectionKeys: KeyRules = {
  builder: (context) => new TreeBuilder(context),
  nameOf: (key) => flowText(key)
}
