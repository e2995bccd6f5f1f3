import type {Context} from '../contracts/context.ts'
import type {Document, Root, Value} from '../contracts/nodes.ts'
import {Differ} from '../edit/differ.ts'
import {run} from '../tree/trampoline.ts'
import {pairEntries} from './pair-entries.ts'
import {type ScalarRules, ValueReviser} from './revise-values.ts'
import {withoutAliases} from './unfold.ts'
import {type Versions, withChildren} from './versions.ts'

/** A tree of values with the changes that lead from `before` to `after`. */
export function reviseDocuments(roots: Versions<Root>, context: Context, rules: ScalarRules): Root {
  const reviser = new ValueReviser(rules)
  const [before, after] = [roots.before.children.map(topOf), roots.after.children.map(topOf)]
  const documents = pairEntries(before, after, new Differ()).map((old, index) => {
    const document = roots.node.children[old]
    if (!document) return roots.after.children[index] as Document
    const revise = (top: Value): Value =>
      run(reviser.value(top, before[old] as Value, after[index] as Value))
    return withChildren(document, [withoutAliases(topOf(document), context, revise)])
  })
  return withChildren(roots.node, documents)
}

function topOf(document: Document): Value {
  return document.children[0] as Value
}
