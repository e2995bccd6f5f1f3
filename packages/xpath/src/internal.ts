// What redata's own packages share. It is no part of the public API, and may change in any release.

export {unwrap, wrap} from './api/items.ts'
export {withMessages} from './api/messages.ts'
export {Program, type ProgramOptions} from './api/program.ts'
export {applyEdits} from './edit/edit.ts'
export type {TextEdit} from './edit/types.ts'
export type {NodeTest, XNode} from './model/node.ts'
export type {XItem} from './model/sequence.ts'
export {leavesOf} from './nodes/leaves.ts'
export {type Detour, type Location, locationOf} from './nodes/location.ts'
export {nodeOf} from './nodes/node-of.ts'
export {itemToNode, itemToValue, reportLosses} from './output/to-node.ts'
