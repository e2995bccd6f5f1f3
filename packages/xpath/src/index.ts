export {
  compile,
  evaluate,
  type Query,
  select,
  selectAll,
  type XpathContext
} from './api/evaluate.ts'
export type {CustomFunction, RunOptions, SyntaxOptions, XpathOptions} from './api/options.ts'
export {fromXpath, toXpath, xpathParse, xpathStringify} from './api/syntax.ts'
export {type XpathSelectOptions, xpathSelect} from './api/xpath-select.ts'
export {edit, type XpathEditOptions, xpathEdit} from './edit/edit.ts'
export type {AddEdit, DeleteEdit, Edit, RenameEdit, SetEdit} from './edit/types.ts'
export type {Item, NodeItem, ValueItem} from './item.ts'
export type {XpathRoot} from './syntax/ast.ts'
