export {
  addComment,
  badOption,
  call,
  charsetName,
  codePointName,
  contextFor,
  copyTree,
  createDump,
  createDumpAll,
  createLoad,
  createLoadAll,
  detach,
  eachNode,
  hex,
  isJsonNumber,
  isNonFinite,
  isSpace,
  KeyStack,
  type Loading,
  LossReport,
  nearest,
  noChildren,
  pairsTo,
  quote,
  rememberByName,
  run,
  scalarText,
  sendInSteps,
  type Task,
  TreeBuilder,
  walk,
  withAliases
} from '@redata/core/internal'
export {editList, type ListEdit, type ListSyntax, type NewListItem} from './edit/edit-list.ts'
export {Original, rangeOf} from './layout/original.ts'
export type {
  KeyJoiner,
  Line,
  LineFormatDefinition,
  ScanContext,
  SpellContext,
  Token
} from './lines/definition.ts'
export {flatten} from './lines/flatten.ts'
export {lineFormat} from './lines/line-format.ts'
export {chunked, type Scan} from './read/chunked.ts'
export {anyIndent, CommentQueue} from './read/comment-queue.ts'
export {NameTable} from './read/name-table.ts'
export {numberFormatOf} from './read/number-format.ts'
export {sliceName} from './read/slice-name.ts'
export {lineEndsFor, printTokens, type SpacedToken} from './tidy/print-tokens.ts'
export {tokensOf} from './tidy/tokens-of.ts'
export {type SortRules, withSorting} from './tidy/with-sorting.ts'
