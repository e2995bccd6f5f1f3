// The one engine that changes trees: for `edit`, the cursor, `patch` and `merge`.

export type {Beside} from './edit/beside.ts'
export {asValue, type Content, contentOf, contentOfNode, formatOf, lacks} from './edit/content.ts'
export {
  documentsOf,
  entriesOf,
  keysIn,
  membersAt,
  prefixedKey,
  type Run,
  refreshed,
  viewsOf
} from './edit/lookup.ts'
export {insertChild} from './edit/markup-edits.ts'
export {setOwnText} from './edit/markup-text.ts'
export * as operations from './edit/operations.ts'
export {setComment} from './edit/set-comment.ts'
export {setAttributes} from './edit/start-tags.ts'
export {addEntry, createMember, setValue} from './edit/value-edits.ts'
export {Workspace} from './edit/workspace.ts'
export type {NodeView} from './nodes/view.ts'
export {commentsOf} from './values/comments.ts'
