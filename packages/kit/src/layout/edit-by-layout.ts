import type {Change, EditContext, Nodes, ReadBack, Splice} from '@redata/core'
import {comparingEdits, Differ} from '@redata/core/internal'
import {Original} from './original.ts'
import {Printer} from './printer.ts'
import {rewriteFewest} from './rewrite.ts'
import type {LayoutContext, LayoutRules} from './rules.ts'

const noNodes: ReadonlySet<Nodes> = new Set()

/**
 * The `edit` of a format in which each child is one range of text, inside its parent and after its
 * siblings. The printer copies what is equal, with its comments, gaps and commas, and asks the
 * rules only for what is new.
 */
export function editByLayout<Placement>(
  rulesFor: (context: LayoutContext) => LayoutRules<Placement>
): (changes: readonly Change[], context: EditContext) => Splice[] {
  function edit(_: readonly Change[], context: EditContext): Splice[] {
    const {tree, text, readBack} = context
    const original = new Original(context)
    function print(given: LayoutContext, changed: ReadonlySet<Nodes>, anew = noNodes): Splice[] {
      const rules = rulesFor(given)
      const printed = new Printer(rules, original, new Differ(changed), anew).print(tree)
      return [{start: 0, end: text.length, text: rules.finish?.(printed, tree) ?? printed}]
    }

    const loud = {...context, original, needsCare: () => false}
    const plain = print(loud, noNodes)
    const first = readBack(plain)
    if (first.hasAllComments) return plain

    // The first printing has said all that there is to say about the tree.
    const quiet = {...loud, warn() {}, note() {}}
    function rewritten(isGood: (check: ReadBack) => boolean): Splice[] | undefined {
      const rewrite = rewriteFewest(tree, text.length, (anew) => {
        const trial = print({...quiet, needsCare: (node) => anew.has(node)}, anew, anew)
        return isGood(readBack(trial)) ? trial : undefined
      })
      const reason = 'The layout here cannot take the change, so this part is written anew'
      for (const node of rewrite?.nodes ?? []) context.note('layout-rewritten', reason, node)
      return rewrite?.splices
    }

    // What a block scalar means depends on the lines after it, which only the whole text shows.
    const needsCare = (node: Nodes): boolean => first.fault !== undefined || first.misread.has(node)
    const careful = first.isEqual ? plain : print({...quiet, needsCare}, first.misread)
    const second = first.isEqual ? first : readBack(careful)
    if (second.hasAllComments) return careful

    // A comment of several lines may come back as several, so only the data has to be equal.
    const whole = rewritten(({hasAllComments}) => hasAllComments)
    return whole ?? (second.isEqual ? undefined : rewritten(({isEqual}) => isEqual)) ?? careful
  }
  comparingEdits.add(edit)
  return edit
}
